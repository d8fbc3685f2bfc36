"""Limits on size and rate. Each web process keeps its own count."""

import asyncio
import json
import time
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.core.cache import cache

from roadway.files.sheets import LARGEST_MB
from roadway.refusal import Refusal, Refused

SIGN_INS_A_MINUTE = 30
LARGEST_UPLOAD = (LARGEST_MB + 1) * 2**20
UPLOADS_GO_TO = ("/admin/",)
DRAIN_SECONDS = 2

Message = Mapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]


class TooMany(Refused):
    status = 429
    title = "Too many"

    def __init__(self, message: str) -> None:
        super().__init__(Refusal("too_many", message))


def count_request(caller: str, most_a_minute: int) -> None:
    key = f"rate:{caller}:{int(time.time() // 60)}"
    cache.add(key, 0, timeout=120)
    if cache.incr(key) > most_a_minute:
        raise TooMany(f"That is more than {most_a_minute:,} requests in a minute. Wait, and try again.")


class _TooLarge(Exception):
    pass


class BodyLimit:
    """Django reads a whole body to disk before it looks at its size, so this stands in front of it."""

    def __init__(self, application: Callable[[Any, Any, Any], Awaitable[None]]) -> None:
        self.application = application

    async def __call__(self, scope: dict[str, Any], receive: Receive, send: Send) -> None:
        largest = LARGEST_UPLOAD if scope["path"].startswith(UPLOADS_GO_TO) else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        received, more = 0, True

        async def counting() -> Message:
            nonlocal received, more
            message = await receive()
            received, more = received + len(message.get("body", b"")), message.get("more_body", False)
            if received > largest:
                raise _TooLarge
            return message

        try:
            await self.application(scope, counting, send)
        except _TooLarge:
            # A client that is still sending would see a broken connection in place of the refusal.
            with suppress(TimeoutError):
                async with asyncio.timeout(DRAIN_SECONDS):
                    while more:
                        more = (await receive()).get("more_body", False)
            await _refuse(send, largest)


async def _refuse(send: Send, largest: int) -> None:
    refusal = {
        "code": "too_large",
        "rule": None,
        "field": "body",
        "message": f"The limit here is {largest // 1024:,} KB.",
    }
    body = json.dumps({"status": 413, "title": "Too large", "refusals": [refusal]}).encode()
    await send(
        {"type": "http.response.start", "status": 413, "headers": [(b"content-type", b"application/problem+json")]}
    )
    await send({"type": "http.response.body", "body": body})
