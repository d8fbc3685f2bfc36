"""A train is not forgotten because the hold, admission or permission that spoke of it has ended.

It is put on the board where it was last known. Only the desk's own word takes it off, or moves it back.
"""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, timedelta
from typing import TYPE_CHECKING

from authorities.items import AtItsLimit
from authorities.models import Authority, Movement
from authorities.protection.traffic import Traffic
from authorities.values import Occupant
from roadway.holding_points import switches_inside
from roadway.limits import A_STEP, Limits, Point
from roadway.span import Span
from roadway.territory import Territory

if TYPE_CHECKING:
    from authorities.act import Act

STILL_NEWS = timedelta(hours=1)
"""Paper that was finished longer ago than this says nothing of where its train is now."""


def _place(act: Act, train: str, limits: Limits, stop: Limits | None = None) -> None:
    act.save(Movement(train=train, limits=limits, observed=True, reported_by=True, inferred=True, last_stop=stop))
    act.note("place-train", f"Train {train} was last known on {limits}", actor=act.timer)


def _forget(act: Act, movement: Movement) -> None:
    act.end(movement)
    act.note("place-train", f"Train {movement.train} is no longer taken to be on {movement.limits}", actor=act.timer)


def _records(act: Act, train: str) -> list[Movement]:
    return [movement for movement in act.line.movements if movement.is_of(train)]


def recorded(act: Act, movement: Movement) -> None:
    """A sighting says where the train is. A clearance does so only if it takes in the place."""
    for earlier in _records(act, movement.train):
        if earlier.inferred and (movement.observed or movement.span.touches(earlier.span)):
            if earlier.last_stop and movement.span.touches(earlier.last_stop.span):
                movement.last_stop = earlier.last_stop
                act.save(movement)
            _forget(act, earlier)


def _step_from(point: Point, track: str, start: int, onward: int, ground: Territory) -> Limits:
    rear, head = replace(point, position=start), replace(point, position=start + onward * A_STEP)
    return Limits(track, rear, head, ground.heading(rear.position, head.position))


def _standing(train: str, stop: Limits, short_of: Span, act: Act) -> Limits:
    """Facing the track that it is held short of, if that is the way that trains run there."""
    ground, position = act.line.territory, stop.origin.position
    toward = 1 if position <= short_of.start else -1
    facing = _step_from(stop.origin, stop.track, position - toward * A_STEP, toward, ground)
    is_known = Traffic(act.line).heading_through(train, facing) == toward and not short_of.surrounds(position)
    if stop.span.length:
        forward = replace(stop, direction=ground.increasing)
        return (forward if toward > 0 else forward.reversed()) if is_known else stop
    # A point at the very end of some limits would count as inside them.
    point = facing.origin if position in (short_of.start, short_of.end) else stop.origin
    return facing if is_known else Limits(stop.track, point, point, None)


def stopped(act: Act, train: str, stop: Limits, short_of: Span) -> None:
    """A confirmed stop is a report of where the train is."""
    there = [one for one in _records(act, train) if one.span.touches(stop.span) or one.last_stop == stop]
    for movement in _records(act, train):
        if movement in there and movement.last_stop != stop:
            movement.last_stop = stop
            act.save(movement)
            act.note("place-train", f"Train {train} stands {stop.ends}", actor=act.timer)
        elif movement.inferred and movement not in there:
            _forget(act, movement)
    if not there:
        _place(act, train, _standing(train, stop, short_of, act), stop)


def _head(span: Span, onward: int) -> int:
    return span.end if onward > 0 else span.start


def _is_followed(act: Act, train: str, span: Span, onward: int, since: datetime) -> bool:
    """Whether the desk's own record has it at the far end of the span or beyond, or has it gone from there."""
    cleared = Movement.objects.filter(line=act.line.code, ended_at__gte=since, inferred=False)
    for movement in [*_records(act, train), *(one for one in cleared if one.is_of(train))]:
        reached = (_head(movement.limits.span, onward) - _head(span, onward)) * onward
        is_out = reached >= 0 or (movement.ended_at and movement.span.overlap(span))
        if is_out and movement.limits.track == span.track and movement.limits.onward != -onward:
            return True
    return False


def _is_short_of_a_signal(track: str, end: int, onward: int, ground: Territory) -> bool:
    """There it is a train like any other. So it is once it has run off the end of the track."""
    signals = [
        place.span_on(track) for place in ground.signals_and_switches if place.kind.holds_trains and place.is_on(track)
    ]
    is_at_one = any(_head(signal, -onward) == end for signal in signals)
    return is_at_one or not ground.has_track_along(Span.between(track, end, end + onward * A_STEP))


def _ran_on(act: Act, train: str, span: Span, onward: int) -> None:
    ground, end = act.line.territory, _head(span, onward)
    for earlier in _records(act, train):
        came_this_way = earlier.limits.track == span.track and earlier.limits.onward == onward
        if earlier.inferred and came_this_way and not earlier.last_stop:
            _forget(act, earlier)
    if not _is_short_of_a_signal(span.track, end, onward, ground):
        name = f"a point just {ground.heading(end, end + onward)} of {ground.title_at(span.track, end)}"
        _place(act, train, _step_from(Point(name, end, ground.milepost(end)), span.track, end, onward, ground))


def left_the_limits(act: Act, authority: Authority, occupant: Occupant) -> None:
    """A train comes out of exclusive limits at their far end. If that may be either end, it is put at both."""
    line, span, train = act.line, occupant.limits.span, occupant.train
    held = line.territory.whole_run_of(span).within(one.span for one in authority.claims if one.keeps_trains_out)
    through = next((whole for whole in held if whole.touches(span)), None)
    if through is None or not train or occupant.is_equipment:
        return
    traffic = Traffic(line)
    onward = 0 if occupant.working else traffic.heading_of(occupant)
    ways = [onward] if onward else [1, -1]
    is_known = any(_is_followed(act, train, through, way, occupant.admitted_at) for way in ways)
    for way in [] if is_known or traffic.has_gone_on(occupant) else ways:
        _ran_on(act, train, through, way)


def ran_out_its_authority(act: Act, authority: Authority) -> None:
    ground, since = act.line.territory, authority.effective_at
    if not (since and authority.released) or authority.superseded or authority.released.at < act.now - STILL_NEWS:
        return
    for item in authority.items:
        if not (train := item.terms.sends()) or item.terms.is_track_car():
            continue
        limits, at_its_limit = item.limits, item.terms.at_its_limit()
        end = Span(limits.track, limits.target.position, limits.target.position).with_length()
        has_no_way_off = item.terms.runs_against_the_current and not switches_inside(end, ground)
        if limits.onward and (at_its_limit is AtItsLimit.TURNS_BACK or has_no_way_off):
            # Whatever movement was recorded for it points the way that it came, and not the way that it will go.
            _place(act, train, _step_from(limits.target, limits.track, limits.target.position, -limits.onward, ground))
        elif at_its_limit is AtItsLimit.RUNS_ON:
            ways = [limits.onward] if any(claim.direction for claim in item.claims) else [1, -1]
            is_known = any(_is_followed(act, train, limits.span, way, since) for way in ways)
            for way in [] if is_known else ways:
                _ran_on(act, train, limits.span, way)


def closed(act: Act, authority: Authority) -> None:
    """Only an override leaves occupants to be cleared as it closes."""
    ran_out_its_authority(act, authority)
    for occupant in authority.occupants:
        if (
            occupant.cleared_at == act.now
            and authority.report
            and authority.report.overridden
            and not occupant.passed_to
        ):
            left_the_limits(act, authority, occupant)
