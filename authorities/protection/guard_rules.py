"""Every way in is held before track is given, and nothing that the desk does afterwards opens one."""

from collections.abc import Iterator
from copy import copy
from typing import Any

from authorities.line.state import LineState
from authorities.models import Authority, BlockKind, Movement, State, TrackBlock
from authorities.protection.guards import block_station_for
from authorities.protection.meets import is_a_reverse_move, trains_met_by
from authorities.protection.safeguards import missing, not_in_place
from authorities.protection.traffic import Traffic
from authorities.protection.ways_in import has_ways_in, ways_in
from authorities.rules.blocking import block_is_not_needed, gaps_in_protection, limits_are_blocked
from authorities.rules.clear_track import line_is_not_stopped
from authorities.rules.conflicts import nobody_else_holds_it
from authorities.rules.movements import from_where_it_stands, keeps_still, trespasses, way_is_unobstructed
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Claim, Item
from roadway.holding_points import sides
from roadway.span import Span

SET_UP = "report-set-up"


def is_guarded_by_the_desk(claim: Claim) -> bool:
    return claim.keeps_trains_out and has_ways_in(claim) and claim.terms.protection_is_due(claim)


@rule(code="not_protected", cited_as=limits_are_blocked)
def ways_in_are_held(claim: Claim, line: LineState) -> Iterator[str]:
    """Each way in is held, and no train is past the holding point and heading for the limits, unless it is held."""
    awaits_its_block = bool(gaps_in_protection(claim, line))
    for way in ways_in(claim, Traffic(line)):
        # Until the block is on, the only news is a train for which it will come too late.
        faults = way.faults[len(way.faults) - len(way.trains) :] if awaits_its_block else way.faults
        remedy = " Hold it by voice, or wait until it has passed." if way.trains else ""
        yield from (fault + remedy for fault in ([] if way.is_awaited else faults))


@rule(code="not_protected", at_issue=True, ours="A report of clear, by this crew or another, takes signs down.")
def set_up_still_stands(authority: Authority, line: LineState) -> Iterator[str]:
    """What was reported set up has not been taken down since."""
    if all(owed.step != SET_UP for owed in authority.owed):
        yield from (f"{not_in_place(need, line)} Report it set up again." for need in missing(authority, line, SET_UP))


def _open_ways(claim: Claim, traffic: Traffic) -> list[str]:
    return [fault for way in ways_in(claim, traffic) if not way.is_awaited for fault in way.faults]


def _relies_on_the_desk(claim: Claim, line: LineState) -> bool:
    """Flagged limits do, on a side that has no flagger."""
    headings = (side.trains(line.territory) for side in sides(claim.span))
    return is_guarded_by_the_desk(claim) or any(claim.terms.has_no_flagger_for(claim, one, line) for one in headings)


def ways_opened(line: LineState, supposed: LineState, on: Span, *, by: int | None = None) -> Iterator[str]:
    """What would be wrong, for the crews and trains on that track, in the supposed line and is not in the real one."""
    before, after = Traffic(line), Traffic(supposed)
    for claim in before.claims:
        if claim.span.track == on.track and claim.authority.id != by and _relies_on_the_desk(claim, line):
            known = _open_ways(claim, before) if (faults := _open_ways(claim, after)) else []
            for fault in (fault for fault in faults if fault not in known):
                yield f"{claim.authority.label_and_holder} would lose its protection. {fault}"
    for claim in [*before.sent, *before.being_turned]:
        is_within_reach = claim.span.track == on.track or claim.terms.runs_without_train_control
        if is_within_reach and claim.authority.id != by:
            met = {one.train for one in trains_met_by(claim, after)}
            for train in sorted(met and met - {one.train for one in trains_met_by(claim, before)}):
                yield f"Train {train} could meet {claim.authority.label_and_holder} on {claim.item.limits}."


@rule(code="track_blocked", ours="A guard holds at a place, and the track from there to the workers is part of it.")
def train_stays_behind_the_guard(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not cleared past a holding point toward a crew or a move that relies on it, unless it is admitted."""
    yield from ways_opened(line, line.supposing(movement), movement.span)


@rule(code="conflict", cited_as=nobody_else_holds_it)
def nothing_opposes_it_in_the_block(item: Item[Any], line: LineState) -> Iterator[str]:
    """No train is heading toward the limits of an authority to move with no signal between, unless it is held."""
    for claim in item.claims:
        for train in [] if is_a_reverse_move(claim) else trains_met_by(claim, Traffic(line)):
            yield f"Train {train.train} {train.words}, and no signal lies between. Hold it, or wait until it is clear."


@rule(code="conflict", at_issue=True, ours="At the end of its permission the train runs on.")
def nothing_is_sent_past_a_guard(item: Item[Any], line: LineState) -> Iterator[str]:
    """No authority sends a train past a holding point toward another's limits, unless it must stop short of them."""
    issued = copy(item.authority)
    issued.state = State.ISSUED
    without = line.supposing(without=item.authority) if line.find(Authority, item.authority.id) else line
    yield from ways_opened(without, line.supposing(issued), item.limits.span, by=item.authority.id)


def _in_its_way(held: str, line: LineState, supposed: LineState) -> Iterator[str]:
    """What has come about while it stood, on the track that it would be free to run over."""
    train = line.train(held)
    if not train.stops or supposed.train(held).stops:
        return
    yield from line_is_not_stopped.finds(None, line)
    for movement in (one for one in train.movements if not one.observed):
        ahead = from_where_it_stands(movement, train.stops[0])
        for fault in way_is_unobstructed.finds(ahead, line) if ahead.limits.span.length else ():
            yield f"{fault} Train {movement.train} is cleared into it."
    for claim in train.sent:
        for other in line.movements_over(claim.span):
            if trespasses(other, claim, supposed) and not trespasses(other, claim, line):
                yield f"Train {other.train} was last known on {other.limits}. Clear that if it is coupled, or has gone."


@rule(code="block_in_use", cited_as=block_is_not_needed)
def block_holds_no_way_in(block: TrackBlock, line: LineState) -> Iterator[str]:
    """A block, or a verbal hold, stays while it is all that holds a way into limits that are open."""
    supposed = line.supposing(without=block)
    yield from _in_its_way(block.train, line, supposed)
    spans = [block.span, *(limits.span for limits in line.train(block.train).traces)]
    for span in {span.track: span for span in spans}.values():
        yield from ways_opened(line, supposed, span)


@rule(code="block_in_use", cited_as=block_is_not_needed)
def held_train_is_short_of_a_guard(movement: Movement, line: LineState) -> Iterator[str]:
    """A train stays held while nothing else keeps it from limits or an obstruction, or people work on it."""
    for claim in line.claims:
        if keeps_still(claim, movement.train):
            yield f"People are at work on train {movement.train}, under {claim.authority.label_and_holder}."
    set_free = copy(movement)
    set_free.held_at = None
    yield from _in_its_way(movement.train, line, line.supposing(set_free))
    for span in {run.span.track: run.span for run in line.train(movement.train).traces}.values():
        for fault in ways_opened(line, line.supposing(set_free), span):
            yield f"{fault} To move it, have that authority given back, or replaced by one that takes the train over."


def as_if_in_effect(authority: Authority, line: LineState) -> Authority:
    in_effect = Authority.from_snapshot(authority.snapshot())
    in_effect.state, in_effect.effective_at = State.IN_EFFECT, line.now
    return in_effect


def _stations_lost(authority: Authority, line: LineState, supposed: LineState) -> Iterator[str]:
    for block in line.blocks:
        for side in sides(block.span) if block.kind == BlockKind.TEMPORARY_BLOCK_STATION else ():
            station, next_one = block_station_for(side, line), block_station_for(side, supposed)
            if station and station.authority is authority and not (next_one and next_one.span == station.span):
                yield f"{authority.label} holds trains clear of {block.limits}. Remove that block first."


@rule(code="block_in_use", ours="A block station that is opened by word of mouth is on record only as that block.")
def block_station_holds_no_trains(authority: Authority, line: LineState) -> Iterator[str]:
    """A temporary block station is not closed while it is recorded as holding trains clear of some track."""
    yield from _stations_lost(authority, line, line.supposing(without=authority))


def changes_how_trains_are_held(authority: Authority, line: LineState) -> bool:
    forms = filter(None, [authority, line.find(Authority, authority.replaces_id)])
    return any(
        item.terms.opens_a_block_station or item.terms.suspends_signals() for form in forms for item in form.items
    )


@rule(code="block_in_use", at_issue=True, ours="A guard holds at a place, and only for as long as it is there.")
def notice_takes_no_guard_away(authority: Authority, line: LineState) -> Iterator[str]:
    """A form that opens or moves a block station, or suspends the current of traffic, leaves every way in held."""
    in_effect, old = as_if_in_effect(authority, line), line.find(Authority, authority.replaces_id)
    supposed = line.supposing(in_effect, without=old)
    yield from _stations_lost(old, line, supposed) if old else ()
    for span in {claim.span.track: claim.span for claim in authority.claims}.values():
        for fault in ways_opened(line.supposing(without=authority), supposed, span, by=authority.id):
            yield f"{fault} Block that first."
