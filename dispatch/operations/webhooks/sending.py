"""One signed POST, in the Standard Webhooks format. It follows no redirect, and reads no reply's body."""

import base64
import hmac
import socket
import threading
import time
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from urllib.parse import urlsplit, urlunsplit

from dispatch.operations.models import Webhook
from dispatch.operations.webhooks.events import Event

PATIENCE_SECONDS = 10


class Undelivered(Exception):
    """Says why in our own words, and never in the receiver's."""


def _headers(hook: Webhook, event: Event, body: bytes) -> dict[str, str]:
    now = str(int(time.time()))
    signature = hmac.digest(hook.key, f"{event.id}.{now}.".encode() + body, "sha256")
    return {
        "content-type": "application/json",
        "user-agent": "Readback",
        "webhook-id": event.id,
        "webhook-timestamp": now,
        "webhook-signature": f"v1,{base64.b64encode(signature).decode()}",
    }


def _hang_up(link: HTTPConnection, gave_up: threading.Event) -> None:
    gave_up.set()
    with suppress(OSError, AttributeError):  # it may have closed, or never opened
        link.sock.shutdown(socket.SHUT_RDWR)


def send(hook: Webhook, event: Event) -> None:
    address, body = urlsplit(hook.url), event.body
    link = (HTTPSConnection if address.scheme == "https" else HTTPConnection)(address.netloc, timeout=PATIENCE_SECONDS)
    path = urlunsplit(("", "", address.path or "/", address.query, ""))
    # The socket's own timeout starts afresh with each byte, so it would not end a reply that trickles.
    gave_up = threading.Event()
    deadline = threading.Timer(PATIENCE_SECONDS, _hang_up, [link, gave_up])
    deadline.start()
    try:
        with closing(link):
            link.request("POST", path, body, _headers(hook, event, body))
            status = link.getresponse().status
    except (OSError, HTTPException) as error:
        if gave_up.is_set() or isinstance(error, TimeoutError):
            raise Undelivered(f"no answer in {PATIENCE_SECONDS} s") from None
        raise Undelivered(getattr(error, "strerror", None) or "no proper HTTP reply") from None
    finally:
        deadline.cancel()
    if not 200 <= status < 300:
        raise Undelivered(f"it answered {status}")
