"""GCRTA 2.1900, 2.2004 and 4.1501."""

from authorities.rules import readback
from tests.rulebooks.gcrta.test_zones import plated
from tests.scene import item, refused_by


def test_a_red_signal_is_passed_at_restricted_speed_and_up_to_the_first_switch(gcrta):
    passing = gcrta.grant(
        gcrta.request("permission", item("pass_stop_signal", "1", "Dale", "Glen", train="7"), to="lou")
    )
    words = gcrta.read(passing)["text"]
    assert "proceed at Restricted Speed past the Red Signal at Dale" in words
    assert "Stop before each set of switch points" in words


def test_a_total_shutdown_is_returned_to_the_control_center_before_the_power_comes_back(gcrta):
    shutdown = plated(gcrta, *(item("total_shutdown", track, "X1", "X2") for track in "12"))
    clearing = ["track_fit", "materials_out", "workers_out", "signs_out", "protracker_out"]
    restoring = ["inspected", "outage_form", "power_restored", "clamps"]
    assert gcrta.offered(shutdown, "report-clear")["confirm"] == [*clearing, "track_returned", *restoring]
    too_soon = gcrta.step(shutdown, "report-clear", confirm=[*clearing, *restoring, "track_returned"])
    refused_by(readback.facts_come_in_order, too_soon)


def test_a_slow_zones_speed_is_posted_with_its_s_sign_and_again_where_it_begins(gcrta):
    signs = gcrta.get("/lines/GCRTA/sign-plan?track=1&from=5&to=6&kind=speed_restriction").ok()["signs"]
    assert [(sign["sign"], sign["feet"]) for sign in signs] == [
        ("S", 800),
        ("speed_limit", 800),
        ("speed_limit", 0),
        ("R", 200),
    ] * 2
