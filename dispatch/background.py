"""What a web process does between requests."""

import logging
import threading
import time
from collections.abc import Callable

from django.conf import settings
from django.db import DatabaseError, connection

from authorities.actions.sweep import sweep
from authorities.journal.checkpoints import WRITER
from authorities.timers.heartbeat import FALLBACK, in_place_of_celery
from dispatch.operations.webhooks.delivery import start_deliveries
from dispatch.pulse import PULSE

log = logging.getLogger(__name__)


def _forever(work: Callable[[], None], pause: float) -> None:
    while True:
        try:
            work()
        except DatabaseError as error:
            log.warning("%s could not reach the database: %s", work.__name__, error)
        except Exception:
            log.exception("%s failed, and will be tried again.", work.__name__)
        finally:
            connection.close()  # back to the pool
        time.sleep(pause)


class _Errand:
    """Work on a thread of its own, so that a slow disk or webhook never holds up a sweep."""

    def __init__(self, work: Callable[[], None]) -> None:
        self.work, self.is_wanted = work, threading.Event()

    def run_when_wanted(self) -> None:
        self.is_wanted.wait()
        self.is_wanted.clear()
        self.work()


_ERRANDS = (_Errand(WRITER.write_if_due), _Errand(start_deliveries))


@in_place_of_celery
def _stand_in() -> None:
    for errand in _ERRANDS:
        errand.is_wanted.set()
    sweep(FALLBACK)


def start_background_work() -> None:
    jobs = [PULSE.read_database, PULSE.listen_for_hints]
    if settings.READBACK_FALLBACK_SWEEP:
        jobs += [_stand_in, *(errand.run_when_wanted for errand in _ERRANDS)]
    for job in jobs:
        threading.Thread(target=_forever, args=(job, 1.0), name=job.__name__, daemon=True).start()
