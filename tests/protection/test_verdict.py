"""The verdict is for one person and one span, and what was needed at issue is needed to the end."""

from datetime import date, timedelta

import pytest

from authorities.actions.railroad import import_railroad
from authorities.actions.sweep import sweep
from authorities.protection import admission_rules
from authorities.rules import clear_track, desks, movements, presences, qualifications
from roadway.files.reading import read_railroad
from roadway.models import Employee
from tests.conftest import ADMIN
from tests.railroad import write_table
from tests.scene import between, endangered_by, item, refused_by

WHOLE, WEST, EAST = between("1", "Ash", "Bay"), between("1", "Ash", "MP 1.4"), between("1", "MP 1.6", "Bay")


def out_of_service(lirr, *where, **more):
    lirr.block(*where)
    return lirr.put_to_work(lirr.request("form_l", item("out_of_service", *where), via="ned", **more))


def test_to_be_copied_on_a_form_gives_no_track(lirr):
    form = out_of_service(lirr, to="fay gus")
    assert (lirr.verdict(form), lirr.read(form, "gus")["why"]) == ("protected", "This form gives you no track.")


class TestLettingATrainThrough:
    @pytest.mark.parametrize("what", ["train", "equipment"])
    def test_everybody_on_that_track_stays_clear_since_it_has_to_get_in_and_out(self, lirr, what):
        form = out_of_service(lirr)
        lirr.step(form, "admit", employee="gus", **WEST).ok()
        lirr.step(form, "admit", **{what: "7"}, **EAST).ok()
        assert (lirr.verdict(form), lirr.verdict(form, "gus")) == ("stay_clear", "stay_clear")
        assert lirr.offered(form, "clear-occupant")["confirm"] == ["guards_restored"]

    def test_it_is_in_the_path_of_a_replacement_that_lies_beyond(self, lirr):
        old = out_of_service(lirr)
        lirr.block("1", "Bay", "Cove")
        beyond = lirr.request("form_l", item("out_of_service", "1", "Bay", "Cove"), via="ned", replaces=old)
        lirr.step(old, "admit", train="7", **WHOLE).ok()
        then = lirr.advance(0)
        lirr.step(beyond, "enter-from-paper", reason="Outage", number="9", issued_at=then, effective_at=then).ok()
        assert lirr.verdict(lirr.brief(beyond)) == "not_protected"

    def test_none_is_admitted_that_a_replacement_on_its_way_could_not_have(self, lirr):
        old = out_of_service(lirr)
        lirr.run(lirr.foul_time(to="gus", via="ned", replaces=old), until="acknowledge")
        reply = lirr.step(old, "admit", train="W1", working=True, **WHOLE)
        refused_by(admission_rules.occupant_could_pass_to_the_replacement, reply)

    def test_two_gangs_let_one_through_the_further_first(self, lirr):
        near, far = out_of_service(lirr), out_of_service(lirr, "1", "MP 2.5", "Cove", to="gus")
        lirr.step(far, "admit", train="7", **between("1", "MP 2.5", "Cove")).ok()
        lirr.step(near, "admit", train="7", **WHOLE).ok()
        lirr.post(f"/movements/{lirr.train('1', 'Arden', 'Dale', train='7')}/clear").ok()
        for form in (near, far):
            lirr.step(form, "clear-occupant", occupant=1).ok()
        assert (lirr.verdict(near), lirr.verdict(far, "gus"), lirr.alarms()) == ("protected", "protected", [])

    @pytest.mark.parametrize("order", [1, -1])
    def test_it_comes_out_beyond_the_last_gang_whichever_records_it_clear_first(self, lirr, order):
        near, far = out_of_service(lirr), out_of_service(lirr, "1", "Bay", "Cove", to="gus")
        lirr.step(far, "admit", train="7", **between("1", "Bay", "Cove")).ok()
        lirr.step(near, "admit", train="7", **WHOLE).ok()
        for form in (near, far)[::order]:
            lirr.step(form, "clear-occupant", occupant=1).ok()
            assert lirr.alarms() == []
        assert [train["from"] for train in lirr.listed("movements")] == ["a point just east of Cove"]

    def test_an_admission_is_not_withdrawn_from_a_train_on_its_way(self, lirr):
        near, far = out_of_service(lirr), out_of_service(lirr, "1", "MP 2.5", "Cove", to="gus")
        lirr.step(far, "admit", train="7", **between("1", "MP 2.5", "Cove")).ok()
        lirr.step(near, "admit", train="7", **WHOLE).ok()
        withdrawing = {"occupant": 1, "never_came": True}
        refused_by(admission_rules.train_that_never_came_is_kept_out, lirr.step(far, "clear-occupant", **withdrawing))
        for form in (near, far):
            lirr.step(form, "clear-occupant", **withdrawing).ok()
        assert (lirr.verdict(far, "gus"), lirr.listed("movements")) == ("protected", [])

    def test_the_holder_may_see_it_leave_before_the_desk_does(self, lirr):
        form = out_of_service(lirr)
        lirr.step(form, "admit", train="7", **WHOLE).ok()
        train = lirr.train("1", "Arden", "Cove", train="7")
        assert (lirr.step(form, "clear-occupant", occupant=1).ok()["verdict"], lirr.alarms()) == ("stay_clear", [])
        lirr.post(f"/movements/{train}/report", at="Bay").ok()
        assert lirr.verdict(form) == "protected"

    def test_the_gangs_own_machine_stops_no_work(self, lirr):
        form = out_of_service(lirr)
        assert lirr.step(form, "admit", equipment="Tamper", working=True, mph=30, **WHOLE).status == 400
        assert lirr.step(form, "admit", equipment="Tamper", working=True, **WHOLE).ok()["verdict"] == "protected"

    def test_unless_it_has_to_cross_the_gang_to_get_to_its_part(self, lirr):
        form, train = out_of_service(lirr), lirr.train("1", "MP 0.1", "Arden", train="W1")
        assert lirr.step(form, "admit", train="W1", working=True, **EAST).ok()["verdict"] == "stay_clear"
        lirr.post(f"/movements/{train}/clear").ok()
        assert lirr.verdict(form) == "protected"

    def test_it_is_not_let_on_toward_another_crew(self, lirr):
        form, _ = out_of_service(lirr), out_of_service(lirr, "1", "Bay", "Cove", to="gus")
        refused_by(admission_rules.admitted_train_reaches_no_other_crew, lirr.step(form, "admit", train="7", **WHOLE))
        lirr.step(form, "admit", train="W1", working=True, **WHOLE).ok()
        lirr.train("1", "MP 0.1", "MP 1.5", train="W1")


def test_a_train_that_was_taken_over_and_has_left_comes_back_like_any_other(lirr):
    stricken = lirr.train("1", "MP 1.2", "MP 1.4")
    form = out_of_service(lirr, takes_over={"trains": ["101"]})
    assert lirr.verdict(form) == "protected"
    lirr.post(f"/movements/{stricken}/clear").ok()
    refused_by(movements.train_keeps_out_of_limits, lirr.try_train("1", "Arden", "Cove"))


def test_nobody_is_admitted_to_time_that_has_run_out(septa):
    foul = septa.protected_foul_time()
    septa.advance(21)
    assert septa.offered(foul, "admit")["unmet"]
    refused_by(admission_rules.holder_has_protection_to_give, septa.step(foul, "admit", employee="gus", **WHOLE))


class TestAuthorityToMove:
    WARRANT = item("operate", "1", "Heath", "Isle", train="101", locomotive="9")

    def test_it_says_proceed_to_its_holder_alone_and_protects_nobody(self, cfrc):
        form = cfrc.grant(cfrc.request("ec1", self.WARRANT, to="lou max"))
        assert [cfrc.verdict(form, by) for by in ("lou", "max")] == ["proceed", "not_protected"]
        assert not cfrc.read(form, "lou")["protected"]

    def test_not_while_the_train_is_held_or_the_line_is_stopped(self, cfrc):
        form, train = cfrc.grant(cfrc.request("ec1", self.WARRANT, to="lou")), cfrc.train("1", "Heath", "Isle")
        cfrc.post(f"/movements/{train}/hold", at="MP 14").ok()
        assert cfrc.verdict(form, "lou") == "stay_clear"
        cfrc.post(f"/movements/{train}/lift-hold").ok()
        assert cfrc.verdict(form, "lou") == "proceed"
        cfrc.add("emergency-stops", reason="Earthquake").ok()
        assert cfrc.verdict(form, "lou") == "stay_clear"

    def test_an_obstruction_ahead_of_it_rings(self, cfrc):
        form = cfrc.grant(cfrc.request("ec1", self.WARRANT, to="lou"))
        cfrc.add("conditions", kind="obstruction", **between("1", "MP 14", "MP 14.1")).ok()
        assert (cfrc.verdict(form, "lou"), cfrc.alarms()) == ("not_protected", ["unprotected", "untold"])


def test_an_obstruction_among_workers_rings_until_they_are_briefed_on_it(septa):
    foul = septa.brief(septa.protected_foul_time())
    septa.add("conditions", kind="obstruction", **WEST).ok()
    assert (septa.verdict(foul), septa.alarms()) == ("stay_clear", ["reminder"])
    assert (septa.verdict(septa.brief(foul)), septa.alarms()) == ("protected", [])


class TestQualifications:
    def test_a_worker_whose_rules_have_lapsed_is_not_briefed_onto_the_track(self, septa):
        foul = septa.protected_foul_time()
        refused_by(qualifications.worker_is_current_on_the_rules, septa.step(foul, "brief", workers=["ivy"]))

    def test_a_holders_lapse_rings_at_midnight_and_the_track_can_still_be_given_back(self, lirr):
        form = out_of_service(lirr)
        Employee.objects.filter(id="fay").update(rules_expire=date.fromisoformat(lirr.advance(0)[:10]) + timedelta(1))
        lirr.advance(3 * 24 * 60)
        sweep("test")
        assert "unprotected" in lirr.alarms()
        endangered_by(qualifications.holder_is_still_qualified, lirr, form)
        refused_by(admission_rules.holder_has_protection_to_give, lirr.step(form, "admit", employee="gus", **WHOLE))
        lirr.close(form)

    def test_a_lapse_that_is_imported_rings_at_the_next_sweep(
        self, septa, tmp_path, django_capture_on_commit_callbacks
    ):
        septa.protected_foul_time()
        lapsed = ("fay", "Fay", "Moss", "Track Foreman", "qpe", "2021-06-30")
        write_table(tmp_path / "employees.csv", "id first_name last_name title roles rules_expire", [lapsed])
        with django_capture_on_commit_callbacks(execute=True):
            import_railroad(actor=ADMIN, railroad=read_railroad(tmp_path))
        sweep("test")
        assert septa.alarms() == ["unprotected"]


def lone_worker(scene, where=WHOLE):
    return scene.add("presences", employee="gus", method="lone_worker", work="inspection", minutes=30, **where)


class TestPeopleWithNoAuthority:
    def test_they_enter_limits_through_the_holder(self, septa):
        foul = septa.protected_foul_time()
        refused_by(presences.limits_are_entered_through_their_holder, lone_worker(septa))
        septa.step(foul, "admit", employee="gus", **WHOLE).ok()
        lone_worker(septa).ok()

    def test_the_desk_is_not_left_while_they_are_out(self, septa):
        lone_worker(septa).ok()
        refused_by(desks.nothing_is_left_unattended, septa.post("/desks/SEPTA/sign-off"))

    @pytest.mark.parametrize("book", ["cfrc", "lirr"])
    def test_queens_village_none_is_alone_in_an_interlocking(self, book, request):
        scene = request.getfixturevalue(book)
        refused_by(presences.no_lone_worker_in_an_interlocking, lone_worker(scene, between("1", "Cove", "MP 4.1")))
        lone_worker(scene, between("1", "Cove", "Dale")).ok()


class TestSuspendedTrack:
    @pytest.fixture
    def taking_over(self, septa):
        self.block = septa.block()
        form = septa.grant(septa.request("form_w", item("out_of_service"), with_adjacent=True))
        septa.step(form, "suspend", conditions="Rail out", speed="normal", left_occupied=False).ok()
        septa.run(form)
        return {"conditions": [septa.listed("conditions")[0]["id"]]}

    def test_a_crew_that_only_flanks_it_neither_returns_it_nor_lets_trains_over_it(self, septa, taking_over):
        beside = septa.grant(septa.request("form_w", item("out_of_service", adjacent=True), takes_over=taking_over))
        septa.step(beside, "admit", train="101", **WHOLE).ok()
        refused_by(movements.way_is_unobstructed, septa.try_train("1", "Ash", "Bay"))
        septa.step(beside, "clear-occupant", occupant=1).ok()
        septa.close(beside)
        assert len(septa.listed("conditions")) == 1

    def test_no_work_zone_is_worked_on_it(self, septa, taking_over):
        zone = item("work_zone", work_from="MP 1.4", work_to="MP 1.6")
        asked = septa.request("form_w", zone, with_adjacent=True, takes_over=taking_over)
        refused_by(clear_track.suspended_track_is_not_worked, septa.try_issue(asked))

    def test_to_suspend_it_again_leaves_one_condition_with_the_new_words(self, septa, taking_over):
        again = septa.grant(septa.request("form_w", item("out_of_service"), with_adjacent=True, takes_over=taking_over))
        septa.step(again, "suspend", conditions="Rail in, not spiked", speed="normal", left_occupied=False).ok()
        septa.run(again)
        assert [left["description"] for left in septa.listed("conditions")] == ["Rail in, not spiked"]

    def test_a_train_seen_on_it_is_an_intrusion(self, septa, taking_over):
        septa.train("1", "MP 1.2", "MP 1.3", observed=True)
        assert septa.alarms() == ["intrusion"]

    def test_a_barricade_does_not_stand_in_for_its_blocking_device(self, septa, taking_over):
        septa.block(kind="barricade")
        assert septa.unblock(self.block).codes == {"block_in_use"}
