"""A train is not forgotten because the hold, admission or permission that spoke of it has ended.

It is put on the board where it was last known. Only the desk's own word takes it off, or moves it back.
"""

from __future__ import annotations

from dataclasses import replace

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import BlockKind, Movement
from authorities.protection.traffic import Traffic, is_in_charge
from authorities.tracking import past_the_signs
from authorities.vocabulary.safeguards import SafeguardKind
from roadway.limits import A_STEP, Limits, Point
from roadway.passing import begins_at
from roadway.span import Span
from roadway.territory import Territory


def place(act: Act, train: str, limits: Limits, stop: Limits | None = None) -> None:
    if any(movement.inferred and movement.limits == limits for movement in records_of(act, train)):
        return
    act.save(Movement(train=train, limits=limits, observed=True, reported_by=True, inferred=True, last_stop=stop))
    act.note("place-train", f"Train {train} was last known on {limits}", actor=act.timer)


def forget(act: Act, movement: Movement, *, may_be_there: bool = False) -> None:
    if may_be_there:
        past_the_signs.end_record(act, movement)
    else:
        act.end(movement)
    act.note("place-train", f"Train {movement.train} is no longer taken to be on {movement.limits}", actor=act.timer)


def records_of(act: Act, train: str) -> list[Movement]:
    return act.line.train(train).movements


def _casts_doubt(act: Act, inferred: Movement) -> bool:
    """Whether it alone says that the train will not go on the way that its movements point."""
    own = [one.limits for one in records_of(act, inferred.train) if not one.inferred and one.limits.onward]
    return any(limits.track == inferred.limits.track and limits.onward != inferred.limits.onward for limits in own)


def recorded(act: Act, movement: Movement) -> None:
    """A sighting says where the train is. A clearance does so only if it takes in the place."""
    for earlier in records_of(act, movement.train):
        says_as_much = movement.limits.onward == earlier.limits.onward or not (
            movement.observed and _casts_doubt(act, earlier)
        )
        takes_it_in = movement.span.contains if earlier.span.length > A_STEP else movement.span.touches
        if earlier.inferred and says_as_much and (movement.observed or takes_it_in(earlier.span)):
            if earlier.last_stop and movement.span.touches(earlier.last_stop.span):
                movement.last_stop = earlier.last_stop
                act.save(movement)
            forget(act, earlier, may_be_there=not movement.observed)
        elif earlier.inferred and not movement.observed and _is_the_way_not_taken(earlier, movement, act.line):
            forget(act, earlier)


def ends_where_trains_are_held(limits: Limits, line: LineState) -> bool:
    signals = (one for one in line.territory.holding_points if one.is_on(limits.track))
    places = [one.span_on(limits.track) for one in signals]
    places += [one.span for one in line.claims if one.terms.opens_a_block_station and is_in_charge(one.authority)]
    places += [one.span for one in line.blocks if one.kind == BlockKind.PLATE]
    places += [one.span for one in line.safeguards if one.kind == SafeguardKind.SWITCH_TENDER]
    ends = (head_of(place, -limits.onward) for place in places if place.track == limits.track)
    return limits.target.position in ends


def _is_the_way_not_taken(known: Movement, cleared: Movement, line: LineState) -> bool:
    """The train is cleared on from that place by another. It may still stand short of the home signal there."""
    limits = known.limits
    is_another = limits.track != cleared.limits.track or limits.onward == -cleared.limits.onward
    is_waiting = limits.onward == cleared.limits.onward and ends_where_trains_are_held(limits, line)
    return is_another and not is_waiting and begins_at(cleared.limits, known.span, line.territory)


def ran_over(act: Act, train: str, limits: Limits) -> None:
    """It is clear of limits that began where it was last known, and so has left that place."""
    for known in records_of(act, train):
        if (
            known.inferred
            and known.limits.onward != -limits.onward
            and begins_at(limits, known.span, act.line.territory)
        ):
            forget(act, known)


def reported_by(act: Act, train: str, ahead: Limits) -> None:
    """A report is later word than any place that it has left behind. One that faces the other way still stands."""
    for known in records_of(act, train):
        is_on_its_way = known.limits.onward == ahead.onward or (known.limits.track, known.limits.onward) == (
            ahead.track,
            0,
        )
        is_behind = (ahead.origin.position - head_of(known.limits.span, ahead.onward)) * ahead.onward >= 0
        if known.inferred and is_on_its_way and is_behind:
            forget(act, known)


def step_from(point: Point, track: str, start: int, onward: int, ground: Territory) -> Limits:
    rear, head = replace(point, position=start), replace(point, position=start + onward * A_STEP)
    return Limits(track, rear, head, ground.heading(rear.position, head.position))


def _standing(train: str, stop: Limits, short_of: Span, act: Act) -> Limits:
    """Facing the track that it is held short of, if that is the way that trains run there."""
    ground, position = act.line.territory, stop.origin.position
    toward = 1 if position <= short_of.start else -1
    facing = step_from(stop.origin, stop.track, position - toward * A_STEP, toward, ground)
    is_known = Traffic(act.line).heading_through(train, facing) == toward and not short_of.surrounds(position)
    if stop.span.length:
        forward = replace(stop, direction=ground.increasing)
        return (forward if toward > 0 else forward.reversed()) if is_known else stop
    # A point at the very end of some limits would count as inside them.
    point = facing.origin if position in (short_of.start, short_of.end) else stop.origin
    return facing if is_known else Limits(stop.track, point, point, None)


def stopped(act: Act, train: str, stop: Limits, short_of: Span) -> None:
    """A confirmed stop is a report of where the train is."""
    there = [one for one in records_of(act, train) if one.span.touches(stop.span) or one.last_stop == stop]
    for movement in records_of(act, train):
        if movement in there and movement.last_stop != stop:
            movement.last_stop = stop
            act.save(movement)
            act.note("place-train", f"Train {train} stands {stop.ends}", actor=act.timer)
        elif movement.inferred and movement not in there and not _casts_doubt(act, movement):
            forget(act, movement)
    if not there:
        place(act, train, _standing(train, stop, short_of, act), stop)


def head_of(span: Span, onward: int) -> int:
    return span.end if onward > 0 else span.start


def gave_up(act: Act, train: str, spans: list[Span]) -> None:
    """Its crew has reported that it is off that track, which is later word than any place that was inferred there."""
    for movement in records_of(act, train):
        if movement.inferred and not movement.last_stop and any(span.contains(movement.span) for span in spans):
            forget(act, movement)
