"""Reads the tables of a GTFS feed, a row at a time, since the largest run to gigabytes."""

import csv
import io
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from itertools import chain
from pathlib import Path, PurePosixPath
from typing import IO

from roadway.files.archives import MB, is_litter, opened_zip
from roadway.files.cells import squeezed
from roadway.files.faults import BadFiles, Fault, Unreadable
from roadway.files.text import SEPARATORS, encoding_of

LARGEST_UNPACKED_MB = 4000
LONGEST_ROW = 100_000


class Feed:
    def __init__(self, files: Mapping[str, Callable[[], IO[bytes]]]) -> None:
        """Feeds are often zipped with the folder that holds them."""
        deepest_first = sorted((name for name in files if not is_litter(name)), key=lambda name: -name.count("/"))
        self._files = {PurePosixPath(name.replace("\\", "/")).name.lower(): files[name] for name in deepest_first}

    def has(self, file: str) -> bool:
        return file in self._files

    def rows(self, file: str, *required: str, optional: tuple[str, ...] = ()) -> Iterator[tuple[int, list[str]]]:
        """Each row's number, and its cells under the columns asked for."""
        if not self.has(file):
            raise Unreadable(f"is not a GTFS feed: it has no {file}")
        with self._files[file]() as saved:
            encoding = encoding_of(saved.read(MB))
            saved.seek(0)
            lines = _lines(io.TextIOWrapper(saved, encoding), file)
            try:
                first = next((line for line in lines if line.strip()), "")
                reader = csv.reader(
                    chain([first], lines), delimiter=max(SEPARATORS, key=first.count), skipinitialspace=True
                )
                header = [squeezed(cell) for cell in next(reader)]
                if first and (missing := [column for column in required if squeezed(column) not in header]):
                    raise BadFiles(Fault(file, "the header has no such column", 1, column) for column in missing)
                wanted = map(squeezed, (*required, *optional))
                places = [header.index(column) if column in header else LONGEST_ROW for column in wanted]
                for cells in reader:
                    picked = [cells[place].strip() if place < len(cells) else "" for place in places]
                    if any(picked):
                        yield reader.line_num, picked
            except (UnicodeError, csv.Error):
                raise BadFiles([Fault(file, "is not CSV in UTF-8, as GTFS requires")]) from None


def _lines(text: IO[str], file: str) -> Iterator[str]:
    while line := text.readline(LONGEST_ROW):
        if len(line) == LONGEST_ROW:
            raise BadFiles([Fault(file, f"has a row of more than {LONGEST_ROW:,} characters")])
        yield line.rstrip("\x1a")


def _open_file(file: Path) -> IO[bytes]:
    return file.open("rb")


@contextmanager
def opened_feed(source: Path | IO[bytes], name: str) -> Iterator[Feed]:
    try:
        if isinstance(source, Path) and source.is_dir():
            yield Feed({file.name: partial(_open_file, file) for file in source.iterdir()})
        else:
            with opened_zip(source, largest_mb=LARGEST_UNPACKED_MB) as archive:
                yield Feed({member: partial(archive.open, member) for member in archive.namelist()})
    except Unreadable as cause:
        raise BadFiles([Fault(name, str(cause))]) from None
