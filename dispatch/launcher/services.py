"""The commands that run Readback's own three processes."""

import os
import sys
from pathlib import Path
from typing import NoReturn

from django.conf import settings
from django.db import connections

from dispatch.launcher.database import need_prepared

_PYTHON = [sys.executable, "-P", "-m"]
_CELERY = [*_PYTHON, "celery", "--quiet", "--app"]


def web(host: str, port: int) -> list[str]:
    return [
        *_PYTHON,
        "granian",
        "--interface=asginl",
        f"--host={host}",
        f"--port={port}",
        "--no-ws",
        f"--static-path-mount={settings.STATIC_ROOT}",
        "--static-path-expires=0",
        "--workers-kill-timeout=1",  # an event stream never ends by itself
        "--log-level=warning",
        f"--log-config={Path(__file__).with_name('granian-logging.json')}",
        "dispatch.asgi:application",
    ]


def worker() -> list[str]:
    alone = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    return [*_CELERY, "dispatch.celery", "worker", "--pool=threads", "--concurrency=4", "--loglevel=warning", *alone]


def beat() -> list[str]:
    return [*_CELERY, "dispatch.beat", "beat", "--loglevel=warning"]


def become(command: list[str]) -> NoReturn:
    """Gives this process over to one of them, so that a service manager's signals reach it."""
    need_prepared()
    connections.close_all()
    os.execv(command[0], command)
