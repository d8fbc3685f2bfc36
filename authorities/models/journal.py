import json
from functools import cached_property
from typing import Any

import pgtrigger
from django.db import models
from django.db.models import Q

from authorities.models.record import Record, value
from authorities.vocabulary.authority_parts import Stamp

WHOLE_RAILROAD = "*"
"""The name of the journal for what belongs to no one line, such as the roster."""


class Journal(models.Model):
    """The head of one line's chain of entries. Locking this row locks the line."""

    line = models.TextField(primary_key=True)
    length = models.BigIntegerField(default=0)
    seal = models.TextField(default="")
    next_alarm_at = models.DateTimeField(null=True, help_text="When the sweep must next look at this line.")


class JournalEntry(models.Model):
    line = models.TextField()
    number = models.BigIntegerField()
    at = models.DateTimeField()
    actor = models.TextField()
    actor_name = models.TextField()
    action = models.TextField()
    authority = models.BigIntegerField(null=True)
    refused = models.BooleanField()
    summary = models.TextField()
    data = models.TextField(help_text="JSON, kept as text because the seal covers its very bytes.")
    seal = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["line", "number"], name="entries_are_numbered_by_line")]
        indexes = [
            models.Index(fields=["line", "at"], name="entry_by_time"),
            models.Index(fields=["authority"], condition=Q(authority__isnull=False), name="entry_by_authority"),
        ]
        triggers = [
            pgtrigger.Protect(name="append_only", operation=pgtrigger.Update | pgtrigger.Delete),
            pgtrigger.Trigger(
                name="never_emptied",
                when=pgtrigger.Before,
                operation=pgtrigger.Truncate,
                level=pgtrigger.Statement,
                func="RAISE EXCEPTION 'The journal is never emptied';",
            ),
        ]

    @cached_property
    def facts(self) -> dict[str, Any]:
        facts: dict[str, Any] = json.loads(self.data)
        return facts


class Correction(Record):
    """What an earlier entry should have said. That entry stays as it was written, and so does the board."""

    entry = models.BigIntegerField(help_text="The number of the entry that it corrects.")
    text = models.TextField()
    made: Stamp = value(Stamp)
