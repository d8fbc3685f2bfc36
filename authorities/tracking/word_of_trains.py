"""A hold protects only while its train is known to stand still. Any report that it has moved ends that."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

from authorities.line.act import Act
from authorities.models import Authority, Movement, State, TrackBlock
from authorities.tracking import coming_out, last_known, named_trains, past_the_signs, running_order
from authorities.vocabulary.authority_parts import Occupant
from authorities.vocabulary.claims import Item
from roadway.limits import Limits
from roadway.span import Span

STILL_NEWS = timedelta(hours=1)
"""Paper that was finished longer ago than this says nothing of where its train is now."""


def _lapse(act: Act, hold: TrackBlock) -> None:
    hold.stopped_at = None
    act.save(hold)
    act.note("lapse-hold", f"Train {hold.train} has moved, so the {hold.label} no longer protects")


def _lapse_holds(act: Act, train: str, has_left: Callable[[Span], bool]) -> None:
    record = act.line.train(train)
    for hold in record.verbal_holds:
        if hold.stopped_at and has_left(hold.stopped_at.span):
            _lapse(act, hold)
    for present in record.movements:
        if present.held_at and has_left(present.held_at.span):
            present.held_at = None
            act.save(present)
            act.note("lapse-hold", f"Train {present.train} has moved, and is no longer known to be stopped")


def _is_not_where_it_stood(act: Act, train: str, span: Span, but: Movement | None = None) -> bool:
    earlier = [other for other in act.line.train(train).movements if other is not but]
    stood = [other.last_stop.span for other in earlier if other.last_stop]
    stood = stood or [other.span for other in earlier if other.observed][-1:] or [other.span for other in earlier]
    return bool(stood) and not any(map(span.touches, stood))


def seen(act: Act, movement: Movement) -> None:
    """With its head anywhere but where it stopped, or inside what its hold protects."""
    limits = movement.limits
    head = Span(limits.track, limits.target.position, limits.target.position) if limits.onward else limits.span
    if movement.observed and _is_not_where_it_stood(act, movement.train, head, movement):
        named_trains.has_moved(act, movement.train)
    if movement.observed:
        running_order.found_at(act, movement.train, head)
        past_the_signs.seen_near(act, movement)
    _lapse_holds(act, movement.train, lambda stop: not head.touches(stop))
    for hold in act.line.train(movement.train).verbal_holds:
        if hold.stopped_at and limits.span.overlap(hold.span):
            _lapse(act, hold)


def stopped(act: Act, train: str, stop: Limits, short_of: Span) -> None:
    """A train stands in one place."""
    if _is_not_where_it_stood(act, train, stop.span):
        named_trains.has_moved(act, train)
    _lapse_holds(act, train, lambda other: not other.touches(stop.span))
    running_order.found_at(act, train, stop.span)
    last_known.stopped(act, train, stop, short_of)


def _is_behind(stop: Span, limits: Limits) -> bool:
    """Whether all of it lies at or short of where the limits begin."""
    rear = limits.origin.position
    return stop.track == limits.track and all((end - rear) * limits.onward <= 0 for end in (stop.start, stop.end))


def _spend_admissions(act: Act, train: str, was_on: Limits) -> None:
    """A holder's consent is for one movement, and ends when that has run the length of what was admitted."""
    record = act.line.train(train)
    for authority, occupant in record.admissions:
        span = occupant.limits.span
        far_end = Span(span.track, *[span.end if was_on.onward > 0 else span.start] * 2)
        has_run_it = was_on.onward and was_on.span.overlap(span) and was_on.span.contains(far_end)
        is_out = has_run_it and not any(limits.span.with_length().overlap(span) for limits in record.records)
        if is_out and occupant.is_let_through and not occupant.is_spent:
            authority.occupants = [
                replace(one, is_spent=True) if one is occupant else one for one in authority.occupants
            ]
            act.save(authority)
            words = f"{occupant.name} has made the movement for which it was admitted to {occupant.limits}"
            act.note("end-consent", words, authority=authority.id, actor=act.timer)


def reported_by(act: Act, train: str, before: Limits, after: Limits) -> None:
    """It is judged by the train, whichever of its records the report was made on."""
    _lapse_holds(act, train, lambda stop: stop.track != after.track or _is_behind(stop, after))
    last_known.reported_by(act, train, after)
    _spend_admissions(act, train, before)
    past_the_signs.reported_short(act, train, after)
    named_trains.has_moved(act, train)
    named_trains.moved_off(act, train, before.span)


def shortened(act: Act, before: list[Item[Any]], after: list[Item[Any]]) -> None:
    """A train also reports by on its authority."""
    for old, new in zip(before, after, strict=True):
        train, is_passed = new.terms.sends(), new.cancelled and not old.cancelled
        if train and new.reported_by and is_passed:
            _finished(act, new, new.authority.effective_at or act.now)
        elif train and new.reported_by and new.limits.span != old.limits.span:
            last_known.gave_up(act, train, old.limits.span.without([new.limits.span]))
            reported_by(act, train, old.limits, new.limits)


def cleared(act: Act, movement: Movement) -> None:
    still_on = [other.span for other in act.line.train(movement.train).movements]

    def has_left(stop: Span) -> bool:
        if movement.span.touches(stop) or (movement.last_stop and movement.last_stop.span == stop):
            return not any(map(stop.touches, still_on))
        return bool(movement.direction) and _is_behind(stop, movement.limits)

    _lapse_holds(act, movement.train, has_left)
    if movement.direction and not movement.observed:
        last_known.ran_over(act, movement.train, movement.limits)
    _spend_admissions(act, movement.train, movement.limits)
    named_trains.moved_off(act, movement.train, movement.span)
    named_trains.has_gone(act, movement.train)


def sent_on_paper(act: Act, authority: Authority) -> None:
    """Its crew may be acting on that, whatever the desk had told it before."""
    for train in filter(None, (item.terms.sends() for item in authority.items)):
        _lapse_holds(act, train, lambda _: True)
    past_the_signs.given_before(act, authority)


def left(act: Act, authority: Authority, occupant: Occupant) -> None:
    """It has gone through, so a stop is no longer believed."""
    if occupant.train:
        _lapse_holds(act, occupant.train, lambda _: True)
        coming_out.left_the_limits(act, authority, occupant)


def _keep_within(act: Act, car: str, given_back: Span) -> None:
    """A track car goes no further than its authority did, although the desk has yet to clear its movement."""
    for movement in act.line.train(car).movements:
        if given_back.contains(movement.span) and not movement.goes_no_further:
            movement.goes_no_further = True
            act.save(movement)
            act.note("place-train", f"{car} goes no further than {movement.limits}", actor=act.timer)


def _finished(act: Act, item: Item[Any], since: datetime) -> None:
    train = item.terms.sends() or ""
    later = act.line.train(train).sent
    if item.authority.superseded and any(
        claim.span.overlap(item.limits.span) or claim.span.contains(item.limits.far_end) for claim in later
    ):
        return  # it runs on under the replacement
    _lapse_holds(act, train, lambda _: True)
    _spend_admissions(act, train, item.limits)
    if item.terms.is_track_car():
        _keep_within(act, train, item.limits.span)
    elif not any(claim.terms.is_track_car() for claim in later):
        coming_out.ran_out_its_authority(act, item, since)
    named_trains.has_gone(act, train)


def _leave_trains_taken_over(act: Act, authority: Authority) -> None:
    if not authority.issued or (authority.released and authority.released.at < act.now - STILL_NEWS):
        return
    is_left = authority.report is not None and any(one.mph is None for one in authority.report.leftovers)
    has_gone = authority.state == State.CLOSED and not (authority.superseded or is_left)
    coming_out.was_taken_over(act, authority, authority.issued.at, has_gone=has_gone)


def closed(act: Act, authority: Authority) -> None:
    """What it says of each train that an authority has been given back. A cancellation says nothing."""
    since, report = authority.effective_at or authority.opened_at, authority.report
    was_just_finished = authority.late and authority.released and authority.released.at > act.now - STILL_NEWS
    _leave_trains_taken_over(act, authority)
    if not (report or was_just_finished):
        return
    for item in (item for item in authority.items if item.terms.sends()):
        if report and report.unused:
            coming_out.never_set_out(act, item)
        else:
            _finished(act, item, since)
    if not report:
        past_the_signs.given_before(act, authority)
    for occupant in authority.occupants if report and report.overridden else []:
        if occupant.cleared_at == act.now and not occupant.passed_to:
            left(act, authority, occupant)
