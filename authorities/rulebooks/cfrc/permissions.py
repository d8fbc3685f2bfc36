"""Rules 606, 608, 609 and 621: spoken permissions for one train."""

from collections.abc import Iterator
from typing import Any, Literal, Self

from authorities.authoring import (
    AbsoluteBlock,
    Assist,
    Authority,
    BlockKind,
    Claim,
    EnterNonSignaled,
    Item,
    LineState,
    PassStopSignal,
    Permission,
    ReverseMove,
    Span,
    Spoken,
    Stamp,
    TrainMoving,
    begins_at,
    clear_track,
    enters_non_signaled_track,
    following_trains_are_held,
    governed_by,
    left_out_before,
    passes_a_home_signal,
    permission_is_for_one_train,
    route_through,
    rule,
    runs_on_from,
)
from authorities.rulebooks.cfrc.crossings import authority_waits_for_the_crossing_message
from authorities.rulebooks.cfrc.line_one import BlockedWhereSignaled
from authorities.rulebooks.cfrc.speech import spoken
from authorities.rulebooks.cfrc.standing_train import standing_train_has_its_instruction


@rule("CFRC 608.1", code="conflict", at_issue=True)
def no_train_follows_without_signals(item: Item[Any], line: LineState) -> Iterator[str]:
    """Non-signaled track is given only when it is clear and nothing else is authorized, so no train follows there."""
    if (ahead := item.terms.follows()) and enters_non_signaled_track(item, line):
        yield f"No train follows {ahead} without signals. Have it report by, and give only the track that it has left."


def _route(item: Item[Any]) -> str:
    limits = item.limits
    return f"on track {limits.track} from {limits.origin.name} to {limits.target.name}, {limits.direction} direction"


class CopiedWhereDark(BlockedWhereSignaled, TrainMoving):
    def receiver_confirms(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """Rule 505.3"""
        copied = {"copied": "The authority for non-signaled track is copied on Form EC-1"}
        return copied if enters_non_signaled_track(item, line) else {}


class SunRailPassStopSignal(PassStopSignal, CopiedWhereDark):
    switches: Literal["motor", "hand"] = "motor"
    """Hand, where a switch is out of correspondence or shows a code failure or low air."""

    protected_by = (BlockKind.BLOCKING_DEVICE,)
    rules = (no_train_follows_without_signals,)
    cites = governed_by("CFRC 606.1")

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        """A control point has devices to block even where the track beyond it is dark."""
        return [claim.span] if passes_a_home_signal(claim.item, line) else super().needs_protection(claim, line)

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return super().to_confirm(item, line) | {
            "stopped": f"Train {self.train} has stopped, or will stop, at the signal",
            "route": "Each appliance is properly positioned, or the crew is told to operate it by hand or spike it",
            "signals_at_stop": "Opposing signals are at Stop. This one has been requested, where conditions allow",
        }

    def notes_at_issue(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """Rule 606.1 (5): the track on which it is recorded up to that signal, if that is another."""
        limits = item.limits
        train, ground, through = line.train(self.train), line.territory, left_out_before(limits, line.territory)
        coming = (one for one in train.records if runs_on_from(limits, one, ground))
        standing = (one.limits for one in train.movements if not one.direction)
        short_of_it = (one for one in train.records if through and route_through(one, through, ground))
        tracks = [one.track for one in coming] or [one.track for one in standing if begins_at(limits, one.span, ground)]
        tracks = tracks or [one.track for one in short_of_it]
        return {"from_track": tracks[-1]} if tracks and limits.track not in tracks else {}

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return super().to_say(item, line) | item.notes | ({"switches": "hand"} if self.switches == "hand" else {})

    def wording(self, item: Item[Self], line: LineState) -> str:
        limits = item.limits
        return (
            f"Train {self.train}, after stopping, proceed by Stop signal at {limits.origin.name} "
            f"from track {item.notes.get('from_track', limits.track)} to track {limits.track} "
            f"in the {limits.direction} direction, "
            f"switches in {self.switches}, as far as {limits.target.name}{self.behind_wording()}"
        )


class SunRailReverseMove(ReverseMove, BlockedWhereSignaled):
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    rules = (following_trains_are_held,)
    cites = governed_by("CFRC 609.1")

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        by = "an absolute signal, a dispatcher message, Form EC-1 or withholding authority"
        boundary = BlockedWhereSignaled.to_confirm(self, item, line)
        return boundary | {"rear_held": f"Each possible conflicting movement is controlled by {by}"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Train {self.train}, make a reverse movement {_route(item)}, at restricted speed"


class SunRailEnterNonSignaled(EnterNonSignaled, CopiedWhereDark):
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    rules = (no_train_follows_without_signals,)
    cites = governed_by("CFRC 608.1, 608.3")

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return super().to_confirm(item, line) | {"signals_at_stop": "Each signal that leads into this track is at Stop"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Train {self.train}, enter non-signal territory {_route(item)}"


class SunRailClearBlock(AbsoluteBlock, CopiedWhereDark):
    title = "Clear block"
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    cites = governed_by("CFRC 608.1, 608.3")

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """Rules 621.1 and 621.2"""
        behind = {"clear_block_behind": "Control point signals will be kept at Stop, with a clear block behind it"}
        return super().to_confirm(item, line) | (behind if self.cause == "may_not_shunt" else {})

    def wording(self, item: Item[Self], line: LineState) -> str:
        return (
            f"Train {self.train} ({self.cause.replace('_', ' ')}) has a clear block {_route(item)}. "
            f"Be prepared to stop at {item.limits.target.name}"
        )


class SunRailAssist(Assist, BlockedWhereSignaled):
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    rules = (standing_train_has_its_instruction,)
    cites = governed_by("CFRC 608.3, 608.8") | {clear_track.standing_train_is_held: "CFRC 608.8"}

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return BlockedWhereSignaled.to_confirm(self, item, line) | super().to_confirm(item, line)

    def wording(self, item: Item[Self], line: LineState) -> str:
        """Rules 504.31 and 505.13"""
        return (
            f"Train {self.train}, assist standing train {self.standing_train} {_route(item)}. "
            "Stop one-quarter mile from it, then approach at restricted speed, and stop before coupling"
        )


class SunRailPermission(Permission):
    items = (SunRailPassStopSignal, SunRailReverseMove, SunRailEnterNonSignaled, SunRailClearBlock, SunRailAssist)
    rules = (
        permission_is_for_one_train,
        authority_waits_for_the_crossing_message,
    )

    def dictation(self, authority: Authority, line: LineState) -> str:
        return spoken(authority.text)

    def made_effective(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        """Rule 606.1 (6) has the dispatcher confirm a correct repeat, and gives no words for it."""
        said = super().made_effective(authority, stamp, line).fields
        return Spoken(f"That is correct, train {said['train']}, at {said['time']} hours.", said)
