"""No train goes untold, and no alarm rings for one that needs no telling."""

import pytest

from tests.scene import between, item
from tests.telling.radio import ZONE, on_foot, owed, slow, tell
from tests.timers.test_alarms import after


@pytest.mark.parametrize(
    ("where", "rings"),
    [
        (("1", "MP 4.5", "MP 6.2"), True),
        (("1", "MP 4.5", "MP 5.7"), True),  # past Elm, the last signal
        (("1", "Glen", "MP 8"), True),  # against the current, from a side with no signal
        (("1", "MP 4.5", "Elm Interlocking"), False),
        (("1", "MP 5.9", "MP 5.7"), False),
        (("1", "MP 6.5", "Glen"), False),
        (("2", "Glen", "Elm Station"), False),
    ],
)
def test_it_rings_where_no_holding_point_lies_between(septa, where, rings):
    slow(septa, "1", "MP 6", "MP 6.5")
    septa.train(*where)
    assert (septa.alarms(), owed(septa)[0]["untold"]) == (["untold"] * rings, rings)


def test_it_names_the_train_and_ends_with_the_repeat(septa):
    septa.train()
    slow(septa)
    (alarm,) = septa.listed("alarms")
    assert alarm["message"].startswith("Train 101 has not been told what lies ahead: Do not exceed 10 mph")
    tell(septa).ok()
    assert septa.alarms() == []
    assert b"Train 101 has not" in septa.get("/reports/exceptions.csv?line=SEPTA&kind=train untold", "sue").content


def test_a_train_that_was_told_before_it_came_rings_nothing(septa):
    slow(septa)
    tell(septa, "p 7").ok()
    septa.train(train="P7")
    assert (septa.alarms(), septa.listed("briefings")) == ([], [])


def test_it_ends_once_all_of_the_train_has_passed(septa):
    slow(septa, "1", "Ash", "Bay")
    train = septa.train("1", "MP 0.6", "Cove")
    septa.post(f"/movements/{train}/report", at="MP 1.9").ok()
    assert septa.alarms() == ["untold"]
    septa.post(f"/movements/{train}/report", at="Bay").ok()
    assert septa.alarms() == []


def test_a_sighting_beyond_it_ends_it_but_not_for_the_next_trip(septa):
    slow(septa, "1", "Ash", "Bay")
    septa.train("1", "MP 0.6", "Cove")
    septa.train("1", "MP 2.5", "MP 2.6", observed=True)
    assert septa.alarms() == []
    septa.train("1", "MP 0.6", "MP 0.9")
    assert septa.alarms() == ["untold"]


def test_a_held_train_is_going_nowhere(septa):
    slow(septa)
    train = septa.train()
    septa.post(f"/movements/{train}/hold", at="MP 1.2").ok()
    assert septa.alarms() == []
    septa.post(f"/movements/{train}/lift-hold").ok()
    assert septa.alarms() == ["untold"]


def test_a_flagperson_is_a_holding_point_and_a_barricade_is_not(septa):
    slow(septa)
    septa.block("1", "MP 1.8", "Cove", kind="barricade")
    flagperson = septa.block("1", "MP 1.8", "Cove", kind="flagperson")
    septa.train("1", "Ash", "MP 1.5")
    assert septa.alarms() == []
    septa.unblock(flagperson).ok()
    assert septa.alarms() == ["untold"]


def test_a_warrant_rings_once_it_is_authorized_and_until_it_is_reported_past(cfrc):
    slow(cfrc, "1", "MP 13", "MP 14")
    warrant = item("operate", "1", "Heath", "Isle", train="P310", locomotive="104")
    form = cfrc.run(cfrc.request("ec1", warrant, to="lou"), until="authorize")
    assert cfrc.alarms() == []
    cfrc.grant(form)
    assert cfrc.alarms() == ["untold"]
    cfrc.step(form, "report-by", at="MP 14").ok()
    cfrc.run(form)
    assert cfrc.alarms() == []


def test_the_operator_who_copied_the_form_has_been_told(septa):
    septa.train(operator="lou")
    septa.grant(septa.request("form_w", item("speed_restriction", "1", "Bay", "Cove", mph=25), to="lou"))
    assert septa.alarms() == []
    septa.train("1", "MP 0.6", "MP 0.9", train="103", operator="max")
    assert septa.alarms() == ["untold"]


def test_a_reminder_or_a_relief_is_owed_but_is_no_news(gcrta):
    zone = gcrta.grant(gcrta.request("work_zone", ZONE))
    tell(gcrta).ok()
    gcrta.train("1", "Ash", "Bay")
    gcrta.step(zone, "announce").ok()
    gcrta.grant(gcrta.request("work_zone", ZONE, to="gus", replaces=zone))
    assert (gcrta.alarms(), len(owed(gcrta))) == ([], 2)


def test_an_evacuation_is_news_on_every_track(gcrta):
    gcrta.train("1", "Ash", "Bay")
    gcrta.add("conditions", kind="evacuation", **between("2", "Pole 22", "Pole 24")).ok()
    assert gcrta.alarms() == ["untold"]


def test_an_alert_rings_from_a_minute_on_until_it_is_broadcast(septa):
    people = on_foot(septa)
    assert [after(septa, 0.9), after(septa, 0.2)] == [[], ["untold"]]
    septa.post(f"/presences/{people}/broadcast").ok()
    assert septa.alarms() == []
    septa.train()
    assert septa.alarms() == ["untold"]  # it came after the broadcast
