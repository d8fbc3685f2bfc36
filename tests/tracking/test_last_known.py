"""What is said of a train is believed only until something later says otherwise, and is not forgotten before."""

import pytest

from authorities.protection import admission_rules, guard_rules
from authorities.rules import clear_track
from tests.protection.scenes import BEYOND, P310, WHOLE, foul_time_beyond, out_of_service, permitted_and_done
from tests.scene import between, item, refused_by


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
        refused_by(admission_rules.admitted_train_reaches_no_other_crew, lirr.step(form, "admit", **letting_in))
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
        assert "Train 101 was last known" in refused_by(guard_rules.ways_in_are_held, scene.try_issue(foul))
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
        assert "is admitted" in refused_by(guard_rules.ways_in_are_held, septa.try_issue(foul_time_beyond(septa)))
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
        assert "Train 101" in refused_by(guard_rules.ways_in_are_held, septa.try_issue(foul))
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
        refused_by(guard_rules.ways_in_are_held, septa.try_issue(foul_time_beyond(septa)))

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
        refused_by(guard_rules.ways_in_are_held, lirr.try_issue(foul_time_beyond(lirr, via="ned")))

    def test_one_that_has_assisted_may_go_on_as_well_as_back(self, lirr):
        stricken = lirr.train("1", "MP 1.4", "Dale")
        lirr.post(f"/movements/{stricken}/hold", at="MP 1.5").ok()
        assisting = item("assist", "1", "Ash", "MP 1.5", train="102", standing_train="101")
        lirr.close(lirr.grant(lirr.request("form_l", assisting, to="lou", via="ned")))
        for word in ("lift-hold", "clear"):
            lirr.post(f"/movements/{stricken}/{word}").ok()
        assert "Train 102" in refused_by(
            guard_rules.ways_in_are_held, lirr.try_issue(foul_time_beyond(lirr, via="ned"))
        )

    def test_a_clearance_from_the_end_of_where_it_may_be_does_not_put_it_there(self, lirr):
        lirr.train("1", "MP 1.8", "MP 1.9", observed=True)
        block = lirr.block()
        lirr.close(lirr.grant(out_of_service(lirr, takes_over={"trains": ["101"]})))
        lirr.unblock(block).ok()
        lirr.train("1", "Bay", "Cove")
        refused_by(clear_track.track_is_clear, lirr.try_issue(lirr.foul_time("1", "MP 1.3", "MP 1.5", via="ned")))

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


def test_a_work_train_that_has_been_out_and_back_is_placed_when_it_leaves_again(lirr):
    lirr.block()
    gang = lirr.put_to_work(lirr.request("form_l", item("out_of_service"), via="ned"))
    lirr.step(gang, "admit", train="W1", working=True, **between("1", "Ash", "Bay")).ok()
    for leg in (("1", "Arden", "Ash"), ("1", "Bay", "Dale"), ("2", "Dale", "Arden"), ("1", "Arden", "Ash")):
        lirr.post(f"/movements/{lirr.train(*leg, train='W1')}/clear").ok()
    lirr.step(gang, "clear-occupant", occupant=1).ok()
    lirr.block("1", "Cove", "Pole 38")
    beyond = lirr.foul_time("1", "Cove", "Pole 38", to="gus", via="ned")
    refused_by(guard_rules.ways_in_are_held, lirr.try_issue(beyond))
