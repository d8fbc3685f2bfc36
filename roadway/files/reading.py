"""Reads railroad files into rows, however a spreadsheet saved them."""

import codecs
import csv
import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError

from roadway.fields import faults_in
from roadway.files.faults import Fault
from roadway.files.tables import TABLES, Row, keyword
from roadway.words import listed

R = TypeVar("R", bound=Row)

LARGEST_FILE_MB = 50
HEADER_WITHIN_ROWS = 20


@dataclass
class Railroad:
    """The rows that could be read, and the faults of those that could not."""

    rows: list[Row] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    unread: set[tuple[str, str]] = field(default_factory=set)
    """Table and first cell of each faulty row, so that rows which refer to it are not blamed too."""

    def of(self, table: type[R]) -> list[R]:
        return [row for row in self.rows if isinstance(row, table)]


def read_railroad(path: Path) -> Railroad:
    railroad = Railroad()
    tables = {f"{table.table}.csv": table for table in TABLES}
    try:
        files = [file for file in (sorted(path.iterdir()) if path.is_dir() else [path]) if file.name.lower() in tables]
        if not path.exists():
            railroad.faults.append(Fault(str(path), "there is no such file or folder"))
        elif not files:
            railroad.faults.append(Fault(str(path), f"no railroad file is here. They are named {listed(tables)}"))
        else:
            for file in files:
                _read_table(file, tables[file.name.lower()], railroad)
    except OSError as error:
        railroad.faults.append(Fault(str(error.filename or path), f"cannot be read: {error.strerror}"))
    return railroad


def _decode(saved: bytes) -> str:
    if saved.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return saved.decode("utf-32")
    if saved.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return saved.decode("utf-16")
    if b"\0" in saved[:2]:
        return saved.decode("utf-16-be" if saved[0] == 0 else "utf-16-le")
    try:
        return saved.decode("utf-8-sig")
    except UnicodeDecodeError:
        return saved.decode("cp1252")


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text.rstrip("\x1a"), newline=None), delimiter=delimiter, skipinitialspace=True)
    return enumerate(([cell.strip() for cell in record] for record in reader), start=1)


def _find_header(text: str, table: type[Row]) -> tuple[str, int, list[str]]:
    """The delimiter and row that name the most columns, which passes over a title above the header."""
    candidates = [
        (delimiter, number, [keyword(cell) for cell in cells])
        for delimiter in ",;\t|"
        for _, (number, cells) in zip(range(HEADER_WITHIN_ROWS), _records(text, delimiter), strict=False)
    ]
    return max(candidates, key=lambda found: len(table.columns().keys() & found[2]), default=(",", 1, []))


def _read_table(file: Path, table: type[Row], railroad: Railroad) -> None:
    if file.stat().st_size > LARGEST_FILE_MB * 2**20:
        railroad.faults.append(Fault(file.name, f"is larger than {LARGEST_FILE_MB} MB"))
        return
    try:
        text = _decode(file.read_bytes())
        delimiter, header_row, header = _find_header(text, table)
        if faults := list(_header_faults(file.name, header_row, header, table)):
            railroad.faults += faults
            railroad.unread.add((table.table, "*"))
            return
        for number, cells in _records(text, delimiter):
            if number > header_row and any(cells):
                _read_row(file.name, number, header, cells, table, railroad)
    except (UnicodeError, csv.Error) as error:
        railroad.faults.append(Fault(file.name, f"is not a CSV table in UTF-8, UTF-16 or Windows-1252 ({error})"))


def _header_faults(file: str, number: int, header: list[str], table: type[Row]) -> Iterator[Fault]:
    for column, required in table.columns().items():
        if required and column not in header:
            yield Fault(file, "the header has no such column", number, column)
        if header.count(column) > 1:
            yield Fault(file, "the header has this column twice", number, column)


def _read_row(
    file: str, number: int, header: list[str], cells: list[str], table: type[Row], railroad: Railroad
) -> None:
    if spilled := [cell for cell in cells[len(header) :] if cell]:
        cause = "lies beyond the last column. Put quotes round a cell that holds a comma"
        railroad.faults.append(Fault(file, cause, number, value=spilled[0]))
    columns = table.columns()
    given = {column: cell for column, cell in zip(header, cells, strict=False) if cell and column in columns}
    try:
        railroad.rows.append(table.model_validate({**given, "file": file, "number": number}))
    except ValidationError as error:
        railroad.unread.add((table.table, given.get(table.identified_by[0], "")))
        for (column, *_), cause in faults_in(error):
            railroad.faults.append(Fault(file, cause, number, str(column), given.get(str(column))))
