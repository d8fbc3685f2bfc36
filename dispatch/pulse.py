"""What this web process knows of every line's progress, shared by all of its event streams."""

import asyncio
import logging
import threading
import time
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime, timedelta

import redis
from django.conf import settings
from django.utils import timezone

from authorities.journal import clock
from authorities.journal.change_notices import CHANNEL
from authorities.models import Journal
from authorities.timers.heartbeat import Timers

DATABASE_SILENT_SECONDS = 4

log = logging.getLogger(__name__)


def journal_lengths() -> dict[str, int]:
    return dict(Journal.objects.values_list("line", "length"))


class Pulse:
    def __init__(self) -> None:
        self.lengths: dict[str, int] = {}
        self.timers = "stopped"
        self.streams: Counter[str] = Counter()
        self._clock_ahead = timedelta()
        self._read_at = float("-inf")
        self._lock = threading.Lock()
        self._waiting: dict[asyncio.Event, tuple[asyncio.AbstractEventLoop, frozenset[str]]] = {}

    @property
    def now(self) -> datetime:
        return timezone.now() + self._clock_ahead

    @property
    def database_is_up(self) -> bool:
        return time.monotonic() - self._read_at < DATABASE_SILENT_SECONDS

    def read_database(self) -> None:
        """Catches whatever a lost hint would have told."""
        self._clock_ahead = clock.now() - timezone.now()
        self.timers = Timers.read().status
        self._read_at = time.monotonic()
        self._advance(journal_lengths())

    def listen_for_hints(self) -> None:
        try:
            with redis.Redis.from_url(settings.REDIS_URL, health_check_interval=5).pubsub() as hints:
                hints.subscribe(CHANNEL)
                while True:
                    if hint := hints.get_message(ignore_subscribe_messages=True, timeout=5):
                        line, length = hint["data"].decode().split()
                        self._advance({line: int(length)})
        except (redis.RedisError, OSError) as error:
            log.debug("No hints until the broker is back: %s", error)

    def _advance(self, lengths: Mapping[str, int]) -> None:
        with self._lock:
            longer = {line: length for line, length in lengths.items() if length > self.lengths.get(line, 0)}
            self.lengths = {**self.lengths, **longer}
            for wake, (loop, lines) in self._waiting.items():
                if not lines.isdisjoint(longer):
                    loop.call_soon_threadsafe(wake.set)

    @contextmanager
    def watching(self, caller: str, lines: frozenset[str]) -> Iterator[asyncio.Event]:
        wake = asyncio.Event()
        with self._lock:
            self._waiting[wake] = (asyncio.get_running_loop(), lines)
            self.streams[caller] += 1
        try:
            yield wake
        finally:
            with self._lock:
                del self._waiting[wake]
                self.streams[caller] -= 1


PULSE = Pulse()
