from celery import shared_task

from authorities.actions import sweep
from authorities.journal import checkpoints
from authorities.timers import heartbeat


@shared_task(name="sweep")
def sweep_lines() -> None:
    sweep.sweep(heartbeat.CELERY)


@shared_task(name="checkpoint")
def checkpoint() -> None:
    checkpoints.WRITER.write_if_due()
