from typing import Any

from authorities.access import need_desk
from authorities.act import Act
from authorities.actions.action import line_action, peek, row_action
from authorities.given import Between, Given, Nothing, OnLine, PlaceName, TrainName
from authorities.models import Movement
from authorities.rules.movements import EVERY_MOVEMENT
from authorities.rules.rule import checks, enforce
from roadway.models import Role
from roadway.naming import need_length
from roadway.passing import left_after_passing


class NewMovement(Between, OnLine):
    train: TrainName
    observed: bool = False
    """The train is there already. It is recorded whatever the rules say, and may raise an alarm."""


class Passed(Given):
    at: PlaceName
    """The whole train has passed it."""


def _from_the_desk_unless_observed(act: Act, body: Any) -> None:
    # A train that has been seen must be recorded even if the desk is vacant.
    if peek(body, "observed") not in (True, "true"):
        need_desk(act.actor, act.line)


@line_action(
    "record-movement",
    "Record a train",
    NewMovement,
    roles=(Role.DISPATCHER, Role.SUPERVISOR),
    permit=_from_the_desk_unless_observed,
)
def record_movement(act: Act, given: NewMovement) -> Movement:
    movement = Movement(train=given.train, limits=given.find_limits(act.line.territory), observed=given.observed)
    if not given.observed:
        need_length(movement.limits)
        enforce(checks((*EVERY_MOVEMENT, *act.line.book.movement_rules), [movement], act.line))
    act.save(movement)
    act.record(f"Train {movement.train} is {'seen on' if given.observed else 'cleared into'} {movement.limits}")
    _lapse_holds(act, movement)
    return movement


def _lapse_holds(act: Act, movement: Movement) -> None:
    """A held train that is seen anywhere but where it stopped is no longer known to be stopped."""
    for hold in act.line.blocks:
        if (
            hold.stopped_at
            and hold.holds(movement.train)
            and (not movement.span.touches(hold.stopped_at.span) or movement.limits.span.overlap(hold.span))
        ):
            hold.stopped_at = None
            act.save(hold)
            act.note("lapse-hold", f"Train {hold.train} has moved, so the {hold.label} no longer protects")


@row_action("report-movement", "Report by", Movement, Passed)
def report_movement(act: Act, movement: Movement, given: Passed) -> None:
    movement.limits = left_after_passing(movement.limits, given.at, act.line.territory)
    act.save(movement)
    act.record(f"All of train {movement.train} has passed {movement.limits.origin.name}")


@row_action("clear-movement", "Clear", Movement, Nothing)
def clear_movement(act: Act, movement: Movement, given: Nothing) -> None:
    act.end(movement)
    act.record(f"Train {movement.train} is clear of {movement.limits}")
