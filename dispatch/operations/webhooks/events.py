"""What a journal entry tells a webhook. Fields are named one by one, so nothing secret can slip in with a row."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from pydantic_core import to_jsonable_python

from authorities.journal import clock
from authorities.journal.seals import seal
from authorities.line.state import LineState
from authorities.models import Alarm, Authority, JournalEntry
from dispatch.api.authority_shape import AuthorityItem
from dispatch.api.shapes import local
from dispatch.operations.models import Topic


@dataclass(frozen=True)
class Event:
    id: str
    type: str
    at: datetime
    data: dict[str, Any]

    @property
    def body(self) -> bytes:
        message = {"type": self.type, "timestamp": self.at, "data": {"drill": clock.is_drill(), **self.data}}
        return json.dumps(message, default=to_jsonable_python).encode()


def _alarm(snapshot: dict[str, Any], line: LineState) -> tuple[str, dict[str, Any]]:
    alarm = Alarm.from_snapshot(snapshot)
    return "ended" if alarm.ended_at else "acknowledged" if alarm.acknowledged_at else "raised", {
        "id": alarm.id,
        "kind": alarm.kind,
        "message": alarm.message,
        "authority": alarm.authority_id,
        "for_supervisor": alarm.for_supervisor,
        "raised_at": line.local(alarm.opened_at),
    }


def _authority(snapshot: dict[str, Any], line: LineState) -> tuple[str, dict[str, Any]]:
    authority = Authority.from_snapshot(snapshot)
    return "changed", {
        "id": authority.id,
        "version": authority.version,
        "form": authority.form_name,
        "number": authority.number or None,
        "state": authority.state,
        "holds_track": authority.holds_track,
        "holder": authority.holder.id,
        "limits": authority.where,
        "items": [AuthorityItem.of(item, line) for item in authority.all_items],
        "text": authority.text,
        "ends_at": local(authority.ends_at, line),
    }


_DESCRIBE = {Topic.ALARM: _alarm, Topic.AUTHORITY: _authority}


def events_in(entry: JournalEntry, topics: list[str], line: LineState) -> Iterator[Event]:
    for table, snapshot in [] if entry.refused else entry.facts.get("rows", []):
        if table in topics:
            change, fields = _DESCRIBE[table](snapshot, line)
            # From the seal and not the number, which a restored journal will use again for something else.
            name = seal("event", f"{entry.seal}:{table}:{snapshot['id']}")[:32]
            where = {"line": entry.line, "entry": entry.number, "action": entry.action, "actor": entry.actor}
            yield Event(f"msg_{name}", f"{table}.{change}", line.local(entry.at), {**where, table: fields})
