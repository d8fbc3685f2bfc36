"""RDR-28, 205 C, 350, 354 and 400 to 404: spoken permissions for one train."""

from typing import ClassVar, Self

from authorities.authoring import (
    AbsoluteBlock,
    BlockKind,
    Claim,
    EnterNonSignaled,
    Item,
    LineState,
    PassStopSignal,
    Permission,
    ReverseMove,
    Span,
    Text,
    TrainMoving,
    following_trains_are_held,
    governed_by,
    interlockings_at,
    passes_a_home_signal,
    permission_is_for_one_train,
    readback,
    track_to_the_rear,
    train_follows_a_track_car_only_in_an_emergency,
    train_follows_without_signals_only_in_an_emergency,
    train_is_sent_into_a_clear_manual_block,
    without_signals,
)
from authorities.rulebooks.septa.switches import operator_has_restored_the_switches
from authorities.rulebooks.septa.track_cars import nothing_is_sent_onto_a_clear_line

FOLLOWING = (train_follows_a_track_car_only_in_an_emergency, train_follows_without_signals_only_in_an_emergency)


class BlockedWherePossible(TrainMoving):
    cannot_block: Text | None = None
    """Why no blocking device can be applied at the interlocking."""

    def meets_an_interlocking(self, claim: Claim, line: LineState) -> bool:
        raise NotImplementedError

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        return [claim.span] if self.meets_an_interlocking(claim, line) and not self.cannot_block else []

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        excuse = {"cannot_block": f"No blocking device can be applied: {self.cannot_block}"}
        return super().to_confirm(item, line) | (excuse if self.cannot_block else {})


class SeptaPassStopSignal(PassStopSignal, BlockedWherePossible):
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    rules = FOLLOWING
    cites = governed_by("RDR-205 C.2") | dict.fromkeys(
        (readback.every_field_is_said_back, permission_is_for_one_train), "RDR-205 C.3"
    )
    wording: ClassVar = PassStopSignal.wording

    def meets_an_interlocking(self, claim: Claim, line: LineState) -> bool:
        """Any other signal has no control lever to block (RDR-205 D)."""
        return passes_a_home_signal(claim.item, line)


class SeptaReverseMove(ReverseMove):
    protected_by = (BlockKind.BLOCKING_DEVICE, BlockKind.VERBAL_HOLD, BlockKind.FLAGPERSON)
    rules = (following_trains_are_held,)
    cites = governed_by("RDR-28")
    wording: ClassVar = ReverseMove.wording

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        """It needs none only where there is no interlocking to the rear, and no train."""
        rear = track_to_the_rear(claim, line)
        others = [one.limits.span for one in line.movements if not one.is_of(self.train)]
        others += [hold.stopped_at.span for hold in line.blocks if hold.stopped_at]
        return [claim.span] if interlockings_at(rear, line) or any(map(rear.touches, others)) else []

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        if any(self.needs_protection(claim, line) for claim in item.claims):
            return super().to_confirm(item, line)
        return {"rear_held": "The line is known to be clear of all trains to the rear"}


class SeptaEnterNonSignaled(EnterNonSignaled, BlockedWherePossible):
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    rules = FOLLOWING
    cites = governed_by("RDR-401") | {readback.every_field_is_said_back: "RDR-400 C"}
    wording: ClassVar = EnterNonSignaled.wording

    def meets_an_interlocking(self, claim: Claim, line: LineState) -> bool:
        """RDR-401 A: one that leads into these limits, or into the non-signaled territory that they lie in."""
        run = line.territory.whole_run_of(claim.span)
        territories = [span for span in run.within(without_signals(run, line)) if span.overlap(claim.span)]
        return any(interlockings_at(span, line) for span in [claim.span, *territories])


class SeptaAbsoluteBlock(AbsoluteBlock):
    cites = governed_by("RDR-105, 350, 354 B")

    def wording(self, item: Item[Self], line: LineState) -> str:
        how = {
            "train_control_failed": ". Operate in accordance with Clear Block, not exceeding 30 mph",
            "not_equipped": ". Do not exceed 30 mph",
        }
        return super().wording(item, line) + how.get(self.cause, "")


class SeptaPermission(Permission):
    items = (SeptaPassStopSignal, SeptaReverseMove, SeptaEnterNonSignaled, SeptaAbsoluteBlock)
    rules = (permission_is_for_one_train, nothing_is_sent_onto_a_clear_line, train_is_sent_into_a_clear_manual_block)
    report_rules = (operator_has_restored_the_switches,)
    made_effective = Permission.made_effective  # RDR-205 C.3
