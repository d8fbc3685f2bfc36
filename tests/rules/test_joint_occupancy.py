"""Trains inside a holder's limits: over several trips, through a relief, and beside each other."""

from datetime import datetime, timedelta

import pytest

from authorities.rules import joint_occupancy
from tests.scene import ALL_CLEAR, between, item, refused_by
from tests.train_scenes import permission, warrant, working_limits

WHOLE = between("1", "Ash", "Bay")


def out_of_service(lirr, *where, **more):
    return lirr.request("form_l", item("out_of_service", *where), via="ned", **more)


def gang(lirr, **more):
    lirr.block("1", "Ash", "Cove")
    return lirr.put_to_work(out_of_service(lirr, **more))


def test_an_earlier_trip_does_not_show_that_a_train_has_passed_on_this_one(lirr):
    limits = gang(lirr)
    lirr.step(limits, "admit", train="7", **WHOLE).ok()
    lirr.step(limits, "clear-occupant", occupant=1).ok()
    lirr.step(limits, "admit", train="7", **WHOLE).ok()
    lirr.grant(lirr.request("form_l", item("pass_stop_signal", "1", "Arden", "Dale", train="7"), to="lou", via="ned"))
    refused_by(
        joint_occupancy.occupant_holds_nothing_there, lirr.step(limits, "clear-occupant", occupant=2, never_came=True)
    )


def test_a_group_stays_clear_of_a_train_that_a_relief_did_not_take_over(lirr):
    old = gang(lirr, takes_over={"trains": ["8705"]})
    new = lirr.put_to_work(out_of_service(lirr, "1", "MP 1.5", "Cove", replaces=old))
    lirr.step(new, "admit", employee="gus", **between("1", "Bay", "Cove")).ok()
    assert lirr.verdict(new, "gus") == "stay_clear"


@pytest.mark.parametrize("inside", [{"equipment": "TC 4"}, {"train": "8705", "working": True}, None])
def test_signals_keep_no_train_off_a_track_car_or_a_work_train(lirr, inside):
    limits = gang(lirr, takes_over={"trains": [] if inside else ["8705"]})
    if inside:
        lirr.step(limits, "admit", **inside, **WHOLE).ok()
    refused_by(joint_occupancy.admitted_trains_can_stop_short, lirr.step(limits, "admit", train="101", mph=50, **WHOLE))


def test_a_relief_takes_over_a_machine_that_has_its_own_form(lirr):
    old = gang(lirr)
    lirr.step(old, "admit", equipment="X4", working=True, **WHOLE).ok()
    lirr.grant(lirr.request("form_l", item("operate", equipment="X4", both_directions=True), to="lou", via="ned"))
    new = lirr.put_to_work(out_of_service(lirr, to="gus", replaces=old))
    lirr.close(old)
    assert lirr.verdict(new, "gus") == "protected"
    refused_by(joint_occupancy.occupant_holds_nothing_there, lirr.step(new, "clear-occupant", occupant=1))


class TestInAWorkZone:
    @pytest.fixture
    def zone(self, septa):
        area = item("work_zone", "1", "MP 0.6", "Bay", work_from="MP 1.4", work_to="MP 1.6")
        return septa.put_to_work(septa.request("form_w", area, with_adjacent=True))

    def test_a_machine_works_behind_the_signs_and_no_train_is_let_at_it(self, septa, zone):
        tamper = {"equipment": "Tamper", "working": True}
        outside = septa.step(zone, "admit", **tamper, **between("1", "MP 0.7", "MP 0.9"))
        refused_by(joint_occupancy.machine_works_behind_the_signs, outside)
        septa.step(zone, "admit", **tamper, **between("1", "MP 1.4", "MP 1.6")).ok()
        refused_by(
            joint_occupancy.admitted_trains_can_stop_short, septa.step(zone, "admit", train="101", mph=30, **WHOLE)
        )

    def test_paper_shows_a_train_that_was_sent_before_the_signs_went_up(self, septa, zone):
        before = (datetime.fromisoformat(septa.advance(0)) - timedelta(minutes=2)).isoformat()
        septa.block("1", "Arden", "Cove")
        given = permission(septa, "pass_stop_signal", "1", "Arden", "Cove", train="101")
        septa.step(given, "enter-from-paper", number="77", reason="Outage", issued_at=before, effective_at=before).ok()
        assert "may have got past the Stop Signs" in septa.read(zone, "fay")["why"]


def test_under_location_control_workers_clear_for_every_movement(septa):
    where = ("1", "MP 4.0", "MP 4.2")
    control = septa.put_to_work(septa.request("location_control", item("location_control", *where)))
    reply = septa.step(control, "admit", train="W1", working=True, **between(*where))
    refused_by(joint_occupancy.limits_are_of_a_kind_that_admits_it, reply)


class TestInWorkingLimits:
    @pytest.mark.parametrize("is_cleared_first", [True, False])
    def test_a_train_that_is_held_just_beyond_them_is_not_out_of_them(self, cfrc, is_cleared_first):
        limits = cfrc.grant(working_limits(cfrc, "1", "MP 1.5", "MP 2.5"))
        if not is_cleared_first:
            cfrc.brief(limits)
        train = cfrc.train("1", "Arden", "Glen", train="P1")
        cfrc.brief(limits)
        cfrc.post(f"/movements/{train}/hold", at="MP 2.52").ok()
        assert cfrc.verdict(limits) == "not_protected"

    def test_a_group_stays_clear_of_a_work_train_whose_warrant_takes_it_over_them(self, cfrc):
        cfrc.grant(warrant(cfrc, "2", "MP 18", "MP 13.5", train="W1"))
        limits = cfrc.put_to_work(working_limits(cfrc, "2", "MP 13.5", "MP 15"))
        cfrc.step(limits, "admit", train="W1", working=True, **between("2", "MP 14", "MP 13.5")).ok()
        cfrc.step(limits, "admit", employee="gus", **between("2", "MP 14.5", "MP 15")).ok()
        assert cfrc.verdict(limits, "gus") == "stay_clear"


class TestSuspendingWork:
    def suspend(self, septa, **occupant):
        septa.block()
        gang = septa.put_to_work(septa.request("form_w", item("out_of_service"), with_adjacent=True))
        septa.step(gang, "admit", **occupant, **between("1", "Ash", "Bay")).ok()
        return gang, septa.step(gang, "suspend", conditions="Tied down", **ALL_CLEAR)

    def test_the_gangs_machine_may_be_left_as_an_obstruction(self, septa):
        gang, reply = self.suspend(septa, equipment="Tamper", working=True)
        reply.ok()
        septa.run(gang)
        assert sorted(one["kind"] for one in septa.listed("conditions")) == ["obstruction", "out_of_service"]

    def test_people_may_not(self, septa):
        refused_by(joint_occupancy.only_machines_are_left, self.suspend(septa, employee="gus")[1])


def test_a_gang_sees_a_train_out_before_the_desk_clears_either_of_its_movements(cfrc):
    cfrc.block("1", "Ash", "Cove")
    gang = cfrc.put_to_work(cfrc.request("ec1", item("out_of_service", "1", "Ash", "Cove")))
    cfrc.step(gang, "admit", train="101", **between("1", "Ash", "Cove")).ok()
    cfrc.train("1", "Arden", "Bay"), cfrc.train("1", "Bay", "Dale")
    cfrc.step(gang, "clear-occupant", occupant=1).ok()
    assert "intrusion" not in cfrc.alarms()


def test_a_work_train_stays_under_its_own_form_when_the_track_is_given_back(lirr):
    limits = gang(lirr)
    lirr.step(limits, "admit", train="8705", working=True, **WHOLE).ok()
    refused_by(joint_occupancy.occupants_are_clear, lirr.step(limits, "report-clear"))
    home = lirr.grant(lirr.request("form_l", item("operate", "1", "Ash", "Cove", train="8705"), to="lou", via="ned"))
    lirr.close(limits)
    assert (lirr.verdict(home, "lou"), lirr.listed("conditions")) == ("proceed", [])


def test_an_admitted_train_passes_the_gangs_block_where_that_reaches_beyond_the_limits(lirr):
    lirr.block("1", "Arden", "Dale")
    limits = lirr.put_to_work(lirr.request("form_l", item("out_of_service"), via="ned"))
    assert "track_blocked" in lirr.try_train("1", "Arden", "Ash", train="8705").codes
    lirr.step(limits, "admit", train="8705", working=True, **WHOLE).ok()
    lirr.train("1", "Arden", "Bay", train="8705")
