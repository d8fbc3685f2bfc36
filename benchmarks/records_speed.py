"""Times the reports, replay and verify on a long journal, in a scratch database that is deleted afterwards.

    .venv/bin/python -m benchmarks.records_speed [--entries N] [--lines N]

Requests go through Django's whole stack in this process, with no network between.
"""

import argparse
import os
import shutil
import statistics
import tempfile
import time
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from pathlib import Path
from random import Random

import django

RUNS, INSTANTS, MONTH = 3, 50, 31


def seconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def measure(lines: int, entries: int) -> None:
    from django.test import Client

    from authorities.journal.checkpoints import Writer
    from authorities.journal.verification import verify_journals
    from benchmarks.busy_day import SUPERVISOR
    from benchmarks.history import build_history
    from dispatch.reports.formats import FORMATS
    from dispatch.reports.tables import REPORTS
    from roadway.models import Employee

    began = time.perf_counter()
    history = build_history([f"L{number}" for number in range(1, lines + 1)], entries)
    days = (history.last_day - history.first_day).days + 1
    print(f"{history.entries:,} entries, {lines} lines, {days} days: built in {time.perf_counter() - began:.0f} s")
    client = Client(headers={"Host": "localhost"})
    client.force_login(Employee.objects.get(id=SUPERVISOR))

    def fetch(path: str, query: dict[str, str]) -> bytes:
        reply = client.get(path, {"line": history.lines[0], **query})
        if reply.status_code != 200:
            raise SystemExit(f"{path} answered {reply.status_code}: {reply.getvalue()[:300]!r}")
        return reply.getvalue()

    def timed(path: str, query: dict[str, str]) -> float:
        return seconds(lambda: fetch(path, query))

    def usually(path: str) -> str:
        return f"{statistics.median(timed(path, month) for _ in range(RUNS)):8.2f}"

    month = {"from": str(history.last_day - timedelta(days=MONTH - 1)), "to": str(history.last_day)}
    print(f"\n{MONTH} days of one line, median of {RUNS}, in seconds")
    print(f"{'':16}{'rows':>8}{'screen':>8}{''.join(f'{kind:>8}' for kind in FORMATS)}")
    for name in REPORTS:
        rows = fetch(f"/api/v1/reports/{name}.csv", month).count(b"\r\n") - 1
        files = "".join(usually(f"/api/v1/reports/{name}.{kind}") for kind in FORMATS)
        print(f"{name:16}{rows:8}{usually(f'/reports/{name}')}{files}")
    print(f"{'overview':24}{usually('/reports')}\n")

    chance, start = Random(1), datetime.combine(history.first_day, datetime.min.time(), UTC)
    for title, path in (("API", "/api/v1/board"), ("page", "/reports/replay")):
        instants = [start + timedelta(days=chance.uniform(0, days)) for _ in range(INSTANTS)]
        times = [1000 * timed(path, {"at": at.isoformat()}) for at in instants]
        print(
            f"Replay, {title}, {INSTANTS} instants: median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms"
        )

    Writer().write()
    began, worked = time.perf_counter(), time.process_time()
    proof = verify_journals()
    took, worked = time.perf_counter() - began, time.process_time() - worked
    if proof.faults:
        raise SystemExit("\n".join(proof.faults))
    print(f"Verify: {proof.entries:,} entries in {took:.1f} s, {proof.entries / took:,.0f} a second")
    print(f"Of that, {worked:.1f} s was this process's own time on a processor")
    print(f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.1f} in the last minute")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--entries", type=int, default=1_000_000)
    parser.add_argument("--lines", type=int, default=4)
    asked = parser.parse_args()
    scratch = Path(tempfile.mkdtemp(prefix="readback-benchmark-"))
    scratch.chmod(0o711)  # as root, the database runs as another user
    for name in [name for name in os.environ if name.startswith("READBACK_") or name in ("DATABASE_URL", "REDIS_URL")]:
        del os.environ[name]
    os.environ.update(READBACK_DATA=str(scratch / "data"), DJANGO_SETTINGS_MODULE="dispatch.settings")
    os.environ["READBACK_SECOND_FACTOR"] = "off"
    try:
        from dispatch.data_folder import DataFolder

        (folder := DataFolder.chosen()).make()
        django.setup()
        from dispatch.launcher.database import database_for_a_command

        with database_for_a_command(folder):
            measure(asked.lines, asked.entries)
    finally:
        shutil.rmtree(scratch)


if __name__ == "__main__":
    main()
