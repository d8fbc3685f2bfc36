"""A form as its book prescribes it. The defaults are the usual procedure; a book overrides what differs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Literal

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority
from authorities.rules.giving_back import Report
from authorities.rules.rule import Rule
from authorities.steps import ending, granting
from authorities.steps.step import Step
from authorities.vocabulary.authority_parts import Spoken, Stamp
from authorities.vocabulary.claims import Item
from authorities.vocabulary.terms import Terms
from roadway.words import sentence


@dataclass(frozen=True)
class Numbering:
    restarts: Literal["daily", "monthly", "yearly"]
    pattern: str


def _remarks(authority: Authority) -> dict[str, tuple[str, str]]:
    remarks = {
        "standing": ("Standing in the limits", authority.takes_over.words),
        "not_taken_over": ("Not taken over, and not protected by this", authority.not_taken_over),
    }
    return {field: remark for field, remark in remarks.items() if remark[1]}


def remarks(authority: Authority) -> str:
    """What any form adds after its items."""
    return "".join(f" {heading}: {words}." for heading, words in _remarks(authority).values())


class Form:
    name: ClassVar[str]
    title: ClassVar[str]
    items: ClassVar[tuple[type[Terms], ...]]
    numbering: ClassVar[Numbering]
    ends_by: ClassVar[str] = "cancelled"
    daily_record: ClassVar[str] = ""
    """The title of the holder's sheet for the day, where it is written as a row of that and has no form to itself."""
    most_addressees: ClassVar[int] = 20
    is_relayed: ClassVar[bool] = False
    is_announced: ClassVar[bool] = False
    """Broadcast to all trains, and again at intervals for as long as it is open."""
    may_copy_a_notice: ClassVar[bool] = False
    """It may give one crew a notice that is posted, and so stands when the form has ended."""
    may_go_to_all_operators: ClassVar[bool] = False
    may_go_electronically: ClassVar[bool] = False
    repeats_in_order: ClassVar[bool] = False
    asked_even_of_a_handover: ClassVar[tuple[str, ...]] = ()
    """Those facts of a report of clear that are still asked when the signs are left up for another crew."""
    request_rules: ClassVar[tuple[Rule[Authority], ...]] = ()
    rules: ClassVar[tuple[Rule[Authority], ...]] = ()
    lasting_rules: ClassVar[tuple[Rule[Authority], ...]] = ()
    """An alarm stands if one is unmet while the authority is in effect."""
    report_rules: ClassVar[tuple[Rule[Report], ...]] = ()
    release_rules: ClassVar[tuple[Rule[Authority], ...]] = ()
    removal_rules: ClassVar[tuple[Rule[Authority], ...]] = ()
    asides: ClassVar[tuple[Step[Any], ...]] = ()
    """Steps that may be taken out of turn, beside those that every form has."""
    cites: ClassVar[Mapping[Rule[Any], str]] = {}

    @cached_property
    def kinds(self) -> dict[str, type[Terms]]:
        return {kind.name(): kind for kind in self.items}

    def opening(self, authority: Authority) -> Sequence[Step[Any]]:
        relaying = (granting.RELAY_REPEAT, granting.DELIVER) if self.is_relayed else ()
        return (granting.ISSUE, *relaying, granting.REPEAT, granting.AUTHORIZE, granting.ACKNOWLEDGE)

    def closing(self, authority: Authority) -> Sequence[Step[Any]]:
        cancelling = (ending.RELEASE, ending.ACKNOWLEDGE_RELEASE)
        return cancelling if authority.is_notice else (ending.REPORT_CLEAR, *cancelling)

    def line_number(self, item: Item[Terms]) -> str:
        return item.terms.line_number

    def wording(self, authority: Authority, line: LineState) -> str:
        items = " ".join(sentence(item.terms.wording(item, line)) for item in authority.items)
        return items + remarks(authority)

    def to_repeat(self, authority: Authority, line: LineState) -> dict[str, str]:
        """Every field of the authority, in the order in which it is read."""
        fields: dict[str, str] = {}
        for item in authority.items:
            fields |= item.numbered(item.terms.to_say(item, line))
        return fields | {field: words for field, (_, words) in _remarks(authority).items()}

    def dictation(self, authority: Authority, line: LineState) -> str:
        return authority.text

    def made_effective(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        """What the dispatcher gives after a correct repeat, and the field says back."""
        return Spoken(f"Time effective {line.time(stamp.at)}.", {"time": line.time(stamp.at)})

    def given_back(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        return Spoken(f"Released at {line.time(stamp.at)}.", {"time": line.time(stamp.at)})

    def to_confirm_clear(self, authority: Authority, line: LineState) -> dict[str, str]:
        """What the holder vouches for when reporting clear, in the book's order."""
        return {}

    def to_confirm_release(self, authority: Authority, line: LineState) -> dict[str, str]:
        return {}

    def to_confirm_set_up(self, authority: Authority, line: LineState) -> dict[str, str]:
        """What the holder reports placed, in the book's order."""
        return {}

    def for_trains(self, authority: Authority, line: LineState) -> Spoken:
        """What trains are told of it, and must say back."""
        items = authority.news_items or authority.items
        fields = {key: said for item in items for key, said in item.numbered(item.terms.to_tell(item, line)).items()}
        return Spoken(" ".join(sentence(item.terms.advisory(item, line)) for item in items), fields)

    def on_issue(self, act: Act, authority: Authority) -> None:
        """Writes whatever record only this form keeps."""

    def carry_over(self, act: Act, authority: Authority) -> None:
        """At the upgrade from release 1, makes safeguards of what only this form kept."""
