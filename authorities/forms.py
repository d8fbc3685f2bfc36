"""A form as its book prescribes it. The defaults are the usual procedure; a book overrides what differs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from authorities.items import Terms
from authorities.models import Authority
from authorities.steps import ending, granting
from authorities.steps.step import Spoken, Step
from roadway.words import sentence

if TYPE_CHECKING:
    from authorities.act import Act
    from authorities.rules.clearing import Report
    from authorities.rules.rule import Rule
    from authorities.state import LineState
    from authorities.values import Stamp


@dataclass(frozen=True)
class Numbering:
    period: str
    """A strftime pattern. Numbers start again from 1 whenever it changes, in the line's time."""
    pattern: str


DAILY, MONTHLY = "%Y-%m-%d", "%Y-%m"


def taken_over_wording(authority: Authority) -> str:
    return f" Standing in the limits: {authority.takes_over.words}." if authority.takes_over.words else ""


class Form:
    name: ClassVar[str]
    title: ClassVar[str]
    items: ClassVar[tuple[type[Terms], ...]]
    numbering: ClassVar[Numbering]
    most_addressees: ClassVar[int] = 20
    is_relayed: ClassVar[bool] = False
    request_rules: ClassVar[tuple[Rule[Authority], ...]] = ()
    rules: ClassVar[tuple[Rule[Authority], ...]] = ()
    report_rules: ClassVar[tuple[Rule[Report], ...]] = ()
    asides: ClassVar[tuple[Step[Any], ...]] = ()
    """Steps that may be taken out of turn, beside those that every form has."""
    cites: ClassVar[Mapping[Rule[Any], str]] = {}

    @cached_property
    def kinds(self) -> dict[str, type[Terms]]:
        return {kind.name(): kind for kind in self.items}

    def opening(self, authority: Authority) -> Sequence[Step[Any]]:
        return (granting.ISSUE, granting.REPEAT, granting.AUTHORIZE, granting.ACKNOWLEDGE)

    def closing(self, authority: Authority) -> Sequence[Step[Any]]:
        cancelling = (ending.RELEASE, ending.ACKNOWLEDGE_RELEASE)
        return cancelling if authority.is_notice else (ending.REPORT_CLEAR, *cancelling)

    def wording(self, authority: Authority, line: LineState) -> str:
        items = " ".join(sentence(item.terms.wording(item, line)) for item in authority.items)
        return items + taken_over_wording(authority)

    def to_repeat(self, authority: Authority, line: LineState) -> dict[str, str]:
        """Every field of the authority, in the order in which it is read."""
        fields: dict[str, str] = {}
        for item in authority.items:
            fields |= item.numbered(item.terms.to_say(item, line))
        if authority.takes_over.words:
            fields["standing"] = authority.takes_over.words
        return fields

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

    def on_issue(self, act: Act, authority: Authority) -> None:
        """Writes whatever record only this form keeps."""
