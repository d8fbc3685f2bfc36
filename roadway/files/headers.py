"""Finds the table in a sheet: which one it is, where its header lies, and the rows below that."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice

from roadway.files.cells import squeezed, tidied
from roadway.files.faults import Fault, Unreadable
from roadway.files.sheets import Sheet
from roadway.files.tables import TABLE_NAMED, TABLES, Row
from roadway.words import listed

HEADER_WITHIN_ROWS = 50
MOST_ROWS = 500_000
_A_ROW = re.compile(r"\n[\w.-]+([,;\t|])(?! ).*\1")
_ALSO_HEADED = {"signalled": "signaled", "endmp": "end_milepost", "mp": "milepost"}


@dataclass(frozen=True)
class Header:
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


def _possible_headers(sheet: Sheet) -> Iterator[Header]:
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
                    yield Header(table, number, cells, [columns.get(word) for word in words], reading)
        except Unreadable:
            continue  # under the wrong separator, quotes need not pair


def find_header(sheet: Sheet) -> Header | None:
    """The row that names the most of a table's columns. The sheet's name decides only where columns are missing."""
    named = [TABLE_NAMED[word] for word in re.findall("[a-z]+", sheet.title.lower()) if word in TABLE_NAMED]
    likely = [
        header
        for header in _possible_headers(sheet)
        if not header.missing or header.table in named or header.known > 2 * len(header.missing)
    ]
    empty = Header(named[0], 1, [], [], list) if named else None
    return max(likely, key=lambda header: (not header.missing, header.table in named, header.known), default=empty)


def header_faults(file: str, header: Header) -> Iterator[Fault]:
    if not header.known:
        yield Fault(file, f"has no header row. It needs the columns {listed(header.missing)}")
        return
    for column in header.missing:
        yield Fault(file, "the header has no such column", header.number, column)
    for column in header.table.columns():
        if header.columns.count(column) > 1:
            yield Fault(file, "the header has this column twice", header.number, column)


def split_cells(sheet: Sheet, header: Header, records: Mapping[int, list[str]]) -> Iterator[Fault]:
    """A separator left unquoted in a cell pushes the rest of its row one column on."""
    width = len(header.cells)
    usual = max(width, min(map(len, records.values()), default=0))
    mileposts = [place for place, column in enumerate(header.columns) if column in header.table.mileposts]
    for number, cells in records.items():
        if spilled := next(filter(None, cells[width:]), None):
            cause = "lies beyond the last column. Give it a heading, or put quotes round a cell that holds a separator"
            yield Fault(sheet.name, cause, number, value=spilled)
        elif swallowed := next((cell for cell in cells if "\n" in cell and _A_ROW.search(cell)), None):
            yield Fault(sheet.name, "runs on into the rows below. Look for a stray quote", number, value=swallowed)
        elif len(cells) > width:
            for place in mileposts:
                # Where every row is too long, only a decimal taken for an end milepost would pass unnoticed.
                is_odd = len(cells) > usual or header.columns[place + 1 : place + 2] == ["end_milepost"]
                if is_odd and cells[place].isdecimal() and cells[place + 1].isdecimal():
                    cause = "may be one milepost with a decimal comma, since the row is too long. Use a point"
                    yield Fault(sheet.name, cause, number, header.columns[place], ",".join(cells[place : place + 2]))


def records_below(header: Header) -> dict[int, list[str]]:
    records, again = {}, [tidied(cell) for cell in header.cells]
    for number, record in islice(enumerate(header.reading(), start=1), header.number, None):
        cells = [tidied(cell) for cell in record]
        is_comment = cells and cells[0].startswith("# ") and not any(cells[1:])
        if any(cells) and cells != again and not is_comment:
            records[number] = cells
        if len(records) > MOST_ROWS:
            raise Unreadable(f"has more than {MOST_ROWS:,} rows")
    return records
