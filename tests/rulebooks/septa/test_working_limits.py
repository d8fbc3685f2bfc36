"""SEPTA's lines 3 and 4."""

import pytest

from authorities.models import WorkZone
from authorities.rulebooks.septa import sign_plan, working_limits
from authorities.rules import blocking, clear_track, joint_occupancy, readback
from tests.scene import between, item, refused_by


def zone(track="1", **more):
    return item("work_zone", track, **{"work_from": "MP 1.4", "work_to": "MP 1.6", **more})


def plan(scene, origin, target, track="1"):
    return scene.get(f"/lines/{scene.code}/sign-plan?track={track}&from={origin}&to={target}", "fay")


def feet(reply, track="1", direction="east"):
    return {s["sign"]: s["feet"] for s in reply.ok()["signs"] if (s["track"], s["direction"]) == (track, direction)}


class TestSignPlan:
    def test_the_slower_track_takes_the_speed_of_the_faster_beside_it(self, septa):
        assert feet(plan(septa, 2.4, 2.6, "2"), "2", "west") == {"approach": 1800, "stop": 950, "resume": 400}

    def test_a_stop_sign_moves_outward_from_a_platform(self, septa):
        assert feet(plan(septa, 7.2, 7.3)) == {"approach": 1907, "stop": 1057, "resume": 400}
        assert feet(plan(septa, 6.8, 6.9), direction="west")["stop"] == 1057

    def test_a_sign_stands_no_further_than_the_end_of_the_track(self, septa):
        assert feet(plan(septa, 0.2, 0.3))["approach"] == 1056

    def test_a_line_sets_its_own_buffers(self, septa):
        septa.set_figures(exit_buffer_feet=600, entrance_margin_feet=150)
        assert feet(plan(septa, 2.4, 2.6)) == {"approach": 1850, "stop": 1000, "resume": 600}

    def test_a_speed_above_the_chart_is_refused(self, septa):
        assert plan(septa, 9.6, 9.7).codes == {sign_plan.speed_is_on_the_braking_chart.code}
        fast = septa.request("form_w", zone(origin="Heath", target="Isle", work_from="13", work_to="14", adjacent=True))
        refused_by(sign_plan.speed_is_on_the_braking_chart, septa.try_issue(fast))


def test_signs_go_up_and_come_down_in_the_books_order(septa):
    form = septa.request("form_w", zone(), with_adjacent=True)
    up = ["resume_signs", "approach_signs", "speed_signs"]
    assert septa.offered(form, "report-set-up")["confirm"] == up
    refused_by(readback.facts_come_in_order, septa.step(form, "report-set-up", confirm=up[::-1]))
    refused_by(readback.facts_come_in_order, septa.step(septa.grant(form), "report-clear", confirm=up))
    septa.close(form, confirm=up[::-1])
    zone_row = WorkZone.objects.get(authority=form)
    assert (len(zone_row.signs), zone_row.ended_at is not None) == (12, True)


def test_the_limits_hold_the_signs(septa):
    form = septa.request("form_w", zone(work_from="MP 1.1"), with_adjacent=True)
    assert "from MP 0.7 to MP 2.0" in refused_by(working_limits.limits_hold_the_signs, septa.try_issue(form))


def test_trains_pass_under_the_flag_but_other_workers_do_not_join(septa):
    septa.grant(septa.request("form_w", zone(), with_adjacent=True))
    septa.post(f"/movements/{septa.train()}/clear").ok()
    septa.block()
    assert septa.try_issue(septa.foul_time(to="gus")).codes == {"conflict"}


def test_switches_that_the_dispatcher_protects_stay_so_until_the_qpe_permits(septa):
    over_kiln = zone("2", origin="7.5", target="8.5", work_from="7.9", work_to="8.1", adjacent=True)
    assert "switch_signs:Kiln" in septa.offered(septa.request("form_w", over_kiln), "report-set-up")["confirm"]
    form = septa.request("form_w", {**over_kiln, "switches_by_dispatcher": True})
    assert refused_by(blocking.limits_are_blocked, septa.try_issue(form)).startswith("RDR-505 B")
    block = septa.block("2", "7.9", "8.1", kind="switch_block")
    septa.grant(form)
    septa.train("2", "Glen", "Cove")
    refused_by(blocking.block_is_not_needed, septa.unblock(block))
    septa.step(form, "permit-switches").ok()
    septa.unblock(block).ok()


class TestAdjacentTrack:
    def test_it_is_filled_in_from_the_layout(self, septa):
        septa.block()
        form = septa.grant(septa.request("form_w", item("out_of_service"), with_adjacent=True))
        added = septa.read(form)["items"][1]
        assert (added["kind"], added["track"], added["from_mp"], added["to_mp"]) == ("work_zone", "2", 0.6, 2.4)
        assert "no work on this track" in septa.read(form)["text"]

    def test_it_must_cover_the_same_limits(self, septa):
        short = zone("2", origin="MP 1.0", target="MP 1.9", work_to="1.5", adjacent=True)
        reply = septa.try_issue(septa.request("form_w", zone(), short))
        assert "between MP 1.9 and Bay" in refused_by(working_limits.adjacent_tracks_are_protected, reply)

    def test_another_holders_form_does_not_count(self, septa):
        septa.grant(septa.request("form_w", zone("2", adjacent=True), to="gus"))
        refused_by(working_limits.adjacent_tracks_are_protected, septa.try_issue(septa.request("form_w", zone())))

    def test_on_another_form_it_stays_until_the_work_is_reported_clear(self, septa):
        beside = septa.grant(septa.request("form_w", zone("2", adjacent=True)))
        work = septa.grant(septa.request("form_w", zone()))
        septa.step(beside, "report-clear").ok()
        refused_by(working_limits.no_work_still_needs_it, septa.step(beside, "release"))
        septa.step(work, "report-clear").ok()
        septa.run(beside)
        septa.step(work, "retract").ok()
        assert septa.alarms() == ["unprotected"]


class TestOutOfService:
    @pytest.fixture
    def form(self, septa):
        self.block = septa.block(kind="barricade")
        return septa.grant(
            septa.request("form_w", item("out_of_service", barricades="at Ash and Bay"), with_adjacent=True)
        )

    def admit(self, scene, form, where=("1", "Ash", "MP 1.5"), **who):
        return scene.step(form, "admit", **between(*where), **who)

    def test_a_train_enters_only_where_the_holder_admits_it(self, septa, form):
        self.admit(septa, form, train="101").ok()
        assert septa.try_train("1", "Arden", "MP 1.6").codes == {"conflict", "track_blocked"}
        assert septa.try_train("1", "Arden", "MP 1.5", train="102").codes == {"conflict", "track_blocked"}
        septa.train("1", "Arden", "MP 1.5")
        assert septa.alarms() == []
        septa.step(form, "clear-occupant", occupant=1).ok()
        assert septa.alarms() == ["intrusion"]

    def test_groups_are_briefed_qualified_inside_and_out_first(self, septa, form):
        refused_by(readback.every_fact_is_confirmed, self.admit(septa, form, employee="gus", confirm=[]))
        refused_by(joint_occupancy.occupant_is_qualified, self.admit(septa, form, employee="ivy"))
        refused_by(joint_occupancy.occupant_stays_inside, self.admit(septa, form, ("1", "Ash", "Cove"), employee="gus"))
        self.admit(septa, form, employee="gus").ok()
        assert refused_by(joint_occupancy.occupants_are_clear, septa.step(form, "report-clear")).startswith("RDR-509")
        assert septa.step(form, "clear-occupant", occupant=2).fields == {"occupant"}
        assert septa.step(form, "clear-occupant", occupant=1).ok()["occupants"][0]["cleared_at"]
        septa.close(form)

    def test_nobody_is_admitted_to_work_on_the_adjacent_track(self, septa, form):
        refused_by(
            joint_occupancy.limits_are_of_a_kind_that_admits_it,
            self.admit(septa, form, ("2", "Ash", "Bay"), employee="gus"),
        )

    def test_manildra_what_is_left_becomes_an_obstruction_on_that_track(self, septa, form):
        septa.close(form, speed=10, left_occupied="Tamper 4")
        assert {(left["kind"], left["track"]) for left in septa.listed("conditions")} == {
            ("speed", "1"),
            ("obstruction", "1"),
        }
        septa.unblock(self.block).ok()
        assert septa.try_train().codes == {"track_occupied"}

    def test_suspended_work_leaves_the_track_out_and_blocked_until_a_new_line_3(self, septa, form):
        septa.step(form, "suspend", conditions="Rail out at MP 1.5", speed="normal", left_occupied=False).ok()
        refused_by(readback.every_field_is_said_back, septa.step(form, "release", say={}))
        assert septa.state(septa.run(form)) == "closed"
        (out,) = septa.listed("conditions")
        septa.block(kind="verbal_hold", train="101")  # whose train has not stopped
        refused_by(blocking.block_is_not_needed, septa.unblock(self.block))
        refused_by(clear_track.stays_out_of_service, septa.post(f"/conditions/{out['id']}/end", reason="Looks fine"))
        line_3, taking_over = item("out_of_service", unattended=True), {"conditions": [out["id"]]}
        refused_by(clear_track.track_is_clear, septa.try_issue(septa.request("form_w", line_3, to="gus")))
        assert septa.try_request("foul_time", item("foul_time", minutes=5), takes_over=taking_over).status == 400
        septa.close(septa.grant(septa.request("form_w", line_3, to="gus", takes_over=taking_over)))
        assert septa.listed("conditions") == [out]  # nobody was in the track area, to mend it
        mending = septa.request("form_w", item("out_of_service"), takes_over=taking_over, with_adjacent=True)
        assert f"returned_to_service:{out['id']}" in septa.offered(septa.grant(mending), "report-clear")["confirm"]
        assert septa.listed("conditions") == [out]
        septa.close(mending)
        assert septa.listed("conditions") == []
        septa.unblock(self.block).ok()


def test_a_work_train_may_stand_in_track_that_is_taken_out_around_it(septa):
    septa.train("1", "1.2", "1.4", train="W1")
    septa.block()
    form = septa.grant(septa.request("form_w", item("out_of_service", unattended=True), takes_over={"trains": ["W1"]}))
    assert septa.offered(form, "report-clear")
    assert "Standing in the limits: train W1." in septa.read(form)["text"]
    assert septa.alarms() == []


def test_foul_time_admits_a_group_but_no_movement(septa):
    foul, where = septa.protected_foul_time(), between("1", "Ash", "Bay")
    for what in ("train", "equipment"):
        refused_by(
            joint_occupancy.limits_are_of_a_kind_that_admits_it, septa.step(foul, "admit", **where, **{what: "101"})
        )
    septa.step(foul, "admit", employee="gus", **where).ok()
    assert septa.try_issue(septa.request("form_w", item("operate", equipment="TC 1"), to="gus")).codes == {"conflict"}


def test_morton_junction_the_workers_are_inside_the_limits(septa):
    septa.block()
    foul = septa.request("foul_time", item("foul_time", minutes=9, enter_at="Glen"))
    assert "at Glen, which is outside" in refused_by(clear_track.workers_are_inside, septa.try_issue(foul))


def test_location_control_needs_clear_track_but_no_block(septa):
    train, control = septa.train(), septa.request("location_control", item("location_control"))
    assert refused_by(clear_track.track_is_clear, septa.try_issue(control)).startswith("RDR-510")
    septa.post(f"/movements/{train}/clear").ok()
    assert "1.signal_qualified" in septa.offered(control, "issue")["confirm"]
    septa.close(septa.grant(control))


def test_nobody_is_protected_on_track_that_is_held_with_nobody_on_it(septa):
    septa.block()
    unattended = septa.grant(septa.request("form_w", item("out_of_service", unattended=True)))
    beside = septa.grant(septa.request("form_w", zone("2", adjacent=True)))
    assert [septa.read(form, "fay")["protected"] for form in (unattended, beside)] == [False, False]


def test_work_loses_its_protection_when_the_signs_beside_it_come_down(septa):
    beside = septa.put_to_work(septa.request("form_w", zone("2", adjacent=True)))
    work = septa.put_to_work(septa.request("form_w", zone()))
    assert septa.verdict(work) == "protected"
    septa.step(beside, "report-clear").ok()
    assert (septa.alarms(), septa.read(work, "fay")["protected"]) == (["unprotected"], False)
    for step in ("retract", "report-set-up"):
        septa.step(beside, step).ok()
        assert septa.verdict(work) == "not_protected"
    septa.brief(beside)
    assert (septa.alarms(), septa.verdict(septa.brief(work))) == ([], "protected")


def test_work_loses_its_protection_when_the_line_3_beside_it_does(septa):
    septa.block("2", kind="verbal_hold", train="101", stopped_at="Cove")
    septa.block("2", "Bay", "Cove", kind="switch_block")
    septa.grant(septa.request("form_w", item("out_of_service", "2", adjacent=True)))
    work = septa.put_to_work(septa.request("form_w", zone()))
    assert septa.verdict(work) == "protected"
    septa.train("2", "MP 2.6", "MP 2.5", observed=True)
    assert not septa.read(work, "fay")["protected"]


def test_trains_are_told_of_a_zone_that_shares_its_form_with_a_track_car(septa):
    septa.train("2", "Glen", "Dale")
    septa.block("1", "Bay", "Cove")
    car = item("operate", "1", "Bay", "Cove", equipment="TC 1")
    septa.grant(septa.request("form_w", zone(), car, with_adjacent=True))
    assert "Work zone on No. 1 track" in septa.listed("announcements")[0]["text"]


def test_two_zones_on_one_track_each_get_adjacent_protection(septa):
    far = item("work_zone", "1", "MP 5.7", "MP 6.9", work_from="MP 6.2", work_to="MP 6.4")
    both = septa.request("form_w", far, item("work_zone", work_from="MP 1.4", work_to="MP 1.6"), with_adjacent=True)
    assert septa.verdict(septa.put_to_work(both)) == "protected"


def test_a_zone_is_made_inactive_for_a_break_and_briefed_again(septa):
    crew = septa.put_to_work(septa.request("form_w", zone(), with_adjacent=True))
    septa.step(crew, "make-inactive", "fay").ok()
    assert (septa.verdict(crew), septa.read(crew, "fay")["protected"], septa.alarms()) == ("not_protected", False, [])
    assert "stop_signs" in septa.offered(crew, "brief")["confirm"]
    assert septa.verdict(septa.brief(crew)) == "protected"
