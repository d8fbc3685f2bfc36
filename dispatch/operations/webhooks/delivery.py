"""Takes each webhook through the journal, in order, and at least once."""

import logging
import threading
from datetime import timedelta
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import QuerySet
from django.utils import timezone

from authorities.line.state import LineState
from authorities.models import JournalEntry
from dispatch.operations.models import Webhook
from dispatch.operations.webhooks.events import events_in
from dispatch.operations.webhooks.sending import Undelivered, send
from dispatch.pulse import journal_lengths

ENTRIES_A_TURN = 100
"""Then the next line has its turn."""
WAITS_SECONDS = (1, 2, 5, 10, 30, 60)
"""The last goes on for ever, and is short because an alarm may be waiting."""
_ONE_COURIER = 0x486F6F6B

log = logging.getLogger(__name__)
_couriers: dict[int, threading.Thread] = {}


def _due() -> QuerySet[Webhook]:
    return Webhook.objects.filter(paused=False).exclude(retry_at__gt=timezone.now())


def start_deliveries() -> None:
    """Each gets a thread of its own, so a slow receiver holds up neither another nor the worker's sweeps."""
    hooks = [hook for hook in _due() if not (hook.id in _couriers and _couriers[hook.id].is_alive())]
    lengths = journal_lengths() if hooks else {}
    for hook in hooks:
        if hook.unread(lengths):
            courier = _couriers[hook.id] = threading.Thread(target=_courier, args=[hook.id], daemon=True)
            courier.start()


def _courier(number: int) -> None:
    # Never from the web process's pool, which receivers that hang would empty.
    connections[DEFAULT_DB_ALIAS] = own = connection.copy()
    own.settings_dict["OPTIONS"].pop("pool", None)
    try:
        with connection.cursor() as cursor:
            # Another process may have it. The lock goes with the connection, however this thread ends.
            if cursor.execute("SELECT pg_try_advisory_lock(%s, %s::int)", [_ONE_COURIER, number]).fetchone()[0]:
                deliver(number)
    except Exception:
        log.exception("Webhook %s stopped short, and will be taken up again.", number)
    finally:
        connection.close()


def deliver(number: int) -> None:
    """Until it has caught up, or fails, or is paused."""
    while (hook := _due().filter(id=number).first()) and (lines := hook.unread(journal_lengths())):
        try:
            if not all(_take_a_turn(hook, line) for line in lines):
                return
        except Undelivered as failure:
            log.warning("The %s failed: %s.", hook.label, failure)
            _back_off(hook, str(failure))
            return
        except Exception:
            _back_off(hook, "a fault in Readback, which the worker's log describes")
            raise


def _take_a_turn(hook: Webhook, code: str) -> bool:
    (done, sent), line = hook.cursor(code), LineState.load(code)
    entries = list(JournalEntry.objects.filter(line=code, number__gt=done).order_by("number")[:ENTRIES_A_TURN])
    if not entries:
        raise Undelivered(f"entry {done + 1} of {code} is missing from the journal")
    for entry in entries:
        for event in list(events_in(entry, hook.topics, line))[sent:]:
            send(hook, event)
            sent, hook.failures = sent + 1, 0
            if not _move_on(hook, code, done, sent, delivered_at=timezone.now(), failures=0, retry_at=None):
                return False
        done, sent = entry.number, 0
    return _move_on(hook, code, done, sent)


def _move_on(hook: Webhook, line: str, done: int, sent: int, **news: Any) -> bool:
    """Says whether to go on."""
    hook.cursors[line] = [done, sent]
    stored = Webhook.objects.filter(id=hook.id)
    stored.update(cursors=hook.cursors, **news)
    return stored.filter(paused=False).exists()


def _back_off(hook: Webhook, why: str) -> None:
    wait = timedelta(seconds=WAITS_SECONDS[min(hook.failures, len(WAITS_SECONDS) - 1)])
    news = {"failures": hook.failures + 1, "last_failure": why, "retry_at": timezone.now() + wait}
    Webhook.objects.filter(id=hook.id).update(**news)
