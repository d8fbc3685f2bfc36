"""Faults of sense: rows that each read well, but that no railroad could have together.

They are looked for in the railroad as it would be, so a file is also checked against what is already loaded.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import pairwise

from roadway.files.cells import milepost_letters
from roadway.files.faults import Fault
from roadway.files.plan import Plan
from roadway.files.tables import EmployeeRow, EquationRow, LineRow, LocationRow, QualificationRow, Row, TrackRow
from roadway.mileposts import Equation
from roadway.territory import Direction
from roadway.words import listed, quoted


def faults_of_sense(plan: Plan, rulebooks: Collection[str]) -> Iterator[Fault]:
    yield from _repeated(plan.given.rows)
    yield from _unknown_lines(plan)
    yield from _unknown_people(plan)
    for line in plan.rows(LineRow):
        if line.file and line.rulebook not in rulebooks:
            yield line.fault("rulebook", f"must be {listed(sorted(rulebooks), 'or')}")
        tracks: dict[str, list[TrackRow]] = defaultdict(list)
        for stretch in sorted(plan.in_use(TrackRow, line.code), key=lambda row: row.from_mp):
            tracks[stretch.track].append(stretch)
        yield from _equation_faults(plan, line)
        yield from _milepost_faults(plan, line)
        yield from _track_faults(plan, line, tracks)
        if tracks and not plan.given.was_unread(TrackRow, line.code):
            yield from _adjacency_faults(line, tracks)
            yield from _location_faults(plan, line, tracks)


def _where(row: Row, beside: Row) -> str:
    if not row.file:
        return f"{row.label}, which is already loaded"
    return f"row {row.number}" if row.file == beside.file else f"{row.file}, row {row.number}"


def _repeated(rows: list[Row]) -> Iterator[Fault]:
    first: dict[tuple[object, ...], Row] = {}
    for row in rows:
        earlier = first.setdefault((row.table, row.identity), row)
        if earlier is not row:
            column = row.identified_by[min(1, len(row.identified_by) - 1)]
            yield row.fault(column, f"repeats the {listed(row.identified_by)} of {_where(earlier, row)}")


def _zeros_hint(name: str, known: dict[str, str]) -> str:
    padded = known.get(name.lstrip("0"))
    return f". If it is {quoted(padded)}, format the column as text, so that it keeps its zeros" if padded else ""


def _lost_zeros(rows: Collection[LineRow] | Collection[EmployeeRow]) -> Iterator[Fault]:
    """A spreadsheet turns 007 into 7, which would otherwise be added as somebody else."""
    left_out = {row.label.lstrip("0"): row.label for row in rows if not row.file}
    for row in rows:
        if row.pk is None and (hint := _zeros_hint(row.label, left_out)):
            yield row.fault(row.identified_by[0], f"is new, but looks like one that is loaded{hint}. If not, list both")


def _unknown_lines(plan: Plan) -> Iterator[Fault]:
    yield from _lost_zeros(plan.rows(LineRow))
    codes = {line.code for line in plan.rows(LineRow)}
    unpadded = {code.lstrip("0"): code for code in codes}
    for row in plan.given.rows:
        if (code := row.on_line) and code not in codes and not plan.given.was_unread(LineRow, code):
            yield row.fault("line", f"is not the code of any line{_zeros_hint(code, unpadded)}")


def _unknown_people(plan: Plan) -> Iterator[Fault]:
    yield from _lost_zeros(plan.rows(EmployeeRow))
    ids = {person.id for person in plan.rows(EmployeeRow)}
    unpadded = {name.lstrip("0"): name for name in ids}
    for row in plan.given.of(QualificationRow):
        if row.employee not in ids and not plan.given.was_unread(EmployeeRow, row.employee):
            yield row.fault("employee", f"is not the id of any employee{_zeros_hint(row.employee, unpadded)}")


def _equation_faults(plan: Plan, line: LineRow) -> Iterator[Fault]:
    for row in plan.rows(EquationRow, line.code):
        if row.ahead_mp <= row.back_mp:
            cause = "must be higher than back_mp. Where numbers are used twice, start another line"
            yield row.fault("ahead_mp", cause)
    for earlier, row in pairwise(sorted(plan.in_use(EquationRow, line.code), key=lambda row: row.back_mp)):
        if earlier.back_mp < row.back_mp <= earlier.ahead_mp:
            yield row.fault("back_mp", f"lies within the equation of {_where(earlier, row)}")


def _milepost_faults(plan: Plan, line: LineRow) -> Iterator[Fault]:
    gaps = [Equation(row.back_mp, row.ahead_mp) for row in plan.in_use(EquationRow, line.code)]
    stretches, prefix = plan.in_use(TrackRow, line.code), line.milepost_prefix.upper()
    for row in [*plan.in_use(EquationRow, line.code), *stretches, *plan.in_use(LocationRow, line.code)]:
        for column in row.mileposts:
            if (milepost := getattr(row, column)) is None:
                continue
            if letters := row.typed and milepost_letters(row.typed.get(column, "")):
                prefix = prefix or letters
                if letters != prefix:
                    yield row.fault(column, f"is not a milepost of line {line.code}, whose prefix is {prefix}")
            for gap in gaps:
                if gap.back < milepost < gap.ahead and not isinstance(row, EquationRow):
                    yield row.fault(column, f"is not a milepost of line {line.code}: {gap}")
    for stretch in stretches:
        if Equation(stretch.from_mp, stretch.to_mp) in gaps:
            yield stretch.fault("to_mp", "is the same point as from_mp, by a milepost equation")


def _track_faults(plan: Plan, line: LineRow, tracks: dict[str, list[TrackRow]]) -> Iterator[Fault]:
    way = Direction(line.increasing_direction)
    for row in plan.rows(TrackRow, line.code):
        if row.from_mp == row.to_mp:
            yield row.fault("to_mp", "is the same as from_mp")
        if row.normal_direction not in (None, way, way.opposite) and not row.retired:
            yield row.fault("normal_direction", f"must be {way} or {way.opposite}, as the line runs")
    for track, (furthest, *others) in tracks.items():
        for row in others:
            if row.from_mp < furthest.to_mp:
                cause = f"starts a stretch that overlaps another of track {track}, in {_where(furthest, row)}"
                yield row.fault("from_mp", cause)
            furthest = max(furthest, row, key=lambda stretch: stretch.to_mp)


def _adjacency_faults(line: LineRow, tracks: dict[str, list[TrackRow]]) -> Iterator[Fault]:
    for row in (row for stretches in tracks.values() for row in stretches):
        for name in row.adjacent_to:
            beside = [
                other for other in tracks.get(name, []) if other.from_mp < row.to_mp and row.from_mp < other.to_mp
            ]
            if name == row.track or name not in tracks:
                yield row.fault("adjacent_to", f"must name other tracks of line {line.code}")
            elif not beside:
                yield row.fault("adjacent_to", f"names track {name}, which runs nowhere beside this stretch")
            elif silent := next((other for other in beside if row.track not in other.adjacent_to), None):
                cause = f"is one-sided: track {name} does not name track {row.track} in {_where(silent, row)}"
                yield row.fault("adjacent_to", cause)


def _location_faults(plan: Plan, line: LineRow, tracks: dict[str, list[TrackRow]]) -> Iterator[Fault]:
    every_track = {f"the track of line {line.code}": [row for stretches in tracks.values() for row in stretches]}
    for row in plan.in_use(LocationRow, line.code):
        if not tracks.keys() >= set(row.tracks):
            yield row.fault("tracks", f"must name tracks of line {line.code}")
            continue
        for where, stretches in ({f"track {name}": tracks[name] for name in row.tracks} or every_track).items():
            for column in row.mileposts:
                milepost = getattr(row, column)
                if milepost is not None and not any(under.from_mp <= milepost <= under.to_mp for under in stretches):
                    yield row.fault(column, f"lies off {where}")
