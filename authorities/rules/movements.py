"""Where a train may be sent."""

from collections.abc import Iterator

from authorities.items import Claim
from authorities.models import Authority, Movement, State
from authorities.rules.rule import rule
from authorities.state import LineState
from roadway.span import Span


def _admitted(movement: Movement, authority: Authority) -> list[Span]:
    """Where the holder has let this train in."""
    if any(movement.is_of(train) for train in authority.takes_over.trains):
        return [claim.span for claim in authority.claims]
    return []


def _passages(movement: Movement, line: LineState) -> Iterator[tuple[Authority, Span]]:
    """Wherever an authority in effect lets this train go."""
    for authority in line.holding:
        if authority.state == State.IN_EFFECT:
            yield from ((authority, span) for span in _admitted(movement, authority))
            for claim in authority.claims:
                if claim.terms.lets_through(claim, movement, line):
                    yield authority, claim.span


def trespasses(movement: Movement, claim: Claim, line: LineState) -> bool:
    """Whether the train is in the claim's limits with nothing to allow it."""
    inside = claim.keeps_trains_out and movement.span.overlap(claim.span)
    if not inside or claim.terms.lets_through(claim, movement, line):
        return False
    return bool(inside.without(_admitted(movement, claim.authority)))


@rule("49 CFR 214.323(c)", code="conflict")
def train_keeps_out_of_limits(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not sent into another's limits, unless the holder has admitted it there."""
    for claim in line.claims:
        if shared := claim.keeps_trains_out and movement.span.overlap(claim.span):
            if trespasses(movement, claim, line):
                yield f"{claim.authority.label_and_holder} holds {line.describe(shared)}."
            elif claim.authority.state != State.IN_EFFECT:
                yield f"{claim.authority.label_and_holder} holds {line.describe(shared)}, and is not in effect."


@rule("49 CFR 214.323(c)", code="track_blocked")
def train_keeps_out_of_blocked_track(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not sent into blocked track, unless it is admitted there or an authority sends it."""
    allowed = [span for _, span in _passages(movement, line)]
    for block in line.blocks:
        if (shared := movement.span.overlap(block.span)) and shared.without(allowed):
            yield f"There is a {block.label}."


@rule(code="track_blocked", ours="A hold protects only while its train stands still.")
def held_train_stays(movement: Movement, line: LineState) -> Iterator[str]:
    """A train that is stopped under a verbal hold is sent nowhere until the hold is removed."""
    for block in line.blocks:
        if block.stopped_at and block.holds(movement.train):
            yield f"Train {movement.train} is held {block.stopped_at.ends}. Remove the verbal hold first."


@rule(code="track_occupied")
def way_is_unobstructed(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not sent into an obstruction, unless under an authority that has taken it over."""
    passages = list(_passages(movement, line))
    for condition in line.conditions:
        if shared := condition.keeps_others_out and movement.span.overlap(condition.span):
            allowed = [span for authority, span in passages if condition.id in authority.takes_over.conditions]
            if shared.without(allowed):
                yield f"Condition {condition.id} stands: {condition.label}."


EVERY_MOVEMENT = (train_keeps_out_of_limits, train_keeps_out_of_blocked_track, held_train_stays, way_is_unobstructed)
