import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO
from zipfile import ZipFile

from django.conf import settings
from django.db import connection

from dispatch.data_folder import KEYS, DataFolder
from dispatch.launcher.database import database_for_a_command, is_of_a_later_release
from dispatch.launcher.failure import Failure
from dispatch.operations.backups.archive import CHECKPOINTS, DATABASE, Manifest, read_archive
from dispatch.operations.backups.dump import load_database
from dispatch.operations.models import Webhook

_PAUSE_WEBHOOKS = f"UPDATE public.{Webhook._meta.db_table} SET paused = true"
"""A copy that was restored to be looked at must not page anybody, or speak to train control."""


def _contents(path: Path) -> list[Path]:
    return [inside for inside in path.iterdir() if inside.name != "lost+found"] if path.exists() else []


@contextmanager
def _filling(path: Path) -> Iterator[None]:
    """The folder must be empty, and a failure leaves it so."""
    if _contents(path):
        raise Failure(f"{path} is not empty. A restore needs an empty folder, and writes over nothing.")
    was_there = path.exists()
    try:
        yield
    except BaseException:
        for made in _contents(path):
            shutil.rmtree(made) if made.is_dir() else made.unlink()
        if not was_there and path.exists():
            path.rmdir()
        raise


def _unpack_files(archive: ZipFile, manifest: Manifest, folder: DataFolder) -> None:
    for key in KEYS:
        if not folder.key_in_use(key):  # a key that is kept in the environment stays off the disk
            folder.keep_key(key, archive.read(f"{key}.key").decode())
    for member in manifest.sha256:
        if member.startswith(CHECKPOINTS):
            settings.READBACK_CHECKPOINTS.mkdir(mode=0o700, parents=True, exist_ok=True)
            with (settings.READBACK_CHECKPOINTS / member.removeprefix(CHECKPOINTS)).open("xb") as file:
                file.write(archive.read(member))
                file.flush()
                os.fsync(file.fileno())


def restore(folder: DataFolder, file: IO[bytes], name: str) -> tuple[Manifest, int]:
    """Also says how many webhooks it paused. Migrating is left to whichever command comes next."""
    with read_archive(file, name) as (archive, manifest):
        if is_of_a_later_release(manifest.migrations):
            raise Failure(f"{name} was made by a later release of Readback ({manifest.release}). Restore it with that.")
        if folder.key_in_use("journal") not in ("", archive.read("journal.key").decode()):
            raise Failure(f"READBACK_JOURNAL_KEY is not the key of {name}. Unset it, and the backup's own is used.")
        with _filling(folder.path), _filling(settings.READBACK_CHECKPOINTS):
            folder.make(with_keys=False)
            folder.unfinished_restore.touch()  # or, after a power cut, `up` would found an empty railroad here
            with database_for_a_command(folder, as_it_is=True), archive.open(DATABASE) as sql:
                if connection.introspection.table_names():
                    raise Failure("The database that DATABASE_URL names is not empty. A restore writes over nothing.")
                _unpack_files(archive, manifest, folder)
                load_database(sql, then=_PAUSE_WEBHOOKS)
                paused = Webhook.objects.count()
            folder.unfinished_restore.unlink()
    return manifest, paused
