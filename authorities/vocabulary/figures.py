"""The numbers that a railroad may set for each line. A book gives the defaults, and may add its own."""

from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from authorities.vocabulary.inputs import Given
from roadway.fields import NUMBER, Name

ShortWait = Annotated[int, Field(ge=1, le=240), NUMBER]
Feet = Annotated[int, Field(ge=0, le=26400), NUMBER]


class Figures(Given):
    expiry_warning_minutes: ShortWait = 5
    """How long before its end an authority raises the expiring alarm."""
    escalation_minutes: ShortWait = 2
    """How long an alarm may go unacknowledged, or an announcement unmade, before the supervisor is called."""
    reannounce: bool = False
    """Announce all workers' limits again at intervals, even where the book does not ask for it."""
    announcement_minutes: ShortWait = 15
    """The interval between announcements."""
    repeat_lasts_hours: Annotated[int, Field(ge=1, le=48), NUMBER] = 12
    """How long a train's repeat counts. After that the same number may have another crew, and it is told again."""
    weather_reminder: bool = False
    """Remind the desk every six hours to enter the weather on the train sheet."""
    briefing_lasts_minutes: ShortWait | None = None
    """A job briefing is held again if this long passes before the track is occupied."""
    number_prefix: Annotated[Name, StringConstraints(max_length=10)] | None = None
    """Stands for the line's code in form numbers."""
    numbers_restart: Literal["daily", "monthly", "yearly"] | None = None
    """When form numbers start again from 1, if not when the book says."""
