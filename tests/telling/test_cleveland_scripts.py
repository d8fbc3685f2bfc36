import pytest

from tests.rulebooks.gcrta.test_zones import SINGLE_TRACK, plated, zone
from tests.scene import between, item
from tests.telling.radio import ZONE, far_off, owed, tell, words
from tests.timers.test_alarms import after


@pytest.mark.parametrize(
    ("report", "heard"),
    [
        ({}, "removed and the track is clear."),
        ({"left_occupied": "Tamper"}, "removed, and leaves Tamper on No. 1 track between X1 and X2."),
        ({"speed": 10}, "removed, and leaves a limit of 10 mph on No. 1 track between X1 and X2."),
    ],
)
def test_the_controller_says_back_what_is_left(gcrta, report, heard):
    single = plated(gcrta, SINGLE_TRACK)
    gcrta.step(single, "report-clear", **report).ok()
    assert gcrta.offered(single, "release")["words"].endswith(heard)


def test_the_removal_that_is_read_out_names_what_is_left_and_is_the_one_repeated(gcrta):
    single = plated(gcrta, SINGLE_TRACK)
    far_off(gcrta)
    gcrta.step(single, "report-clear", left_occupied="Tamper").ok()
    read_out = gcrta.offered(gcrta.run(single, until="announce"), "announce")["words"]
    assert read_out.endswith("Still in effect: Obstruction on No. 1 track between X1 and X2 (Tamper).")
    gcrta.run(single)
    assert f"Attention all operators. {words(gcrta)[-1]}" == read_out


def test_a_piggyback_gives_the_total_limits_and_its_end_clears_no_track(gcrta):
    primary = plated(gcrta, SINGLE_TRACK)
    inner = gcrta.grant(zone(gcrta, {**ZONE, "kind": "piggyback"}, to="gus", parent=primary))
    far_off(gcrta)
    assert words(gcrta)[-1].endswith("(inside the total work zone on No. 1 track between X1 and X2).")
    gcrta.step(inner, "report-clear").ok()
    assert "Still on that track: work zone WZ-1" in gcrta.offered(inner, "release")["words"]
    gcrta.run(inner)
    assert owed(gcrta)[-1]["say"]["status"] == "still held"


def test_a_removal_that_was_broadcast_is_not_repeated_once_a_new_crew_has_the_track(gcrta):
    far_off(gcrta)
    gcrta.close(gcrta.grant(zone(gcrta, ZONE)))
    assert [one["occasion"] for one in owed(gcrta)] == ["removed"]
    gcrta.grant(zone(gcrta, ZONE, to="gus"))
    assert [one["occasion"] for one in owed(gcrta)] == ["established"]


def test_an_evacuation_changes_what_trains_are_told_until_it_ends(gcrta):
    plated(gcrta, {**SINGLE_TRACK, "kind": "single_track_emergency"})
    far_off(gcrta)
    tell(gcrta).ok()
    evacuation = gcrta.add("conditions", kind="evacuation", **between("1", "Pole 22", "Pole 24")).ok()["id"]
    assert words(gcrta)[0].endswith("No train may move on either track during the evacuation.")
    gcrta.post(f"/conditions/{evacuation}/end", reason="All at the platform").ok()
    assert words(gcrta)[0].endswith(", with trains using No. 2 track.")


def test_a_zone_is_announced_again_while_a_switch_tender_is_out(gcrta):
    single = gcrta.run(zone(gcrta, item("single_track", "1", "X3", "X4")), until="authorize")
    for post, tender in (("X3", "kit"), ("X4", "lou")):
        gcrta.step(single, "tender-on", at=post, employee=tender).ok()
    gcrta.step(single, "pass-pilot-flag", flag="7", held_by="Kit Vale").ok()
    gcrta.step(gcrta.grant(single), "report-clear").ok()
    gcrta.step(single, "release").ok()
    assert after(gcrta, 15) == ["announcement_due"]
    assert gcrta.add("broadcasts", authorities=[single]).ok()["occasion"] == "reminder"
    assert (gcrta.alarms(), gcrta.state(single)) == ([], "released")
