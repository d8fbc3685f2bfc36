"""The sheets of an XLSX workbook, as the text that their cells show."""

import io
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from itertools import repeat
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from roadway.files.faults import Unreadable

WIDEST_SHEET = 100
LONGEST_SHEET = 2**20
UNCALCULATED = "#FORMULA!"
"""Stands for a formula that was saved without its result."""

_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})"')
_NO_RESULT = re.compile(rb"</f>\s*(<v ?/>|<v></v>)?\s*</c>")


def _shown(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime):
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool) and value % 1 == 0:
        # An id such as 00412 is often the number 412, in a format that pads it.
        digits = len(cell.number_format) if set(cell.number_format) == {"0"} else 0
        return str(int(value)).zfill(digits)
    return "" if value is None else str(value)


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs write the wrong ones
    for number, row in enumerate(sheet.iter_rows(), start=1):
        if number > LONGEST_SHEET:
            raise Unreadable(f"has more than {LONGEST_SHEET:,} rows")
        yield row[:WIDEST_SHEET]


def _merged_downward(source: bytes) -> dict[int, list[tuple[int, int]]]:
    """By first row: the column and last row of each cell that spans rows."""
    merged = defaultdict(list)
    for reference in _MERGED.findall(source):
        column, top, _, bottom = (edge or 0 for edge in range_boundaries(reference.decode()))
        if bottom > top and column <= WIDEST_SHEET:
            merged[top].append((column - 1, bottom))
    return merged


def _records(saved: bytes, sheet: Any) -> Iterator[list[str]]:
    with sheet._get_source() as file:  # a streamed sheet tells of its merged cells in no other way
        source = file.read()
    merged = _merged_downward(source)
    carried: dict[int, tuple[int, str]] = {}
    as_typed = _rows(_open(saved, results=False)[sheet.title]) if _NO_RESULT.search(source) else repeat(())
    for number, (row, typed) in enumerate(zip(_rows(sheet), as_typed, strict=False), start=1):
        cells = [_shown(cell) for cell in row]
        for column, cell in enumerate(typed):
            if cell.data_type == "f" and row[column].value is None and row[column].data_type == "n":
                cells[column] = UNCALCULATED
        carried |= {column: (last, cells[column]) for column, last in merged.get(number, ()) if column < len(cells)}
        for column, (last, text) in carried.items():
            if number <= last and any(cells):
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
        yield cells


def _open(saved: bytes, *, results: bool) -> Any:
    return openpyxl.load_workbook(io.BytesIO(saved), read_only=True, data_only=results, keep_links=False)


def sheets_of(saved: bytes) -> list[tuple[str, list[list[str]]]]:
    """Hidden sheets are left out: nobody has looked at them."""
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            sheets = [sheet for sheet in _open(saved, results=True).worksheets if sheet.sheet_state == "visible"]
            return [(sheet.title, list(_records(saved, sheet))) for sheet in sheets]
    except Unreadable:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged file makes its parsers raise
        raise Unreadable("is a damaged workbook. Open it and save it again") from error
