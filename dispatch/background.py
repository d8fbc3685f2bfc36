"""What a web process does between requests."""

import logging
import threading
import time
from collections.abc import Callable

from django.conf import settings
from django.db import DatabaseError, connection

from authorities.checkpoints import checkpoint_if_celery_has_not
from authorities.sweep import sweep_if_celery_has_not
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


def start_background_work() -> None:
    jobs = [PULSE.read_database, PULSE.listen_for_hints]
    if settings.READBACK_FALLBACK_SWEEP:
        jobs += [sweep_if_celery_has_not, checkpoint_if_celery_has_not]
    for job in jobs:
        threading.Thread(target=_forever, args=(job, 1.0), name=job.__name__, daemon=True).start()
