"""Plays rounds. Each is a fresh line, and its seed decides the book, the layout and every wish."""

from random import Random
from typing import NamedTuple

from tests.simulation.crews import Crews
from tests.simulation.desk import Desk
from tests.simulation.faults import BREAKDOWN, Fault
from tests.simulation.layouts import BOOKS, Layout
from tests.simulation.radio import Radio
from tests.simulation.tally import Tally

STEPS_A_ROUND = 100


class Failure(NamedTuple):
    seed: int
    layout: Layout
    fault: Fault
    story: list

    def __str__(self):
        return "\n".join(
            [
                f"Under {self.fault.under}, {self.fault.how}.",
                f"Round {self.seed}: {self.layout.book}, {self.layout}.",
                *(f"{number:>4}. {words}" for number, words in enumerate(self.story, 1)),
                f"{self.fault.details}.",
                f"To play it again: .venv/bin/python -m tests.simulation --round {self.seed}",
            ]
        )


def play_round(drill, seed):
    dice, tally = Random(seed), Tally(rounds=1)
    layout = Layout.drawn(BOOKS[seed % len(BOOKS)], dice, section_breaks=drill.knows_section_breaks)
    tally.layouts[str(layout)] += 1
    radio = Radio(drill, layout, dice, tally)
    desk = Desk(radio)
    crews = Crews(radio, desk)
    try:
        desk.sign_on()
        while radio.steps < STEPS_A_ROUND:
            wishes, weights = zip(*crews.wishes(), *desk.wishes(), strict=True)
            dice.choices(wishes, weights)[0]()
    except AssertionError as error:  # such as a reply of 500
        radio.faults["error"] = Fault(BREAKDOWN, "the round could not go on", "any item", str(error)), len(radio.story)
    tally.failures = [Failure(seed, layout, fault, radio.story[:length]) for fault, length in radio.faults.values()]
    return tally


def play(drill, seeds):
    return sum((play_round(drill, seed) for seed in seeds), Tally())
