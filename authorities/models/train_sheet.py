from datetime import timedelta

from django.db import models

from authorities.models.record import StandingRecord, value
from roadway.roster import Person


class SheetNote(StandingRecord):
    """What the dispatcher writes on the train sheet by hand.

    The weather stands until it is next entered or the desk is left. An unusual event ends as it is written.
    """

    WEATHER, UNUSUAL_EVENT = "weather", "unusual_event"
    WEATHER_EVERY = timedelta(hours=6)
    """What 49 CFR 228.17 once asked for. A line that still wants it sets `weather_reminder`."""

    kind = models.TextField()
    text = models.TextField()
    entered_by: Person = value(Person)

    @property
    def label(self) -> str:
        return f"{self.kind.replace('_', ' ')}: {self.text}"
