"""An untold train inside the Warning sign has seen it only if a record of its own runs past it (CFRC 304.1)."""

from tests.railroad import TRACKS
from tests.scene import item
from tests.telling.radio import tell
from tests.train_scenes import line_one, permission, report_by, warrant, working_limits

BOTH_WAYS = [(*track[:5], "", *track[6:]) for track in TRACKS]


def gang(scene, *where):
    limits = scene.put_to_work(working_limits(scene, *where))
    scene.advance(15)
    assert scene.verdict(limits) == "protected"
    return limits


def waits_until_it_is_told(scene, limits):
    untold = scene.verdict(limits)
    tell(scene, "P310").ok()
    assert scene.verdict(limits) == "protected"
    assert untold != "protected"


def test_a_warrant_that_crosses_over_inside_the_warning_sign_and_reports_by(cfrc):
    limits = gang(cfrc, "2", "MP 14", "MP 15")  # Warning sign at MP 12, X4 at MP 13
    form = cfrc.grant(cfrc.request("ec1", line_one("1", "MP 10", "X4"), line_one("2", "X4", "MP 18"), to="lou"))
    assert cfrc.verdict(limits) == "not_protected"
    report_by(cfrc, form, "MP 13.3", item=2)
    waits_until_it_is_told(cfrc, limits)


def test_a_movement_that_crosses_over_inside_the_warning_sign_and_reports_by(relaid):
    cfrc = relaid("cfrc", tracks=BOTH_WAYS)
    limits = gang(cfrc, "2", "MP 6.2", "MP 6.8")
    first = cfrc.train("1", "Arden", "Elm Interlocking", train="P310")
    second = cfrc.train("2", "Elm Interlocking", "MP 10", train="P310")
    cfrc.post(f"/movements/{first}/clear").ok()
    assert cfrc.verdict(limits) == "not_protected"
    cfrc.post(f"/movements/{second}/report", at="MP 5.8").ok()
    waits_until_it_is_told(cfrc, limits)


def test_a_train_out_of_a_siding_inside_the_warning_sign_and_then_seen(cfrc):
    limits = gang(cfrc, "2", "MP 6", "MP 7")
    cfrc.train("2", "Kiln", "Dale", train="P310")
    assert cfrc.verdict(limits) == "not_protected"
    cfrc.train("2", "MP 7.8", "MP 7.7", train="P310", observed=True)
    waits_until_it_is_told(cfrc, limits)


def test_a_turn_back_at_a_station(relaid):
    cfrc = relaid("cfrc", tracks=BOTH_WAYS)
    inbound = cfrc.train("1", "Dale", "Fen–Côte", train="P310")
    cfrc.post(f"/movements/{inbound}/report", at="MP 6.8").ok()
    limits = gang(cfrc, "1", "MP 5.8", "MP 6.3")  # Warning sign for westward trains at MP 8.3
    cfrc.train("1", "Fen–Côte", "Dale", train="P310")
    waits_until_it_is_told(cfrc, limits)


def test_a_turn_back_under_a_new_warrant(cfrc):
    inbound = report_by(cfrc, cfrc.grant(warrant(cfrc, "1", "MP 11", "MP 17")), "MP 16")
    limits = gang(cfrc, "1", "MP 14", "MP 15.5")  # Warning sign for westward trains at MP 17.5
    cfrc.grant(cfrc.request("ec1", line_one("1", "MP 17", "MP 11"), to="lou", replaces=inbound))
    waits_until_it_is_told(cfrc, limits)


def test_a_train_that_is_given_the_stop_sign_is_not_held_by_it(septa):
    """RDR-205 A and 505 D"""
    zone = item("work_zone", work_from="MP 1.4", work_to="MP 1.6")
    crew = septa.put_to_work(septa.request("form_w", zone, with_adjacent=True))
    septa.train("1", "Arden", "MP 1.22", train="P310")
    tell(septa, "P310").ok()
    assert septa.verdict(crew) == "protected"
    septa.grant(permission(septa, "pass_stop_signal", "1", "MP 1.22", "Bay"))
    assert septa.verdict(crew) == "stay_clear"
