"""Each sweep leaves a heartbeat, by which anybody can tell whether the timers run."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from functools import wraps

from django.utils import timezone

from authorities.models import Heartbeat

CELERY, FALLBACK = "celery", "fallback"


STALE_AFTER = timedelta(seconds=4)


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
