from authorities.actions.action import from_the_desk_or_a_supervisor, row_action
from authorities.line.access import need_role
from authorities.line.act import Act
from authorities.models import Alarm
from authorities.vocabulary.inputs import Nothing
from roadway.models import Role


@row_action("acknowledge-alarm", "Acknowledge", Alarm, Nothing, permit=from_the_desk_or_a_supervisor)
def acknowledge_alarm(act: Act, alarm: Alarm, given: Nothing) -> None:
    if alarm.for_supervisor:
        need_role(act.actor, Role.SUPERVISOR)
    if alarm.acknowledged_at is None:
        alarm.acknowledged_at, alarm.acknowledged_by = act.now, act.person
        act.save(alarm)
        act.record(f"Acknowledged the alarm: {alarm.message}")
