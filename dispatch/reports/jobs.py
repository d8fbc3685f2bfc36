"""Runs long orders one at a time, so that they never take the worker's threads from the alarms.

The queue is a table that Celery looks at every two seconds, so the broker holds nothing that matters.
"""

import logging
import time
from collections.abc import Iterator
from datetime import timedelta
from functools import partial
from tempfile import TemporaryFile
from uuid import UUID

from django.db import connection, transaction
from django.utils import timezone

from authorities.vocabulary.actor import Actor
from dispatch.reports.models import Job, Piece
from dispatch.reports.orders import Order, order_for
from roadway.refusal import NoSuchThing, Refusal, Refused

KEPT_FOR = timedelta(days=1)
MOST_WAITING, MOST_TRIES = 5, 3
PIECE = 2**20
_ONE_RUNNER = 0x4A6F6273

log = logging.getLogger(__name__)


def queue(order: Order, asker: Actor) -> Job:
    """Asking again for what is still being made gives the same job."""
    unfinished = Job.objects.filter(asked_by=asker.id, finished_at=None)
    if same := unfinished.filter(file=order.file, filters=order.filters).first():
        return same
    if unfinished.count() >= MOST_WAITING:
        raise Refused(Refusal("too_many_jobs", f"You have {MOST_WAITING} long jobs waiting. Let one finish first."))
    return Job.objects.create(
        asked_by=asker.id,
        asker_name=asker.name,
        file=order.file,
        filters=order.filters,
        saved_as=order.saved_as,
        media=order.media,
        total=order.size,
    )


def job_of(asker: Actor, job_id: UUID) -> Job:
    job = Job.objects.filter(id=job_id, asked_by=asker.id).first()
    if job is None:
        raise NoSuchThing("You have no such job. Each is kept for a day.")
    return job


def content_of(job: Job) -> Iterator[bytes]:
    if job.state != "ready":
        raise Refused(Refusal("not_ready", job.failure or f"The file is not ready: {job.percent}% is done."))
    for piece in list(job.pieces.order_by("id").values_list("id", flat=True)):
        yield bytes(Piece.objects.get(id=piece).content)


def run_waiting() -> None:
    """The lock goes with its connection, so a job whose worker died is taken up again."""
    with connection.cursor() as cursor:
        if not cursor.execute("SELECT pg_try_advisory_lock(%s)", [_ONE_RUNNER]).fetchone()[0]:
            return
        try:
            Job.objects.filter(finished_at__lt=timezone.now() - KEPT_FOR).delete()
            while job := Job.objects.filter(finished_at=None).order_by("asked_at").first():
                _run(job)
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_ONE_RUNNER])


class _Meter:
    def __init__(self, job: Job) -> None:
        self.job, self.told_at = job, time.monotonic()

    def __call__(self, more: int) -> None:
        self.job.done += more
        if time.monotonic() - self.told_at > 0.5:
            self.job.save(update_fields=["done"])
            self.told_at = time.monotonic()


def _run(job: Job) -> None:
    job.tries, job.done = job.tries + 1, 0
    job.save()
    try:
        if job.tries > MOST_TRIES:
            raise Refused(Refusal("failed", f"The worker stopped {MOST_TRIES} times while making this."))
        with TemporaryFile() as file:
            order_for(job.file, job.filters, job.asker_name).write(file, _Meter(job))
            file.seek(0)
            with transaction.atomic():
                for content in iter(partial(file.read, PIECE), b""):
                    Piece.objects.create(job=job, content=content)
                _finish(job)
    except Refused as refused:
        _finish(job, str(refused))
    except Exception:
        log.exception("Job %s failed.", job.id)
        _finish(job, "It could not be made. The worker's log says why.")


def _finish(job: Job, failure: str = "") -> None:
    job.finished_at, job.failure = timezone.now(), failure
    job.save()
