from authorities.act import Act
from authorities.actions.action import line_action, row_action
from authorities.given import Between, OnLine, Reason
from authorities.models import Condition, ConditionKind
from roadway.fields import Mph, Name, Text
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
    act.end(condition)
    word = f", on the word of {given.on_word_of}" if given.on_word_of else ""
    act.record(f"Ended the condition {condition.label}{word}: {given.reason}")
