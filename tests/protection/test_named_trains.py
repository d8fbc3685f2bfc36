"""What is said of a train is believed only until something later says otherwise, and is not forgotten before."""

from datetime import datetime, timedelta

import pytest

from authorities.rules import admissions, conflicts, movements, occupancy, ways_in
from tests.scene import between, item, refused_by

WHOLE, BEYOND = between("1", "Ash", "Bay"), ("1", "MP 2.5", "Cove")
P310 = {"train": "P310", "locomotive": "104"}


def out_of_service(lirr, **more):
    return lirr.request("form_l", item("out_of_service"), via="ned", **more)


def foul_time_beyond(scene, **more):
    scene.block(*BEYOND)
    return scene.foul_time(*BEYOND, **more)


def working_limits(cfrc, *where, starts_in=0, **more):
    start = datetime.fromisoformat(cfrc.advance(0)) + timedelta(minutes=starts_in)
    times = {"starts_at": start.isoformat(), "ends_at": (start + timedelta(hours=1)).isoformat()}
    return cfrc.request("working_limits", item("working_limits", *where, **times), emergency="Broken rail", **more)


class TestAHold:
    @pytest.mark.parametrize(("action", "body"), [("report", {"at": "MP 1.8"}), ("clear", {})])
    def test_it_lapses_on_word_of_the_trains_next_movement(self, septa, action, body):
        first, second = septa.train("1", "Arden", "Ash"), septa.train("1", "Ash", "Bay")
        septa.post(f"/movements/{first}/hold", at="MP 0.8").ok()
        foul = septa.put_to_work(foul_time_beyond(septa))
        septa.post(f"/movements/{second}/{action}", **body).ok()
        assert (septa.verdict(foul), septa.alarms()) == ("not_protected", ["unprotected"])

    def test_it_lapses_when_the_train_is_confirmed_stopped_somewhere_else(self, septa):
        septa.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")
        foul = septa.put_to_work(septa.foul_time())
        septa.block("1", "Main Street", "Glen", kind="verbal_hold", train="101", stopped_at="MP 6.0")
        assert (septa.verdict(foul), septa.alarms()) == ("not_protected", ["unprotected"])

    @pytest.mark.parametrize("working", [True, False])
    def test_the_train_that_is_the_guard_is_not_let_in_until_a_block_takes_its_place(self, lirr, working):
        lirr.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")
        form, letting_in = lirr.put_to_work(out_of_service(lirr)), {"train": "101", "working": working, **WHOLE}
        refused_by(admissions.admitted_train_reaches_no_other_crew, lirr.step(form, "admit", **letting_in))
        lirr.block()
        lirr.step(form, "admit", **letting_in).ok()

    def test_a_train_may_be_held_at_the_very_limit(self, septa):
        septa.block(kind="verbal_hold", train="101", stopped_at="Ash")
        assert septa.verdict(septa.put_to_work(septa.foul_time())) == "protected"

    def test_where_it_stopped_inside_the_signs_outlasts_it(self, gcrta):
        zone = gcrta.put_to_work(gcrta.request("work_zone", item("one_track", "1", "Pole 22", "Pole 28")))
        train = gcrta.train("1", "Ash", "Dale")
        gcrta.post(f"/movements/{train}/hold", at="Pole 24").ok()
        gcrta.post(f"/movements/{train}/lift-hold").ok()
        assert gcrta.verdict(zone) == "stay_clear"
        gcrta.post(f"/movements/{train}/report", at="Cove").ok()
        assert gcrta.verdict(zone) == "protected"


class TestWhereATrainWasLastKnown:
    def bars_foul_time_until_it_is_cleared(self, scene, **more):
        foul = foul_time_beyond(scene, **more)
        assert "Train 101 was last known" in refused_by(ways_in.ways_in_are_held, scene.try_issue(foul))
        for movement in scene.listed("movements"):
            scene.post(f"/movements/{movement['id']}/clear").ok()
        scene.try_issue(foul).ok()

    def test_after_a_verbal_hold(self, septa):
        septa.unblock(septa.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")).ok()
        self.bars_foul_time_until_it_is_cleared(septa)

    def test_after_it_was_let_through(self, lirr):
        lirr.block()
        form = lirr.put_to_work(out_of_service(lirr))
        lirr.step(form, "admit", train="101", **WHOLE).ok()
        assert lirr.step(form, "clear-occupant", occupant=1).ok()["verdict"] == "protected"
        self.bars_foul_time_until_it_is_cleared(lirr, via="ned", to="gus")

    @pytest.mark.parametrize("asked", [item("pass_stop_signal"), item("reverse_move", "1", "Bay", "Ash")])
    def test_after_a_permission(self, septa, asked):
        septa.close(septa.grant(septa.request("permission", {**asked, "train": "101"}, to="lou")))
        self.bars_foul_time_until_it_is_cleared(septa)

    def test_its_next_record_takes_the_place_of_that(self, septa):
        septa.unblock(septa.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")).ok()
        onward = septa.train("1", "Elm Station", "Glen")
        assert [movement["id"] for movement in septa.listed("movements")] == [onward]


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
        assert "hold it where it stands" in refused_by(occupancy.track_is_clear, lirr.try_issue(form))
        lirr.post(f"/movements/{train}/hold", at="MP 1.5").ok()
        assert lirr.verdict(lirr.put_to_work(form)) == "protected"

    def test_it_ends_when_the_train_is_recorded_elsewhere(self, lirr):
        lirr.block()
        form = lirr.put_to_work(out_of_service(lirr, **self.NAMED))
        lirr.post(f"/movements/{lirr.train('1', 'Glen', 'Heath')}/clear").ok()
        lirr.train("1", "MP 1.2", "MP 1.3", observed=True)
        assert (lirr.verdict(form), lirr.alarms()) == ("not_protected", ["intrusion"])

    def test_under_a_blue_signal_it_ends_when_the_train_moves(self, cfrc):
        train = cfrc.train("1", "Ash", "Bay")
        cfrc.block()
        form = cfrc.grant(cfrc.request("blue_signal", item("blue_signal"), **self.NAMED))
        cfrc.post(f"/movements/{train}/report", at="MP 1.5").ok()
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


class TestLimitsThatBeginLater:
    def test_a_train_cleared_before_their_time_may_be_past_the_signs(self, cfrc):
        limits = cfrc.put_to_work(working_limits(cfrc, starts_in=20))
        cfrc.advance(18)
        cfrc.train("1", "Arden", "Dale")
        cfrc.advance(3)
        assert "Train 101" in cfrc.read(limits, "fay")["why"]

    def test_they_replace_nothing_that_people_are_at_work_under(self, cfrc):
        following_on = working_limits(cfrc, starts_in=60, replaces=cfrc.put_to_work(working_limits(cfrc)))
        assert "Have it start now" in refused_by(conflicts.one_replacement_at_a_time, cfrc.try_issue(following_on))
