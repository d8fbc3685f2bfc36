from authorities.actions.action import by_role_alone, from_the_desk_or_a_supervisor, line_action, row_action
from authorities.line.act import Act
from authorities.models import Condition, ConditionKind, EmergencyStop
from authorities.rules.clear_track import line_is_not_stopped, stays_out_of_service
from authorities.rules.rule import enforce
from authorities.vocabulary.inputs import Between, OnLine, Reason
from roadway.fields import Mph, Name, Text
from roadway.models import Role
from roadway.refusal import invalid


class NewCondition(Between, OnLine):
    kind: ConditionKind
    description: Text = "recorded at the desk"
    mph: Mph | None = None


class ConditionEnded(Reason):
    on_word_of: Name | None = None
    """Who says that it is gone, if the reason does not name them."""


@line_action("record-condition", "Record a condition", NewCondition)
def record_condition(act: Act, given: NewCondition) -> Condition:
    if given.kind is ConditionKind.SPEED and given.mph is None:
        raise invalid("mph", "A speed condition needs its mph.")
    limits = given.find_limits(act.line.territory)
    condition = act.save(Condition(kind=given.kind.value, limits=limits, mph=given.mph, description=given.description))
    act.record(f"Recorded a condition: {condition.label}")
    return condition


@row_action("end-condition", "End", Condition, ConditionEnded)
def end_condition(act: Act, condition: Condition, given: ConditionEnded) -> None:
    enforce([stays_out_of_service.check(condition, act.line)])
    act.end(condition)
    word = f", on the word of {given.on_word_of}" if given.on_word_of else ""
    act.record(f"Ended the condition {condition.label}{word}: {given.reason}")


class Emergency(Reason, OnLine):
    pass


# Anyone in the office may stop the line: an emergency does not wait for whoever holds the desk.
@line_action(
    "stop-line",
    "Emergency stop",
    Emergency,
    roles=(Role.DISPATCHER, Role.SUPERVISOR, Role.TRAINEE),
    permit=by_role_alone,
)
def stop_line(act: Act, given: Emergency) -> EmergencyStop:
    enforce([line_is_not_stopped.check(None, act.line)])
    stop = act.save(EmergencyStop(reason=given.reason))
    act.record(f"Ordered an {stop.label}")
    return stop


@row_action("lift-stop", "Lift", EmergencyStop, Reason, permit=from_the_desk_or_a_supervisor)
def lift_stop(act: Act, stop: EmergencyStop, given: Reason) -> None:
    act.end(stop)
    act.record(f"Lifted the emergency stop: {given.reason}")
