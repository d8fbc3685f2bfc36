"""Moves the database to and from plain SQL, with the bundled pg_dump and psql."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from tempfile import TemporaryFile
from typing import IO, Any

from django.db import connection
from psycopg.conninfo import make_conninfo

from dispatch.launcher.binaries import postgres_client
from dispatch.launcher.failure import Failure
from dispatch.operations.backups.archive import pieces

_TOO_NEW = b"SET transaction_timeout = 0;\n"
"""pg_dump 18 starts with this setting, which servers before 17 do not know."""
_FOR_PYTHON_ONLY = ("context", "cursor_factory", "prepare_threshold")


@contextmanager
def _client(program: str, *options: str, **pipes: Any) -> Iterator["subprocess.Popen[bytes]"]:
    where = {name: value for name, value in connection.get_connection_params().items() if name not in _FOR_PYTHON_ONLY}
    # Anyone on the machine can read a command line.
    password = {"PGPASSWORD": where.pop("password")} if "password" in where else {}
    command = [str(postgres_client(program)), "--no-password", f"--dbname={make_conninfo(**where)}", *options]
    with TemporaryFile() as errors:
        client = subprocess.Popen(command, env={**os.environ, **password}, stderr=errors, **pipes)
        try:
            yield client
        except BaseException:
            client.kill()
            raise
        finally:
            client.communicate()
        if client.returncode:
            errors.seek(0)
            said = errors.read().decode(errors="replace").strip().partition("\n")[0]
            raise Failure(f"{program} failed: {said or 'it was stopped'}")


def dump_database() -> Iterator[bytes]:
    """One snapshot, which holds up no step."""
    portable = ["--no-owner", "--no-privileges", "--no-comments", "--no-tablespaces", "--encoding=UTF8"]
    with _client("pg_dump", *portable, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as pg_dump:
        assert pg_dump.stdout
        yield pg_dump.stdout.read(4096).replace(_TOO_NEW, b"", 1)
        yield from pieces(pg_dump.stdout)


def load_database(sql: IO[bytes], *, then: str) -> None:
    """All or nothing. The COMMIT is ours, since psql's own would also follow input that was cut short."""
    options = ["--no-psqlrc", "--quiet", "--set=ON_ERROR_STOP=1"]
    with _client("psql", *options, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as psql:
        assert psql.stdin
        with suppress(BrokenPipeError):  # psql has stopped, and will say why
            psql.stdin.write(b"BEGIN;\n")
            psql.stdin.writelines(pieces(sql))
            psql.stdin.write(f"\n{then};\nANALYZE;\nCOMMIT;\n".encode())
            psql.stdin.flush()
