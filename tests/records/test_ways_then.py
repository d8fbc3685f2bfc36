"""The records tell what held each way in at the time, and where each occupant went."""

import pytest

from authorities.models import Authority
from authorities.steps import briefing, zones
from roadway.models import Employee
from tests.records.reading import printed, report, signed_in
from tests.scene import between, item

ZONE = item("work_zone", work_from="1.4", work_to="1.6")


def replay(time):
    return signed_in("sue").get(f"/reports/replay?line=SEPTA&at=2027-03-01T{time}")


def ways_at(time):
    (held,) = replay(time).context["held"]
    return held["ways"]


def test_replay_and_story_follow_a_way_that_opens_and_is_held_again(septa):
    foul = septa.protected_foul_time()
    septa.advance(2)
    train = septa.train("1", "MP 0.6", "MP 0.8", observed=True)
    septa.advance(2)
    septa.post(f"/movements/{train}/clear").ok()
    septa.advance(2)
    assert [ways_at(time)[0].held_by for time in ("12:01", "12:03", "12:05")] == [
        "blocking device at Arden",
        None,
        "blocking device at Arden",
    ]
    assert "Train 101 is on No. 1 track between MP 0.6 and MP 0.8, past the holding" in ways_at("12:03")[0].why_not
    assert ["endangered" in replay(time).context["picture"] for time in ("12:01", "12:03")] == [False, True]
    story = signed_in("sue").get(f"/reports/authorities/{foul}").context["ways"]
    assert [[bool(way.held_by) for way in ways] for _, _, ways in story] == [[True] * 6, [False], [True]]


def test_a_qualification_that_has_lapsed_since_does_not_spoil_the_past(septa):
    septa.protected_foul_time()
    septa.advance(2)
    Employee.objects.filter(id="fay").update(rules_expire="2020-01-01")
    picture = replay("12:01").context["picture"]
    assert ("exclusive held" in picture, "protects FT-1 Moss" in picture) == (True, True)


def test_signs_that_were_not_yet_up_are_said_to_be_missing(septa):
    zone = septa.grant(septa.request("form_w", ZONE, with_adjacent=True))
    septa.advance(2)
    septa.step(zone, "brief").ok()
    septa.advance(2)
    assert ways_at("12:01")[0].why_not.startswith("Not reported in place: the Stop Signs")
    assert ways_at("12:03")[0].held_by.startswith("the Stop Signs at")


def test_signs_are_not_called_missing_at_a_moment_that_release_1_recorded(septa):
    snapshot = Authority.snapshot
    with pytest.MonkeyPatch.context() as release_1:
        release_1.setattr(
            Authority, "snapshot", lambda row: {k: v for k, v in snapshot(row).items() if k != "endangered_at"}
        )
        for steps in (briefing, zones):
            release_1.setattr(steps, "put_up_all", lambda *_: None)
        release_1.setattr("authorities.protection.guard_rules.missing", lambda *_: [])
        zone = septa.grant(septa.request("form_w", ZONE, with_adjacent=True))
        septa.step(zone, "brief").ok()
        septa.advance(2)
    assert {(way.is_unrecorded, way.why_not) for way in ways_at("12:01")} == {(True, "")}
    story = signed_in("sue").get(f"/reports/authorities/{zone}").context["ways"]
    assert {way.is_unrecorded for _, _, ways in story for way in ways} == {True}


def test_an_occupant_that_passed_to_a_replacement_is_printed_and_reported_as_passed(septa):
    old = septa.protected_foul_time()
    septa.step(old, "brief").ok()
    septa.step(old, "admit", **between("1", "Ash", "Bay", employee="gus")).ok()
    septa.grant(septa.foul_time(replaces=old))
    first, second = (row["Part 2: others in the limits"] for row in report(septa, "foul-time"))
    assert (first.endswith("passed to FT-2 at 12:00 PM"), second.endswith("not yet clear")) == (True, True)
    assert "passed to FT-2 at 12:00 PM" in printed(septa, f"/authorities/{old}/form.pdf")


def test_a_working_machine_is_printed_as_working(septa):
    septa.block(), septa.block("2")
    out = septa.grant(septa.request("form_w", item("out_of_service"), with_adjacent=True))
    septa.step(out, "brief").ok()
    septa.step(out, "admit", **between("1", "Ash", "Bay", equipment="TC 7", working=True, purpose="Tamping")).ok()
    assert "Working: Tamping" in printed(septa, f"/authorities/{out}/form.pdf")
