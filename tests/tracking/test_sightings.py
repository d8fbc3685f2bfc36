"""What a sighting says of a train is weighed against all else that is known of it."""

import pytest

from authorities.protection import guard_rules
from tests.scene import item, refused_by
from tests.train_scenes import dangers, permission


def seen_at(scene, place, train="101"):
    scene.train("1", place, place, train=train, observed=True)


def form_l(lirr, kind, *where, **more):
    lirr.block(*where)
    return lirr.grant(lirr.request("form_l", item(kind, *where, **more), to="lou", via="ned"))


@pytest.mark.parametrize("earlier", ["seen", "held", "sent back"])
def test_a_train_that_has_passed_and_is_seen_nearer_again_is_coming(lirr, earlier):
    leaving = lirr.train("1", "Bay", "Dale")
    foul = lirr.brief(lirr.protected_foul_time(via="ned"))
    if earlier == "seen":
        seen_at(lirr, "Cove")
    elif earlier == "held":
        lirr.post(f"/movements/{leaving}/hold", at="Cove").ok()
    else:
        form_l(lirr, "against_current", "1", "Dale", "Cove", train="101")
    assert lirr.verdict(foul) == "protected"
    seen_at(lirr, "MP 2.2")
    assert lirr.verdict(foul) == "not_protected"


def test_one_that_is_seen_further_and_further_off_is_not(lirr):
    lirr.train("1", "Bay", "Dale")
    foul = lirr.brief(lirr.protected_foul_time(via="ned"))
    for place in ("MP 2.2", "Cove"):
        seen_at(lirr, place)
    assert lirr.verdict(foul) == "protected"


@pytest.mark.parametrize(("kind", "more"), [("against_current", {}), ("operate", {"both_directions": True})])
def test_it_rings_when_it_runs_on_against_the_current(lirr, kind, more):
    form = form_l(lirr, kind, "1", "Glen", "Dale", train="7", **more)
    lirr.train("1", "MP 3.5", "Cove", train="7", observed=True)
    assert (dangers(lirr), lirr.verdict(form, "lou")) == (["intrusion"], "not_protected")


def test_it_rings_when_it_is_seen_running_at_another(septa):
    cleared = septa.train("1", "Arden", "Dale")
    septa.train("1", "MP 3.5", "Cove", train="7", observed=True)
    assert dangers(septa) == ["intrusion"]
    septa.post(f"/movements/{cleared}/clear").ok()
    assert dangers(septa) == []


@pytest.mark.parametrize("is_seen_first", [True, False])
def test_one_that_is_seen_at_one_place_runs_with_the_current(septa, is_seen_first):
    septa.block("1", "Cove", "Bay")
    west = permission(septa, "enter_non_signaled", "1", "Cove", "Bay")
    if not is_seen_first:
        septa.grant(west)
    seen_at(septa, "Ash")
    if is_seen_first:
        refused_by(guard_rules.nothing_opposes_it_in_the_block, septa.try_issue(west))
    else:
        assert septa.verdict(west, "lou") == "not_protected"
