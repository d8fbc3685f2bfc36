"""Server-sent events. They say only that a line changed; the client then reads its state again."""

import asyncio
import json
import time
from collections.abc import AsyncIterator
from contextlib import suppress
from typing import Any

from django.db import connection
from django.http import StreamingHttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from rest_framework.request import Request

from authorities.line.access import lines_in_sight
from authorities.models.journal import WHOLE_RAILROAD
from dispatch.api.door import Door, Query, documented
from dispatch.pulse import PULSE, journal_lengths
from dispatch.security.limits import TooMany
from roadway.fields import Name

MOST_STREAMS, MOST_STREAMS_A_CALLER = 900, 250
HEARTBEAT_SECONDS = 2
LIFETIME_SECONDS = 15 * 60
"""Then the client reconnects, and its sign-in is checked again."""


class EventQuery(Query):
    line: Name | None = None
    """Left out, the stream covers all of the caller's lines."""


def _event(name: str, **data: Any) -> str:
    return f"event: {name}\ndata: {json.dumps(data)}\n\n"


async def _stream(caller: str, seen: dict[str, int]) -> AsyncIterator[str]:
    lines = sorted(seen.keys() - {WHOLE_RAILROAD})
    beat_at, ends_at = 0.0, time.monotonic() + LIFETIME_SECONDS
    with PULSE.watching(caller, frozenset(seen)) as wake:
        while time.monotonic() < ends_at:
            wake.clear()
            longer = {line: length for line in seen if (length := PULSE.lengths.get(line, 0)) > seen[line]}
            seen |= longer
            # The drill clock and the roster bear on every line.
            for line in lines if WHOLE_RAILROAD in longer else longer:
                yield _event("changed", line=line, entry=seen[line])
            if time.monotonic() >= beat_at:
                beat_at = time.monotonic() + HEARTBEAT_SECONDS
                yield _event("heartbeat", now=PULSE.now.isoformat(), timers=PULSE.timers, database=PULSE.database_is_up)
            with suppress(TimeoutError):
                async with asyncio.timeout(beat_at - time.monotonic()):
                    await wake.wait()


class Events(Door):
    @documented(
        "watch-events",
        "Watch for `changed` and `heartbeat` events",
        OpenApiTypes.STR,
        query=EventQuery,
        media=["text/event-stream"],
    )
    def get(self, request: Request) -> StreamingHttpResponse:
        code = self.query(EventQuery).line
        lines = [self.line_in_sight(code).code] if code else [line.code for line in lines_in_sight(self.actor)]
        if PULSE.streams[self.actor.id] >= MOST_STREAMS_A_CALLER or PULSE.streams.copy().total() >= MOST_STREAMS:
            raise TooMany("Too many event streams are open. Close one, or share one between your lines.")
        lengths = journal_lengths()
        if not connection.in_atomic_block:
            connection.close()  # or the stream would keep it for as long as it lasts
        stream = _stream(self.actor.id, {line: lengths[line] for line in [*lines, WHOLE_RAILROAD]})
        return StreamingHttpResponse(stream, content_type="text/event-stream", headers={"X-Accel-Buffering": "no"})


routes = [path("events", Events.as_view())]
