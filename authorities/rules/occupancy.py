"""A block does not prove that the track is empty, so what stands on it is checked apart."""

from collections.abc import Iterator

from authorities.items import Claim
from authorities.models import Authority
from authorities.rules.movements import trespasses
from authorities.rules.protection import stands_inside
from authorities.rules.rule import rule
from authorities.state import LineState
from roadway.territory import track_title
from roadway.words import same_words


@rule(code="track_occupied")
def track_is_clear(claim: Claim, line: LineState) -> Iterator[str]:
    """No train is in, or cleared into, the limits, and nothing obstructs them."""
    taken_over = claim.authority.takes_over
    for movement in line.movements_over(claim.span):
        if trespasses(movement, claim, line):
            yield f"Train {movement.train} is on, or cleared into, {movement.limits}."
    for hold in line.blocks:
        named = (*taken_over.trains, claim.terms.sends() or "")
        if hold.stopped_at and stands_inside(hold, claim.span) and not any(same_words(hold.train, n) for n in named):
            yield f"Train {hold.train} is held on {hold.stopped_at}."
    for condition in line.conditions:
        if (
            condition.keeps_others_out
            and condition.span.overlap(claim.span)
            and condition.id not in taken_over.conditions
        ):
            yield f"Condition {condition.id} stands: {condition.label}."


@rule(code="bad_limit", ours="The desk cannot give what it does not control.")
def track_is_controlled(claim: Claim, line: LineState) -> Iterator[str]:
    """The dispatcher controls all of the track."""
    for stretch, shared in line.territory.stretches_over(claim.span):
        if not stretch.controlled:
            yield (
                f"The desk does not control {track_title(shared.track)} {line.territory.ends_of(shared)}. "
                "Ask the employee in charge of that track."
            )


@rule(code="time_run_out", ours="An authority should not begin overdue.")
def time_is_left(authority: Authority, line: LineState) -> Iterator[str]:
    """Its time has not run out."""
    if authority.ends_at and authority.ends_at <= line.now:
        yield f"Its time ran out at {line.time(authority.ends_at)}. End it, and take a new request."
