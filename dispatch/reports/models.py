"""Work too long for a request. It is in the database, so that any worker can do it and any web process serve it."""

import uuid

from django.db import models


class Job(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    asked_by = models.TextField()
    asker_name = models.TextField()
    asked_at = models.DateTimeField(auto_now_add=True)
    file = models.TextField(help_text="What it makes, such as blocks.csv or bundle.zip.")
    filters = models.JSONField(default=dict)
    saved_as = models.TextField()
    media = models.TextField()
    tries = models.PositiveSmallIntegerField(default=0)
    done = models.BigIntegerField(default=0)
    total = models.BigIntegerField()
    finished_at = models.DateTimeField(null=True)
    failure = models.TextField(default="")

    @property
    def state(self) -> str:
        if self.finished_at:
            return "failed" if self.failure else "ready"
        return "running" if self.tries else "waiting"

    @property
    def percent(self) -> int:
        return 100 if self.finished_at else min(99, 100 * self.done // max(self.total, 1))


class Piece(models.Model):
    """Part of a job's file. They join up in the order of their ids."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="pieces")
    content = models.BinaryField()
