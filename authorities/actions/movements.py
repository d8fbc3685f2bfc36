from typing import Any

from authorities.actions.action import line_action, line_named_in, not_open, peek, row_action
from authorities.line.access import need_desk
from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Movement
from authorities.protection.clearance_rules import EVERY_MOVEMENT, LIFTING_A_HOLD
from authorities.rules import movements
from authorities.rules.rule import Check, checks, enforce
from authorities.telling.briefings import Telling, untold_if_cleared
from authorities.tracking import last_known, past_the_signs, word_of_trains
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.inputs import Between, EmployeeId, Given, Nothing, OnLine, PlaceName, TrainName, parse
from roadway.models import Role
from roadway.naming import find_spot, need_length
from roadway.passing import cut_back_to, left_after_passing
from roadway.refusal import Refused, invalid


def movement_checks(movement: Movement, line: LineState) -> list[Check]:
    return checks((*EVERY_MOVEMENT, *line.book.movement_rules), [movement], line)


class NewMovement(Between, OnLine):
    train: TrainName
    observed: bool = False
    """The train is there already. It is recorded whatever the rules say, and may raise an alarm."""
    operator: EmployeeId | None = None
    """Then only this operator can repeat announcements for the train."""


class Passed(Given):
    at: PlaceName
    """The whole train has passed it."""


def _from_the_desk_or_train_control(act: Act, body: Any) -> None:
    if not act.actor.has_role(Role.TRAIN_CONTROL):
        need_desk(act.actor, act.line)


def _from_the_desk_unless_observed(act: Act, body: Any) -> None:
    # A train that has been seen must be recorded even if the desk is vacant, and waits for no countersignature.
    if peek(body, "observed") not in (True, "true"):
        _from_the_desk_or_train_control(act, body)


def _allowed(given: NewMovement, line: LineState) -> Movement:
    movement = Movement(train=given.train, limits=given.find_limits(line.territory), observed=given.observed)
    movement.operator = line.roster.person(given.operator, "operator").id if given.operator else ""
    if not given.observed:
        need_length(movement.limits)
        enforce(movement_checks(movement, line))
    return movement


def to_tell_before_clearing(*, actor: Actor, body: Any) -> list[Telling]:
    """What `record_movement` would send the train toward untold. Nothing, if it would refuse or it is a sighting."""
    try:
        line = LineState.load(line_named_in(body))
        movement = _allowed(parse(NewMovement, body), line)
    except Refused:
        return []
    may_clear = line.is_on_desk(actor.id) or actor.has_role(Role.TRAINEE)
    return untold_if_cleared(movement, line) if may_clear and not movement.observed else []


@line_action(
    "record-movement",
    "Record a train",
    NewMovement,
    roles=(Role.DISPATCHER, Role.TRAINEE, Role.SUPERVISOR, Role.TRAIN_CONTROL),
    permit=_from_the_desk_unless_observed,
)
def record_movement(act: Act, given: NewMovement) -> Movement:
    movement = act.save(_allowed(given, act.line))
    act.record(f"Train {movement.train} is {'seen on' if given.observed else 'cleared into'} {movement.limits}")
    word_of_trains.seen(act, movement)
    last_known.recorded(act, movement)
    return movement


@row_action("report-movement", "Report by", Movement, Passed, permit=_from_the_desk_or_train_control)
def report_movement(act: Act, movement: Movement, given: Passed) -> None:
    enforce([movements.hold_is_not_needed.check(movement, act.line)])
    before, movement.limits = movement.limits, left_after_passing(movement.limits, given.at, act.line.territory)
    movement.reported_by, movement.held_at = True, None
    act.save(movement)
    act.record(f"All of train {movement.train} has passed {movement.limits.origin.name}")
    word_of_trains.reported_by(act, movement.train, before, movement.limits)


@row_action("clear-movement", "Clear", Movement, Nothing, permit=_from_the_desk_or_train_control)
def clear_movement(act: Act, movement: Movement, given: Nothing) -> None:
    enforce([movements.hold_is_not_needed.check(movement, act.line)])
    past_the_signs.end_record(act, movement)
    act.record(f"Train {movement.train} is clear of {movement.limits}")
    word_of_trains.cleared(act, movement)


class Standing(Given):
    at: PlaceName
    """Where the crew confirms that it is stopped."""


@row_action("hold-movement", "Hold", Movement, Standing)
def hold_movement(act: Act, movement: Movement, given: Standing) -> None:
    enforce([movements.hold_is_not_needed.check(movement, act.line)])
    movement.held_at = find_spot(act.line.territory, movement.limits.track, given.at)
    if not movement.span.touches(movement.held_at.span):
        raise invalid("at", f"Train {movement.train} is on {movement.limits}. Record it where it was seen first.")
    act.save(movement)
    act.record(f"Train {movement.train} is confirmed stopped, and held, {movement.held_at.ends}")
    word_of_trains.stopped(act, movement.train, movement.held_at, movement.span)


@row_action("lift-hold", "Lift the hold", Movement, Nothing)
def lift_hold(act: Act, movement: Movement, given: Nothing) -> None:
    if movement.held_at is None:
        raise not_open(f"Train {movement.train} is not held")
    enforce(checks(LIFTING_A_HOLD, [movement], act.line))
    movement.held_at = None
    act.save(movement)
    act.record(f"Train {movement.train} is no longer held")


@row_action("cut-back-movement", "Cut back", Movement, Nothing)
def cut_back_movement(act: Act, movement: Movement, given: Nothing) -> None:
    """Takes back the track ahead of a held train, with each clearance that runs on from it."""
    if movement.held_at is None or not movement.direction:
        raise not_open(f"Train {movement.train} must be held on a movement with a direction")
    withdrawn = act.line.train(movement.train).cleared_on_from(movement)
    movement.limits = cut_back_to(movement.limits, movement.held_at)
    act.save(movement)
    for later in withdrawn:
        act.end(later)
    act.record(f"Train {movement.train} stands {movement.held_at.ends}, and its clearance beyond is withdrawn")
