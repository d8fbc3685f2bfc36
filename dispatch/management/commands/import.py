from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from authorities.actions.railroad import import_railroad
from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand, show_progress
from roadway.files.days import DateOrder
from roadway.files.faults import BadFiles
from roadway.files.plan import count_changes
from roadway.files.reading import read_railroad

MOST_CHANGES_SHOWN = 50


class Command(ReadbackCommand):
    help = "Loads railroad files. It adds and updates, all or nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, help="A folder or zip of tables, one table, or an XLSX workbook.")
        parser.add_argument("--dry-run", action="store_true", help="Say what would change, and change nothing.")
        parser.add_argument("--dates", type=DateOrder, choices=list(DateOrder), help="How to read 03/04/2027.")

    def handle(self, *, path: Path, dry_run: bool, dates: DateOrder | None, **options: Any) -> None:
        railroad = read_railroad(path, dates=dates, progress=show_progress)
        for note in railroad.notes:
            self.stderr.write(note, style_func=str)
        try:
            plan = import_railroad(actor=self.actor, railroad=railroad, dry_run=dry_run, progress=show_progress)
        except BadFiles as bad:
            raise Failure(f"{bad}\nNothing was loaded.") from None
        altered = [change for change in plan.changes if change.before]
        for change in altered if dry_run else altered[:MOST_CHANGES_SHOWN]:
            what = ", ".join(f"{column} “{old}” to “{new}”" for column, old, new in change.differences)
            self.stdout.write(f"{change.row.label}: {what if change.after else 'replaced'}")
        self.stdout.write("\n".join(count_changes(plan.changes)) or "Nothing differs from what is loaded.")
        if dry_run:
            self.stdout.write("This was a dry run: nothing was changed.")
