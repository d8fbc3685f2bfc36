"""A notice that one crew has copied may stand after their form has ended."""

import pytest

from tests.scene import item
from tests.telling.radio import owed, slow, tell, words
from tests.train_scenes import give_back, line_one, warrant

CROSSING = {"kind": "crossing_out", "at": "Main Street"}


@pytest.mark.parametrize("trip", [[], [item("operate", "1", "Arden", "Dale", equipment="TC 4")]], ids=["alone", "car"])
def test_a_form_l_does_not_lift_a_posted_speed(lirr, trip):
    lirr.train("1", "MP 0", "Arden")
    lirr.block("1", "Arden", "Dale")
    copy = lirr.grant(lirr.request("form_l", *trip, item("speed_restriction", mph=10), to="lou", via="ned"))
    tell(lirr).ok()
    give_back(lirr, copy)
    assert [one.partition(":")[0] for one in words(lirr)] == ["No longer on a form. Obey any other notice of it"]


@pytest.mark.parametrize("stands_alone_too", [False, True])
def test_a_failed_crossing_ends_with_a_warrant_only_on_the_desks_word(cfrc, stands_alone_too):
    cfrc.block("1", "Elm Interlocking", "Glen")
    cfrc.block("2", "MP 8.4", "MP 8.6")
    trip = cfrc.grant(cfrc.request("ec1", line_one("1", "Elm Interlocking", "Glen"), CROSSING, to="lou"))
    if stands_alone_too:
        cfrc.grant(cfrc.request("ec1", CROSSING, to="max"))
    cfrc.step(trip, "report-clear").ok()
    assert ("2.crossing_restored" in cfrc.offered(trip, "release")["confirm"]) != stands_alone_too


def test_a_train_is_told_of_what_lies_beyond_a_warrant_that_runs_on(cfrc):
    cfrc.grant(cfrc.request("ec1", item("speed_restriction", "2", "MP 9.9", "Glen", mph=10), to="max"))
    cfrc.grant(warrant(cfrc, "2", "Isle", "MP 10"))
    assert (owed(cfrc, "P310")[0]["feet_ahead"], cfrc.alarms()) == (528, ["untold"])


def test_a_gangs_form_does_not_lift_a_posted_speed(lirr):
    lirr.train("2", "Glen", "Elm Station")
    lirr.block()
    form = lirr.request("form_l", item("out_of_service"), item("speed_restriction", "2", mph=15), via="ned")
    lirr.grant(form)
    tell(lirr).ok()
    give_back(lirr, form)
    assert [one.partition(".")[0] for one in words(lirr)] == ["No longer on a form"]


def test_on_the_lirr_a_speed_says_that_no_signs_mark_it(lirr):
    slow(lirr)
    assert words(lirr)[0].endswith("No speed signs are reported up.")


def test_cancelling_an_unused_warrant_asks_about_its_crossing(cfrc):
    cfrc.block("1", "Ash", "Glen")
    cfrc.block("2", "MP 8.4", "MP 8.6")
    trip = cfrc.grant(cfrc.request("ec1", line_one("1", "Ash", "Glen"), CROSSING, to="lou"))
    assert "2.crossing_restored" in cfrc.offered(trip, "cancel")["confirm"]


def test_word_of_a_false_activation_is_not_word_of_an_activation_failure(cfrc):
    cfrc.train("1", "Ash", "Dale")
    for failure in ("false_activation", "activation_failure"):
        tell(cfrc)
        blocks = [cfrc.block(track, "MP 8.4", "MP 8.6") for track in "12"]
        cfrc.grant(cfrc.request("ec1", CROSSING | {"failure": failure}, to="max"))
        for block in blocks:
            cfrc.unblock(block).ok()
    assert "does not have the message" in cfrc.try_train("1", "Dale", "Glen").words
