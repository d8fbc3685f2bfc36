"""A reverse move runs toward the trains that follow it, so those are held clear until it ends."""

from collections.abc import Iterator
from typing import Any

from authorities.line.state import LineState
from authorities.protection.meets import trains_met_by
from authorities.protection.traffic import Traffic
from authorities.rules.blocking import gaps_in_protection, limits_are_blocked
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Claim, Item
from roadway.holding_points import Side
from roadway.span import Span


def track_to_the_rear(claim: Claim, line: LineState) -> Span:
    """From where the reverse move ends, for as far as the track runs."""
    rear = Side(claim.span, -claim.item.limits.onward)
    return Span.between(claim.span.track, rear.outer_end(line.territory.whole_run_of(claim.span)), rear.edge)


@rule(code="conflict", cited_as=limits_are_blocked)
def following_trains_are_held(item: Item[Any], line: LineState) -> Iterator[str]:
    """No train is between a reverse move and what holds trains to its rear, unless it is stopped and held."""
    for claim in item.claims:
        for train in [] if gaps_in_protection(claim, line) else trains_met_by(claim, Traffic(line)):
            yield f"Train {train.train} {train.words}, and can meet the reverse move. Stop it, and hold it."
