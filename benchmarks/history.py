"""Builds a long journal that verifies, with all of its rows, far faster than it could be acted out.

One busy day is played through the ordinary actions and rolled back. Its text is then copied for each line and day,
with the line, the date and the ids changed, and sealed afresh. Use it only on a scratch database.
"""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from math import ceil

import time_machine
from django.db import connection, transaction
from django.db.models import Max
from tqdm import tqdm

from authorities.journal import clock
from authorities.journal.writing import SEALED_COLUMNS, seal_after
from authorities.line.act import BOARD_EVERY
from authorities.models import Instance, Journal, JournalEntry
from authorities.models.record import record_tables
from benchmarks.busy_day import BusyDay, found_lines

# Each is text that nothing else in the day contains, so that a plain replacement finds it.
_LINE, _DAY, _ID_PREFIX = "PATTERN", date(2001, 2, 3), "98765432"
_IDS_A_DAY = 10_000


@dataclass(frozen=True)
class History:
    lines: Sequence[str]
    first_day: date
    last_day: date
    entries: int


@dataclass(frozen=True)
class _Pattern:
    entries: list[JournalEntry]
    boards: list[list[str]]
    """All that stood after each entry, as JSON."""
    rows: dict[str, str]
    """Each table's rows as the day left them, as JSON."""


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def _next_ids_follow(last: int) -> None:
    with connection.cursor() as cursor:
        for model in record_tables().values():
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, 'id'), %s)", [model._meta.db_table, last])


def _at_the_start_of(day: date) -> time_machine.travel:
    return time_machine.travel(datetime.combine(day, time(), UTC) - Instance.objects.get().clock_ahead, tick=False)


def _play_pattern() -> _Pattern:
    with transaction.atomic(), _at_the_start_of(_DAY) as traveller:
        found_lines([_LINE])
        _next_ids_follow(int(_ID_PREFIX) * _IDS_A_DAY)
        BusyDay(_LINE, traveller).play()
        entries = list(JournalEntry.objects.filter(line=_LINE, number__gt=1).order_by("number"))
        transaction.set_rollback(True)
    assert entries[-1].at.date() == _DAY, "The busy day must end before midnight."
    standing: dict[tuple[str, int], str] = {}
    tables: dict[str, dict[int, object]] = defaultdict(dict)
    boards = []
    for entry in entries:
        entry.facts.pop("board", None)
        entry.data = _json(entry.facts)
        for table, row in entry.facts.get("rows", []):
            tables[table][row["id"]] = row
            standing.pop((table, row["id"]), None)
            if row.get("ended_at", "never stands") is None:
                standing[table, row["id"]] = _json([table, row])
        boards.append(list(standing.values()))
    assert not standing, "The busy day must leave nothing standing."
    return _Pattern(entries, boards, {table: _json(list(rows.values())) for table, rows in tables.items()})


def _copy_day(pattern: _Pattern, head: Journal, day: date, ids: int) -> None:
    old_day, new_day, new_prefix, later = str(_DAY), str(day), str(ids), day - _DAY

    def moved(text: str) -> str:
        return text.replace(_ID_PREFIX, new_prefix).replace(old_day, new_day).replace(_LINE, head.line)

    with connection.cursor() as cursor:
        for name, rows in pattern.rows.items():
            table = record_tables()[name]._meta.db_table
            cursor.execute(
                f"INSERT INTO {table} SELECT * FROM json_populate_recordset(NULL::{table}, %s)", [moved(rows)]
            )
        with cursor.copy(f"COPY {JournalEntry._meta.db_table} ({', '.join(SEALED_COLUMNS)}, seal) FROM STDIN") as copy:
            for entry, board in zip(pattern.entries, pattern.boards, strict=True):
                head.length, data = head.length + 1, entry.data
                if board and head.length % BOARD_EVERY == 0:
                    data = f'{data[:-1]}{"," * bool(entry.facts)}"board":[{",".join(board)}]}}'
                authority = entry.authority and ids * _IDS_A_DAY + entry.authority % _IDS_A_DAY
                who = (entry.actor, entry.actor_name, entry.action, authority, entry.refused)
                values = (head.line, head.length, entry.at + later, *who, moved(entry.summary), moved(data))
                head.seal = seal_after(head.seal, values)
                copy.write_row((*values, head.seal))
    head.save()


def build_history(lines: Sequence[str], entries: int) -> History:
    """Founds `lines`, which must be new, and gives them at least `entries` between them, in whole days to yesterday.

    The desks are left vacant. `busy_day` names the people, who are qualified on every line, and the stations.
    """
    used = max(model._default_manager.aggregate(last=Max("id"))["last"] or 0 for model in record_tables().values())
    pattern, ids = _play_pattern(), used // _IDS_A_DAY + 1
    today = clock.now().date()
    days = [today - timedelta(days=back) for back in range(ceil(entries / len(lines) / len(pattern.entries)), 0, -1)]
    with _at_the_start_of(days[0]):
        found_lines(lines)
    heads = list(Journal.objects.filter(line__in=lines))
    for day in tqdm(days, "Building history", unit=" days", leave=False, disable=None):
        with transaction.atomic():
            for head in heads:
                _copy_day(pattern, head, day, ids)
                ids += 1
    _next_ids_follow(ids * _IDS_A_DAY)
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE")
    return History(lines, days[0], days[-1], sum(head.length for head in heads))
