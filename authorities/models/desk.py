from typing import Any

from django.db import models
from django.db.models import Q

from authorities.models.record import StandingRecord, optional, value
from roadway.roster import Person


class Duty(StandingRecord):
    """A dispatcher's time in charge of a line. The lines of one desk change hands together."""

    dispatcher: Person = value(Person)

    class Meta(StandingRecord.Meta):
        constraints = [
            models.UniqueConstraint(fields=["line"], condition=Q(ended_at=None), name="one_dispatcher_a_line")
        ]


class Handover(StandingRecord):
    """A transfer record. A desk's is kept with the first of its lines."""

    DESK, BLOCK_STATION = "desk", "block_station"

    post = models.TextField()
    outgoing: Person = value(Person)
    relief: Person = value(Person)
    things: list[tuple[str, str]] = value(list[tuple[str, str]])
    reason = models.TextField(default="", help_text="Why somebody other than the outgoing person made it.")
    relief_notes = models.TextField(default="", help_text="What the relief wrote on it when signing.")
    accepted = models.BooleanField(default=False)

    @property
    def label(self) -> str:
        return f"handover of the {self.post.replace('_', ' ')} from {self.outgoing} to {self.relief}"


class Proposal(StandingRecord):
    """Something that a trainee would do, waiting for the dispatcher's countersignature."""

    trainee: Person = value(Person)
    action = models.TextField()
    subject = models.BigIntegerField()
    body: dict[str, Any] = value(dict[str, Any])
    words = models.TextField()
    authority = models.ForeignKey("Authority", models.PROTECT, null=True, related_name="+")
    countersigned_by: Person | None = optional(Person)

    @property
    def label(self) -> str:
        return f"{self.trainee} proposes: {self.words}"
