import selectors
import shutil
import socket
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from itertools import islice

import psutil
from django.db import transaction
from playwright.sync_api import sync_playwright

from authorities.actions.blocks import apply_block, remove_block
from authorities.models import Alarm, Presence
from authorities.vocabulary.actor import Actor
from benchmarks.busy_day import QPES
from benchmarks.load.client import Dispatcher

CYCLE = 8
"""Calls from a request to its close. Work stops only between cycles, so that it leaves nothing open."""


def one_client(
    steps: list[Iterator[float]], bare: list[Iterator[float]], cycles: int
) -> tuple[list[float], list[float]]:
    """Turn about, so that whatever else the machine is doing falls on both alike."""
    took: tuple[list[float], list[float]] = ([], [])
    for cycle in range(cycles):
        for kept, calls in zip(took, (steps, bare), strict=True):
            kept += islice(calls[cycle % len(calls)], CYCLE)
    return took


def calls_a_second(clients: list[Iterator[float]], seconds: float) -> float:
    started = time.perf_counter()

    def work(calls: Iterator[float]) -> int:
        done = 0
        while time.perf_counter() - started < seconds:
            done += len(list(islice(calls, CYCLE)))
        return done

    with ThreadPoolExecutor(len(clients)) as pool:
        return sum(pool.map(work, clients)) / (time.perf_counter() - started)


def commit_to_event(port: int, token: str, line: str, actor: Actor, streams: int, commits: int) -> list[float]:
    """All of the streams watch the line that changes. The commits are made here, so that their moment is known."""
    took: list[float] = []
    committed: list[float] = []
    asking = f"GET /api/v1/events?line={line} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {token}\r\n\r\n"
    with ExitStack() as opened, selectors.DefaultSelector() as waiting:
        for _ in range(streams):
            stream = opened.enter_context(socket.create_connection(("127.0.0.1", port), timeout=10))
            stream.sendall(asking.encode())
            while b"heartbeat" not in stream.recv(4096):
                pass
            waiting.register(stream, selectors.EVENT_READ, stream)
        block = None
        for _ in range(commits):
            with transaction.atomic():
                transaction.on_commit(lambda: committed.append(time.perf_counter()))
                if block:
                    remove_block(actor=actor, row_id=block, body={})
                where = {"line": line, "track": "2", "from": "MP 1", "to": "MP 2", "devices": "2 sig"}
                block = None if block else apply_block(actor=actor, body=where).result.id
            while len(took) < len(committed) * streams:
                ready = waiting.select(10)
                if not ready:
                    raise RuntimeError("A stream never heard of a change.")
                took += [time.perf_counter() - committed[-1] for key, _ in ready if b"changed" in key.data.recv(4096)]
            time.sleep(0.1)
    return took


def step_to_showing(url: str, employee: str, password: str, steps: Iterator[float], count: int) -> list[float]:
    """From just before a step is sent until another browser has painted the desk that shows it."""
    took = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(
            viewport={"width": 1920, "height": 1080}
        )
        page.goto(url)
        page.get_by_label("Employee id").fill(employee)
        page.get_by_label("Password").fill(password)
        page.keyboard.press("Enter")
        page.get_by_text("Timers ok").wait_for()
        for _ in range(count):
            page.wait_for_timeout(150)
            page.evaluate(
                """() => { window.painted = new Promise(done => live.addEventListener(
                "shown", () => requestAnimationFrame(() => setTimeout(() => done(Date.now()))), { once: true })) }"""
            )
            sent = time.time()
            next(steps)
            took.append(page.evaluate("painted") / 1000 - sent)
    return took


def deadline_to_alarm(desks: list[Dispatcher], each: int) -> list[float]:
    """By the clock, for deadlines spread over several seconds and every line."""
    where = {"track": "2", "from": "MP 5", "to": "MP 6", "method": "lone_worker", "work": "inspection", "minutes": 1}
    started = time.monotonic()
    for desk in desks * each:
        desk.post("/presences", {"line": desk.line, "employee": QPES[1], **where})
        time.sleep(0.03)
    spread = time.monotonic() - started
    desks[0].post("/drill/clock", {"advance_seconds": max(0, int(58 - spread))})
    time.sleep(spread + 7)
    raised = dict(Alarm.objects.filter(ended_at=None).values_list("cause", "opened_at"))
    waiting = list(Presence.objects.filter(ended_at=None))
    for presence in waiting:
        desks[0].post(f"/presences/{presence.id}/clear", {})
    return [(raised[f"reminder:presence:{one.id}"] - one.expected_clear_at).total_seconds() for one in waiting]


def megabytes(launcher: int) -> float:
    """Proportional set size, which counts what the processes share once."""
    up = psutil.Process(launcher)
    total = 0
    for process in [up, *up.children(recursive=True)]:
        try:
            total += process.memory_full_info().pss
        except psutil.NoSuchProcess:
            continue
    return total / 2**20
