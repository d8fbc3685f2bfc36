from celery import shared_task

from authorities import checkpoints, sweep


@shared_task(name="sweep")
def sweep_lines() -> None:
    sweep.sweep(sweep.CELERY)


@shared_task(name="checkpoint")
def checkpoint() -> None:
    checkpoints.WRITER.write_if_due()
