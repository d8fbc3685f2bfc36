"""Rules 307 and 616: controlled track removed from service, on line 11 of Form EC-1."""

from collections.abc import Iterator
from typing import Any, Self

from authorities.authoring import (
    BlockKind,
    Claim,
    ConditionKind,
    Item,
    LineState,
    OutOfService,
    Span,
    governed_by,
    interlockings_at,
    rule,
)
from authorities.rulebooks.cfrc.line_one import BlockedWhereSignaled
from authorities.rulebooks.cfrc.shared_limits import under_ones_own_local_control
from authorities.rulebooks.cfrc.speech import written

WORK_ARRANGEMENTS = {  # rule 613.3
    "signal_system": "The employee in charge has said whether the signal system will be affected",
    "passing_trains": "It is agreed which track is worked on, and how trains pass it and its control points",
    "switch_use": "The use and position of switches is agreed",
}


@rule(
    "CFRC 307.2, 616.3",
    code="bad_limit",
    at_issue=True,
    ours="A whole milepost will do in signal territory too, and so will the end of the track.",
)
def limits_are_whole_mileposts_or_named(item: Item[Any], line: LineState) -> Iterator[str]:
    """Each end of out-of-service limits is a whole milepost, a control point or another named place."""
    track = line.territory.whole_run_of(item.limits.span)
    for end in (item.limits.origin, item.limits.target):
        is_whole = end.is_milepost and end.milepost == round(end.milepost)
        if not (is_whole or end.kind or end.position in (track.start, track.end)):
            yield f"{end.name} cannot be an out-of-service limit. Use the next whole milepost or named place outward."


class Ec1OutOfService(OutOfService, BlockedWhereSignaled):
    line_number = "11"
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    admits = ("employee", "equipment", "train")  # rule 307.5
    admits_at_speed = False  # rule 307.6
    may_take_over = ("trains", ConditionKind.OBSTRUCTION, ConditionKind.OUT_OF_SERVICE)  # rules 307.3 and 616.2
    rules = (limits_are_whole_mileposts_or_named,)
    cites = governed_by("CFRC 307.3, 616.2")
    shares = (under_ones_own_local_control,)

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        """A control point's signals and switches lead into dark track too."""
        return [claim.span] if interlockings_at(claim.span, line) else super().needs_protection(claim, line)

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return super().to_confirm(item, line) | WORK_ARRANGEMENTS

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"{written(item.limits)} OOS, in charge of {item.authority.holder}"
