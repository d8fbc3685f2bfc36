"""The power is off from break to break, which may be further than the zone (Total Shut Down 7 and 8)."""

import pytest

from tests.rulebooks.gcrta.test_zones import SINGLE_TRACK, plated, zone
from tests.scene import item
from tests.telling.radio import words


@pytest.fixture
def line(relaid):
    breaks = [(f"SB{n}", "section_break", at, "", "") for n, at in enumerate((1.5, 3.1, 4.5), 1)]
    return relaid("gcrta", more_places=breaks)


def shutdown(line, origin, target, **more):
    return line.brief(plated(line, *(item("total_shutdown", track, origin, target) for track in "12"), **more))


def test_a_train_is_told_how_far_and_rings_if_it_is_cleared_in_untold(line):
    shutdown(line, "Pole 26", "Pole 28")
    line.train("1", "Ash", "Bay")
    assert "with the power off from SB1 to SB2" in words(line)[0]
    assert line.alarms() == ["untold"]


def test_that_takes_in_what_an_earlier_crew_left_off(line):
    old = shutdown(line, "Pole 22", "Pole 34")
    shutdown(line, "Pole 22", "Pole 24", replaces=old)
    line.close(old)
    line.train("2", "Glen", "Elm Station")
    assert "with the power off from SB1 to SB3" in " ".join(words(line))


def test_so_is_one_that_stays_only_for_a_piggyback(line):
    primary = line.brief(plated(line, {**SINGLE_TRACK, "power_off": True}))
    line.put_to_work(zone(line, item("piggyback", "1", "Pole 26", "Pole 28"), to="gus", parent=primary))
    line.put_to_work(zone(line, SINGLE_TRACK, replaces=primary, to="hal"))
    line.close(primary)
    line.train("1", "Ash", "X1")
    assert "The power is left off on No. 1 track between SB1 and SB3." in " ".join(words(line))
