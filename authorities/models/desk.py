from django.db import models
from django.db.models import Q

from authorities.models.record import StandingRecord, value
from roadway.roster import Person


class Duty(StandingRecord):
    """A dispatcher's time in charge of a line. The lines of one desk change hands together."""

    dispatcher: Person = value(Person)

    class Meta(StandingRecord.Meta):
        constraints = [
            models.UniqueConstraint(fields=["line"], condition=Q(ended_at=None), name="one_dispatcher_a_line")
        ]
