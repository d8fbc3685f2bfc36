"""Seeded random play: this checkout endangers no worker and misleads no train, and release 1 is caught doing both."""

import re
from pathlib import Path

import pytest

from tests.simulation.briefings import FALSE_REMOVAL, NEVER_KNEW, UNTOLD
from tests.simulation.drill import running_drill
from tests.simulation.faults import BREAKDOWN, PHONE
from tests.simulation.layouts import BOOKS
from tests.simulation.meetings import HEAD_ON
from tests.simulation.moves import MOVES
from tests.simulation.phones import TO_MOVE
from tests.simulation.rounds import play

pytestmark = pytest.mark.slow

ROUNDS = range(36)
ROUNDS_OF_RELEASE_1 = range(50)
"""At most. Play stops once it has found all that it must."""
TRAINS_MISLED = (HEAD_ON, FALSE_REMOVAL, UNTOLD, NEVER_KNEW)


@pytest.fixture(scope="module")
def played():
    with running_drill() as drill:
        return play(drill, ROUNDS)


def wrong_protecteds(faults):
    """Only faults of workers' limits count, and one way of getting there counts once, under however many items."""
    return {fault.how for fault in faults if fault.found_in == PHONE and fault.under != TO_MOVE}


@pytest.fixture(scope="module")
def found_in_release_1():
    faults = []
    with running_drill(release_1=True) as drill:
        for seed in ROUNDS_OF_RELEASE_1:
            faults += [failure.fault for failure in play(drill, [seed]).failures]
            if len(wrong_protecteds(faults)) >= 8 and {fault.how for fault in faults} >= set(TRAINS_MISLED):
                break
    assert not [fault for fault in faults if fault.found_in == BREAKDOWN]
    return faults


def test_no_worker_is_reached_no_trains_meet_and_no_script_is_untrue(played):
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
    assert {"enter-from-paper", "retract", "relieve", "admit", "override", "tell-train"} <= played.accepted.keys()


def test_trains_are_often_sent_and_told(played):
    """Nor would any meet, or be misled, at a desk that refused them all."""
    assert sum(played.in_effect[kind] for kind in MOVES) >= 15, str(played)
    assert played.scripts >= 200, str(played)


def test_only_the_server_imports_the_product():
    foreign = re.compile(r"^\s*(from|import) (authorities|dispatch|roadway|django|tests(?!\.simulation))", re.MULTILINE)
    assert [one.name for one in Path(__file__).parent.glob("*.py") if foreign.search(one.read_text())] == ["server.py"]


def test_the_same_play_finds_many_kinds_of_wrong_protected_in_release_1(found_in_release_1):
    ways = wrong_protecteds(found_in_release_1)
    assert len(ways) >= 8, ways


@pytest.mark.parametrize("how", TRAINS_MISLED)
def test_the_same_play_finds_trains_that_meet_or_are_misled_in_release_1(found_in_release_1, how):
    assert how in {fault.how for fault in found_in_release_1}
