"""What a report is. The screen and each format of file draw the same columns and rows."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from dispatch.reports.selection import Filters, Selection

Cell = str | int | float | None


class Column(NamedTuple):
    title: str
    width: int
    """In letters, for a spreadsheet. A PDF shares out its page in the same proportions."""
    is_time: bool = False


def time_column(title: str) -> Column:
    return Column(title, 14, is_time=True)


class Row(NamedTuple):
    cells: Sequence[Cell]
    authority: int | None = None
    """The one whose story it is part of."""
    at: datetime | None = None
    """The instant to replay."""
    handover: int | None = None


@dataclass(frozen=True)
class Report:
    name: str
    title: str
    about: str
    columns: Sequence[Column]
    rows: Callable[[Selection], Iterator[Row]]
    size: Callable[[Selection], int]
    """At least as many as the rows, and quick to count."""
    filters: tuple[str, ...] = ("person", "form")
    looks_ahead: bool = False
    """Whether it is about days to come, so that the past week is no default for it."""

    def select(self, filters: Filters) -> Selection:
        return Selection.of(filters, self.filters)


def minutes_between(start: datetime | None, end: datetime | None) -> float | None:
    return round((end - start).total_seconds() / 60, 1) if start and end else None
