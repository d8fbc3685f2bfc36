"""One run, against a real `readback up` on scratch data."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib.auth.hashers import make_password

from authorities.vocabulary.actor import Actor
from benchmarks.busy_day import DISPATCHERS, SUPERVISOR
from benchmarks.history import build_history
from benchmarks.load import measures
from benchmarks.load.client import Dispatcher, percentile
from dispatch.tokens import issue_tokens
from roadway.models import Employee

OPEN_A_LINE, CLIENTS, STREAMS = 10, 16, 200
SPARE_MILE = 19
PASSWORD = "only for the benchmark"


@contextmanager
def _up() -> Iterator[tuple[int, int]]:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", "dispatch", "up", "--drill", "--port", str(port)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as up:
        try:
            assert up.stdout
            if not any("Ctrl-C" in line for line in up.stdout):
                raise SystemExit("Readback did not start.")
            yield port, up.pid
        finally:
            up.terminate()


def _busy_railroad(port: int, lines: int, entries: int) -> tuple[str, list[Dispatcher]]:
    history = build_history([f"L{number}" for number in range(lines)], entries)
    (token,) = issue_tokens(actor=Actor.command("token", "a benchmark"), employees=DISPATCHERS[:1]).values()
    desks = [Dispatcher(port, token, line) for line in history.lines]
    for desk in desks:
        desk.post(f"/desks/{desk.line}/sign-on", {})
        for mile in range(OPEN_A_LINE):
            desk.hold(mile / 2)
        desk.block(SPARE_MILE)
    print(f"{lines} lines, {lines * OPEN_A_LINE} open authorities, {history.entries:,} journal entries of history")
    return token, desks


def _spread(took: list[float]) -> str:
    return f"median {percentile(took, 0.5):.0f} ms, p99 {percentile(took, 0.99):.0f} ms"


def run(*, lines: int, entries: int, seconds: int, soak: int, steps_only: bool) -> None:
    with _up() as (port, launcher):
        token, desks = _busy_railroad(port, lines, entries)
        steps, bare = [desk.foul_times(SPARE_MILE) for desk in desks], [desk.bare() for desk in desks]
        measures.one_client(steps, bare, 10)  # to warm up
        took, yardstick = measures.one_client(steps, bare, 100)
        median, bare_median = percentile(took, 0.5), percentile(yardstick, 0.5)
        print(f"A step: median {median:.1f} ms, p99 {percentile(took, 0.99):.0f} ms")
        print(f"The bare view: median {bare_median:.1f} ms. A step takes {median / bare_median:.2f} times as long")
        rate, bare_rate = (measures.calls_a_second(calls[:CLIENTS], seconds) for calls in (steps, bare))
        print(
            f"{min(lines, CLIENTS)} clients: {rate:.0f} steps a second, "
            f"{rate / bare_rate:.0%} of the bare view's {bare_rate:.0f}"
        )
        if not steps_only:
            _the_rest(port, launcher, token, desks, soak)


def _the_rest(port: int, launcher: int, token: str, desks: list[Dispatcher], soak: int) -> None:
    time.sleep(3)
    print(f"Memory at rest: {measures.megabytes(launcher):.0f} MB")
    actor = Actor.of(Employee.objects.get(id=DISPATCHERS[0]))
    took = measures.commit_to_event(port, token, desks[0].line, actor, STREAMS, commits=50)
    print(f"Commit to event, {STREAMS} streams: {_spread(took)}")

    took = measures.deadline_to_alarm(desks, each=4)
    print(f"Deadline to alarm: {_spread(took)}")

    crowded = desks[-1]
    for mile in range(OPEN_A_LINE, 25):
        crowded.hold(mile / 2)
    Employee.objects.filter(id=SUPERVISOR).update(password=make_password(PASSWORD))
    url = f"http://127.0.0.1:{port}/desks/{crowded.line}"
    took = measures.step_to_showing(url, SUPERVISOR, PASSWORD, crowded.foul_times(SPARE_MILE), 5 * measures.CYCLE)
    print(
        f"A step to another desk, 25 open: median {percentile(took, 0.5):.0f} ms, p95 {percentile(took, 0.95):.0f} ms"
    )

    steps, sizes = [desk.foul_times(SPARE_MILE) for desk in desks[:CLIENTS]], []
    for _ in range(6):
        measures.calls_a_second(steps, soak / 6)
        sizes.append(f"{measures.megabytes(launcher):.0f}")
    print(f"Memory through a {soak} s soak: {', '.join(sizes)} MB")
