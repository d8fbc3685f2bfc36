"""The other side of the radio, for somebody who is trying the demo alone. Each call makes at most a few moves."""

import random
from contextlib import suppress
from datetime import timedelta

from authorities.actions import movements
from authorities.line.state import LineState
from authorities.models import Authority, Movement, State
from authorities.rules.rule import unmet
from authorities.steps.step import Part
from authorities.telling.briefings import Briefings, untold_if_cleared
from dispatch.demo.stage import Stage, item
from roadway.naming import find_limits
from roadway.refusal import Refused
from roadway.territory import Place, PlaceKind

CALLERS = ("q1", "q2", "q3")
TRAINS = 2
DWELL = timedelta(seconds=8)
LONGEST_WAIT = timedelta(minutes=1)


def _stops(line: LineState, kind: PlaceKind = PlaceKind.STATION) -> list[Place]:
    return [place for place in line.territory.places if place.kind is kind]


def call_in_a_request(stage: Stage) -> int:
    """Of the first kind of workers' limits that the line's book has."""
    line = stage.line
    form, kind = next(
        (form, kind)
        for form in line.book.issues
        for kind in form.items
        if kind.held_by and "minutes" in kind.model_fields
    )
    stops = _stops(line, getattr(kind, "limited_by", None) or PlaceKind.STATION)
    first = random.randrange(len(stops) - 1)
    origin, target = map(line.territory.title_of, stops[first : first + 2])
    known = {"minutes": 15, "enter_at": origin, "inspectors": 2, "flaggers": 1}
    terms = {name: value for name, value in known.items() if name in kind.model_fields}
    via = {"via": "b1"} if form.is_relayed else {}
    return stage.request(form.name, random.choice(CALLERS), item(kind.name(), "1", origin, target, **terms), **via)


def play_the_field(stage: Stage) -> None:
    """Crews answer, brief, and report clear once they are overdue and the desk has noticed."""
    for authority in stage.line.authorities:
        turn, noticed = (
            stage.owed(authority.id),
            any(a.acknowledged_at and a.authority_id == authority.id for a in stage.line.alarms),
        )
        with suppress(Refused):
            if turn and turn.step.part.is_in_the_field:
                stage.step(authority.id, turn.step.name)
            elif authority.state == State.IN_EFFECT and authority.is_for_workers and not authority.briefing:
                stage.step(authority.id, "brief")
            elif (
                authority.state == State.IN_EFFECT
                and authority.is_overdue(stage.line.now)
                and noticed
                and not authority.holder_has_code
            ):
                stage.step(authority.id, "report-clear")
    for briefing in Briefings(stage.line).owed()[:1]:
        with suppress(Refused):
            stage.tell(briefing.train)


def play_the_desk(stage: Stage, holder: str) -> None:
    own: list[Authority] = [authority for authority in stage.line.authorities if authority.holder.id == holder]
    for authority in own:
        turn = stage.owed(authority.id)
        if turn and turn.step.part in (Part.DISPATCHER, Part.RELAY):
            try:
                stage.protect(authority.id)
                stage.step(authority.id, turn.step.name)
            except Refused as refused:
                if authority.state == State.REQUESTED:
                    stage.step(authority.id, "deny", reason=str(refused)[:1000])
                    stage.lift_blocks()
    if not any(authority.state == State.REQUESTED for authority in stage.line.authorities):
        stage.lift_blocks()


def run_trains(stage: Stage) -> None:
    """Each goes on to the next station, and waits wherever the track is not its to take, short of the holding point.

    One that has waited long is taken off the line, or all would end up standing behind the same work.
    """
    line, ground = stage.line, stage.line.territory
    stations = _stops(line)
    for train in [
        movement for movement in line.movements if line.now - movement.opened_at > DWELL and not movement.held_at
    ]:
        ahead = stations if train.direction is ground.increasing else stations[::-1]
        here = train.limits.target.position
        beyond = [stop for stop in ahead if (stop.start > here) == (ahead is stations) and stop.start != here]
        has_left = not beyond or _go(
            stage, train.train, train.limits.track, train.limits.target.name, ground.title_of(beyond[0])
        )
        if has_left or line.now - train.opened_at > LONGEST_WAIT:
            stage.change(movements.clear_movement, train.id)
    if len(stage.line.trains) < TRAINS:
        track, way = random.choice([("1", stations), ("2", stations[::-1])])
        _go(stage, str(random.randrange(400, 500)), track, ground.title_of(way[0]), ground.title_of(way[1]))


def _go(stage: Stage, train: str, track: str, origin: str, target: str) -> bool:
    # It looks first, as a dispatcher would, so that a waiting train does not fill the journal with refusals.
    with suppress(Refused):
        limits = find_limits(stage.line.territory, track, origin, target)
        movement = Movement(train=train, limits=limits)
        if not unmet(movements.movement_checks(movement, stage.line)):
            if untold_if_cleared(movement, stage.line):
                stage.tell(train)
            stage.add(movements.record_movement, train=train, track=track, **{"from": origin, "to": target})
            return True
    return False
