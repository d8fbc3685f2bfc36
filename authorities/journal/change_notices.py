"""Tells the web processes that a line changed. It is only a hint: they also look for themselves."""

import logging
from functools import cache

import redis
from django.conf import settings

CHANNEL = "readback:changed"

log = logging.getLogger(__name__)


@cache
def _broker(url: str) -> redis.Redis:
    return redis.Redis.from_url(url, socket_timeout=0.2, socket_connect_timeout=0.2, retry=None)


def send_hint(line: str, journal_length: int) -> None:
    try:
        _broker(settings.REDIS_URL).publish(CHANNEL, f"{line} {journal_length}")
    except (redis.RedisError, OSError) as error:
        # The step has committed, and must not look as if it failed.
        log.debug("No hint was sent for %s: %s", line, error)
