from collections.abc import Iterator
from datetime import datetime

from django.db.models import Q, QuerySet

from authorities.line.state import LineState
from authorities.models import BlockKind, TrackBlock
from dispatch.reports.report import Column, Report, Row, time_column
from dispatch.reports.selection import Selection


def _in_the_books_form(block: TrackBlock, done: str, at: datetime | None, line: LineState) -> str:
    return f"{done} {block.devices} - {line.time(at)}" if at else ""


def _blocks(selection: Selection) -> QuerySet[TrackBlock]:
    person = selection.filters.person
    by = Q(applied_by__id=person) | Q(removed_by__id=person) if person else Q()
    return TrackBlock.objects.filter(selection.standing, by).order_by("opened_at", "id")


def _rows(selection: Selection) -> Iterator[Row]:
    for block in _blocks(selection).iterator():
        cells = (
            str(block.limits),
            BlockKind(block.kind).spoken + (f" of train {block.train}" if block.train else ""),
            _in_the_books_form(block, "BDA", block.opened_at, selection.line),
            _in_the_books_form(block, "BDR", block.ended_at, selection.line),
            selection.when(block.opened_at),
            block.applied_by.name,
            selection.when(block.ended_at),
            block.removed_by.name if block.removed_by else "",
        )
        yield Row(cells, at=block.opened_at)


BLOCKS = Report(
    "blocks",
    "Blocks",
    "Each block that stood at any time in the period: applied (BDA) and removed (BDR).",
    [
        Column("Limits", 32),
        Column("Kind", 16),
        Column("BDA", 32),
        Column("BDR", 32),
        time_column("Applied"),
        Column("Applied by", 15),
        time_column("Removed"),
        Column("Removed by", 15),
    ],
    _rows,
    lambda selection: _blocks(selection).count(),
    ("person",),
)
