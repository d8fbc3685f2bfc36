from typing import Any

from authorities.timers.heartbeat import Timers
from dispatch.launcher.database import is_founded
from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand


class Command(ReadbackCommand):
    help = "Succeeds only if Celery has just swept, which takes beat, the broker, a worker and the database."

    def handle(self, **options: Any) -> str:
        if (status := Timers.read().status if is_founded() else "stopped") != "ok":
            raise Failure(f"Celery is not sweeping. The timers are {status}.")
        return "Celery is sweeping."
