"""Release 1 itself leaves track out, and this release takes over its data folder."""

from datetime import datetime, timedelta

import pytest

from tests.installation import RELEASE_1, Installation
from tests.scene import between, item

pytestmark = pytest.mark.slow

NEAR = item("one_track", "1", "Pole 22", "Pole 24")
LEFT_OPEN = {}


def left_open(book):
    return lambda scene: LEFT_OPEN.setdefault(scene.__name__, (book, scene))


@left_open("septa")
def a_work_zone_with_a_train_cleared_through(line):
    line.train()
    zone = item("work_zone", work_from="MP 1.4", work_to="MP 1.6")
    return line.put_to_work(line.request("form_w", zone, with_adjacent=True))


@left_open("septa")
def foul_time_under_a_verbal_hold(line):
    line.block(kind="verbal_hold", train="101", stopped_at="Ash")
    return line.put_to_work(line.foul_time())


@left_open("septa")
def location_control(line):
    return line.put_to_work(line.request("location_control", item("location_control")))


@left_open("lirr")
def track_out_of_service_around_a_stricken_train(line):
    line.train("1", "Arden", "Cove")
    line.block()
    return line.put_to_work(line.request("form_l", item("out_of_service"), via="ned", takes_over={"trains": ["101"]}))


@left_open("gcrta")
def single_tracking_with_tenders_and_the_power_off(line):
    zone = line.run(line.request("work_zone", item("single_track", "1", "X3", "X4", power_off=True)), until="authorize")
    for post, tender in (("X3", "kit"), ("X4", "hal")):
        line.step(zone, "tender-on", at=post, employee=tender).ok()
    line.step(zone, "pass-pilot-flag", flag="7", held_by="301").ok()
    return line.put_to_work(zone)


@left_open("gcrta")
def a_moving_inspection(line):
    return line.put_to_work(
        line.request("work_zone", {**NEAR, "kind": "moving_inspection", "inspectors": 1, "flaggers": 1})
    )


@left_open("cfrc")
def working_limits(line):
    now = datetime.fromisoformat(line.advance(0))
    times = {"starts_at": now.isoformat(), "ends_at": (now + timedelta(hours=1)).isoformat()}
    return line.put_to_work(line.request("working_limits", item("working_limits", **times), emergency="Broken rail"))


@left_open("cfrc")
def line_1_with_a_group_admitted(line):
    held = line.put_to_work(line.request("ec1", item("occupy", "1", "Heath", "Isle", minutes=60, enter_at="Heath")))
    line.step(held, "admit", employee="gus", **between("1", "Heath", "MP 13")).ok()
    return held


def a_zone_retracted_with_the_power_back(line):
    zone = line.put_to_work(line.request("work_zone", {**NEAR, "power_off": True}))
    for step in ("report-clear", "retract"):
        line.step(zone, step).ok()
    return zone


@pytest.fixture(scope="module")
def upgraded():
    with Installation() as made:
        with made.as_released(RELEASE_1):
            made.up("--drill").load(septa=3, lirr=1, gcrta=3, cfrc=2)
            scenes = {**LEFT_OPEN, "retracted": ("gcrta", a_zone_retracted_with_the_power_back)}
            left = {name: (line := made.scene(book), scene(line)) for name, (book, scene) in scenes.items()}
            for line, authority in left.values():
                seen = line.read(authority, "fay")
                assert (seen["protected"], "verdict" in seen) == (True, False)
        made.up()
        yield left
        assert "The journal is whole" in made.run("verify")


@pytest.mark.parametrize("name", LEFT_OPEN)
def test_it_keeps_its_protection_and_can_be_finished(upgraded, name):
    line, authority = upgraded[name]
    untold = ["untold"] * name.endswith("cleared_through")  # that train never said the zone back
    assert (line.verdict(authority), line.alarms()) == ("protected", untold)
    if line.offered(authority, "clear-occupant"):
        line.step(authority, "clear-occupant", occupant=1).ok()
    line.step(authority, "report-clear").ok()
    for post in ("X3", "X4") if line.offered(authority, "tender-off") else ():
        line.step(authority, "tender-off", at=post).ok()
    assert line.state(line.run(authority)) == "closed"


def test_what_was_carried_over_is_journaled(upgraded):
    line, zone = upgraded["single_tracking_with_tenders_and_the_power_off"]
    (entry,) = [entry for entry in line.listed("journal", query=f"&authority={zone}") if entry["action"] == "upgrade"]
    assert all(words in entry["summary"] for words in ("flaggers", "power outage", "Kit Vale at X3", "pilot flag 7"))


def test_one_that_was_wrongly_called_protected_rings_until_it_is_set_up_again(upgraded):
    line, zone = upgraded["retracted"]
    assert (line.verdict(zone), line.alarms()) == ("not_protected", ["unprotected"])
    line.step(zone, "report-set-up").ok()
    assert line.verdict(line.brief(zone)) == "protected"
