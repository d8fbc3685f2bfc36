"""Sets the given rows beside those that are loaded, to find what the railroad would become. Nothing is written."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast

from django.db.models import Q

from roadway.files.progress import Progress, unwatched
from roadway.files.reading import Railroad
from roadway.files.stored import as_model, stored
from roadway.files.tables import (
    KEPT_IF_EMPTY,
    TABLES,
    EmployeeRow,
    EquationRow,
    LineRow,
    LocationRow,
    QualificationRow,
    Row,
    TrackRow,
)
from roadway.survey import lay_out
from roadway.territory import Territory
from roadway.words import plain

R = TypeVar("R", bound=Row)
OF_A_LINE = (TrackRow, EquationRow, LocationRow)


@dataclass(frozen=True)
class Change:
    row: Row
    """As it will be. For a stretch that its track no longer has, as it was."""
    before: dict[str, str] | None
    after: dict[str, str] | None

    @property
    def table(self) -> str:
        return self.row.table

    @property
    def verb(self) -> str:
        if self.before is None or self.after is None:
            return "added" if self.after else "replaced"
        return "retired" if self.row.retired and self.before["retired"] == "no" else "changed"

    @property
    def differences(self) -> list[tuple[str, str, str]]:
        before, after = self.before or {}, self.after or {}
        columns = [(column, before.get(column, ""), after.get(column, "")) for column in self.row.columns()]
        return [(column, old, new) for column, old, new in columns if old != new]

    def as_facts(self) -> dict[str, Any]:
        return {"table": self.table, "before": self.before, "after": self.after}


def count_changes(changes: Iterable[Change]) -> list[str]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for change in changes:
        counts[change.table][change.verb] += 1
    return [f"{table}: {', '.join(f'{n:,} {verb}' for verb, n in verbs.items())}" for table, verbs in counts.items()]


@dataclass
class Plan:
    given: Railroad
    changes: list[Change] = field(default_factory=list)
    track_order: dict[tuple[str, str], int] = field(default_factory=dict)
    _loaded: dict[type[Row], list[Any]] = field(default_factory=dict)
    """The part of the railroad that the given rows bear on, as it is."""
    _becomes: dict[tuple[type[Row], str | None], list[Row]] = field(default_factory=lambda: defaultdict(list))

    def rows(self, table: type[R], line: str | None = None) -> list[R]:
        """As they would be, retired or not. Tracks, equations and locations are asked for by line."""
        return cast(list[R], self._becomes.get((table, line), []))

    def in_use(self, table: type[R], line: str | None = None) -> list[R]:
        return [row for row in self.rows(table, line) if not row.retired]

    def changed_lines(self) -> list[LineRow]:
        """The lines whose territory changes."""
        codes = {change.row.on_line for change in self.changes if not isinstance(change.row, QualificationRow)}
        return [line for line in self.rows(LineRow) if line.code in codes]

    def territory(self, line: LineRow) -> Territory:
        stretches = sorted(self.rows(TrackRow, line.code), key=lambda row: self.track_order[row.line, row.track])
        locations, equations = self.rows(LocationRow, line.code), self.rows(EquationRow, line.code)
        return lay_out(as_model(line), map(as_model, stretches), map(as_model, locations), map(as_model, equations))

    def fingerprint(self) -> str:
        """Tells whether what is applied is what was previewed."""
        return hashlib.sha256(repr([change.as_facts() for change in self.changes]).encode()).hexdigest()

    def load(self, table: type[R], where: Q | None = None) -> list[R]:
        self._loaded[table] = list(stored(table, where))
        return self._loaded[table]

    def merge(self, table: type[Row], progress: Progress) -> None:
        known, given = {row.identity: row for row in self._loaded.get(table, [])}, self.given.of(table)
        for row in progress(given, f"Comparing {table.table}"):
            if old := known.pop(row.identity, None):
                row.pk = old.pk
                for column in KEPT_IF_EMPTY:
                    if column in row.columns() and column not in row.model_fields_set:
                        setattr(row, column, getattr(old, column))
            before, after = old.cells() if old else None, row.cells()
            if before != after:
                self.changes.append(Change(row, before, after))
        if table is TrackRow:  # a track's rows are all of its stretches
            relaid = {row.identity[:2] for row in given}
            gone = [known.pop(identity) for identity in list(known) if identity[:2] in relaid]
            self.changes += [Change(row, row.cells(), None) for row in gone]
        for row in [*known.values(), *given]:
            self._becomes[table, row.on_line if table in OF_A_LINE else None].append(row)


class _Spellings:
    """`main` in one row and `MAIN` in another are one name. The first spelling is kept."""

    def __init__(self) -> None:
        self._first: dict[tuple[str, str], str] = {}

    def of(self, name: str, line: str = "") -> str:
        return self._first.setdefault((line, plain(name)), name)


def _plan_lines(plan: Plan) -> None:
    codes, desks = _Spellings(), _Spellings()
    for line in [*plan.load(LineRow), *plan.given.of(LineRow)]:
        line.code, line.desk = codes.of(line.code), desks.of(line.desk)
    for row in plan.given.rows:
        if isinstance(row, TrackRow | EquationRow | LocationRow | QualificationRow):
            row.line = codes.of(row.line)


def _plan_territory(plan: Plan) -> None:
    given, tracks = plan.given, _Spellings()
    lines = {row.on_line for row in given.rows if isinstance(row, (LineRow, *OF_A_LINE))}
    plan.load(EquationRow, Q(line__in=lines))
    plan.load(LocationRow, Q(line__in=lines))
    for stretch in [*plan.load(TrackRow, Q(track__line__in=lines)), *given.of(TrackRow)]:
        stretch.track = tracks.of(stretch.track, stretch.line)
        plan.track_order.setdefault((stretch.line, stretch.track), len(plan.track_order))
    for stretch in given.of(TrackRow):
        stretch.adjacent_to = sorted({tracks.of(name, stretch.line) for name in stretch.adjacent_to})
    for place in given.of(LocationRow):
        if place.tracks:
            place.tracks = sorted({tracks.of(name, place.line) for name in place.tracks})


def _plan_roster(plan: Plan) -> None:
    people, qualifications, ids = plan.given.of(EmployeeRow), plan.given.of(QualificationRow), _Spellings()
    if people or qualifications:
        plan.load(QualificationRow, Q(line__in={row.line for row in qualifications}))
        for person in [*plan.load(EmployeeRow), *people]:
            person.id = ids.of(person.id)
        for qualification in qualifications:
            qualification.employee = ids.of(qualification.employee)


def plan_for(given: Railroad, progress: Progress = unwatched) -> Plan:
    plan = Plan(given)
    _plan_lines(plan)
    _plan_territory(plan)
    _plan_roster(plan)
    for table in TABLES:
        plan.merge(table, progress)
    return plan
