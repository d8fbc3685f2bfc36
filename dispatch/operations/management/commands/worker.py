from typing import Any

from dispatch.launcher import services
from dispatch.management.command import ReadbackCommand


class Command(ReadbackCommand):
    help = "Runs a Celery worker in the foreground. It sweeps for alarms, and delivers webhooks."

    def handle(self, **options: Any) -> None:
        services.become(services.worker())
