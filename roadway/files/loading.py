"""Writes a sound plan to the database."""

import uuid
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db import connection
from django.db.models import Model
from pydantic_core import to_json

from roadway.files.plan import Plan
from roadway.files.progress import Progress, unwatched
from roadway.files.stored import MODELS, as_fields
from roadway.files.tables import TABLES, EmployeeRow, LineRow, Row, TrackRow
from roadway.models import Desk, Line, Stretch, Track

BATCH = 5000


def load(plan: Plan, progress: Progress = unwatched) -> None:
    desks = {row.desk for row in plan.given.of(LineRow)}
    Desk.objects.bulk_create([Desk(name=name) for name in desks], ignore_conflicts=True)
    Stretch.objects.filter(id__in=[change.row.pk for change in plan.changes if change.after is None]).delete()
    for table in TABLES:
        rows = [change.row for change in plan.changes if change.after and type(change.row) is table]
        tracks = _tracks_under(rows) if table is TrackRow else {}
        new = progress([row for row in rows if row.pk is None], f"Adding {table.table}")
        _write(MODELS[table], (_fields(row, tracks) | _only_when_new(table) for row in new), _INSERT)
        known = progress([row for row in rows if row.pk is not None], f"Updating {table.table}")
        key = MODELS[table]._meta.pk.attname
        _write(MODELS[table], (_fields(row, tracks) | {key: row.pk} for row in known), _UPDATE)
    Line.objects.filter(code__in=[line.code for line in plan.changed_lines()]).update(survey=uuid.uuid4())


def _tracks_under(rows: Sequence[Row]) -> dict[tuple[str, str], int]:
    names = dict.fromkeys((row.line, row.track) for row in rows if isinstance(row, TrackRow))
    on_lines = Track.objects.filter(line__in={line for line, _ in names})
    known = set(on_lines.values_list("line", "name"))
    Track.objects.bulk_create(Track(line_id=line, name=name) for line, name in names if (line, name) not in known)
    return {(line, name): key for line, name, key in on_lines.values_list("line", "name", "id")}


def _fields(row: Row, tracks: dict[tuple[str, str], int]) -> dict[str, Any]:
    return as_fields(row) | ({"track_id": tracks[row.line, row.track]} if type(row) is TrackRow else {})


def _only_when_new(table: type[Row]) -> dict[str, Any]:
    if table is LineRow:
        return {"survey": uuid.uuid4()}
    return {"password": UNUSABLE_PASSWORD_PREFIX} if table is EmployeeRow else {}


# A batch goes as one JSON value, because the ORM's bulk_create spends several times as long on building its SQL.
_GIVEN = "json_populate_recordset(NULL::{table}, %s) AS given"
_INSERT = f"INSERT INTO {{table}} ({{columns}}) SELECT {{values}} FROM {_GIVEN}"
_UPDATE = f"UPDATE {{table}} SET ({{columns}}) = ({{values}}) FROM {_GIVEN} WHERE {{table}}.{{key}} = given.{{key}}"


def _batches(rows: Iterable[dict[str, Any]]) -> Iterator[list[dict[str, Any]]]:
    remaining = iter(rows)
    while batch := list(islice(remaining, BATCH)):
        yield batch


def _write(model: type[Model], rows: Iterable[dict[str, Any]], statement: str) -> None:
    for batch in _batches(rows):
        columns = [connection.ops.quote_name(column) for column in batch[0]]
        names = {"columns": ", ".join(columns), "values": ", ".join(f"given.{column}" for column in columns)}
        with connection.cursor() as cursor:
            sql = statement.format(table=model._meta.db_table, key=model._meta.pk.column, **names)
            cursor.execute(sql, [to_json(batch).decode()])
