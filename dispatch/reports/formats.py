"""Writes a report to a file, a row at a time. Whatever people typed stays text."""

import csv
import io
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from tempfile import TemporaryDirectory
from typing import IO

from xlsxwriter import Workbook

from authorities.journal import clock
from dispatch.reports.printing.paper import printing
from dispatch.reports.report import Cell, Column, Report
from dispatch.reports.selection import Selection

Rows = Iterable[Sequence[Cell]]
_STARTS_A_FORMULA = tuple("=+-@\uff1d\uff0b\uff0d\uff20")
_LONGEST_CELL = 32_767


def _marked(report: Report, rows: Rows) -> tuple[Sequence[Column], Rows]:
    """Each row of a drill says so, since rows get copied out of spreadsheets."""
    if clock.is_drill():
        return [*report.columns, Column("DRILL", 7)], ([*cells, "DRILL"] for cells in rows)
    return report.columns, rows


def _as_text(cell: Cell) -> Cell:
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(_STARTS_A_FORMULA) else cell


def write_csv(file: IO[bytes], report: Report, selection: Selection, rows: Rows) -> None:
    columns, rows = _marked(report, rows)
    text = io.TextIOWrapper(file, encoding="utf-8", newline="")
    text.write("\ufeff")  # without it, Excel garbles accents
    # All text is quoted, so that a spreadsheet that splits at semicolons cannot start a cell in the middle of one.
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(column.title for column in columns)
    writer.writerows(map(_as_text, cells) for cells in rows)
    text.detach()


def write_xlsx(file: IO[bytes], report: Report, selection: Selection, rows: Rows) -> None:
    columns, rows = _marked(report, rows)
    with TemporaryDirectory() as scratch, Workbook(file, {"constant_memory": True, "tmpdir": scratch}) as book:
        book.use_zip64()
        book.set_properties({"title": report.title, "subject": selection.words})
        sheet = book.add_worksheet(report.title)
        body, heading = (book.add_format({"text_wrap": True, "valign": "top", "bold": bold}) for bold in (False, True))
        sheet.set_header(f"&C{'DRILL: ' * clock.is_drill()}&A")
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        sheet.freeze_panes(1, 0)
        for index, column in enumerate(columns):
            sheet.set_column(index, index, column.width + 2)
            sheet.write_string(0, index, column.title, heading)
        number = 0
        for number, cells in enumerate(rows, start=1):
            for index, cell in enumerate(cells):
                if isinstance(cell, int | float):
                    sheet.write_number(number, index, cell, body)
                elif cell:
                    sheet.write_string(number, index, _fit_for_a_cell(cell), body)
        sheet.autofilter(0, 0, number, len(columns) - 1)


def _fit_for_a_cell(text: str) -> str:
    if len(text) > _LONGEST_CELL:
        return f"{text[: _LONGEST_CELL - 40]}… [cut short: the CSV has it all]"
    # XlsxWriter takes text of this shape for its own markup, and writes it unescaped.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def write_pdf(file: IO[bytes], report: Report, selection: Selection, rows: Rows) -> None:
    with printing(file, f"{report.title}: {selection.words}", selection.line, wide=True) as paper:
        paper.begin(report.title, f"{selection.words}. {report.about}")
        paper.table(report.columns, ((cells, "") for cells in rows), size=7)


@dataclass(frozen=True)
class Format:
    media: str
    write: Callable[[IO[bytes], Report, Selection, Rows], None]
    at_once: int
    """The most rows that are written within a request. More go to a job."""
    most: int | None = None


FORMATS = {
    "csv": Format("text/csv; charset=utf-8", write_csv, 25_000),
    "xlsx": Format("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", write_xlsx, 15_000, 1_000_000),
    # ReportLab keeps a document's pages until it is saved, so this limit is what bounds its memory.
    "pdf": Format("application/pdf", write_pdf, 15_000, 50_000),
}
