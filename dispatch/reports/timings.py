"""How long an authority waited, was given, and was used. The register and the charts count in the same way."""

from bisect import bisect_right
from datetime import datetime
from typing import get_args

from authorities.models import Authority
from dispatch.reports.report import minutes_between
from dispatch.reports.selection import Wait

WAITS: tuple[Wait, ...] = get_args(Wait)
_WAITS_CHANGE_AT = (2, 5, 10, 20, 60)


def minutes_waited(authority: Authority) -> float | None:
    """Paper does not say when it was asked for."""
    return None if authority.late else minutes_between(authority.opened_at, authority.effective_at)


def wait_of(authority: Authority) -> Wait | None:
    minutes = minutes_waited(authority)
    return None if minutes is None else WAITS[bisect_right(_WAITS_CHANGE_AT, minutes)]


def _starts_at(authority: Authority) -> datetime | None:
    return min((written.starts_at for written in authority.written if written.starts_at), default=None)


def ends_at(authority: Authority) -> datetime | None:
    return min((item.ends_at for item in authority.written if item.ends_at and not item.cancelled), default=None)


def given_back_at(authority: Authority) -> datetime | None:
    stamp = authority.report.stamp if authority.report else authority.released
    return stamp.at if stamp else None


def ended_at(authority: Authority) -> datetime | None:
    """By the paper, for one that had ended before it was entered."""
    if authority.late and authority.released and authority.released.at < authority.late.entered.at:
        return authority.released.at
    return authority.ended_at


def minutes_granted(authority: Authority) -> float | None:
    return minutes_between(_starts_at(authority), ends_at(authority))


def minutes_used(authority: Authority) -> float | None:
    """From the start of its time, so that more used than granted is an overrun."""
    used = minutes_between(_starts_at(authority) or authority.effective_at, given_back_at(authority))
    return None if used is None else max(used, 0)
