"""The overview's figures for a period. Each mark says where the records behind it are."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from math import ceil
from statistics import median

from dispatch.reports import timings
from dispatch.reports.links import report_url, story_url
from dispatch.reports.selection import Selection
from dispatch.reports.tables.exceptions import lapses
from dispatch.reports.tables.register import authorities_in

MOST_DOTS, MOST_RULES = 400, 10


@dataclass(frozen=True)
class Bar:
    label: str
    count: int
    percent: float
    url: str


@dataclass(frozen=True)
class Dot:
    x: float
    y: float
    is_over: bool
    title: str
    url: str


@dataclass(frozen=True)
class Use:
    authority: int
    label: str
    granted: float
    used: float


@dataclass(frozen=True)
class Charts:
    authorities: int
    waits: list[Bar]
    median_wait: float | None
    uses: list[Use]
    exceptions: int
    rules: list[Bar]

    @property
    def granted(self) -> int:
        return round(sum(use.granted for use in self.uses))

    @property
    def used(self) -> int:
        return round(sum(use.used for use in self.uses))

    @property
    def overruns(self) -> int:
        return sum(use.used > use.granted for use in self.uses)

    @property
    def _longest(self) -> int:
        """A whole number of minutes at each quarter of the axes."""
        return 20 * max(1, ceil(max((max(use.granted, use.used) for use in self.uses[-MOST_DOTS:]), default=0) / 20))

    @property
    def ticks(self) -> list[tuple[int, int, int]]:
        """Minutes, and their place in hundredths along each axis."""
        return [(self._longest * quarter // 4, 25 * quarter, 100 - 25 * quarter) for quarter in range(5)]

    @property
    def dots(self) -> list[Dot]:
        scale = 100 / self._longest
        return [
            Dot(
                round(use.granted * scale, 2),
                round(100 - use.used * scale, 2),
                use.used > use.granted,
                f"{use.label}: {use.granted:g} min granted, {use.used:g} used",
                story_url(use.authority),
            )
            for use in self.uses[-MOST_DOTS:]
        ]


def _bars(counts: Iterable[tuple[str, int]], selection: Selection, report: str, narrowed_by: str) -> list[Bar]:
    counted, query = list(counts), selection.filters.as_query()
    most = max([1, *(count for _, count in counted)])
    return [
        Bar(label, count, round(100 * count / most, 1), report_url(report, query | {narrowed_by: label}))
        for label, count in counted
    ]


def charts_of(selection: Selection) -> Charts:
    count, waited, uses = 0, [], []
    waits: Counter[str | None] = Counter()
    for authority in authorities_in(selection).iterator():
        count += 1
        waits[timings.wait_of(authority)] += 1
        if (minutes := timings.minutes_waited(authority)) is not None:
            waited.append(minutes)
        granted, used = timings.minutes_granted(authority), timings.minutes_used(authority)
        if granted and used is not None:
            uses.append(Use(authority.id, authority.label_and_holder, granted, used))
    rules = Counter(lapse.heading for lapse, _ in lapses(selection))
    return Charts(
        count,
        _bars(((wait, waits[wait]) for wait in timings.WAITS), selection, "authorities", "wait"),
        round(median(waited), 1) if waited else None,
        uses,
        rules.total(),
        _bars(rules.most_common(MOST_RULES), selection, "exceptions", "rule"),
    )
