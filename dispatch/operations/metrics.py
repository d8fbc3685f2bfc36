"""Prometheus metrics. They are read when asked for, from what is open now, so history costs nothing."""

import secrets
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.db import DatabaseError, InterfaceError
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe
from prometheus_client import generate_latest
from prometheus_client.core import GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from authorities.journal import clock
from authorities.models import Alarm, Authority, Journal
from authorities.timers.heartbeat import CELERY, FALLBACK, Timers
from dispatch.data_folder import DataFolder
from dispatch.operations.models import Webhook
from dispatch.operations.traffic import REQUEST_SECONDS

MEDIA = "text/plain; version=0.0.4; charset=utf-8"
NEVER = float("inf")


def _gauge(name: str, meaning: str, rows: Iterable[tuple[Any, ...]], *labels: str) -> Metric:
    """Each row is its labels, and then its value."""
    family = GaugeMetricFamily(f"readback_{name}", meaning, labels=labels)
    for *values, value in rows:
        family.add_metric([str(label) for label in values], value)
    return family


def _timers(heads: list[Journal]) -> Iterator[Metric]:
    known, now = Timers.read().ages, clock.now()
    ages = [(timer, known[timer].total_seconds() if timer in known else NEVER) for timer in (CELERY, FALLBACK)]
    yield _gauge("sweep_age_seconds", "Since this timer last swept every line.", ages, "timer")
    late = [(now - head.next_alarm_at).total_seconds() for head in heads if head.next_alarm_at]
    yield _gauge("alarm_delay_seconds", "How long the oldest deadline has waited for a sweep.", [(max([0, *late]),)])


def _railroad(heads: list[Journal]) -> Iterator[Metric]:
    yield _gauge("journal_entries", "The journal's length.", [(head.line, head.length) for head in heads], "line")
    authorities = Authority.objects.filter(ended_at=None).values_list("line", "state").annotate(Count("id"))
    yield _gauge("open_authorities", "Requests and authorities that have not ended.", authorities, "line", "state")
    alarms = Alarm.objects.filter(ended_at=None).values_list("line", "kind")
    yield _gauge("standing_alarms", "Alarms whose cause stands.", alarms.annotate(Count("id")), "line", "kind")
    ringing = alarms.annotate(ringing=Count("id", filter=Q(acknowledged_at=None)))
    yield _gauge("unacknowledged_alarms", "Standing alarms that nobody has silenced.", ringing, "line", "kind")


def _webhooks(heads: list[Journal]) -> Iterator[Metric]:
    hooks, lengths = list(Webhook.objects.all()), {head.line: head.length for head in heads}
    behind = [(hook.id, sum(hook.unread(lengths).values())) for hook in hooks]
    yield _gauge("webhook_backlog_entries", "Journal entries that it has yet to go through.", behind, "webhook")
    failures = [(hook.id, hook.failures) for hook in hooks]
    yield _gauge("webhook_failures", "Tries that have failed since its last delivery.", failures, "webhook")
    yield _gauge("webhook_paused", "Whether it is paused.", [(hook.id, hook.paused) for hook in hooks], "webhook")


class _Everything(Collector):
    def collect(self) -> Iterator[Metric]:
        try:
            heads = list(Journal.objects.all())
            stored = [*_timers(heads), *_railroad(heads), *_webhooks(heads)]
        except (DatabaseError, InterfaceError):
            stored = []
        yield _gauge("database_up", "Whether the database answered.", [(bool(stored),)])
        yield from stored
        backed_up_at = 0.0
        with suppress(OSError):
            backed_up_at = DataFolder.chosen().last_backup.stat().st_mtime
        yield _gauge("last_backup_timestamp_seconds", "When this data folder was last backed up.", [(backed_up_at,)])
        yield from REQUEST_SECONDS.collect()


@require_safe
def metrics(request: HttpRequest) -> HttpResponse:
    """Its token is a setting, so that it can still be checked when the database is down."""
    if not settings.READBACK_METRICS_TOKEN:
        return HttpResponse("Metrics are off. Set READBACK_METRICS_TOKEN.\n", MEDIA, status=404)
    scheme, _, given = request.headers.get("Authorization", "").partition(" ")
    is_right = secrets.compare_digest(given.encode(errors="replace"), settings.READBACK_METRICS_TOKEN.encode())
    if not (scheme.lower() == "bearer" and is_right):
        return HttpResponse("Give the metrics token.\n", MEDIA, status=401, headers={"WWW-Authenticate": "Bearer"})
    return HttpResponse(generate_latest(_Everything()), MEDIA)
