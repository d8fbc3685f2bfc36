"""Without signals, a block runs from one block station to the next, and holds one train."""

import pytest

from authorities.protection import guard_rules
from authorities.rulebooks.lirr import manual_block
from tests.scene import item, refused_by


@pytest.fixture
def line(relaid):
    return relaid("lirr", more_places=[("HT", "block_station", 11.5, "", ""), ("IL", "block_station", 15, "", "")])


def operate(line, origin, target, **more):
    asked = item("operate", "1", origin, target, train="102", **more)
    return line.try_issue(line.request("form_l", asked, to="lou", via="ned", emergency="Train 101 is disabled"))


def test_no_train_is_cleared_into_a_block_that_has_one_further_on(line):
    line.train("1", "X4", "MP 14", train="101")
    refused_by(manual_block.manual_block_is_clear, line.try_train("1", "HT", "Heath", train="102"))
    refused_by(manual_block.train_is_sent_into_a_clear_manual_block, operate(line, "HT", "Heath"))


def test_one_is_cleared_up_to_the_block_station_behind_it(line):
    line.train("1", "X4", "MP 14", train="101")
    assert line.try_train("1", "MP 10.5", "HT", train="102").status == 201


def test_a_form_l_sends_one_behind_another_at_restricted_speed(line):
    line.train("1", "X4", "MP 14", train="101")
    assert "at restricted speed" in operate(line, "HT", "Heath", behind="101").ok()["text"]


@pytest.mark.parametrize(("cleared_to", "is_held"), [("HT", True), ("Heath", False)])
def test_a_block_station_holds_trains_for_a_crew(line, cleared_to, is_held):
    line.train("1", "MP 10.5", cleared_to)
    line.block("1", "X4", "MP 14")
    issued = line.try_issue(line.foul_time("1", "X4", "MP 14", via="ned"))
    assert issued.ok() if is_held else refused_by(guard_rules.ways_in_are_held, issued)
