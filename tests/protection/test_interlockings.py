"""Limits that end at an interlocking leave it out, but a train that goes on runs through it."""

import pytest

from authorities.protection import clearance_rules, guard_rules
from authorities.rules import blocking, clear_track
from tests.scene import between, item, refused_by

DALE = ("1", "west limit of Dale", "east limit of Dale")
PAST_THE_SIGNAL = item("pass_stop_signal", "1", "Dale", "Elm Station", train="101")


def form_l(lirr, *items):
    return lirr.request("form_l", *items, to="lou", via="ned")


def test_a_train_is_not_cleared_on_through_a_crew(lirr):
    lirr.train("1", "Cove", "Dale")
    lirr.protected_foul_time(*DALE, via="ned")
    refused_by(clearance_rules.train_may_run_through_the_interlocking, lirr.try_train("1", "Dale", "Elm Station"))


def test_another_train_that_is_beyond_it_already_is_cleared_away(lirr):
    crew = lirr.brief(lirr.protected_foul_time(*DALE, via="ned"))
    lirr.train("1", "Dale", "Elm Station", train="99")
    assert lirr.verdict(crew) == "protected"


@pytest.mark.parametrize(
    "items",
    [
        [PAST_THE_SIGNAL],
        [item("operate", "1", "Arden", "Dale", train="101"), item("operate", "1", "Dale", "Elm Station", train="101")],
    ],
)
def test_no_form_sends_a_train_through_a_crew(lirr, items):
    lirr.protected_foul_time(*DALE, via="ned")
    refused_by(clearance_rules.authority_may_run_through_the_interlocking, lirr.try_issue(form_l(lirr, *items)))


def test_no_crew_is_given_it_once_a_train_has_the_signal(lirr):
    lirr.grant(form_l(lirr, PAST_THE_SIGNAL))
    lirr.block(*DALE)
    refused_by(clear_track.track_is_clear, lirr.try_issue(lirr.foul_time(*DALE, via="ned")))


def test_the_train_ahead_of_a_worker_is_sent_on_from_one(cfrc):
    cfrc.post(f"/movements/{cfrc.train('1', 'Arden', 'Dale')}/report", at="Bay").ok()
    cfrc.block("1", "Arden", "Glen")
    behind = {"train": "101", "locomotive": "104"}
    following = item("occupy", "1", "Arden", "Glen", minutes=30, enter_at="Ash", behind=behind)
    crew = cfrc.put_to_work(cfrc.request("ec1", following))
    cfrc.train("1", "Dale", "Elm Interlocking")
    assert cfrc.verdict(crew) == "protected"
    assert [one["to_mp"] for one in cfrc.read(crew, "fay")["protected_spans"]] == [2.0]


def test_a_train_that_is_cleared_through_one_is_past_the_signal_that_guards_a_crew(septa):
    septa.train("1", "Cove", "Dale")
    septa.train("2", "Dale", "Cove")
    septa.block("2", "Ash", "Bay")
    refused_by(guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time("2", "Ash", "Bay")))


def test_a_dark_control_point_is_blocked_for_a_worker_inside_it(relaid):
    line = relaid("cfrc", more_places=[("Jet", "control_point", 14.0, 14.2, "")])
    worker = line.request("ec1", item("occupy", "1", "MP 14", "MP 14.2", minutes=30, enter_at="MP 14"))
    refused_by(blocking.limits_are_blocked, line.try_issue(worker))


def test_a_train_that_is_admitted_to_all_of_one_keeps_its_direction(septa):
    control = septa.put_to_work(septa.request("location_control", item("location_control", "1", "Dale", "Dale")))
    train = septa.train("1", "Ash", "Dale")
    septa.step(control, "admit", train="101", **between("1", "Dale", "Dale")).ok()
    septa.post(f"/movements/{train}/clear").ok()
    septa.step(control, "clear-occupant", occupant=1).ok()
    assert [one["direction"] for one in septa.listed("movements")] == ["east"]
