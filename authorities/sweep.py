"""Raises the alarms whose time has come. Any number of sweeps may run at once."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from functools import wraps

from django.db import transaction
from django.utils import timezone

from authorities import clock
from authorities.act import acting
from authorities.actor import Actor
from authorities.models import Heartbeat, Journal

CELERY, FALLBACK = "celery", "fallback"
STALE_AFTER = timedelta(seconds=4)

log = logging.getLogger(__name__)


def sweep(timer: str) -> None:
    due = Journal.objects.filter(next_alarm_at__lte=clock.now())
    missed = [line for line in due.values_list("line", flat=True) if not _sweep_line(timer, line)]
    if not missed:
        beat = Heartbeat(timer=timer, at=timezone.now())
        Heartbeat.objects.bulk_create([beat], update_conflicts=True, unique_fields=["timer"], update_fields=["at"])


def _sweep_line(timer: str, line: str) -> bool:
    try:
        with transaction.atomic():
            # A line that is locked is passed over, so that it cannot hold up the alarms of the others.
            if not Journal.objects.select_for_update(skip_locked=True).filter(line=line):
                return False
            with acting(Actor.timer(timer), "sweep", line):
                return True  # every act ends by settling the line's alarms
    except Exception:
        log.exception("Line %s could not be swept.", line)
        return False


@dataclass(frozen=True)
class Timers:
    ages: dict[str, timedelta]

    @classmethod
    def read(cls) -> "Timers":
        now = timezone.now()
        return cls({beat.timer: now - beat.at for beat in Heartbeat.objects.all()})

    def is_fresh(self, timer: str) -> bool:
        return timer in self.ages and abs(self.ages[timer]) < STALE_AFTER

    @property
    def status(self) -> str:
        return "ok" if self.is_fresh(CELERY) else "degraded" if self.is_fresh(FALLBACK) else "stopped"


def in_place_of_celery(work: Callable[[], None]) -> Callable[[], None]:
    @wraps(work)
    def if_celery_has_not() -> None:
        if not Timers.read().is_fresh(CELERY):
            work()

    return if_celery_has_not
