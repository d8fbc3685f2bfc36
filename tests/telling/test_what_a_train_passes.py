"""A train is in the way of more than what lies ahead on its own track."""

import pytest

from tests.rulebooks.gcrta.test_zones import SINGLE_TRACK, plated, zone
from tests.scene import between, item
from tests.telling.radio import slow, tell
from tests.train_scenes import working_limits


def test_a_train_on_the_open_track_rings_if_untold_of_a_piggyback(gcrta):
    primary = gcrta.brief(plated(gcrta, SINGLE_TRACK))
    gcrta.train("2", "Glen", "Elm Station", train="302")
    tell(gcrta, "302").ok()
    gcrta.put_to_work(zone(gcrta, item("piggyback", "1", "Pole 26", "Pole 28"), to="gus", parent=primary))
    gcrta.train("2", "Elm Station", "Ash", train="302")
    assert "untold" in gcrta.alarms()


def test_a_train_on_the_next_track_rings_if_untold_of_a_one_track_zone(gcrta):
    gcrta.put_to_work(zone(gcrta, item("one_track", "1", "Pole 22", "Pole 24")))
    gcrta.train("2", "Glen", "Ash", train="302")
    assert "untold" in gcrta.alarms()


@pytest.mark.parametrize("is_seen_beyond", [False, True])
def test_a_work_train_may_be_anywhere_in_its_limits(cfrc, is_seen_beyond):
    where = ("1", "MP 6", "Glen")
    cfrc.step(cfrc.put_to_work(working_limits(cfrc, *where)), "admit", train="W1", working=True, **between(*where)).ok()
    if is_seen_beyond:
        cfrc.train("1", "MP 8.7", "MP 8.8", train="W1", observed=True)
    tell(cfrc, "W1").ok()
    slow(cfrc, "1", "MP 8", "MP 8.2")
    assert cfrc.alarms() == ["untold"]
