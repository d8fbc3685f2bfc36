"""Guards hold at places, and the track from there to the workers is part of the proof."""

import pytest

from authorities.protection import admission_rules, guard_rules
from authorities.rules import clear_track, movements
from tests.scene import between, item, refused_by
from tests.telling.radio import tell

GLEN = ("1", "Main Street", "Glen")  # the last signal before it is at Elm Interlocking, MP 5.5


def at_work(septa, *where, **more):
    return septa.brief(septa.protected_foul_time(*where, **more))


def test_each_way_in_is_listed_with_what_holds_it(septa):
    foul = septa.foul_time()
    assert septa.guards(foul)["No. 1 track, from the west"] is None
    septa.block()
    by_the_block = "lined away, under a blocking device"
    assert septa.guards(foul) == {
        "No. 1 track, from the west": "blocking device at Arden",
        "No. 1 track, from the east": "blocking device at Dale",
        **{f"No. 1 track, by the switches at {place}": by_the_block for place in ("Arden", "X1", "X2", "Dale")},
    }
    assert septa.verdict(foul) == "not_protected"
    assert septa.verdict(septa.grant(foul)) == "stay_clear"
    seen = septa.read(septa.brief(foul), "fay")
    assert (seen["verdict"], seen["why"]) == ("protected", None)
    assert seen["protected_spans"] == [{"track": "1", "from_mp": 1.0, "to_mp": 2.0}]
    septa.advance(21)
    assert septa.verdict(foul) == "overdue"


@pytest.mark.parametrize(
    ("origin", "target", "bars_it"),
    [
        ("MP 5.8", "MP 6.5", True),
        ("Cove", "MP 5.6", True),
        ("MP 6.0", "MP 6.0", True),
        ("Isle", "Heath", True),
        ("Cove", "Elm Interlocking", False),
        ("MP 6.5", "MP 5.8", False),
        ("Glen", "Heath", False),
    ],
)
def test_allandale_only_a_train_that_is_past_the_signal_and_coming_bars_foul_time(septa, origin, target, bars_it):
    septa.train("1", origin, target, observed=True)
    septa.block(*GLEN)
    reply = septa.try_issue(septa.foul_time(*GLEN))
    if bars_it:
        assert refused_by(guard_rules.ways_in_are_held, reply).startswith("RDR-504 A.3: Train 101")
    else:
        reply.ok()


class TestATrainPastTheSignal:
    def test_it_is_named_before_any_block_is_on(self, septa):
        septa.train("1", "MP 5.8", "MP 6.5")
        assert "Train 101" in refused_by(guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time(*GLEN)))

    def test_medford_a_verbal_hold_that_is_its_remedy_stays(self, septa):
        hold = septa.block(*GLEN, kind="verbal_hold", train="101", stopped_at="MP 6.5")
        assert septa.verdict(at_work(septa, *GLEN)) == "protected"
        refused_by(guard_rules.block_holds_no_way_in, septa.unblock(hold))

    def test_so_does_the_hold_of_its_movement(self, septa):
        train = septa.train("1", "MP 5.8", "MP 6.5")
        septa.post(f"/movements/{train}/hold", at="MP 6.5").ok()
        foul = at_work(septa, *GLEN)
        refused_by(guard_rules.held_train_is_short_of_a_guard, septa.post(f"/movements/{train}/lift-hold"))
        septa.close(foul)
        septa.post(f"/movements/{train}/lift-hold").ok()

    def test_none_is_cleared_there_afterwards(self, septa):
        at_work(septa, *GLEN)
        refused_by(guard_rules.train_stays_behind_the_guard, septa.try_train("1", "Cove", "MP 6.5"))
        passing = septa.request(
            "permission", item("pass_stop_signal", "1", "Elm Station", "MP 6.5", train="7"), to="lou"
        )
        refused_by(guard_rules.nothing_is_sent_past_a_guard, septa.try_issue(passing))

    def test_a_track_car_may_be_sent_up_to_the_limits_since_it_stops_there(self, septa):
        foul, way = at_work(septa, *GLEN), ("1", "MP 6.0", "Main Street")
        septa.block(*way)
        car = septa.grant(septa.request("form_w", item("operate", *way, equipment="TC 1"), to="lou"))
        septa.train(*way, train="TC 1")
        assert (septa.verdict(foul), septa.verdict(car, "lou")) == ("protected", "proceed")

    def test_one_seen_there_rings_and_calls_for_a_new_briefing(self, septa):
        foul, train = at_work(septa, *GLEN), septa.train("1", "MP 5.8", "MP 6.5", observed=True)
        assert (septa.alarms(), septa.verdict(foul)) == (["unprotected"], "not_protected")
        assert septa.guards(foul)["No. 1 track, from the west"] is None
        septa.brief(foul)
        septa.post(f"/movements/{train}/clear").ok()
        assert (septa.alarms(), septa.verdict(foul)) == ([], "stay_clear")
        assert septa.verdict(septa.brief(foul)) == "protected"

    def test_a_second_one_rings_anew(self, septa):
        at_work(septa, *GLEN)
        septa.train("1", "MP 5.8", "MP 6.5", observed=True)
        septa.post(f"/alarms/{septa.listed('alarms')[0]['id']}/acknowledge").ok()
        septa.train("1", "Isle", "Heath", train="102", observed=True)
        assert [alarm["acknowledged_at"] for alarm in septa.listed("alarms") if alarm["kind"] == "unprotected"] == [
            None
        ]

    def test_a_trainee_who_sees_it_waits_for_nobody(self, septa):
        foul = at_work(septa, *GLEN)
        septa.train("1", "MP 5.8", "MP 6.5", observed=True, by="tam")
        assert septa.verdict(foul) == "not_protected"


class TestAVerbalHoldAlone:
    def hold(self, septa, at="MP 6.5", **more):
        return septa.block(*GLEN, kind="verbal_hold", train="101", stopped_at=at, **more)

    def test_the_current_of_traffic_holds_the_other_side(self, septa):
        self.hold(septa)
        foul = septa.put_to_work(septa.foul_time(*GLEN))
        assert list(septa.guards(foul).values()) == [
            "train 101, held at MP 6.5",
            "authority withheld against the current",
        ]
        refused_by(guard_rules.train_stays_behind_the_guard, septa.try_train("1", "Isle", "Heath", train="102"))
        septa.train("1", "Cove", "MP 6.5", train="103")

    def test_a_train_held_on_the_far_side_holds_nothing_that_approaches(self, septa):
        self.hold(septa, at="Heath")
        assert "eastward trains" in refused_by(guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time(*GLEN)))

    @pytest.mark.parametrize("recorded", [("2", "Cove", "Bay"), ("1", "Heath", "Isle")])
    def test_nor_does_one_that_is_recorded_elsewhere(self, septa, recorded):
        septa.train(*recorded)
        self.hold(septa)
        refused_by(guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time(*GLEN)))

    def test_it_does_not_hold_a_train_that_was_ahead_of_it(self, septa):
        septa.train("1", "MP 5.8", "MP 6.0", train="102", observed=True)
        septa.train("1", "Ash", "Cove")
        hold, foul = self.hold(septa), septa.foul_time(*GLEN)
        assert f"next_train:{hold}" in septa.offered(foul, "issue")["confirm"]
        assert "Train 102" in refused_by(guard_rules.ways_in_are_held, septa.try_issue(foul))

    def test_switches_between_it_and_the_workers_are_blocked(self, septa):
        self.hold(septa, at="Elm Station")
        foul = septa.foul_time(*GLEN)
        assert "switches at Elm Interlocking" in refused_by(guard_rules.ways_in_are_held, septa.try_issue(foul))
        switches = septa.block("1", "Elm Interlocking", "Elm Interlocking", kind="switch_block")
        assert septa.verdict(septa.put_to_work(foul)) == "protected"
        refused_by(guard_rules.block_holds_no_way_in, septa.unblock(switches))


def test_a_train_that_is_held_at_a_crossover_does_not_close_it(septa):
    where = ("1", "MP 2.5", "Cove")
    septa.block(*where, kind="verbal_hold", train="101", stopped_at="X1")
    assert "switches at X1" in refused_by(guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time(*where)))


def test_a_barricade_holds_at_its_own_ends(septa):
    septa.block(*GLEN, kind="barricade")
    form = septa.put_to_work(septa.request("form_w", item("out_of_service", *GLEN, unattended=True)))
    septa.train("1", "MP 5.8", "Main Street")
    tell(septa).ok()
    assert list(septa.guards(form).values()) == ["barricade at Main Street", "barricade at Glen"]


def test_a_block_station_stays_open_while_it_holds_trains(septa):
    station = septa.grant(septa.request("form_w", {"kind": "temporary_block_station", "at": "Ash"}, to="ned"))
    block = septa.block(kind="temporary_block_station")
    refused_by(guard_rules.block_station_holds_no_trains, septa.step(station, "release"))
    septa.step(station, "override", "sue", reason="No answer", seen_clear_by="Sue").ok()
    refused_by(guard_rules.block_station_holds_no_trains, septa.step(station, "release"))
    septa.unblock(block).ok()
    assert septa.state(septa.run(station)) == "closed"


class TestWhatAFormOpensOrSuspends:
    def station(self, septa, at, **more):
        return septa.request("form_w", {"kind": "temporary_block_station", "at": at}, to="ned", **more)

    def line_3(self, septa):
        septa.block(*GLEN, kind="temporary_block_station")
        return septa.grant(septa.request("form_w", item("out_of_service", *GLEN, unattended=True)))

    def test_it_does_not_move_a_block_station_that_holds_trains(self, septa):
        first, form = septa.grant(self.station(septa, "MP 7.5")), self.line_3(septa)
        moved, then = self.station(septa, "MP 6.0", replaces=first), septa.advance(0)
        refused_by(guard_rules.notice_takes_no_guard_away, septa.try_issue(moved))
        septa.step(moved, "enter-from-paper", reason="Outage", number="77", issued_at=then, effective_at=then).ok()
        assert (septa.guards(form)["No. 1 track, from the west"], septa.alarms()) == (None, ["unprotected"])

    def test_one_that_is_overridden_holds_nothing(self, septa):
        station, form = septa.grant(self.station(septa, "MP 7.5")), self.line_3(septa)
        septa.step(station, "override", "sue", reason="No answer", seen_clear_by="Sue").ok()
        assert (septa.guards(form)["No. 1 track, from the west"], septa.alarms()) == (None, ["unprotected"])

    def test_it_may_hand_one_to_another_operator(self, septa):
        first, _ = septa.grant(self.station(septa, "MP 7.5")), self.line_3(septa)
        septa.grant(self.station(septa, "MP 7.5", replaces=first))
        septa.close(first)
        assert septa.alarms() == []

    def test_it_does_not_suspend_a_current_of_traffic_that_holds_one_side(self, septa):
        septa.block(*GLEN, kind="verbal_hold", train="101", stopped_at="MP 6.5")
        septa.grant(septa.foul_time(*GLEN))
        both_ways = septa.request("form_w", item("non_signaled", "1", "Heath", "Isle"), to="lou")
        refused_by(guard_rules.notice_takes_no_guard_away, septa.try_issue(both_ways))
        septa.block(*GLEN)
        septa.grant(both_ways)


def test_a_train_that_runs_away_against_the_current_will_come_back(lirr):
    lirr.block("1", "MP 6.5", "MP 7.5")
    lirr.grant(lirr.request("form_l", item("against_current", "1", "MP 7.5", "MP 6.5", train="7"), to="lou", via="ned"))
    lirr.block(*GLEN)
    refused_by(guard_rules.ways_in_are_held, lirr.try_issue(lirr.foul_time(*GLEN, via="ned")))


class TestDarkTrack:
    OCCUPY = item("occupy", "1", "MP 14", "Isle", minutes=30, enter_at="MP 14")

    def test_a_train_stops_where_its_clearance_ends(self, cfrc):
        held = cfrc.put_to_work(cfrc.request("ec1", self.OCCUPY))
        cfrc.train("1", "Heath", "MP 14")
        cfrc.train("1", "MP 12.5", "MP 12.6", observed=True)
        assert set(cfrc.guards(held).values()) == {"authority withheld on dark track"}
        assert cfrc.verdict(held) == "protected"

    def test_withholding_proves_nothing_of_a_train_that_runs_with_no_authority(self, cfrc):
        held = cfrc.put_to_work(cfrc.request("ec1", self.OCCUPY))
        cfrc.train("1", "MP 12.5", "MP 12.6", observed=True)
        assert (cfrc.verdict(held), cfrc.alarms()) == ("not_protected", ["unprotected"])

    def test_behind_a_train_only_what_it_has_passed_is_protected(self, cfrc):
        train = cfrc.train("1", "Heath", "MP 18", train="P310")
        cfrc.post(f"/movements/{train}/report", at="MP 14.5").ok()
        held = cfrc.put_to_work(cfrc.request("ec1", {**self.OCCUPY, "behind": {"train": "P310", "locomotive": "104"}}))
        assert cfrc.read(held, "fay")["protected_spans"] == [{"track": "1", "from_mp": 14.0, "to_mp": 14.5}]
        group = {"employee": "gus", **between("1", "MP 15", "Isle")}
        refused_by(admission_rules.group_is_where_people_may_be, cfrc.step(held, "admit", **group))
        cfrc.post(f"/movements/{train}/report", at="MP 15.5").ok()
        cfrc.step(held, "admit", **group).ok()
        assert cfrc.read(held, "gus")["protected_limits"] == "No. 1 track between MP 15.0 and MP 15.5"


class TestATrainThatIsWorkedOn:
    def blue_signal(self, cfrc):
        cfrc.block()
        return cfrc.request("blue_signal", item("blue_signal"), takes_over={"trains": ["101"]})

    def test_it_is_not_one_that_is_cleared_to_leave(self, cfrc):
        cfrc.train("1", "MP 1.2", "Cove")
        refused_by(clear_track.train_worked_on_stands, cfrc.try_issue(self.blue_signal(cfrc)))

    def test_it_is_sent_nowhere(self, cfrc):
        train, form = cfrc.train("1", "MP 1.2", "MP 1.4"), cfrc.grant(self.blue_signal(cfrc))
        assert cfrc.verdict(form) == "stay_clear"
        cfrc.post(f"/movements/{train}/hold", at="MP 1.4").ok()
        assert cfrc.verdict(form) == "protected"
        refused_by(guard_rules.held_train_is_short_of_a_guard, cfrc.post(f"/movements/{train}/lift-hold"))
        refused_by(movements.held_train_stays, cfrc.try_train("1", "Bay", "Cove"))
        leaving = cfrc.request("ec1", item("operate", "1", "Heath", "Isle", train="101", locomotive="9"), to="lou")
        refused_by(clear_track.standing_train_is_not_sent, cfrc.try_issue(leaving))
