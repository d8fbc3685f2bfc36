"""RDR-28, 52, 205 C and 401."""

import pytest

from authorities.protection import guard_rules
from authorities.rulebooks.septa import switches
from authorities.rules import blocking
from authorities.standard_forms import permission_rules, reversing
from tests.scene import between, item, refused_by
from tests.steps.test_giving_back import REVERSED


def permission(scene, kind, *where, to="lou", emergency=None, **more):
    return scene.request("permission", item(kind, *where, **{"train": "101", **more}), to=to, emergency=emergency)


class TestPassingAStopSignal:
    def test_an_interlocking_is_blocked_until_the_train_is_done(self, septa):
        passing = permission(septa, "pass_stop_signal", "1", "Dale", "Elm Station")
        assert refused_by(blocking.limits_are_blocked, septa.try_issue(passing)).startswith("RDR-205 C.2")
        block = septa.block("1", "Dale", "Elm Station")
        septa.grant(passing)
        refused_by(blocking.block_is_not_needed, septa.unblock(block))
        assert "track_blocked" in septa.try_train("1", "Dale", "Elm Station", train="103").codes
        septa.train("1", "Cove", "Elm Station")
        septa.close(passing)
        septa.unblock(block).ok()

    def test_an_automatic_signal_has_no_lever_to_block(self, septa):
        septa.grant(permission(septa, "pass_stop_signal", "1", "Bay", "Dale"))

    def test_where_blocking_is_not_possible_the_dispatcher_says_why(self, septa):
        passing = permission(septa, "pass_stop_signal", "1", "Dale", "Elm Station", cannot_block="Panel is dead")
        assert "1.cannot_block" in septa.offered(passing, "issue")["confirm"]
        septa.grant(passing)

    def test_one_operator_repeats_for_one_train(self, septa):
        own, other = item("pass_stop_signal", train="101"), item("pass_stop_signal", "2", "Bay", "Ash", train="102")
        reply = septa.try_issue(septa.request("permission", own, other, to="lou"))
        assert refused_by(permission_rules.permission_is_for_one_train, reply).startswith("RDR-205 C.3")
        septa.grant(
            septa.request("permission", own, item("pass_stop_signal", "1", "Bay", "Cove", train="101"), to="lou")
        )


class TestAReverseMove:
    BACK = ("1", "Glen", "MP 8")

    def test_the_interlocking_to_the_rear_holds_following_trains(self, septa):
        backing = permission(septa, "reverse_move", *self.BACK)
        assert refused_by(blocking.limits_are_blocked, septa.try_issue(backing)).startswith("RDR-28")
        septa.block(*self.BACK)
        septa.train("1", "Cove", "Elm Interlocking", train="103")
        septa.grant(backing)
        septa.train(*self.BACK)
        onward = ("1", "Elm Interlocking", "Fen–Côte")
        refused_by(guard_rules.train_stays_behind_the_guard, septa.try_train(*onward, train="103"))
        septa.block(*onward)
        talked_past = permission(septa, "pass_stop_signal", *onward, train="103", to="max")
        refused_by(guard_rules.nothing_is_sent_past_a_guard, septa.try_issue(talked_past))

    def test_a_train_that_is_past_that_interlocking_is_stopped_first(self, septa):
        following, backing = septa.train("1", "MP 6", "Fen–Côte", "103"), permission(septa, "reverse_move", *self.BACK)
        septa.block(*self.BACK)
        assert "RDR-28: Train 103" in refused_by(reversing.following_trains_are_held, septa.try_issue(backing))
        septa.post(f"/movements/{following}/hold", at="MP 6.5").ok()
        septa.grant(backing)

    def test_one_seen_coming_afterwards_rings(self, septa):
        septa.block(*self.BACK)
        septa.grant(permission(septa, "reverse_move", *self.BACK))
        septa.train("1", "MP 6", "MP 6.5", "103", observed=True)
        assert septa.alarms() == ["unprotected"]

    def test_with_no_interlocking_and_no_train_to_the_rear_it_needs_nothing(self, septa):
        septa.grant(permission(septa, "reverse_move", "2", "MP 8.5", "Glen"))
        refused_by(guard_rules.train_stays_behind_the_guard, septa.try_train("2", "Isle", "Heath", "104"))

    @pytest.mark.parametrize(
        "held", [{"kind": "flagperson"}, {"kind": "verbal_hold", "train": "104", "stopped_at": "Heath"}]
    )
    def test_with_no_interlocking_a_following_train_is_held_by_voice_or_by_flag(self, septa, held):
        septa.train("2", "Isle", "Heath", "104")
        backing = permission(septa, "reverse_move", "2", "MP 8.5", "Glen")
        refused_by(blocking.limits_are_blocked, septa.try_issue(backing))
        septa.block("2", "MP 8.5", "Glen", **held)
        septa.grant(backing)
        septa.train("2", "MP 8.5", "Glen")


class TestNonSignaledTrack:
    def test_an_interlocking_that_leads_into_it_is_blocked(self, septa):
        septa.grant(septa.request("form_w", item("non_signaled", "1", "Ash", "Dale"), to="max"))
        entering = permission(septa, "enter_non_signaled", "1", "Ash", "Cove")
        assert refused_by(blocking.limits_are_blocked, septa.try_issue(entering)).startswith("RDR-401")
        septa.block("1", "Ash", "Cove")
        septa.grant(entering)
        septa.train("1", "Ash", "Cove")

    def test_with_no_interlocking_there_is_nothing_to_block(self, septa):
        septa.grant(permission(septa, "enter_non_signaled", "1", "MP 10", "Heath"))

    @pytest.mark.parametrize("kind", ["enter_non_signaled", "pass_stop_signal"])
    def test_a_train_follows_only_in_an_emergency(self, septa, kind):
        septa.train("1", "Heath", "Isle", "99")
        reply = septa.try_issue(permission(septa, kind, "1", "MP 10", "Isle", behind="99"))
        assert "RDR-401, 404" in refused_by(permission_rules.train_follows_without_signals_only_in_an_emergency, reply)
        septa.grant(permission(septa, kind, "1", "MP 10", "Isle", behind="99", emergency="Fire in the tunnel"))


def test_an_operator_restores_a_switch_or_has_it_recorded_before_reporting_clear(septa):
    passing = septa.grant(permission(septa, "pass_stop_signal", "2", "Glen", "Fen–Côte"))
    reply = septa.step(passing, "report-clear", switches=[REVERSED])
    assert refused_by(switches.operator_has_restored_the_switches, reply).startswith("RDR-52")
    septa.add("conditions", kind="obstruction", description="Lock broken", **between("2", "Kiln", "Kiln")).ok()
    septa.close(passing, switches=[REVERSED])
