"""Trains do not pass each other on one track, so word of a follower says how far its leader has got."""

import pytest

from authorities.protection import guard_rules
from tests.scene import between, item, refused_by
from tests.train_scenes import dangers, permission


class TestTheOrderOfTrains:
    """103 follows 101. Word of 103 goes on, while 101 is not heard of again."""

    LIMITS = ("1", "MP 3.5", "MP 3.8")

    def hold_103(self, septa):
        septa.block(*self.LIMITS, kind="verbal_hold", train="103", stopped_at="Cove")
        return septa.try_issue(septa.foul_time(*self.LIMITS))

    @pytest.mark.parametrize(
        ("action", "body"), [("report", {"at": "MP 2.5"}), ("clear", {}), ("hold", {"at": "Cove"})]
    )
    def test_a_held_train_holds_back_none_that_was_ahead_of_it(self, septa, action, body):
        septa.train("1", "MP 1.5", "Bay", train="101")
        follower = septa.train("1", "Ash", "Cove", train="103")
        septa.post(f"/movements/{follower}/{action}", **body).ok()
        assert "Train 101" in refused_by(guard_rules.ways_in_are_held, self.hold_103(septa))

    def test_nor_does_a_signal_that_the_held_train_has_passed(self, septa):
        septa.train("1", "Bay", "Cove", train="101")
        follower = septa.train("1", "Ash", "MP 4.6", train="103")
        septa.post(f"/movements/{follower}/hold", at="MP 4.5").ok()
        septa.block("1", "MP 4.8", "Elm Station")
        assert "Train 101" in refused_by(
            guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time("1", "MP 4.8", "Elm Station"))
        )

    @pytest.mark.parametrize("is_recorded_first", [True, False])
    def test_it_does_hold_back_one_that_is_behind(self, septa, is_recorded_first):
        septa.train("1", "MP 1.5", "Cove", train="103")
        if is_recorded_first:
            septa.train("1", "Ash", "Bay", train="105")
        self.hold_103(septa).ok()
        if not is_recorded_first:
            septa.train("1", "Bay", "MP 2.5", train="105")
        assert dangers(septa) == []

    @pytest.mark.parametrize("is_closed", [False, True])
    def test_a_permission_shows_the_order(self, septa, is_closed):
        septa.train("1", "MP 1.5", "Bay", train="101")
        given = septa.grant(permission(septa, "pass_stop_signal", "1", "Ash", "MP 2.8", train="103", behind="101"))
        if is_closed:
            septa.close(given)
        assert "Train 101" in refused_by(guard_rules.ways_in_are_held, self.hold_103(septa))

    def test_so_does_the_order_of_admission(self, lirr):
        lirr.block("1", "Ash", "Bay")
        gang = lirr.put_to_work(lirr.request("form_l", item("out_of_service"), via="ned", to="gus"))
        for train in ("101", "103"):
            lirr.step(gang, "admit", train=train, **between("1", "Ash", "Bay")).ok()
        lirr.post(f"/movements/{lirr.train('1', 'Ash', 'Cove', train='103')}/report", at="MP 2.5").ok()
        for occupant in (1, 2):
            lirr.step(gang, "clear-occupant", occupant=occupant).ok()
        lirr.block(*self.LIMITS, kind="verbal_hold", train="103", stopped_at="Cove")
        reply = lirr.try_issue(lirr.foul_time(*self.LIMITS, via="ned"))
        assert "Train 101" in refused_by(guard_rules.ways_in_are_held, reply)

    def test_a_follower_that_is_not_held_shows_it_past_a_signal_too(self, septa):
        septa.train("1", "Cove", "MP 3.5", train="101", observed=True)
        septa.block("1", "Ash", "MP 4.6")
        septa.grant(
            septa.request("form_w", item("operate", "1", "Ash", "MP 4.6", equipment="TC 1", behind="101"), to="lou")
        )
        septa.post(f"/movements/{septa.train('1', 'Ash', 'MP 4.6', train='TC 1')}/report", at="MP 4.4").ok()
        septa.block("1", "MP 4.8", "Elm Station")
        assert "Train 101" in refused_by(
            guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time("1", "MP 4.8", "Elm Station"))
        )

    def test_and_past_the_signs_of_a_work_zone(self, septa):
        septa.train("1", "Ash", "MP 1.2", train="101", observed=True)
        follower = septa.train("1", "MP 0.6", "MP 2.4", train="103")
        septa.post(f"/movements/{follower}/report", at="MP 2.3").ok()
        area = item("work_zone", "1", "MP 1.5", "MP 3.8", work_from="MP 2.6", work_to="MP 2.8")
        zone = septa.put_to_work(septa.request("form_w", area, with_adjacent=True))
        septa.post(f"/movements/{follower}/hold", at="MP 2.4").ok()
        assert "Train 101" in septa.read(zone, "fay")["why"]

    def test_a_leader_that_is_seen_behind_has_been_passed(self, septa):
        septa.train("1", "MP 1.5", "Bay", train="101")
        septa.post(f"/movements/{septa.train('1', 'Ash', 'Cove', train='103')}/report", at="MP 2.5").ok()
        septa.train("1", "MP 1.9", "Bay", train="101", observed=True)
        self.hold_103(septa).ok()
