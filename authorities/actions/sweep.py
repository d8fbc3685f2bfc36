"""Raises the alarms whose time has come. Any number of sweeps may run at once."""

import logging

from django.db import transaction
from django.utils import timezone

from authorities.actions.transaction import acting
from authorities.journal import clock
from authorities.models import Heartbeat, Journal
from authorities.vocabulary.actor import Actor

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
