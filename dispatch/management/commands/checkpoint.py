from typing import Any

from django.conf import settings

from authorities.journal.checkpoints import Writer
from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand


class Command(ReadbackCommand):
    help = "Signs every journal as it stands now. A running Readback does this each minute."

    def handle(self, **options: Any) -> None:
        try:
            count = Writer().write()
        except OSError as error:
            raise Failure(f"Cannot write in {settings.READBACK_CHECKPOINTS}: {error.strerror}.") from None
        self.stdout.write(f"Signed {count} journals, in {settings.READBACK_CHECKPOINTS}.")
