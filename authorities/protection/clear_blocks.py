"""A train that no signal spaces needs clear track ahead, however that came about after it was cleared."""

from collections.abc import Iterator
from typing import Any

from authorities.line.state import LineState
from authorities.line.trains import every_train
from authorities.models import Authority, Movement
from authorities.protection.guard_rules import as_if_in_effect
from authorities.protection.manual_block import ahead_in_its_block, unrecorded_runs
from authorities.protection.meets import end_of_the_signal_block
from authorities.protection.traffic import Traffic
from authorities.rules.movements import are_arranged_for, in_the_dark_with, one_train_where_there_are_no_signals
from authorities.rules.parties import without_signals
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Item
from roadway.holding_points import Side
from roadway.span import Span


def _is_behind(other: Movement, movement: Movement, line: LineState) -> bool:
    """Of two that start from one place, the earlier leads."""
    limits = movement.limits
    place = line.train(other.train).place_on(limits.track, limits.onward, at_most=True)
    if place is None or other.limits.onward == -limits.onward:
        return False
    return ((place.position - limits.origin.position) * limits.onward, movement.opened_at) < (0, other.opened_at)


def runs_up_to_another(movement: Movement, line: LineState) -> Iterator[str]:
    for other in in_the_dark_with(movement, line):
        if not _is_behind(other, movement, line):
            yield f"Train {movement.train} is cleared up to train {other.train}, with no signals to keep them apart."


def _running_up(line: LineState) -> set[str]:
    runs = [*line.movements, *unrecorded_runs(Traffic(line))]
    free = [one for one in runs if not (one.observed or line.stops_of(one.train))]
    return {fault for movement in free if movement.id for fault in runs_up_to_another(movement, line)} | {
        f"Train {run.train} is in the same block as train {other.train}, with no signals to keep them apart."
        for run in free
        for other in ahead_in_its_block(run, line)
    }


@rule(code="conflict", at_issue=True, cited_as=one_train_where_there_are_no_signals)
def signals_are_not_suspended_between_two_trains(authority: Authority, line: LineState) -> Iterator[str]:
    """Signals or train control are not put out of service while they are all that keeps one train from another."""
    known = _running_up(line.supposing(without=authority) if line.find(Authority, authority.id) else line)
    for fault in sorted(_running_up(line.supposing(as_if_in_effect(authority, line))) - known):
        yield f"{fault} Hold it, or clear it only as far as the track is free."


def _unspaced(movement: Movement, line: LineState) -> Span | None:
    """What a train without train control needs clear. Past its absolute block, only a signal stops it."""
    blocks = [claim.span for claim in line.train(movement.train).sent if claim.terms.runs_without_train_control]
    if not (blocks and movement.limits.onward and movement.span.without(blocks)):
        return movement.span if blocks else None
    stops_at = end_of_the_signal_block(Side(movement.span, -movement.limits.onward), line)
    return Span.between(movement.span.track, movement.limits.origin.position, stops_at)


def _comes_in_ahead_of(failed: Movement, movement: Movement, supposed: LineState) -> bool:
    track, onward = failed.limits.track, failed.limits.onward
    own, other = (supposed.train(one.train).place_on(track, onward) for one in (movement, failed))
    return bool(own and other and (own.position - other.position) * onward > 0)


@rule(code="conflict", ours="The desk remembers the failure for as long as one of the train's absolute blocks is open.")
def train_without_train_control_has_clear_track(movement: Movement, line: LineState) -> Iterator[str]:
    """A train that has an absolute block has clear track, within that or beyond it as far as the next signal."""
    needed = _unspaced(movement, line)
    for other in (one for one in [*line.movements, *Traffic(line).under_authority] if not one.is_of(movement.train)):
        if needed and needed.overlap(other.span.with_length()):
            if not (are_arranged_for(movement, other, line) or _is_behind(other, movement, line)):
                yield f"Train {other.train} is on {other.limits}, and train {movement.train} needs an absolute block."
        elif other.id and other.direction and not (other.observed or line.stops_of(other.train)):
            shared = (theirs := _unspaced(other, line)) and theirs.overlap(movement.span)
            is_ahead = shared and _comes_in_ahead_of(other, movement, line.supposing(movement))
            if is_ahead and not are_arranged_for(movement, other, line):
                yield f"Train {other.train} is cleared into {other.limits}, and needs an absolute block."


@rule(code="limits_too_short", at_issue=True, ours="A block that begins further on would not protect its train.")
def absolute_block_begins_at_its_train(item: Item[Any], line: LineState) -> Iterator[str]:
    """No other train is, or may still be, between a train and the end of its absolute block, or of its clearance."""
    limits, train = item.limits, line.train(item.terms.sends())
    place = train.place_on(limits.track, limits.onward)
    for leader in every_train(line):
        if leader.is_ahead_of(train.name, limits.track, limits.onward) and not leader.has_passed(
            limits.span, limits.onward
        ):
            yield f"Train {leader.name} is ahead of train {train.name}, and is not reported past {limits.target.name}."
    supposed = line.supposing(as_if_in_effect(item.authority, line))
    for cleared in (one for one in train.movements if not (one.observed or train.stops)):
        for fault in train_without_train_control_has_clear_track.finds(cleared, supposed):
            yield f"{fault} Hold train {train.name}, and cut its movement back."
    if place and (limits.origin.position - place.position) * limits.onward > 0:
        for other in line.movements_over(Span.between(limits.track, place.position, limits.origin.position)):
            ahead = line.train(other.train).place_on(limits.track, limits.onward)
            if not other.is_of(train.name) and (not ahead or (ahead.position - place.position) * limits.onward > 0):
                yield f"Train {other.train} is on {other.limits}, between train {train.name} and its block."


def _being_let_through(name: str | None, spans: list[Span], line: LineState) -> Iterator[str]:
    """Trains that are known on that track only by an admission. A holder who admits both sets their order."""
    traffic = Traffic(line)
    own = [holder for holder, _ in traffic.train(name).admissions]
    for other in (one for one in traffic.free_to_run if any(map(one.span.overlap, spans))) if spans else ():
        train = traffic.train(other.train)
        is_to_come = any(one.is_let_through and not one.is_spent for _, one in train.admissions)
        is_recorded = any(limits.track == other.span.track for limits in train.records)
        if other.admitted_to and other.admitted_to not in own and is_to_come and not is_recorded:
            yield f"Train {other.train} {other.words}. Record where it is, or wait until it is clear."


@rule(code="conflict", cited_as=one_train_where_there_are_no_signals)
def no_train_is_being_let_through_the_dark(movement: Movement, line: LineState) -> Iterator[str]:
    """Where there are no signals, track is not clear while a holder is letting an unrecorded train through it."""
    yield from _being_let_through(movement.train, without_signals(movement.span, line, movement.direction), line)


@rule(code="conflict", at_issue=True, cited_as=one_train_where_there_are_no_signals)
def no_train_is_being_let_through_the_block(item: Item[Any], line: LineState) -> Iterator[str]:
    """Nor is it clear for an absolute block, or for an authority without signals that follows nothing."""
    span, terms = item.limits.span, item.terms
    unspaced = [span] if terms.runs_without_train_control else without_signals(span, line, item.limits.direction)
    yield from _being_let_through(terms.sends(), [] if terms.follows() else unspaced, line)
