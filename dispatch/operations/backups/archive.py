"""A backup file: a ZIP of the database's SQL, the keys, the checkpoints, and a manifest of them all."""

import hashlib
import os
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO, Annotated, Literal
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from pydantic import AwareDatetime, BaseModel, StringConstraints

from dispatch.data_folder import KEYS
from dispatch.launcher.failure import Failure

MANIFEST, DATABASE, CHECKPOINTS = "readback-backup.json", "database.sql", "checkpoints/"
_Member = Annotated[str, StringConstraints(pattern=r"^(database\.sql|[a-z]+\.key|checkpoints/\w[\w.-]*)$")]
_UNREADABLE = (BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError, OSError)


class Manifest(BaseModel):
    format: Literal[1] = 1
    release: str
    made_at: AwareDatetime
    migrations: list[tuple[str, str]]
    sha256: dict[_Member, str] = {}


def pieces(file: IO[bytes]) -> Iterator[bytes]:
    return iter(partial(file.read, 2**20), b"")


def _sync_folder(path: Path) -> None:
    folder = os.open(path, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)


def write_archive(path: Path, manifest: Manifest, members: Iterable[tuple[str, Iterable[bytes]]]) -> None:
    """The file is private from its first byte, and gets its name only once it is whole and has been read back."""
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=".readback-", suffix=".part")
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "w+b") as file:
            with ZipFile(file, "w", ZIP_DEFLATED) as archive:
                for member, content in members:
                    digest = hashlib.sha256()
                    with archive.open(member, "w", force_zip64=True) as packed:
                        for piece in content:
                            digest.update(piece)
                            packed.write(piece)
                    manifest.sha256[member] = digest.hexdigest()
                archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
            file.flush()
            os.fsync(descriptor)
            with read_archive(file, path.name):
                draft.replace(path)
        _sync_folder(path.parent)
    finally:
        draft.unlink(missing_ok=True)


def _checked(archive: ZipFile) -> Manifest:
    manifest = Manifest.model_validate_json(archive.read(MANIFEST))
    for member in {DATABASE, *(f"{key}.key" for key in KEYS), *manifest.sha256}:
        digest = hashlib.sha256()
        with archive.open(member) as packed:
            for piece in pieces(packed):
                digest.update(piece)
        if digest.hexdigest() != manifest.sha256[member]:
            raise BadZipFile(member)
    return manifest


@contextmanager
def read_archive(file: IO[bytes], name: str) -> Iterator[tuple[ZipFile, Manifest]]:
    """Checks every byte before any is used."""
    try:
        archive = ZipFile(file)
        manifest = _checked(archive)
    except _UNREADABLE:
        raise Failure(f"{name} is damaged, or is not a Readback backup.") from None
    with archive:
        yield archive, manifest
