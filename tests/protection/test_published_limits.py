"""Limits that are published ahead hold trains only for their time."""

from authorities.rules import conflicts, joint_occupancy
from tests.protection.scenes import WHOLE, permitted_and_done, working_limits
from tests.scene import between, item, refused_by


class TestPublishedLimits:
    def test_a_train_cleared_before_their_time_may_be_past_the_signs(self, cfrc):
        limits = cfrc.put_to_work(working_limits(cfrc, starts_in=20))
        cfrc.advance(18)
        cfrc.train("1", "Arden", "Dale")
        cfrc.advance(3)
        assert "Train 101" in cfrc.read(limits, "fay")["why"]

    def test_so_may_one_that_was_past_the_warning_sign(self, cfrc):
        cfrc.train("1", "MP 0.8", "MP 0.99", observed=True)
        assert cfrc.verdict(cfrc.put_to_work(working_limits(cfrc))) == "not_protected"

    def test_so_may_one_that_is_being_let_through_the_limits_next_door(self, cfrc):
        cfrc.step(first := cfrc.put_to_work(working_limits(cfrc)), "admit", train="101", **WHOLE).ok()
        second = cfrc.put_to_work(working_limits(cfrc, "1", "MP 2.05", "Cove", to="gus"))
        cfrc.step(first, "clear-occupant", occupant=1).ok()
        assert cfrc.verdict(second, "gus") == "not_protected"

    def test_its_next_clearance_does_not_put_it_behind_them(self, cfrc):
        permitted_and_done(cfrc, item("pass_stop_signal", "1", "Arden", "MP 0.9", train="101"))
        limits = cfrc.put_to_work(working_limits(cfrc))
        cfrc.train("1", "MP 0.9", "Dale")
        assert "Train 101" in cfrc.read(limits, "fay")["why"]

    def test_a_relief_needs_no_new_notice(self, cfrc):
        old = cfrc.grant(working_limits(cfrc))
        same = {
            name: value
            for name, value in cfrc.read(old)["items"][0].items()
            if name not in ("from_mp", "to_mp", "cancelled")
        }
        cfrc.grant(cfrc.request("working_limits", same, to="gus", replaces=old))

    def test_so_may_one_cleared_after_their_time_and_before_they_were_renewed(self, cfrc):
        lapsed = cfrc.put_to_work(working_limits(cfrc))
        cfrc.advance(65)
        cfrc.train("1", "Arden", "Ash")
        assert "Train 101" in cfrc.read(cfrc.put_to_work(working_limits(cfrc, replaces=lapsed)), "fay")["why"]

    def test_they_replace_nothing_that_people_are_at_work_under(self, cfrc):
        following_on = working_limits(cfrc, starts_in=60, replaces=cfrc.put_to_work(working_limits(cfrc)))
        assert "Have it start now" in refused_by(conflicts.one_replacement_at_a_time, cfrc.try_issue(following_on))


def test_no_machine_is_admitted_to_work_while_trains_need_not_stop(cfrc):
    """305.2 a"""
    limits = cfrc.put_to_work(working_limits(cfrc, "1", "Heath", "Isle", starts_in=29))
    tamper = {"equipment": "Tamper 4", "working": True, **between("1", "Heath", "Isle")}
    refused_by(joint_occupancy.nothing_works_before_the_limits_begin, cfrc.step(limits, "admit", **tamper))
    cfrc.advance(30)
    cfrc.step(limits, "admit", **tamper).ok()
