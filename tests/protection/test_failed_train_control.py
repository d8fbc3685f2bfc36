"""A train without train control is prepared to stop only at the next interlocking (LIRR 410)."""

import pytest

from authorities.protection import clear_blocks, clearance_rules, guard_rules
from tests.scene import item, refused_by
from tests.train_scenes import permission

HAS_CLEAR_TRACK = clear_blocks.train_without_train_control_has_clear_track


@pytest.fixture(autouse=True)
def _failed(lirr):
    lirr.grant(permission(lirr, "absolute_block", "1", "Arden", "Dale", train="409", cause="train_control_failed"))


def test_it_is_not_cleared_part_of_the_way_into_an_occupied_block(lirr):
    lirr.train("1", "Elm Station", "Elm Interlocking", train="101")
    refused_by(HAS_CLEAR_TRACK, lirr.try_train("1", "Dale", "MP 4.5", train="409"))


def test_no_train_is_put_in_ahead_of_it(lirr):
    lirr.train("1", "Dale", "Elm Interlocking", train="409")
    refused_by(HAS_CLEAR_TRACK, lirr.try_train("1", "Elm Station", "Elm Interlocking", train="101"))


def test_none_is_sent_to_a_crossover_that_leads_into_its_block(lirr):
    lirr.block("2", "Arden", "X1")
    sent = lirr.request("form_l", item("against_current", "2", "Arden", "X1", train="403"), to="max", via="ned")
    refused_by(guard_rules.nothing_is_sent_past_a_guard, lirr.try_issue(sent))


def test_it_is_not_let_go_toward_one_that_came_in_while_it_stood(lirr):
    held = lirr.train("1", "Bay", "Elm Interlocking", train="409")
    lirr.post(f"/movements/{held}/hold", at="Cove").ok()
    lirr.train("1", "Elm Station", "MP 5.4", train="410")
    refused_by(clearance_rules.train_is_not_let_go_against_another, lirr.post(f"/movements/{held}/lift-hold"))


def test_one_that_fails_on_its_way_is_first_cut_back_from_the_next_block(lirr):
    lirr.train("2", "Cove", "Bay", train="410")
    running = lirr.train("2", "Glen", "Arden", train="412")
    block = permission(lirr, "absolute_block", "2", "Elm Station", "Dale", train="412", cause="not_equipped", to="max")
    refused_by(clear_blocks.absolute_block_begins_at_its_train, lirr.try_issue(block))
    lirr.post(f"/movements/{running}/hold", at="Elm Station").ok()
    lirr.post(f"/movements/{running}/cut-back").ok()
    lirr.post(f"/movements/{running}/lift-hold").ok()
    lirr.try_issue(block).ok()
