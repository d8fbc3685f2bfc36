from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from django.conf import settings
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from authorities.journal.seals import key_fingerprint
from authorities.models import Instance
from dispatch.data_folder import KEYS, DataFolder
from dispatch.launcher.database import is_founded
from dispatch.launcher.failure import Failure
from dispatch.operations.backups.archive import CHECKPOINTS, DATABASE, MANIFEST, Manifest, write_archive
from dispatch.operations.backups.dump import dump_database


def _members(folder: DataFolder) -> Iterator[tuple[str, Iterable[bytes]]]:
    for key in KEYS:
        yield f"{key}.key", [folder.key_in_use(key).encode()]
    # Before the database: a checkpoint newer than the dump would say that the journal had been cut off.
    for path in sorted(settings.READBACK_CHECKPOINTS.glob("*.jsonl")):
        yield CHECKPOINTS + path.name, [path.read_bytes()]
    yield DATABASE, dump_database()


def _may_be_replaced(path: Path) -> bool:
    """A slip of the hand must not put a backup over a key, or over a device."""
    if not path.is_file():
        return False
    with suppress(BadZipFile), ZipFile(path) as archive:
        return MANIFEST in archive.namelist()
    return path.stat().st_size == 0


def back_up(folder: DataFolder, path: Path) -> None:
    """Takes the database as it is, unmigrated, so that a backup made before an upgrade can undo it."""
    if not path.parent.is_dir():
        raise Failure(f"There is no folder {path.parent}.")
    if path.exists() and not _may_be_replaced(path):
        raise Failure(f"{path} exists, and is not an earlier backup. Name another file.")
    if not is_founded():
        raise Failure(f"There is nothing to back up: the database of {folder.path} has never been used.")
    if not Instance.objects.filter(key_fingerprint=key_fingerprint()).exists():
        raise Failure("This database's journal was sealed with another key, so a backup could never be verified.")
    migrations = sorted(MigrationRecorder(connection).applied_migrations())
    manifest = Manifest(release=version("readback"), made_at=timezone.now(), migrations=migrations)
    try:
        write_archive(path, manifest, _members(folder))
    except OSError as error:
        raise Failure(f"{path} could not be written: {error.strerror}.") from None
    folder.last_backup.touch()
