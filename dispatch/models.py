from django.db import models

from roadway.models import Employee


class Token(models.Model):
    """Only the digest is kept, so a copy of the database lets nobody in."""

    digest = models.TextField(unique=True)
    employee = models.ForeignKey(Employee, models.PROTECT, related_name="tokens")
    created_at = models.DateTimeField(auto_now_add=True)


class Receipt(models.Model):
    """The first successful reply to a request that carried an Idempotency-Key."""

    caller = models.TextField()
    key = models.TextField()
    fingerprint = models.TextField()
    status = models.PositiveSmallIntegerField()
    reply = models.JSONField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["caller", "key"], name="one_receipt_a_key")]
