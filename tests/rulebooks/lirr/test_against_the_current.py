"""On the LIRR, a train with a Form L to run against the current has all else that a train may need on the way."""

import pytest

from authorities.protection import guard_rules
from authorities.rulebooks.lirr import form_l, permissions
from authorities.standard_forms import permission_rules
from tests.scene import item, refused_by
from tests.train_scenes import permission

WRONG_WAY = item("against_current", "2", "Arden", "Glen", train="403")
PAST_DALE = item("pass_stop_signal", "2", "Dale", "Elm Station", train="403")


def form(lirr, *items, **more):
    return lirr.request("form_l", *items, via="ned", **{"to": "lou", **more})


@pytest.mark.parametrize("on_one_form", [False, True])
def test_it_is_talked_past_a_signal(lirr, on_one_form):
    lirr.block("2", "Arden", "Glen")
    refused_by(form_l.train_is_sent_with_the_current, lirr.try_issue(form(lirr, PAST_DALE)))
    for items in [[WRONG_WAY, PAST_DALE]] if on_one_form else [[WRONG_WAY], [PAST_DALE]]:
        assert lirr.verdict(lirr.grant(form(lirr, *items)), "lou") == "proceed"


def test_an_absolute_block_runs_to_an_interlocking(lirr):
    short = permission(lirr, "absolute_block", "1", "Arden", "Bay", cause="train_control_failed")
    refused_by(permissions.absolute_block_reaches_an_interlocking, lirr.try_issue(short))
    lirr.grant(permission(lirr, "absolute_block", "1", "Arden", "Dale", cause="train_control_failed"))


def test_nobody_gives_a_trains_track_back_for_it(lirr):
    reply = lirr.try_issue(form(lirr, item("operate", train="404"), WRONG_WAY, to="max lou"))
    refused_by(permission_rules.permission_is_for_one_train, reply)


def test_a_move_with_the_current_is_not_called_against_it(lirr):
    lirr.block("1", "Arden", "Bay")
    asked = lirr.request("form_l", item("against_current", "1", "Arden", "Bay", train="403"), to="lou", via="ned")
    refused_by(form_l.it_runs_against_the_current, lirr.try_issue(asked))


def test_a_permission_against_the_current_needs_its_form_l_to_the_end(lirr):
    lirr.block(*(run := ("2", "Arden", "Dale")))
    form = lirr.grant(lirr.request("form_l", item("against_current", *run, train="412"), to="lou", via="ned"))
    block = item("absolute_block", *run, train="412", cause="not_equipped")
    spoken = lirr.grant(lirr.request("permission", block, to="lou"))
    lirr.step(
        form, "report-clear", switches=[{"name": name, "used": False} for name in lirr.read(form)["switches"]]
    ).ok()
    assert lirr.verdict(spoken, "lou") == "not_protected"


def test_a_train_that_assists_is_talked_past_the_signal(lirr):
    lirr.post(f"/movements/{lirr.train('1', 'Arden', 'Dale', train='409')}/hold", at="Bay").ok()
    lirr.block("1", "Bay", "Dale")
    for kind, more in (("assist", {"standing_train": "409"}), ("pass_stop_signal", {})):
        given = lirr.grant(
            lirr.request("form_l", item(kind, "1", "Dale", "Bay", train="7", **more), to="lou", via="ned")
        )
    assert lirr.verdict(given, "lou") == "proceed"


def test_a_disabled_train_shields_only_its_own_track(lirr):
    lirr.post(f"/movements/{lirr.train('1', 'MP 1.8', 'Bay', train='409')}/hold", at="Bay").ok()
    lirr.train("2", "Dale", "Cove", train="402")
    legs = [("2", "Arden", "X1"), ("1", "X1", "Bay")]
    for leg in legs:
        lirr.block(*leg)
    items = (item("assist", *leg, train="7", standing_train="409") for leg in legs)
    refused_by(
        guard_rules.nothing_opposes_it_in_the_block, lirr.try_issue(lirr.request("form_l", *items, to="lou", via="ned"))
    )


def test_no_train_is_cleared_past_the_blocked_signal_toward_it_on_dark_track(lirr):
    lirr.block("1", "Heath", "Isle")
    lirr.grant(lirr.request("form_l", item("against_current", "1", "Isle", "Heath", train="403"), to="lou", via="ned"))
    refused_by(guard_rules.train_stays_behind_the_guard, lirr.try_train("1", "Dale", "Glen", train="401"))
