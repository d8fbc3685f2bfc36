from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from authorities.vocabulary.rulebook import RULEBOOKS
from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand, show_progress
from roadway.files.writing import write_folder
from roadway.gtfs.drafting import draft_railroad


class Command(ReadbackCommand):
    help = "Writes railroad files from a GTFS feed, to correct and then import."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("feed", type=Path, metavar="FEED", help="A GTFS zip, or the folder that it unpacks to.")
        parser.add_argument("folder", type=Path, metavar="DIR")
        parser.add_argument("--rulebook", required=True, type=str.lower, choices=sorted(RULEBOOKS))
        parser.add_argument("--overwrite", action="store_true", help="Replace files that are already in DIR.")

    def handle(self, *, feed: Path, folder: Path, rulebook: str, overwrite: bool, **options: Any) -> None:
        draft = draft_railroad(feed, name=feed.name, rulebook=rulebook, progress=show_progress)
        files = draft.files()
        # A draft is made to be corrected, and the corrections must not be lost to a second run.
        edited = [name for name in files if (folder / name).exists() and (folder / name).read_bytes() != files[name]]
        if edited and not overwrite:
            raise Failure(f"{folder} already has a different {edited[0]}. Choose another folder, or add --overwrite.")
        write_folder(folder, files)
        self.stdout.write(f"{draft.notes}\nCorrect the files in {folder}, and load them with `readback import`.")
