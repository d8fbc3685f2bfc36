"""Faults of sense: rows that each read well, but that no railroad could have together."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from roadway.files.faults import Fault
from roadway.files.reading import Railroad
from roadway.files.tables import EmployeeRow, LineRow, LocationRow, QualificationRow, Row, TrackRow
from roadway.models import Employee, Line, Stretch
from roadway.span import Span
from roadway.territory import Direction, feet_at
from roadway.words import listed, plain


def span_of(row: TrackRow) -> Span:
    return Span.between(row.track, feet_at(row.from_mp), feet_at(row.to_mp))


def extent_of(row: LocationRow) -> list[int]:
    return sorted(feet_at(row.milepost if end is None else end) for end in (row.milepost, row.end_milepost))


def faults_of_sense(railroad: Railroad, rulebooks: Collection[str]) -> Iterator[Fault]:
    yield from _repeated(railroad.rows)
    for line in railroad.of(LineRow):
        if line.rulebook not in rulebooks:
            yield Fault.at(line, "rulebook", f"must be {listed(sorted(rulebooks), 'or')}")
    yield from _unknown_names(railroad)
    laid = _track_as_it_will_be(railroad)
    yield from _track_faults(railroad, laid)
    yield from _location_faults(railroad, laid)


def _was_unread(railroad: Railroad, table: str, name: str) -> bool:
    return bool({(table, name), (table, "*")} & railroad.unread)


def _repeated(rows: list[Row]) -> Iterator[Fault]:
    first: dict[tuple[object, ...], Row] = {}
    for row in rows:
        earlier = first.setdefault((row.table, *row.identity()), row)
        if earlier is not row:
            column = row.identified_by[min(1, len(row.identified_by) - 1)]
            yield Fault.at(row, column, f"repeats the {listed(row.identified_by)} of row {earlier.number}")


def _unknown_names(railroad: Railroad) -> Iterator[Fault]:
    lines = {*Line.objects.values_list("code", flat=True), *(row.code for row in railroad.of(LineRow))}
    people = {*Employee.objects.values_list("id", flat=True), *(row.id for row in railroad.of(EmployeeRow))}
    for placed in railroad.rows:
        if isinstance(placed, TrackRow | LocationRow | QualificationRow) and not (
            placed.line in lines or _was_unread(railroad, "lines", placed.line)
        ):
            yield Fault.at(placed, "line", "is not the code of any line")
    for row in railroad.of(QualificationRow):
        if row.employee not in people and not _was_unread(railroad, "employees", row.employee):
            yield Fault.at(row, "employee", "is not the id of any employee")


def _track_as_it_will_be(railroad: Railroad) -> dict[str, list[Span]]:
    """A track's rows in the file replace its stretches. Other tracks stay."""
    laid: dict[str, list[Span]] = defaultdict(list)
    given = {(row.line, row.track) for row in railroad.of(TrackRow)}
    for line, track, start, end in Stretch.objects.values_list("track__line", "track__name", "start", "end"):
        if (line, track) not in given:
            laid[line].append(Span(track, start, end))
    for row in railroad.of(TrackRow):
        laid[row.line].append(span_of(row))
    return laid


def _track_faults(railroad: Railroad, laid: dict[str, list[Span]]) -> Iterator[Fault]:
    runs = {code: Direction(way) for code, way in Line.objects.values_list("code", "increasing_direction")}
    runs |= {row.code: row.increasing_direction for row in railroad.of(LineRow)}
    for row in railroad.of(TrackRow):
        span, tracks = span_of(row), {span.track for span in laid[row.line]}
        if not span.length:
            yield Fault.at(row, "to_mp", "is the same as from_mp")
        if sum(1 for other in laid[row.line] if other.overlap(span)) > 1:
            yield Fault.at(row, "from_mp", f"starts a stretch that overlaps another of track {row.track}")
        if any(track != row.track and plain(track) == plain(row.track) for track in tracks):
            yield Fault.at(row, "track", "is spelled another way elsewhere on this line")
        if not set(row.adjacent_to) <= tracks - {row.track} and not _was_unread(railroad, "tracks", row.line):
            yield Fault.at(row, "adjacent_to", f"must name other tracks of line {row.line}")
        if (way := runs.get(row.line)) and row.normal_direction not in (None, way, way.opposite):
            yield Fault.at(row, "normal_direction", f"must be {way} or {way.opposite}, as the line runs")


def _location_faults(railroad: Railroad, laid: dict[str, list[Span]]) -> Iterator[Fault]:
    for row in railroad.of(LocationRow):
        if not laid[row.line] or _was_unread(railroad, "tracks", row.line):
            continue
        if not set(row.tracks) <= {span.track for span in laid[row.line]}:
            yield Fault.at(row, "tracks", f"must name tracks of line {row.line}")
            continue
        under = [span for span in laid[row.line] if not row.tracks or span.track in row.tracks]
        for column, milepost in (("milepost", row.milepost), ("end_milepost", row.end_milepost)):
            if milepost is not None and not any(span.start <= feet_at(milepost) <= span.end for span in under):
                yield Fault.at(row, column, f"lies off the track of line {row.line}")
