"""Track cars, permissions and the emergency stop."""

import pytest

from authorities.rulebooks.septa import track_cars
from authorities.rules import blocking, clear_track, conflicts, joint_occupancy, movements
from authorities.standard_forms import moving
from tests.scene import between, item, refused_by


def car(scene, name="TC 1", origin="Ash", target="Cove", to="lou", **more):
    return scene.request("form_w", item("operate", "1", origin, target, equipment=name, **more), to=to)


def permission(scene, kind, origin="Ash", target="Cove", train="101", emergency=None, **more):
    return scene.request(
        "permission", item(kind, "1", origin, target, train=train, **more), to="max", emergency=emergency
    )


class TestTrackCars:
    @pytest.fixture(autouse=True)
    def blocked(self, septa):
        septa.block("1", "Arden", "Dale", kind="portable_stop_signal")

    def test_it_is_addressed_and_worded_with_its_direction(self, septa):
        text = septa.read(septa.grant(car(septa, "SEO 123", "Cove", "Ash", plus=2)))["text"]
        assert "To Operator Ford TC SEO 123 plus 2." in text
        assert "operate in west direction on No. 1 track between Cove and Ash" in text

    def test_it_moves_only_the_way_that_it_was_given(self, septa):
        septa.grant(car(septa))
        assert "for eastward movement" in refused_by(
            movements.train_keeps_out_of_limits, septa.try_train("1", "Cove", "Ash", train="TC 1")
        )
        septa.train(train="tc1")
        assert septa.alarms() == []

    def test_it_does_not_move_before_its_form_is_in_effect(self, septa):
        septa.run(car(septa), until="acknowledge")
        refused_by(movements.train_keeps_out_of_limits, septa.try_train(train="TC 1"))

    @pytest.mark.parametrize(
        "second",
        [
            {},
            {"behind": "TC 9"},
            {"behind": "TC 1", "origin": "Cove", "target": "Ash"},
            {"behind": "TC 1", "both_directions": True},
        ],
    )
    def test_another_joins_only_behind_it_by_name(self, septa, second):
        septa.grant(car(septa))
        refused_by(conflicts.nobody_else_holds_it, septa.try_issue(car(septa, "TC 2", to="max", **second)))
        septa.grant(car(septa, "TC 2", to="max", behind="TC 1"))

    def test_nothing_joins_a_both_direction_authority(self, septa):
        septa.grant(car(septa, both_directions=True))
        refused_by(conflicts.nobody_else_holds_it, septa.try_issue(car(septa, "TC 2", to="max", behind="TC 1")))

    def test_a_train_follows_it_only_in_an_emergency(self, septa):
        septa.grant(car(septa))
        assert "conflict" in septa.try_train().codes
        following = permission(septa, "pass_stop_signal", behind="TC 1")
        refused_by(moving.train_follows_a_track_car_only_in_an_emergency, septa.try_issue(following))
        septa.grant(permission(septa, "pass_stop_signal", behind="TC 1", emergency="Sick passenger"))
        septa.train()

    def test_it_runs_through_out_of_service_track_once_admitted(self, septa):
        septa.block()
        out, through = septa.grant(septa.request("form_w", item("out_of_service", unattended=True))), car(septa)
        refused_by(conflicts.nobody_else_holds_it, septa.try_issue(through))
        septa.step(out, "admit", equipment="TC 1", **between("1", "Ash", "Bay")).ok()
        septa.grant(through)
        refused_by(joint_occupancy.occupant_holds_nothing_there, septa.step(out, "clear-occupant", occupant=1))
        septa.close(through)
        septa.step(out, "clear-occupant", occupant=1).ok()

    def test_to_admit_its_operator_is_not_to_admit_it(self, septa):
        septa.block()
        out = septa.grant(septa.request("form_w", item("out_of_service"), with_adjacent=True))
        septa.step(out, "admit", employee="lou", **between("1", "Ash", "Bay")).ok()
        refused_by(conflicts.nobody_else_holds_it, septa.try_issue(car(septa)))

    def test_it_does_not_follow_what_is_recorded_behind_it(self, septa):
        septa.grant(car(septa, target="Dale"))
        leader = septa.train("1", "Ash", "Dale", "TC 1")
        follower = car(septa, "TC 2", "Bay", "Cove", to="max", behind="TC 1")
        refused_by(clear_track.leader_is_not_behind, septa.try_issue(follower))
        septa.post(f"/movements/{leader}/report", at="Bay").ok()
        septa.grant(follower)


def test_a_track_car_follows_a_train_that_is_ahead_and_going_on(septa):
    septa.train("1", "Bay", "Cove")
    septa.block("1", "Ash", "Dale")
    refused_by(clear_track.track_is_clear, septa.try_issue(car(septa, origin="MP 2.5", target="Dale", behind="101")))
    septa.grant(car(septa, target="Dale", behind="101"))
    septa.train("1", "Cove", "Dale")
    refused_by(movements.train_keeps_out_of_limits, septa.try_train("1", "Ash", "Bay"))
    refused_by(movements.train_keeps_out_of_limits, septa.try_train("1", "Cove", "Bay"))


def test_with_no_protection_a_track_car_needs_the_whole_line(septa):
    assert refused_by(blocking.limits_are_blocked, septa.try_issue(car(septa))).startswith("RDR-803")
    far_off, unprotected = septa.train("2", "Isle", "Heath"), car(septa, line_clear=True)
    refused_by(track_cars.line_is_clear_if_nothing_protects_it, septa.try_issue(unprotected))
    septa.post(f"/movements/{far_off}/clear").ok()
    septa.grant(unprotected)
    refused_by(track_cars.no_track_car_relies_on_a_clear_line, septa.try_train("2", "Isle", "Heath"))
    passing = permission(septa, "pass_stop_signal", "Heath", "Isle")
    refused_by(track_cars.nothing_is_sent_onto_a_clear_line, septa.try_issue(passing))


def test_permission_past_a_stop_signal_is_checked_repeated_and_recorded(septa):
    opposing, passing = septa.train("1", "Dale", "Bay", train="102"), permission(septa, "pass_stop_signal")
    refused_by(clear_track.track_is_clear, septa.try_issue(passing))
    septa.post(f"/movements/{opposing}/clear").ok()
    septa.run(passing, until="acknowledge")
    assert septa.offered(passing, "acknowledge")["words"].startswith(
        "Repeated correctly, 101; proceed as instructed at"
    )
    septa.close(septa.grant(passing))


def test_a_reverse_move_keeps_the_following_train_out(septa):
    septa.train("1", "Bay", "Cove")
    septa.block("1", "Ash", "Cove")
    septa.grant(permission(septa, "reverse_move", "Cove", "Ash"))
    refused_by(movements.train_keeps_out_of_limits, septa.try_train("1", "Arden", "Bay", train="103"))
    septa.train("1", "Bay", "Ash")


def test_an_absolute_block_lets_nothing_follow(septa):
    septa.grant(permission(septa, "absolute_block", cause="train_control_failed"))
    following = permission(septa, "pass_stop_signal", train="103", behind="101")
    refused_by(conflicts.nobody_else_holds_it, septa.try_issue(following))


def test_without_signals_one_train_at_a_time(septa):
    septa.train("1", "Heath", "Isle")
    refused_by(movements.one_train_where_there_are_no_signals, septa.try_train("1", "Glen", "MP 13", train="103"))
    septa.grant(permission(septa, "enter_non_signaled", "Glen", "MP 13", train="103", behind="101", emergency="Fire"))
    septa.train("1", "Glen", "MP 13", train="103")


def test_line_5_takes_the_signals_away(septa):
    septa.train()
    septa.post(f"/movements/{septa.train(train='103')}/clear").ok()
    septa.grant(septa.request("form_w", item("non_signaled"), to="lou"))
    refused_by(movements.one_train_where_there_are_no_signals, septa.try_train(train="103"))


def test_an_emergency_stop_holds_every_movement_but_not_the_workers(septa):
    stop = septa.add("emergency-stops", "sue", reason="Person on the track").ok()["id"]
    refused_by(clear_track.line_is_not_stopped, septa.try_train("2", "Glen", "Cove"))
    refused_by(clear_track.line_is_not_stopped, septa.try_issue(permission(septa, "pass_stop_signal", "Cove", "Dale")))
    septa.protected_foul_time()
    septa.train("2", "Glen", "Glen", observed=True)
    septa.post(f"/emergency-stops/{stop}/lift", reason="Person removed").ok()
    septa.train("2", "Glen", "Cove")


def test_no_train_enters_a_work_zone_by_a_switch_that_the_dispatcher_protects(septa):
    """RDR-505 B"""
    septa.block("2", "MP 7.4", "MP 8.6", kind="switch_block")
    zone = item("work_zone", "2", "MP 7.4", "MP 8.6", work_from="MP 7.9", work_to="MP 8.1", switches_by_dispatcher=True)
    septa.put_to_work(septa.request("form_w", zone, with_adjacent=True))
    refused_by(movements.train_enters_by_no_blocked_switch, septa.try_train("2", "Kiln", "Elm Station", train="102"))
    septa.train("2", "Glen", "Elm Station", train="102")
