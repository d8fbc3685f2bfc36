from enum import StrEnum

from django.db import models
from django.db.models import Q
from django.utils import timezone

from roadway.models import Employee, one_of


class Scope(StrEnum):
    FULL = "full"
    """Everything that the person may do."""
    READ = "read"
    MOVEMENTS = "movements"
    """For a client that is no employee: it may post, report and clear movements, and nothing else."""


class Secret(models.Model):
    """Only the digest is kept, so a copy of the database lets nobody in. It runs out by the real clock."""

    digest = models.TextField(unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField()
    revoked_at = models.DateTimeField(null=True)

    class Meta:
        abstract = True


class Token(Secret):
    employee = models.ForeignKey(Employee, models.PROTECT, null=True, related_name="tokens")
    client = models.TextField(blank=True)
    label = models.TextField(blank=True)
    scope = models.TextField(choices=one_of(Scope))

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=(Q(employee__isnull=True, scope=Scope.MOVEMENTS.value) & ~Q(client=""))
                | Q(employee__isnull=False, client="", scope__in=[Scope.FULL.value, Scope.READ.value]),
                name="a_persons_or_a_clients",
            )
        ]

    @property
    def owner(self) -> str:
        return self.employee_id or f"client {self.client}"

    @property
    def lapse(self) -> str | None:
        """Why it no longer works."""
        if self.revoked_at:
            return "revoked"
        if self.employee and self.employee.retired:
            return "retired with its owner"
        return "expired" if self.expires_at <= timezone.now() else None


class Invitation(Secret):
    """A link that sets a password, once. Using it revokes it."""

    employee = models.ForeignKey(Employee, models.PROTECT, null=True, related_name="+")
    """None for the link that makes the first administrator."""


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
