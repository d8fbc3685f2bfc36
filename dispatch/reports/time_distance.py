"""A day on each track: time across, distance down. All is placed in hundredths, so that it draws at any size."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from itertools import pairwise

from authorities.line.replay import versions
from authorities.line.state import LineState
from authorities.models import Authority, Movement
from authorities.vocabulary.claims import Claim
from dispatch.reports import timings
from dispatch.reports.links import replay_url, story_url
from dispatch.reports.selection import midnight
from roadway.territory import PlaceKind, track_title

_NAMED = (PlaceKind.STATION, PlaceKind.INTERLOCKING, PlaceKind.CONTROL_POINT)
_NAMES_APART = 6.5


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float
    look: str
    label: str
    title: str
    url: str


@dataclass(frozen=True)
class Run:
    legs: list[tuple[float, float, float, float]]
    title: str
    url: str


@dataclass
class TrackChart:
    title: str
    boxes: list[Box] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)


class TimeDistance:
    def __init__(self, line: LineState, day: date) -> None:
        self.line, self.day = line, day
        self._start, self._end = midnight(day, line), midnight(day + timedelta(days=1), line)
        self._until = min(self._end, line.now)
        ends = [end for stretch in line.territory.stretches for end in (stretch.span.start, stretch.span.end)]
        self._top, self._bottom = min(ends, default=0), max(ends, default=1)
        self._tracks = {track: TrackChart(track_title(track)) for track in line.territory.tracks}
        if self._start < self._until:
            self._draw()

    @property
    def tracks(self) -> list[TrackChart]:
        return [chart for chart in self._tracks.values() if chart.boxes or chart.runs]

    @property
    def hours(self) -> Iterator[tuple[float, str]]:
        """A day on which the clocks change has 23 or 25."""
        for hour in range((self._end - self._start) // timedelta(hours=1)):
            local = self.line.local(at := self._start + timedelta(hours=hour))
            yield self._x(at), "" if local.hour % 2 else f"{local:%H:%M}"

    @property
    def places(self) -> Iterator[tuple[float, str]]:
        last = -_NAMES_APART
        for place in self.line.territory.places:
            if place.kind in _NAMED and (y := self._y(place.start)) - last >= _NAMES_APART:
                last = y
                yield y, place.name

    def _x(self, at: datetime) -> float:
        return round(100 * min(1, max(0, (at - self._start) / (self._end - self._start))), 3)

    def _y(self, position: int) -> float:
        return round(100 * min(1, max(0, (position - self._top) / (self._bottom - self._top))), 2)

    def _chart(self, track: str) -> TrackChart:
        return self._tracks.setdefault(track, TrackChart(track_title(track)))

    def _draw(self) -> None:
        held: dict[int, tuple[datetime, Authority]] = {}
        trains: dict[int, list[tuple[datetime, Movement]]] = defaultdict(list)
        for at, row in versions(self.line.line, self._start, self._until):
            if isinstance(row, Movement):
                trains[row.id].append((at, row))
            elif isinstance(row, Authority):
                since, before = held.pop(row.id, (at, None))
                if before and (not row.holds_track or (before.written, before.holder) != (row.written, row.holder)):
                    self._hold(before, since, at)
                    since = at
                if row.holds_track:
                    held[row.id] = (since, row)
        for since, authority in held.values():
            self._hold(authority, since, self._until)
        for seen in trains.values():
            self._run(seen)
        for authority in given_on_paper(self.line, self._start, self._end):
            assert authority.issued
            self._hold(authority, authority.issued.at, on_paper_until(authority), on_paper=True)

    def _hold(self, authority: Authority, start: datetime, end: datetime, *, on_paper: bool = False) -> None:
        hours = f"{self.line.local(start):%H:%M} to {self.line.local(end):%H:%M}{', on paper' * on_paper}"
        for claim in authority.claims:
            title = f"{authority.label_and_holder}, {claim.item.limits}, {hours}"
            self._box(claim, start, end, "paper" if on_paper else claim.kind, title)
            if (due := authority.ends_at) and due < end:
                self._box(claim, max(due, start), end, "overdue", f"{title}: overdue")

    def _box(self, claim: Claim, start: datetime, end: datetime, look: str, title: str) -> None:
        x, y = self._x(start), self._y(claim.span.start)
        width, height = round(max(0.15, self._x(end) - x), 3), round(max(1, self._y(claim.span.end) - y), 2)
        fits = look != "overdue" and width > 0.55 * len(claim.authority.number) + 0.4 and height > 6
        box = Box(x, y, width, height, look, claim.authority.number * fits, title, story_url(claim.authority.id))
        boxes = self._chart(claim.span.track).boxes
        boxes.insert(len(boxes) if claim.keeps_others_out else 0, box)  # notices lie underneath

    def _run(self, seen: list[tuple[datetime, Movement]]) -> None:
        """Straight between reports. A train that is still out stays where it was last reported."""
        points = [(at, (row.limits.target if row.ended_at else row.limits.origin).position) for at, row in seen]
        at, train = seen[0]
        if seen[-1][1].ended_at is None:
            points.append((self._until, points[-1][1]))
        legs = [(self._x(t1), self._y(p1), self._x(t2), self._y(p2)) for (t1, p1), (t2, p2) in pairwise(points)]
        title = f"Train {train.train}, {train.limits}, from {self.line.local(at):%H:%M}"
        self._chart(train.limits.track).runs.append(Run(legs, title, replay_url(self.line.code, at)))


def on_paper_until(authority: Authority) -> datetime:
    assert authority.late
    return min(timings.ended_at(authority) or authority.late.entered.at, authority.late.entered.at)


def given_on_paper(line: LineState, start: datetime, end: datetime) -> list[Authority]:
    """Those that held track between these times while the board did not know of them."""
    recent = Authority.objects.filter(line=line.code, late__isnull=False, opened_at__lte=end).exclude(
        ended_at__lt=start
    )
    return [late for late in recent if late.issued and late.issued.at <= end and start < on_paper_until(late)]
