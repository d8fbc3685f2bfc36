"""Signs, flaggers, tenders and outages stand on the track, and pass from crew to crew."""

from datetime import datetime, timedelta

import pytest

from authorities.actions.railroad import import_railroad
from authorities.models import Safeguard
from authorities.protection import guard_rules
from authorities.rulebooks.cfrc import working_limits
from authorities.rulebooks.gcrta import switch_tenders, zone_rules
from authorities.rules import conflicts
from roadway.files.reading import read_railroad
from tests.conftest import ADMIN
from tests.railroad import write_table
from tests.scene import between, endangered_by, item, refused_by
from tests.telling.radio import tell

ZONE = item("work_zone", work_from="MP 1.4", work_to="MP 1.6")
NEAR, FAR = item("one_track", "1", "Pole 22", "Pole 24"), item("one_track", "2", "Pole 32", "Pole 34")
SINGLE_TRACK = item("single_track", "1", "X3", "X4")


def standing():
    return sorted(Safeguard.objects.filter(ended_at=None).values_list("kind", flat=True))


def asked_on_leaving(scene, authority):
    return scene.offered(authority, "report-clear")["confirm"]


def says_back(scene):
    (made,) = [made for made in scene.listed("announcements") if made["owed_by"] and not made["ended_at"]]
    scene.post(f"/announcements/{made['id']}/repeat", train="101", say=made["say"]).ok()


class TestASeptaWorkZone:
    def ask(self, septa, **more):
        return septa.request("form_w", ZONE, with_adjacent=True, **more)

    def test_it_protects_its_work_area_once_the_stop_signs_are_up(self, septa):
        form = septa.grant(self.ask(septa))
        assert (septa.verdict(form), septa.alarms()) == ("not_protected", [])
        assert septa.offered(form, "brief")["confirm"][-2:] == ["stop_signs", "flagpersons"]
        assert septa.read(septa.brief(form), "fay")["protected_spans"] == [{"track": "1", "from_mp": 1.4, "to_mp": 1.6}]
        assert "stop_signs" not in septa.offered(form, "brief")["confirm"]
        septa.close(form)
        assert standing() == []

    @pytest.mark.parametrize("run", [("1", "Ash", "Cove"), ("2", "Cove", "Ash")])
    def test_a_train_cleared_before_they_went_up_may_be_past_them(self, septa, run):
        form, train = septa.grant(self.ask(septa)), septa.train(*run)
        septa.brief(form)
        says_back(septa)
        assert (septa.verdict(form), septa.alarms()) == ("not_protected", [])
        septa.post(f"/movements/{train}/report", at="MP 1.7" if run[0] == "1" else "MP 1.3").ok()
        assert septa.verdict(form) == "protected"

    def test_unless_it_has_since_been_held_short_of_them(self, septa):
        train, form = septa.train(), septa.put_to_work(self.ask(septa))
        septa.post(f"/movements/{train}/hold", at="MP 1.1").ok()
        tell(septa).ok()
        septa.post(f"/movements/{train}/lift-hold").ok()
        assert septa.verdict(form) == "protected"

    def test_one_cleared_afterwards_stops_at_them_until_it_is_let_through(self, septa):
        form, train = septa.put_to_work(self.ask(septa)), septa.train()
        assert septa.verdict(form) == "protected"
        septa.post(f"/movements/{train}/report", at="MP 1.3").ok()
        assert (septa.verdict(form), septa.alarms()) == ("stay_clear", ["untold"])

    def test_one_past_the_signs_alongside_stops_the_work_unless_the_holder_let_it_by(self, septa):
        form = septa.put_to_work(self.ask(septa))
        septa.train("2", "MP 1.7", "MP 1.5", observed=True)
        assert septa.verdict(form) == "stay_clear"
        assert septa.step(form, "admit", train="101", **between("2", "Bay", "Ash")).ok()["verdict"] == "protected"

    def test_signs_that_another_crew_took_down_are_reported_again(self, septa):
        first, waiting = septa.grant(self.ask(septa)), septa.run(self.ask(septa, to="gus"), until="issue")
        septa.close(first)
        refused_by(guard_rules.set_up_still_stands, septa.try_issue(waiting))
        septa.step(waiting, "report-set-up").ok()
        assert septa.verdict(septa.put_to_work(waiting), "gus") == "protected"

    def test_they_pass_to_a_relief(self, septa):
        old = septa.put_to_work(self.ask(septa))
        new = septa.grant(self.ask(septa, to="gus", replaces=old))
        assert "protection_handed_over" in asked_on_leaving(septa, old)
        septa.close(old)
        assert (septa.verdict(new, "gus"), septa.alarms()) == ("stay_clear", [])

    def test_signs_that_are_reported_down_unasked_are_down_for_the_relief_too(self, septa):
        old = septa.put_to_work(self.ask(septa))
        new = septa.put_to_work(self.ask(septa, to="gus", replaces=old))
        septa.step(old, "report-clear", confirm=[*asked_on_leaving(septa, old), "speed_signs"]).ok()
        assert (septa.verdict(new, "gus"), septa.alarms()) == ("not_protected", ["unprotected"])


def test_a_zone_from_paper_protects_once_it_is_reported_set_up(gcrta):
    zone, then = gcrta.request("work_zone", NEAR), gcrta.advance(0)
    gcrta.step(zone, "enter-from-paper", reason="Outage", number="7", issued_at=then, effective_at=then).ok()
    assert (gcrta.verdict(zone), gcrta.alarms()) == ("not_protected", ["unprotected"])
    gcrta.step(zone, "report-set-up").ok()
    assert (gcrta.verdict(gcrta.brief(zone)), gcrta.alarms()) == ("protected", [])


def test_it_does_not_inherit_flaggers_who_stood_to_another_plan(gcrta):
    walking = gcrta.put_to_work(
        gcrta.request("work_zone", {**NEAR, "kind": "moving_inspection", "inspectors": 1, "flaggers": 1})
    )
    zone, then = gcrta.request("work_zone", NEAR, replaces=walking), gcrta.advance(0)
    gcrta.step(zone, "enter-from-paper", reason="Outage", number="7", issued_at=then, effective_at=then).ok()
    assert gcrta.verdict(gcrta.brief(zone)) == "not_protected"


@pytest.mark.parametrize(("flaggers", "verdict"), [(1, "not_protected"), (2, "protected")])
def test_an_inspection_with_one_flagger_has_nobody_behind_it(gcrta, flaggers, verdict):
    walking = {**NEAR, "kind": "moving_inspection", "inspectors": 1, "flaggers": flaggers}
    zone = gcrta.put_to_work(gcrta.request("work_zone", walking))
    gcrta.train("1", "Ash", "Cove", train="102")
    assert gcrta.verdict(zone) == "protected"
    against_the_current = gcrta.train("1", "Dale", "MP 3.95", observed=True)
    assert gcrta.verdict(zone) == verdict
    gcrta.post(f"/movements/{against_the_current}/clear").ok()
    assert gcrta.verdict(gcrta.brief(zone)) == "protected"
    gcrta.try_issue(gcrta.request("work_zone", item("single_track_emergency", "2", "Cove", "MP 3.5"), to="gus")).ok()
    assert gcrta.verdict(zone) == verdict


def test_a_flagged_zones_set_up_accounts_for_the_switches_inside_it(gcrta):
    zone = gcrta.run(gcrta.request("work_zone", item("one_track", "1", "Pole 38", "Pole 62")), until="report-set-up")
    fact = gcrta.offered(zone, "report-set-up")["facts"]["switches_flagged"]
    assert all(name in fact for name in ("X2", "Dale", "Elm"))


def test_a_cleveland_train_that_has_said_the_zone_back_stops_for_it_once_it_is_known_to_be_short(gcrta):
    train, zone = gcrta.train(), gcrta.put_to_work(gcrta.request("work_zone", NEAR))
    says_back(gcrta)
    assert gcrta.verdict(zone) == "not_protected"  # it may be among the crew already
    gcrta.post(f"/movements/{train}/report", at="MP 1.5").ok()
    gcrta.step(zone, "announce").ok()
    assert gcrta.verdict(zone) == "protected"


class TestSunRailWorkingLimits:
    @pytest.fixture
    def limits(self, cfrc):
        now = datetime.fromisoformat(cfrc.advance(0))
        times = {"starts_at": now.isoformat(), "ends_at": (now + timedelta(hours=1)).isoformat()}
        return cfrc.put_to_work(
            cfrc.request("working_limits", item("working_limits", **times), emergency="Broken rail")
        )

    def test_a_train_seen_in_them_unadmitted_is_an_intruder(self, cfrc, limits):
        cfrc.train("1", "MP 0", "Cove")
        assert cfrc.verdict(limits) == "protected"
        cfrc.train("1", "MP 1.2", "MP 1.3", observed=True)
        assert (cfrc.verdict(limits), cfrc.alarms()) == ("not_protected", ["intrusion"])

    def test_they_protect_nobody_after_their_time(self, cfrc, limits):
        cfrc.advance(61)
        assert "Trains obey these limits only until" in endangered_by(
            working_limits.trains_still_obey_them, cfrc, limits
        )


class TestAnOutage:
    def crew(self, gcrta, zone, to):
        return gcrta.put_to_work(gcrta.request("work_zone", {**zone, "power_off": True}, to=to))

    def test_college_park_it_stays_until_its_last_crew_has_left(self, gcrta):
        first, second = self.crew(gcrta, NEAR, "fay"), self.crew(gcrta, FAR, "gus")
        assert asked_on_leaving(gcrta, first)[-1] == "power_left_off"
        gcrta.close(first)
        assert gcrta.verdict(second, "gus") == "protected"
        assert asked_on_leaving(gcrta, second)[-2:] == ["outage_form", "power_restored"]
        gcrta.close(second)
        assert standing() == []

    def test_power_that_is_reported_back_unasked_rings_for_the_crew_under_it(self, gcrta):
        first, second = self.crew(gcrta, NEAR, "fay"), self.crew(gcrta, FAR, "gus")
        gcrta.step(first, "report-clear", confirm=[*asked_on_leaving(gcrta, first), "power_restored"]).ok()
        assert (gcrta.guards(second)["Power over No. 2 track"], gcrta.alarms()) == (None, ["unprotected"])

    def test_a_section_break_parts_two(self, gcrta, tmp_path):
        write_table(tmp_path / "locations.csv", "line name kind milepost", [("GCRTA", "SB 3", "section_break", 3.0)])
        import_railroad(actor=ADMIN, railroad=read_railroad(tmp_path))
        first, second = self.crew(gcrta, NEAR, "fay"), self.crew(gcrta, FAR, "gus")
        assert "power_restored" in asked_on_leaving(gcrta, first)
        gcrta.close(first)
        assert gcrta.verdict(second, "gus") == "protected"

    def test_a_retraction_brings_none_of_it_back(self, gcrta):
        zone = self.crew(gcrta, NEAR, "fay")
        gcrta.step(zone, "report-clear").ok()
        assert gcrta.step(zone, "retract").ok()["verdict"] == "not_protected"
        assert "power_tested" in gcrta.offered(zone, "report-set-up")["confirm"]

    def test_a_moving_inspection_has_none(self, gcrta):
        walking = {**NEAR, "kind": "moving_inspection", "inspectors": 1, "flaggers": 1, "power_off": True}
        refused_by(zone_rules.inspection_is_under_live_wire, gcrta.try_request("work_zone", walking))


class TestSwitchTenders:
    def tended(self, gcrta):
        zone = gcrta.run(gcrta.request("work_zone", SINGLE_TRACK), until="authorize")
        gcrta.step(zone, "tender-on", at="X3", employee="kit").ok()
        refused_by(switch_tenders.tender_has_one_post, gcrta.step(zone, "tender-on", at="X4", employee="kit"))
        gcrta.step(zone, "tender-on", at="X4", employee="hal").ok()
        gcrta.step(zone, "pass-pilot-flag", flag="7", held_by="Kit Vale").ok()
        return gcrta.put_to_work(zone)

    def test_they_hold_the_ends_of_the_closed_track(self, gcrta):
        guards = gcrta.guards(self.tended(gcrta))
        assert guards["No. 1 track, from the west"] == "the switch tender, Trackworker Kit Vale at X3"
        assert all(guards.values())

    def test_they_stay_for_a_relief_who_is_the_one_to_send_them_off(self, gcrta):
        old = self.tended(gcrta)
        new = gcrta.put_to_work(gcrta.request("work_zone", SINGLE_TRACK, to="gus", replaces=old))
        gcrta.close(old)
        assert gcrta.verdict(new, "gus") == "protected"
        gcrta.step(new, "report-clear").ok()
        gcrta.step(new, "release").ok()
        refused_by(switch_tenders.switch_tenders_are_off, gcrta.step(new, "announce"))


class TestThoseAdmitted:
    @pytest.fixture
    def old(self, lirr):
        lirr.block("1", "Ash", "Cove")
        form = lirr.put_to_work(self.ask(lirr, "Cove"))
        lirr.step(form, "admit", employee="hal", **between("1", "Bay", "Cove")).ok()
        lirr.step(form, "admit", equipment="Tamper", working=True, **between("1", "Ash", "Bay")).ok()
        lirr.train("1", "Ash", "Bay", train="Tamper")
        return form

    def ask(self, lirr, target, **more):
        return lirr.request("form_l", item("out_of_service", "1", "Ash", target), via="ned", **more)

    def test_they_pass_to_a_replacement_with_no_alarm(self, lirr, old):
        new = lirr.put_to_work(self.ask(lirr, "Cove", to="gus", replaces=old))
        assert [one["passed_to"] for one in lirr.read(old)["occupants"]] == [new, new]
        assert (lirr.verdict(old, "hal"), lirr.verdict(new, "hal"), lirr.alarms()) == ("not_protected", "protected", [])
        lirr.close(old)

    def test_no_replacement_leaves_them_out(self, lirr, old):
        shorter = self.ask(lirr, "Bay", replaces=old)
        assert "Hal Birch" in refused_by(conflicts.those_under_it_are_taken_over, lirr.try_issue(shorter))


def test_location_control_protects_only_while_its_signals_are_reported_at_stop(septa):
    control = septa.grant(septa.request("location_control", item("location_control")))
    assert (septa.verdict(control), any(septa.guards(control).values())) == ("not_protected", False)
    assert septa.verdict(septa.brief(control)) == "protected"
    septa.step(control, "report-clear").ok()
    assert septa.step(control, "retract").ok()["verdict"] == "not_protected"


@pytest.mark.parametrize(
    ("west_end", "seen_on", "is_past"),
    [("Pole 112", ("MP 11.15", "MP 11.18"), True), ("X3", ("MP 10.95", "MP 10.98"), False)],
    ids=["700 ft out", "at the crossover"],
)
def test_a_shutdowns_trip_stops_hold_where_its_plan_has_them(gcrta, west_end, seen_on, is_past):
    closed = [item("total_shutdown", track, west_end, "X4") for track in "12"]
    shutdown = gcrta.put_to_work(gcrta.request("work_zone", *closed))
    assert gcrta.verdict(shutdown) == "protected"
    gcrta.train("1", *seen_on, observed=True)
    assert ("unprotected" in gcrta.alarms()) == is_past


def test_a_piggyback_stays_clear_of_its_primarys_work_train(gcrta):
    shutdown = gcrta.put_to_work(
        gcrta.request("work_zone", *(item("total_shutdown", track, "X3", "X4") for track in "12"))
    )
    inside = item("piggyback", "1", "Pole 112", "Pole 114")
    piggyback = gcrta.put_to_work(gcrta.request("work_zone", inside, to="gus", parent=shutdown))
    gcrta.step(shutdown, "admit", train="W1", working=True, **between("1", "Heath", "X4")).ok()
    gcrta.train("1", "Heath", "X4", train="W1", observed=True)
    assert gcrta.verdict(piggyback, "gus") == "protected"
    gcrta.step(shutdown, "admit", train="W2", working=True, **between("1", "X3", "Heath")).ok()
    gcrta.train("1", "MP 11.1", "MP 11.1", train="W2", observed=True)
    assert (gcrta.verdict(shutdown), gcrta.verdict(piggyback, "gus")) == ("protected", "stay_clear")


class TestAPiggyback:
    CLOSED = item("single_track", "1", "X1", "X2")

    @pytest.fixture
    def crews(self, gcrta):
        gcrta.block("1", "X1", "X2", kind="plate")
        primary = gcrta.put_to_work(gcrta.request("work_zone", {**self.CLOSED, "power_off": True}))
        return primary, gcrta.put_to_work(
            gcrta.request("work_zone", {**NEAR, "kind": "piggyback"}, to="gus", parent=primary)
        )

    def test_it_clears_with_its_primary_for_a_train_on_the_open_track(self, gcrta, crews):
        gcrta.train("2", "Pole 28", "Pole 24", observed=True)
        assert (gcrta.verdict(crews[0]), gcrta.verdict(crews[1], "gus")) == ("stay_clear", "stay_clear")

    def test_the_outage_that_it_went_to_work_under_outlasts_a_replacement_with_the_power_on(self, gcrta, crews):
        old, piggyback = crews
        gcrta.put_to_work(gcrta.request("work_zone", self.CLOSED, replaces=old))
        assert "power_left_off" in asked_on_leaving(gcrta, old)
        gcrta.close(old)
        assert gcrta.verdict(piggyback, "gus") == "protected"
        assert "power_restored" in asked_on_leaving(gcrta, piggyback)


class TestWhatASuccessorInherits:
    def from_paper(self, scene, authority, *, released=False):
        then = scene.advance(0)
        times = {"issued_at": then, "effective_at": then, **({"released_at": then} if released else {})}
        scene.step(authority, "enter-from-paper", reason="Outage", number="77", **times).ok()
        return authority

    def test_a_relief_that_came_and_went_on_paper_leaves_nothing_standing(self, gcrta):
        dead = {**NEAR, "power_off": True}
        old = gcrta.put_to_work(gcrta.request("work_zone", dead))
        self.from_paper(gcrta, gcrta.request("work_zone", dead, to="gus", replaces=old), released=True)
        assert (gcrta.verdict(old), standing()) == ("not_protected", [])
        gcrta.close(old)

    def test_one_flagger_is_not_two(self, gcrta):
        walking = {**NEAR, "kind": "moving_inspection", "inspectors": 1, "flaggers": 1}
        old = gcrta.put_to_work(gcrta.request("work_zone", walking))
        new = gcrta.grant(gcrta.request("work_zone", {**walking, "flaggers": 2}, replaces=old))
        assert "flaggers" in gcrta.offered(new, "brief")["confirm"]

    def test_switches_that_the_dispatcher_held_have_no_signs(self, septa):
        zone = item("work_zone", "1", "Ash", "Cove", work_from="MP 2.0", work_to="MP 2.2")
        beside = {**zone, "track": "2", "adjacent": True}
        septa.block("1", "Ash", "Cove", kind="switch_block")
        old = septa.put_to_work(septa.request("form_w", {**zone, "switches_by_dispatcher": True}, beside))
        new = septa.brief(self.from_paper(septa, septa.request("form_w", zone, beside, to="gus", replaces=old)))
        assert "the signs at the switches" in septa.read(new, "gus")["why"]
        septa.step(new, "report-set-up").ok()
        assert septa.verdict(septa.brief(new), "gus") == "protected"

    def test_signs_take_over_when_the_holder_frees_the_switches(self, septa):
        zone = item("work_zone", "1", "Ash", "Cove", work_from="MP 2.0", work_to="MP 2.2", switches_by_dispatcher=True)
        block = septa.block("1", "Ash", "Cove", kind="switch_block")
        form = septa.put_to_work(septa.request("form_w", zone, with_adjacent=True))
        septa.step(form, "permit-switches").ok()
        septa.unblock(block).ok()
        assert (septa.verdict(form), septa.alarms()) == ("protected", [])
