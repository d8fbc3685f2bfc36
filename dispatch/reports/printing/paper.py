"""Ruled pages, written from the top down. Each carries where and when it was printed, and DRILL if it is one."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate
from typing import IO

from reportlab.lib.pagesizes import LETTER, landscape
from reportlab.pdfgen.canvas import Canvas

from authorities.journal import clock
from authorities.line.state import LineState
from dispatch.reports.printing.lettering import FONT, load_font, printable, width_of, wrapped
from dispatch.reports.report import Cell, Column
from dispatch.reports.selection import written_time

MARGIN, FOOT, PAD, LEADING = 36, 44, 3, 1.25
CROSSED, VOID = "X", "VOID"
_RED = (0.75, 0.1, 0.12)


class Paper:
    def __init__(self, file: IO[bytes], title: str, line: LineState, *, wide: bool = False) -> None:
        load_font()
        size = landscape(LETTER) if wide else LETTER
        self._is_drill = clock.is_drill()
        self._canvas = Canvas(file, pagesize=size, initialFontName=FONT, lang="en-US")  # type: ignore[arg-type]
        self._canvas.setTitle(f"{'DRILL: ' * self._is_drill}{title}")
        self._canvas.setCreator("Readback")
        self._printed = f"Printed by Readback, {written_time(line.now, line)}"
        self._page_width, self._page_height = size
        self.width = self._page_width - 2 * MARGIN
        self._y = self._page_height
        self._heading: tuple[str, str, str] | None = None
        self._mark = ""

    def begin(self, title: str, subtitle: str, corner: str = "", mark: str = "") -> None:
        """Starts a document on a new page. `mark` is drawn across each of its pages."""
        if self._heading:
            self._end_page()
        self._heading, self._mark = (title, subtitle, corner), mark
        self._start_page()

    def finish(self) -> None:
        self._end_page()
        self._canvas.save()

    def _write(self, x: float, y: float, text: str, size: float, *, bold: bool = False, grey: float = 0) -> None:
        with self._ink((grey, grey, grey), size / 28) as canvas:
            canvas.setFont(FONT, size)
            canvas.drawString(x, y, text, mode=2 if bold else 0)  # the typeface has one weight: 2 outlines it too

    @contextmanager
    def _ink(self, colour: tuple[float, float, float], weight: float, alpha: float = 1) -> Iterator[Canvas]:
        self._canvas.saveState()
        self._canvas.setFillColorRGB(*colour, alpha=alpha if alpha < 1 else None)
        self._canvas.setStrokeColorRGB(*colour, alpha=alpha if alpha < 1 else None)
        self._canvas.setLineWidth(weight)
        yield self._canvas
        self._canvas.restoreState()

    def _start_page(self) -> None:
        assert self._heading
        title, subtitle, corner = self._heading
        self._y = self._page_height - MARGIN - 14
        if self._is_drill:
            words = "DRILL – not for train operations"
            self._write((self._page_width - width_of(words) * 11) / 2, self._y + 22, words, 11, bold=True)
        corner = printable(corner)
        self._write(MARGIN + self.width - width_of(corner) * 15, self._y, corner, 15, bold=True)
        for words in wrapped(title, self.width - width_of(corner) * 15 - 12, 15):
            self._write(MARGIN, self._y, words, 15, bold=True)
            self._y -= 16
        for words in wrapped(subtitle, self.width, 9):
            self._write(MARGIN, self._y, words, 9, grey=0.25)
            self._y -= 11
        self._canvas.setLineWidth(0.5)

    def _end_page(self) -> None:
        self._cross(self._mark, self._page_height - MARGIN - 36, self._y, weight=4)
        page = f"{'DRILL · ' * self._is_drill}Page {self._canvas.getPageNumber()}"
        self._write(MARGIN, MARGIN - 8, self._printed, 7.5, grey=0.3)
        self._write(MARGIN + self.width - width_of(page) * 7.5, MARGIN - 8, page, 7.5, grey=0.3)
        self._canvas.showPage()

    def _cross(self, mark: str, top: float, bottom: float, weight: float) -> None:
        """Thin enough that what is under it can still be read."""
        with self._ink(_RED, weight, alpha=0.5) as canvas:
            if mark == CROSSED:
                canvas.line(MARGIN, top, MARGIN + self.width, bottom)
                canvas.line(MARGIN, bottom, MARGIN + self.width, top)
            elif mark:
                size = min(130, (top - bottom) * 0.9)
                canvas.translate(self._page_width / 2, (top + bottom) / 2)
                canvas.rotate(20 if size > 100 else 0)
                canvas.setFont(FONT, size)
                canvas.drawCentredString(0, -size * 0.36, mark)

    def _turn_page(self) -> None:
        self._end_page()
        self._start_page()

    def _make_room(self, height: float) -> None:
        if self._y - height < FOOT:
            self._turn_page()

    def section(self, title: str) -> None:
        self._make_room(70)
        self._write(MARGIN, self._y - 17, printable(title), 10, bold=True)
        self._y -= 22

    def _ruled(
        self,
        cells: Sequence[list[str]],
        widths: Sequence[float],
        size: float,
        *,
        on_new_page: Callable[[], object] = lambda: None,
    ) -> float:
        """One row of boxes, carried over to the next page if no page could hold it. Returns its top."""
        step, edges = size * LEADING, list(accumulate(widths, initial=float(MARGIN)))
        left = max(map(len, cells))
        must_turn = self._y - min(left, 20) * step - 2 * PAD < FOOT
        while True:
            if must_turn:
                self._turn_page()
                on_new_page()
            top, count = self._y, min(left, int((self._y - FOOT - 2 * PAD) / step + 1e-6))
            self._y -= count * step + 2 * PAD
            text = self._canvas.beginText()
            text.setFont(FONT, size, step)
            for x, lines in zip(edges, cells, strict=False):
                if any(lines[:count]):
                    text.setTextOrigin(x + PAD, top - PAD - size * 0.95)
                    for words in lines[:count]:
                        text.textLine(words or " ")  # ReportLab sets the leading only with the first letter
            self._canvas.drawText(text)
            rules = [f"{x:.1f} {top:.1f} m {x:.1f} {self._y:.1f} l" for x in edges[1:-1]]
            self._canvas.addLiteral(f"{MARGIN} {self._y:.1f} {self.width} {top - self._y:.1f} re {' '.join(rules)} S")
            if count == left:
                return top
            cells, left, must_turn = [lines[count:] for lines in cells], left - count, True

    def boxes(self, *fields: tuple[str, str]) -> None:
        """Captioned boxes side by side, as at the head and foot of a form."""
        width = self.width / len(fields)
        cells = [["", *wrapped(words, width - 2 * PAD, 10.5)] for _, words in fields]
        top = self._ruled(cells, [width] * len(fields), 10.5)
        for index, (caption, _) in enumerate(fields):
            self._write(MARGIN + index * width + PAD, top - 10, caption.upper(), 6.5, grey=0.3)

    def numbered_line(self, number: str, title: str, words: str | None, *, mark: str = "") -> None:
        """A line of a form. One with `words` is used, and is circled."""
        lines = ["", *wrapped(words or "", self.width - 40 - 2 * PAD, 10.5)]
        top = self._ruled([[""], lines], [40, self.width - 40], 10.5)
        grey, middle = (0.3 if words is None else 0), top - 16
        self._write(MARGIN + 40 + PAD, top - 10, printable(title.upper()), 6.5, grey=0.3)
        shown = number or "•"
        self._write(MARGIN + 20 - width_of(shown) * 5.5, middle - 4, shown, 11, bold=words is not None, grey=grey)
        if words is not None:
            with self._ink((0, 0, 0), 1.3) as canvas:
                canvas.circle(MARGIN + 20, middle, 11.5)
        self._cross(mark, top, self._y, weight=1)

    def table(self, columns: Sequence[Column], rows: Iterable[tuple[Sequence[Cell], str]], *, size: float = 9) -> None:
        """Each row comes with its mark. The headings are repeated on each page."""
        widths = [self.width * column.width / sum(column.width for column in columns) for column in columns]

        def fitted(cells: Iterable[Cell]) -> list[list[str]]:
            texts = ("" if cell is None else str(cell) for cell in cells)
            return [wrapped(text, width - 2 * PAD, size) for text, width in zip(texts, widths, strict=True)]

        def headings() -> None:
            titles = fitted(column.title for column in columns)
            height = max(map(len, titles)) * size * LEADING + 2 * PAD
            self._make_room(height + 30)
            with self._ink((0.9, 0.9, 0.9), 0) as canvas:
                canvas.rect(MARGIN, self._y - height, self.width, height, stroke=0, fill=1)
            self._ruled(titles, widths, size)

        headings()
        for cells, mark in rows:
            top = self._ruled(fitted(cells), widths, size, on_new_page=headings)
            if mark:
                self._cross(mark, top, self._y, weight=0.8)


@contextmanager
def printing(file: IO[bytes], title: str, line: LineState, *, wide: bool = False) -> Iterator[Paper]:
    paper = Paper(file, title, line, wide=wide)
    yield paper
    paper.finish()
