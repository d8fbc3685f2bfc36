import base64
from collections.abc import Mapping
from enum import StrEnum
from urllib.parse import urlsplit

from django.contrib.postgres.fields import ArrayField
from django.db import models

from authorities.journal.seals import seal
from authorities.models.journal import WHOLE_RAILROAD


class Topic(StrEnum):
    """Each is named for the table whose rows it carries."""

    ALARM = "alarm"
    AUTHORITY = "authority"


class Webhook(models.Model):
    """The journal is its outbox, so all that it keeps is how far it has read."""

    url = models.TextField()
    topics = ArrayField(models.TextField())
    lines = ArrayField(models.TextField(), help_text="Empty for every line, present and to come.")
    salt = models.TextField(help_text="With the journal's key, makes the signing secret.")
    paused = models.BooleanField(default=False)
    cursors = models.JSONField(help_text="By line: the last entry done, and how many events of the next have gone.")
    delivered_at = models.DateTimeField(null=True)
    failures = models.PositiveIntegerField(default=0)
    last_failure = models.TextField(default="")
    retry_at = models.DateTimeField(null=True)

    @property
    def key(self) -> bytes:
        return bytes.fromhex(seal("webhook", self.salt))

    @property
    def secret(self) -> str:
        return f"whsec_{base64.b64encode(self.key).decode()}"

    @property
    def receiver(self) -> str:
        """All that is ever shown of the address, since a pager's path is often its password."""
        return urlsplit(self.url).netloc

    @property
    def label(self) -> str:
        return f"webhook {self.id} to {self.receiver}"

    @property
    def state(self) -> str:
        if self.paused:
            return "paused"
        if self.failures:
            return f"failing ({self.failures} in a row): {self.last_failure}"
        return f"last delivered {self.delivered_at:%Y-%m-%d %H:%M:%S} UTC" if self.delivered_at else "nothing sent yet"

    def cursor(self, line: str) -> tuple[int, int]:
        entry, events = self.cursors.get(line, (0, 0))
        return entry, events

    def unread(self, lengths: Mapping[str, int]) -> dict[str, int]:
        """How many entries are left, for each of its lines that has any."""
        lines = self.lines or sorted(lengths.keys() - {WHOLE_RAILROAD})
        return {line: left for line in lines if (left := lengths.get(line, 0) - self.cursor(line)[0]) > 0}
