from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from tqdm import tqdm

from authorities.journal.verification import Broken, count_entries, verify_journals
from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand
from dispatch.reports.bundle_check import check_bundle


class Command(ReadbackCommand):
    help = "Checks that the journal is as it was written, and that every row agrees with it. Or checks a bundle."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("bundle", nargs="?", type=Path, help="an incident bundle to check instead")

    def handle(self, bundle: Path | None = None, **options: Any) -> None:
        self.stdout.write(self._bundle(bundle) if bundle else self._journal())

    def _bundle(self, path: Path) -> str:
        try:
            manifest = check_bundle(path)
        except Broken as broken:
            raise Failure(f"Bundle {path.name}: {broken}.") from None
        return f"The bundle is whole: {len(manifest.files)} files, and {manifest.entries:,} entries of {manifest.line}."

    def _journal(self) -> str:
        with tqdm(total=count_entries(), unit=" entries", unit_scale=True, leave=False, disable=None) as bar:
            proof = verify_journals(bar.update)
        if proof.faults:
            raise Failure("\n".join(proof.faults))
        return f"The journal is whole: {proof.entries:,} entries checked. {proof.checkpoint_words}"
