"""Rules 505.9, 505.11, 614.7 and 704.13: reporting by a place gives up the track behind it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pydantic import Field

from authorities.act import Act
from authorities.given import PlaceName
from authorities.items import Item
from authorities.models import Authority
from authorities.rulebooks.cfrc.changes import OfOneLine, chosen
from authorities.rulebooks.cfrc.line_one import LineOne
from authorities.rules.clearing import Report, Switches, switches_left_reversed
from authorities.rules.occupants import still_inside
from authorities.rules.rule import Check, rule
from authorities.state import LineState
from authorities.steps.changes import AcknowledgeChange, Change, amending
from authorities.steps.ending import checks_of_report
from authorities.steps.step import Part, Turn
from authorities.values import Amendment, Owed, Spoken
from roadway.fields import Name
from roadway.passing import left_after_passing
from roadway.refusal import invalid
from roadway.territory import Direction


class ByAPlace(OfOneLine):
    at: PlaceName
    toward: Direction | None = None
    """For an authority in both directions: the side of that place on which the holder now is."""
    switches: Switches = Field(default_factory=list)
    release_code: Name | None = Field(default=None, exclude=True)


@rule("CFRC 704.8, 704.13", code="occupants_not_clear")
def nobody_is_left_behind(report: Report, line: LineState) -> Iterator[str]:
    """Nobody whom the holder admitted is still on the track that is given up."""
    yield from still_inside(report.authority, list(report.spans))


class Accept(AcknowledgeChange):
    name, title, part = "accept", "Accept the report", Part.DISPATCHER

    def spoken(self, turn: Turn) -> Spoken:
        report = super().spoken(turn)
        return Spoken(f"I understand: {report.words}", report.fields)


ACCEPT = Accept("cfrc-accept")


class ReportBy(Change[ByAPlace]):
    name, title, part, body = "report-by", "Report by", Part.HOLDER, ByAPlace

    def applies_to(self, authority: Authority) -> bool:
        return bool(authority.items_of(LineOne))

    def answered_by(self, authority: Authority) -> list[Owed]:
        return [Owed(ACCEPT.key, None)]

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {"rear_has_passed": "The rear of the whole movement is known to have passed"}

    def _shortened(self, turn: Turn, body: ByAPlace) -> tuple[Item[Any], Item[Any]]:
        item = chosen(turn.authority, body.item, LineOne)
        limits = item.limits
        if item.terms.both_directions and limits.direction and body.toward == limits.direction.opposite:
            limits = limits.reversed()
        elif body.toward != limits.direction and (item.terms.both_directions or body.toward):
            raise invalid("toward", "Say on which side of that place the holder now is, along these limits.")
        left = left_after_passing(limits, body.at, turn.line.territory)
        shortened = item.with_terms(origin=left.origin.name, target=left.target.name)
        return item, replace(shortened, placed=left, reported_by=True)

    def checks_of_body(self, act: Act, turn: Turn, body: ByAPlace) -> list[Check]:
        before, after = self._shortened(turn, body)
        report = Report(turn.authority, before.limits.span.without([after.limits.span]), body.switches)
        return [*checks_of_report(act, report, body.release_code), nobody_is_left_behind.check(report, act.line)]

    def amendment(self, act: Act, turn: Turn, body: ByAPlace) -> Amendment:
        _, item = self._shortened(turn, body)
        words = f"{turn.person} is by {item.limits.origin.name}, and keeps only {item.limits}."
        leftovers = tuple(switches_left_reversed(body.switches, act.line))
        kept = Spoken(words, item.numbered(item.track_and_limits()))
        return amending(act, turn.authority, kept, item, leftovers=leftovers)


REPORT_BY = ReportBy("cfrc-report-by")
