"""A train that a form names is excused only for as long as it is what the form says."""

import pytest

from authorities.protection import guard_rules
from authorities.rulebooks.cfrc import changes
from authorities.rules import clear_track, conflicts, movements
from tests.protection.scenes import P310, foul_time_beyond, out_of_service, working_limits
from tests.scene import between, item, refused_by


class TestATakeover:
    NAMED = {"takes_over": {"trains": ["101"]}}

    def test_it_is_no_leave_to_come_in_from_outside(self, lirr):
        lirr.block()
        lirr.grant(out_of_service(lirr, **self.NAMED))
        refused_by(movements.train_keeps_out_of_limits, lirr.try_train("1", "Arden", "Dale"))

    def test_a_train_that_is_cleared_through_is_held_inside_first(self, lirr):
        train = lirr.train("1", "Arden", "Dale")
        lirr.block()
        form = out_of_service(lirr, **self.NAMED)
        assert "hold it where it stands" in refused_by(clear_track.track_is_clear, lirr.try_issue(form))
        lirr.post(f"/movements/{train}/hold", at="MP 1.5").ok()
        assert lirr.verdict(lirr.put_to_work(form)) == "protected"

    @pytest.mark.parametrize("recorded", [True, False])
    def test_it_keeps_a_train_from_the_next_crew_only_while_it_is_in_effect(self, lirr, recorded):
        if recorded:
            lirr.train("1", "Ash", "Bay")
        lirr.block()
        form, foul = (
            lirr.run(out_of_service(lirr, **self.NAMED), until="repeat"),
            foul_time_beyond(lirr, via="ned", to="gus"),
        )
        refused_by(guard_rules.ways_in_are_held, lirr.try_issue(foul))
        lirr.grant(form)
        assert lirr.verdict(lirr.put_to_work(foul), "gus") == "protected"

    @pytest.mark.parametrize("recorded", [True, False])
    def test_a_train_that_may_be_left_there_may_go_either_way(self, lirr, recorded):
        if recorded:
            lirr.train("1", "MP 1.6", "MP 1.5", observed=True)
        lirr.block()
        lirr.close(lirr.grant(out_of_service(lirr, **self.NAMED)), left_occupied="A tamper")
        refused_by(guard_rules.ways_in_are_held, lirr.try_issue(foul_time_beyond(lirr, via="ned", to="gus")))

    def test_once_the_gang_has_reported_clear_it_may_be_anywhere_in_the_limits(self, lirr):
        limits, further_on = ("1", "Cove", "Elm Station"), ("1", "MP 5.1", "MP 5.4")
        lirr.train("1", "MP 3.3", "MP 3.2", observed=True)
        lirr.block(*limits), lirr.block(*further_on)
        form = lirr.grant(lirr.request("form_l", item("out_of_service", *limits), via="ned", **self.NAMED))
        foul = lirr.foul_time(*further_on, via="ned", to="gus")
        lirr.step(form, "report-clear", left_occupied="Train 101").ok()
        refused_by(guard_rules.ways_in_are_held, lirr.try_issue(foul))
        lirr.run(form)
        refused_by(guard_rules.ways_in_are_held, lirr.try_issue(foul))

    def test_with_no_record_it_may_have_left_by_any_of_the_forms_tracks(self, lirr):
        lirr.block("1"), lirr.block("2")
        both = [item("out_of_service", track) for track in "12"]
        lirr.close(lirr.grant(lirr.request("form_l", *both, via="ned", **self.NAMED)))
        assert sorted(train["track"] for train in lirr.listed("movements")) == ["1", "1", "2", "2"]

    def test_it_excuses_nothing_in_a_replacement_that_does_not_name_it(self, lirr):
        lirr.train("1", "MP 1.2", "MP 1.3", observed=True)
        lirr.block()
        old = lirr.put_to_work(out_of_service(lirr, **self.NAMED))
        shorter = lirr.foul_time("1", "MP 1.5", "Bay", via="ned", replaces=old)
        refused_by(guard_rules.ways_in_are_held, lirr.try_issue(shorter))

    def test_a_piggyback_waits_until_its_primarys_train_is_held(self, gcrta):
        train = gcrta.train("1", "MP 12.0", "MP 11.9", observed=True)
        closed = [item("total_shutdown", track, "X3", "X4") for track in "12"]
        shutdown = gcrta.put_to_work(gcrta.request("work_zone", *closed, **self.NAMED))
        inside = item("piggyback", "1", "Pole 112", "Pole 114")
        piggyback = gcrta.put_to_work(gcrta.request("work_zone", inside, to="gus", parent=shutdown))
        assert gcrta.verdict(piggyback, "gus") == "stay_clear"
        gcrta.post(f"/movements/{train}/hold", at="MP 11.9").ok()
        assert gcrta.verdict(piggyback, "gus") == "protected"

    def test_it_ends_when_the_train_is_recorded_elsewhere(self, lirr):
        lirr.block()
        form = lirr.put_to_work(out_of_service(lirr, **self.NAMED))
        lirr.post(f"/movements/{lirr.train('1', 'Glen', 'Heath')}/clear").ok()
        lirr.train("1", "MP 1.2", "MP 1.3", observed=True)
        assert (lirr.verdict(form), lirr.alarms()) == ("not_protected", ["intrusion"])

    @pytest.mark.parametrize("word", ["report", "hold"])
    def test_under_a_blue_signal_it_ends_when_the_train_moves(self, cfrc, word):
        train = cfrc.train("1", "Ash", "Bay")
        cfrc.post(f"/movements/{train}/hold", at="MP 1.2").ok()
        cfrc.block()
        form = cfrc.grant(cfrc.request("blue_signal", item("blue_signal"), **self.NAMED))
        cfrc.post(f"/movements/{train}/{word}", at="MP 1.5").ok()
        assert (cfrc.verdict(form), cfrc.alarms()) == ("not_protected", ["intrusion"])


class TestFollowingATrain:
    def ask(self, cfrc):
        return cfrc.request("ec1", item("occupy", "1", "Heath", "Isle", minutes=30, enter_at="Heath", behind=P310))

    def test_once_it_is_past_it_is_a_train_like_any_other(self, cfrc):
        train = cfrc.train("1", "MP 11", "MP 19", train="P310")
        cfrc.post(f"/movements/{train}/report", at="MP 17").ok()
        held = cfrc.put_to_work(self.ask(cfrc))
        cfrc.train("1", "Ash", "Bay", train="P310")
        assert cfrc.read(held, "fay")["protected_limits"] == "No. 1 track between Heath and Isle"
        cfrc.train("1", "MP 14", "MP 15", train="P310", observed=True)
        assert cfrc.alarms() == ["intrusion"]

    def warrant(self, cfrc, origin, **more):
        return cfrc.request("ec1", item("operate", "1", origin, "MP 19", **P310), to="lou", **more)

    def reported_by(self, cfrc, place):
        warrant = cfrc.grant(self.warrant(cfrc, "MP 11"))
        cfrc.step(warrant, "report-by", at=place).ok()
        return cfrc.run(warrant)

    def test_nor_is_it_then_given_a_new_warrant_through_the_limits(self, cfrc):
        first = self.reported_by(cfrc, "MP 17")
        cfrc.put_to_work(self.ask(cfrc))
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(self.warrant(cfrc, "X4", replaces=first)))

    @pytest.mark.parametrize("seen", [("MP 11.5", "MP 11.8"), ("MP 16.5", "MP 16.2")])
    def test_it_rings_if_it_is_seen_coming(self, cfrc, seen):
        self.reported_by(cfrc, "MP 15")
        cfrc.put_to_work(self.ask(cfrc))
        cfrc.train("1", *seen, train="P310", observed=True)
        assert cfrc.alarms() == ["intrusion", "intrusion", "unprotected"]  # on its own warrant too

    def test_its_warrant_is_not_cancelled_as_unused(self, cfrc):
        refused_by(changes.nobody_is_using_it, cfrc.step(self.reported_by(cfrc, "MP 15"), "cancel"))

    def test_a_warrant_that_is_cancelled_does_not_show_that_it_has_passed(self, cfrc):
        warrant, held = cfrc.grant(self.warrant(cfrc, "MP 14")), cfrc.put_to_work(self.ask(cfrc))
        cfrc.step(warrant, "cancel").ok()
        cfrc.run(warrant)
        assert cfrc.verdict(held) == "not_protected"

    def test_nobody_works_behind_one_that_is_only_backing(self, cfrc):
        cfrc.block("1", "Cove", "Ash")
        cfrc.grant(cfrc.request("permission", item("reverse_move", "1", "Cove", "Ash", train="P310"), to="lou"))
        cfrc.post(f"/movements/{cfrc.train('1', 'Cove', 'Ash', train='P310')}/report", at="MP 1.5").ok()
        cfrc.block("1", "Bay", "MP 3.5")
        behind = item("occupy", "1", "MP 3.5", "Bay", minutes=30, enter_at="MP 3.5", behind=P310)
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(cfrc.request("ec1", behind)))

    def test_where_its_warrant_begins_does_not_show_where_it_is(self, cfrc):
        cfrc.grant(self.warrant(cfrc, "MP 17"))
        assert cfrc.verdict(cfrc.put_to_work(self.ask(cfrc))) == "not_protected"

    def test_a_warrant_that_is_reported_clear_shows_that_it_has_gone(self, cfrc):
        warrant, held = self.reported_by(cfrc, "MP 14"), cfrc.put_to_work(self.ask(cfrc))
        cfrc.close(warrant)
        assert cfrc.read(held, "fay")["protected_limits"] == "No. 1 track between Heath and Isle"

    def test_paper_does_not_show_that_it_has_passed(self, cfrc):
        held, then = self.ask(cfrc), cfrc.advance(0)
        cfrc.step(held, "enter-from-paper", reason="Outage", number="7", issued_at=then, effective_at=then).ok()
        assert cfrc.verdict(cfrc.brief(held)) == "not_protected"
        cfrc.train("1", "MP 17", "MP 19", train="P310")
        assert cfrc.verdict(held) == "protected"


class TestAWorkingMachine:
    def test_it_is_not_the_own_of_a_worker_sent_through_overdue_limits(self, cfrc):
        occupy = item("occupy", "1", "Heath", "Isle", minutes=5, enter_at="Heath")
        overdue = cfrc.put_to_work(cfrc.request("ec1", occupy))
        cfrc.step(overdue, "admit", equipment="Tamper", working=True, **between("1", "Heath", "Isle")).ok()
        cfrc.advance(6)
        through = cfrc.put_to_work(cfrc.request("ec1", {**occupy, "through_overdue": overdue}, to="gus"))
        assert cfrc.verdict(through, "gus") == "stay_clear"

    def test_it_keeps_to_its_part_of_flagged_limits(self, cfrc):
        limits = cfrc.put_to_work(working_limits(cfrc))
        cfrc.step(limits, "admit", train="W1", working=True, **between("1", "Ash", "MP 1.2")).ok()
        cfrc.train("1", "MP 1.1", "MP 1.2", train="W1", observed=True)
        assert cfrc.verdict(limits) == "protected"
        cfrc.train("1", "MP 1.5", "MP 1.7", train="W1", observed=True)
        assert (cfrc.verdict(limits), cfrc.alarms()) == ("not_protected", ["intrusion"])


def test_a_stopped_train_may_be_seen_where_it_stands(cfrc):
    cfrc.post(f"/movements/{cfrc.train('1', 'MP 13', 'MP 14', train='P310')}/hold", at="MP 14").ok()
    around_it = item("occupy", "1", "Heath", "Isle", minutes=30, enter_at="Heath", stopped_train=P310)
    held = cfrc.put_to_work(cfrc.request("ec1", around_it, emergency="Washout"))
    cfrc.train("1", "MP 13.9", "MP 14", train="P310", observed=True)
    assert (cfrc.verdict(held), cfrc.alarms()) == ("protected", [])
