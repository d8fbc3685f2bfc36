"""Seeded random play: this checkout tells nobody to work in harm's way, and release 1 is caught doing so."""

import re
from pathlib import Path

import pytest

from tests.simulation.drill import running_drill
from tests.simulation.layouts import BOOKS
from tests.simulation.phones import TO_MOVE
from tests.simulation.rounds import BROKE_DOWN, play

ROUNDS = range(28)


@pytest.fixture(scope="module")
def played():
    with running_drill() as drill:
        return play(drill, ROUNDS)


def test_nothing_can_reach_anybody_who_is_told_to_work(played):
    assert not played.failures, "\n\n".join(map(str, played.kinds_of_fault.values()))


@pytest.mark.parametrize("book", BOOKS)
def test_people_are_often_told_to_work(played, book):
    """A desk that never said PROTECTED would pass the test above."""
    assert played.may_work[book] >= 25, str(played)


def test_play_is_varied(played):
    layouts = " | ".join(played.layouts)
    for feature in ("single track", "double track", ", dark", "wayside", "cab", "a normal", "no normal", ", section"):
        assert feature in layouts
    assert len(played.may_work_under) >= 10, str(played)
    assert {"enter-from-paper", "retract", "relieve", "admit", "override"} <= played.accepted.keys()


def test_only_the_server_imports_the_product():
    foreign = re.compile(r"^\s*(from|import) (authorities|dispatch|roadway|django|tests(?!\.simulation))", re.MULTILINE)
    assert [one.name for one in Path(__file__).parent.glob("*.py") if foreign.search(one.read_text())] == ["server.py"]


def test_the_same_play_finds_many_kinds_of_wrong_protected_in_release_1():
    with running_drill(release_1=True) as drill:
        found = play(drill, ROUNDS)
    assert not [failure for failure in found.failures if failure.fault.how == BROKE_DOWN]
    # Only faults of workers' limits count, and one way of getting there counts once, under however many items.
    ways = {how for how, under in found.kinds_of_fault if under != TO_MOVE}
    assert len(ways) >= 8, ways
