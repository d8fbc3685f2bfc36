"""Finds the sheets in what somebody handed over: a folder, a zip, a workbook or one table."""

import io
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path, PurePosixPath

from roadway.files import text
from roadway.files.archives import MB, MOST_FILES, is_litter, opened_zip, unpacked_size
from roadway.files.faults import Fault, Unreadable
from roadway.files.workbook import sheets_of
from roadway.words import quoted

LARGEST_MB = 50
"""Of all the files together, as they were saved."""
LARGEST_UNPACKED_MB = 200
SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Sheet:
    name: str
    title: str
    """The part of its name that may say which table it is."""
    readings: list[Callable[[], Iterable[list[str]]]]
    """Its rows under each separator that it might have."""
    is_text: bool = False
    caution: str = ""


@dataclass
class Bundle:
    sheets: list[Sheet] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    _unpacked: int = 0

    def add(self, name: str, saved: bytes, *, within_zip: bool = False) -> None:
        name = quoted(name, 120)[1:-1]
        try:
            if saved.startswith(_OLD_EXCEL):
                raise Unreadable("is an old Excel file, or has a password. Save it as XLSX or CSV, with no password")
            if saved.startswith(b"PK\x03\x04"):
                self._add_zip(name, saved, within_zip)
            else:
                self.sheets.append(_text_sheet(name, saved))
        except Unreadable as cause:
            self.faults.append(Fault(name, str(cause)))

    def _add_zip(self, name: str, saved: bytes, within_zip: bool) -> None:
        with opened_zip(io.BytesIO(saved), largest_mb=LARGEST_UNPACKED_MB) as archive:
            self._unpacked += unpacked_size(archive)
            if self._unpacked > LARGEST_UNPACKED_MB * MB:
                raise Unreadable(f"unpacks, with the other files, to more than {LARGEST_UNPACKED_MB} MB")
            members = archive.namelist()
            if "[Content_Types].xml" in members:
                for title, rows in sheets_of(saved):
                    self.sheets.append(Sheet(f"{name}, sheet {title}", title, [rows.copy]))
            elif "mimetype" in members or within_zip:
                raise Unreadable("is not a kind of file that Readback reads. Save it as XLSX or CSV")
            elif any(member.endswith("stop_times.txt") for member in members):
                raise Unreadable("is a GTFS feed. Draft railroad files from it first")
            else:
                for member in _tables_among(members):
                    self.add(member, archive.read(member), within_zip=True)


def _tables_among(names: Iterable[str]) -> Iterator[str]:
    return (name for name in sorted(names) if name.lower().endswith(SUFFIXES) and not is_litter(name))


def _text_sheet(name: str, saved: bytes) -> Sheet:
    content, encoding = text.decode(saved)
    caution = ""
    if encoding == text.FALLBACK and (word := re.search(r"\w{0,20}[^\x00-\x7f]\w{0,20}", content)):
        # Nothing in a file says which code page it is in, so the guess is shown.
        caution = f"{name} was read as Windows-1252. If {quoted(word[0])} is misspelled, save it as CSV UTF-8."
    readings: list[Callable[[], Iterable[list[str]]]] = [
        partial(text.records, content, mark) for mark in text.SEPARATORS
    ]
    return Sheet(name, PurePosixPath(name).stem, readings, is_text=True, caution=caution)


def too_large(name: str) -> Fault:
    return Fault(name, f"is larger than {LARGEST_MB} MB")


def bundle_at(path: Path) -> Bundle:
    bundle, left = Bundle(), LARGEST_MB * MB
    try:
        files = (
            [path / name for name in _tables_among(file.name for file in path.iterdir())] if path.is_dir() else [path]
        )
        if len(files) > MOST_FILES:
            return Bundle(faults=[Fault(str(path), f"holds more than {MOST_FILES:,} tables")])
        for file in (file for file in files if not file.is_dir()):
            with file.open("rb") as opened:
                saved = opened.read(left + 1)
            if (left := left - len(saved)) < 0:
                return Bundle(faults=[too_large(str(path))])
            bundle.add(file.name, saved)
    except FileNotFoundError as error:
        bundle.faults.append(Fault(str(error.filename), "there is no such file or folder"))
    except OSError as error:
        bundle.faults.append(Fault(str(error.filename or path), f"cannot be read: {error.strerror}"))
    return bundle
