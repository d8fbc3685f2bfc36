"""No gap in protection: the blocks that an authority needs are there from issue to close."""

from collections.abc import Iterator

from authorities.line.state import LineState
from authorities.models import BlockKind, ConditionKind, TrackBlock
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Claim
from roadway.holding_points import between_holding_points
from roadway.span import Span
from roadway.territory import track_title
from roadway.words import listed

HOLD_SWITCHES = (BlockKind.BLOCKING_DEVICE, BlockKind.SWITCH_BLOCK, BlockKind.PLATE)


def reach_of(block: TrackBlock, line: LineState) -> Span:
    """All the track that a block keeps trains out of: a blocking device works at the signals."""
    is_at_the_signals = block.kind == BlockKind.BLOCKING_DEVICE
    return between_holding_points(block.span, line.territory) if is_at_the_signals else block.span


def stands_inside(hold: TrackBlock, span: Span) -> bool:
    """Whether the train under a verbal hold was stopped inside the span."""
    return hold.stopped_at is not None and (
        hold.stopped_at.span.overlap(span) is not None
        or (hold.stopped_at.track == span.track and span.surrounds(hold.stopped_at.span.start))
    )


def protects(block: TrackBlock, claim: Claim) -> bool:
    return block.kind in claim.terms.protected_by and not block.awaits_stop and not stands_inside(block, claim.span)


def gaps_in_protection(claim: Claim, line: LineState, without: TrackBlock | None = None) -> list[Span]:
    gaps = []
    for span in claim.terms.needs_protection(claim, line):
        near = [block for block in line.blocks if block is not without and span.touches(block.span)]
        gaps += span.without(block.span for block in near if protects(block, claim))
    return gaps


@rule(code="not_protected", ours="The books speak of the entrances. Readback also wants cover from end to end.")
def limits_are_blocked(claim: Claim, line: LineState) -> Iterator[str]:
    """Blocks of a kind that the rule lists cover the limits from end to end."""
    for gap in gaps_in_protection(claim, line):
        waiting = any(block.awaits_stop and block.span.overlap(gap) for block in line.blocks)
        if waiting and BlockKind.VERBAL_HOLD in claim.terms.protected_by:
            remedy = "The verbal hold counts once its train is confirmed stopped."
        else:
            remedy = f"It needs a {listed((kind.spoken for kind in claim.terms.protected_by), 'or')}."
        yield f"{track_title(gap.track)} is not blocked {line.territory.ends_of(gap)}. {remedy}"


@rule(code="block_in_use")
def block_is_not_needed(block: TrackBlock, line: LineState) -> Iterator[str]:
    """A block stays while an open authority needs it, even after the authority's time has run out."""
    for claim in line.claims:
        if block.kind in claim.terms.protected_by:
            for gap in gaps_in_protection(claim, line, without=block):
                if needed := gap.overlap(block.span):
                    yield (
                        f"{claim.authority.label_and_holder} needs this block on {line.describe(needed)}. "
                        "It stays until that is closed, or another block covers it."
                    )
    # A barricade is put up as well as the blocking device, and not in its place.
    kinds = [block.kind] if block.kind == BlockKind.BLOCKING_DEVICE else list(BlockKind)
    standing = [other for other in line.blocks if other.kind in kinds and other.stops_trains and not other.awaits_stop]
    others = [other.span for other in standing if other is not block]
    for condition in line.conditions:
        shared = condition.kind == ConditionKind.OUT_OF_SERVICE and condition.span.overlap(block.span)
        if shared and block.stops_trains and shared.without(others):
            yield f"{line.describe(shared)} is out of service, and stays blocked until it is returned to service."


@rule(code="not_protected")
def held_train_is_outside(block: TrackBlock, line: LineState) -> Iterator[str]:
    """The train under a verbal hold is stopped outside the track that the hold protects."""
    if block.stopped_at and stands_inside(block, block.span):
        yield f"Train {block.train} is stopped {block.stopped_at.ends}, inside the track that the hold is to protect."
    for movement in line.train(block.train).movements if block.stopped_at else []:
        if movement.span.overlap(block.span):
            yield f"Train {block.train} is still cleared into {movement.limits}. Hold it and cut that back first."
