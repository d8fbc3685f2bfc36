from django.db import models

from authorities.models.record import StandingRecord, value
from authorities.vocabulary.safeguards import Need, SafeguardKind
from roadway.span import Span
from roadway.words import same_words


class Safeguard(StandingRecord):
    """Something that people put on the ground to protect a crew. It stands until the last crew has left."""

    kind = models.TextField()
    span: Span = value(Span, help_text="What it protects: a work area, a tender's post, or a section of the power.")
    reach: Span = value(Span, help_text="From where it holds trains on one side, to where it does on the other.")
    warned: Span = value(Span, help_text="From the first sign that a train sees on one side, to that on the other.")
    words = models.TextField()
    where = models.TextField()
    employee = models.TextField(default="", help_text="Who is at the post.")
    taken_down_by = models.TextField(default="", help_text="The fact that says so, in a report of clear.")
    crews: list[int] = value(list[int], default=list, help_text="The authorities that rely on it.")
    stands_at = models.TextField(default="", help_text="The sign of its plan at which it holds trains.")
    cleared_past: list[str] = value(
        list[str], default=list, help_text="Trains from before it went up, which may have passed its place already."
    )

    @property
    def label(self) -> str:
        return f"{self.words} {self.where}"

    @property
    def is_outage(self) -> bool:
        return self.kind == SafeguardKind.POWER_OUTAGE

    @property
    def is_tended(self) -> bool:
        """Its people stay after the crew has reported clear, and report off themselves."""
        return self.kind in (SafeguardKind.SWITCH_TENDER, SafeguardKind.PILOT_FLAG)

    def may_be_passed_by(self, train: str) -> bool:
        return any(same_words(train, other) for other in self.cleared_past)

    def is_exactly(self, need: Need) -> bool:
        """One flagger is not two. Only a post's words change, with whoever is at it."""
        is_alike = (self.kind, self.span, self.stands_at) == (need.kind, need.span, need.stands_at)
        return is_alike and (self.is_tended or self.words == need.words)

    def meets(self, need: Need) -> bool:
        return self.is_exactly(need) or (self.is_outage and self.kind == need.kind and self.span.contains(need.span))
