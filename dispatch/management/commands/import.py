from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from authorities.actions.railroad import count_changes, import_railroad
from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand
from roadway.files.faults import BadFiles
from roadway.files.reading import read_railroad


class Command(ReadbackCommand):
    help = "Loads railroad files. It adds and updates, all or nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, help="A folder of tables, or one table.")
        parser.add_argument("--dry-run", action="store_true", help="Say what would change, and change nothing.")

    def handle(self, *, path: Path, dry_run: bool, **options: Any) -> None:
        try:
            changes = import_railroad(actor=self.actor, railroad=read_railroad(path), dry_run=dry_run)
        except BadFiles as bad:
            raise Failure(str(bad)) from None
        self.stdout.write("\n".join(count_changes(changes)) or "Nothing differs from what is loaded.")
        if dry_run:
            self.stdout.write("This was a dry run: nothing was changed.")
