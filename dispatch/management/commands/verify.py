from typing import Any

from authorities.verification import verify_journals
from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand


class Command(ReadbackCommand):
    help = "Checks that the journal is as it was written."

    def handle(self, **options: Any) -> None:
        verdicts = list(verify_journals())
        if faults := [f"Journal {verdict.line}: {verdict.fault}." for verdict in verdicts if verdict.fault]:
            raise Failure("\n".join(faults))
        self.stdout.write(f"The journal is whole: {sum(verdict.entries for verdict in verdicts):,} entries checked.")
