from celery import shared_task

from dispatch.operations.webhooks.delivery import start_deliveries


@shared_task(name="webhooks")
def deliver_webhooks() -> None:
    start_deliveries()
