from typing import Any

from django.db import models

from authorities.models.record import StandingRecord, value
from authorities.values import Sign


class WorkZone(StandingRecord):
    """An authority's report of its set-up, and its sign plan. What stands now is a `Safeguard`."""

    authority = models.OneToOneField("Authority", models.PROTECT, related_name="zone")
    signs: list[Sign] = value(list[Sign], default=list)
    set_up_at = models.DateTimeField(null=True)
    checklist: list[str] = value(list[str], default=list, help_text="What was reported done in setting it up.")
    posts: dict[str, Any] = value(dict[str, Any], default=dict, help_text="Whatever else its book keeps.")


class Announcement(StandingRecord):
    """Word of an authority for the trains on the line, each of which must say it back."""

    authority = models.ForeignKey("Authority", models.PROTECT, related_name="+")
    occasion = models.TextField()
    text = models.TextField()
    say: list[tuple[str, str]] = value(list[tuple[str, str]])
    broadcast = models.BooleanField(help_text="Made to all by radio, rather than to be told to each train.")
    due_at = models.DateTimeField(null=True)
    trains: list[str] = value(list[str], help_text="Those that are known to have owed a repeat.")
    repeated_by: list[str] = value(list[str], default=list)

    ESTABLISHED, REMINDER, CHANGED, REMOVED = "established", "reminder", "changed", "removed"

    class Meta(StandingRecord.Meta):
        indexes = [
            *StandingRecord.Meta.indexes,
            models.Index(fields=["line", "opened_at"], name="announcement_by_time"),
        ]

    @property
    def label(self) -> str:
        return self.text
