"""For each rule that upholds an invariant: a scene whose last step only that rule refuses."""

from authorities.rulebooks.cfrc import report_by, shared_limits
from authorities.rulebooks.gcrta import zone_rules
from authorities.rulebooks.septa import working_limits
from authorities.rules import blocking, clear_track, conflicts, giving_back, joint_occupancy, movements, readback
from tests.rulebooks.cfrc.test_ec1 import P310, occupy, train_holds, warrant
from tests.rulebooks.gcrta.test_zones import ONE_TRACK, SINGLE_TRACK, plated, zone
from tests.scene import between, item

TEMPTATIONS = []


def tempts(rule, invariant, book="septa"):
    return lambda scene: TEMPTATIONS.append((rule, invariant, book, scene)) or scene


def with_a_group(line, held, *where):
    line.step(held, "admit", employee="gus", **between(*where)).ok()
    return held


def held_train(line):
    train = line.train("1", "MP 13", "MP 14", "P310", observed=True)
    line.post(f"/movements/{train}/hold", at="MP 14").ok()
    line.grant(occupy(line, stopped_train=P310, emergency="Washout"))
    return train


@tempts(conflicts.nobody_else_holds_it, "one_holder", "cfrc")
def a_train_is_given_a_workers_track(line):
    line.grant(occupy(line))
    return line.try_issue(line.request("ec1", warrant(), to="lou"))


@tempts(clear_track.track_is_clear, "one_holder")
def foul_time_is_issued_over_a_train(line):
    line.train()
    line.block()
    return line.try_issue(line.foul_time())


@tempts(movements.train_keeps_out_of_limits, "one_holder", "cfrc")
def a_train_is_cleared_into_limits_that_need_no_block(line):
    line.grant(occupy(line))
    return line.try_train("1", "Heath", "Isle")


@tempts(shared_limits.train_ahead_has_passed, "one_holder", "cfrc")
def a_worker_goes_behind_a_train_that_has_not_come(line):
    train_holds(line)
    return line.try_issue(occupy(line, behind=P310))


@tempts(clear_track.standing_train_is_held, "one_holder", "cfrc")
def a_worker_relies_on_a_train_that_is_not_held(line):
    train_holds(line)
    return line.try_issue(occupy(line, stopped_train=P310, emergency="Washout"))


@tempts(zone_rules.primary_is_open, "one_holder", "gcrta")
def a_piggyback_goes_into_a_flagged_zone(line):
    parent = line.grant(zone(line, ONE_TRACK))
    return line.try_issue(zone(line, {**ONE_TRACK, "kind": "piggyback"}, to="gus", parent=parent))


@tempts(joint_occupancy.limits_are_of_a_kind_that_admits_it, "one_holder")
def a_train_is_admitted_under_foul_time(line):
    return line.step(line.protected_foul_time(), "admit", train="101", **between("1", "Ash", "Bay"))


@tempts(blocking.limits_are_blocked, "no_gap_in_protection")
def foul_time_is_issued_with_half_a_block(line):
    line.block("1", "Ash", "MP 1.5")
    return line.try_issue(line.foul_time())


@tempts(blocking.block_is_not_needed, "no_gap_in_protection")
def the_block_is_lifted_over_a_crew(line):
    line.block("1", "Ash", "MP 1.3"), line.block("1", "MP 1.6", "Bay")
    block = line.block("1", "MP 1.3", "MP 1.6")
    line.grant(line.foul_time())
    return line.unblock(block)


@tempts(movements.hold_is_not_needed, "no_gap_in_protection", "cfrc")
def a_held_train_is_let_go(line):
    return line.post(f"/movements/{held_train(line)}/lift-hold")


@tempts(movements.held_train_stays, "no_gap_in_protection")
def the_train_under_a_verbal_hold_is_moved(line):
    line.block(kind="verbal_hold", train="101", stopped_at="MP 0.8")
    line.grant(line.foul_time())
    return line.try_train("1", "MP 0.6", "MP 0.2")


@tempts(working_limits.adjacent_tracks_are_protected, "no_gap_in_protection")
def work_is_given_beside_a_live_track(line):
    line.block()
    return line.try_issue(line.request("form_w", item("out_of_service")))


@tempts(working_limits.no_work_still_needs_it, "no_gap_in_protection")
def the_track_beside_the_work_is_given_back(line):
    line.block("1"), line.block("2")
    beside = line.grant(line.request("form_w", item("out_of_service", "2", adjacent=True)))
    line.grant(line.request("form_w", item("out_of_service")))
    line.step(beside, "report-clear").ok()
    released = line.step(beside, "release")
    return line.step(beside, "acknowledge") if released.status == 200 else released


@tempts(joint_occupancy.occupant_stays_inside, "no_gap_in_protection")
def a_group_is_admitted_beyond_the_limits(line):
    return line.step(line.protected_foul_time(), "admit", employee="gus", **between("1", "Ash", "Cove"))


@tempts(joint_occupancy.occupants_are_clear, "no_gap_in_protection")
def the_holder_leaves_a_group_on_the_track(line):
    return line.step(with_a_group(line, line.protected_foul_time(), "1", "Ash", "Bay"), "report-clear")


@tempts(report_by.nobody_is_left_behind, "no_gap_in_protection", "cfrc")
def the_holder_reports_by_with_a_group_behind(line):
    held = with_a_group(line, line.grant(occupy(line)), "1", "Heath", "MP 13")
    reported = line.step(held, "report-by", at="MP 14")
    return line.step(held, "accept") if reported.status == 200 else reported


def with_a_piggyback(line):
    primary = plated(line, SINGLE_TRACK)
    line.grant(zone(line, {**ONE_TRACK, "kind": "piggyback"}, to="gus", parent=primary))
    return primary


@tempts(joint_occupancy.those_under_it_are_clear, "no_gap_in_protection", "gcrta")
def a_primary_is_taken_down_around_its_piggyback(line):
    return line.step(with_a_piggyback(line), "report-clear")


@tempts(conflicts.those_under_it_are_taken_over, "no_gap_in_protection", "gcrta")
def a_primary_is_replaced_by_one_on_the_other_track(line):
    primary = with_a_piggyback(line)
    line.block("2", "X1", "X2", kind="plate")
    relief = zone(line, {**SINGLE_TRACK, "track": "2"}, to="hal", replaces=primary)
    issued = line.try_issue(relief)
    return line.run(relief) if issued.status == 200 else issued


@tempts(zone_rules.piggyback_stays_within_its_primary, "no_gap_in_protection", "gcrta")
def a_piggyback_reaches_out_of_its_primary(line):
    primary = plated(line, SINGLE_TRACK)
    return line.try_issue(zone(line, item("piggyback", "1", "Pole 38", "Pole 62"), to="gus", parent=primary))


@tempts(giving_back.report_is_the_holders_own, "time_never_frees_track")
def the_desk_reports_clear_for_the_holder(line):
    return line.by_radio(line.protected_foul_time(), "report-clear")


@tempts(readback.every_field_is_said_back, "nothing_takes_effect_unrepeated")
def the_wrong_track_is_said_back(line):
    line.block()
    foul = line.run(line.foul_time(), until="repeat")
    repeated = line.step(foul, "repeat", say={**line.offered(foul, "repeat")["say"], "1.track": "2"})
    return line.step(foul, "authorize") if repeated.status == 200 else repeated
