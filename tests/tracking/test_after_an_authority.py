"""Where a train is taken to be once it has given back its warrant or permission."""

import pytest

from authorities.protection import guard_rules
from tests.scene import ALL_CLEAR, between, item, refused_by
from tests.telling.radio import tell
from tests.train_scenes import dangers, line_one, permission, report_by, warrant, working_limits

FURTHER_ON = ("1", "Pole 22", "Pole 26")


def test_signals_may_take_it_on_from_the_end_of_its_warrant(cfrc):
    block = cfrc.block("1", "Arden", "Ash")
    cfrc.close(report_by(cfrc, cfrc.grant(warrant(cfrc, "1", "Arden", "Ash")), "MP 0.8"))
    cfrc.unblock(block).ok()
    cfrc.block(*FURTHER_ON)
    crew = cfrc.request("ec1", item("occupy", *FURTHER_ON, minutes=30, enter_at="Pole 22"))
    refused_by(guard_rules.ways_in_are_held, cfrc.try_issue(crew))


def test_old_paper_does_not_move_it_past_a_crew(lirr):
    def form_l(kind, target):
        return lirr.request("form_l", item(kind, "1", "Arden", target, train="8705"), to="lou", via="ned")

    lirr.close(lirr.grant(form_l("pass_stop_signal", "Ash")))
    lirr.enter_paper(form_l("operate", "Cove"), minutes_ago=40, released_ago=30)
    lirr.block(*FURTHER_ON)
    refused_by(guard_rules.ways_in_are_held, lirr.try_issue(lirr.foul_time(*FURTHER_ON, via="ned")))


def test_a_block_station_at_the_end_of_its_permission_holds_it(septa):
    septa.grant(septa.request("form_w", {"kind": "temporary_block_station", "at": "Ash"}, to="max"))
    septa.block("1", "MP 1.5", "Bay", kind="temporary_block_station"), septa.block("2", "MP 1.5", "Bay")
    both = (item("out_of_service", track, "MP 1.5", "Bay", adjacent=track == "2") for track in "12")
    gang = septa.put_to_work(septa.request("form_w", *both))
    tell(septa, "P310").ok()
    septa.close(septa.grant(permission(septa, "absolute_block", "1", "Arden", "Ash", cause="not_equipped")))
    assert (septa.verdict(gang), dangers(septa)) == ("protected", [])


def board(scene):
    return [(one["track"], one["from_mp"]) for one in scene.listed("movements")]


def form_l(lirr, kind, *where, **more):
    return lirr.grant(lirr.request("form_l", item(kind, *where, train="501"), to="lou", via="ned", **more))


class TestAWarrant:
    def occupy(self, cfrc, *where):
        cfrc.block(*where)
        return cfrc.request("ec1", item("occupy", *where, minutes=30, enter_at=where[1]))

    def test_one_that_ends_short_of_a_signal_will_take_its_train_on(self, cfrc):
        cfrc.block()
        cfrc.grant(warrant(cfrc, "1", "Ash", "Bay"))
        refused_by(guard_rules.ways_in_are_held, cfrc.try_issue(self.occupy(cfrc, *FURTHER_ON)))

    def test_a_train_that_may_leave_by_either_end_counts_from_its_report(self, cfrc):
        local = cfrc.grant(warrant(cfrc, "2", "Isle", "MP 10", both_directions=True))
        crew = cfrc.put_to_work(self.occupy(cfrc, "2", "MP 9.2", "MP 9.6"))
        assert cfrc.verdict(crew) == "protected"
        cfrc.step(local, "report-clear").ok()
        assert cfrc.verdict(crew) == "not_protected"
        cfrc.run(local)
        assert (cfrc.verdict(crew), board(cfrc)) == ("not_protected", [("2", 10.0)])

    def test_a_train_that_is_clear_of_one_to_a_control_point_is_past_its_signal(self, cfrc):
        block = cfrc.block("1", "Arden", "Dale")
        cfrc.close(cfrc.grant(warrant(cfrc, "1", "Arden", "Dale")))
        cfrc.unblock(block).ok()
        refused_by(guard_rules.ways_in_are_held, cfrc.try_issue(self.occupy(cfrc, "1", "Elm Station", "MP 5.3")))

    def test_its_second_line_may_take_the_train_round_a_gang(self, cfrc):
        cfrc.block("1", "Arden", "X1"), cfrc.block("2", "X1", "Dale")
        gang = cfrc.put_to_work(self.occupy(cfrc, *FURTHER_ON))
        form = cfrc.grant(cfrc.request("ec1", line_one("1", "Arden", "X1"), line_one("2", "X1", "Dale"), to="lou"))
        report_by(cfrc, form, "Cove", item=2)
        assert (cfrc.verdict(gang), dangers(cfrc)) == ("protected", [])

    def test_a_report_on_the_next_line_gives_up_the_first_across_a_control_point(self, cfrc):
        cfrc.block("1", "Arden", "Glen")
        form = cfrc.grant(cfrc.request("ec1", line_one("1", "Arden", "Dale"), line_one("1", "Dale", "Glen"), to="lou"))
        report_by(cfrc, form, "Elm Station", item=2)
        assert [one["cancelled"] for one in cfrc.read(form)["items"]] == [True, False]

    @pytest.mark.parametrize("is_given_back", [False, True])
    def test_a_gang_that_is_late_to_record_its_train_out_does_not_put_it_back(self, cfrc, is_given_back):
        gang = cfrc.put_to_work(working_limits(cfrc, "1", "Heath", "X4"))
        form = cfrc.grant(warrant(cfrc, "1", "MP 10", "MP 20"))
        cfrc.step(gang, "admit", train="P310", **between("1", "Heath", "X4")).ok()
        cfrc.close(form) if is_given_back else report_by(cfrc, form, "Isle")
        cfrc.step(gang, "clear-occupant", occupant=1).ok()
        assert board(cfrc) == []


class TestAFormL:
    def test_one_that_is_given_back_unused_leaves_the_train_where_it_was(self, lirr):
        onward = form_l(lirr, "operate", "1", "Ash", "Cove")
        lirr.close(form_l(lirr, "pass_stop_signal", "1", "Arden", "Ash"))
        assert "limits_run" in lirr.offered(onward, "report-clear")["confirm"]
        lirr.step(onward, "report-unused", **ALL_CLEAR).ok()
        assert (lirr.state(lirr.run(onward)), board(lirr)) == ("closed", [("1", 1.0)])

    def test_one_that_was_shortened_does_not_put_the_train_at_its_old_end(self, lirr):
        old = form_l(lirr, "operate", "1", "Ash", "Glen")
        form_l(lirr, "operate", "1", "Ash", "Dale", replaces=old)
        lirr.close(old)
        assert board(lirr) == []

    def test_a_train_that_goes_on_against_the_current_has_not_crossed_over(self, lirr):
        lirr.block("2", "Arden", "Elm Interlocking")
        first = form_l(lirr, "against_current", "2", "Arden", "Dale")
        form_l(lirr, "against_current", "2", "Dale", "Elm Interlocking")
        lirr.close(first)
        assert board(lirr) == [("2", 4.0)]

    def test_a_trip_on_from_the_interlocking_leaves_nothing_behind(self, lirr):
        lirr.block("2", "Arden", "Dale")
        lirr.close(form_l(lirr, "against_current", "2", "Arden", "Dale"))
        lirr.post(f"/movements/{lirr.train('1', 'Dale', 'Glen', train='501')}/clear").ok()
        assert board(lirr) == []

    def test_a_report_further_on_is_later_word(self, lirr):
        onward = lirr.train("1", "Cove", "Glen", train="501")
        lirr.close(form_l(lirr, "pass_stop_signal", "1", "Arden", "Ash"))
        lirr.post(f"/movements/{onward}/report", at="Elm Station").ok()
        assert board(lirr) == [("1", 5.0)]


def test_a_track_car_goes_no_further_than_the_authority_that_it_gave_back(septa):
    septa.block("1", "Arden", "Dale")
    car = septa.grant(septa.request("form_w", item("operate", "1", "Arden", "Ash", equipment="TC 1"), to="max"))
    septa.train("1", "Arden", "Ash", train="TC 1")
    crew = septa.put_to_work(septa.foul_time(*FURTHER_ON))
    septa.close(car)
    assert (septa.verdict(crew), dangers(septa)) == ("protected", [])


def test_one_that_never_used_its_permission_stands_where_that_began(septa):
    block = septa.block("1", "Ash", "Bay")
    unused = septa.grant(permission(septa, "absolute_block", "1", "Ash", "Bay", cause="not_equipped"))
    septa.step(unused, "report-unused", **ALL_CLEAR).ok()
    septa.run(unused)
    septa.unblock(block).ok()
    septa.block(*FURTHER_ON)
    refused_by(guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time(*FURTHER_ON)))
