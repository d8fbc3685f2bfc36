"""Spoken permissions for one train. They are checked for conflicts, repeated and recorded, under every book."""

from collections.abc import Sequence
from typing import Any, ClassVar, Literal, Self

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.rules.rule import Rule
from authorities.standard_forms.moving import TrainMoving, train_follows_a_track_car_only_in_an_emergency
from authorities.steps import ending
from authorities.steps.form import Form, Numbering, remarks
from authorities.steps.step import Step
from authorities.vocabulary.authority_parts import Spoken, Stamp
from authorities.vocabulary.claims import AtItsLimit, Item
from authorities.vocabulary.inputs import TrainName
from authorities.vocabulary.terms import Terms
from roadway.territory import track_title
from roadway.words import listed, sentence

OPPOSING_SIGNALS = {"signals_at_stop": "Opposing signals are at Stop, and blocked where that is possible"}


class _MayFollow(TrainMoving):
    behind: TrainName | None = None
    """The train or track car ahead."""

    rules: ClassVar[tuple[Rule[Item[Any]], ...]] = (train_follows_a_track_car_only_in_an_emergency,)

    def follows(self) -> str | None:
        return self.behind


class PassStopSignal(_MayFollow):
    kind: Literal["pass_stop_signal"]

    title = "Pass a stop signal"
    starts_at_a_signal = True

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        facts = {"stopped": f"Train {self.train} has stopped", "route": "Switches and derails are lined and secured"}
        return facts | OPPOSING_SIGNALS | super().to_confirm(item, line)

    def wording(self, item: Item[Self], line: LineState) -> str:
        limits = item.limits
        return (
            f"Train {self.train}, proceed past Stop Signal at {limits.origin.name}, {self.way(item)} "
            f"on {track_title(limits.track)} to {limits.target.name}{self.behind_wording()}, at restricted speed"
        )


class ReverseMove(TrainMoving):
    kind: Literal["reverse_move"]

    title = "Reverse move"

    def at_its_limit(self) -> AtItsLimit:
        return AtItsLimit.TURNS_BACK

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"rear_held": "Following trains are held clear, at a signal, by a verbal hold or by an employee"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Train {self.train}, reverse {self.way(item)} on {item.limits}, at restricted speed"


class EnterNonSignaled(_MayFollow):
    kind: Literal["enter_non_signaled"]

    title = "Enter non-signaled territory"

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return OPPOSING_SIGNALS | super().to_confirm(item, line)

    def wording(self, item: Item[Self], line: LineState) -> str:
        following = f"{self.behind_wording()}, at restricted speed" if self.behind else ""
        return f"Train {self.train}, enter non-signaled territory {self.way(item)} on {item.limits}{following}"


class AbsoluteBlock(TrainMoving):
    kind: Literal["absolute_block"]
    cause: Literal["train_control_failed", "not_equipped", "may_not_shunt"]

    title = "Absolute block"
    shares = ()
    may_be_followed = False
    runs_without_train_control = True

    def may_not_shunt(self) -> bool:
        return self.cause == "may_not_shunt"

    def wording(self, item: Item[Self], line: LineState) -> str:
        return (
            f"Train {self.train} ({self.cause.replace('_', ' ')}) has an absolute block {self.way(item)} "
            f"on {item.limits}. Be prepared to stop at {item.limits.target.name}"
        )


class Assist(TrainMoving):
    kind: Literal["assist"]
    standing_train: TrainName
    """It must be confirmed stopped, and held."""

    title = "Assist a standing train"
    runs_against_the_current = True

    def at_its_limit(self) -> AtItsLimit:
        return AtItsLimit.TURNS_BACK

    def relies_on_stop_of(self) -> str:
        return self.standing_train

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"understood": f"Both crews have a clear understanding of where train {self.standing_train} stands"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        way = f"{self.way(item)} on {item.limits}"
        return f"Train {self.train}, assist train {self.standing_train}, {way}, at restricted speed"


class Permission(Form):
    name, title = "permission", "permission"
    items: ClassVar[tuple[type[Terms], ...]] = (PassStopSignal, ReverseMove, EnterNonSignaled, AbsoluteBlock)
    numbering = Numbering("daily", "P-{n}")
    most_addressees = 1

    def closing(self, authority: Authority) -> Sequence[Step[Any]]:
        return (ending.REPORT_CLEAR, ending.RELEASE)

    def wording(self, authority: Authority, line: LineState) -> str:
        items = " ".join(sentence(item.terms.wording(item, line)) for item in authority.items)
        return f"{authority.holder}: {items}{remarks(authority)}"

    def made_effective(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        trains, time = listed(dict.fromkeys(item.terms.sends() for item in authority.items)), line.time(stamp.at)
        return Spoken(
            f"Repeated correctly, {trains}; proceed as instructed at {time}.", {"train": trains, "time": time}
        )
