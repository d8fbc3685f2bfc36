"""What a web process does between requests."""

import logging
import threading
import time
from collections.abc import Callable

from django.conf import settings
from django.db import DatabaseError, connection

from authorities.checkpoints import WRITER
from authorities.sweep import FALLBACK, in_place_of_celery, sweep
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


def _fallback_sweep() -> None:
    sweep(FALLBACK)


def start_background_work() -> None:
    jobs = [PULSE.read_database, PULSE.listen_for_hints]
    if settings.READBACK_FALLBACK_SWEEP:
        jobs += map(in_place_of_celery, (_fallback_sweep, WRITER.write_if_due, start_deliveries))
    for job in jobs:
        threading.Thread(target=_forever, args=(job, 1.0), name=job.__name__, daemon=True).start()
