"""Writes a sound plan to the database."""

import uuid
from collections.abc import Sequence

from roadway.files.plan import Plan
from roadway.files.progress import Progress, unwatched
from roadway.files.stored import MODELS, as_model
from roadway.files.tables import TABLES, LineRow, Row, TrackRow
from roadway.models import Desk, Line, Stretch, Track

BATCH = 2000


def load(plan: Plan, progress: Progress = unwatched) -> None:
    Desk.objects.bulk_create(
        [Desk(name=name) for name in {row.desk for row in plan.given.of(LineRow)}], ignore_conflicts=True
    )
    Stretch.objects.filter(id__in=[change.row.pk for change in plan.changes if change.after is None]).delete()
    for table in TABLES:
        rows = [change.row for change in plan.changes if change.after and type(change.row) is table]
        _write(table, rows, progress)
    Line.objects.filter(code__in=[line.code for line in plan.changed_lines()]).update(survey=uuid.uuid4())


def _tracks_under(rows: Sequence[Row]) -> dict[tuple[str, ...], Track]:
    names = {row.identity[:2]: (row.line, row.track) for row in rows if isinstance(row, TrackRow)}
    lines = {line for line, _ in names.values()}
    known = {(track.line_id, track.name): track for track in Track.objects.filter(line__in=lines)}
    new = {(line, name): Track(line_id=line, name=name) for line, name in names.values() if (line, name) not in known}
    Track.objects.bulk_create(new.values())
    return {identity: known.get(name) or new[name] for identity, name in names.items()}


def _write(table: type[Row], rows: Sequence[Row], progress: Progress) -> None:
    model, tracks = MODELS[table], _tracks_under(rows)
    fields = [field.name for field in model._meta.fields if field.name in table.columns() and not field.primary_key]
    batch = []
    for count, row in enumerate(progress(rows, f"Saving {table.table}"), start=1):
        batch.append(as_model(row, tracks.get(row.identity[:2])))
        if len(batch) == BATCH or count == len(rows):
            model._default_manager.bulk_create(batch, update_conflicts=True, update_fields=fields, unique_fields=["pk"])
            batch = []
