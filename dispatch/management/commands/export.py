from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from authorities.actions.railroad import export_railroad
from dispatch.management.command import ReadbackCommand
from roadway.files.writing import as_files, write_folder


class Command(ReadbackCommand):
    help = "Writes the railroad files. With no railroad loaded, they are blank templates."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", type=Path, metavar="DIR")

    def handle(self, *, folder: Path, **options: Any) -> None:
        tables = export_railroad(actor=self.actor)
        write_folder(folder, as_files(tables))
        for table, rows in tables.items():
            self.stdout.write(f"{table.table}.csv: {len(rows):,} rows")
