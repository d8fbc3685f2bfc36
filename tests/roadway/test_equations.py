from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from authorities.line.state import LineState
from roadway.mileposts import Equation, Numbering, Run
from roadway.naming import find_limits, find_spot
from tests.roadway.importing import EQUATIONS, LOCATIONS, TRACKS, faults, load

NUMBERING = Numbering((Equation(Decimal(2), Decimal(5)), Equation(Decimal("6.5"), Decimal(7))))


@given(st.integers(-5280, 20 * 5280))
def test_every_foot_has_a_milepost_that_leads_back_to_it(position):
    assert NUMBERING.position(NUMBERING.milepost(position)) == position


def test_the_diagram_gets_each_run_of_numbers():
    assert NUMBERING.runs(0, 26400) == [Run(0, 10560, 0), Run(10560, 18480, -15840), Run(18480, 26400, -18480)]


@pytest.fixture
def jumping(septa, table):
    load(table("equations", f"{EQUATIONS}SEPTA,13.5,15.5"))
    return LineState.load("SEPTA").territory


def test_distances_are_true_feet_across_a_jump(jumping):
    assert find_limits(jumping, "1", "Heath", "Isle").span.length == 2 * 5280
    assert find_spot(jumping, "1", "5280 ft west of Isle").origin.milepost == 13.0
    assert find_spot(jumping, "1", "13.5").span == find_spot(jumping, "1", "15.5").span


def test_a_milepost_in_the_gap_is_refused(jumping, septa, table):
    reply = septa.try_block("1", "Heath", "MP 14")
    assert (reply.codes, reply.words) == (
        {"bad_limit"},
        "SEPTA Line has no milepost 14: the numbering jumps from 13.5 to 15.5.",
    )
    assert "jumps from 13.5 to 15.5" in faults(table("locations", f"{LOCATIONS}SEPTA,Lost,station,14"))[0]
    assert septa.get("/lines/SEPTA").ok()["equations"] == [{"back_mp": 13.5, "ahead_mp": 15.5}]


def test_places_keep_their_mileposts(jumping, septa):
    assert septa.try_block("1", "Heath", "Isle").ok()["to_mp"] == 16.0


def test_a_sign_plan_measures_true_feet_across_a_jump(septa, table):
    def approach_sign():
        signs = septa.get("/lines/SEPTA/sign-plan?track=2&from=15.6&to=16").ok()["signs"]
        return next(
            sign for sign in signs if (sign["sign"], sign["track"], sign["direction"]) == ("approach", "2", "east")
        )

    load(table("tracks", f"{TRACKS}SEPTA,1,0,20,40,no,,2\nSEPTA,2,0,20,40,no,,1"))
    plain = approach_sign()
    load(table("equations", f"{EQUATIONS}SEPTA,13.5,15.5"))
    assert approach_sign() == {**plain, "milepost": pytest.approx(plain["milepost"] - 2)}
