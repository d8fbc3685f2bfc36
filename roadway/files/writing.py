"""Writes railroad files: as CSV tables, in a zip, or as one workbook."""

import csv
import io
import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from roadway.files.cells import defused
from roadway.files.tables import Row

Tables = Mapping[type[Row], Iterable[Row]]


def _lines_of(table: type[Row], rows: Iterable[Row]) -> list[list[str]]:
    return [list(table.columns()), *([defused(cell) for cell in row.cells().values()] for row in rows)]


def as_files(tables: Tables) -> dict[str, bytes]:
    files = {}
    for table, rows in tables.items():
        csv.writer(text := io.StringIO()).writerows(_lines_of(table, rows))
        files[f"{table.table}.csv"] = text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles accents
    return files


def write_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)


def as_zip(files: Mapping[str, bytes]) -> bytes:
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return saved.getvalue()


def as_workbook(tables: Tables) -> bytes:
    """Every column is formatted as text, so that an id keeps its leading zeros."""
    book, bold = openpyxl.Workbook(write_only=True), Font(bold=True)
    for table, rows in tables.items():
        sheet = book.create_sheet(table.table)
        sheet.freeze_panes = "A2"
        for place in range(len(table.columns())):
            column = sheet.column_dimensions[get_column_letter(place + 1)]
            column.width, column.number_format = 22, "@"
        for number, texts in enumerate(_lines_of(table, rows)):
            cells = [WriteOnlyCell(sheet, text) for text in texts]
            for cell in cells:
                cell.number_format = "@"
                if number == 0:
                    cell.font = bold
            sheet.append(cells)
    book.save(saved := io.BytesIO())
    return saved.getvalue()
