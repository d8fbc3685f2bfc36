"""Reads sheets into rows."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from roadway.fields import faults_in
from roadway.files.cells import has_decimal_commas
from roadway.files.days import DateOrder, order_shown_by
from roadway.files.faults import Fault, Unreadable
from roadway.files.headers import Header, find_header, header_faults, records_below, split_cells
from roadway.files.progress import Progress, unwatched
from roadway.files.sheets import Bundle, Sheet, bundle_at
from roadway.files.tables import TABLE_NAMED, TABLES, Row
from roadway.files.workbook import UNCALCULATED
from roadway.words import listed, plain, quoted

R = TypeVar("R", bound=Row)
Cells = Mapping[str, str]

_SPREADSHEET_ERROR = re.compile(r"#(N/A|NAME\?|(REF|VALUE|NUM|NULL|DIV/0|SPILL)!|#+)")


@dataclass
class Railroad:
    """The rows that could be read, and the faults of those that could not."""

    rows: list[Row] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was passed over or assumed."""
    unread: set[tuple[str, str]] = field(default_factory=set)
    """Table and first cell of each faulty row, so that rows which refer to it are not blamed too."""

    def of(self, table: type[R]) -> list[R]:
        return [row for row in self.rows if type(row) is table]

    def was_unread(self, table: type[Row], name: str) -> bool:
        return bool(self.unread) and bool({(table.table, plain(name)), (table.table, "*")} & self.unread)

    def add(
        self,
        table: type[Row],
        file: str,
        rows: Mapping[int, Cells],
        *,
        dates: DateOrder | None = None,
        progress: Progress = unwatched,
    ) -> None:
        """A table's cells are read together, since one cell can show how another is meant."""
        spelling = {
            "date_order": dates or order_shown_by(_under(table.dates, rows.values())),
            "decimal_commas": has_decimal_commas(_under(table.mileposts, rows.values())),
        }
        for number, cells in progress(rows.items(), f"Reading {file}"):
            if faults := self._add_row(table, file, number, cells, spelling):
                self.unread.add((table.table, plain(cells.get(table.identified_by[0], ""))))
                self.faults += [Fault(file, cause, number, column, cells.get(column)) for column, cause in faults]

    def _add_row(
        self, table: type[Row], file: str, number: int, cells: Cells, spelling: dict[str, Any]
    ) -> list[tuple[str, str]]:
        faults = {column: cause for column, cell in cells.items() if cell[0] == "#" and (cause := _not_a_value(cell))}
        try:
            row = table.model_validate({**cells, "file": file, "number": number, "typed": cells}, context=spelling)
        except ValidationError as error:
            return list(({str(column): cause for (column, *_), cause in faults_in(error)} | faults).items())
        if not faults:
            self.rows.append(row)
        return list(faults.items())


def _under(columns: Iterable[str], rows: Iterable[Cells]) -> Iterator[str]:
    return (cells[column] for column in columns for cells in rows if column in cells)


def _not_a_value(cell: str) -> str | None:
    if cell == UNCALCULATED:
        return "is a formula that was saved without its result. Open the workbook and save it again"
    return "is a spreadsheet's error, not a value" if _SPREADSHEET_ERROR.fullmatch(cell) else None


def _read_sheet(sheet: Sheet, header: Header, railroad: Railroad, dates: DateOrder | None, progress: Progress) -> None:
    try:
        faults = list(header_faults(sheet.name, header))
        records = {} if faults else records_below(header)
    except Unreadable as cause:
        faults = [Fault(sheet.name, str(cause))]
    if faults:
        railroad.faults += faults
        railroad.unread.add((header.table.table, "*"))
        return
    if sheet.is_text:
        railroad.faults += split_cells(sheet, header, records)
    if extra := [
        quoted(cell) for cell, column in zip(header.cells, header.columns, strict=False) if cell and not column
    ]:
        railroad.notes.append(f"{sheet.name}: passed over the column{'s' * (len(extra) > 1)} {listed(extra)}.")
    railroad.notes += filter(None, [sheet.caution])
    rows = {
        number: {column: cell for column, cell in zip(header.columns, cells, strict=False) if column and cell}
        for number, cells in records.items()
    }
    railroad.add(header.table, sheet.name, {n: row for n, row in rows.items() if row}, dates=dates, progress=progress)


def read_bundle(
    bundle: Bundle, name: str, *, dates: DateOrder | None = None, progress: Progress = unwatched
) -> Railroad:
    railroad = Railroad(faults=list(bundle.faults))
    if bundle.faults:  # any table may have been in the file that could not be opened
        railroad.unread = {(table.table, "*") for table in TABLES}
    headers = [(sheet, find_header(sheet)) for sheet in bundle.sheets]
    for sheet, header in headers:
        if header:
            _read_sheet(sheet, header, railroad, dates, progress)
        else:
            railroad.notes.append(f"{sheet.name}: passed over, since it has the columns of no railroad table.")
    if not (bundle.faults or any(header for _, header in headers)):
        railroad.faults.append(Fault(name, f"no railroad table is here. The tables are {listed(TABLE_NAMED)}"))
    return railroad


def read_railroad(path: Path, *, dates: DateOrder | None = None, progress: Progress = unwatched) -> Railroad:
    return read_bundle(bundle_at(path), str(path), dates=dates, progress=progress)
