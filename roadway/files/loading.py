"""Writes sound rows to the database, and says what that changed."""

import uuid
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.contrib.auth.hashers import make_password
from django.db.models import Model

from roadway.files.reading import Railroad
from roadway.files.sense import extent_of, span_of
from roadway.files.tables import EmployeeRow, LineRow, LocationRow, QualificationRow, TrackRow
from roadway.models import Desk, Employee, Line, Location, Qualification, Stretch, Track
from roadway.words import plain


@dataclass(frozen=True)
class Change:
    line: str | None
    """None for a change to the roster, which belongs to no one line."""
    table: str
    name: str
    before: Any
    after: Any


def load(railroad: Railroad) -> list[Change]:
    changes = [*_lines(railroad), *_tracks(railroad), *_locations(railroad)]
    Line.objects.filter(code__in={change.line for change in changes}).update(survey=uuid.uuid4())
    return [*changes, *_employees(railroad), *_qualifications(railroad)]


class _Table:
    """Gathers one table's new and changed rows, to write them together."""

    def __init__(self, model: type[Model], name: str) -> None:
        self.model, self.name = model, name
        self.new: list[Model] = []
        self.changes: list[Change] = []

    def put(
        self, known: Model | None, keys: dict[str, Any], values: dict[str, Any], *, line: str | None, name: str
    ) -> None:
        before = None if known is None else {field: getattr(known, field) for field in values}
        if before == values:
            return
        if known is None:
            self.new.append(self.model(**keys, **values))
        else:
            self.model._default_manager.filter(pk=known.pk).update(**values)
        self.changes.append(Change(line, self.name, name, before, values))

    def write(self) -> list[Change]:
        self.model._default_manager.bulk_create(self.new, batch_size=1000)
        return self.changes


def _lines(railroad: Railroad) -> list[Change]:
    rows, known, table = railroad.of(LineRow), Line.objects.in_bulk(), _Table(Line, "lines")
    Desk.objects.bulk_create([Desk(name=name) for name in {row.desk for row in rows}], ignore_conflicts=True)
    for row in rows:
        values = {**row.model_dump(mode="json", exclude={"code", "desk"}), "desk_id": row.desk}
        table.put(known.get(row.code), {"code": row.code}, values, line=row.code, name=row.code)
    return table.write()


def _tracks(railroad: Railroad) -> Iterator[Change]:
    given: dict[tuple[str, str], list[dict[str, Any]]] = defaultdict(list)
    for row in railroad.of(TrackRow):
        span = span_of(row)
        values = row.model_dump(mode="json", include={"max_mph", "signaled", "adjacent_to", "controlled"})
        way = str(row.normal_direction or "")
        given[row.line, row.track].append({**values, "start": span.start, "end": span.end, "normal_direction": way})
    for (line, name), stretches in given.items():
        stretches.sort(key=lambda stretch: stretch["start"])
        track, _ = Track.objects.get_or_create(line_id=line, name=name)
        before = list(track.stretches.order_by("start").values(*stretches[0]))
        if before != stretches:
            track.stretches.all().delete()
            Stretch.objects.bulk_create(Stretch(track=track, **stretch) for stretch in stretches)
            yield Change(line, "tracks", name, before or None, stretches)


def _locations(railroad: Railroad) -> list[Change]:
    known = {(place.line_id, plain(place.name), place.kind): place for place in Location.objects.all()}
    table = _Table(Location, "locations")
    for row in railroad.of(LocationRow):
        start, end = extent_of(row)
        values = {"name": row.name, "kind": row.kind.value, "start": start, "end": end, "tracks": row.tracks}
        place = known.get((row.line, plain(row.name), row.kind))
        table.put(place, {"line_id": row.line}, values, line=row.line, name=row.name)
    return table.write()


def _employees(railroad: Railroad) -> list[Change]:
    known, table = Employee.objects.in_bulk(), _Table(Employee, "employees")
    for row in railroad.of(EmployeeRow):
        values = {**row.model_dump(exclude={"id"}), "roles": sorted({role.value for role in row.roles})}
        table.put(known.get(row.id), {"id": row.id, "password": make_password(None)}, values, line=None, name=row.id)
    return table.write()


def _qualifications(railroad: Railroad) -> list[Change]:
    known = {(held.employee_id, held.line_id): held for held in Qualification.objects.all()}
    table = _Table(Qualification, "qualifications")
    for row in railroad.of(QualificationRow):
        keys = {"employee_id": row.employee, "line_id": row.line}
        table.put(known.get((row.employee, row.line)), keys, {"expires": row.expires}, line=row.line, name=row.employee)
    return table.write()
