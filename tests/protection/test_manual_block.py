"""Without signals, a block runs from one block station to the next, and holds one train."""

import pytest

from authorities.protection import clear_blocks, guard_rules, manual_block
from tests.scene import between, item, refused_by
from tests.train_scenes import permission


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


def test_a_form_for_other_track_is_no_leave_to_enter(line):
    line.train("1", "X4", "IL", train="101")
    line.grant(line.request("form_l", item("operate", "1", "Glen", "HT", train="102"), to="lou", via="ned"))
    refused_by(manual_block.manual_block_is_clear, line.try_train("1", "Glen", "Heath", train="102"))


def test_nor_is_an_admission_miles_back(line):
    line.train("1", "X4", "IL", train="101")
    line.block()
    gang = line.put_to_work(line.request("form_l", item("out_of_service"), via="ned"))
    line.step(gang, "admit", train="102", **between("1", "Ash", "Bay")).ok()
    refused_by(manual_block.manual_block_is_clear, line.try_train("1", "Glen", "Heath", train="102"))


def test_a_train_that_is_known_only_by_its_form_has_the_block(line):
    line.grant(line.request("form_l", item("operate", "1", "X4", "IL", train="101"), to="max", via="ned"))
    refused_by(manual_block.manual_block_is_clear, line.try_train("1", "HT", "Heath", train="102"))


def test_none_comes_in_ahead_of_one_that_has_it_until_that_is_held(line):
    behind = line.train("1", "HT", "Heath", train="102")
    refused_by(manual_block.manual_block_is_clear, line.try_train("1", "X4", "IL", train="101"))
    line.post(f"/movements/{behind}/hold", at="Heath").ok()
    line.train("1", "X4", "IL", train="101")


def test_opposing_trains_share_it_only_to_meet_at_a_switch(relaid):
    tracks = [("1", 0, 20, 55, "no", "", "", "yes"), ("2", 4, 8.2, 30, "no", "", "", "yes")]
    line = relaid("lirr", tracks=tracks, more_places=[("Spur", "switch", 17, "", "1")])
    line.train("1", "MP 14", "Isle", train="1")
    refused_by(manual_block.manual_block_is_clear, line.try_train("1", "MP 19", "MP 18", train="2"))


def test_on_septa_it_runs_from_interlocking_to_interlocking(septa):
    """RDR-402 and 404"""
    septa.grant(septa.request("form_w", item("non_signaled", "1", "Arden", "Dale"), to="lou"))
    septa.post(f"/movements/{septa.train('1', 'Arden', 'Dale')}/report", at="Bay").ok()
    refused_by(manual_block.manual_block_is_clear, septa.try_train("1", "Arden", "Bay", train="103"))
    septa.block("1", "Arden", "Bay")
    follower = permission(septa, "enter_non_signaled", "1", "Arden", "Bay", train="103", to="max")
    refused_by(manual_block.train_is_sent_into_a_clear_manual_block, septa.try_issue(follower))


def test_no_work_extra_is_sent_in_behind_another(line):
    line.train("1", "X4", "IL", train="101")
    line.block("1", "HT", "Heath")
    refused_by(manual_block.train_is_sent_into_a_clear_manual_block, operate(line, "HT", "Heath", both_directions=True))


def test_no_holder_lets_a_train_through_toward_another(line):
    ahead = line.train("1", "MP 14", "IL", train="101")
    line.block(*(limits := ("1", "Heath", "X4")))
    gang = line.put_to_work(line.request("form_l", item("out_of_service", *limits), via="ned"))
    early = line.step(gang, "admit", train="102", **between(*limits))
    refused_by(manual_block.admitted_train_comes_out_into_a_clear_block, early)
    line.post(f"/movements/{ahead}/clear").ok()
    line.step(gang, "admit", train="102", **between(*limits)).ok()


def test_signals_are_not_suspended_over_two_trains_in_one_block(septa):
    septa.train("1", "Cove", "Dale")
    behind = septa.train("1", "Arden", "Bay", train="103")
    form = septa.request("form_w", item("non_signaled", "1", "Arden", "Dale"), to="lou")
    refused_by(clear_blocks.signals_are_not_suspended_between_two_trains, septa.try_issue(form))
    septa.post(f"/movements/{behind}/hold", at="Ash").ok()
    septa.try_issue(form).ok()


def test_a_train_that_is_known_only_by_its_admission_has_the_block(septa):
    septa.grant(septa.request("form_w", item("non_signaled", "2", "Arden", "Dale", single_track=True), to="lou"))
    zone = item("work_zone", "2", "MP 2.5", "MP 3.7", work_from="MP 3.0", work_to="MP 3.2")
    crew = septa.put_to_work(septa.request("form_w", zone, with_adjacent=True))
    septa.step(crew, "admit", train="102", **between("2", "MP 3.7", "MP 2.5")).ok()
    refused_by(manual_block.manual_block_is_clear, septa.try_train("2", "Arden", "Bay", train="103"))


def test_none_is_sent_up_to_one_that_is_held_facing_it(relaid):
    line = relaid("lirr", tracks=[("1", 0, 20, 55, "no", "", "", "yes"), ("2", 4, 8.2, 30, "no", "", "", "yes")])
    line.post(f"/movements/{line.train('1', 'MP 18', 'Isle', train='2')}/hold", at="Isle").ok()
    refused_by(manual_block.manual_block_is_clear, line.try_train("1", "MP 14", "MP 15", train="1"))


def test_a_work_train_that_has_run_out_of_its_limits_has_the_block(line):
    line.block(*(limits := ("1", "Heath", "X4")))
    gang = line.put_to_work(line.request("form_l", item("out_of_service", *limits), via="ned"))
    line.step(gang, "admit", train="W", working=True, **between(*limits)).ok()
    line.train("1", "X4", "IL", train="W")
    following = line.step(gang, "admit", train="102", **between(*limits))
    refused_by(manual_block.admitted_train_comes_out_into_a_clear_block, following)


def test_so_does_a_work_extra_that_is_known_only_by_its_form(line):
    line.block(*(at_work := ("1", "MP 13.5", "MP 14.5")))
    extra = item("operate", *at_work, train="W", both_directions=True)
    line.grant(line.request("form_l", extra, to="max", via="ned"))
    refused_by(manual_block.manual_block_is_clear, line.try_train("1", "HT", "Heath", train="102"))


def test_so_does_one_that_stands_at_the_stop_signal_which_ends_it(line):
    passing = item("pass_stop_signal", "1", "IL", "Isle", train="101")
    line.grant(line.request("form_l", passing, to="max", via="ned"))
    refused_by(manual_block.manual_block_is_clear, line.try_train("1", "HT", "IL", train="102"))


class TestATrainThatIsLetIntoAnInterlocking:
    DALE = ("1", "Dale", "Dale")

    @pytest.fixture
    def single(self, relaid):
        line = relaid("septa", tracks=[("1", 0, 20, 40, "no", "", "", "yes"), ("2", 7.9, 8.1, 10, "no", "", "", "no")])
        line.train("1", "Arden", "Dale", train="107")
        return line

    def admit(self, line):
        control = line.put_to_work(line.request("location_control", item("location_control", *self.DALE)))
        return line.step(control, "admit", train="107", **between(*self.DALE))

    @pytest.mark.parametrize("other", [("Elm Interlocking", "Dale"), ("Elm Station", "Elm Interlocking")])
    def test_it_comes_out_into_the_next_block(self, single, other):
        single.train("1", *other, train="108")
        refused_by(manual_block.admitted_train_comes_out_into_a_clear_block, self.admit(single))

    def test_so_it_does_if_the_desk_clears_it_in(self, single):
        single.train("1", "Elm Interlocking", "Elm Station", train="108")
        refused_by(manual_block.manual_block_is_clear, single.try_train("1", "Cove", "MP 4.2", train="107"))

    def test_no_train_is_then_cleared_against_it(self, single):
        self.admit(single).ok()
        refused_by(manual_block.manual_block_is_clear, single.try_train("1", "Elm Interlocking", "Dale", train="108"))
