"""Facts about the installation as a whole."""

from datetime import timedelta

import pgtrigger
from django.db import models
from django.db.models import Q


class Instance(models.Model):
    id = models.SmallIntegerField(primary_key=True, default=1)
    is_drill = models.BooleanField()
    is_demo = models.BooleanField(default=False, help_text="Whether the sample railroad has been loaded.")
    records_of_release = models.SmallIntegerField(default=1, help_text="The release whose standing records it has.")
    clock_ahead = models.DurationField(default=timedelta)
    key_fingerprint = models.TextField(help_text="Tells the journal's key from any other, and gives nothing away.")

    class Meta:
        constraints = [
            models.CheckConstraint(condition=Q(id=1), name="one_instance"),
            models.CheckConstraint(condition=Q(is_drill=True) | Q(is_demo=False), name="a_demo_is_a_drill"),
            models.CheckConstraint(condition=Q(is_drill=True) | Q(clock_ahead=timedelta()), name="live_clock_is_true"),
        ]
        triggers = [
            pgtrigger.Protect(name="never_deleted", operation=pgtrigger.Delete),
            pgtrigger.Protect(
                name="drill_for_good",
                operation=pgtrigger.Update,
                condition=pgtrigger.AnyChange("is_drill"),
            ),
        ]


class Heartbeat(models.Model):
    """When a timer last swept every line, by the real clock."""

    timer = models.TextField(primary_key=True)
    at = models.DateTimeField()
