"""A reverse move runs toward the trains that follow it, so those are held clear until it ends."""

from collections.abc import Iterator
from copy import copy
from typing import Any

from authorities.items import Claim, Item
from authorities.models import Authority, Movement, State
from authorities.protection.guards import Guard, guards_of
from authorities.protection.traffic import Traffic, Whereabouts
from authorities.rules.protection import gaps_in_protection, limits_are_blocked
from authorities.rules.rule import rule
from authorities.standard_forms.permissions import ReverseMove
from authorities.state import LineState
from roadway.holding_points import Side
from roadway.span import Span


def _rear(claim: Claim) -> Side:
    return Side(claim.span, -claim.item.limits.onward)


def track_to_the_rear(claim: Claim, line: LineState) -> Span:
    """From where the reverse move ends, for as far as the track runs."""
    rear = _rear(claim)
    return Span.between(claim.span.track, rear.outer_end(line.territory.whole_run_of(claim.span)), rear.edge)


def _gets_by(guard: Guard, train: Whereabouts, rear: Side) -> bool:
    is_stopped_by_its_authority = guard.holds_what_is_cleared and train.movement is None
    return guard.is_passed_by(train, rear) and not is_stopped_by_its_authority


def _following(claim: Claim, line: LineState) -> list[Whereabouts]:
    """The trains that could run into it. What is inside its limits is judged apart."""
    traffic, rear, own = Traffic(line), _rear(claim), line.train(claim.terms.sends())
    begins = rear.outer_end(track_to_the_rear(claim, line))
    coming = [
        train
        for train in traffic.free_to_run
        if train.is_past(begins, rear) and train.may_reach(claim.span)
        if not (own.is_called(train.train) or train.span.overlap(claim.span))
    ]
    past_each = [[one for one in coming if _gets_by(guard, one, rear)] for guard in guards_of(claim, rear, traffic)]
    return min(past_each, key=len, default=[] if gaps_in_protection(claim, line) else coming)


@rule(code="conflict", cited_as=limits_are_blocked)
def following_trains_are_held(item: Item[Any], line: LineState) -> Iterator[str]:
    """No train is between a reverse move and what holds trains to its rear, unless it is stopped and held."""
    for claim in item.claims:
        for train in _following(claim, line):
            yield f"Train {train.train} {train.words}, and can meet the reverse move. Stop it, and hold it."


def _dangers(claim: Claim, line: LineState) -> set[str | Span]:
    return {*(train.train for train in _following(claim, line)), *gaps_in_protection(claim, line)}


def _reverse_moves_endangered(line: LineState, supposed: LineState) -> Iterator[str]:
    for claim in line.claims:
        if isinstance(claim.terms, ReverseMove) and _dangers(claim, supposed) - _dangers(claim, line):
            yield (
                f"Train {claim.terms.train} is reversing on {claim.item.limits}, and nothing would hold this clear. "
                f"Wait until {claim.authority.label} has ended."
            )


@rule(code="conflict", ours="What held when the reverse move was permitted holds until it ends.")
def train_stays_clear_of_a_reverse_move(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not cleared toward a reverse move, past whatever holds trains to its rear."""
    yield from _reverse_moves_endangered(line, line.supposing(movement))


@rule(code="conflict", at_issue=True, ours="What held when the reverse move was permitted holds until it ends.")
def nothing_is_sent_toward_a_reverse_move(authority: Authority, line: LineState) -> Iterator[str]:
    """No authority sends a train toward a reverse move, past whatever holds trains to its rear."""
    issued = copy(authority)
    issued.state = State.ISSUED
    without = line.supposing(without=authority) if line.find(Authority, authority.id) else line
    yield from _reverse_moves_endangered(without, line.supposing(issued))
