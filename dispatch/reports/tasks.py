from celery import shared_task

from dispatch.reports import jobs


@shared_task(name="jobs")
def run_jobs() -> None:
    jobs.run_waiting()
