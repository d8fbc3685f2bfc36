"""Where a train is put when it leaves a holder's limits, or gives back an authority to move."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime
from typing import Any

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, BlockKind, Movement
from authorities.protection.safeguards import relied_on_by
from authorities.protection.traffic import Traffic
from authorities.rules.blocking import reach_of
from authorities.rules.parties import without_signals
from authorities.tracking.last_known import (
    ends_where_trains_are_held,
    forget,
    gave_up,
    head_of,
    place,
    ran_over,
    records_of,
    step_from,
)
from authorities.vocabulary.authority_parts import Occupant
from authorities.vocabulary.claims import AtItsLimit, Item
from roadway.holding_points import Side, switches_inside, tracks_joined_by
from roadway.limits import A_STEP, Limits, Point
from roadway.passing import begins_at, left_out_before, runs_on_from
from roadway.span import Span
from roadway.territory import Territory
from roadway.words import same_words


def _own_records(act: Act, train: str, since: datetime) -> list[Movement]:
    """What the desk itself has recorded of the train, and what of that it has cleared since."""
    cleared = Movement.objects.filter(line=act.line.code, ended_at__gte=since)
    return [movement for movement in [*act.line.movements, *cleared] if movement.is_of(train) and not movement.inferred]


def _takes_it_out(movement: Movement, span: Span, onward: int, since: datetime, *, may_turn: bool) -> bool:
    """Whether the record runs over that end of the span, or is word of the train beyond it."""
    own, end = movement.limits.span, head_of(span, onward)
    is_beyond = (head_of(own, onward) - end) * onward > 0
    is_word = movement.reported_by or (movement.observed and movement.opened_at >= since)
    runs_over_it = own.start <= end <= own.end and (is_beyond or not (movement.ended_at or may_turn))
    is_leaving = movement.limits.onward == onward if may_turn else movement.limits.onward != -onward
    return own.track == span.track and is_leaving and (runs_over_it or (is_beyond and is_word))


def _just_beyond(span: Span, onward: int, ground: Territory) -> Limits:
    end = head_of(span, onward)
    name = f"a point just {ground.heading(end, end + onward)} of {ground.title_at(span.track, end)}"
    return step_from(Point(name, end, ground.milepost(end)), span.track, end, onward, ground)


def _since_it_last_came_back(records: list[Movement], end: Span, way: int) -> list[Movement]:
    """A work train comes and goes, so that it left by that end once says nothing of where it is now."""
    short_of_it = (one for one in records if (one.limits.origin.position - end.start) * way < 0)
    returns = [*(one.id for one in short_of_it), *(one.id for one in records if one.limits.onward == -way)]
    return [one for one in records if one.id >= max(returns, default=0)]


def _is_known_to_be_out(act: Act, train: str, span: Span, ways: list[int], since: datetime) -> bool:
    """By the desk's own records, or by the train's report on an authority."""
    ground, may_turn = act.line.territory, len(ways) > 1
    reports = [claim.item.limits for claim in act.line.train(train).sent if claim.direction and claim.item.reported_by]
    every_record = _own_records(act, train, since)
    for way in ways:
        end = Span(span.track, *[head_of(span, way)] * 2)
        recorded = _since_it_last_came_back(every_record, end, way) if may_turn else every_record
        leaving = (one.limits for one in recorded if one.opened_at >= since and one.limits.onward == way)
        if (
            any(_takes_it_out(movement, span, way, since, may_turn=may_turn) for movement in recorded)
            or any(one.onward == way and (one.origin.position - end.start) * way >= 0 for one in reports)
            or (may_turn and any(begins_at(one, end, ground) for one in leaving))
        ):
            return True
    return False


def _ran_on(act: Act, train: str, span: Span, ways: list[int], since: datetime, *, is_news: bool = True) -> None:
    """It has come out at the far end. If that may be either end, it is put at both. Old word undoes no other."""
    ground = act.line.territory
    if _is_known_to_be_out(act, train, span, ways, since):
        return
    for earlier in records_of(act, train):
        is_of_this_run = is_news and earlier.inferred and not earlier.last_stop and earlier.opened_at >= since
        way = earlier.limits.onward
        is_behind = (head_of(span, way) - earlier.limits.origin.position) * way > 0
        if is_of_this_run and is_behind and earlier.limits.track == span.track and ways == [way]:
            forget(act, earlier)
    for way in ways:
        if ground.has_track_along((beyond := _just_beyond(span, way, ground)).span):
            place(act, train, beyond)


def _ways(onward: int) -> list[int]:
    return [onward] if onward else [1, -1]


def _whole_limits(authority: Authority, span: Span, ground: Territory) -> Span:
    held = ground.whole_run_of(span).within(claim.span for claim in authority.claims if claim.keeps_others_out)
    return next((whole for whole in held if whole.touches(span)), span)


def _gone_through(authority: Authority, admitted: Span, line: LineState) -> Span:
    """In flagged limits the holder sees a train only as far as the signs, which may stand well short of the end."""
    whole = _whole_limits(authority, admitted, line.territory)
    there = [claim for claim in authority.claims if claim.keeps_others_out and claim.span.overlap(whole)]
    if any(claim.keeps_trains_out for claim in there):
        return whole
    areas = [claim.work_area for claim in there]
    signed = [one.reach for one in relied_on_by(authority, line) if one.span in areas and one.stands_at]
    seen = [admitted, *whole.within([*signed, *areas])]
    return Span(admitted.track, min(one.start for one in seen), max(one.end for one in seen))


def left_the_limits(act: Act, authority: Authority, occupant: Occupant) -> None:
    train, since = occupant.train, occupant.admitted_at
    through = _gone_through(authority, occupant.limits.span, act.line)
    gave_up(act, train, [occupant.limits.span])
    traffic = Traffic(act.line)
    # An authority that took it right through has said where it went.
    was_sent_through = occupant.is_spent and through == occupant.limits.span and not _own_records(act, train, since)
    if not (occupant.is_equipment or was_sent_through or traffic.has_gone_on(occupant)):
        _ran_on(act, train, through, _ways(0 if occupant.working else traffic.heading_of(occupant)), since)


def _goes_no_further(item: Item[Any], line: LineState) -> bool:
    """It ends at a signal or block station, within the train's own warrant, or where no train moves unauthorized."""
    traffic, claim = Traffic(line), item.claims[0]
    return bool(
        traffic.is_withheld_beyond(claim) or ends_where_trains_are_held(item.limits, line) or traffic.around(claim)
    )


def _tracks_joined_at(limits: Limits, traffic: Traffic) -> list[str]:
    ground = traffic.line.territory
    return [
        to
        for one in traffic.crossovers_at(limits)
        for to in tracks_joined_by(one, limits.track, ground, traffic.closed)
    ]


def _last_step(limits: Limits, ground: Territory) -> Limits:
    return step_from(
        limits.target, limits.track, limits.target.position - limits.onward * A_STEP, limits.onward, ground
    )


def _was_blocked_all_along(signal: Span, since: datetime, line: LineState) -> bool:
    has_signals = any(one.kind.has_home_signals for one in switches_inside(signal, line.territory))
    devices = (one for one in line.blocks if one.kind == BlockKind.BLOCKING_DEVICE and one.opened_at <= since)
    return has_signals and any(reach_of(device, line).contains(signal) for device in devices)


def _turned_back(act: Act, train: str, item: Item[Any], since: datetime, *, may_cross_over: bool) -> None:
    """Whatever movement was recorded for it points the way that it came. At a switch it may cross over instead."""
    ground, limits = act.line.territory, item.limits
    traffic, end = Traffic(act.line), limits.far_end.with_length()
    beyond = Side(limits.span, -limits.onward).foot(inside=False)
    others = _tracks_joined_at(limits, traffic) if may_cross_over else []
    others = [track for track in others if not _was_blocked_all_along(beyond.on(track), since, act.line)]
    # One that has assisted another may go on with it, as well as back.
    goes_on = item.terms.relies_on_stop_of() or traffic.may_go_on(item.claims[0])
    onward_on = [*others, *([limits.track] if goes_on else [])]
    for track, onward in [(limits.track, -limits.onward), *((track, limits.onward) for track in onward_on)]:
        if ground.has_track_along(end.on(track)):
            place(act, train, step_from(limits.target, track, limits.target.position, onward, ground))


def _goes_on_as_it_is_sent(act: Act, train: str, item: Item[Any], since: datetime) -> bool:
    """A clearance or another authority that begins where this one ends says which way the train goes from there."""
    ground, limits = act.line.territory, item.limits
    cleared = [one for one in _own_records(act, train, since) if one.opened_at >= since]
    cleared = [one for one in cleared if runs_on_from(one.limits, limits, ground)]
    sent = [one.item for one in act.line.train(train).sent if one.direction]
    if any(one.reported_by and _is_beyond(one.limits, limits) for one in sent):
        return True
    if any(one.ended_at or one.span.touches(limits.far_end) for one in cleared):
        return True
    onward = [
        *(one.limits for one in cleared),
        *(one.limits for one in sent if runs_on_from(one.limits, limits, ground)),
    ]
    for later in onward[:1]:
        if later.track != limits.track:
            first_step = step_from(later.origin, later.track, later.origin.position, later.onward, ground)
            if not cleared:
                place(act, train, first_step)
        elif item.terms.at_its_limit() is AtItsLimit.STOPS or later.span.touches(limits.far_end):
            place(act, train, _just_beyond(limits.span, limits.onward, ground))
        else:
            place(act, train, _last_step(limits, ground))
    return bool(onward)


def _is_beyond(later: Limits, earlier: Limits) -> bool:
    return later.onward == earlier.onward and (later.origin.position - earlier.target.position) * later.onward >= 0


def _left_its_warrant(act: Act, train: str, item: Item[Any], onward: int, since: datetime) -> None:
    """It has cleared the limits. Where there are no signals to take it on, it is off the track."""
    ground, span = act.line.territory, item.limits.span
    further = [claim.span for claim in act.line.train(train).sent]
    ends = {way: _just_beyond(span, way, ground) for way in _ways(onward)}
    in_the_next = [beyond for beyond in ends.values() if any(one.contains(beyond.span) for one in further)]
    if in_the_next:
        has_left_it = item.authority.report and not item.authority.superseded and not any(map(span.overlap, further))
        if onward and (item.reported_by or has_left_it) and not item.cancelled:
            place(act, train, in_the_next[0])
    elif onward and _goes_on_as_it_is_sent(act, train, item, since):
        return
    elif not _is_known_to_be_out(act, train, span, list(ends), since):
        for beyond in ends.values():
            if ground.has_track_along(beyond.span) and not without_signals(beyond.span, act.line):
                place(act, train, beyond)


def ran_out_its_authority(act: Act, item: Item[Any], since: datetime) -> None:
    train, limits, ground = item.terms.sends() or "", item.limits, act.line.territory
    onward = limits.onward if any(claim.direction for claim in item.claims) else 0
    is_news = item.authority.report is not None and not item.authority.superseded
    at_its_limit, crosses_back = item.terms.at_its_limit(), onward and Traffic(act.line).crosses_back(limits)
    if is_news and onward:
        ran_over(act, train, limits)
    if at_its_limit is AtItsLimit.STOPS:
        gave_up(act, train, limits.span.without(claim.span for claim in act.line.train(train).sent))
        _left_its_warrant(act, train, item, onward, since)
    elif onward and _goes_on_as_it_is_sent(act, train, item, since):
        return
    elif at_its_limit is AtItsLimit.TURNS_BACK or crosses_back:
        may_cross_over = bool(crosses_back or item.terms.runs_against_the_current)
        _turned_back(act, train, item, since, may_cross_over=may_cross_over)
    elif onward and _goes_no_further(item, act.line):
        last_step = _last_step(limits, ground)
        is_there = any(one.span.touches(last_step.span) for one in _own_records(act, train, since))
        if not (is_there or _is_known_to_be_out(act, train, limits.span, [onward], since)):
            place(act, train, last_step)
    else:
        _ran_on(act, train, limits.span, _ways(onward), since, is_news=is_news)
    for track in Traffic(act.line).may_cross_to(limits) if onward and at_its_limit is not AtItsLimit.STOPS else ():
        place(act, train, step_from(limits.target, track, limits.target.position, onward, ground))


def never_set_out(act: Act, item: Item[Any]) -> None:
    """Limits begin where their train stands. From an interlocking, it is short of the signal, on any track."""
    train, limits, ground = item.terms.sends() or "", item.limits, act.line.territory
    interlocking = left_out_before(limits, ground)
    backs_up = item.terms.at_its_limit() is AtItsLimit.TURNS_BACK and not item.terms.runs_against_the_current
    if records_of(act, train) or (interlocking and not (item.terms.starts_at_a_signal or backs_up)):
        return
    start = (interlocking if interlocking and not backs_up else limits).origin
    headings = _ways(0) if item.terms.runs_both_ways() else [-limits.onward if backs_up else limits.onward]
    for onward in headings:
        standing = step_from(start, limits.track, start.position - onward * A_STEP, onward, ground)
        if ground.has_track_along(standing.span):
            place(act, train, standing)


def was_taken_over(act: Act, authority: Authority, since: datetime, *, has_gone: bool) -> None:
    """It may be anywhere in the limits, and go either way. With no record and nothing left, it has gone out."""
    traffic, ground = Traffic(act.line), act.line.territory
    passed_on = [train for claim in traffic.claims for train in claim.trains_taken_over]
    unaccounted = [
        (claim, train, has_gone and not records_of(act, train))
        for claim in authority.claims
        for train in claim.trains_taken_over
        if traffic.may_be_anywhere_in(claim, train) and not any(same_words(train, other) for other in passed_on)
    ]
    for claim, train, is_out in unaccounted:
        if is_out:
            _ran_on(act, train, _whole_limits(authority, claim.span, ground), _ways(0), since)
        else:
            place(act, train, replace(claim.item.limits, direction=None))
