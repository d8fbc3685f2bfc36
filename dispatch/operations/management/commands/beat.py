from typing import Any

from dispatch.launcher import services
from dispatch.management.command import ReadbackCommand


class Command(ReadbackCommand):
    help = "Runs Celery beat in the foreground. It tells the workers when to sweep."

    def handle(self, **options: Any) -> None:
        services.become(services.beat())
