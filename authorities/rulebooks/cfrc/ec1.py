"""Rule 501: Form EC-1. The book names only lines 1A to 1D, 4 and 11, so no other number is printed."""

from collections.abc import Iterator
from typing import ClassVar, Self

from authorities.authoring import (
    Authority,
    Instruction,
    Item,
    LineState,
    Numbering,
    SpeedRestriction,
    Spoken,
    Stamp,
    Terms,
    WrittenForm,
    permission_is_for_one_train,
    phonetic,
    rule,
)
from authorities.rulebooks.cfrc.changes import UPDATES
from authorities.rulebooks.cfrc.crossings import (
    CrossingFailure,
    authority_waits_for_the_crossing_message,
    last_messages_on,
)
from authorities.rulebooks.cfrc.line_one import LineOne, Occupy, Warrant
from authorities.rulebooks.cfrc.out_of_service import WORK_ARRANGEMENTS as WORK_ARRANGEMENTS
from authorities.rulebooks.cfrc.out_of_service import Ec1OutOfService
from authorities.rulebooks.cfrc.report_by import REPORT_BY
from authorities.rulebooks.cfrc.speech import spoken, written
from authorities.rulebooks.cfrc.standing_train import DoNotMove, nobody_is_coming_to_assist

LINE_ONE_LETTERS = "ABCD"


class Ec1Speed(SpeedRestriction):
    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Do not exceed {self.mph} MPH on {written(item.limits)}. Signs are {'' if self.signs_up else 'not '}up"


class LineEleven(Instruction):
    line_number = "11"
    wording: ClassVar = Instruction.wording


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
    items = (Occupy, Warrant, Ec1OutOfService, Ec1Speed, CrossingFailure, DoNotMove, LineEleven)
    numbering = Numbering("yearly", "{n}")
    request_rules = (line_one_has_room,)
    rules = (permission_is_for_one_train, authority_waits_for_the_crossing_message)
    release_rules = (nobody_is_coming_to_assist,)
    asides = (REPORT_BY, *UPDATES)

    def to_confirm_release(self, authority: Authority, line: LineState) -> dict[str, str]:
        """Rule 617.3 (2)"""
        return super().to_confirm_release(authority, line) | {
            f"{item.number}.crossing_restored": f"The crossing at {item.limits.origin.name} is restored. "
            "If it is not, first give it a Form EC-1 of its own"
            for item in last_messages_on(authority, line)
        }

    def line_number(self, item: Item[Terms]) -> str:
        if not isinstance(item.terms, LineOne):
            return item.terms.line_number
        earlier = [other for other in item.authority.all_items[: item.number - 1] if isinstance(other.terms, LineOne)]
        return f"1{LINE_ONE_LETTERS[len(earlier) % len(LINE_ONE_LETTERS)]}"
