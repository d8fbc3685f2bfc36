"""Kills each part of a scratch installation in turn, under load, and then audits what it recorded.

./run test benchmarks/fault_drills.py -s

Crews take foul time from request to close, and retry under one Idempotency-Key whatever gets no answer.
In each drill a deadline falls due while the part is down.
"""

import http.client
import json
import os
import signal
import threading
import time
import uuid
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

import psutil
import psycopg

from dispatch.launcher import services
from tests.installation import Installation, wait_for
from tests.scene import Scene

DRILLS = ("web", "worker", "beat", "redis", "postgres", "two beats")
CREWS, DOWN_SECONDS, DUE_AFTER_SECONDS, MOST_LATE_SECONDS = 3, 12, 1.5, 10
NO_DATABASE_SECONDS = 5
"""No alarm can be raised without the database, so it is left down for less than an alarm may be late."""
TABLES = ("authority", "trackblock", "foultime", "alarm")


@dataclass
class Caller:
    """Keeps at a call until it is answered, and remembers each step that was acknowledged."""

    installation: Any
    acknowledged: list[tuple[str, dict[str, Any]]] = field(default_factory=list)
    retries: list[str] = field(default_factory=list)

    def __call__(self, method: str, path: str, by: str, body: bytes | None = None, headers: None = None) -> Any:
        key, deadline = {"Idempotency-Key": uuid.uuid4().hex}, time.monotonic() + 90
        while time.monotonic() < deadline:
            with suppress(OSError, http.client.HTTPException):
                reply = self.installation.api(method, path, by, body, key)
                if reply.status != 503:
                    if method == "POST":
                        self.acknowledged.append((path, reply.ok()))
                    return reply
            self.retries.append(path)
            time.sleep(0.25)
        raise TimeoutError(f"{method} {path} was never answered.")


def _work(line: Any, stop: threading.Event) -> None:
    while not stop.is_set():
        block = line.block()
        line.close(line.grant(line.foul_time(minutes=600)))
        line.unblock(block)


@contextmanager
def _killed(installation: Any, part: str) -> Iterator[None]:
    installation.process.send_signal(signal.SIGSTOP)  # or the launcher would start the part again at once
    try:
        victims = installation.processes(part)
        assert victims, f"No {part} process is running."
        for process in victims:
            with suppress(psutil.NoSuchProcess):
                process.kill()
        yield
    finally:
        installation.process.send_signal(signal.SIGCONT)


def _now(line: Any) -> datetime:
    return datetime.fromisoformat(line.get("/drill/clock").ok()["now"])


def _drill(installation: Any, line: Any, drill: str) -> int:
    """Returns the authority that fell overdue during it."""
    foul: int = line.protected_foul_time(minutes=2)
    ends_at = datetime.fromisoformat(line.read(foul)["ends_at"])
    line.post("/drill/clock", advance_seconds=int((ends_at - _now(line)).total_seconds()) - 8)
    time.sleep(max(0, (ends_at - _now(line)).total_seconds() - DUE_AFTER_SECONDS))
    with nullcontext() if drill == "two beats" else _killed(installation, drill):
        time.sleep(NO_DATABASE_SECONDS if drill == "postgres" else DOWN_SECONDS)
    wait_for(lambda: installation.health().get("timers") == "ok" and "overdue" in line.alarms(), 90)
    return foul


def _lost_or_doubled(database: psycopg.Connection[Any], caller: Caller) -> Iterator[str]:
    """Each acknowledged step is in the journal once, and nothing else is."""
    actions = {"/authorities": "request", "/blocks": "apply-block", "remove": "remove-block"}
    expected: Counter[tuple[str, int | None]] = Counter()
    for path, reply in caller.acknowledged:
        if path.startswith(("/authorities", "/blocks")):
            last = path.rpartition("/")[2]
            expected[actions.get(path) or actions.get(last, last), reply["id"] if "state" in reply else None] += 1
    query = "SELECT action, authority FROM authorities_journalentry WHERE actor IN ('ada', 'fay') AND line <> '*'"
    found = Counter(row for row in database.execute(query) if row[0] != "sign-on")
    yield from (f"Lost: {step}" for step in expected - found)
    yield from (f"Done twice, or never asked for: {step}" for step in found - expected)


def _comparable(row: dict[str, Any]) -> dict[str, Any]:
    return {name: datetime.fromisoformat(it) if name.endswith("_at") and it else it for name, it in row.items()}


def _half_done(database: psycopg.Connection[Any]) -> Iterator[str]:
    """Each row is as the journal last had it, and the journal has no row that the tables lack."""
    entries = database.execute("SELECT data FROM authorities_journalentry ORDER BY line, number")
    copies = {(table, row["id"]): row for (data,) in entries for table, row in json.loads(data).get("rows", [])}
    for table in TABLES:
        for (row,) in database.execute(f"SELECT to_json(t) FROM authorities_{table} t"):
            if _comparable(copies.pop((table, row["id"]), {})) != _comparable(row):
                yield f"Half done: {table} {row['id']} is not as the journal has it"
    yield from (f"Half done: {row} is only in the journal" for row in copies if row[0] in TABLES)


def _alarms(database: psycopg.Connection[Any], overdue: dict[str, int]) -> Iterator[str]:
    for (cause,) in database.execute("SELECT cause FROM authorities_alarm GROUP BY cause HAVING count(*) > 1"):
        yield f"Raised more than once: {cause}"
    query = """
        SELECT extract(epoch FROM alarm.opened_at - (written->0->>'ends_at')::timestamptz), raised_by
        FROM authorities_alarm alarm JOIN authorities_authority held ON held.id = authority_id
        WHERE kind = 'overdue' AND held.id = %s
    """
    for drill, authority in overdue.items():
        for late, timer in database.execute(query, [authority]):
            print(f"{drill:10} overdue alarm {late:4.1f} s after the deadline, from {timer}")
            if not 0 <= late <= MOST_LATE_SECONDS:
                yield f"With {drill}, the alarm was {late:.1f} s late"


def _run_drills(installation: Any, caller: Caller) -> dict[str, int]:
    lines = [Scene(caller, code).sign_on() for code in installation.unused["septa"]]
    stop, overdue = threading.Event(), {}
    with ThreadPoolExecutor(CREWS) as pool:
        crews = [pool.submit(_work, line, stop) for line in lines[:CREWS]]
        try:
            for drill, line in zip(DRILLS, lines[CREWS:], strict=True):
                steps, retries = len(caller.acknowledged), len(caller.retries)
                with _second_beat(installation) if drill == "two beats" else nullcontext():
                    overdue[drill] = _drill(installation, line, drill)
                steps, retries = len(caller.acknowledged) - steps, len(caller.retries) - retries
                print(f"{drill:10} {steps} steps acknowledged, {retries} calls retried", flush=True)
        finally:
            stop.set()
        for crew in crews:
            crew.result()
    return overdue


@contextmanager
def _second_beat(installation: Any) -> Iterator[None]:
    with installation.also_running(services.beat()) as beat:
        time.sleep(DOWN_SECONDS)  # for it to start
        yield
        assert beat.poll() is None, "The second beat did not stay up."


def test_no_fault_loses_a_step_or_an_alarm() -> None:
    with Installation() as installation:
        caller = Caller(installation.up("--drill").load(septa=CREWS + len(DRILLS)))
        overdue = _run_drills(installation, caller)
        with psycopg.connect(installation.folder.database_url) as database:
            database.isolation_level = psycopg.IsolationLevel.REPEATABLE_READ  # the timers are still running
            faults = [*_alarms(database, overdue), *_lost_or_doubled(database, caller), *_half_done(database)]
        verified = installation.command("verify")
    if verified.returncode:
        faults.append(f"The journal does not verify: {verified.stdout}{verified.stderr}")
    print(f"{len(caller.acknowledged)} steps in all, on {os.cpu_count()} cores at load {os.getloadavg()[1]:.1f}")
    assert not faults, "\n".join(faults)
