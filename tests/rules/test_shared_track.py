"""Each rule that shares track lets in what it names, and nothing that merely resembles it."""

import pytest

from authorities.rules import clear_track, conflicts, movements
from tests.rulebooks.cfrc.test_ec1 import P310, occupy, train_holds, warrant
from tests.scene import between, item, refused_by
from tests.timers.test_alarms import after


def test_a_train_is_not_sent_into_foul_time_by_replacing_it(septa):
    foul = septa.protected_foul_time()
    sent = septa.request("permission", item("pass_stop_signal", train="101"), to="lou", replaces=foul)
    refused_by(conflicts.nobody_else_holds_it, septa.try_issue(sent))


def test_a_trains_authority_is_replaced_only_for_that_train(cfrc):
    held = train_holds(cfrc)
    for other in (warrant(train="Q5"), item("occupy", "1", "Heath", "Isle", minutes=5, enter_at="Heath")):
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(cfrc.request("ec1", other, replaces=held)))
    cfrc.grant(cfrc.request("ec1", warrant(target="MP 19"), to="max", replaces=held))


class TestTheTrainThatAWorkerIsBehind:
    @pytest.fixture
    def train(self, cfrc):
        held = train_holds(cfrc, origin="MP 13", target="MP 14")
        cfrc.grant(occupy(cfrc, behind=P310))
        return held

    @pytest.mark.parametrize("way", [("MP 16", "MP 14"), ("MP 11", "MP 13"), ("Heath", "MP 11.5")])
    def test_is_not_sent_back_or_round_again(self, cfrc, train, way):
        cfrc.close(train)
        again = cfrc.request("ec1", warrant(*way), warrant("MP 14", "MP 13.5"), to="lou")
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(again))

    def test_may_be_sent_further_on(self, cfrc, train):
        train_holds(cfrc, origin="MP 14", target="MP 18")


def test_what_a_track_car_follows_is_not_given_the_track_behind_it(septa):
    septa.block("1", "Ash", "Elm Station")
    ahead = septa.grant(septa.request("form_w", item("operate", "1", "Bay", "Cove", equipment="TC 1")))
    follower = item("operate", "1", "Bay", "Elm Station", equipment="TC 2", behind="TC 1")
    septa.grant(septa.request("form_w", follower, to="gus"))
    septa.close(ahead)
    from_behind = septa.request("form_w", item("operate", "1", "Ash", "Cove", equipment="TC 1"))
    refused_by(conflicts.nobody_else_holds_it, septa.try_issue(from_behind))
    septa.grant(septa.request("form_w", item("operate", "1", "Cove", "Elm Station", equipment="TC 1")))


def test_a_train_that_is_held_for_a_worker_gets_no_authority_to_move(cfrc):
    issued = cfrc.run(cfrc.request("ec1", warrant(), to="lou"), until="authorize")
    train = cfrc.train("1", "MP 13", "MP 14", "P310", observed=True)
    cfrc.post(f"/movements/{train}/hold", at="MP 14").ok()
    cfrc.grant(occupy(cfrc, stopped_train=P310, emergency="Washout"))
    refused_by(clear_track.standing_train_is_not_sent, cfrc.step(issued, "authorize"))
    cfrc.step(issued, "void", reason="It is held").ok()
    refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(cfrc.request("ec1", warrant(), to="lou")))


@pytest.mark.parametrize("other", [{"kind": "out_of_service"}, {"kind": "occupy", "minutes": 90, "enter_at": "Heath"}])
def test_only_the_limits_that_have_run_out_are_open_to_a_train(cfrc, other):
    short = item("occupy", "1", "Heath", "Isle", minutes=10, enter_at="Heath")
    held = cfrc.grant(cfrc.request("ec1", short, {**other, **between("2", "Heath", "Isle")}))
    after(cfrc, 11)
    through = cfrc.request("ec1", warrant(track="2", through_overdue=held), to="lou")
    refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(through))
    train_holds(cfrc, through_overdue=held)


def test_adjacent_protection_stays_until_its_replacement_is_in_effect(septa):
    septa.block("1"), septa.block("2")
    beside = item("out_of_service", "2", adjacent=True)
    old = septa.grant(septa.request("form_w", beside))
    septa.grant(septa.request("form_w", item("out_of_service")))
    new = septa.run(septa.request("form_w", beside, replaces=old), until="acknowledge")
    septa.step(old, "report-clear").ok()
    assert septa.step(old, "release").codes == {"adjacent_unprotected"}
    septa.grant(new)
    assert (septa.state(septa.run(old)), septa.alarms()) == ("closed", [])


def test_a_work_train_is_let_only_into_the_limits_that_may_take_one_over(cfrc):
    items = (
        item("out_of_service", "2", "Heath", "Isle"),
        item("occupy", "1", "Heath", "Isle", minutes=9, enter_at="Heath"),
    )
    cfrc.grant(cfrc.request("ec1", *items, takes_over={"trains": ["W1"]}))
    refused_by(movements.train_keeps_out_of_limits, cfrc.try_train("1", "Heath", "Isle", "W1"))
    cfrc.train("2", "Heath", "Isle", "W1")


def test_nobody_is_admitted_to_track_that_is_being_given_up(cfrc):
    held = cfrc.grant(occupy(cfrc))
    cfrc.step(held, "report-by", at="MP 14").ok()
    assert cfrc.step(held, "admit", "fay", employee="gus", **between("1", "Heath", "MP 13")).codes == {"step_not_open"}


def test_the_dispatcher_repeats_a_report_by(cfrc):
    held = cfrc.grant(occupy(cfrc))
    cfrc.step(held, "report-by", at="MP 14").ok()
    assert cfrc.offered(held, "accept")["say"] == {"1.track": "1", "1.from": "MP 14.0", "1.to": "Isle"}
    assert cfrc.step(held, "accept", say={}).codes == {"repeat_wrong"}


def test_a_train_is_not_turned_round_under_an_emergency_stop(cfrc):
    held = train_holds(cfrc)
    cfrc.add("emergency-stops", reason="Smoke").ok()
    refused_by(clear_track.line_is_not_stopped, cfrc.step(held, "change-direction", direction="west"))


def test_a_verbal_hold_lapses_when_its_train_is_reported_by_the_very_place(septa):
    train = septa.train("1", "MP 0.1", "Ash")
    septa.block(kind="verbal_hold", train="101", stopped_at="Arden")
    septa.block("1", "Arden", "Arden", kind="switch_block")
    septa.grant(septa.foul_time())
    septa.post(f"/movements/{train}/report", at="Arden").ok()
    assert septa.alarms() == ["unprotected"]


def test_a_verbal_hold_lapses_when_its_train_is_reported_past_where_it_stopped(septa):
    train = septa.train("1", "MP 0.1", "Ash")
    septa.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")
    septa.grant(septa.foul_time())
    septa.post(f"/movements/{train}/report", at="MP 0.6").ok()
    assert septa.alarms() == []
    septa.post(f"/movements/{train}/report", at="MP 0.9").ok()
    assert septa.alarms() == ["unprotected"]
