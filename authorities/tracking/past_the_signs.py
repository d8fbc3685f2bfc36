"""Which trains may be past a crew’s signs already, and so will not be stopped by them."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import datetime, timedelta

from authorities.line.act import Act
from authorities.line.repeats import repeat_lasts_until
from authorities.line.state import LineState
from authorities.models import Announcement, Authority, Movement, Safeguard
from authorities.protection.intruders import past_the_signs
from authorities.protection.safeguards import relied_on_by
from authorities.protection.traffic import Traffic
from authorities.vocabulary.claims import ClaimClass
from roadway.holding_points import Side, sides
from roadway.limits import Limits
from roadway.words import listed, same_words

STILL_ON_ITS_WAY = timedelta(minutes=10)


def trains_past(safeguard: Safeguard, line: LineState) -> list[str]:
    traffic = Traffic(line)
    return sorted({one.train for onward in (1, -1) for one in traffic.past_the_first_sign(safeguard, onward)})


def _has_run_out(crew: Authority, line: LineState) -> bool:
    return crew.is_overdue(line.now) and any(item.terms.warn_trains_from() for item in crew.items)


def _knows_of_the_crew(safeguard: Safeguard, train: str, line: LineState) -> bool:
    crews = filter(None, (line.find(Authority, crew) for crew in safeguard.crews))
    heeded = [
        crew.id
        for crew in crews
        if all(item.terms.trains_that_know_stop_short for item in crew.items) and not _has_run_out(crew, line)
    ]
    told = (made for made in line.standing(Announcement) if made.authority_id in heeded)
    lasting = (repeat_lasts_until(made, train, line) for made in told if made.occasion != made.REMOVED)
    return any(until and line.now < until for until in lasting)


def _is_stopped_by(safeguard: Safeguard, train: str, line: LineState) -> bool:
    """It has been held short of the signs, or it knows of them and cannot be past them."""
    traffic, reach = Traffic(line), safeguard.reach.with_length()
    stops = [stop.span.with_length() for stop in line.stops_of(train) if stop.track == reach.track]
    near = [one for onward in (1, -1) for one in traffic.past_the_first_sign(safeguard, onward)]
    own = [one for one in near if same_words(one.train, train)]
    may_be_inside = any(reach.overlap(one.span.with_length()) or one.is_lost_ahead for one in own)
    # One that stops beyond the far sign may still have its cars among the workers.
    coming_from = [side for side in sides(reach) if any(one.onward != -side.onward for one in own)]
    is_held_short = any(side.feet_out(side.inner_end(stop)) >= 0 for stop in stops for side in coming_from)
    return is_held_short or (_knows_of_the_crew(safeguard, train, line) and not may_be_inside)


def _account_for(act: Act, safeguard: Safeguard, trains: list[str]) -> None:
    if trains != safeguard.cleared_past:
        safeguard.cleared_past = trains
        act.save(safeguard)
        words = f"Trains that may be past {safeguard.label}: {listed(trains) or 'none'}"
        act.note("account-for-train", words, actor=act.timer)


def reported_short(act: Act, train: str, ahead: Limits) -> None:
    """A train that has said the zone back, and then reports by a place short of every sign, will stop at them."""
    furthest = act.line.train(train).place_on(ahead.track, ahead.onward, at_most=True)
    if furthest is None:
        return
    for safeguard in act.line.safeguards:
        is_short = (
            ahead.track == safeguard.span.track and Side(safeguard.warned, ahead.onward).feet_out(furthest.position) > 0
        )
        if is_short and safeguard.may_be_passed_by(train) and _knows_of_the_crew(safeguard, train, act.line):
            _account_for(act, safeguard, [other for other in safeguard.cleared_past if not same_words(other, train)])


def _holding_since(safeguard: Safeguard, line: LineState) -> datetime:
    """Signs for published limits stand before their hour, and between one form and its renewal."""
    crews = list(filter(None, (line.find(Authority, crew) for crew in safeguard.crews)))
    begun = [item.starts_at for crew in crews for item in crew.items if item.terms.warn_trains_from()]
    begun += [crew.effective_at for crew in crews if any(item.terms.warn_trains_from() for item in crew.items)]
    return max(filter(None, [safeguard.opened_at, *begun]))


def _may_be_past(act: Act, safeguard: Safeguard, trains: list[str]) -> None:
    near = [one for one in trains_past(safeguard, act.line) if any(same_words(one, name) for name in trains)]
    _account_for(act, safeguard, sorted({*safeguard.cleared_past, *near}))


def _was_on_its_way(act: Act, trains: list[str], at: datetime, toward: Iterable[Safeguard]) -> None:
    for safeguard in toward if trains else []:
        if at <= _holding_since(safeguard, act.line):
            _may_be_past(act, safeguard, trains)


def end_record(act: Act, movement: Movement) -> None:
    """A train that it showed to be inside some signs is there still, if its other records begin short of them."""
    traffic = Traffic(act.line)
    flagged = (
        one for one in traffic.claims if one.kind is ClaimClass.FLAGGED and one.span.track == movement.span.track
    )
    inside = [claim for claim in flagged if any(one is movement for one in past_the_signs(claim, traffic))]
    act.end(movement)
    for claim in inside:
        for safeguard in relied_on_by(claim.authority, act.line):
            if safeguard.span == claim.work_area:
                _may_be_past(act, safeguard, [movement.train])


def given_before(act: Act, paper: Authority) -> None:
    """Paper can show that a train was on its way before signs went up, although the desk hears of it only now."""
    named = [*filter(None, (item.terms.sends() for item in paper.items)), *paper.takes_over.trains]
    _was_on_its_way(act, named, paper.effective_at or act.now, act.line.safeguards)


def _came_up_to(safeguard: Safeguard, seen: Movement, line: LineState) -> bool:
    """Whether it has been recorded short of the first sign since that went up."""
    since = [one.limits for one in line.train(seen.train).movements if one.opened_at >= safeguard.opened_at]
    on_this_track = (one for one in since if one.track == safeguard.span.track and one.onward)
    return any(Side(safeguard.warned, one.onward).feet_out(one.origin.position) > 0 for one in on_this_track)


def seen_near(act: Act, seen: Movement) -> None:
    """One that turns up beyond the first sign, soon after that went up, may have passed its place before."""
    ahead = [one for one in act.line.safeguards if not one.reach.with_length().overlap(seen.span)]
    unseen = [
        one for one in ahead if not (_came_up_to(one, seen, act.line) or _knows_of_the_crew(one, seen.train, act.line))
    ]
    is_new = len(act.line.train(seen.train).traces) == 1
    _was_on_its_way(act, [seen.train], act.now - STILL_ON_ITS_WAY, ahead if is_new else unseen)


def _holds_trains_now(safeguard: Safeguard, line: LineState) -> bool:
    """Signs for published limits stand before and after their time, and trains pass them then."""
    crews = filter(None, (line.find(Authority, crew) for crew in safeguard.crews))
    return any(
        all((item.starts_at or line.now) <= line.now for item in crew.items) and not _has_run_out(crew, line)
        for crew in crews
    )


def settle_safeguards(act: Act) -> None:
    """Which trains may be past each. It is stored, since holds are lifted and announcements made anew."""
    line = act.line
    for safeguard in line.safeguards:
        lets_trains_by = not _holds_trains_now(safeguard, line)
        near = trains_past(safeguard, line) if safeguard.cleared_past or lets_trains_by else []
        early = [train for train in near if lets_trains_by or safeguard.may_be_passed_by(train)]
        _account_for(act, safeguard, [train for train in early if not _is_stopped_by(safeguard, train, line)])
