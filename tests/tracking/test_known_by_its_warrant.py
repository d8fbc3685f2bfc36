"""On track that is worked both ways, a warrant alone says which way its train goes, and where it has got to."""

import pytest

from tests.scene import between, item
from tests.telling.radio import slow, tell
from tests.train_scenes import dangers, give_back, permission, report_by, warrant, working_limits

ZONE = ("1", "MP 15", "MP 17")


@pytest.fixture
def single(relaid):
    return relaid(
        "cfrc",
        tracks=[
            ("1", 0, 10, 60, "cab", "", "2", "yes"),
            ("1", 10, 30, 60, "no", "", "", "yes"),
            ("2", 0, 10, 60, "cab", "", "1", "yes"),
            ("2", 10, 13, 60, "no", "", "", "yes"),
        ],
    )


def occupy(scene, origin, target, **more):
    return scene.request("ec1", item("occupy", "1", origin, target, minutes=60, enter_at=origin, **more), to="gus")


def test_a_train_that_releases_its_warrant_at_the_sign_is_inside_the_working_limits(single):
    """505.10, 505.11, 305.3. It has left the first warrant, and the only way out is into the second."""
    gang = single.put_to_work(working_limits(single, *ZONE))
    first = single.grant(warrant(single, "1", "MP 11", "MP 15"))
    tell(single, "P310").ok()
    single.grant(warrant(single, "1", "MP 15", "MP 19"))
    give_back(single, first)
    assert single.verdict(gang) != "protected"


def test_a_following_train_is_not_told_that_the_train_ahead_is_in_its_limits(single):
    """505.8, 505.9: P310 has one direction, and has reported by MP 15."""
    gang = single.put_to_work(working_limits(single, *ZONE))
    ahead = single.grant(warrant(single, "1", "MP 11", "MP 19"))
    tell(single, "P310").ok()
    single.step(gang, "admit", train="P310", mph=25, **between(*ZONE)).ok()
    report_by(single, ahead, "MP 15")
    behind = single.grant(warrant(single, "1", "MP 11", "MP 15", train="Q5", to="max"))
    single.step(gang, "clear-occupant", occupant=1).ok()
    assert (single.verdict(behind, "max"), dangers(single)) == ("proceed", [])


def test_a_hi_rail_behind_the_train_keeps_its_protection_when_the_next_gang_clears_that_train(single):
    gang = single.put_to_work(working_limits(single, *ZONE))
    report_by(single, single.grant(warrant(single, "1", "MP 11", "MP 19")), "MP 13")
    tell(single, "P310").ok()
    hi_rail = single.put_to_work(occupy(single, "MP 12", "MP 15", behind={"train": "P310", "locomotive": "104"}))
    single.step(gang, "admit", train="P310", mph=25, **between(*ZONE)).ok()
    single.step(gang, "clear-occupant", occupant=1).ok()
    assert (single.verdict(hi_rail, "gus"), dangers(single)) == ("protected", [])


def test_a_train_with_a_warrant_is_admitted_although_a_crew_works_behind_it(single):
    """707.9, 707.10"""
    gang = single.put_to_work(working_limits(single, "1", "Bay", "Cove"))
    single.block("1", "Arden", "Dale")
    report_by(single, single.grant(warrant(single, "1", "Arden", "Dale")), "MP 1.5")
    tell(single, "P310").ok()
    single.put_to_work(occupy(single, "Ash", "MP 1.4"))
    single.step(gang, "admit", train="P310", **between("1", "Bay", "Cove")).ok()


def test_a_sighting_from_before_it_was_turned_does_not_silence_the_untold_alarm(cfrc):
    both = cfrc.grant(warrant(cfrc, "1", "MP 10", "MP 18", both_directions=True))
    cfrc.train("1", "MP 15", "MP 15.2", train="P310", observed=True)
    cfrc.advance(20)  # it has since worked back to MP 12, as 505.7 allows, and owes no report of that
    slow(cfrc, "1", "MP 13", "MP 14")
    assert "untold" in cfrc.alarms()
    cfrc.step(both, "change-direction", direction="east").ok()
    cfrc.run(both)
    assert "untold" in cfrc.alarms()


def test_a_warrant_is_turned_although_its_train_was_seen_running_the_old_way(cfrc):
    east = cfrc.grant(warrant(cfrc, "1", "MP 10", "MP 20"))
    cfrc.train("1", "MP 17", "MP 17.2", train="P310", observed=True)
    cfrc.advance(5)
    cfrc.step(east, "change-direction", direction="west").ok()
    assert cfrc.verdict(cfrc.run(east), "lou") == "proceed"


def test_a_train_seen_inside_its_dark_permission_stops_at_the_end_of_that(cfrc):
    crew = cfrc.put_to_work(cfrc.request("ec1", item("occupy", "1", "MP 15", "MP 18", minutes=60, enter_at="MP 15")))
    cfrc.grant(permission(cfrc, "enter_non_signaled", "1", "MP 10", "MP 14"))
    assert cfrc.verdict(crew) == "protected"
    cfrc.train("1", "MP 11", "MP 11.2", train="P310", observed=True)
    assert (cfrc.verdict(crew), dangers(cfrc)) == ("protected", [])
