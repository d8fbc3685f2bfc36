"""Cleveland's trains pass a closed track on the other, one direction at a time."""

import pytest

from authorities.line.state import LineState
from authorities.protection import clearance_rules, guard_rules
from authorities.rulebooks.gcrta import single_tracking, switch_tenders, trip_stops
from authorities.rules import joint_occupancy
from tests.rulebooks.gcrta.test_zones import SHUTDOWN, SINGLE_TRACK, plated, zone
from tests.scene import between, item, refused_by
from tests.telling.radio import tell, words
from tests.train_scenes import dangers, permission


@pytest.fixture
def tended(gcrta):
    dark = gcrta.run(zone(gcrta, item("single_track", "1", "X3", "X4")), until="authorize")
    for post, tender in (("X3", "kit"), ("X4", "hal")):
        gcrta.step(dark, "tender-on", at=post, employee=tender).ok()
    gcrta.step(dark, "pass-pilot-flag", flag="7", held_by="Kit Vale").ok()
    return gcrta.put_to_work(dark)


def test_no_train_enters_while_one_from_the_other_end_is_inside(gcrta, tended):
    gcrta.train("2", "X3", "Pole 114", train="305")
    refused_by(clearance_rules.no_train_is_cleared_against_another, gcrta.try_train("2", "X4", "Heath", train="306"))


def test_nor_while_that_one_has_the_flag(gcrta, tended):
    gcrta.train("1", "Glen", "X3", train="305")
    gcrta.step(tended, "pass-pilot-flag", flag="7", held_by="Train 305").ok()
    sent = permission(gcrta, "enter_non_signaled", "2", "X4", "X3", train="306")
    refused_by(single_tracking.train_is_not_sent_against_the_pilot_flag, gcrta.try_issue(sent))
    refused_by(single_tracking.train_does_not_run_against_the_pilot_flag, gcrta.try_train("2", "X4", "X3", train="306"))
    gcrta.train("2", "X3", "X4", train="305")


def test_the_flag_goes_to_no_train_while_an_opposing_one_is_inside(gcrta, tended):
    gcrta.train("1", "Glen", "X3", train="305")
    gcrta.step(tended, "pass-pilot-flag", flag="7", held_by="Hal Birch").ok()
    gcrta.train("2", "X4", "X3", train="306")
    reply = gcrta.step(tended, "pass-pilot-flag", flag="7", held_by="305")
    refused_by(single_tracking.single_track_is_clear_for_the_flag, reply)


def test_trains_follow_each_other_through_it(gcrta, tended):
    gcrta.step(tended, "pass-pilot-flag", flag="7", held_by="the tender at X4").ok()
    for train in ("305", "306"):
        gcrta.train("2", "X4", "X3", train=train)
    assert dangers(gcrta) == []


@pytest.mark.parametrize("held_by", ["Kit Vale", "305"])
def test_none_enters_where_the_tender_does_not_have_the_flag(gcrta, tended, held_by):
    gcrta.step(tended, "pass-pilot-flag", flag="7", held_by=held_by).ok()
    refused_by(single_tracking.train_does_not_run_against_the_pilot_flag, gcrta.try_train("2", "X4", "X3", train="306"))


def test_one_that_starts_inside_follows_only_once_it_knows_to_go_slowly(gcrta, tended):
    gcrta.train("2", "X3", "X4", train="305")
    assert gcrta.try_train("2", "Pole 112", "X4", train="306").codes == {"conflict"}
    tell(gcrta, "306").ok()
    gcrta.train("2", "Pole 112", "X4", train="306")


def test_a_move_against_the_current_ends_at_its_crossover(gcrta):
    inspection = item("moving_inspection", "2", "Pole 114", "Pole 112", inspectors=1, flaggers=1)
    crew = gcrta.put_to_work(zone(gcrta, inspection, to="gus"))
    gcrta.train("2", "X1", "X2", train="303")
    gcrta.close(gcrta.grant(permission(gcrta, "pass_stop_signal", "2", "X1", "X2", train="303")))
    assert (gcrta.verdict(crew, "gus"), dangers(gcrta)) == ("protected", [])
    assert gcrta.try_train("2", "X2", "Glen", train="303").codes == {"track_blocked"}


def test_what_would_derail_a_train_stands_behind_the_crossovers(gcrta):
    plan = gcrta.get("/lines/GCRTA/sign-plan?track=1&from=X1&to=X2&kind=single_track").ok()["signs"]
    stops = [one["milepost"] for one in plan if one["sign"] in ("cross_ties", "trip_stop")]
    assert (len(stops), min(stops), max(stops)) == (4, 2.1, 3.9)


def test_no_train_is_cleared_over_the_trip_stops_of_a_shutdown(gcrta):
    plated(gcrta, *(item("total_shutdown", track, "Pole 26", "Pole 32") for track in "12"))
    refused_by(trip_stops.train_keeps_off_the_trip_stops, gcrta.try_train("1", "Ash", "Pole 26"))
    gcrta.train("1", "Ash", "X1")


def test_trains_are_not_told_to_use_an_obstructed_track(gcrta):
    plated(gcrta, SINGLE_TRACK)
    gcrta.add("conditions", kind="obstruction", description="Tree down", **between("2", "Pole 26", "Pole 28")).ok()
    assert ["trains using" in one["text"] for one in gcrta.listed("announcements") if not one["ended_at"]] == [False]


def test_a_shutdown_vouches_for_its_trip_stops_behind_a_work_train(gcrta):
    shut = gcrta.brief(plated(gcrta, *SHUTDOWN))
    gcrta.step(shut, "admit", train="032", working=True, **between("1", "X1", "X2")).ok()
    assert gcrta.offered(shut, "clear-occupant")["confirm"] == ["guards_restored"]


def test_a_piggyback_in_a_shutdown_signs_no_open_track(gcrta):
    inside = zone(gcrta, item("piggyback", "1", "Pole 22", "Pole 24"), to="gus", parent=plated(gcrta, *SHUTDOWN))
    asked = gcrta.offered(gcrta.run(inside, until="report-set-up"), "report-set-up")["confirm"]
    assert {"open_track_signs", "trip_stops"} & set(asked) == {"trip_stops"}


def test_both_tracks_are_not_closed_between_two_crossovers(gcrta):
    plated(gcrta, item("single_track_emergency", "1", "Pole 32", "Pole 34"))
    other = zone(gcrta, item("single_track_emergency", "2", "Pole 22", "Pole 24"), to="gus")
    refused_by(single_tracking.other_track_is_open_between_the_crossovers, gcrta.try_issue(other))


def test_nor_by_one_form(gcrta):
    both = zone(
        gcrta,
        item("single_track_emergency", "1", "Pole 32", "Pole 34"),
        item("single_track_emergency", "2", "Pole 22", "Pole 24"),
    )
    refused_by(single_tracking.other_track_is_open_between_the_crossovers, gcrta.try_issue(both))


class TestAPiggyback:
    OWN = ("1", "Pole 26", "Pole 28")

    @pytest.fixture
    def zones(self, gcrta):
        primary = gcrta.brief(plated(gcrta, *SHUTDOWN))
        return primary, gcrta.put_to_work(zone(gcrta, item("piggyback", *self.OWN), to="gus", parent=primary))

    def test_it_stays_clear_until_a_work_train_is_known_to_be_past(self, gcrta, zones):
        primary, piggyback = zones
        gcrta.step(primary, "admit", train="032", working=True, **between("1", "Pole 32", "Pole 34")).ok()
        assert (gcrta.verdict(primary), gcrta.verdict(piggyback, "gus")) == ("stay_clear", "stay_clear")
        gcrta.train("1", "MP 3.3", "MP 3.3", train="032", observed=True)
        assert (gcrta.verdict(primary), gcrta.verdict(piggyback, "gus")) == ("protected", "protected")

    def test_it_works_with_its_own_machine(self, gcrta, zones):
        early = gcrta.step(zones[1], "admit", equipment="Boom truck", working=True, **between(*self.OWN))
        refused_by(joint_occupancy.primary_has_admitted_it_first, early)
        for crew in zones:
            gcrta.step(crew, "admit", equipment="Boom truck", working=True, **between(*self.OWN)).ok()
        assert (gcrta.verdict(zones[0]), gcrta.verdict(zones[1], "gus")) == ("protected", "protected")

    def test_it_clears_for_a_train_on_either_track_of_a_shutdown(self, gcrta, zones):
        gcrta.step(zones[0], "admit", train="301", **between("2", "X2", "X1")).ok()
        assert gcrta.verdict(zones[1], "gus") == "stay_clear"


@pytest.mark.parametrize("kind", ["line_car", "single_track", "single_track_emergency"])
def test_the_closed_track_takes_the_crews_own_vehicle_and_lets_nothing_through(gcrta, kind):
    closed = gcrta.brief(plated(gcrta, item(kind, "1", "X1", "X2")))
    for track, working in (("1", False), ("2", True)):
        reply = gcrta.step(closed, "admit", train="032", working=working, **between(track, "X1", "X2"))
        refused_by(joint_occupancy.limits_are_of_a_kind_that_admits_it, reply)
    gcrta.step(closed, "admit", train="032", working=True, **between("1", "X1", "X2")).ok()
    gcrta.train("1", "Bay", "Cove", train="032")
    assert gcrta.verdict(closed) == "protected"


def test_a_train_crosses_back_short_of_an_inspection_and_is_cleared_no_further(gcrta):
    plated(gcrta, SINGLE_TRACK)
    far_off = item("moving_inspection", "2", "Pole 114", "Pole 112", inspectors=1, flaggers=1)
    inspection = gcrta.put_to_work(zone(gcrta, far_off, to="gus"))
    gcrta.train("2", "X1", "X2", train="303")
    refused_by(guard_rules.train_stays_behind_the_guard, gcrta.try_train("2", "X2", "Glen", train="303"))
    assert gcrta.verdict(inspection, "gus") == "protected"


@pytest.mark.parametrize(
    ("what", "body"),
    [
        ("conditions", {"kind": "evacuation", **between("1", "Pole 22", "Pole 24")}),
        ("conditions", {"kind": "obstruction", **between("2", "Pole 22", "Pole 24")}),
        ("emergency-stops", {"reason": "Fire"}),
    ],
)
def test_a_held_train_is_not_let_go_into_what_has_come_about(gcrta, what, body):
    train = gcrta.train("2", "X2", "Ash", train="302")
    gcrta.post(f"/movements/{train}/hold", at="Pole 34").ok()
    gcrta.add(what, **body).ok()
    refused_by(guard_rules.held_train_is_short_of_a_guard, gcrta.post(f"/movements/{train}/lift-hold"))


def test_but_it_goes_on_from_an_obstruction_that_it_has_passed(gcrta):
    train = gcrta.train("2", "X2", "Ash", train="302")
    gcrta.post(f"/movements/{train}/hold", at="Pole 22").ok()
    gcrta.add("conditions", kind="obstruction", **between("2", "Pole 32", "Pole 34")).ok()
    gcrta.post(f"/movements/{train}/lift-hold").ok()


POLE_SHUTDOWN = [item("total_shutdown", track, "Pole 26", "Pole 32") for track in "12"]


def test_no_permission_runs_over_the_cross_ties(gcrta):
    plated(gcrta, *POLE_SHUTDOWN)
    past = permission(gcrta, "pass_stop_signal", "1", "Arden", "Pole 26")
    refused_by(trip_stops.permission_keeps_off_the_trip_stops, gcrta.try_issue(past))


def test_a_shutdown_is_not_set_up_under_a_clearance(gcrta):
    train = gcrta.train("1", "Ash", "Pole 26")
    for track in "12":
        gcrta.block(track, "Pole 26", "Pole 32", kind="plate")
    shutdown = gcrta.run(zone(gcrta, *POLE_SHUTDOWN), until="authorize")
    refused_by(trip_stops.no_clearance_runs_over_the_trip_stops, gcrta.step(shutdown, "authorize"))
    gcrta.post(f"/movements/{train}/hold", at="Bay").ok()
    gcrta.step(shutdown, "authorize").ok()


def test_a_crew_is_not_told_to_commence_while_a_train_may_be_past_its_flaggers(gcrta):
    train = gcrta.train("1", "Ash", "Glen")
    crew = gcrta.run(zone(gcrta, item("one_track", "1", "Pole 22", "Pole 24")), until="authorize")
    assert "Stay clear until train 101 has passed" in gcrta.offered(crew, "authorize")["words"]
    gcrta.post(f"/movements/{train}/report", at="Cove").ok()
    assert "work may commence" in gcrta.offered(crew, "authorize")["words"]


@pytest.mark.parametrize("new", [SHUTDOWN, [item("single_track", "2", "X1", "X2")]], ids=["shutdown", "swap"])
def test_trains_are_not_told_to_use_a_track_that_the_replacement_closed(gcrta, new):
    old = gcrta.brief(plated(gcrta, SINGLE_TRACK))
    gcrta.train("2", "Glen", "Elm Station")
    gcrta.block("2", "X1", "X2", kind="plate")
    gcrta.put_to_work(zone(gcrta, *new, replaces=old))
    assert [one for one in words(gcrta) if "trains using" in one] == []


def test_a_tender_stays_until_the_last_wrong_way_train_is_clear(gcrta, tended):
    train = gcrta.train("2", "X3", "X4", train="305")
    gcrta.step(tended, "report-clear").ok()
    refused_by(switch_tenders.tender_stays_while_trains_single_track, gcrta.step(tended, "tender-off", at="X4"))
    gcrta.post(f"/movements/{train}/clear").ok()
    gcrta.step(tended, "tender-off", at="X4").ok()


def test_a_train_that_turns_back_needs_the_pilot_flag(gcrta, tended):
    gcrta.close(gcrta.grant(permission(gcrta, "enter_non_signaled", "2", "X3", "X4", train="305")))
    refused_by(single_tracking.train_does_not_run_against_the_pilot_flag, gcrta.try_train("2", "X4", "X3", "305"))


def test_no_wrong_way_train_is_sent_at_an_inspection_that_has_lost_its_protection(gcrta):
    gcrta.put_to_work(
        zone(gcrta, item("moving_inspection", "2", "Pole 22", "Pole 24", inspectors=1, flaggers=1), to="gus")
    )
    plated(gcrta, item("single_track_emergency", "1", "Pole 32", "Pole 34"))
    refused_by(guard_rules.train_stays_behind_the_guard, gcrta.try_train("2", "X1", "X2", train="303"))


def test_trains_hear_that_the_power_was_left_off(gcrta):
    shutdown = plated(gcrta, *SHUTDOWN)
    gcrta.put_to_work(zone(gcrta, item("one_track", "2", "Pole 112", "Pole 114", power_off=True), to="gus"))
    gcrta.train("1", "Arden", "Ash")
    tell(gcrta).ok()
    gcrta.close(shutdown)
    assert "The power there is still off, for work zone WZ-2." in " ".join(words(gcrta))


def test_a_held_train_is_not_let_go_onto_the_cross_ties(gcrta):
    train = gcrta.train("1", "Ash", "Pole 26")
    gcrta.post(f"/movements/{train}/hold", at="Bay").ok()
    plated(gcrta, *POLE_SHUTDOWN)
    assert "Trip stops and cross ties" in gcrta.post(f"/movements/{train}/lift-hold").words


def test_no_train_enters_dark_single_track_before_there_is_a_flag(gcrta):
    gcrta.run(zone(gcrta, item("single_track", "1", "X3", "X4")), until="authorize")
    refused_by(single_tracking.train_does_not_run_against_the_pilot_flag, gcrta.try_train("2", "X3", "X4", "305"))


def test_a_held_train_is_not_let_into_single_track_against_the_flag(gcrta, request):
    train = gcrta.train("2", "Isle", "Glen", train="306")
    gcrta.post(f"/movements/{train}/hold", at="MP 13.5").ok()
    request.getfixturevalue("tended")
    assert "The pilot flag is held by Kit Vale" in gcrta.post(f"/movements/{train}/lift-hold").words


def test_people_stand_clear_while_the_trip_stops_are_lifted_for_a_work_train(gcrta):
    shutdown = gcrta.put_to_work(zone(gcrta, *(item("total_shutdown", track, "X3", "X4") for track in "12")))
    gcrta.step(shutdown, "admit", train="032", working=True, **between("1", "X3", "X4")).ok()
    coming = gcrta.train("1", "MP 10.5", "Heath", train="032")
    assert gcrta.verdict(shutdown) == "stay_clear"
    gcrta.post(f"/movements/{coming}/report", at="Pole 112").ok()
    assert gcrta.verdict(shutdown) == "protected"


def test_a_crew_brings_its_own_vehicle_in_to_set_up(gcrta):
    gcrta.block("1", "X1", "X2", kind="plate")
    closed = gcrta.run(zone(gcrta, SINGLE_TRACK), until="report-set-up")
    passing = gcrta.step(closed, "admit", train="301", **between("1", "X1", "X2"))
    refused_by(joint_occupancy.only_its_own_enter_to_set_up, passing)
    gcrta.step(closed, "admit", train="032", working=True, **between("1", "X1", "X2")).ok()
    gcrta.train("1", "Bay", "Cove", train="032")
    assert gcrta.verdict(closed) == "not_protected"
    assert gcrta.verdict(gcrta.put_to_work(closed)) == "protected"


def test_an_inspection_with_two_flaggers_walks_the_open_track(gcrta):
    plated(gcrta, SINGLE_TRACK)
    walk = item("moving_inspection", "2", "Pole 26", "Pole 28", inspectors=2)
    assert "conflict" in gcrta.try_issue(zone(gcrta, {**walk, "flaggers": 1}, to="hal")).codes
    assert gcrta.verdict(gcrta.put_to_work(zone(gcrta, {**walk, "flaggers": 2}, to="gus")), "gus") == "protected"


def test_no_wrong_way_train_enters_once_its_tender_is_off(gcrta, tended):
    gcrta.step(tended, "report-clear").ok()
    gcrta.step(tended, "tender-off", at="X3").ok()
    refused_by(single_tracking.train_does_not_run_against_the_pilot_flag, gcrta.try_train("2", "X3", "X4", "305"))


def test_a_tender_stays_while_one_train_runs_up_to_another(gcrta, tended):
    gcrta.step(tended, "pass-pilot-flag", flag="7", held_by="the tender at X4").ok()
    leader, _ = (gcrta.train("2", "X4", "X3", train=train) for train in ("305", "306"))
    gcrta.step(tended, "report-clear").ok()
    refused_by(switch_tenders.tender_stays_while_trains_single_track, gcrta.step(tended, "tender-off", at="X3"))
    gcrta.post(f"/movements/{leader}/clear").ok()
    gcrta.step(tended, "tender-off", at="X3").ok()


def test_a_shutdown_that_shrinks_to_one_track_restores_the_power_on_the_other(gcrta):
    shutdown = gcrta.brief(plated(gcrta, *SHUTDOWN))
    single = gcrta.put_to_work(zone(gcrta, {**SINGLE_TRACK, "power_off": True}, replaces=shutdown))
    assert {"power_left_off", "track_restored:2"} <= set(gcrta.offered(shutdown, "report-clear")["confirm"])
    gcrta.close(shutdown)
    assert gcrta.verdict(single) == "protected"
    assert [one.span.track for one in LineState.load("GCRTA").safeguards if one.is_outage] == ["1"]


@pytest.mark.parametrize("by", ["admission", "clearance", "permission"])
def test_they_stand_clear_too_for_one_that_waited_at_the_crossover(gcrta, by):
    shutdown = gcrta.brief(plated(gcrta, *SHUTDOWN))
    gcrta.train("1", "Ash", "X1", train="032")
    gcrta.step(shutdown, "admit", train="032", working=True, **between("1", "X1", "X2")).ok()
    if by == "clearance":
        gcrta.train("1", "X1", "Cove", train="032")
    elif by == "permission":
        gcrta.grant(permission(gcrta, "pass_stop_signal", "1", "X1", "Cove", train="032"))
    assert gcrta.verdict(shutdown) == "stay_clear"


def test_no_two_trains_meet_where_two_closures_of_one_track_join(relaid):
    line = relaid("gcrta", more_places=[("XM", "crossover", 3.1, "", "")])
    plated(line, item("single_track", "1", "X1", "XM"))
    plated(line, item("single_track", "1", "XM", "X2"), to="gus")
    line.train("2", "X1", "XM", train="303")
    refused_by(clearance_rules.no_train_is_cleared_against_another, line.try_train("2", "X2", "XM", train="304"))


def test_nor_at_a_signal_beside_the_closed_track(relaid):
    line = relaid("gcrta", more_places=[("S31", "signal", 3.1, "", "")])
    plated(line, SINGLE_TRACK)
    line.train("2", "X1", "S31", train="303")
    refused_by(clearance_rules.no_train_is_cleared_against_another, line.try_train("2", "X2", "S31", train="304"))
    line.train("2", "Glen", "X2", train="304")


def test_single_tracking_begins_and_is_replaced_beside_an_inspection_with_two_flaggers(gcrta):
    walk = item("moving_inspection", "2", "Pole 26", "Pole 28", inspectors=2, flaggers=2)
    inspection = gcrta.put_to_work(zone(gcrta, walk, to="gus"))
    gcrta.grant(zone(gcrta, SINGLE_TRACK, replaces=plated(gcrta, SINGLE_TRACK), to="hal"))
    assert gcrta.verdict(inspection, "gus") == "protected"


SIGNALS = [(f"S{n}", "signal", n / 10, "", "") for n in (21, 31, 39)]


@pytest.mark.parametrize("order", ["permission, clearance", "clearance, permission", "permission, permission"])
def test_no_permission_puts_opposing_trains_into_one_single_track(relaid, order):
    line = relaid("gcrta", more_places=SIGNALS)
    plated(line, SINGLE_TRACK)
    first, second = order.split(", ")
    if first == "permission":
        line.grant(permission(line, "pass_stop_signal", "2", "S21", "S31", train="303"))
    else:
        line.train("2", "X1", "S31", train="303")
    if second == "permission":
        reply = line.try_issue(permission(line, "pass_stop_signal", "2", "S39", "S31", train="304", to="max"))
    else:
        reply = line.try_train("2", "X2", "S31", train="304")
    assert "conflict" in reply.codes or "could meet" in reply.words


def test_nor_do_two_clearances_beside_a_short_emergency_zone(relaid):
    line = relaid("gcrta", more_places=SIGNALS)
    plated(line, item("single_track_emergency", "1", "Pole 22", "Pole 24"))
    line.train("2", "X2", "S31", train="304")
    refused_by(clearance_rules.no_train_is_cleared_against_another, line.try_train("2", "X1", "S31", train="303"))


def test_a_permission_up_to_the_plate_leaves_its_train_short_of_it(gcrta):
    crew = gcrta.brief(plated(gcrta, SINGLE_TRACK))
    gcrta.close(gcrta.grant(permission(gcrta, "pass_stop_signal", "1", "Arden", "X1", train="303")))
    assert (gcrta.verdict(crew), dangers(gcrta)) == ("protected", [])


def test_interlockings_may_be_its_crossovers(gcrta):
    assert (
        gcrta.verdict(gcrta.brief(plated(gcrta, item("single_track", "1", "Dale", "Elm Interlocking")))) == "protected"
    )


def test_a_train_that_is_seen_in_it_may_be_going_either_way(gcrta):
    plated(gcrta, SINGLE_TRACK)
    gcrta.train("2", "Cove", "Cove", train="303", observed=True)
    refused_by(clearance_rules.no_train_is_cleared_against_another, gcrta.try_train("2", "Glen", "Ash", train="304"))
