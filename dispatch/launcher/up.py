"""Runs a whole installation in the foreground."""

import http.client
import json
import os
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager

from django.db import connections

from authorities.models import Instance
from dispatch.data_folder import DataFolder
from dispatch.launcher import servers, services
from dispatch.launcher.database import prepare, runs_its_own_database
from dispatch.launcher.failure import Failure
from dispatch.launcher.ownership import UP, try_to_own
from dispatch.launcher.parts import Part

HOST = "127.0.0.1"
HEALTHY_WITHIN_SECONDS = 45


@contextmanager
def _owning(folder: DataFolder) -> Iterator[None]:
    """Waits for a command that is using the folder, but not for another `up`."""
    while True:
        with try_to_own(folder, UP) as owner:
            if owner is None:
                yield
                return
        if owner == UP:
            raise Failure(f"Readback is already running on {folder.path}.")
        time.sleep(0.2)


def need_free(host: str, port: int) -> None:
    with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((host, port))
        except OSError as error:
            raise Failure(f"Port {port} cannot be used: {error.strerror}. Choose another with --port.") from None


def _is_healthy(port: int) -> bool:
    try:
        with closing(http.client.HTTPConnection(HOST, port, timeout=2)) as web:
            web.request("GET", "/healthz")
            return bool(json.load(web.getresponse())["timers"] == "ok")
    except (OSError, ValueError, http.client.HTTPException):
        return False


def _stop_together(parts: list[Part]) -> None:
    for part in parts:
        part.ask_to_stop()
    for part in parts:
        part.stop(patience=5)


def run(folder: DataFolder, *, port: int, drill: bool, fill: Callable[[Instance], str]) -> None:
    """`fill` gets the prepared database, and returns what to tell the user once all is healthy."""
    own = [
        Part("web", folder, services.web(HOST, port)),
        Part("worker", folder, services.worker()),
        Part("beat", folder, services.beat()),
    ]
    with _owning(folder), ExitStack() as running:
        for part in own:
            part.end_leftovers()
        need_free(HOST, port)
        parts = []
        if runs_its_own_database():
            parts.append(postgres := servers.postgres(folder))
            running.callback(postgres.stop)
            servers.start_postgres(folder, postgres)
        if not os.environ.get("REDIS_URL"):
            parts.append(redis := servers.redis(folder))
            running.callback(redis.stop)
            redis.start()
        running.callback(connections.close_all)
        welcome = fill(prepare(drill=drill))
        connections.close_all()
        running.callback(_stop_together, own)
        for part in own:
            part.start()
        _watch([*parts, *own], port, welcome)


def _watch(parts: list[Part], port: int, welcome: str) -> None:
    stopping = threading.Event()
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, lambda *_: stopping.set())
    deadline = time.monotonic() + HEALTHY_WITHIN_SECONDS
    while not _is_healthy(port):
        if stopping.wait(0.1):
            return
        if dead := next((part for part in parts if not part.is_running), None):
            raise Failure(f"The {dead.name} process did not start: {dead.last_words()}")
        if time.monotonic() > deadline:
            # The desk is still of use without Celery, so it stays up.
            print(f"Not all of Readback is healthy yet. Its logs are in {parts[0].folder.logs}.", file=sys.stderr)
            break
    print(welcome, flush=True)
    while not stopping.wait(0.5):
        for part in parts:
            # Ctrl-C reaches the parts as soon as it reaches this process, so look again before restarting one.
            if not part.is_running and not stopping.wait(0.1):
                print(f"The {part.name} process ended, and is being started again. See {part.log}", file=sys.stderr)
                part.start()
