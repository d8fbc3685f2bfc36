"""The database's side of each table: rows out of it, and rows into it."""

from collections.abc import Iterator
from typing import Any, TypeVar, cast

from django.db.models import Model, Q, QuerySet

from roadway.files.tables import EmployeeRow, EquationRow, LineRow, LocationRow, QualificationRow, Row, TrackRow
from roadway.mileposts import feet_in, miles_in
from roadway.models import Employee, Line, Location, MilepostEquation, Qualification, Stretch, Track

R = TypeVar("R", bound=Row)

MODELS: dict[type[Row], type[Model]] = {
    LineRow: Line,
    TrackRow: Stretch,
    EquationRow: MilepostEquation,
    LocationRow: Location,
    EmployeeRow: Employee,
    QualificationRow: Qualification,
}
_ORDER: dict[type[Row], tuple[str, ...]] = {
    LineRow: ("code",),
    TrackRow: ("track__line", "track_id", "from_mp"),  # tracks stay in the order in which the diagram draws them
    EquationRow: ("line", "back_mp"),
    LocationRow: ("line", "milepost", "name", "kind"),
    EmployeeRow: ("id",),
    QualificationRow: ("employee", "line"),
}
_KEYS = ("line", "desk", "employee")


def lookup(table: type[Row], column: str) -> str:
    """What a query calls a column."""
    if table is TrackRow and column in ("line", "track"):
        return "track__line__code" if column == "line" else "track__name"
    return {"line": "line__code", "employee": "employee__id", "desk": "desk__name"}.get(column, column)


def query(table: type[Row], where: Q | None = None) -> QuerySet[Any, Any]:
    found = MODELS[table]._default_manager.filter(where or Q()).order_by(*_ORDER[table])
    return found.values_list("pk", *(lookup(table, column) for column in table.columns()))


def row_from(table: type[R], found: tuple[Any, ...]) -> R:
    values = dict(zip(("pk", *table.columns()), found, strict=True))
    values |= {column: miles_in(feet_in(values[column])) for column in table.mileposts}
    if table is LocationRow and values["end_milepost"] == values["milepost"]:
        values["end_milepost"] = None
    if table is TrackRow:
        values["normal_direction"] = values["normal_direction"] or None
    return cast(R, table.model_construct(**values))


def stored(table: type[R], where: Q | None = None) -> Iterator[R]:
    return (row_from(table, found) for found in query(table, where))


def as_fields(row: Row) -> dict[str, Any]:
    """The row's values, by the names of its model's fields. A stretch's track is left to the caller."""
    values = {f"{column}_id" if column in _KEYS else column: getattr(row, column) for column in row.columns()}
    if type(row) is TrackRow:
        del values["line_id"], values["track"]
        values["normal_direction"] = row.normal_direction or ""
    elif type(row) is LocationRow and row.end_milepost is None:
        values["end_milepost"] = row.milepost
    return values


def as_model(row: Row) -> Any:
    """Unsaved."""
    track = {"track": Track(name=row.track)} if isinstance(row, TrackRow) else {}
    return MODELS[type(row)](**as_fields(row), **track)
