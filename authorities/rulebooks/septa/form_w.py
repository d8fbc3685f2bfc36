"""RDR-301 to 311: Form W."""

from collections.abc import Sequence
from typing import Any, ClassVar, Literal, Self

from authorities.authoring import (
    REPORT_SET_UP,
    TRANSFER,
    AtOnePlace,
    Authority,
    CrossingOut,
    Instruction,
    Item,
    LineState,
    Numbering,
    OnTrack,
    SpeedRestriction,
    Spoken,
    Step,
    WrittenForm,
    digit_by_digit,
    listed,
    qualifications,
    readback,
    track_title,
)
from authorities.rulebooks.septa.form_w_steps import MAKE_INACTIVE, PERMIT_SWITCHES, SUSPEND
from authorities.rulebooks.septa.limits import milepost_is_whole_or_a_tenth
from authorities.rulebooks.septa.switches import operator_has_restored_the_switches
from authorities.rulebooks.septa.track_cars import LineTwo, nothing_is_sent_onto_a_clear_line
from authorities.rulebooks.septa.working_limits import LineFour, LineThree, no_work_still_needs_it, switches_leading_in

SIGNS_GO_UP = {
    "resume": "Work Area Resume Speed Signs",
    "approach": "Approach Signs",
    "speed": "Work Area Speed Limit Signs",
}
SIGNS_COME_DOWN = {"speed": "Stop or Speed Limit Signs", "approach": "Approach Signs", "resume": "Resume Speed Signs"}


class LineOne(SpeedRestriction):
    line_number = "1"
    request_rules = (milepost_is_whole_or_a_tenth,)
    wording: ClassVar = SpeedRestriction.wording


class LineFive(OnTrack):
    kind: Literal["non_signaled"]
    single_track: bool = False

    title, line_number = "Non-signaled or single track", "5"
    request_rules = (milepost_is_whole_or_a_tenth,)

    def suspends_signals(self) -> bool:
        return True

    def badge(self) -> str:
        return "Single Track Operation" if self.single_track else "Non-Signaled System"

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"operation": self.badge(), **item.track_and_limits()}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"{self.badge()} in effect on {item.limits}"


class LineSix(AtOnePlace):
    kind: Literal["temporary_block_station"]

    title, line_number = "Temporary block station", "6"
    opens_a_block_station = True

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Temporary Block Station in service at {item.limits.origin.name}"


class LineSeven(OnTrack):
    kind: Literal["train_control_out"]

    title, line_number = "Train control out of service", "7"
    needs_a_clear_block = True  # RDR-357 and 354 B
    request_rules = (milepost_is_whole_or_a_tenth,)

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"ATCS or CBTC System out of service on {item.limits}. Operate in accordance with Clear Block"


class LineEight(CrossingOut):
    line_number = "8"
    wording: ClassVar = CrossingOut.wording


class LineNine(Instruction):
    line_number = "9"
    wording: ClassVar = Instruction.wording


class FormW(WrittenForm):
    name, title = "form_w", "Form W"
    items = (LineOne, LineTwo, LineThree, LineFour, LineFive, LineSix, LineSeven, LineEight, LineNine)
    numbering = Numbering("monthly", "{line}-{n}")
    may_go_to_all_operators = may_go_electronically = True
    rules = (nothing_is_sent_onto_a_clear_line,)
    report_rules = (operator_has_restored_the_switches,)
    release_rules = (no_work_still_needs_it,)
    asides = (TRANSFER, SUSPEND, PERMIT_SWITCHES, MAKE_INACTIVE)
    cites = {
        readback.every_field_is_said_back: "RDR-304, 310, 311",
        readback.every_fact_is_confirmed: "RDR-304, 505, 506",
        readback.facts_come_in_order: "RDR-505 C, F",
        qualifications.new_holder_is_qualified: "RDR-310",
    }

    def opening(self, authority: Authority) -> Sequence[Step[Any]]:
        return (*([REPORT_SET_UP] if authority.items_of(LineFour) else []), *super().opening(authority))

    def addressed_to(self, authority: Authority, line: LineState) -> str:
        """RDR-303: a person by craft and name, a track car by its operator, or the whole line."""
        if authority.to_all_operators:
            return f"{line.code} - all operators"
        names, cars = list(map(str, authority.addressees)), authority.items_of(LineTwo)
        if cars:
            names[0] = f"Operator {authority.holder.last_name} {cars[0].terms.consist}"
        return listed(names)

    def signature(self, authority: Authority, line: LineState) -> Spoken:
        assert authority.issued
        name = self.signed_by(authority.issued)
        return Spoken(f"Dispatcher {name}.", {"dispatcher": name})

    def to_repeat(self, authority: Authority, line: LineState) -> dict[str, str]:
        fields = super().to_repeat(authority, line)
        if authority.sent_electronically:  # RDR-304 B asks for the number and date. The limits are ours.
            verified = ("number", "date", ".track", ".from", ".to", ".at", "not_taken_over")
            return {key: said for key, said in fields.items() if key.endswith(verified)}
        return fields

    def dictation(self, authority: Authority, line: LineState) -> str:
        if authority.sent_electronically:
            return f"Verify the number, date and limits of your copy of Form W {digit_by_digit(authority.number)}."
        return super().dictation(authority, line)

    def _each_sign(self, signs: dict[str, str], done: str, authority: Authority) -> dict[str, str]:
        tracks = listed(dict.fromkeys(track_title(zone.limits.track) for zone in authority.items_of(LineFour)))
        return {f"{sign}_signs": f"{name} are {done} on {tracks}" for sign, name in signs.items() if tracks}

    def to_confirm_set_up(self, authority: Authority, line: LineState) -> dict[str, str]:
        facts = self._each_sign(SIGNS_GO_UP, "placed", authority)
        for zone in authority.items_of(LineFour):
            for place in [] if zone.terms.switches_by_dispatcher else switches_leading_in(zone, line):
                name = line.territory.title_of(place)
                facts[f"switch_signs:{name}"] = f"Diverting Approach and Stop Signs protect the switches at {name}"
        return facts

    def to_confirm_clear(self, authority: Authority, line: LineState) -> dict[str, str]:
        return self._each_sign(SIGNS_COME_DOWN, "removed", authority)

    def to_confirm_release(self, authority: Authority, line: LineState) -> dict[str, str]:
        """RDR-405 A"""
        return super().to_confirm_release(authority, line) | {
            f"{item.number}.blocks_clear": f"The block on each side of {item.limits.origin.name} is clear"
            for item in authority.items_of(LineSix)
        }
