from datetime import datetime
from typing import Any

from django.db import models

from authorities.models.record import StandingRecord, value
from authorities.vocabulary.safeguards import Sign
from roadway.span import Span


class WorkZone(StandingRecord):
    """An authority's report of its set-up, and its sign plan. What stands now is a `Safeguard`."""

    authority = models.OneToOneField("Authority", models.PROTECT, related_name="zone")
    signs: list[Sign] = value(list[Sign], default=list)
    set_up_at = models.DateTimeField(null=True)
    checklist: list[str] = value(list[str], default=list, help_text="What was reported done in setting it up.")
    posts: dict[str, Any] = value(dict[str, Any], default=dict, help_text="Whatever else its book keeps.")


class Announcement(StandingRecord):
    """Word of an authority, a condition, a block station or people on foot, which each train must say back."""

    authority = models.ForeignKey("Authority", models.PROTECT, null=True, related_name="+")
    condition = models.ForeignKey("Condition", models.PROTECT, null=True, related_name="+")
    presence = models.ForeignKey("Presence", models.PROTECT, null=True, related_name="+")
    trackblock = models.ForeignKey("TrackBlock", models.PROTECT, null=True, related_name="+")
    occasion = models.TextField()
    text = models.TextField()
    gist = models.TextField(default="", help_text="Its words for the thing itself, whatever the occasion.")
    spans: list[Span] = value(list[Span], default=list)
    say: list[tuple[str, str]] = value(list[tuple[str, str]])
    broadcast = models.BooleanField(help_text="Made to all by radio, rather than to be told to each train.")
    due_at = models.DateTimeField(null=True)
    trains: list[str] = value(list[str], help_text="Those that are known to have owed a repeat.")
    repeated_by: list[str] = value(list[str], default=list)
    repeated_at: dict[str, datetime] = value(
        dict[str, datetime], default=dict, help_text="When each train last said these facts back, here or earlier."
    )
    known_to: list[str] = value(list[str], default=list, help_text="Those that had an earlier word of the thing.")
    withheld = models.BooleanField(default=False, help_text="A removal that waits, because its track is held.")

    ESTABLISHED, REMINDER, CHANGED, REMOVED = "established", "reminder", "changed", "removed"

    class Meta(StandingRecord.Meta):
        indexes = [
            *StandingRecord.Meta.indexes,
            models.Index(fields=["line", "opened_at"], name="announcement_by_time"),
        ]

    @property
    def label(self) -> str:
        return self.text

    @property
    def about(self) -> tuple[str, int]:
        """The table and id of the one thing that it speaks of."""
        named = {"authority": self.authority_id, "condition": self.condition_id, "presence": self.presence_id}
        named["trackblock"] = self.trackblock_id
        return next((table, number) for table, number in named.items() if number)

    @about.setter
    def about(self, about: tuple[str, int]) -> None:
        setattr(self, f"{about[0]}_id", about[1])

    @classmethod
    def on_record(cls) -> "models.QuerySet[Announcement]":
        """A removal that was withheld from the start has never been said to anybody."""
        return cls.objects.exclude(withheld=True, broadcast=False, repeated_by=[])
