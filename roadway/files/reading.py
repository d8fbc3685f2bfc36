"""Reads sheets into rows: which table each is, where its header lies, and what its cells say."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from roadway.fields import faults_in
from roadway.files.cells import has_decimal_commas, squeezed, tidied
from roadway.files.days import DateOrder, order_shown_by
from roadway.files.faults import Fault, Unreadable
from roadway.files.progress import Progress, unwatched
from roadway.files.sheets import Bundle, Sheet, bundle_at
from roadway.files.tables import TABLE_NAMED, TABLES, Row
from roadway.files.workbook import UNCALCULATED
from roadway.words import listed, plain, quoted

R = TypeVar("R", bound=Row)
Cells = Mapping[str, str]

HEADER_WITHIN_ROWS = 50
MOST_ROWS = 500_000
_SPREADSHEET_ERROR = re.compile(r"#(N/A|NAME\?|(REF|VALUE|NUM|NULL|DIV/0|SPILL)!|#+)")
_ALSO_HEADED = {"signalled": "signaled", "endmp": "end_milepost", "mp": "milepost"}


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


@dataclass(frozen=True)
class _Header:
    table: type[Row]
    number: int
    cells: list[str]
    columns: list[str | None]
    """None for a column that is not the table's."""
    reading: Callable[[], Iterable[list[str]]]

    @property
    def missing(self) -> list[str]:
        return [column for column, required in self.table.columns().items() if required and column not in self.columns]

    @property
    def known(self) -> int:
        return len(set(filter(None, self.columns)))


def _possible_headers(sheet: Sheet) -> Iterator[_Header]:
    spellings = {
        table: {squeezed(column): column for column in table.columns()}
        | {other: column for other, column in _ALSO_HEADED.items() if column in table.columns()}
        for table in TABLES
    }
    for reading in sheet.readings:
        try:
            for number, cells in enumerate(islice(reading(), HEADER_WITHIN_ROWS), start=1):
                words = [squeezed(cell) for cell in cells[:200]]
                for table, columns in spellings.items():
                    yield _Header(table, number, cells, [columns.get(word) for word in words], reading)
        except Unreadable:
            continue  # under the wrong separator, quotes need not pair


def _find_header(sheet: Sheet) -> _Header | None:
    """The row that names the most of a table's columns. The sheet's name decides only where columns are missing."""
    named = [TABLE_NAMED[word] for word in re.findall("[a-z]+", sheet.title.lower()) if word in TABLE_NAMED]
    likely = [
        header
        for header in _possible_headers(sheet)
        if not header.missing or header.table in named or header.known > 2 * len(header.missing)
    ]
    empty = _Header(named[0], 1, [], [], list) if named else None
    return max(likely, key=lambda header: (not header.missing, header.table in named, header.known), default=empty)


def _header_faults(file: str, header: _Header) -> Iterator[Fault]:
    if not header.known:
        yield Fault(file, f"has no header row. It needs the columns {listed(header.missing)}")
        return
    for column in header.missing:
        yield Fault(file, "the header has no such column", header.number, column)
    for column in header.table.columns():
        if header.columns.count(column) > 1:
            yield Fault(file, "the header has this column twice", header.number, column)


def _split_cells(sheet: Sheet, header: _Header, records: Mapping[int, list[str]]) -> Iterator[Fault]:
    """A separator left unquoted in a cell pushes the rest of its row one column on."""
    width = len(header.cells)
    usual = max(width, min(map(len, records.values()), default=0))
    mileposts = [place for place, column in enumerate(header.columns) if column in header.table.mileposts]
    for number, cells in records.items():
        if spilled := next(filter(None, cells[width:]), None):
            cause = "lies beyond the last column. Give it a heading, or put quotes round a cell that holds a separator"
            yield Fault(sheet.name, cause, number, value=spilled)
        elif len(cells) > usual:
            for place in mileposts:
                if cells[place].isdecimal() and cells[place + 1].isdecimal():
                    cause = "may be one milepost with a decimal comma, since the row is too long. Use a point"
                    yield Fault(sheet.name, cause, number, header.columns[place], ",".join(cells[place : place + 2]))


def _records_below(header: _Header) -> dict[int, list[str]]:
    records, again = {}, [tidied(cell) for cell in header.cells]
    for number, record in islice(enumerate(header.reading(), start=1), header.number, None):
        cells = [tidied(cell) for cell in record]
        is_comment = cells and cells[0].startswith("# ") and not any(cells[1:])
        if any(cells) and cells != again and not is_comment:
            records[number] = cells
        if len(records) > MOST_ROWS:
            raise Unreadable(f"has more than {MOST_ROWS:,} rows")
    return records


def _read_sheet(sheet: Sheet, header: _Header, railroad: Railroad, dates: DateOrder | None, progress: Progress) -> None:
    try:
        faults = list(_header_faults(sheet.name, header))
        records = {} if faults else _records_below(header)
    except Unreadable as cause:
        faults = [Fault(sheet.name, str(cause))]
    if faults:
        railroad.faults += faults
        railroad.unread.add((header.table.table, "*"))
        return
    if sheet.is_text:
        railroad.faults += _split_cells(sheet, header, records)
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
    headers = [(sheet, _find_header(sheet)) for sheet in bundle.sheets]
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
