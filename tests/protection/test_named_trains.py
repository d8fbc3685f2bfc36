"""What is said of a train is believed only until something later says otherwise, and is not forgotten before."""

from datetime import datetime, timedelta

import pytest

from authorities.rulebooks.cfrc import changes
from authorities.rules import admissions, conflicts, movements, occupancy, ways_in
from tests.scene import between, item, refused_by

WHOLE, BEYOND = between("1", "Ash", "Bay"), ("1", "MP 2.5", "Cove")
P310 = {"train": "P310", "locomotive": "104"}


def out_of_service(lirr, **more):
    return lirr.request("form_l", item("out_of_service"), via="ned", **more)


def foul_time_beyond(scene, **more):
    scene.block(*BEYOND)
    return scene.foul_time(*BEYOND, **more)


def permitted_and_done(scene, asked):
    block = scene.block(asked["track"], asked["from"], asked["to"])
    scene.close(scene.grant(scene.request("permission", asked, to="lou")))
    scene.unblock(block).ok()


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

    def test_it_lapses_when_the_train_is_seen_pulling_away_from_the_stop(self, septa):
        septa.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")
        foul = septa.put_to_work(septa.foul_time())
        septa.train("1", "MP 0.8", "MP 0.9", observed=True)
        assert septa.verdict(foul) == "not_protected"

    def test_it_lapses_when_a_sighting_at_the_stop_is_cleared(self, septa):
        septa.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")
        foul, seen = septa.put_to_work(septa.foul_time()), septa.train("1", "MP 0.7", "MP 0.8", observed=True)
        assert septa.verdict(foul) == "protected"
        septa.post(f"/movements/{seen}/clear").ok()
        assert septa.verdict(foul) == "not_protected"

    @pytest.mark.parametrize("working", [True, False])
    def test_the_train_that_is_the_guard_is_not_let_in_until_a_block_takes_its_place(self, lirr, working):
        lirr.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")
        form, letting_in = lirr.put_to_work(out_of_service(lirr)), {"train": "101", "working": working, **WHOLE}
        refused_by(admissions.admitted_train_reaches_no_other_crew, lirr.step(form, "admit", **letting_in))
        lirr.block()
        lirr.step(form, "admit", **letting_in).ok()

    def test_it_lapses_when_the_train_has_been_given_a_permission_on_paper(self, septa):
        septa.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")
        foul, then = septa.put_to_work(septa.foul_time()), septa.advance(0)
        passing = septa.request("permission", item("pass_stop_signal", "1", "MP 0.8", "Ash", train="101"), to="lou")
        septa.step(passing, "enter-from-paper", reason="Outage", number="7", issued_at=then, effective_at=then).ok()
        assert septa.verdict(foul) == "not_protected"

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
        permitted_and_done(septa, {**asked, "train": "101"})
        self.bars_foul_time_until_it_is_cleared(septa)

    def test_after_a_permission_through_the_interlocking_at_which_its_movement_ends(self, septa):
        septa.train("1", "MP 0.1", "Arden")
        through = item("pass_stop_signal", "1", "MP 0.4", "MP 0.5", train="101")
        permitted_and_done(septa, through)
        self.bars_foul_time_until_it_is_cleared(septa)

    def test_after_running_against_the_current_to_where_it_cannot_get_off(self, lirr):
        lirr.block()
        lirr.close(
            lirr.grant(
                lirr.request("form_l", item("against_current", "1", "Bay", "Ash", train="101"), to="lou", via="ned")
            )
        )
        self.bars_foul_time_until_it_is_cleared(lirr, via="ned")

    def test_after_it_was_let_through_a_work_zone_with_a_clearance_further_on(self, septa):
        zone = septa.put_to_work(
            septa.request("form_w", item("work_zone", work_from="MP 1.4", work_to="MP 1.6"), with_adjacent=True)
        )
        septa.train("1", "Dale", "Glen")
        septa.step(zone, "admit", train="101", **WHOLE).ok()
        assert "is admitted" in refused_by(ways_in.ways_in_are_held, septa.try_issue(foul_time_beyond(septa)))
        septa.step(zone, "clear-occupant", occupant=1).ok()
        self.bars_foul_time_until_it_is_cleared(septa)

    def test_after_it_was_held_short_of_the_signal_and_then_let_through(self, lirr):
        lirr.block()
        lirr.block(kind="verbal_hold", train="101", stopped_at="MP 0.3")
        form = lirr.put_to_work(out_of_service(lirr))
        lirr.step(form, "admit", train="101", **WHOLE).ok()
        lirr.step(form, "clear-occupant", occupant=1).ok()
        self.bars_foul_time_until_it_is_cleared(lirr, via="ned", to="gus")

    def test_after_it_may_have_crossed_over(self, lirr):
        lirr.block("2", "Arden", "X1")
        against = item("against_current", "2", "Arden", "X1", train="101")
        lirr.close(lirr.grant(lirr.request("form_l", against, to="lou", via="ned")))
        self.bars_foul_time_until_it_is_cleared(lirr, via="ned")

    def test_after_a_permission_that_was_replaced_by_one_further_on(self, septa):
        septa.block("1", "Dale", "Glen")
        first = septa.grant(septa.request("permission", item("pass_stop_signal", train="101"), to="lou"))
        septa.grant(
            septa.request(
                "permission", item("pass_stop_signal", "1", "Dale", "Glen", train="101"), to="lou", replaces=first
            )
        )
        septa.close(first)
        self.bars_foul_time_until_it_is_cleared(septa)

    def test_after_a_takeover_of_which_the_desk_had_no_record(self, lirr):
        lirr.block()
        lirr.close(lirr.grant(out_of_service(lirr, takes_over={"trains": ["101"]})))
        self.bars_foul_time_until_it_is_cleared(lirr, via="ned")

    def test_at_a_signal_it_is_held_by_that_signal_and_by_nothing_else(self, septa):
        up_to_it = item("pass_stop_signal", "1", "Arden", "Dale", train="101")
        permitted_and_done(septa, up_to_it)
        where = ("1", "MP 4.5", "Elm Station")
        septa.block(*where, kind="verbal_hold", train="102", stopped_at="MP 3.9")
        septa.block("1", "Dale", "Dale", kind="switch_block")
        foul = septa.foul_time(*where)
        assert "Train 101" in refused_by(ways_in.ways_in_are_held, septa.try_issue(foul))
        septa.block(*where)
        septa.try_issue(foul).ok()

    def test_after_a_work_train_is_overridden_clear(self, lirr):
        lirr.block()
        form = lirr.put_to_work(out_of_service(lirr))
        lirr.step(form, "admit", train="101", working=True, **WHOLE).ok()
        confirmed = {"confirm": ["occupant:1"], "reason": "No answer", "seen_clear_by": "Sue"}
        lirr.step(form, "override", "sue", **confirmed).ok()
        lirr.run(form)
        self.bars_foul_time_until_it_is_cleared(lirr, via="ned", to="gus")

    @pytest.mark.parametrize(
        ("origin", "observed", "records"), [("MP 0.8", False, 1), ("Cove", True, 1), ("Cove", False, 2)]
    )
    def test_a_sighting_or_a_clearance_from_there_takes_its_place(self, septa, origin, observed, records):
        septa.unblock(septa.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")).ok()
        septa.train("1", origin, "Glen", observed=observed)
        assert len(septa.listed("movements")) == records

    def test_it_does_not_threaten_a_gang_that_the_train_has_passed(self, septa):
        foul = septa.brief(septa.protected_foul_time())
        septa.unblock(septa.block("1", "Cove", "MP 3.5", kind="verbal_hold", train="101", stopped_at="MP 2.5")).ok()
        backing = item("reverse_move", "1", "MP 3.5", "Cove", train="102")
        septa.block("1", "MP 3.5", "Cove", kind="flagperson")
        septa.close(septa.grant(septa.request("permission", backing, to="lou")))
        assert (septa.verdict(foul), septa.alarms()) == ("protected", [])

    def test_nor_one_on_dark_track(self, cfrc):
        held = cfrc.put_to_work(
            cfrc.request("ec1", item("occupy", "1", "MP 18", "MP 19", minutes=30, enter_at="MP 18"))
        )
        entering = item("enter_non_signaled", "1", "MP 10", "Heath", train="101")
        cfrc.close(cfrc.grant(cfrc.request("permission", entering, to="lou")))
        assert (cfrc.verdict(held), cfrc.alarms()) == ("protected", [])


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

    @pytest.mark.parametrize("recorded", [True, False])
    def test_it_keeps_a_train_from_the_next_crew_only_while_it_is_in_effect(self, lirr, recorded):
        if recorded:
            lirr.train("1", "Ash", "Bay")
        lirr.block()
        form, foul = (
            lirr.run(out_of_service(lirr, **self.NAMED), until="repeat"),
            foul_time_beyond(lirr, via="ned", to="gus"),
        )
        refused_by(ways_in.ways_in_are_held, lirr.try_issue(foul))
        lirr.grant(form)
        assert lirr.verdict(lirr.put_to_work(foul), "gus") == "protected"

    @pytest.mark.parametrize("recorded", [True, False])
    def test_a_train_that_may_be_left_there_may_go_either_way(self, lirr, recorded):
        if recorded:
            lirr.train("1", "MP 1.6", "MP 1.5", observed=True)
        lirr.block()
        lirr.close(lirr.grant(out_of_service(lirr, **self.NAMED)), left_occupied="A tamper")
        refused_by(ways_in.ways_in_are_held, lirr.try_issue(foul_time_beyond(lirr, via="ned", to="gus")))

    def test_once_the_gang_has_reported_clear_it_may_be_anywhere_in_the_limits(self, lirr):
        limits, further_on = ("1", "Cove", "Elm Station"), ("1", "MP 5.1", "MP 5.4")
        lirr.train("1", "MP 3.3", "MP 3.2", observed=True)
        lirr.block(*limits), lirr.block(*further_on)
        form = lirr.grant(lirr.request("form_l", item("out_of_service", *limits), via="ned", **self.NAMED))
        foul = lirr.foul_time(*further_on, via="ned", to="gus")
        lirr.step(form, "report-clear", left_occupied="Train 101").ok()
        refused_by(ways_in.ways_in_are_held, lirr.try_issue(foul))
        lirr.run(form)
        refused_by(ways_in.ways_in_are_held, lirr.try_issue(foul))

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
        refused_by(ways_in.ways_in_are_held, lirr.try_issue(shorter))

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
        assert cfrc.alarms() == ["intrusion", "unprotected"]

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


def test_a_stopped_train_may_be_seen_where_it_stands(cfrc):
    cfrc.post(f"/movements/{cfrc.train('1', 'MP 13', 'MP 14', train='P310')}/hold", at="MP 14").ok()
    around_it = item("occupy", "1", "Heath", "Isle", minutes=30, enter_at="Heath", stopped_train=P310)
    held = cfrc.put_to_work(cfrc.request("ec1", around_it, emergency="Washout"))
    cfrc.train("1", "MP 13.9", "MP 14", train="P310", observed=True)
    assert (cfrc.verdict(held), cfrc.alarms()) == ("protected", [])


class TestWhichWayATrainWillGo:
    @pytest.mark.parametrize("word", ["hold", "sighting"])
    def test_after_it_has_backed_neither_a_hold_nor_a_sighting_turns_it_away(self, septa, word):
        septa.block(kind="flagperson")
        backing = septa.grant(
            septa.request("permission", item("reverse_move", "1", "Bay", "Ash", train="101"), to="lou")
        )
        train = septa.train("1", "Bay", "Ash")
        septa.close(backing)
        if word == "hold":
            septa.post(f"/movements/{train}/hold", at="MP 1.5").ok()
            septa.post(f"/movements/{train}/lift-hold").ok()
        else:
            septa.train("1", "MP 1.5", "MP 1.5", observed=True)
        refused_by(ways_in.ways_in_are_held, septa.try_issue(foul_time_beyond(septa)))

    def test_one_seen_behind_its_own_movement_may_be_coming(self, septa):
        foul = septa.brief(septa.protected_foul_time())
        septa.train("1", "MP 2.6", "Dale")
        septa.train("1", "MP 2.8", "MP 2.8", observed=True)
        assert septa.verdict(foul) == "protected"
        septa.train("1", "MP 2.4", "MP 2.4", observed=True)
        assert septa.verdict(foul) == "not_protected"

    @pytest.mark.parametrize("seen", [("MP 1.8", "MP 1.6"), ("MP 0.9", "MP 0.7")])
    def test_a_train_ahead_that_is_seen_backing_rings(self, cfrc, seen):
        cfrc.post(f"/movements/{cfrc.train('1', 'Ash', 'Dale', train='P310')}/report", at="Cove").ok()
        cfrc.block("1", "Ash", "MP 3.5")
        held = cfrc.put_to_work(
            cfrc.request("ec1", item("occupy", "1", "Ash", "MP 3.5", minutes=30, enter_at="Bay", behind=P310))
        )
        cfrc.train("1", *seen, train="P310", observed=True)
        assert (cfrc.verdict(held), bool(cfrc.alarms())) == ("not_protected", True)

    def test_the_movement_that_brought_a_work_train_in_does_not_take_it_out(self, lirr):
        lirr.block(*BEYOND)
        form = lirr.put_to_work(lirr.request("form_l", item("out_of_service", *BEYOND), via="ned"))
        lirr.step(form, "admit", train="W1", working=True, **between(*BEYOND)).ok()
        lirr.train(*BEYOND, train="W1")
        foul = lirr.brief(lirr.protected_foul_time(via="ned", to="gus"))
        lirr.step(form, "clear-occupant", occupant=1).ok()
        assert lirr.verdict(foul, "gus") == "not_protected"

    def test_the_movement_that_brought_it_to_a_crossover_does_not_take_it_back_over(self, lirr):
        lirr.train("2", "Dale", "X1")
        lirr.block("1", "X1", "X2")
        lirr.close(
            lirr.grant(
                lirr.request("form_l", item("against_current", "1", "X2", "X1", train="101"), to="lou", via="ned")
            )
        )
        refused_by(ways_in.ways_in_are_held, lirr.try_issue(foul_time_beyond(lirr, via="ned")))

    def test_one_that_has_assisted_may_go_on_as_well_as_back(self, lirr):
        stricken = lirr.train("1", "MP 1.4", "Dale")
        lirr.post(f"/movements/{stricken}/hold", at="MP 1.5").ok()
        assisting = item("assist", "1", "Ash", "MP 1.5", train="102", standing_train="101")
        lirr.close(lirr.grant(lirr.request("form_l", assisting, to="lou", via="ned")))
        for word in ("lift-hold", "clear"):
            lirr.post(f"/movements/{stricken}/{word}").ok()
        assert "Train 102" in refused_by(ways_in.ways_in_are_held, lirr.try_issue(foul_time_beyond(lirr, via="ned")))

    def test_a_clearance_from_the_end_of_where_it_may_be_does_not_put_it_there(self, lirr):
        lirr.train("1", "MP 1.8", "MP 1.9", observed=True)
        block = lirr.block()
        lirr.close(lirr.grant(out_of_service(lirr, takes_over={"trains": ["101"]})))
        lirr.unblock(block).ok()
        lirr.train("1", "Bay", "Cove")
        refused_by(occupancy.track_is_clear, lirr.try_issue(lirr.foul_time("1", "MP 1.3", "MP 1.5", via="ned")))

    @pytest.mark.parametrize("ending", ["clear-occupant", "override"])
    def test_a_work_train_that_was_seen_waiting_outside_may_leave_by_the_other_end(self, lirr, ending):
        lirr.block()
        form, foul = (
            lirr.put_to_work(out_of_service(lirr)),
            lirr.put_to_work(foul_time_beyond(lirr, via="ned", to="gus")),
        )
        lirr.step(form, "admit", train="W1", working=True, **WHOLE).ok()
        lirr.train("1", "MP 0.3", "MP 0.3", train="W1", observed=True)
        if ending == "override":
            lirr.step(form, ending, "sue", confirm=["occupant:1"], reason="No answer", seen_clear_by="Sue").ok()
        else:
            lirr.step(form, ending, occupant=1).ok()
        assert lirr.verdict(foul, "gus") == "not_protected"

    def test_a_late_report_of_one_trip_says_nothing_of_the_next(self, lirr):
        lirr.block(), lirr.block(*BEYOND)
        near = lirr.put_to_work(out_of_service(lirr))
        far = lirr.put_to_work(lirr.request("form_l", item("out_of_service", *BEYOND), via="ned", to="gus"))
        lirr.step(far, "admit", train="101", **between(*BEYOND)).ok()
        lirr.step(near, "admit", train="101", **WHOLE).ok()
        lirr.step(near, "clear-occupant", occupant=1).ok()
        lirr.step(near, "admit", train="101", **WHOLE).ok()
        lirr.step(far, "clear-occupant", occupant=1).ok()
        assert "Train 101" in lirr.read(far, "gus")["why"]
        lirr.post(f"/movements/{lirr.listed('movements')[0]['id']}/clear").ok()
        assert lirr.verdict(far, "gus") == "not_protected"
