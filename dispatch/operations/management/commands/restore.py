import shutil
import sys
from argparse import ArgumentParser
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

from dispatch.data_folder import DataFolder
from dispatch.management.command import ReadbackCommand
from dispatch.operations.backups.restoring import restore


class Command(ReadbackCommand):
    help = "Puts a backup into an empty data folder, and an empty database."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="The backup, or - to read it from standard input.")

    def handle(self, *, file: str, **options: Any) -> None:
        folder, is_piped = DataFolder.chosen(), file == "-"
        with TemporaryFile() if is_piped else Path(file).open("rb") as backup:
            if is_piped:
                shutil.copyfileobj(sys.stdin.buffer, backup)
            manifest, paused = restore(folder, backup, "The input" if is_piped else file)
        self.stdout.write(f"Restored the backup of {manifest.made_at:%Y-%m-%d %H:%M:%S} UTC into {folder.path}.")
        self.stdout.write("It knows nothing of track given out since then. Check it with `readback verify`.")
        if paused:
            self.stdout.write("Its webhooks are PAUSED. If this copy is to go into service, resume each of them.")
