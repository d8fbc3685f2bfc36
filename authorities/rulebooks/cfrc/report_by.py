"""Rules 505.9, 505.11, 614.7 and 704.13: reporting by a place gives up the track behind it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pydantic import Field

from authorities.authoring import (
    AcknowledgeChange,
    Act,
    Amendment,
    Authority,
    Change,
    Check,
    Direction,
    Item,
    LineState,
    Name,
    Owed,
    Part,
    PlaceName,
    Refusal,
    Refused,
    Report,
    Spoken,
    Switches,
    Turn,
    amending,
    checks_of_report,
    has_passed_all_of,
    invalid,
    left_after_passing,
    rule,
    runs_on_from,
    same_words,
    still_inside,
    switches_left_reversed,
)
from authorities.rulebooks.cfrc.changes import OfOneLine, chosen
from authorities.rulebooks.cfrc.line_one import LineOne, Warrant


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


def _fulfilled(item: Item[Any]) -> Item[Any]:
    return replace(item, cancelled=True, reported_by=True)


def _goes_on_as(earlier: Item[Any], later: Item[Any], line: LineState) -> bool:
    """One train, in one direction, whose later line begins where the earlier ends."""
    is_one_way = not (earlier.terms.both_directions or later.terms.both_directions)
    is_one_train = earlier.terms.sends() and same_words(earlier.terms.sends(), later.terms.sends() or "")
    return bool(is_one_way and is_one_train and runs_on_from(later.limits, earlier.limits, line.territory))


class ReportBy(Change[ByAPlace]):
    name, title, part, body = "report-by", "Report by", Part.HOLDER, ByAPlace

    def applies_to(self, authority: Authority) -> bool:
        return bool(authority.items_of(LineOne))

    def answered_by(self, authority: Authority) -> list[Owed]:
        return [Owed(ACCEPT.key, None)]

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {"rear_has_passed": "The rear of the whole movement is known to have passed"}

    def _shortened(self, turn: Turn, body: ByAPlace) -> Item[Any]:
        item, ground = chosen(turn.authority, body.item, LineOne), turn.line.territory
        limits = item.limits
        if item.terms.both_directions and limits.direction and body.toward == limits.direction.opposite:
            limits = limits.reversed()
        elif body.toward != limits.direction and (item.terms.both_directions or body.toward):
            raise invalid("toward", "Say on which side of that place the holder now is, along these limits.")
        if has_passed_all_of(limits, body.at, ground) and len(turn.authority.items_of(LineOne)) > 1:
            return _fulfilled(item)
        left = left_after_passing(limits, body.at, ground)
        return replace(item.with_terms(origin=left.origin.name, target=left.target.name), placed=left, reported_by=True)

    def _changed(self, turn: Turn, body: ByAPlace) -> list[Item[Any]]:
        """The line that is reported on, and for a train each line that led up to that one or goes on from it."""
        changed = [reported := self._shortened(turn, body)]
        warrants = turn.authority.items_of(Warrant)
        for earlier in reversed([item for item in warrants if item.number < reported.number]):
            if _goes_on_as(earlier, turn.authority.all_items[changed[-1].number - 1], turn.line):
                changed.append(_fulfilled(earlier))
        entered = [item for item in warrants if reported.cancelled and _goes_on_as(reported, item, turn.line)]
        changed += [
            replace(item, reported_by=True) for item in entered if item.limits.span.touches(reported.limits.far_end)
        ]
        if sum(item.cancelled for item in changed) == len(turn.authority.items_of(LineOne)):
            raise Refused(Refusal("outside_limits", "That gives up all of the limits. Report clear.", field="at"))
        return changed

    def checks_of_body(self, act: Act, turn: Turn, body: ByAPlace) -> list[Check]:
        given_up = [
            span
            for item in self._changed(turn, body)
            for span in turn.authority.all_items[item.number - 1].limits.span.without(
                [item.limits.span] * (not item.cancelled)
            )
        ]
        report = Report(turn.authority, given_up, body.switches)
        return [*checks_of_report(act, report, body.release_code), nobody_is_left_behind.check(report, act.line)]

    def amendment(self, act: Act, turn: Turn, body: ByAPlace) -> Amendment:
        reported, *others = changed = self._changed(turn, body)
        words: list[str] = []
        fields: dict[str, str] = {}
        for item in [reported, *(other for other in others if other.cancelled)]:
            by = f"is by {item.limits.origin.name}, and keeps only {item.limits}"
            words.append(f"{turn.person} {f'is clear of {item.limits}, and gives it up' if item.cancelled else by}.")
            fields |= item.numbered(item.track_and_limits() | ({"status": "given up"} if item.cancelled else {}))
        leftovers = tuple(switches_left_reversed(body.switches, act.line))
        return amending(act, turn.authority, Spoken(" ".join(words), fields), *changed, leftovers=leftovers)


REPORT_BY = ReportBy("cfrc-report-by")
