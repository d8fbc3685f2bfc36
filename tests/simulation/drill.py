"""A scratch installation of one source tree, reached only through its HTTP API and its commands."""

import csv
import json
import os
import subprocess
import sys
import tarfile
import tempfile
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from math import ceil
from pathlib import Path

from tests.simulation.layouts import DISPATCHER, ROLES, roster

CHECKOUT = Path(__file__).resolve().parents[2]
RELEASE_1 = "2bcfc95d8819570bcee2c5e1acc0c4cc351d3e56"


class Drill:
    def __init__(self, server, scratch, *, is_release_1):
        self.server, self.scratch = server, scratch
        self.knows_section_breaks = self.has_briefings = not is_release_1
        self.lines_laid = 0
        self._import(roster())
        self.tokens = dict(row.split() for row in self._ask("command", "token", *ROLES).splitlines())

    def _ask(self, *question):
        print(json.dumps(question), file=self.server.stdin, flush=True)
        answer = self.server.stdout.readline()
        assert answer, f"The server stopped:\n{self.last_words()}"
        return json.loads(answer)

    def _import(self, tables):
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        for name, rows in tables.items():
            with (folder / f"{name}.csv").open("w", newline="") as file:
                csv.writer(file).writerows(rows)
        self._ask("command", "import", str(folder))

    def last_words(self):
        return (self.scratch / "server.txt").read_text()[-3000:]

    def call(self, method, path, by, body=None):
        """Returns the status, and the reply's JSON."""
        content = "" if body is None else json.dumps(body)
        status, reply = self._ask("request", method, f"/api/v1{path}", self.tokens[by], content)
        return status, json.loads(reply) if status < 500 else self.last_words()

    def lay(self, layout):
        """Returns the code of a new line."""
        self.lines_laid += 1
        line = f"L{self.lines_laid}"
        self._import(layout.files(line))
        return line

    def next_morning(self):
        """Every round starts at the same time of day, so that it can be played again."""
        now = datetime.fromisoformat(self.call("GET", "/drill/clock", DISPATCHER)[1]["now"]).astimezone(UTC)
        morning = (now + timedelta(days=1)).replace(hour=8, minute=0, second=1, microsecond=0)
        # Rounded up, or limits that start at once would be early or not by how fast the machine is.
        self.call("POST", "/drill/clock", DISPATCHER, {"advance_seconds": ceil((morning - now).total_seconds())})
        return morning


def _unpack_release_1(folder):
    archive = folder / "release.tar"
    subprocess.run(["git", "archive", "--output", archive, RELEASE_1], cwd=CHECKOUT, check=True)
    with tarfile.open(archive) as tar:
        tar.extractall(folder / "release", filter="data")
    return folder / "release"


@contextmanager
def running_drill(*, release_1=False):
    with tempfile.TemporaryDirectory(prefix="readback-simulation-") as name:
        scratch = Path(name).resolve()
        scratch.chmod(0o711)  # as root, the database runs as another user
        tree = _unpack_release_1(scratch) if release_1 else CHECKOUT
        # Whatever this shell is set up for, the drill touches only a database of its own.
        elsewhere = ("READBACK_", "DATABASE_URL", "REDIS_URL")
        settings = {name: value for name, value in os.environ.items() if not name.startswith(elsewhere)} | {
            "PYTHONPATH": str(tree),
            "DJANGO_SETTINGS_MODULE": "dispatch.settings",
            "READBACK_DATA": str(scratch / "data"),
            "READBACK_REQUESTS_A_MINUTE": "1000000",
        }
        command = [sys.executable, "-P", Path(__file__).with_name("server.py")]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with (
            (scratch / "server.txt").open("w") as log,
            subprocess.Popen(command, cwd=tree, env=settings, stderr=log, **pipes) as server,
        ):
            yield Drill(server, scratch, is_release_1=release_1)
