from celery import shared_task

from authorities import sweep


@shared_task(name="sweep")
def sweep_lines() -> None:
    sweep.sweep(sweep.CELERY)
