from collections.abc import Iterator
from datetime import datetime
from heapq import merge
from typing import NamedTuple

from django.db.models import Q, QuerySet

from authorities.models import Alarm, AlarmKind, Authority, Challenge, JournalEntry
from authorities.protection.crew_rules import crew_is_ready
from authorities.steps.ending import OVERRIDE
from authorities.steps.paper import ENTER_FROM_PAPER
from dispatch.reports.labels import About, with_authorities
from dispatch.reports.report import Column, Report, Row, minutes_between, time_column
from dispatch.reports.selection import ExceptionKind, Selection
from roadway.words import listed, sentence

_OF_ACTIONS: dict[str, ExceptionKind] = {
    OVERRIDE.name: "override",
    "reassign": "override",
    ENTER_FROM_PAPER.name: "late entry",
    "correct": "correction",
}
_OF_ALARMS: dict[str, ExceptionKind] = {
    AlarmKind.OVERDUE: "overrun",
    AlarmKind.INTRUSION: "intrusion",
    AlarmKind.UNPROTECTED: "lost protection",
    AlarmKind.UNTOLD: "train untold",
    AlarmKind.ESCALATED: "late announcement",
}


class Lapse(NamedTuple):
    at: datetime
    kind: ExceptionKind
    words: str
    authority: int | None
    rule: str = ""
    who: str = ""
    people: tuple[str | None, ...] = ()
    entry: int | None = None

    @property
    def heading(self) -> str:
        """What it is counted under."""
        return self.rule or self.kind


def _entries(selection: Selection) -> QuerySet[JournalEntry]:
    notable = Q(refused=True) | Q(action__in=_OF_ACTIONS)
    return JournalEntry.objects.filter(selection.during("at"), notable).order_by("at", "number")


def _of_entries(selection: Selection) -> Iterator[Lapse]:
    for entry in _entries(selection).iterator():
        people = (entry.actor, entry.facts.get("given", {}).get("heard_from"))
        seen = Lapse(entry.at, "refused step", "", entry.authority, "", entry.actor_name, people, entry.number)
        if not entry.refused:
            yield seen._replace(kind=_OF_ACTIONS[entry.action], words=entry.summary)
        by_rule: dict[tuple[str, bool], list[str]] = {}
        for refusal in entry.facts.get("refusals", []):
            by_rule.setdefault((refusal["rule"] or "", refusal["code"] == "repeat_wrong"), []).append(
                refusal["message"]
            )
        for (rule, is_repeat), messages in by_rule.items():
            words = f"“{entry.action}” was refused. {' '.join(messages)}"
            yield seen._replace(kind="wrong repeat" if is_repeat else "refused step", rule=rule, words=words)


def _alarms(selection: Selection) -> QuerySet[Alarm]:
    other_escalations = Q(kind=AlarmKind.ESCALATED) & ~Q(cause__startswith=f"{AlarmKind.ESCALATED}:announcement:")
    found = Alarm.objects.filter(selection.during("opened_at"), kind__in=_OF_ALARMS).exclude(other_escalations)
    return found.order_by("opened_at", "id")


def _of_alarms(selection: Selection) -> Iterator[Lapse]:
    for alarm in _alarms(selection).iterator():
        lasted = minutes_between(alarm.opened_at, alarm.ended_at)
        words = f"{alarm.message} The alarm {'still stands' if lasted is None else f'stood for {lasted:g} min'}"
        heard = alarm.acknowledged_by
        words += f", acknowledged by {heard.name}." if heard else ", unacknowledged."
        people = (heard.id,) if heard else ()
        yield Lapse(alarm.opened_at, _OF_ALARMS[alarm.kind], words, alarm.authority_id, people=people)


def _unbriefed(selection: Selection) -> QuerySet[Authority]:
    """Those with no briefing, or with workers who had to acknowledge one. Paper keeps its own briefings."""
    doubtful = Q(briefing__isnull=True) | Q(briefing__workers__0__isnull=False)
    found = Authority.objects.filter(selection.during("effective_at"), doubtful)
    return found.exclude(late__isnull=False, code_salt="").order_by("effective_at", "id")


def _of_briefings(selection: Selection) -> Iterator[Lapse]:
    for authority in _unbriefed(selection).iterator():
        briefing = authority.briefing
        if authority.effective_at and authority.is_for_workers and (briefing is None or briefing.waiting_for):
            silent = listed(worker.name for worker in briefing.waiting_for) if briefing else ""
            words = f"The job briefing was not acknowledged by {silent}" if silent else "No job briefing was recorded"
            words += "." if authority.ended_at else ", so far."
            rule = crew_is_ready.check(authority, selection.line).citation
            yield Lapse(authority.effective_at, "missing briefing", words, authority.id, rule, str(authority.holder))


def _challenges(selection: Selection) -> QuerySet[Challenge]:
    return Challenge.objects.filter(selection.during("opened_at")).order_by("opened_at", "id")


def _of_challenges(selection: Selection) -> Iterator[Lapse]:
    for made in _challenges(selection).iterator():
        findings = [f"Level {review.level}, {review.by}: {review.finding}" for review in made.reviews]
        outcome = f"Outcome: {made.outcome.replace('_', ' ')}" if made.ended_at else "It is not resolved"
        words, who = " ".join(map(sentence, [made.concern, *findings, outcome])), made.challenger
        yield Lapse(made.opened_at, "challenge", words, made.authority_id, "", str(who), (who.id,))


def lapses(selection: Selection) -> Iterator[tuple[Lapse, About]]:
    sources = (_of_entries, _of_alarms, _of_briefings, _of_challenges)
    in_order = merge(*(source(selection) for source in sources), key=lambda lapse: lapse.at)
    wanted = selection.filters
    for lapse, about in with_authorities(in_order, lambda lapse: lapse.authority):
        if (
            wanted.kind in (None, lapse.kind)
            and wanted.rule in (None, lapse.heading)
            and wanted.form in (None, about.form)
            and wanted.person in (None, *lapse.people, *about.parties)
        ):
            yield lapse, about


def _rows(selection: Selection) -> Iterator[Row]:
    for lapse, about in lapses(selection):
        cells = (selection.when(lapse.at), lapse.kind, lapse.rule, about.label, lapse.who, lapse.words, lapse.entry)
        yield Row(cells, lapse.authority, lapse.at)


EXCEPTIONS = Report(
    "exceptions",
    "Exceptions",
    "Refused steps with their rule, and all else that was wrong, late, overridden, challenged or corrected.",
    [
        time_column("Time"),
        Column("Kind", 16),
        Column("Rule", 18),
        Column("Form", 18),
        Column("Who", 22),
        Column("What happened", 76),
        Column("Entry", 9),
    ],
    _rows,
    lambda selection: sum(source(selection).count() for source in (_entries, _alarms, _unbriefed, _challenges)),
    ("person", "form", "kind", "rule"),
)
