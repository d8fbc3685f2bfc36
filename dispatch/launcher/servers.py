"""PostgreSQL and Redis for an installation that has none of its own. Both listen only on a private socket."""

import os
import pwd
import shutil
import signal
import subprocess
import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import psutil
import psycopg

from dispatch.data_folder import DataFolder, is_root
from dispatch.launcher.binaries import postgres_programs, redis_server
from dispatch.launcher.failure import Failure
from dispatch.launcher.parts import Part, is_alive

PATIENCE_SECONDS = 120
"""Recovery after a crash can be slow."""


def _database_user(folder: DataFolder) -> dict[str, Any]:
    """PostgreSQL will not run as root."""
    if not is_root():
        return {}
    if folder.database.exists():
        owner = folder.database.stat()
        return {"user": owner.st_uid, "group": owner.st_gid, "extra_groups": []}
    accounts = {account.pw_name: account for account in pwd.getpwall()}
    account = accounts.get("readback") or accounts.get("postgres") or pwd.getpwnam("nobody")
    return {"user": account.pw_uid, "group": account.pw_gid, "extra_groups": []}


def _make_private(path: Path, run_as: dict[str, Any]) -> None:
    owner = run_as.get("user", os.geteuid())
    try:
        path.mkdir(mode=0o700)
    except FileExistsError:
        if path.is_symlink() or path.stat().st_uid not in (owner, os.geteuid()) or path.stat().st_mode & 0o077:
            raise Failure(f"{path} is not private to Readback. Remove it, and try again.") from None
    if run_as:
        os.chown(path, run_as["user"], run_as["group"])


def _found_database(folder: DataFolder, programs: Path, run_as: dict[str, Any]) -> None:
    draft = folder.path / "postgres-new"  # renamed when whole, so that a crash here leaves nothing half made
    shutil.rmtree(draft, ignore_errors=True)
    _make_private(draft, run_as)
    options = ["--username=readback", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-instructions"]
    try:
        done = subprocess.run([programs / "initdb", *options, draft], capture_output=True, text=True, cwd="/", **run_as)
    except PermissionError:
        raise Failure(
            f"The database runs as an unprivileged user, who cannot reach {folder.path}. "
            "Set READBACK_DATA to a new folder under one that anyone may enter, such as /var/lib."
        ) from None
    if done.returncode:
        raise Failure(f"The database could not be made: {' '.join(done.stderr.split())}")
    draft.rename(folder.database)


def _clear_stale_locks(folder: DataFolder) -> None:
    """After a crash, the number in a lock file may belong to a zombie or to a stranger."""
    lock = folder.database / "postmaster.pid"
    with suppress(OSError, ValueError, psutil.Error):
        server = psutil.Process(int(lock.read_text().partition("\n")[0]))
        if is_alive(server) and Path(server.cwd()) == folder.database:
            return
    for stale in (lock, *folder.sockets.glob(".s.PGSQL.*")):
        stale.unlink(missing_ok=True)


def postgres(folder: DataFolder) -> Part:
    programs, run_as = postgres_programs(folder), _database_user(folder)
    _make_private(folder.sockets, run_as)
    if not folder.database.exists():
        _found_database(folder, programs, run_as)
    options = ["-k", str(folder.sockets), "-p", "5432", "-c", "listen_addresses=", "-c", "jit=off"]
    command: list[str | Path] = [programs / "postgres", "-D", folder.database, *options]
    return Part("postgres", folder, command, signal.SIGINT, run_as, partial(_clear_stale_locks, folder))


def redis(folder: DataFolder) -> Part:
    """It keeps nothing: every deadline is in the database."""
    if not folder.sockets.exists():
        _make_private(folder.sockets, {})
    options = ["--port", "0", "--unixsocket", f"{folder.sockets}/redis.sock", "--save", "", "--set-proc-title", "no"]
    return Part("redis", folder, [redis_server(), *options])


def postgres_answers(folder: DataFolder) -> bool:
    try:
        psycopg.connect(folder.database_url, connect_timeout=2).close()
    except psycopg.OperationalError:
        return False
    return True


def start_postgres(folder: DataFolder, part: Part) -> None:
    deadline, tries = time.monotonic() + PATIENCE_SECONDS, 0
    while not (part.is_running and postgres_answers(folder)):
        if time.monotonic() > deadline or (tries == 5 and not part.is_running):
            raise Failure(f"The database did not start: {part.last_words()}")
        if not part.is_running:
            time.sleep(0.5 * tries)  # the processes of a killed server take a moment to notice
            part.start()
            tries += 1
        time.sleep(0.03)
