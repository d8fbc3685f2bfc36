"""Rule 501: Form EC-1. The book names only lines 1A to 1D, 4 and 11, so no other number is printed."""

from collections.abc import Iterator
from typing import Literal, Self

from authorities.forms import Numbering
from authorities.items import Item, Terms
from authorities.models import Authority, BlockKind
from authorities.rulebooks.cfrc.changes import UPDATES
from authorities.rulebooks.cfrc.line_one import BlockedWhereSignaled, LineOne, Occupy, Warrant
from authorities.rulebooks.cfrc.report_by import REPORT_BY
from authorities.rulebooks.cfrc.speech import spoken, written
from authorities.rules import occupancy, protection
from authorities.rules.rule import rule
from authorities.speech import phonetic
from authorities.standard_forms.notices import CrossingOut, Instruction, SpeedRestriction
from authorities.standard_forms.out_of_service import OutOfService
from authorities.standard_forms.written import WrittenForm
from authorities.state import LineState
from authorities.values import Spoken, Stamp
from roadway.fields import Name

LINE_ONE_LETTERS = "ABCD"

WORK_ARRANGEMENTS = {  # rule 613.3
    "signal_system": "The employee in charge has said whether the signal system will be affected",
    "passing_trains": "It is agreed which track is worked on, and how trains pass it and its control points",
    "switch_use": "The use and position of switches is agreed",
}


class Ec1OutOfService(OutOfService, BlockedWhereSignaled):
    line_number = "11"
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    cites = {occupancy.track_is_clear: "CFRC 616.2", protection.limits_are_blocked: "CFRC 616.2"}

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return super().to_confirm(item, line) | WORK_ARRANGEMENTS

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"{written(item.limits)} OOS, in charge of {item.authority.holder}"


class Ec1Speed(SpeedRestriction):
    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Do not exceed {self.mph} MPH on {written(item.limits)}. Signs are {'' if self.signs_up else 'not '}up"


class CrossingFailure(CrossingOut):
    failure: Literal["activation_failure", "false_activation", "partial_activation"] = "activation_failure"
    dot_number: Name | None = None

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """Rule 617.3"""
        return {
            "trains_held": "Trains are kept off the crossing until they have this message",
            "specialist_told": "The electronic signal specialist is being given the message's type and number",
        }

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {**super().to_say(item, line), "failure": self.failure.replace("_", " ")}

    def wording(self, item: Item[Self], line: LineState) -> str:
        crossing = item.limits.origin.name + (f", DOT {self.dot_number}" if self.dot_number else "")
        return f"Crossing warning devices at {crossing}: {self.failure.replace('_', ' ')}"


class LineEleven(Instruction):
    line_number = "11"


@rule("CFRC 501.5", code="invalid")
def line_one_has_room(authority: Authority, line: LineState) -> Iterator[str]:
    """A form has at most four sets of limits, on lines 1A to 1D."""
    if len(authority.items_of(LineOne)) > len(LINE_ONE_LETTERS):
        yield "Form EC-1 has room for four sets of limits. Use a second form for the rest."


class SignedWithInitials(WrittenForm):
    """Rule 1009.3: the OK, its time and the dispatcher's initials follow a correct repeat."""

    ends_by = "released"
    repeats_in_order = True

    def signed_by(self, stamp: Stamp) -> str:
        return stamp.by.initials

    def dictation(self, authority: Authority, line: LineState) -> str:
        return spoken(authority.text)

    def made_effective(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        time, signed = line.time(stamp.at), self.signed_by(stamp)
        return Spoken(f"OK at {time} hours, {signed} ({phonetic(signed)}).", {"time": time, "initials": signed})


class FormEc1(SignedWithInitials):
    name, title = "ec1", "Form EC-1"
    items = (Occupy, Warrant, Ec1OutOfService, Ec1Speed, CrossingFailure, LineEleven)
    numbering = Numbering("yearly", "{n}")
    request_rules = (line_one_has_room,)
    asides = (REPORT_BY, *UPDATES)

    def line_number(self, item: Item[Terms]) -> str:
        if not isinstance(item.terms, LineOne):
            return item.terms.line_number
        earlier = [other for other in item.authority.all_items[: item.number - 1] if isinstance(other.terms, LineOne)]
        return f"1{LINE_ONE_LETTERS[len(earlier) % len(LINE_ONE_LETTERS)]}"
