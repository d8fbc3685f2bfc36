"""A train is not forgotten because the hold, admission or permission that spoke of it has ended."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime
from typing import TYPE_CHECKING

from authorities.items import AtItsLimit
from authorities.models import Authority, Movement, TrackBlock
from authorities.values import Occupant
from roadway.holding_points import Side, holding_point
from roadway.limits import Limits, Point
from roadway.span import Span

if TYPE_CHECKING:
    from authorities.act import Act

A_STEP = 2
"""Feet by which a place is moved off the end of some limits, since a train at the very end counts as inside."""


def _place(act: Act, train: str, limits: Limits) -> None:
    superseded_by_a_record(act, train)
    act.save(Movement(train=train, limits=limits, observed=True, inferred=True))
    act.note("place-train", f"Train {train} was last known {limits.ends}, on track {limits.track}", actor=act.timer)


def superseded_by_a_record(act: Act, train: str) -> None:
    for movement in act.line.movements:
        if movement.inferred and movement.is_of(train):
            act.end(movement)
            act.note("place-train", f"Train {train} is no longer taken to be on {movement.limits}", actor=act.timer)


def stopped(act: Act, hold: TrackBlock) -> None:
    """A confirmed stop is a report of where the train is."""
    assert hold.stopped_at
    stop, records = hold.stopped_at, [movement for movement in act.line.movements if movement.is_of(hold.train)]
    there = [movement for movement in records if movement.span.touches(stop.span)]
    for movement in there:
        movement.last_stop = stop
        act.save(movement)
        act.note("place-train", f"Train {hold.train} stands {stop.ends}", actor=act.timer)
    if not there:
        outward = {hold.span.start: -A_STEP, hold.span.end: A_STEP}.get(stop.origin.position, 0)
        point = replace(stop.origin, position=stop.origin.position + outward)
        _place(act, hold.train, stop if stop.span.length else Limits(stop.track, point, point, None))


def _is_followed(act: Act, train: str, since: datetime) -> bool:
    """Whether the desk has kept its own record of the train, and so says for itself when it has gone."""
    cleared = Movement.objects.filter(line=act.line.code, ended_at__gte=since, inferred=False)
    return any(movement.is_of(train) and not movement.inferred for movement in [*act.line.movements, *cleared])


def _ran_on(act: Act, train: str, span: Span, onward: int) -> None:
    """It is taken to be just beyond the span, unless a signal stands there or it has gone into other limits."""
    ground, end = act.line.territory, span.end if onward > 0 else span.start
    beyond = Span.between(span.track, end, end + onward * A_STEP)
    next_signal = holding_point(Side(span, -onward), ground)
    is_at_a_signal = next_signal.position == end or (
        next_signal.place and beyond.touches(next_signal.place.span_on(span.track))
    )
    if is_at_a_signal or any(claim.keeps_trains_out and claim.span.overlap(beyond) for claim in act.line.claims):
        superseded_by_a_record(act, train)
        return
    name, far = ground.title_at(span.track, end), end + onward * A_STEP
    origin, target = Point(name, end, ground.milepost(end)), Point("just beyond", far, ground.milepost(far))
    _place(act, train, Limits(span.track, origin, target, ground.heading(end, far)))


def left_the_limits(act: Act, authority: Authority, occupant: Occupant) -> None:
    span = occupant.limits.span
    was_past_signals = any(claim.keeps_trains_out and claim.span.touches(span) for claim in authority.claims)
    is_a_train = occupant.is_let_through and not occupant.is_equipment
    if is_a_train and was_past_signals and not _is_followed(act, occupant.train, occupant.admitted_at):
        onward = occupant.onward or occupant.limits.onward or 1
        held = [claim.span for claim in authority.claims if claim.keeps_trains_out]
        run = act.line.territory.whole_run_of(span)
        _ran_on(act, occupant.train, next(whole for whole in run.within(held) if whole.touches(span)), onward)


def ran_out_its_authority(act: Act, authority: Authority) -> None:
    for item in authority.items if authority.effective_at else []:
        train, at_its_limit = item.terms.sends(), item.terms.at_its_limit()
        if not (train and authority.effective_at and item.limits.onward) or authority.superseded:
            continue
        if at_its_limit is AtItsLimit.TURNS_BACK:
            # Whatever movement was recorded for it points the way that it backed, and not the way that it will go.
            _place(act, train, Limits(item.limits.track, item.limits.target, item.limits.target, None))
        elif at_its_limit is AtItsLimit.RUNS_ON and not _is_followed(act, train, authority.effective_at):
            _ran_on(act, train, item.limits.span, item.limits.onward)
