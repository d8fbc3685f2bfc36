import pytest

from authorities.rules import blocking, clear_track, movements
from tests.scene import between, item, refused_by


def test_the_refusal_says_where_the_gap_is(septa):
    septa.block("1", "Ash", "MP 1.6")
    septa.block("2", "Ash", "Bay")
    assert refused_by(blocking.limits_are_blocked, septa.try_issue(septa.foul_time())) == (
        "RDR-504 A.3: No. 1 track is not blocked between MP 1.6 and Bay. It needs a blocking device or verbal hold."
    )


@pytest.mark.parametrize("kind", ["barricade", "flagperson", "plate", "temporary_block_station"])
def test_only_the_kinds_that_the_rule_lists_protect_foul_time(septa, kind):
    septa.block(kind=kind)
    refused_by(blocking.limits_are_blocked, septa.try_issue(septa.foul_time()))


def test_west_haven_a_block_stays_from_issue_to_close(septa):
    block, foul = septa.block(), septa.foul_time()
    for step in ("issue", "repeat", "authorize", "acknowledge", "report-clear", "release"):
        septa.step(foul, step).ok()
        septa.advance(60 * (step == "acknowledge"))
        assert refused_by(blocking.block_is_not_needed, septa.unblock(block)).startswith("RDR-904")
    septa.step(foul, "acknowledge").ok()
    assert septa.unblock(block).ok()["removed_by"] == "ada"
    assert septa.unblock(block).codes == {"step_not_open"}


def test_woburn_one_crews_release_frees_nothing_that_another_needs(septa):
    shared = septa.block("1", "Ash", "Cove")
    first, second = septa.grant(septa.foul_time()), septa.grant(septa.foul_time("1", "Bay", "Cove", to="gus"))
    septa.close(first)
    assert "Gus Peña" in refused_by(blocking.block_is_not_needed, septa.unblock(shared))
    septa.close(second)
    septa.unblock(shared).ok()


def test_alternate_protection_lets_the_first_block_go(septa):
    first = septa.block()
    septa.grant(septa.foul_time())
    second = septa.block("1", "Arden", "Dale")
    septa.unblock(first).ok()
    refused_by(blocking.block_is_not_needed, septa.unblock(second))


def test_a_request_or_a_void_form_needs_no_block(septa):
    foul = septa.foul_time()
    septa.unblock(septa.block()).ok()
    block = septa.block()
    septa.step(foul, "issue").ok()
    septa.step(foul, "void", reason="Wrong limits").ok()
    septa.unblock(block).ok()


def test_allandale_clear_track_is_checked_again_at_authorize(septa):
    septa.block()
    foul = septa.run(septa.foul_time(), until="authorize")
    septa.train("1", "MP 1.2", "MP 1.3", observed=True)
    assert refused_by(clear_track.track_is_clear, septa.step(foul, "authorize")).startswith("RDR-504 A.2")


class TestVerbalHold:
    @pytest.fixture
    def hold(self, septa):
        return septa.block(kind="verbal_hold", train="101")

    def test_it_protects_only_once_the_train_is_stopped(self, septa, hold):
        foul = septa.foul_time()
        assert "confirmed stopped" in refused_by(blocking.limits_are_blocked, septa.try_issue(foul))
        septa.post(f"/blocks/{hold}/confirm-stopped", at="Ash").ok()
        septa.grant(foul)
        refused_by(blocking.block_is_not_needed, septa.unblock(hold))

    def test_the_train_stops_outside(self, septa, hold):
        refused_by(blocking.held_train_is_outside, septa.post(f"/blocks/{hold}/confirm-stopped", at="MP 1.5"))

    def test_a_train_still_cleared_through_is_not_held(self, septa):
        septa.train()
        refused_by(blocking.held_train_is_outside, septa.try_block(kind="verbal_hold", train="101", stopped_at="Arden"))

    def test_a_train_held_in_the_other_half_of_the_limits_occupies_them(self, septa):
        septa.block("1", "Ash", "Cove")
        septa.block("1", "Bay", "Cove", kind="verbal_hold", train="101", stopped_at="MP 1.5")
        refused_by(clear_track.track_is_clear, septa.try_issue(septa.foul_time("1", "Ash", "Cove")))

    def test_the_held_train_is_sent_nowhere(self, septa, hold):
        septa.post(f"/blocks/{hold}/confirm-stopped", at="Arden").ok()
        refused_by(movements.held_train_stays, septa.try_train("2", "Arden", "Ash"))

    def test_a_held_train_seen_moving_raises_an_alarm(self, septa, hold):
        septa.post(f"/blocks/{hold}/confirm-stopped", at="MP 0.6").ok()
        septa.grant(septa.foul_time())
        septa.train("1", "MP 0.6", "MP 0.6", observed=True)
        assert septa.alarms() == []
        septa.train("1", "MP 0.7", "MP 0.8", observed=True)
        assert septa.alarms() == ["unprotected"]
        septa.block()
        assert septa.alarms() == ["unprotected"]  # it is past the signal already
        septa.post(f"/blocks/{hold}/confirm-stopped", at="MP 0.8").ok()
        assert septa.alarms() == []

    def test_the_held_train_gets_no_permission_to_move(self, septa, hold):
        septa.post(f"/blocks/{hold}/confirm-stopped", at="MP 0.8").ok()
        passing = septa.request("permission", item("pass_stop_signal", "1", "MP 0.8", "Ash", train="101"), to="max")
        refused_by(clear_track.standing_train_is_not_sent, septa.try_issue(passing))

    def test_a_held_train_recorded_as_gone_raises_an_alarm(self, septa, hold):
        cleared, seen = septa.train("1", "MP 0.1", "Ash"), septa.train("1", "MP 0.8", "MP 0.8", observed=True)
        septa.post(f"/blocks/{hold}/confirm-stopped", at="MP 0.8").ok()
        septa.grant(septa.foul_time())
        septa.post(f"/movements/{cleared}/clear").ok()
        assert septa.alarms() == []
        septa.post(f"/movements/{seen}/clear").ok()
        assert septa.alarms() == ["unprotected"]

    def test_no_other_block_holds_a_train(self, septa):
        assert septa.try_block(train="101").fields == {"train"}
        assert septa.post(f"/blocks/{septa.block()}/confirm-stopped", at="Ash").codes == {"step_not_open"}


class TestTrains:
    def test_none_is_sent_into_limits_or_blocked_track(self, septa):
        septa.protected_foul_time()
        reply = septa.try_train()
        refused_by(movements.train_keeps_out_of_limits, reply)
        refused_by(movements.train_keeps_out_of_blocked_track, reply)

    def test_one_may_run_up_to_the_holding_point_or_on_the_other_track(self, septa):
        septa.protected_foul_time()
        septa.train("1", "MP 0.1", "Arden")
        septa.train("2", "Cove", "Ash", train="102")
        assert septa.alarms() == []

    def test_reporting_by_frees_the_track_behind(self, septa):
        train = septa.train()
        septa.block()
        foul = septa.foul_time()
        septa.post(f"/movements/{train}/report", at="MP 1.9").ok()
        refused_by(clear_track.track_is_clear, septa.try_issue(foul))
        assert septa.post(f"/movements/{train}/report", at="Ash").codes == {"outside_limits"}
        assert septa.post(f"/movements/{train}/report", at="Bay").ok()["from"] == "Bay"
        septa.grant(foul)

    def test_a_train_past_a_station_is_past_its_whole_platform(self, septa):
        train = septa.train("2", "Glen", "Elm Station")
        assert septa.post(f"/movements/{train}/report", at="Fen-Côte").ok()["from_mp"] == 7.0

    @pytest.mark.parametrize("by", ["ada", "cal", "sue"])
    def test_one_seen_inside_is_always_recorded_and_alarms(self, septa, by):
        septa.protected_foul_time()
        train = septa.train("1", "MP 1.5", "MP 1.5", observed=True, by=by)
        assert septa.alarms() == ["intrusion"]
        septa.post(f"/movements/{train}/clear").ok()
        assert septa.alarms() == []

    def test_none_is_sent_into_an_obstruction(self, septa):
        tree = septa.add("conditions", kind="obstruction", description="A tree", **between("1", "Bay", "Bay")).ok()
        refused_by(movements.way_is_unobstructed, septa.try_train())
        septa.post(f"/conditions/{tree['id']}/end", reason="Cut up", on_word_of="Fay Moss").ok()
        septa.train()
