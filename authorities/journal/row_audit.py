"""Sets each row of a line against the last copy of it in the journal."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from django.db import connection
from msgspec import Raw, Struct, json

from authorities.models import Record
from authorities.models.record import record_tables
from roadway.words import listed

Copy = tuple[int, Raw]
"""An entry's number, and the row's JSON as that entry has it. Leaving it unparsed is what makes this quick."""


class _Saved(Struct):
    rows: list[tuple[str, Raw]] = []


class _Row(Struct):
    id: int


_SAVED, _ROW = json.Decoder(_Saved), json.Decoder(_Row)


def _differing(model: type[Record], copies: Iterable[Copy]) -> list[int]:
    """The database does the comparing, which spares reading every row into Python."""
    table = model._meta.db_table
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT copy.id FROM json_populate_recordset(NULL::{table}, %s::json) copy "
            f"WHERE copy IS DISTINCT FROM (SELECT kept FROM {table} kept WHERE kept.id = copy.id)",
            [json.encode([row for _, row in copies]).decode()],
        )
        return [row_id for (row_id,) in cursor.fetchall()]


def _how_it_differs(model: type[Record], copy: Copy) -> str | None:
    number, journaled = copy[0], json.decode(copy[1])
    try:
        row = model._default_manager.filter(id=journaled["id"]).first()
    except ValueError:
        return f"cannot be read, and so disagrees with entry {number}"
    if row is None:
        return f"is in entry {number}, but its row is gone"
    # Read back through the model, so that a column added since the entry was written counts as its default.
    written = model.from_snapshot(journaled)
    columns = [c.name for c in model.columns() if getattr(row, c.attname) != getattr(written, c.attname)]
    return f"disagrees with entry {number} in its {listed(columns)}" if columns else None


class RowAudit:
    def __init__(self, line: str) -> None:
        self._line = line
        self._unsettled: dict[str, dict[int, Copy]] = defaultdict(dict)
        self._agreed: dict[str, set[int]] = defaultdict(set)

    def see(self, number: int, data: str) -> None:
        for table, row in _SAVED.decode(data).rows:
            self._unsettled[table][_ROW.decode(row).id] = (number, row)

    def settle(self) -> None:
        """Lets go of each copy that its row agrees with. The others may yet be overtaken by a later entry."""
        for name, model in record_tables().items():
            if copies := self._unsettled[name]:
                self._unsettled[name] = {row_id: copies.pop(row_id) for row_id in _differing(model, copies.values())}
                self._agreed[name].update(copies)

    def faults(self) -> Iterator[str]:
        """Once every entry has been seen."""
        self.settle()
        for name, model in record_tables().items():
            title, unsettled = model._meta.verbose_name, self._unsettled[name]
            for row_id, copy in sorted(unsettled.items()):
                if how := _how_it_differs(model, copy):
                    yield f"{title} {row_id} {how}"
            kept = set(model._default_manager.filter(line=self._line).values_list("id", flat=True))
            for row_id in sorted(kept - self._agreed[name] - unsettled.keys()):
                yield f"{title} {row_id} is in no entry"
