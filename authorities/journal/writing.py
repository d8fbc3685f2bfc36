"""Writes the journal. Each entry's seal covers the entry and the seal before it."""

import json
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from functools import partial
from typing import Any

from django.db import DEFAULT_DB_ALIAS, transaction
from pydantic_core import to_jsonable_python

from authorities.journal.change_notices import send_hint
from authorities.journal.seals import seal
from authorities.models import Journal, JournalEntry
from authorities.vocabulary.actor import Actor
from roadway import sql

SEALED_COLUMNS = ("line", "number", "at", "actor", "actor_name", "action", "authority", "refused", "summary", "data")
_HEADS = Journal._meta.db_table
_LOCK = f"SELECT line, length, seal, next_alarm_at FROM {_HEADS} WHERE line = ANY(%s) ORDER BY line FOR UPDATE"
_MOVE_ON = f"UPDATE {_HEADS} SET length = %s, seal = %s, next_alarm_at = %s WHERE line = %s RETURNING line"


def seal_after(previous: str, values: Iterable[Any]) -> str:
    """`values` are an entry's SEALED_COLUMNS. Each goes in behind its length, so none can run into the next."""
    texts = [value.astimezone(UTC).isoformat() if isinstance(value, datetime) else str(value) for value in values]
    return seal("journal", previous + "".join([f"|{len(text)}:{text}" for text in texts]))


def lock(lines: Iterable[str]) -> list[Journal]:
    """Always in one order, so that two callers cannot each wait for the other."""
    return [Journal.from_db(DEFAULT_DB_ALIAS, (), head) for head in sql.rows(_LOCK, list(lines))]


def next_entry(
    journal: Journal,
    *,
    at: datetime,
    actor: Actor,
    action: str,
    summary: str,
    facts: Mapping[str, Any],
    authority: int | None = None,
    refused: bool = False,
) -> JournalEntry:
    """Seals an entry and moves the head on. The caller holds the lock, and saves both."""
    entry = JournalEntry(
        line=journal.line,
        number=journal.length + 1,
        at=at,
        actor=actor.id,
        actor_name=actor.name,
        action=action,
        authority=authority,
        refused=refused,
        summary=summary,
        data=json.dumps(
            {name: fact for name, fact in facts.items() if fact}, default=to_jsonable_python, separators=(",", ":")
        ),
    )
    entry.seal = seal_after(journal.seal, (getattr(entry, column) for column in SEALED_COLUMNS))
    journal.length, journal.seal = entry.number, entry.seal
    return entry


def write(journal: Journal, entries: list[JournalEntry]) -> None:
    JournalEntry.objects.bulk_create(entries, batch_size=1000)
    sql.rows(_MOVE_ON, journal.length, journal.seal, journal.next_alarm_at, journal.line)
    if entries:
        transaction.on_commit(partial(send_hint, journal.line, journal.length))
