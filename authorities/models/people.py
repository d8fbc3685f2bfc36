"""People on the track with no authority, and those who doubt their protection."""

from dataclasses import dataclass
from datetime import time
from enum import StrEnum

from django.db import models
from django.db.models import Q

from authorities.models.record import StandingRecord, optional, value
from authorities.vocabulary.authority_parts import Stamp
from roadway.limits import Limits
from roadway.roster import Person


class Method(StrEnum):
    LONE_WORKER = "lone_worker"
    WATCHPERSON = "watchperson"
    PLATFORM = "platform"
    YARD = "yard"


class Work(StrEnum):
    INSPECTION = "inspection"
    MINOR_REPAIR = "minor_repair"
    REPAIR = "repair"
    DISTURBS_TRACK = "disturbs_track"
    ON_TRACK_EQUIPMENT = "on_track_equipment"


def _spoken(name: str) -> str:
    return name.replace("_", " ")


class Presence(StandingRecord):
    """Somebody on or about the track who holds none of it. Trains are not kept out."""

    person: Person = value(Person)
    method = models.TextField()
    work = models.TextField()
    limits: Limits = value(Limits)
    workers = models.PositiveSmallIntegerField()
    watchpersons = models.PositiveSmallIntegerField()
    sight_feet = models.PositiveIntegerField()
    expected_clear_at = models.DateTimeField()
    broadcast_at = models.DateTimeField(null=True)

    @property
    def label(self) -> str:
        return f"{self.person} on {self.limits} ({_spoken(self.method)}, {_spoken(self.work)})"

    @property
    def alert(self) -> str:
        who = "A worker is" if self.workers == 1 else f"{self.workers} workers are"
        return f"Attention all operators. {who} in the track area on {self.limits}. Keep a sharp lookout."

    def rests_on(self) -> list[Limits]:
        return [self.limits]


class Bar(StandingRecord):
    """The railroad's own ban on a method of protection. What is left empty takes in everything."""

    method = models.TextField()
    work: list[str] = value(list[str], default=list)
    limits: Limits | None = optional(Limits)
    starts: time | None = optional(time)
    ends: time | None = optional(time)
    reason = models.TextField()

    @property
    def label(self) -> str:
        work = f" for {' or '.join(map(_spoken, self.work))}" if self.work else ""
        place = f" on {self.limits}" if self.limits else ""
        hours = f" from {self.starts:%H:%M} to {self.ends:%H:%M}" if self.starts and self.ends else ""
        return f"{_spoken(self.method)} protection is barred{work}{place}{hours}: {self.reason}"


@dataclass(frozen=True)
class Review:
    level: int
    stamp: Stamp
    by: str
    finding: str


class Challenge(StandingRecord):
    authority = models.ForeignKey("Authority", models.PROTECT, null=True, related_name="+")
    challenger: Person = value(Person)
    concern = models.TextField()
    level = models.PositiveSmallIntegerField(default=1)
    reviews: list[Review] = value(list[Review], default=list)
    outcome = models.TextField(default="")

    LAST_LEVEL = 3

    class Meta(StandingRecord.Meta):
        constraints = [models.CheckConstraint(condition=Q(level__range=(1, 3)), name="challenge_has_three_levels")]

    @property
    def label(self) -> str:
        return f"good-faith challenge by {self.challenger}, at level {self.level}: {self.concern}"
