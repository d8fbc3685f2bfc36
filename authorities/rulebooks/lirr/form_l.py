"""Form L, as far as the excerpt describes it. Items are named by purpose: only line 1B has a known number."""

from collections.abc import Iterator
from typing import Any, ClassVar, Literal, Self

from pydantic import model_validator

from authorities.authoring import (
    Assist,
    AtItsLimit,
    Authority,
    BlockKind,
    Claim,
    Instruction,
    Item,
    LineState,
    Movement,
    Moving,
    Numbering,
    OutOfService,
    PassStopSignal,
    Span,
    SpeedRestriction,
    Spoken,
    TrainMoving,
    TrainName,
    WrittenForm,
    claims_that_send,
    is_in_charge,
    permission_is_for_one_train,
    rule,
    train_follows_a_track_car_only_in_an_emergency,
    train_follows_without_signals_only_in_an_emergency,
    train_is_sent_into_a_clear_manual_block,
)

ISSUED_IN_THE_NAME_OF = "General Superintendent – Transportation"


class BlockedAgainstTheCurrent(Moving):
    protected_by = (BlockKind.BLOCKING_DEVICE,)

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        against = any(against_the_current(claim.span, claim.direction, line))
        return [claim.span] if self.runs_both_ways() or self.is_track_car() or against else []


class Operate(BlockedAgainstTheCurrent):
    kind: Literal["operate"]
    train: TrainName | None = None
    equipment: TrainName | None = None
    """A track car, in place of a train."""
    both_directions: bool = False
    behind: TrainName | None = None
    """The train or track car ahead."""

    title = "Operate"
    rules = (train_follows_a_track_car_only_in_an_emergency, train_follows_without_signals_only_in_an_emergency)

    @model_validator(mode="after")
    def _names_one(self) -> Self:
        if bool(self.train) == bool(self.equipment):
            raise ValueError("must name either a train or equipment")
        return self

    def sends(self) -> str | None:
        return self.train or self.equipment

    def is_track_car(self) -> bool:
        return bool(self.equipment)

    def runs_both_ways(self) -> bool:
        return self.both_directions

    def follows(self) -> str | None:
        return None if self.both_directions else self.behind

    def wording(self, item: Item[Self], line: LineState) -> str:
        has_a_current = any(one.normal_direction for one, _ in line.territory.stretches_over(item.limits.span))
        current = ", with and against the current of traffic" if self.both_directions and has_a_current else ""
        speed = ", at restricted speed" if self.follows() else ""
        mover = f"{'Train' if self.train else 'Track car'} {self.sends()}"
        return f"{mover} operate {self.way(item)} on {item.limits}{current}{self.behind_wording()}{speed}"


@rule("LIRR 151", code="invalid", at_issue=True)
def it_runs_against_the_current(item: Item[Any], line: LineState) -> Iterator[str]:
    """A train is not told to run against the current where all of its limits run with it."""
    limits = item.limits
    if all(one.normal_direction is limits.direction for one, _ in line.territory.stretches_over(limits.span)):
        yield f"That is with the current on {limits}. Check the track, and the order of the ends."


class AgainstCurrent(TrainMoving):
    kind: Literal["against_current"]

    title = "Against the current of traffic"
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    rules = (it_runs_against_the_current,)
    runs_against_the_current = True

    def at_its_limit(self) -> AtItsLimit:
        return AtItsLimit.TURNS_BACK

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Train {self.train} run against the current of traffic, {self.way(item)} on {item.limits}"


class RightOver(TrainMoving):
    kind: Literal["right_over"]
    over: TrainName
    """The train that must keep clear."""

    title = "Right over another train"

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {**super().to_say(item, line), "over": self.over}

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"other_held": f"Train {self.over} has this order, or is held until it does"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Train {self.train} has right over train {self.over}, {self.way(item)} on {item.limits}"


class LineOneB(Assist, BlockedAgainstTheCurrent):
    line_number = "1B"
    wording: ClassVar = Assist.wording


class FormLSpeed(SpeedRestriction):
    wording: ClassVar = SpeedRestriction.wording  # rule 38b has it say whether the signs are up


class FormLPassStopSignal(PassStopSignal):
    rules = (train_follows_a_track_car_only_in_an_emergency, train_follows_without_signals_only_in_an_emergency)
    wording: ClassVar = PassStopSignal.wording


class FormLOutOfService(OutOfService):
    protected_by = OutOfService.protected_by
    wording: ClassVar = OutOfService.wording


class FormLInstruction(Instruction):
    wording: ClassVar = Instruction.wording


def against_the_current(span: Span, direction: str | None, line: LineState) -> Iterator[Span]:
    for stretch, shared in line.territory.stretches_over(span):
        if stretch.normal_direction and direction == stretch.normal_direction.opposite:
            yield shared


def _may_run_against(claim: Claim) -> bool:
    works_both_ways = isinstance(claim.terms, Operate) and claim.terms.both_directions
    return claim.terms.runs_against_the_current or claim.terms.is_track_car() or works_both_ways


@rule("LIRR 151", code="against_current")
def train_is_sent_with_the_current(authority: Authority, line: LineState) -> Iterator[str]:
    """A train is sent against the current only by a Form L that says so, or to assist another."""
    for claim in authority.claims:
        in_effect = [one for one in line.train(claim.terms.sends()).sent if is_in_charge(one.authority)]
        on_this_form = [one for one in authority.claims if line.train(one.terms.sends()).is_called(claim.terms.sends())]
        allowed = [
            one.span
            for one in [*in_effect, *on_this_form]
            if _may_run_against(one)
            and one.direction in (None, claim.direction)
            and one.authority.id != authority.replaces_id
        ]
        for against in against_the_current(claim.span, claim.direction, line):
            for gap in against.without(allowed):
                yield f"That is against the current on {line.describe(gap)}. Give a Form L to run against the current."


@rule("LIRR 151", code="against_current", ours="Its track is also blocked, and clear of opposing trains.")
def train_keeps_to_the_current(movement: Movement, line: LineState) -> Iterator[str]:
    """A movement against a track's normal direction has a Form L for it in effect."""
    sending = claims_that_send(movement, line)
    allowed = [claim.span for claim in sending if _may_run_against(claim)]
    for against in against_the_current(movement.span, movement.direction, line):
        for gap in against.without(allowed):
            yield f"Train {movement.train} needs a Form L to run against the current on {line.describe(gap)}."


class FormL(WrittenForm):
    name, title = "form_l", "Form L"
    items = (
        FormLSpeed,
        Operate,
        AgainstCurrent,
        RightOver,
        LineOneB,
        FormLPassStopSignal,
        FormLOutOfService,
        FormLInstruction,
    )
    numbering = Numbering("daily", "{n}")
    is_relayed = True
    may_copy_a_notice = True  # rule 75b
    rules = (permission_is_for_one_train, train_is_sent_with_the_current, train_is_sent_into_a_clear_manual_block)

    def signature(self, authority: Authority, line: LineState) -> Spoken:
        return Spoken(f"{ISSUED_IN_THE_NAME_OF}.")
