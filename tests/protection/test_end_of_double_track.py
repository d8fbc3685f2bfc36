"""Where double track ends, nothing turns a train that has run against the current off its track."""

import pytest

from authorities.protection import guard_rules
from tests.scene import item, refused_by
from tests.train_scenes import give_back

SINGLE_BEYOND_X2 = [
    ("1", 0, 3.9, 55, "cab", "east", "2", "yes"),
    ("2", 0, 3.9, 40, "cab", "west", "1", "yes"),
    ("2", 3.9, 20, 40, "cab", "", "", "yes"),
    ("Yard", 0, 1, 10, "no", "", "", "no"),
]


@pytest.mark.parametrize("is_given_back", [False, True])
def test_it_runs_on_toward_a_crew(relaid, is_given_back):
    lirr = relaid("lirr", tracks=SINGLE_BEYOND_X2)
    lirr.block("2", "Arden", "X2")
    run = lirr.request("form_l", item("against_current", "2", "Arden", "X2", train="403"), to="lou", via="ned")
    lirr.grant(run)
    if is_given_back:
        give_back(lirr, run)
    lirr.block(*(crew := ("2", "MP 3.94", "MP 3.98")))
    refused_by(guard_rules.ways_in_are_held, lirr.try_issue(lirr.foul_time(*crew, via="ned")))
