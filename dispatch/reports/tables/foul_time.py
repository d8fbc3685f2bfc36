from collections.abc import Iterator

from django.db.models import QuerySet

from authorities.line.state import LineState
from authorities.models import Authority, FoulTime
from authorities.vocabulary.authority_parts import Occupant
from dispatch.reports.occupants import passed_on
from dispatch.reports.report import Column, Report, Row
from dispatch.reports.selection import EARLIEST, LATEST, Selection
from dispatch.reports.tables.register import state_of

NUMBERED_COLUMNS = (
    Column("1. Track", 8),
    Column("2. Limits", 24),
    Column("3. From", 11),
    Column("4. To", 11),
    Column("5. Dispatcher", 14),
    Column("6. Released", 12),
)


def numbered_cells(authority: Authority, line: LineState) -> Iterator[list[str]]:
    """A row for each track. The dispatcher's name is written only once it has been given."""
    for item in authority.written:
        if item.placed:
            yield [
                item.placed.track,
                item.placed.ends,
                *(line.time(moment) if moment else "" for moment in (item.starts_at, item.ends_at)),
                authority.authorized.by.initial_and_last_name if authority.authorized else "",
                line.time(authority.released.at) if authority.released else "",
            ]


def _occupant(occupant: Occupant, line: LineState) -> str:
    who = f"{occupant.name}{' working' * occupant.working} on {occupant.limits}"
    clear = f"clear {line.time(occupant.cleared_at)}" if occupant.cleared_at else "not yet clear"
    return f"{who}, admitted {line.time(occupant.admitted_at)}, {passed_on(occupant, line) or clear}"


def _part_two(authority: Authority, line: LineState) -> str:
    return "; ".join(_occupant(occupant, line) for occupant in authority.occupants)


def _records(selection: Selection) -> QuerySet[FoulTime]:
    days = (selection.filters.first or EARLIEST, selection.filters.last or LATEST)
    found = FoulTime.objects.filter(selection.of_authority("authority__"), line=selection.line.code, day__range=days)
    return found.select_related("authority").order_by("day", "qpe_id", "authority__opened_at")


def _rows(selection: Selection) -> Iterator[Row]:
    for record in _records(selection).iterator():
        authority, line = record.authority, selection.line
        heading = [str(record.day), str(authority.holder), record.qpe_id, authority.number]
        for numbered in numbered_cells(authority, line):
            cells = [*heading, *numbered, state_of(authority), _part_two(authority, line)]
            yield Row(cells, authority.id, authority.late.entered.at if authority.late else authority.effective_at)


FOUL_TIME = Report(
    "foul-time",
    "Foul time",
    "Each QPE's record of foul time for each day, in the columns of the SFT-2, with Part 2.",
    [
        Column("Day", 12),
        Column("QPE", 22),
        Column("Employee id", 11),
        Column("No.", 8),
        *NUMBERED_COLUMNS,
        Column("State", 11),
        Column("Part 2: others in the limits", 36),
    ],
    _rows,
    lambda selection: _records(selection).count(),
    ("person",),
)
