"""A real installation in a scratch folder, run as its users run it."""

import http.client
import io
import os
import shutil
import signal
import socket
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path

import psutil

from dispatch.data_folder import DataFolder
from dispatch.launcher.parts import Part
from tests.railroad import CAST, write_railroad
from tests.scene import Reply, Scene

PASSWORD = "a long test password"
RELEASE_1 = "2bcfc95d8819570bcee2c5e1acc0c4cc351d3e56"


def wait_for(probe, seconds=15):
    deadline = time.monotonic() + seconds
    while not (found := probe()):
        assert time.monotonic() < deadline, f"Still not so after {seconds} s"
        time.sleep(0.1)
    return found


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def check_out(commit, folder):
    archive = subprocess.run(["git", "archive", commit], cwd=Path(__file__).parents[1], capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as tar:
        tar.extractall(folder, filter="data")
    return folder


class Installation:
    def __init__(self, **settings):
        self.scratch = Path(tempfile.mkdtemp(prefix="readback-")).resolve()
        self.scratch.chmod(0o711)  # as root, the database runs as another user
        self.folder = DataFolder(self.scratch / "data")
        self.environment = {**os.environ, "READBACK_DATA": str(self.folder.path), **settings}
        self.port, self.process, self.tokens, self.unused = free_port(), None, {}, {}
        self.checkout = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()
        for process in self.processes():
            process.kill()
        shutil.rmtree(self.scratch, ignore_errors=True)

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    @property
    def said(self):
        return (self.scratch / "up.txt").read_text()

    def command(self, *arguments, text=None, **settings):
        return subprocess.run(
            [sys.executable, "-m", "dispatch", *map(str, arguments)],
            env={**self.environment, **settings},
            cwd=self.checkout,
            input=text,
            capture_output=True,
            text=True,
            timeout=120,
        )

    def run(self, *arguments, **options):
        done = self.command(*arguments, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def up(self, *flags):
        with (self.scratch / "up.txt").open("w") as said:
            command = [sys.executable, "-m", "dispatch", "up", "--port", str(self.port), *flags]
            self.process = subprocess.Popen(
                command, env=self.environment, cwd=self.checkout, stdout=said, stderr=said, start_new_session=True
            )
        wait_for(lambda: self.process.poll() is not None or "Ctrl-C" in self.said, 90)
        assert self.process.poll() is None, self.said
        return self

    @contextmanager
    def as_released(self, commit):
        """Runs an earlier release's code on this data folder, and stops it afterwards."""
        self.checkout = self.scratch / commit
        check_out(commit, self.checkout)
        today, self.environment = self.environment, {**self.environment, "PYTHONPATH": str(self.checkout)}
        try:
            yield self
        finally:
            self.stop()
            self.checkout, self.environment = None, today

    def stop(self, how=signal.SIGTERM):
        if self.process and self.process.poll() is None:
            self.process.send_signal(how)
            self.process.wait(40)

    @contextmanager
    def also_running(self, command):
        """A further web process, worker or beat, which the launcher knows nothing of."""
        settings = {**self.environment, "DJANGO_SETTINGS_MODULE": "dispatch.settings"}
        with (self.scratch / "others.txt").open("a") as said:
            process = subprocess.Popen(command, env=settings, stdout=said, stderr=said, start_new_session=True)
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    def processes(self, *parts):
        found = [
            Part(name, self.folder, []).processes() for name in parts or ("postgres", "redis", "web", "worker", "beat")
        ]
        return [process for group in found for process in group if process.status() != psutil.STATUS_ZOMBIE]

    @contextmanager
    def suspended(self, *parts):
        processes = self.processes(*parts)
        try:
            for process in processes:
                process.suspend()
            yield
        finally:
            for process in processes:
                process.resume()

    def load(self, **lines_of_each_book):
        self.unused = {book: [f"{book.upper()}{n}" for n in range(count)] for book, count in lines_of_each_book.items()}
        lines = {code: book for book, codes in self.unused.items() for code in codes}
        self.run("import", write_railroad(self.scratch / "railroad", lines))
        self.make_tokens(*(person[0] for person in CAST))
        return self

    def make_tokens(self, *employees):
        self.tokens |= dict(row.split() for row in self.run("token", *employees).splitlines())

    def fetch(self, method, path, body=None, headers=None):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=30)) as web:
            web.request(method, path, body, headers or {})
            reply = web.getresponse()
            return Reply(reply.status, reply.read(), dict(reply.headers))

    def api(self, method, path, by, body=None, headers=None):
        return self.fetch(
            method, f"/api/v1{path}", body, {"Authorization": f"Bearer {self.tokens[by]}", **(headers or {})}
        )

    def health(self):
        try:
            return self.fetch("GET", "/healthz").json
        except (OSError, http.client.HTTPException):
            return {}

    def scene(self, book="septa"):
        """A line that no test has used, with Ada on its desk."""
        return Scene(self.api, self.unused[book].pop()).sign_on()
