"""An authority to move is kept from trains that are past their last signal, though no limits overlap."""

import pytest

from authorities.rules import ways_in
from tests.scene import item, refused_by
from tests.trains.scenes import DARK, dangers, permission, warrant

AGAINST = ("1", "Glen", "Fen–Côte")


def against_the_current(lirr):
    lirr.block(*AGAINST)
    return lirr.request("form_l", item("against_current", *AGAINST, train="202"), to="lou", via="ned")


def test_no_train_runs_against_the_current_toward_one_in_the_same_block(lirr):
    coming = lirr.train("1", "MP 6", "MP 6.5", observed=True)
    form = against_the_current(lirr)
    refused_by(ways_in.nothing_opposes_it_in_the_block, lirr.try_issue(form))
    lirr.post(f"/movements/{coming}/hold", at="MP 6.5").ok()
    lirr.grant(form)
    refused_by(ways_in.held_train_is_short_of_a_guard, lirr.post(f"/movements/{coming}/lift-hold"))


def test_afterwards_one_is_cleared_only_as_far_as_the_signal_and_rings_if_seen_beyond(lirr):
    form = lirr.grant(against_the_current(lirr))
    refused_by(ways_in.train_stays_behind_the_guard, lirr.try_train("1", "Elm Station", "MP 6.9"))
    lirr.train("1", "Elm Station", "Elm Interlocking")
    lirr.train("1", "MP 6", "MP 6.5", observed=True)
    assert (lirr.verdict(form, "lou"), dangers(lirr)) == ("not_protected", ["unprotected"])


def test_two_trains_are_not_talked_into_one_block_from_its_ends(septa):
    septa.block("1", "MP 0.4", "MP 4.2")
    septa.grant(permission(septa, "pass_stop_signal", "1", "Arden", "Bay"))
    other = permission(septa, "pass_stop_signal", "1", "Dale", "Cove", train="202", to="max")
    refused_by(ways_in.nothing_opposes_it_in_the_block, septa.try_issue(other))


@pytest.mark.parametrize(("east_to", "west_to", "is_given"), [("X4", "X4", True), ("MP 14", "MP 15", False)])
def test_without_signals_trains_are_sent_to_meet_only_at_a_switch(septa, east_to, west_to, is_given):
    septa.block("1", "MP 10", "Isle")
    septa.grant(permission(septa, "enter_non_signaled", "1", "MP 10", east_to))
    reply = septa.try_issue(permission(septa, "enter_non_signaled", "1", "Isle", west_to, train="202", to="max"))
    assert reply.ok() if is_given else refused_by(ways_in.nothing_opposes_it_in_the_block, reply)


def test_the_train_behind_a_reverse_move_stays_held(septa):
    hold = septa.block("1", "Glen", "MP 8", kind="verbal_hold", train="103", stopped_at="MP 6.5")
    septa.block("1", "Glen", "MP 8")
    septa.grant(permission(septa, "reverse_move", "1", "Glen", "MP 8"))
    refused_by(ways_in.block_holds_no_way_in, septa.unblock(hold))


def test_a_hold_stays_while_the_trains_authority_on_another_track_would_reach_workers(lirr):
    train = lirr.train("2", "Glen", "Elm Interlocking")
    lirr.grant(lirr.request("form_l", item("operate", "1", "MP 6", "MP 6.5", train="101"), to="lou", via="ned"))
    lirr.post(f"/movements/{train}/hold", at="MP 6").ok()
    lirr.protected_foul_time("1", "Fen–Côte", "Glen", via="ned")
    refused_by(ways_in.held_train_is_short_of_a_guard, lirr.post(f"/movements/{train}/lift-hold"))


def test_an_engine_that_has_assisted_is_accounted_for_before_the_train_goes_on(cfrc):
    cfrc.grant(warrant(cfrc, *DARK))
    standing = cfrc.train("2", "MP 14.1", "MP 14", train="P310", observed=True)
    cfrc.post(f"/movements/{standing}/hold", at="MP 14").ok()
    told = cfrc.grant(cfrc.request("ec1", {"kind": "do_not_move", "train": "P310"}, to="lou"))
    cfrc.close(
        cfrc.grant(permission(cfrc, "assist", "2", "MP 11.5", "MP 14", train="H1", to="max", standing_train="P310")),
        switches=[],
    )
    cfrc.close(told)
    assert dangers(cfrc) == []
    assert "H1" in refused_by(ways_in.held_train_is_short_of_a_guard, cfrc.post(f"/movements/{standing}/lift-hold"))
    for record in cfrc.listed("movements")[1:]:
        cfrc.post(f"/movements/{record['id']}/clear").ok()
    cfrc.post(f"/movements/{standing}/lift-hold").ok()
