"""HMAC-SHA-256 under the journal's key, which is kept outside the database."""

import hmac
from functools import cache

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured


@cache
def _key_for(purpose: str, key: str) -> bytes:
    if not key:
        raise ImproperlyConfigured("The journal has no key. Set READBACK_JOURNAL_KEY.")
    return hmac.digest(key.encode(), purpose.encode(), "sha256")


def seal(purpose: str, message: str | bytes) -> str:
    """Each purpose has a key of its own, so that a seal made for one is worthless for another."""
    encoded = message.encode() if isinstance(message, str) else message
    return hmac.digest(_key_for(purpose, settings.READBACK_JOURNAL_KEY), encoded, "sha256").hex()


def key_fingerprint() -> str:
    return seal("fingerprint", "")[:16]
