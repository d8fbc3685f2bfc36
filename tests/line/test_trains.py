"""Each rule sees all that is on record of a train."""

import pytest

from authorities.rulebooks.cfrc import changes
from authorities.rulebooks.cfrc import report_by as reporting
from authorities.rules import conflicts, joint_occupancy
from tests.scene import between, item, refused_by
from tests.train_scenes import DARK, SIGNALED, dangers, line_one, permission, report_by, warrant


def occupy(cfrc, track, origin, target):
    return cfrc.request("ec1", item("occupy", track, origin, target, minutes=30, enter_at=origin))


class TestCancelling:
    def test_a_change_of_direction_does_not_make_it_unused(self, cfrc):
        train = report_by(cfrc, cfrc.grant(warrant(cfrc, *DARK)), "MP 14")
        cfrc.step(train, "change-direction", direction="east").ok()
        assert "reported by MP 14" in refused_by(changes.nobody_is_using_it, cfrc.step(cfrc.run(train), "cancel"))

    def test_nor_is_it_unused_while_its_train_has_a_permission_inside(self, cfrc):
        cfrc.block(*SIGNALED)
        train = cfrc.grant(warrant(cfrc, *SIGNALED))
        given = cfrc.grant(permission(cfrc, "pass_stop_signal", "1", "Dale", "Elm Station"))
        refused_by(changes.nobody_is_using_it, cfrc.step(train, "cancel"))
        cfrc.close(given)
        refused_by(changes.nobody_is_using_it, cfrc.step(train, "cancel"))

    def test_nor_is_one_that_took_over_from_another(self, cfrc):
        old = report_by(cfrc, cfrc.grant(warrant(cfrc, *DARK)), "MP 14")
        new = cfrc.grant(cfrc.request("ec1", line_one("2", "MP 14", "MP 11.5"), to="lou", replaces=old))
        cfrc.close(old)
        refused_by(changes.nobody_is_using_it, cfrc.step(new, "cancel"))

    @pytest.mark.parametrize(("until", "state"), [(None, "in_effect"), ("acknowledge", "authorized")])
    def test_it_is_called_off_when_the_crew_has_entered(self, cfrc, until, state):
        train = cfrc.run(warrant(cfrc, *DARK), until=until)
        cfrc.step(train, "cancel").ok()
        cfrc.step(train, "call-off", reason="The crew is by Isle").ok()
        assert cfrc.state(train) == state
        assert cfrc.verdict(cfrc.grant(train), "lou") == "proceed"
        cfrc.close(train)


class TestGivingUpALine:
    @pytest.fixture
    def train(self, cfrc):
        return cfrc.grant(
            cfrc.request("ec1", line_one("2", "Isle", "MP 14"), line_one("2", "MP 14", "Heath"), to="lou")
        )

    @pytest.mark.parametrize(("number", "at"), [(1, "MP 14"), (2, "MP 13.5")])
    def test_a_train_that_is_past_line_1a_gives_it_up(self, cfrc, train, number, at):
        report_by(cfrc, train, at, item=number)
        assert cfrc.verdict(cfrc.put_to_work(occupy(cfrc, "2", "MP 14", "Isle"))) == "protected"
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(occupy(cfrc, "2", "Heath", "MP 13")))
        refused_by(changes.nobody_is_using_it, cfrc.step(train, "cancel"))

    def test_the_last_line_is_given_up_by_a_report_of_clear(self, cfrc, train):
        assert "Report clear" in cfrc.step(train, "report-by", item=2, at="Heath").words

    def test_a_worker_is_off_a_line_from_the_report_and_leaves_nobody_on_it(self, cfrc):
        lines = [item("occupy", track, "Heath", "Isle", minutes=30, enter_at="Heath") for track in "12"]
        worker = cfrc.put_to_work(cfrc.request("ec1", *lines))
        cfrc.step(worker, "admit", employee="gus", **between("1", "Heath", "Isle")).ok()
        refused_by(reporting.nobody_is_left_behind, cfrc.step(worker, "report-by", item=1, at="Isle"))
        cfrc.step(worker, "clear-occupant", occupant=1).ok()
        cfrc.step(worker, "report-by", item=1, at="Isle").ok()
        assert [span["track"] for span in cfrc.read(worker, "fay")["protected_spans"]] == ["2"]


class TestOverruns:
    @pytest.mark.parametrize(
        ("seen", "rings"),
        [
            (("MP 15", "MP 14.9"), False),
            (("MP 14", "MP 14"), False),
            (("MP 14.9", "MP 15"), True),
            (("MP 11.6", "MP 11.5"), True),
        ],
    )
    def test_a_train_is_seen_within_its_warrant_or_it_rings(self, cfrc, seen, rings):
        train = cfrc.grant(warrant(cfrc, *DARK))
        cfrc.train("2", *seen, train="P310", observed=True)
        assert (dangers(cfrc), cfrc.verdict(train, "lou")) == (
            (["intrusion"], "not_protected") if rings else ([], "proceed")
        )

    def test_one_that_runs_up_to_its_limits_by_signal_does_not(self, cfrc):
        cfrc.block("1", "Cove", "Glen")
        cfrc.grant(warrant(cfrc, "1", "Cove", "Glen"))
        cfrc.train("1", "Ash", "Bay", train="P310", observed=True)
        assert dangers(cfrc) == []

    def test_nor_does_a_sighting_that_a_report_has_left_behind(self, cfrc):
        train = cfrc.grant(warrant(cfrc, *DARK))
        cfrc.train("2", "MP 15", "MP 14.9", train="P310", observed=True)
        report_by(cfrc, train, "MP 13")
        assert dangers(cfrc) == []

    def test_a_track_car_outside_its_limits_rings_on_any_track(self, septa):
        septa.block("1", "Ash", "Cove")
        septa.grant(septa.request("form_w", item("operate", "1", "Ash", "Cove", equipment="TC 1"), to="lou"))
        septa.train("1", "Glen", "Glen", train="TC 1", observed=True)
        assert dangers(septa) == ["intrusion"]


class TestTheTrainAhead:
    def behind(self, cfrc):
        named = {"train": "P310", "locomotive": "104"}
        return cfrc.put_to_work(
            cfrc.request("ec1", item("occupy", "1", "X3", "MP 18", minutes=30, enter_at="X3", behind=named))
        )

    def test_it_is_not_given_again_what_it_was_reported_past(self, cfrc):
        old = report_by(cfrc, cfrc.grant(warrant(cfrc, "1", "MP 10", "MP 18")), "Isle")
        self.behind(cfrc)
        again = cfrc.request("ec1", line_one("1", "Heath", "MP 20"), to="lou", replaces=old)
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(again))
        cfrc.grant(cfrc.request("ec1", line_one("1", "Isle", "MP 20"), to="lou", replaces=old))

    def test_if_it_is_seen_back_there_the_workers_are_told(self, cfrc):
        report_by(cfrc, cfrc.grant(warrant(cfrc, "1", "MP 10", "MP 18")), "Isle")
        workers = self.behind(cfrc)
        cfrc.train("1", "MP 13", "MP 13.1", train="P310", observed=True)
        assert cfrc.verdict(workers) == "not_protected"

    def test_it_is_in_its_next_warrant_once_it_has_run_one_out(self, cfrc):
        first = report_by(cfrc, cfrc.grant(warrant(cfrc, "1", "MP 10", "MP 14")), "X4")
        cfrc.grant(warrant(cfrc, "1", "MP 14", "MP 18"))
        workers = self.behind(cfrc)
        cfrc.close(first)
        assert cfrc.read(workers, "fay")["protected_spans"] == [{"track": "1", "from_mp": 11.0, "to_mp": 14.0}]


class TestATrackCarUnderItsOwnAuthority:
    @pytest.fixture
    def gang(self, septa):
        septa.block("1", "Ash", "Glen")
        gang = septa.put_to_work(
            septa.request("form_w", item("out_of_service", "1", "Bay", "Cove"), with_adjacent=True)
        )
        septa.step(gang, "admit", equipment="TC 1", **between("1", "Bay", "Cove")).ok()
        septa.grant(septa.request("form_w", item("operate", "1", "Bay", "Glen", equipment="TC 1"), to="lou"))
        return gang

    def test_it_stays_on_the_track_when_that_is_given_back(self, septa, gang):
        assert "occupant:1" in septa.offered(gang, "report-clear")["confirm"]
        septa.close(gang)
        septa.train("1", "Bay", "Glen", train="TC 1")
        assert dangers(septa) == []

    def test_it_is_recorded_clear_once_it_has_reported_past(self, septa, gang):
        car = septa.train("1", "Bay", "Glen", train="TC 1")
        refused_by(joint_occupancy.occupant_holds_nothing_there, septa.step(gang, "clear-occupant", occupant=1))
        septa.post(f"/movements/{car}/report", at="Dale").ok()
        septa.step(gang, "clear-occupant", occupant=1).ok()
        assert septa.verdict(gang) == "protected"


def test_a_train_that_crosses_over_at_the_end_of_its_permission_leaves_nothing_behind(septa):
    septa.block("2", "X1", "X2")
    given = septa.grant(permission(septa, "enter_non_signaled", "2", "X1", "X2"))
    septa.train("1", "X2", "Elm Station", train="P310")
    septa.close(given)
    assert [movement["track"] for movement in septa.listed("movements")] == ["1"]
