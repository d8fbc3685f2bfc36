"""The commands that run Readback's own three processes."""

import sys

from django.conf import settings

_PYTHON = [sys.executable, "-P", "-m"]
_CELERY = [*_PYTHON, "celery", "--quiet", "--app", "dispatch.celery"]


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
        "dispatch.asgi:application",
    ]


def worker() -> list[str]:
    alone = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    return [*_CELERY, "worker", "--pool=threads", "--concurrency=4", "--loglevel=warning", *alone]


def beat() -> list[str]:
    return [*_CELERY, "beat", "--loglevel=warning"]
