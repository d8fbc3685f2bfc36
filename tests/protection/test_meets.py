"""An authority to move is kept from trains that are past their last signal, though no limits overlap."""

import pytest

from authorities.protection import admission_rules, clearance_rules, guard_rules
from authorities.rulebooks.cfrc import changes, shared_limits
from authorities.rules import movements
from tests.scene import between, item, refused_by
from tests.train_scenes import DARK, dangers, permission, warrant, working_limits

AGAINST = ("1", "Glen", "Fen–Côte")


def against_the_current(lirr):
    lirr.block(*AGAINST)
    return lirr.request("form_l", item("against_current", *AGAINST, train="202"), to="lou", via="ned")


def test_no_train_runs_against_the_current_toward_one_in_the_same_block(lirr):
    coming = lirr.train("1", "MP 6", "MP 6.5", observed=True)
    form = against_the_current(lirr)
    refused_by(guard_rules.nothing_opposes_it_in_the_block, lirr.try_issue(form))
    lirr.post(f"/movements/{coming}/hold", at="MP 6.5").ok()
    lirr.grant(form)
    refused_by(guard_rules.held_train_is_short_of_a_guard, lirr.post(f"/movements/{coming}/lift-hold"))


def test_afterwards_one_is_cleared_only_as_far_as_the_signal_and_rings_if_seen_beyond(lirr):
    form = lirr.grant(against_the_current(lirr))
    refused_by(guard_rules.train_stays_behind_the_guard, lirr.try_train("1", "Elm Station", "MP 6.9"))
    lirr.train("1", "Elm Station", "Elm Interlocking")
    lirr.train("1", "MP 6", "MP 6.5", observed=True)
    assert (lirr.verdict(form, "lou"), dangers(lirr)) == ("not_protected", ["unprotected"])


def test_two_trains_are_not_talked_into_one_block_from_its_ends(septa):
    septa.block("1", "MP 0.4", "MP 4.2")
    septa.grant(permission(septa, "pass_stop_signal", "1", "Arden", "Bay"))
    other = permission(septa, "pass_stop_signal", "1", "Dale", "Cove", train="202", to="max")
    refused_by(guard_rules.nothing_opposes_it_in_the_block, septa.try_issue(other))


@pytest.mark.parametrize(
    ("book", "east_to", "west_to", "is_given"),
    [("cfrc", "X4", "X4", True), ("gcrta", "MP 14", "MP 15", False), ("septa", "X4", "X4", False)],
)
def test_without_signals_trains_meet_only_at_a_switch_if_the_book_lets_them(request, book, east_to, west_to, is_given):
    scene = request.getfixturevalue(book)
    scene.block("1", "MP 10", "Isle", kind="plate" if book == "gcrta" else "blocking_device")
    scene.grant(permission(scene, "enter_non_signaled", "1", "MP 10", east_to))
    reply = scene.try_issue(permission(scene, "enter_non_signaled", "1", "Isle", west_to, train="202", to="max"))
    assert reply.ok() if is_given else refused_by(guard_rules.nothing_opposes_it_in_the_block, reply)


def test_the_train_behind_a_reverse_move_stays_held(septa):
    hold = septa.block("1", "Glen", "MP 8", kind="verbal_hold", train="103", stopped_at="MP 6.5")
    septa.block("1", "Glen", "MP 8")
    septa.grant(permission(septa, "reverse_move", "1", "Glen", "MP 8"))
    refused_by(guard_rules.block_holds_no_way_in, septa.unblock(hold))


def test_a_hold_stays_while_the_trains_authority_on_another_track_would_reach_workers(lirr):
    train = lirr.train("2", "Glen", "Elm Interlocking")
    lirr.grant(lirr.request("form_l", item("operate", "1", "MP 6", "MP 6.5", train="101"), to="lou", via="ned"))
    lirr.post(f"/movements/{train}/hold", at="MP 6").ok()
    lirr.protected_foul_time("1", "Fen–Côte", "Glen", via="ned")
    refused_by(guard_rules.held_train_is_short_of_a_guard, lirr.post(f"/movements/{train}/lift-hold"))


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
    assert "H1" in refused_by(guard_rules.held_train_is_short_of_a_guard, cfrc.post(f"/movements/{standing}/lift-hold"))
    for record in cfrc.listed("movements")[1:]:
        cfrc.post(f"/movements/{record['id']}/clear").ok()
    cfrc.post(f"/movements/{standing}/lift-hold").ok()


class TestATrainThatIsOnlyAdmitted:
    @pytest.fixture
    def zone(self, septa):
        area = item("work_zone", "2", "MP 2.2", "MP 3.2", work_from="MP 2.6", work_to="MP 2.8")
        zone = septa.put_to_work(septa.request("form_w", area, with_adjacent=True))
        septa.grant(septa.request("form_w", item("non_signaled", "2", "X1", "X2", single_track=True), to="lou"))
        septa.step(zone, "admit", train="106", mph=30, **between("2", "MP 3.2", "MP 2.2")).ok()
        return zone

    def test_none_is_cleared_sent_or_admitted_against_it(self, septa, zone):
        east = ("2", "X1", "X2")
        refused_by(clearance_rules.no_train_is_cleared_against_another, septa.try_train(*east))
        septa.block(*east)
        refused_by(
            guard_rules.nothing_opposes_it_in_the_block, septa.try_issue(permission(septa, "enter_non_signaled", *east))
        )
        reply = septa.step(zone, "admit", train="107", **between("2", "MP 2.2", "MP 3.2"))
        refused_by(admission_rules.no_train_is_admitted_against_another, reply)

    def test_it_is_itself_cleared(self, septa, zone):
        septa.train("2", "X2", "X1", train="106")


def test_on_septa_a_train_against_the_current_has_no_signals(septa):
    septa.train("1", "Cove", "Ash", train="102")
    refused_by(movements.one_train_where_there_are_no_signals, septa.try_train("1", "Cove", "Ash", train="104"))


def test_without_train_control_it_needs_a_clear_block(septa):
    septa.grant(septa.request("form_w", item("train_control_out", "1", "Ash", "Cove"), to="lou"))
    septa.train("1", "Bay", "Bay", observed=True)
    refused_by(movements.one_train_where_there_are_no_signals, septa.try_train("1", "Ash", "Cove", train="103"))


def test_a_portable_stop_signal_holds_nothing_ahead_of_a_track_car(septa):
    septa.block(kind="portable_stop_signal")
    septa.grant(septa.request("form_w", item("operate", equipment="TC 1"), to="lou"))
    refused_by(guard_rules.train_stays_behind_the_guard, septa.try_train("1", "Dale", "Cove", train="102"))


def test_a_train_that_assists_meets_one_that_is_ahead_of_the_stricken(lirr):
    lirr.train("1", "MP 6.5", "MP 6.9", train="99")
    lirr.post(f"/movements/{lirr.train('1', 'MP 5.8', 'MP 5.9', observed=True)}/hold", at="MP 5.9").ok()
    lirr.block(*AGAINST)
    assist = lirr.request("form_l", item("assist", *AGAINST, train="7", standing_train="101"), to="lou", via="ned")
    assert "Train 99" in refused_by(guard_rules.nothing_opposes_it_in_the_block, lirr.try_issue(assist))


def test_a_reverse_move_with_no_guard_of_its_own_has_its_block(gcrta):
    gcrta.grant(permission(gcrta, "reverse_move", "1", "Glen", "Fen–Côte"))
    refused_by(guard_rules.train_stays_behind_the_guard, gcrta.try_train("1", "Elm Station", "MP 6.9", train="103"))


def test_a_warrant_is_not_turned_toward_the_train_behind(cfrc):
    cfrc.train("1", "Arden", "MP 1.8", train="P312")
    cfrc.block("1", "Bay", "Cove")
    train = cfrc.grant(warrant(cfrc, "1", "Bay", "Cove"))
    refused_by(changes.change_endangers_nobody, cfrc.step(train, "change-direction", direction="west"))


def test_a_crew_is_stopped_when_an_opposing_train_overruns_toward_it(cfrc):
    west = cfrc.grant(warrant(cfrc, "2", "Isle", "MP 14"))
    cfrc.grant(warrant(cfrc, "2", "Heath", "MP 13.3", train="P312", to="max"))
    cfrc.train("2", "MP 13.1", "MP 13.2", train="P312", observed=True)
    assert cfrc.verdict(west, "lou") == "proceed"
    cfrc.train("2", "MP 13.4", "MP 13.8", train="P312", observed=True)
    assert cfrc.verdict(west, "lou") == "not_protected"


def test_a_hold_is_not_lifted_toward_a_train_that_was_sent_because_of_it(gcrta):
    gcrta.block("1", "X1", "X2", kind="plate")
    gcrta.put_to_work(gcrta.request("work_zone", item("single_track", "1", "X1", "X2")))
    waiting = gcrta.train("2", "X1", "Pole 26", train="303")
    gcrta.post(f"/movements/{waiting}/hold", at="Pole 22").ok()
    gcrta.train("2", "X2", "Pole 28", train="304")
    refused_by(clearance_rules.train_is_not_let_go_against_another, gcrta.post(f"/movements/{waiting}/lift-hold"))


def test_paper_that_the_book_forbids_excuses_no_second_train(cfrc):
    cfrc.train("2", "MP 14", "Heath", train="P308")
    cfrc.enter_paper(permission(cfrc, "enter_non_signaled", "2", "Isle", "MP 13", behind="P308"))
    refused_by(movements.one_train_where_there_are_no_signals, cfrc.try_train("2", "Isle", "MP 13", train="P310"))


def test_no_train_goes_through_overdue_limits_that_have_a_work_train_in_them(cfrc):
    limits = cfrc.put_to_work(working_limits(cfrc, "1", "MP 13", "MP 15"))
    cfrc.step(limits, "admit", train="W1", working=True, **between("1", "MP 13", "MP 15")).ok()
    cfrc.advance(61)
    asked = warrant(cfrc, "1", "MP 10", "MP 18", through_overdue=limits)
    assert "W1 is admitted" in refused_by(shared_limits.worker_is_really_overdue, cfrc.try_issue(asked))
