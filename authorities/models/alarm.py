from enum import StrEnum

from django.db import models
from django.db.models import Q

from authorities.models.record import StandingRecord, optional
from roadway.roster import Person


class AlarmKind(StrEnum):
    """The most urgent first."""

    INTRUSION = "intrusion"
    UNPROTECTED = "unprotected"
    UNTOLD = "untold"
    OVERDUE = "overdue"
    ESCALATED = "escalated"
    RELEASE_CODE_LOCKED = "release_code_locked"
    CHALLENGE = "challenge"
    ANNOUNCEMENT_DUE = "announcement_due"
    EXPIRING = "expiring"
    REMINDER = "reminder"


class Alarm(StandingRecord):
    """Acknowledging silences it. It stands until its cause ends."""

    cause = models.TextField()
    kind = models.TextField()
    authority = models.ForeignKey("Authority", models.PROTECT, null=True, related_name="+")
    message = models.TextField()
    raised_by = models.TextField()
    for_supervisor = models.BooleanField(default=False)
    acknowledged_at = models.DateTimeField(null=True)
    acknowledged_by: Person | None = optional(Person)

    class Meta(StandingRecord.Meta):
        constraints = [
            models.UniqueConstraint(fields=["line", "cause"], condition=Q(ended_at=None), name="one_alarm_a_cause")
        ]

    @property
    def urgency(self) -> int:
        return list(AlarmKind).index(AlarmKind(self.kind))

    @property
    def title(self) -> str:
        return self.kind.replace("_", " ")
