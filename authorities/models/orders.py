"""What the railroad publishes to a whole line."""

from dataclasses import dataclass
from typing import Any

from django.db import models
from django.db.models import Q

from authorities.models.record import StandingRecord, optional, value
from authorities.vocabulary.authority_parts import Stamp


@dataclass(frozen=True)
class PlannedWork:
    when: str
    text: str
    request: dict[str, Any]


class Bulletin(StandingRecord):
    """It lists planned work, and authorizes none."""

    number = models.TextField()
    supplemental = models.BooleanField()
    text = models.TextField()
    planned: list[PlannedWork] = value(list[PlannedWork], default=list)

    class Meta(StandingRecord.Meta):
        constraints = [models.UniqueConstraint(fields=["line", "number"], name="bulletin_numbers_are_not_shared")]

    @property
    def label(self) -> str:
        return f"{'Supplemental ' * self.supplemental}Bulletin Order {self.number}: {self.text}"


class TrainBulletin(StandingRecord):
    """The messages in effect, as one train was given them."""

    train = models.TextField()
    messages: list[tuple[str, str]] = value(list[tuple[str, str]], help_text="Each message's number and text.")
    released: Stamp | None = optional(Stamp)

    @property
    def label(self) -> str:
        count = len(self.messages)
        return f"bulletin {self.id} for train {self.train}, with {count} message{'s' * (count != 1)}"

    @property
    def say(self) -> dict[str, str]:
        return {"bulletin": str(self.id), "messages": str(len(self.messages))}


class EmergencyStop(StandingRecord):
    reason = models.TextField()

    class Meta(StandingRecord.Meta):
        constraints = [models.UniqueConstraint(fields=["line"], condition=Q(ended_at=None), name="one_stop_a_line")]

    @property
    def label(self) -> str:
        return f"emergency stop of the whole line: {self.reason}"


class LineFigures(StandingRecord):
    """The figures in which a line departs from its book."""

    figures: dict[str, Any] = value(dict[str, Any])

    class Meta(StandingRecord.Meta):
        verbose_name = "set of figures"
        constraints = [models.UniqueConstraint(fields=["line"], condition=Q(ended_at=None), name="one_set_of_figures")]
