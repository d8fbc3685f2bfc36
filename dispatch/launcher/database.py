"""Gets a database ready for use."""

import os
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from django.core.management import call_command
from django.db import connection, connections
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from authorities.actions.founding import WrongInstance, open_instance
from authorities.models import Instance
from dispatch.data_folder import DataFolder
from dispatch.launcher import servers
from dispatch.launcher.failure import Failure
from dispatch.launcher.ownership import COMMAND, UP, try_to_own

MIGRATION_LOCK = 0x52656164


def runs_its_own_database() -> bool:
    if not os.environ.get("DATABASE_URL"):
        return True
    if connection.vendor != "postgresql":
        raise Failure("DATABASE_URL must name a PostgreSQL database, as in postgres://user:password@host/name.")
    return False


def is_of_a_later_release(applied: Iterable[tuple[str, str]]) -> bool:
    loader = MigrationLoader(None)
    known = {*loader.disk_migrations, *(old for new in loader.disk_migrations.values() for old in new.replaces)}
    return any(app in loader.migrated_apps and (app, name) not in known for app, name in applied)


def _needs_migrating() -> bool:
    executor = MigrationExecutor(connection)
    if is_of_a_later_release(executor.loader.applied_migrations):
        raise Failure("A later release of Readback has migrated this database. Run that release, or restore a backup.")
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def _open(*, drill: bool) -> Instance:
    try:
        return open_instance(drill=drill)
    except WrongInstance as wrong:
        raise Failure(str(wrong)) from None


def need_prepared() -> None:
    """For a process that must leave migrating to someone who has stopped the others."""
    if _needs_migrating() or not is_founded():
        raise Failure("The database is not ready for this release. Run `readback migrate` first.")
    _open(drill=False)


def prepare(*, drill: bool = False) -> Instance:
    with connection.cursor() as cursor:
        # Several processes may start at once on one database.
        while not cursor.execute("SELECT pg_try_advisory_lock(%s)", [MIGRATION_LOCK]).fetchone()[0]:
            time.sleep(0.1)
        try:
            if _needs_migrating():
                call_command("migrate", verbosity=0)
            return _open(drill=drill)
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [MIGRATION_LOCK])


@contextmanager
def _a_server(folder: DataFolder) -> Iterator[bool]:
    """Uses the database of a running `up`, or else starts one. Says whether `up` has prepared it."""
    if not runs_its_own_database():
        yield False
        return
    while True:
        with try_to_own(folder, COMMAND) as owner:
            if owner is None:
                postgres = servers.postgres(folder)
                try:
                    servers.start_postgres(folder, postgres)
                    yield False
                finally:
                    connections.close_all()
                    postgres.stop()
                return
        # A command must not beat `up --drill` to it, and make a new database live.
        if owner == UP and servers.postgres_answers(folder) and is_founded():
            yield True
            return
        time.sleep(0.1)


def is_founded() -> bool:
    return Instance._meta.db_table in connection.introspection.table_names() and Instance.objects.exists()


@contextmanager
def database_for_a_command(folder: DataFolder, *, as_it_is: bool = False, drill: bool = False) -> Iterator[None]:
    with _a_server(folder) as prepared:
        if not (as_it_is or prepared):
            prepare(drill=drill)
        yield
