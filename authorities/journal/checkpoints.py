"""Signed notes of how long each journal was, kept in files outside the database.

A chain of seals cannot show that its own end is missing. These can. They are only ever added to, so a journal that
was cut off and has since grown again still disagrees with one of them.
"""

import json
import os
import threading
import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from django.conf import settings

from authorities.journal import clock
from authorities.journal.seals import seal
from authorities.models import Journal

EVERY_SECONDS = 60


def _signature(at: object, line: object, length: object, last_seal: object) -> str:
    return seal("checkpoint", json.dumps([at, line, length, last_seal]))


def _append(path: Path, rows: list[str]) -> None:
    """One write, so that two processes cannot mix their rows. It starts a new line, in case a crash tore the last."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with path.open("ab", buffering=0) as file:
        file.write("".join(f"\n{row}" for row in rows).encode())
        os.fsync(file.fileno())


class Writer:
    def __init__(self) -> None:
        self._signed: set[tuple[str, int, str]] = set()
        self._due = 0.0
        self._lock = threading.Lock()

    def write(self) -> int:
        """Signs each journal that has changed since this process last did. Returns how many."""
        heads, now = set(Journal.objects.filter(length__gt=0).values_list("line", "length", "seal")), clock.now()
        notes = [(now.isoformat(), *head) for head in sorted(heads - self._signed)]
        if notes:
            rows = [json.dumps([*note, _signature(*note)]) for note in notes]
            _append(settings.READBACK_CHECKPOINTS / f"{now:%Y-%m-%d}.jsonl", rows)
        self._signed = heads
        return len(notes)

    def write_if_due(self) -> None:
        with self._lock:
            is_due = time.monotonic() >= self._due
            if is_due:
                self._due = time.monotonic() + EVERY_SECONDS
        if is_due:
            self.write()


WRITER = Writer()


@dataclass
class Checkpoints:
    seals: dict[str, dict[int, set[str]]] = field(default_factory=lambda: defaultdict(lambda: defaultdict(set)))
    """By line, and by the number of the entry that was then its last."""
    latest: str = ""
    forged: list[str] = field(default_factory=list)
    """Where a checkpoint does not bear its signature."""


def _rows() -> Iterator[tuple[str, object]]:
    for path in sorted(settings.READBACK_CHECKPOINTS.glob("*.jsonl")):
        with path.open("rb") as file:
            for number, row in enumerate(file, start=1):
                try:
                    yield f"line {number} of {path.name}", json.loads(row)
                except ValueError:
                    continue  # blank, or torn by a crash


def read_checkpoints() -> Checkpoints:
    found = Checkpoints()
    for where, row in _rows():
        match row:
            case [str(at), str(line), int(length), str(last), signed] if signed == _signature(at, line, length, last):
                found.seals[line][length].add(last)
                found.latest = max(found.latest, at)
            case _:
                found.forged.append(where)
    return found
