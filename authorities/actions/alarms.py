from typing import Any

from authorities.access import need_desk_or_supervisor, need_role
from authorities.act import Act
from authorities.actions.action import row_action
from authorities.given import Nothing
from authorities.models import Alarm
from roadway.models import Role


def _from_the_desk_or_a_supervisor(act: Act, body: Any) -> None:
    need_desk_or_supervisor(act.actor, act.line)


@row_action("acknowledge-alarm", "Acknowledge", Alarm, Nothing, permit=_from_the_desk_or_a_supervisor)
def acknowledge_alarm(act: Act, alarm: Alarm, given: Nothing) -> None:
    if alarm.for_supervisor:
        need_role(act.actor, Role.SUPERVISOR)
    if alarm.acknowledged_at is None:
        alarm.acknowledged_at, alarm.acknowledged_by = act.now, act.person
        act.save(alarm)
        act.record(f"Acknowledged the alarm: {alarm.message}")
