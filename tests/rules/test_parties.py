"""Conflicts are between parties: a train is not refused on account of itself, nor let at another."""

import pytest

from authorities.protection import admission_rules, clearance_rules
from authorities.rules import clear_track, conflicts, joint_occupancy, movements
from tests.scene import between, item, refused_by
from tests.telling.radio import tell
from tests.train_scenes import DARK, SIGNALED, dangers, line_one, permission, report_by, warrant, working_limits


def out_of_service(lirr, *where, **more):
    lirr.block(*where)
    return lirr.put_to_work(lirr.request("form_l", item("out_of_service", *where), via="ned", **more))


class TestOneTrain:
    @pytest.mark.parametrize(
        ("kind", "where"), [("pass_stop_signal", ("Dale", "Elm Station")), ("reverse_move", ("Cove", "Bay"))]
    )
    def test_it_gets_a_permission_inside_its_own_warrant(self, cfrc, kind, where):
        cfrc.block(*SIGNALED)
        own = cfrc.grant(warrant(cfrc, *SIGNALED))
        given = cfrc.grant(permission(cfrc, kind, "1", *where))
        cfrc.post(f"/movements/{cfrc.train('1', *where, train='P310')}/clear").ok()
        assert (cfrc.verdict(own, "lou"), cfrc.verdict(given, "lou")) == ("proceed", "proceed")
        cfrc.close(given)
        cfrc.close(own, switches=[])
        assert ([one["from_mp"] for one in cfrc.listed("movements")], dangers(cfrc)) == ([9.0], [])

    @pytest.mark.parametrize(("operator", "is_asked"), [("lou", False), ("max", True)])
    def test_a_second_operator_is_vouched_for_as_being_on_it(self, cfrc, operator, is_asked):
        cfrc.grant(warrant(cfrc, *DARK))
        asked = permission(cfrc, "reverse_move", "2", "MP 13", "MP 14", to=operator)
        assert ("1.same_crew" in cfrc.offered(asked, "issue")["confirm"]) == is_asked

    def test_it_gives_back_a_replaced_warrant_without_saying_that_it_has_left(self, cfrc):
        old = cfrc.grant(warrant(cfrc, *DARK))
        cfrc.grant(cfrc.request("ec1", line_one("2", "Isle", "MP 11.5"), to="lou", replaces=old))
        assert (
            "apart from the track that it keeps under Form EC-1 No. 2"
            in cfrc.offered(old, "report-clear", "lou")["words"]
        )

    def test_on_dark_track_it_is_left_where_its_permission_ended(self, cfrc):
        gang = cfrc.put_to_work(cfrc.request("ec1", item("out_of_service", "2", "MP 14", "Heath")))
        cfrc.close(cfrc.grant(permission(cfrc, "enter_non_signaled", "2", "Isle", "MP 14")))
        assert (cfrc.verdict(gang), dangers(cfrc)) == ("protected", [])

    def test_another_train_does_not(self, cfrc):
        cfrc.block(*SIGNALED)
        cfrc.grant(warrant(cfrc, *SIGNALED))
        refused_by(
            conflicts.nobody_else_holds_it,
            cfrc.try_issue(permission(cfrc, "reverse_move", "1", "Cove", "Bay", train="P312", to="max")),
        )

    def test_it_does_not_reverse_onto_the_worker_behind_it(self, cfrc):
        cfrc.block(*SIGNALED)
        report_by(cfrc, cfrc.grant(warrant(cfrc, *SIGNALED)), "Cove")
        behind = item("occupy", *SIGNALED, minutes=30, enter_at="Ash", behind={"train": "P310", "locomotive": "104"})
        cfrc.put_to_work(cfrc.request("ec1", behind))
        refused_by(
            conflicts.nobody_else_holds_it, cfrc.try_issue(permission(cfrc, "reverse_move", "1", "Elm Station", "Cove"))
        )

    def test_a_permission_ends_within_the_warrant_around_it(self, cfrc):
        cfrc.block("1", "Ash", "Cove")
        cfrc.grant(warrant(cfrc, "1", "Ash", "Bay", both_directions=True))
        beyond = cfrc.put_to_work(
            cfrc.request("ec1", item("occupy", "1", "MP 2.5", "Cove", minutes=30, enter_at="MP 2.5"))
        )
        cfrc.close(cfrc.grant(permission(cfrc, "pass_stop_signal", "1", "MP 1.5", "Bay")))
        assert (cfrc.verdict(beyond), dangers(cfrc)) == ("protected", [])


class TestUnderTheFlag:
    def test_a_warrant_runs_through_working_limits_and_the_gang_works_on(self, cfrc):
        limits = cfrc.put_to_work(working_limits(cfrc, "2", "MP 14", "MP 15"))
        cfrc.grant(warrant(cfrc, *DARK))
        tell(cfrc, "P310").ok()
        assert cfrc.verdict(limits) == "protected"
        cfrc.step(limits, "admit", train="P310", **between("2", "MP 15", "MP 14")).ok()
        assert cfrc.verdict(limits) == "stay_clear"
        cfrc.step(limits, "clear-occupant", occupant=1).ok()
        assert (cfrc.verdict(limits), dangers(cfrc)) == ("protected", [])

    def test_one_that_was_given_before_the_signs_went_up_may_be_past_them(self, cfrc):
        train = cfrc.grant(warrant(cfrc, *DARK))
        limits = cfrc.put_to_work(working_limits(cfrc, "2", "MP 14", "MP 15"))
        assert cfrc.verdict(limits) == "not_protected"
        report_by(cfrc, train, "MP 13")
        assert cfrc.verdict(limits) == "protected"

    def test_so_may_one_that_is_past_the_warning_sign_when_it_is_given_more(self, cfrc):
        report_by(cfrc, cfrc.grant(warrant(cfrc, "2", "MP 19", "MP 15.1")), "MP 15.5")
        limits = cfrc.put_to_work(working_limits(cfrc, "2", "MP 14", "MP 15"))
        assert cfrc.verdict(limits) == "protected"
        cfrc.grant(warrant(cfrc, "2", "MP 15.1", "Heath"))
        assert cfrc.verdict(limits) == "not_protected"

    def test_the_desk_holds_trains_from_limits_whose_time_has_run_out(self, cfrc):
        limits = cfrc.put_to_work(working_limits(cfrc, "2", "MP 14", "MP 15"))
        train = cfrc.grant(warrant(cfrc, *DARK))
        cfrc.advance(61)
        assert cfrc.verdict(train, "lou") == "stay_clear"
        refused_by(movements.train_keeps_out_of_limits, cfrc.try_train(*DARK, train="P310"))
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(warrant(cfrc, *DARK)))
        cfrc.step(limits, "admit", train="P310", **between("2", "MP 15", "MP 14")).ok()
        assert cfrc.verdict(train, "lou") == "proceed"
        cfrc.train(*DARK, train="P310")

    def test_one_that_reports_by_inside_them_unadmitted_rings(self, cfrc):
        limits = cfrc.put_to_work(working_limits(cfrc, "2", "MP 14", "MP 15"))
        report_by(cfrc, cfrc.grant(warrant(cfrc, *DARK)), "MP 14.5")
        assert (cfrc.verdict(limits), dangers(cfrc)) == ("not_protected", ["intrusion"])

    @pytest.mark.parametrize(("where", "more"), [(("2", "MP 14.5", "Heath"), {}), (DARK, {"both_directions": True})])
    def test_one_that_may_start_inside_them_is_admitted_first(self, cfrc, where, more):
        limits = cfrc.put_to_work(working_limits(cfrc, "2", "MP 14", "MP 15"))
        train = warrant(cfrc, *where, **more)
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(train))
        cfrc.step(limits, "admit", train="P310", **between("2", "MP 15", "MP 14")).ok()
        cfrc.grant(train)

    def test_a_crew_stays_clear_of_a_train_that_is_talked_past_a_signal_among_them(self, gcrta):
        zone = gcrta.put_to_work(gcrta.request("work_zone", item("one_track", "1", "Pole 32", "Pole 62")))
        gcrta.block("1", "Dale", "Elm Station")
        gcrta.grant(permission(gcrta, "pass_stop_signal", "1", "Dale", "Elm Station", train="301"))
        assert gcrta.verdict(zone) == "stay_clear"

    def test_and_of_one_that_backs_up_inside_the_stop_signs(self, septa):
        area = item("work_zone", "1", "MP 1.5", "MP 3.8", work_from="MP 2.6", work_to="MP 2.8")
        zone = septa.put_to_work(septa.request("form_w", area, with_adjacent=True))
        septa.block("1", "MP 2.5", "MP 2.6")
        septa.grant(permission(septa, "reverse_move", "1", "MP 2.6", "MP 2.5"))
        assert septa.verdict(zone) == "stay_clear"

    def test_no_train_backs_toward_an_inspection_that_has_nobody_behind_it(self, gcrta):
        gcrta.put_to_work(
            gcrta.request("work_zone", item("moving_inspection", "1", "Pole 22", "Pole 28", inspectors=1, flaggers=1))
        )
        reply = gcrta.try_issue(permission(gcrta, "reverse_move", "1", "Pole 34", "Pole 24", train="301"))
        refused_by(conflicts.nobody_else_holds_it, reply)


class TestFollowing:
    def test_warrants_follow_each_other_by_signal(self, cfrc):
        cfrc.block(*SIGNALED)
        cfrc.grant(warrant(cfrc, *SIGNALED))
        cfrc.train(*SIGNALED, train="P310")
        cfrc.grant(warrant(cfrc, *SIGNALED, train="P312", to="max"))
        cfrc.train(*SIGNALED, train="P312")
        cfrc.grant(permission(cfrc, "pass_stop_signal", "1", "Dale", "Elm Station"))
        assert dangers(cfrc) == []

    @pytest.mark.parametrize(("first", "second"), [(DARK, DARK), (SIGNALED, ("1", "Glen", "Ash"))])
    def test_but_not_without_signals_or_head_on(self, cfrc, first, second):
        cfrc.block(*SIGNALED)
        cfrc.grant(warrant(cfrc, *first))
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(warrant(cfrc, *second, train="P312", to="max")))

    @pytest.mark.parametrize(("leader", "is_given"), [("103", True), ("101", False)])
    def test_a_track_car_names_the_nearest_train_ahead(self, septa, leader, is_given):
        septa.train("1", "MP 6", "MP 6.5", train="101")
        septa.train("1", "Bay", "Cove", train="103")
        septa.block(*SIGNALED)
        reply = septa.try_issue(
            septa.request("form_w", item("operate", *SIGNALED, equipment="TC 1", behind=leader), to="lou")
        )
        assert reply.ok() if is_given else "Train 103" in refused_by(clear_track.track_is_clear, reply)

    def test_track_cars_follow_in_a_string(self, septa):
        septa.block(*SIGNALED)
        for car, operator, more in (
            ("TC 1", "lou", {}),
            ("TC 2", "max", {"behind": "TC 1"}),
            ("TC 3", "gus", {"behind": "TC 2"}),
        ):
            septa.grant(septa.request("form_w", item("operate", *SIGNALED, equipment=car, **more), to=operator))
        septa.train("1", "Bay", "Glen", train="TC 1")
        assert dangers(septa) == []


class TestOpposing:
    def test_signals_do_not_excuse_it(self, septa):
        septa.train("1", "Ash", "Cove")
        refused_by(
            clearance_rules.no_train_is_cleared_against_another, septa.try_train("1", "Elm Station", "Bay", train="202")
        )
        refused_by(
            clearance_rules.no_train_is_cleared_against_another,
            septa.try_train("1", "Elm Station", "MP 3.5", train="202"),
        )
        refused_by(
            clearance_rules.no_train_is_cleared_against_another, septa.try_train("1", "Elm Station", "X2", "202")
        )
        septa.train("1", "Elm Station", "Dale", train="202")

    @pytest.mark.parametrize("working", [False, True])
    def test_only_a_gangs_own_trains_work_jointly(self, cfrc, working):
        gang = cfrc.put_to_work(cfrc.request("ec1", item("out_of_service", *DARK)))
        for train in ("W1", "W2"):
            cfrc.step(gang, "admit", train=train, working=working, **between(*DARK)).ok()
        cfrc.train(*DARK, train="W1")
        reply = cfrc.try_train("2", "Heath", "Isle", train="W2")
        assert reply.ok() if working else refused_by(clearance_rules.no_train_is_cleared_against_another, reply)

    @pytest.mark.parametrize("speed", [{}, {"mph": 40}])
    def test_a_holder_lets_two_trains_in_at_once_only_at_restricted_speed(self, lirr, speed):
        lirr.block(*DARK)
        gang = lirr.put_to_work(lirr.request("form_l", item("out_of_service", *DARK), via="ned"))
        lirr.step(gang, "admit", train="P310", **between(*DARK), **speed).ok()
        reply = lirr.step(gang, "admit", train="P312", **between(*DARK))
        assert refused_by(joint_occupancy.admitted_trains_can_stop_short, reply) if speed else reply.ok()

    def test_a_gang_lets_a_train_in_to_fetch_the_one_that_it_took_over(self, cfrc):
        stricken = cfrc.train("2", "MP 14", "MP 14.1", train="P310", observed=True)
        gang = cfrc.put_to_work(cfrc.request("ec1", item("out_of_service", *DARK), takes_over={"trains": ["P310"]}))
        refused_by(
            admission_rules.no_train_is_admitted_against_another, cfrc.step(gang, "admit", train="R1", **between(*DARK))
        )
        cfrc.post(f"/movements/{stricken}/hold", at="MP 14.1").ok()
        cfrc.step(gang, "admit", train="R1", **between(*DARK)).ok()
        cfrc.train("2", "Isle", "MP 14", train="R1")

    def test_an_admission_does_not_let_a_second_train_into_dark_track(self, cfrc):
        limits = cfrc.put_to_work(working_limits(cfrc, "2", "MP 14", "MP 15"))
        for train in ("P310", "P312"):
            cfrc.step(limits, "admit", train=train, **between("2", "MP 15", "MP 14")).ok()
        cfrc.train("2", "MP 15", "MP 14", train="P310")
        refused_by(movements.one_train_where_there_are_no_signals, cfrc.try_train("2", "MP 15", "MP 14", train="P312"))


class TestConsent:
    def test_it_is_for_one_movement(self, lirr):
        gang = out_of_service(lirr, "1", "Ash", "Bay")
        lirr.step(gang, "admit", train="101", **between("1", "Ash", "Bay")).ok()
        for stretch in (("Ash", "MP 1.5"), ("MP 1.5", "Bay")):
            lirr.post(f"/movements/{lirr.train('1', *stretch)}/clear").ok()
        refused_by(movements.train_keeps_out_of_limits, lirr.try_train("1", "Ash", "Bay"))
        assert lirr.verdict(gang) == "stay_clear"

    def test_a_new_warrant_does_not_renew_it(self, cfrc):
        gang = cfrc.put_to_work(cfrc.request("ec1", item("out_of_service", *DARK)))
        cfrc.step(gang, "admit", train="P310", **between(*DARK)).ok()
        cfrc.close(cfrc.grant(warrant(cfrc, *DARK)))
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(warrant(cfrc, "2", "Heath", "Isle")))

    def test_a_work_train_comes_and_goes(self, lirr):
        gang = out_of_service(lirr, "1", "Ash", "Bay")
        lirr.step(gang, "admit", train="101", working=True, **between("1", "Ash", "Bay")).ok()
        for _ in range(2):
            lirr.post(f"/movements/{lirr.train('1', 'Ash', 'Bay')}/clear").ok()

    @pytest.mark.parametrize("kind", ["blocking_device", "barricade"])
    def test_a_warrant_passes_no_block_that_is_applied_against_it(self, cfrc, kind):
        cfrc.block(*SIGNALED)
        cfrc.grant(warrant(cfrc, *SIGNALED))
        against = cfrc.block("1", "Bay", "Cove", kind=kind)
        refused_by(movements.train_keeps_out_of_blocked_track, cfrc.try_train(*SIGNALED, train="P310"))
        cfrc.unblock(against).ok()
        cfrc.train(*SIGNALED, train="P310")

    def test_it_passes_one_that_has_taken_the_place_of_its_own(self, cfrc):
        first = cfrc.block(*SIGNALED)
        cfrc.grant(cfrc.request("ec1", line_one(*SIGNALED), to="lou"))
        cfrc.block(*SIGNALED)
        cfrc.unblock(first).ok()
        cfrc.train(*SIGNALED, train="P310")
