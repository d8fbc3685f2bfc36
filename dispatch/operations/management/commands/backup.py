from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from dispatch.data_folder import DataFolder
from dispatch.management.command import ReadbackCommand
from dispatch.operations.backups.saving import back_up


class Command(ReadbackCommand):
    help = "Saves the database, the keys and the checkpoints in one file. Readback may be running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *, file: Path, **options: Any) -> str:
        back_up(DataFolder.chosen(), file)
        return f"Saved {file} ({file.stat().st_size / 2**20:,.1f} MB). It holds the keys, so keep it private."
