"""A made-up line and its people, and one busy day on it, played through the ordinary actions."""

import csv
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import timedelta
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

from time_machine import Traveller

from authorities.actions import blocks, desks, handovers, movements, train_sheet
from authorities.actions.railroad import import_railroad
from authorities.actions.requests import request_authority
from authorities.actions.steps import take_step
from authorities.actions.sweep import sweep
from authorities.line.state import LineState
from authorities.models import Authority
from authorities.steps.turns import open_turns
from authorities.timers.heartbeat import CELERY
from authorities.vocabulary.actor import Actor
from roadway.files.reading import read_railroad
from roadway.models import Employee
from roadway.refusal import Refused

DISPATCHERS, QPES, SUPERVISOR = ("hd1", "hd2"), ("hq1", "hq2", "hq3", "hq4"), "hs1"
STATIONS = [f"Station {letter}" for letter in "ABCDEFGHIJK"]
"""Two miles apart, on tracks 1 and 2."""
ROUNDS, CREWS = 20, 3


def found_lines(codes: Sequence[str]) -> None:
    """Each is a desk of its own. They keep UTC, so that one day is like another."""
    people = {**dict.fromkeys(DISPATCHERS, "dispatcher"), **dict.fromkeys(QPES, "qpe"), SUPERVISOR: "supervisor"}
    tables: dict[str, tuple[str, Iterable[Sequence[object]]]] = {
        "lines": (
            "code name rulebook time_zone desk increasing_direction",
            [(code, f"{code} Line", "septa", "UTC", code, "east") for code in codes],
        ),
        "tracks": (
            "line track from_mp to_mp max_mph signaled normal_direction adjacent_to controlled",
            [(code, track, 0, 20, 55, "cab", "", other, "yes") for code in codes for track, other in ("12", "21")],
        ),
        "locations": (
            "line name kind milepost",
            [(code, name, "station", 2 * index) for code in codes for index, name in enumerate(STATIONS)],
        ),
        "employees": (
            "id first_name last_name title roles rules_expire",
            [(one, "Fictional", one.upper(), role.title(), role, "2099-12-31") for one, role in people.items()],
        ),
        "qualifications": ("employee line expires", [(one, code, "2099-12-31") for one in people for code in codes]),
    }
    with TemporaryDirectory() as folder:
        for name, (header, rows) in tables.items():
            with Path(folder, f"{name}.csv").open("w", newline="") as file:
                csv.writer(file).writerows([header.split(), *rows])
        import_railroad(actor=Actor.command("import", "a benchmark"), railroad=read_railroad(Path(folder)))


def take_next_step(line: str, authority: int, actors: dict[str, Actor], step: str | None = None, **body: Any) -> bool:
    """Correctly, as the person whose step it is: the one that is owed, unless another is named."""
    state = LineState.load(line)
    row = state.find(Authority, authority)
    turns = open_turns(row, state) if row else ()
    turn = next((turn for turn in turns if (turn.step.name == step if step else turn.is_owed)), None)
    if turn and turn.person:
        right = {"say": turn.step.spoken(turn).fields, "confirm": list(turn.step.to_confirm(turn))}
        take_step(actor=actors[turn.person.id], authority_id=authority, step=turn.step.name, body=right | body)
    return turn is not None


class BusyDay:
    """Sixty foul times and sixty trains, with some refusals and overruns. It leaves nothing standing."""

    def __init__(self, line: str, clock: Traveller) -> None:
        self.line, self.clock, self.chance = line, clock, Random(1)
        self.actors = {one.id: Actor.of(one) for one in Employee.objects.filter(id__in=[*DISPATCHERS, *QPES])}
        self.desk = self.actors[DISPATCHERS[0]]

    def play(self) -> None:
        self._wait(10)
        desks.sign_on(actor=self.desk, desk=self.line, body={})
        for number in range(ROUNDS):
            if number % 5 == 0:
                train_sheet.record_weather(actor=self.desk, body={"line": self.line, "weather": "Clear, 50 °F"})
            crews = [self._grant(crew) for crew in range(CREWS)]
            if number == ROUNDS // 2:
                self._hand_over()
            for train in range(3):
                self._run_train(f"{100 + 3 * number + train}", STATIONS[:: 1 if train % 2 else -1])
            for authority, block in crews:
                self._give_back(authority, block)
        desks.sign_off(actor=self.desk, desk=self.line, body={})

    def _wait(self, minutes: float) -> None:
        self.clock.shift(timedelta(seconds=round(60 * minutes)))
        sweep(CELERY)

    def _finish_steps(self, authority: int) -> None:
        while take_next_step(self.line, authority, self.actors):
            self._wait(0.2)

    def _grant(self, crew: int) -> tuple[int, int]:
        first, qpe = 3 * crew + self.chance.randrange(2), self.chance.choice(QPES)
        limits = {"track": "1", "from": STATIONS[first], "to": STATIONS[first + 2]}
        item = {"kind": "foul_time", "minutes": self.chance.choice([45, 50, 60, 60, 75, 90]), **limits}
        body = {"line": self.line, "form": "foul_time", "addressees": [qpe], "items": [item]}
        authority = request_authority(actor=self.actors[qpe], body=body).result.id
        self._wait(self.chance.uniform(0.2, 5))
        if self.chance.random() < 0.2:
            with suppress(Refused):  # it is not blocked yet
                take_next_step(self.line, authority, self.actors)
        block = blocks.apply_block(actor=self.desk, body={"line": self.line, "devices": "4 sig, 6 sig", **limits})
        self._finish_steps(authority)
        if self.chance.random() < 0.9:
            take_next_step(self.line, authority, self.actors, "brief")
        return authority, block.result.id

    def _give_back(self, authority: int, block: int) -> None:
        self._wait(self.chance.uniform(0.5, 4))
        take_next_step(self.line, authority, self.actors, "report-clear", speed="normal", left_occupied=False)
        self._finish_steps(authority)
        blocks.remove_block(actor=self.desk, row_id=block, body={})

    def _run_train(self, train: str, calls: Sequence[str]) -> None:
        body = {"line": self.line, "train": train, "track": "2", "from": calls[0], "to": calls[-1]}
        movement = movements.record_movement(actor=self.desk, body=body).result.id
        self._wait(6)
        movements.report_movement(actor=self.desk, row_id=movement, body={"at": calls[5]})
        self._wait(6)
        movements.clear_movement(actor=self.desk, row_id=movement, body={})

    def _hand_over(self) -> None:
        record = handovers.hand_over(actor=self.desk, desk=self.line, body={"to": DISPATCHERS[1]}).result
        self.desk = self.actors[DISPATCHERS[1]]
        handovers.accept_handover(actor=self.desk, handover_id=record.id, body={"confirm": list(dict(record.things))})
