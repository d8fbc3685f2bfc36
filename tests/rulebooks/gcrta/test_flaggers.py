"""The book's steps post one flagger at a One Track zone, so a crew says whether it has a second."""

import pytest

from authorities.protection import guard_rules
from authorities.rulebooks.gcrta import zone_rules
from tests.rulebooks.gcrta.test_zones import ONE_TRACK, zone
from tests.scene import refused_by

LONE = {**ONE_TRACK, "one_flagger": True}


@pytest.mark.parametrize(("asked", "post"), [(ONE_TRACK, "each end"), (LONE, "the entering end")])
def test_the_set_up_says_which_ends_have_one(gcrta, asked, post):
    crew = gcrta.run(zone(gcrta, asked), until="report-set-up")
    assert f"at {post} of No. 1 track" in gcrta.offered(crew, "report-set-up")["facts"]["flaggers"]


def test_no_train_is_cleared_at_a_lone_flaggers_crew_from_behind(gcrta):
    crew = gcrta.put_to_work(zone(gcrta, LONE))
    refused_by(guard_rules.train_stays_behind_the_guard, gcrta.try_train("1", "X2", "X1", train="304"))
    assert gcrta.verdict(crew) == "protected"


def test_one_is_not_enough_where_trains_run_both_ways(relaid):
    line = relaid("gcrta", tracks=[(track, 0, 20, 40, "cab", "", "", "yes") for track in "12"])
    refused_by(zone_rules.lone_flagger_faces_a_current, line.try_issue(zone(line, LONE)))
