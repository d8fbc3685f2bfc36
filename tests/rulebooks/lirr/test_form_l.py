from datetime import UTC, datetime

import pytest
import time_machine

from authorities.rulebooks.lirr import form_l
from authorities.rules import blocking, clear_track, desks, qualifications
from tests.scene import item, refused_by

SLOW = item("speed_restriction", mph=30)


def ask(scene, *items, **more):
    return scene.request("form_l", *items, **{"to": "lou", "via": "ned", **more})


@time_machine.travel(datetime(2026, 12, 21, 4, 50, tzinfo=UTC))
def test_form_l_spells_the_month_and_is_numbered_by_the_local_day(lirr):
    assert lirr.read(lirr.grant(ask(lirr, SLOW)))["text"] == (
        "Form L No. 1, Dec 20, 2026. To Operator Lou Ford. "
        "Do not exceed 30 mph on No. 1 track between Ash and Bay. Speed signs are not up. "
        "General Superintendent – Transportation."
    )
    assert lirr.step(ask(lirr, SLOW), "issue").ok()["number"] == "2"
    lirr.advance(11)
    assert lirr.step(ask(lirr, SLOW), "issue").ok()["number"] == "1"


def test_it_goes_through_a_block_operator_who_repeats_and_delivers(lirr):
    assert lirr.try_request("form_l", SLOW, to="lou", via="max").fields == {"via"}
    form, taken = ask(lirr, SLOW, to="lou max"), []
    while (turn := lirr.read(form)["next"][0])["owed"]:
        taken.append(f"{turn['step']} {turn['by']}")
        lirr.step(form, turn["step"]).ok()
    assert ", ".join(taken) == (
        "issue ada, repeat ned, deliver ned, repeat lou, repeat max, authorize ada, acknowledge lou, acknowledge max"
    )


def test_foul_time_is_relayed_and_the_block_operator_never_sees_the_code(lirr):
    foul = lirr.protected_foul_time(via="ned")
    assert lirr.read(foul, "ned")["release_code"] is None
    assert lirr.step(foul, "report-clear", "ned").codes == {"not_addressee"}
    lirr.close(foul)


def test_a_block_operators_relief_signs_for_what_is_still_to_deliver(lirr):
    form = lirr.run(ask(lirr, SLOW), until="repeat")
    stale = lirr.add("handovers", "ned", to="oli").ok()
    lirr.step(form, "repeat").ok()
    refused_by(desks.record_is_current, lirr.post(f"/handovers/{stale['id']}/accept", "oli", confirm=stale["confirm"]))
    record = lirr.add("handovers", "ned", to="oli").ok()
    lirr.post(f"/handovers/{record['id']}/accept", "oli", confirm=record["confirm"]).ok()
    assert lirr.step(form, "deliver", "ned").codes == {"not_addressee"}
    lirr.step(form, "deliver", "oli").ok()
    assert lirr.get("/desks/LIRR").ok()["dispatcher"]["id"] == "ada"


def test_against_the_current_takes_a_form_a_block_and_clear_track(lirr):
    opposing, form = lirr.train(), ask(lirr, item("against_current", "1", "Cove", "Bay", train="8705"))
    reply = lirr.try_issue(form)
    refused_by(clear_track.track_is_clear, reply)
    refused_by(blocking.limits_are_blocked, reply)
    lirr.post(f"/movements/{opposing}/clear").ok()
    lirr.block("1", "Bay", "Cove")
    lirr.grant(form)
    assert "between Ash and Bay" in refused_by(
        form_l.train_keeps_to_the_current, lirr.try_train("1", "Cove", "Ash", train="8705")
    )
    lirr.train("1", "Cove", "Bay", train="8705")


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        (item("right_over", train="1", over="2"), "Train 1 has right over train 2, in east direction"),
        (item("pass_stop_signal", train="1"), "Train 1, proceed past Stop Signal at Ash"),
        (item("operate", equipment="TC 4"), "Track car TC 4 operate in east direction"),
    ],
)
def test_each_movement_names_its_trains_and_limits_with_no_line_number(lirr, asked, words):
    lirr.block()
    text = lirr.read(lirr.grant(ask(lirr, asked)))["text"]
    assert words in text
    assert "Line" not in text


def test_only_assisting_has_a_known_line(lirr):
    lirr.post(f"/movements/{lirr.train('1', 'MP 1.8', 'Bay')}/hold", at="Bay").ok()
    assert (
        "Line 1B: Train 7, assist train 101"
        in lirr.read(lirr.grant(ask(lirr, item("assist", train="7", standing_train="101"))))["text"]
    )


def test_nothing_else_sends_a_train_against_the_current(lirr):
    wrong_way = ("1", "Cove", "Bay")
    lirr.block(*wrong_way)
    for asked in (
        ask(lirr, item("right_over", *wrong_way, train="1", over="2")),
        ask(lirr, item("operate", *wrong_way, train="1")),
        lirr.request("permission", item("reverse_move", *wrong_way, train="1"), to="lou"),
    ):
        refused_by(form_l.train_is_sent_with_the_current, lirr.try_issue(asked))


def test_assisting_against_the_current_takes_a_block(lirr):
    lirr.post(f"/movements/{lirr.train('1', 'MP 1.8', 'Bay')}/hold", at="Bay").ok()
    assist = ask(lirr, item("assist", "1", "Cove", "Bay", train="7", standing_train="101"))
    refused_by(blocking.limits_are_blocked, lirr.try_issue(assist))
    lirr.block("1", "Cove", "Bay")
    lirr.grant(assist)
    lirr.train("1", "Cove", "Bay", "7")


def test_an_addressee_is_qualified(lirr):
    assert refused_by(qualifications.addressees_are_qualified, lirr.try_issue(ask(lirr, SLOW, to="jon"))).startswith(
        "LIRR 75c"
    )


def test_the_block_operator_and_the_addressee_do_not_take_each_others_steps(lirr):
    form = lirr.run(lirr.request("form_l", {"kind": "instruction", "text": "Go slow"}, via="ned"), until="deliver")
    assert lirr.step(form, "deliver", "fay").codes == {"not_addressee"}
    assert lirr.step(lirr.run(form, until="acknowledge"), "acknowledge", "ned").codes == {"not_addressee"}


def test_a_form_for_both_directions_says_that_it_runs_against_the_current_and_does(lirr):
    lirr.block()
    form = lirr.grant(ask(lirr, item("operate", train="8705", both_directions=True)))
    assert "with and against the current of traffic" in lirr.read(form)["text"]
    lirr.train("1", "Bay", "Ash", "8705")
    refused_by(form_l.train_keeps_to_the_current, lirr.try_train("1", "Ash", "Arden", "8705"))
