"""The definitions of a block and a manual block. No signal stops a train short of the next block station."""

from collections.abc import Iterator

from authorities.authoring import (
    Authority,
    Limits,
    LineState,
    Movement,
    Side,
    Span,
    holding_point,
    rule,
    without_signals,
)

_OURS = "The excerpt lacks the manual block rules. One train at a time is the safe course."


def _in_the_rest_of_the_block(name: str, limits: Limits, line: LineState) -> Iterator[str]:
    block_ends = holding_point(Side(limits.span, -limits.onward), line.territory)
    rest = Span.between(limits.track, limits.target.position, block_ends.position)
    is_in_the_dark = any(dark.touches(limits.far_end) for dark in without_signals(limits.span, line))
    for dark in without_signals(rest, line) if is_in_the_dark and rest.length else ():
        for other in line.movements_over(dark):
            if other.limits.onward != -limits.onward and not other.is_of(name):
                yield f"Train {other.train} is on {other.limits}, in the block to {block_ends.title(line.territory)}."


@rule("LIRR definitions", code="conflict", ours=_OURS)
def manual_block_is_clear(movement: Movement, line: LineState) -> Iterator[str]:
    """Without signals, a train is cleared only while no other is ahead of it as far as the next block station."""
    train = line.train(movement.train)
    if not (train.sent or train.admissions or train.taken_over_in):
        yield from _in_the_rest_of_the_block(movement.train, movement.limits, line)


@rule("LIRR definitions", code="conflict", at_issue=True, ours=_OURS)
def train_is_sent_into_a_clear_manual_block(authority: Authority, line: LineState) -> Iterator[str]:
    """So is one given authority, unless that is to follow or assist another, or a holder has admitted it."""
    for claim in (one for one in authority.claims if one.only_takes_it_away and not one.terms.is_track_car()):
        train = claim.terms.sends()
        if train and not (claim.terms.follows() or line.train(train).admissions):
            yield from _in_the_rest_of_the_block(train, claim.item.limits, line)
