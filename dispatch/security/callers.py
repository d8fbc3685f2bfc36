"""Tells callers apart before they have signed in, so that one cannot use up another's tries."""

import ipaddress
import secrets
from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.http.response import HttpResponseBase

KNOWN_BROWSER = "known_browser"
KNOWN_FOR_SECONDS = 365 * 24 * 3600


def address_of(request: HttpRequest) -> str:
    """Behind the proxy, the last hop is the one that the proxy itself saw. Anything before it is the caller's claim."""
    forwarded = request.headers.get("X-Forwarded-For", "") if settings.READBACK_HTTPS else ""
    try:
        return str(ipaddress.ip_address(forwarded.rpartition(",")[2].strip()))
    except ValueError:
        return str(request.META.get("REMOTE_ADDR") or "127.0.0.1")


def known_browser(request: HttpRequest) -> str:
    """Empty unless somebody has fully signed in with this browser before."""
    return request.get_signed_cookie(KNOWN_BROWSER, "", max_age=KNOWN_FOR_SECONDS) or ""


def remember_browser(request: HttpRequest, response: HttpResponseBase) -> None:
    mark = known_browser(request) or secrets.token_urlsafe(12)
    response.set_signed_cookie(
        KNOWN_BROWSER, mark, max_age=KNOWN_FOR_SECONDS, httponly=True, samesite="Lax", secure=settings.READBACK_HTTPS
    )


def whose_tries(request: HttpRequest, credentials: Mapping[str, Any] | None) -> str:
    """A control room's browser has tries of its own, even where a stranger shares its address."""
    employee = (credentials or {}).get("username") or request.POST.get("username", "")
    return f"{str(employee)[:60]} {known_browser(request)}".strip()
