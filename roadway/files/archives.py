"""Zip files, whether of tables, of a workbook's parts or of a feed."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

from roadway.files.faults import Unreadable

MB = 2**20
MOST_FILES = 1000
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError)


@contextmanager
def opened_zip(file: Path | IO[bytes], *, largest_mb: int) -> Iterator[zipfile.ZipFile]:
    """The stated sizes can be trusted, because zipfile stops reading a member at its stated size."""
    try:
        with zipfile.ZipFile(file) as archive:
            members = archive.infolist()
            if len(members) > MOST_FILES:
                raise Unreadable(f"holds more than {MOST_FILES:,} files")
            if unpacked_size(archive) > largest_mb * MB:
                raise Unreadable(f"unpacks to more than {largest_mb:,} MB")
            if any(member.flag_bits & 1 for member in members):
                raise Unreadable("is locked with a password. Save it without one")
            if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
                raise Unreadable("is packed in an unusual way. Zip it again with the usual settings")
            yield archive
    except _DAMAGE:
        raise Unreadable("is not a zip file, or is a damaged one") from None


def unpacked_size(archive: zipfile.ZipFile) -> int:
    return sum(member.file_size for member in archive.infolist())


def is_litter(path: str) -> bool:
    """What an operating system or an open spreadsheet leaves beside the real files."""
    return any(part.startswith((".", "~$", "__MACOSX")) for part in PurePosixPath(path).parts)
