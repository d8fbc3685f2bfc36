"""All that must hold before the desk clears a train into a stretch of track, and the rules that keep trains apart."""

from collections.abc import Iterator
from copy import copy
from typing import Any

from authorities.line.state import LineState
from authorities.models import Authority, Movement, State, TrackBlock
from authorities.protection import clear_blocks, crossing_over, guard_rules
from authorities.protection.meets import (
    admitted_against,
    heading_when_admitted,
    is_seen_in_single_track,
    likely_heading,
    trains_facing,
)
from authorities.protection.traffic import Traffic
from authorities.rules import clear_track, movements
from authorities.rules.movements import (
    are_arranged_for,
    from_where_it_stands,
    is_under_the_gang_of,
    one_train_where_there_are_no_signals,
)
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Item
from roadway.words import sentence


@rule(code="conflict", ours="A holder's consent waives only that holder's claim.")
def no_train_is_cleared_against_another(movement: Movement, line: LineState) -> Iterator[str]:
    """Two trains are not cleared toward each other in the same block, unless to assist or to work jointly."""
    traffic = Traffic(line)
    for other in line.movements_over(movement.span):
        known = traffic.whereabouts_of(other)
        heading = other.limits.onward or likely_heading(known, traffic)
        if not (heading or other.is_of(movement.train)) and is_seen_in_single_track(known, traffic):
            yield f"Train {other.train} is seen on {other.limits}, which is single track. Record which way it goes."
        is_opposing = heading * movement.limits.onward < 0 and not other.is_of(movement.train)
        if is_opposing and not (are_arranged_for(movement, other, line) or is_under_the_gang_of(movement, other, line)):
            yield f"Train {other.train} is on, or cleared into, {other.limits}, in the opposite direction."
    for admitted in admitted_against(movement.train, movement.span, movement.limits.onward, traffic):
        yield f"Train {admitted.train} {admitted.words}, in the opposite direction."
    for facing in trains_facing(movement, Traffic(line.supposing(movement))):
        yield f"Train {facing.train} {facing.words}, in the opposite direction, with no signal or switch between."


@rule(code="conflict", cited_as=no_train_is_cleared_against_another)
def train_is_not_let_go_against_another(hold: Movement | TrackBlock, line: LineState) -> Iterator[str]:
    """A hold stays while the train is cleared, or admitted, toward another from which no signal would keep it."""
    if isinstance(hold, Movement):
        (free := copy(hold)).held_at = None
        supposed = line.supposing(free)
    else:
        supposed = line.supposing(without=hold)
    train, traffic = supposed.train(hold.train), Traffic(supposed)
    if train.stops or not line.stops_of(hold.train):
        return
    for movement in (one for one in train.movements if one.direction and not one.inferred):
        ahead = from_where_it_stands(movement, line.stops_of(hold.train)[0])
        ahead = ahead if ahead.limits.span.length else movement
        yield from no_train_is_cleared_against_another.finds(ahead, supposed.supposing(ahead))
        yield from crossing_over.one_train_crosses_over_at_a_time.finds(movement, supposed)
        needs_clear_track = clear_blocks.train_without_train_control_has_clear_track
        for asked in () if movement.observed else (*line.book.movement_rules, needs_clear_track):
            yield from asked.finds(ahead, line)
        for fault in [] if movement.observed else clear_blocks.runs_up_to_another(ahead, supposed):
            yield f"{fault} Clear it only as far as the track is free."
    for occupant in (one for _, one in train.admissions if one.is_let_through and not one.is_spent):
        onward = heading_when_admitted(occupant, traffic)
        for other in admitted_against(train.name, occupant.limits.span, onward, traffic):
            yield f"Train {other.train} {other.words}, in the opposite direction."


def _in_the_interlockings(train: str, line: LineState, supposed: LineState) -> Iterator[str]:
    known = [run.span for run in line.train(train).through_interlockings]
    asked = (movements.train_keeps_out_of_limits, movements.way_is_unobstructed, no_train_is_cleared_against_another)
    for run in (one for one in supposed.train(train).through_interlockings if one.span not in known):
        for fault in (fault for each in asked for fault in each.finds(run, supposed)):
            yield f"Train {train} would have to run through {run.limits.origin.name}. {sentence(fault)}"


@rule(
    code="conflict", ours="Limits that end at an interlocking leave it out, but a train that goes on runs through it."
)
def train_may_run_through_the_interlocking(movement: Movement, line: LineState) -> Iterator[str]:
    """An interlocking between one of a train's clearances and the next is free for it, and is not blocked."""
    supposed = line.supposing(movement)
    yield from _in_the_interlockings(movement.train, line, supposed)
    known = [run.span for run in line.train(movement.train).through_interlockings]
    for run in [] if line.train(movement.train).sent else supposed.train(movement.train).through_interlockings:
        yield from [] if run.span in known else movements.train_keeps_out_of_blocked_track.finds(run, line)


@rule(code="conflict", at_issue=True, ours=train_may_run_through_the_interlocking.ours)
def authority_may_run_through_the_interlocking(item: Item[Any], line: LineState) -> Iterator[str]:
    """An interlocking whose signal a train is to pass, or that lies between two of its authorities, is free for it."""
    (issued := copy(item.authority)).state = State.ISSUED
    without = line.supposing(without=item.authority) if line.find(Authority, item.authority.id) else line
    yield from _in_the_interlockings(item.terms.sends() or "", without, line.supposing(issued))


EVERY_MOVEMENT = (
    clear_track.line_is_not_stopped,
    movements.train_keeps_out_of_limits,
    movements.train_keeps_out_of_blocked_track,
    movements.train_enters_by_no_blocked_switch,
    guard_rules.train_stays_behind_the_guard,
    movements.held_train_stays,
    movements.way_is_unobstructed,
    no_train_is_cleared_against_another,
    train_may_run_through_the_interlocking,
    crossing_over.one_train_crosses_over_at_a_time,
    one_train_where_there_are_no_signals,
    clear_blocks.no_train_is_being_let_through_the_dark,
    clear_blocks.train_without_train_control_has_clear_track,
)
LIFTING_A_HOLD = (
    movements.hold_is_not_needed,
    guard_rules.held_train_is_short_of_a_guard,
    train_is_not_let_go_against_another,
)
