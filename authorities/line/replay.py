"""A line as it stood at a past instant, rebuilt from the journal alone."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from pydantic_core import from_json

from authorities.line.act import BOARD_EVERY
from authorities.line.state import LineState, standing_tables
from authorities.models import JournalEntry, StandingRecord
from roadway.models import Line


def last_entry_by(code: str, moment: datetime) -> int:
    """Its number, or 0. The entries of one act share an instant, so this never falls inside an act."""
    earlier = JournalEntry.objects.filter(line=code, at__lte=moment).order_by("-at", "-number")
    return earlier.values_list("number", flat=True).first() or 0


def replay(line: Line, moment: datetime) -> LineState:
    """Starts from the last entry that carries the whole board. The territory is today's."""
    last = last_entry_by(line.code, moment)
    entries = JournalEntry.objects.filter(line=line.code, number__range=(last - last % BOARD_EVERY, last))
    latest: dict[tuple[str, int], dict[str, Any]] = {}
    for data in entries.order_by("number").values_list("data", flat=True):
        facts = from_json(data)
        latest |= {(table, row["id"]): row for table, row in [*facts.get("rows", []), *facts.get("board", [])]}
    tables = standing_tables()
    rows = [tables[name].from_snapshot(row) for (name, _), row in latest.items() if name in tables]
    return LineState(line, moment, rows)


def versions(line: Line, start: datetime, end: datetime) -> Iterator[tuple[datetime, StandingRecord]]:
    """All that stood at `start`, and then each row again whenever it changed before `end`."""
    yield from ((start, row) for row in replay(line, start).everything())
    entries = JournalEntry.objects.filter(line=line.code, at__gt=start, at__lt=end).order_by("number")
    tables = standing_tables()
    for at, data in entries.values_list("at", "data").iterator():
        for name, row in from_json(data).get("rows", []):
            if name in tables:
                yield at, tables[name].from_snapshot(row)
