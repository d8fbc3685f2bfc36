import pytest

from authorities.models import Alarm
from authorities.rulebooks.gcrta import forms, switch_tenders, zone_rules
from authorities.rules import blocking, clear_track, conflicts, joint_occupancy, readback
from tests.scene import between, item, refused_by
from tests.timers.test_alarms import after

ONE_TRACK = item("one_track", "1", "Pole 22", "Pole 24")
SINGLE_TRACK = item("single_track", "1", "X1", "X2")
SHUTDOWN = [item("total_shutdown", track, "X1", "X2") for track in "12"]


def zone(scene, *items, **more):
    return scene.request("work_zone", *items, **more)


def plated(scene, *items, **more):
    for one in items:
        scene.block(one["track"], one["from"], one["to"], kind="plate")
    return scene.grant(zone(scene, *items, **more))


def test_the_controller_says_back_the_type_and_limits(gcrta):
    asked = zone(gcrta, ONE_TRACK)
    say = gcrta.offered(asked, "issue")["say"]
    assert say == {"1.kind": "One Track Work Zone", "1.track": "1", "1.from": "Pole 22", "1.to": "Pole 24"}
    refused_by(
        readback.every_field_is_said_back, gcrta.step(asked, "issue", say={**say, "1.kind": "Two Track Work Zone"})
    )


def test_the_checklists_follow_the_type_and_the_power(gcrta):
    lit, dead = zone(gcrta, ONE_TRACK), zone(gcrta, item("one_track", "2", "Pole 22", "Pole 24", power_off=True))
    lists = [gcrta.offered(gcrta.run(one, until="report-set-up"), "report-set-up")["confirm"] for one in (lit, dead)]
    assert [key for key in lists[1] if key not in lists[0]] == ["power_tested", "grounds"]
    assert "power_restored" in gcrta.offered(dead, "report-clear")["confirm"]


@pytest.mark.parametrize("asked", [item("one_track"), item("single_track", "1", "Pole 22", "X2")])
def test_each_type_has_its_own_kind_of_limits(gcrta, asked):
    refused_by(zone_rules.limits_are_of_the_right_kind, gcrta.try_request("work_zone", asked))


def test_a_zone_is_of_one_type(gcrta):
    refused_by(zone_rules.zone_is_of_one_type, gcrta.try_request("work_zone", ONE_TRACK, SHUTDOWN[1]))


@pytest.mark.parametrize(("inspectors", "flaggers"), [(0, 1), (1, 0), (3, 1), (5, 2)])
def test_a_moving_inspections_crew_is_bounded(gcrta, inspectors, flaggers):
    crew = {**ONE_TRACK, "kind": "moving_inspection", "inspectors": inspectors, "flaggers": flaggers}
    refused_by(zone_rules.inspection_crew_is_the_right_size, gcrta.try_issue(zone(gcrta, crew)))


def test_a_moving_inspection_enters_a_new_area_by_a_new_announcement(gcrta):
    crew = {"inspectors": 2, "flaggers": 1}
    first = gcrta.grant(zone(gcrta, item("moving_inspection", "1", "Pole 22", "Pole 26", **crew)))
    onward = gcrta.run(
        zone(gcrta, item("moving_inspection", "1", "Pole 24", "Pole 34", **crew), replaces=first), until="announce"
    )
    assert gcrta.state(onward) == "issued"
    assert gcrta.step(onward, "announce").ok()["state"] == "in_effect"
    gcrta.close(first)


def test_two_track_and_total_shutdown_name_their_tracks(gcrta):
    refused_by(zone_rules.both_tracks_are_named, gcrta.try_issue(zone(gcrta, {**ONE_TRACK, "kind": "two_track"})))
    refused_by(zone_rules.every_track_is_named, gcrta.try_issue(zone(gcrta, SHUTDOWN[0])))
    gcrta.close(gcrta.grant(zone(gcrta, *({**ONE_TRACK, "kind": "two_track", "track": track} for track in "12"))))


def test_the_plate_goes_on_before_the_announcement_and_stays_until_that_of_the_removal(gcrta):
    single = gcrta.run(zone(gcrta, SINGLE_TRACK), until="announce")
    assert gcrta.alarms() == []
    refused_by(blocking.limits_are_blocked, gcrta.step(single, "announce"))
    plate = gcrta.block("1", "X1", "X2", kind="plate")
    gcrta.grant(single)
    gcrta.train("2", "Ash", "Dale")
    assert gcrta.try_issue(zone(gcrta, {**ONE_TRACK, "track": "2"}, to="gus")).codes == {"conflict"}
    gcrta.step(single, "report-clear").ok()
    gcrta.step(single, "release").ok()
    refused_by(blocking.block_is_not_needed, gcrta.unblock(plate))
    gcrta.step(single, "announce").ok()
    gcrta.unblock(plate).ok()


def test_only_a_total_shutdowns_crew_leader_admits_traffic(gcrta):
    shutdown = plated(gcrta, *SHUTDOWN)
    assert "power off" in gcrta.read(shutdown)["text"]
    assert gcrta.step(shutdown, "admit", "ada", train="W1", **between("1", "X1", "X2")).codes == {"not_addressee"}
    gcrta.step(shutdown, "admit", train="W1", **between("1", "X1", "X2")).ok()
    gcrta.train("1", "Ash", "Cove", train="W1")


def test_no_emergency_zone_and_no_train_during_an_evacuation(gcrta):
    gcrta.add("conditions", kind="evacuation", **between("2", "Pole 22", "Pole 24")).ok()
    reply = gcrta.try_issue(zone(gcrta, item("single_track_emergency", "1", "X1", "X2")))
    refused_by(zone_rules.nobody_is_being_evacuated, reply)
    assert gcrta.try_train("1").codes == {"track_occupied"}


def test_without_cab_signals_single_tracking_has_switch_tenders_and_a_pilot_flag(gcrta):
    single = gcrta.run(zone(gcrta, item("single_track", "1", "X3", "X4")), until="authorize")
    refused_by(switch_tenders.switch_tender_is_qualified, gcrta.step(single, "tender-on", at="X3", employee="ivy"))
    for step, body in [
        ("tender-on", {"at": "X3", "employee": "kit"}),
        ("tender-on", {"at": "x4", "employee": "lou"}),
        ("pass-pilot-flag", {"flag": "7", "held_by": "Kit Vale"}),
    ]:
        refused_by(switch_tenders.switch_tenders_are_posted, gcrta.step(single, "authorize"))
        gcrta.step(single, step, **body).ok()
    refused_by(
        switch_tenders.tender_stays_while_trains_single_track, gcrta.step(gcrta.grant(single), "tender-off", at="X3")
    )
    gcrta.step(single, "report-clear").ok()
    gcrta.step(single, "release").ok()
    for post in ("X3", "X4"):
        refused_by(switch_tenders.switch_tenders_are_off, gcrta.step(single, "announce"))
        gcrta.step(single, "tender-off", at=post).ok()
    assert gcrta.step(single, "announce").ok()["state"] == "closed"


def test_a_crew_that_retracts_after_a_switch_tender_has_left_raises_an_alarm(gcrta):
    single = gcrta.run(zone(gcrta, item("single_track", "1", "X3", "X4")), until="authorize")
    for post, tender in (("X3", "kit"), ("X4", "hal")):
        gcrta.step(single, "tender-on", at=post, employee=tender).ok()
    gcrta.step(single, "pass-pilot-flag", flag="7", held_by="Kit Vale").ok()
    gcrta.step(gcrta.grant(single), "report-clear").ok()
    gcrta.step(single, "tender-off", at="X3").ok()
    assert gcrta.alarms() == []
    assert "No switch tender has reported on at X3" in gcrta.step(single, "retract").ok()["dangers"][0]
    gcrta.step(single, "tender-on", at="X3", employee="kit").ok()
    assert gcrta.alarms() == ["unprotected"]
    gcrta.step(single, "report-set-up").ok()
    assert gcrta.alarms() == []


class TestPiggyback:
    def ask(self, scene, parent, origin="Pole 22", target="Pole 24", track="1", to="gus", by=None, **more):
        return zone(scene, item("piggyback", track, origin, target, **more), to=to, by=by, parent=parent)

    def test_its_parent_is_an_open_single_track_or_shutdown(self, gcrta):
        for parent in (None, gcrta.grant(zone(gcrta, ONE_TRACK)), zone(gcrta, SINGLE_TRACK)):
            refused_by(zone_rules.primary_is_open, gcrta.try_issue(self.ask(gcrta, parent)))

    @pytest.mark.parametrize("asked", [{"target": "Pole 62"}, {"track": "2"}])
    def test_it_stays_inside_the_closed_track(self, gcrta, asked):
        primary = plated(gcrta, {**SINGLE_TRACK, "minutes": 60})
        refused_by(zone_rules.piggyback_stays_within_its_primary, gcrta.try_issue(self.ask(gcrta, primary, **asked)))

    def test_it_ends_no_later_than_its_primary(self, gcrta):
        primary = plated(gcrta, {**SINGLE_TRACK, "minutes": 60})
        refused_by(zone_rules.piggyback_ends_no_later, gcrta.try_issue(self.ask(gcrta, primary, minutes=61)))
        untimed = gcrta.grant(self.ask(gcrta, primary))
        assert gcrta.read(untimed)["ends_at"] == gcrta.read(primary)["ends_at"]
        gcrta.advance(61)
        assert gcrta.verdict(untimed, "gus") == "overdue"

    def test_the_crew_chief_requests_it_sets_it_up_and_leaves_last(self, gcrta):
        primary = plated(gcrta, SINGLE_TRACK)
        inner = gcrta.run(self.ask(gcrta, primary, by="fay"), until="report-set-up")
        gcrta.step(inner, "report-set-up", "fay").ok()
        assert gcrta.try_issue(self.ask(gcrta, primary, target="Pole 26", to="hal")).codes == {"conflict"}
        refused_by(joint_occupancy.those_under_it_are_clear, gcrta.step(primary, "report-clear"))
        gcrta.close(gcrta.grant(inner))
        gcrta.close(primary)

    def test_it_takes_effect_only_once_its_primary_is_set_up(self, gcrta):
        gcrta.block("1", "X1", "X2", kind="plate")
        primary = gcrta.run(zone(gcrta, SINGLE_TRACK), until="report-set-up")
        inner = gcrta.run(self.ask(gcrta, primary), until="authorize")
        refused_by(forms.primary_is_set_up, gcrta.step(inner, "authorize"))
        gcrta.grant(primary)
        gcrta.grant(inner)

    def test_none_joins_a_primary_that_is_being_replaced_by_a_zone_that_takes_none(self, gcrta):
        primary = plated(gcrta, SINGLE_TRACK)
        emergency = zone(gcrta, {**SINGLE_TRACK, "kind": "single_track_emergency"}, replaces=primary)
        gcrta.run(emergency, until="authorize")
        refused_by(conflicts.nobody_else_holds_it, gcrta.try_issue(self.ask(gcrta, primary)))

    def test_it_is_in_danger_when_its_primary_is(self, gcrta):
        inner = gcrta.grant(self.ask(gcrta, plated(gcrta, SINGLE_TRACK)))
        gcrta.train("1", "MP 2.7", "MP 2.5", observed=True)
        assert "Train 101 is inside" in gcrta.read(inner, "gus")["dangers"][0]

    def test_it_passes_to_the_zone_that_replaces_its_primary(self, gcrta):
        primary = plated(gcrta, SINGLE_TRACK)
        inner = gcrta.grant(self.ask(gcrta, primary))
        relief = gcrta.grant(zone(gcrta, SINGLE_TRACK, to="hal", replaces=primary))
        gcrta.close(primary)
        assert gcrta.read(inner)["parent"] == relief

    @pytest.mark.parametrize("instead", [item("single_track", "2", "X1", "X2"), ONE_TRACK])
    def test_its_primary_is_not_replaced_by_a_zone_that_would_leave_it_outside(self, gcrta, instead):
        primary = plated(gcrta, SINGLE_TRACK)
        gcrta.grant(self.ask(gcrta, primary))
        relief = zone(gcrta, instead, to="hal", replaces=primary)
        refused_by(conflicts.those_under_it_are_taken_over, gcrta.try_issue(relief))

    def test_under_a_shutdown_crews_are_1000_feet_apart(self, gcrta):
        primary = plated(gcrta, *SHUTDOWN)
        gcrta.grant(self.ask(gcrta, primary))
        near = self.ask(gcrta, primary, "MP 2.5", "Pole 28", "2", "hal")
        refused_by(zone_rules.crews_keep_their_distance, gcrta.try_issue(near))
        gcrta.grant(self.ask(gcrta, primary, "Pole 26", "Pole 28", "2", "hal"))


class TestAnnouncements:
    def test_each_due_time_raises_one_alarm_that_only_the_announcement_ends(self, gcrta):
        open_zone = gcrta.grant(zone(gcrta, ONE_TRACK))
        assert after(gcrta, 14.9) == []
        assert after(gcrta, 0.2) == ["announcement_due"]
        (alarm,) = gcrta.listed("alarms")
        assert "One Track Work Zone on No. 1 track between Pole 22 and Pole 24" in alarm["message"]
        gcrta.post(f"/alarms/{alarm['id']}/acknowledge").ok()
        assert after(gcrta, 2) == ["announcement_due", "escalated"]
        gcrta.step(open_zone, "announce").ok()
        assert after(gcrta, 14.9) == []
        assert after(gcrta, 0.2) == ["announcement_due"]
        assert Alarm.objects.filter(kind="announcement_due").count() == 2

    def test_several_zones_are_read_in_one_broadcast(self, gcrta):
        zones = [gcrta.grant(zone(gcrta, {**ONE_TRACK, "track": track})) for track in "12"]
        assert after(gcrta, 15) == ["announcement_due"] * 2
        assert gcrta.add("broadcasts", authorities=[*zones, zone(gcrta, ONE_TRACK)]).fields == {"authorities"}
        assert len(gcrta.alarms()) == 2
        gcrta.add("broadcasts", authorities=zones).ok()
        assert gcrta.alarms() == []

    def test_a_later_train_owes_the_latest_but_not_a_removal(self, gcrta):
        open_zone = gcrta.grant(zone(gcrta, ONE_TRACK))
        gcrta.train(train="301", operator="lou")
        (made,) = gcrta.listed("announcements", "lou")
        repeat = f"/announcements/{made['id']}/repeat"
        assert gcrta.post(repeat, "max", train="301", say=made["say"]).codes == {"not_permitted"}
        refused_by(readback.every_field_is_said_back, gcrta.post(repeat, "lou", train="301", say={}))
        assert gcrta.post(repeat, "lou", train="301", say=made["say"]).ok()["owed_by"] == []
        gcrta.close(open_zone)
        gcrta.train("2", train="302")
        assert gcrta.listed("announcements")[0]["owed_by"] == ["301"]

    def test_any_line_can_switch_it_on(self, septa):
        foul = septa.protected_foul_time(minutes=120)
        assert septa.step(foul, "announce").codes == {"step_not_open"}
        septa.set_figures(reannounce=True, announcement_minutes=10)
        assert after(septa, 10) == ["announcement_due"]
        septa.step(foul, "announce").ok()
        assert septa.alarms() == []


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        (
            "one_track",
            {"lookout": 1000, "protracker": 800, "W": 700, "X": 200, "trip_arm": 200, "flagger": 200, "R": 200},
        ),
        ("single_track", {"trip_stop": 700, "cross_ties": 500}),
        ("moving_inspection", {"flagger": 200}),
        ("total_shutdown", {"lookout": 1000, "protracker": 800, "trip_stop": 700, "cross_ties": 500}),
    ],
)
def test_each_type_has_its_sign_plan(gcrta, kind, expected):
    signs = gcrta.get(f"/lines/GCRTA/sign-plan?track=1&from=2.2&to=2.4&kind={kind}").ok()["signs"]
    assert {s["sign"]: s["feet"] for s in signs if (s["track"], s["direction"]) == ("1", "west")} == expected


def test_a_slow_order_is_restricted_speed_unless_it_is_signed(gcrta):
    order = gcrta.grant(
        gcrta.request("slow_order", item("speed_restriction"), item("speed_restriction", "2", mph=15), to="lou")
    )
    assert gcrta.read(order)["text"] == (
        "Slow order on No. 1 track between Ash and Bay: restricted speed. "
        "Slow zone on No. 2 track between Ash and Bay: 15 mph."
    )
    gcrta.close(order)


def test_an_emergency_broadcast_stops_the_line(gcrta):
    gcrta.add("emergency-stops", reason="Fire").ok()
    assert refused_by(clear_track.line_is_not_stopped, gcrta.try_train()).startswith("GCRTA 3.1007")


def test_a_replaced_zone_is_handed_over_and_trains_are_told_what_stays(gcrta):
    gcrta.train("1", "Ash", "Bay")
    without_power = {**ONE_TRACK, "power_off": True}
    old = gcrta.grant(zone(gcrta, without_power))
    new = gcrta.grant(zone(gcrta, without_power, to="gus", replaces=old))
    asked = gcrta.offered(old, "report-clear")["confirm"]
    assert "protection_handed_over" in asked
    assert {"signs_out", "power_restored"}.isdisjoint(asked)
    gcrta.close(old)
    (told,) = [made for made in gcrta.listed("announcements") if made["text"].startswith("Replaced")]
    assert told["say"]["still_in_effect"] == "No. 1 track between Pole 22 and Pole 24"
    assert "power_restored" in gcrta.offered(new, "report-clear")["confirm"]
