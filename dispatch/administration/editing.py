"""Turns rows edited in the browser into an import, so that they pass the same checks as a file."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import reduce
from operator import or_

from django.db import transaction
from django.db.models import Q

from authorities import journal
from authorities.actions.railroad import import_railroad
from authorities.models.journal import WHOLE_RAILROAD
from authorities.vocabulary.actor import Actor
from dispatch.desk.place import fingerprint
from roadway.files.faults import BadFiles, Fault
from roadway.files.plan import Plan, plan_for
from roadway.files.reading import Railroad
from roadway.files.stored import stored
from roadway.files.tables import EmployeeRow, LineRow, Row, TrackRow

THIS_PAGE = "This page"


@dataclass
class EditedRow:
    number: int
    cells: dict[str, str] = field(default_factory=dict)
    key: str = ""
    """Of the loaded row that it shows. Empty for a new row."""
    was: str = ""
    """The fingerprint of that row when the page was drawn."""

    @classmethod
    def showing(cls, number: int, row: Row) -> "EditedRow":
        return cls(number, row.cells(), str(row.pk), fingerprint(row.cells()))

    @property
    def is_changed(self) -> bool:
        return fingerprint(self.cells) != self.was if self.key else any(self.cells.values())


def fixed_columns(table: type[Row]) -> tuple[str, ...]:
    """Other tables and past records refer to these, so a loaded row keeps them."""
    if table is TrackRow:
        return ("line", "track")
    return table.identified_by if table in (LineRow, EmployeeRow) else ()


def _loaded(table: type[Row], keys: Sequence[str]) -> dict[str, Row]:
    is_key = str.isprintable if table in (LineRow, EmployeeRow) else lambda key: key.isdecimal() and len(key) < 18
    return {str(row.pk): row for row in stored(table, Q(pk__in=list(filter(is_key, keys))))}


def _with_what_follows(railroad: Railroad, replaced: dict[int, Row]) -> None:
    if stretches := railroad.of(TrackRow):  # a track's rows must be all of its stretches
        tracks, edited = {row.identity[:2] for row in stretches}, {row.pk for row in replaced.values()}
        on_lines = reduce(or_, (Q(track__line__code__iexact=row.line) for row in stretches))
        railroad.rows[:0] = [
            row for row in stored(TrackRow, on_lines) if row.identity[:2] in tracks and row.pk not in edited
        ]
        return
    given = {row.identity for row in railroad.rows}
    for row in list(railroad.rows):
        if (old := replaced.get(row.number or 0)) and old.identity not in given:  # renamed
            railroad.rows.append(old.model_copy(update={"retired": True}))


def _unasked_overwrites(plan: Plan, edited: Sequence[EditedRow]) -> list[Fault]:
    keys = {row.key for row in edited}
    return [
        change.row.fault(change.row.identified_by[-1], "is loaded already. Find its row, and edit that")
        for change in plan.changes
        if change.before and change.before["retired"] == "no" and str(change.row.pk) not in keys
    ]


@transaction.atomic
def _save(actor: Actor, table: type[Row], edited: Sequence[EditedRow]) -> Plan | BadFiles:
    journal.lock([WHOLE_RAILROAD])  # so that nothing comes between looking at the loaded rows and changing them
    loaded, railroad = _loaded(table, [row.key for row in edited if row.key]), Railroad()
    for row in edited:
        if row.key and (row.key not in loaded or fingerprint(loaded[row.key].cells()) != row.was):
            raise BadFiles(
                [Fault(THIS_PAGE, "was changed by somebody else meanwhile. Load the page again", row.number)]
            )
        row.cells |= {column: loaded[row.key].cells()[column] for column in fixed_columns(table) if row.key}
    railroad.add(table, THIS_PAGE, {row.number: {k: cell for k, cell in row.cells.items() if cell} for row in edited})
    _with_what_follows(railroad, {row.number: loaded[row.key] for row in edited if row.key})
    if faults := _unasked_overwrites(plan_for(railroad), edited):
        raise BadFiles(faults)
    try:
        return import_railroad(actor=actor, railroad=railroad, action="edit")
    except BadFiles as bad:
        return bad  # raised outside, so that its journal entry commits


def save_rows(*, actor: Actor, table: type[Row], rows: Sequence[EditedRow]) -> Plan:
    outcome = _save(actor, table, [row for row in rows if row.is_changed])
    if isinstance(outcome, BadFiles):
        raise outcome
    return outcome
