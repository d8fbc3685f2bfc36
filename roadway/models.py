"""What is there and who works there."""

import uuid
from collections.abc import Iterable
from enum import StrEnum
from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import F, Q

from roadway.territory import Direction, PlaceKind, Signaling


def one_of(kinds: Iterable[StrEnum]) -> list[tuple[str, str]]:
    return [(kind.value, kind.replace("_", " ")) for kind in kinds]


class Role(StrEnum):
    DISPATCHER = "dispatcher"
    TRAINEE = "trainee"
    QPE = "qpe"
    WORKER = "worker"
    OPERATOR = "operator"
    BLOCK_OPERATOR = "block_operator"
    SUPERVISOR = "supervisor"
    ADMIN = "admin"
    TRAIN_CONTROL = "train_control"
    """A system that posts movements. No employee has this role."""


STAFF_ROLES = tuple(role for role in Role if role is not Role.TRAIN_CONTROL)
FIELD_ROLES = frozenset({Role.QPE, Role.WORKER, Role.OPERATOR, Role.BLOCK_OPERATOR})
OFFICE_ROLES = frozenset({Role.DISPATCHER, Role.TRAINEE, Role.SUPERVISOR})


def _milepost() -> Any:
    """The tables hold mileposts as the railroad gave them. Only a Territory knows their positions."""
    return models.DecimalField(max_digits=9, decimal_places=4)


class Retirable(models.Model):
    """Past records name it, so it is taken out of use and never deleted."""

    retired = models.BooleanField(default=False)

    class Meta:
        abstract = True


class Desk(models.Model):
    name = models.TextField(primary_key=True)


class Line(Retirable):
    code = models.TextField(primary_key=True)
    name = models.TextField()
    rulebook = models.TextField()
    time_zone = models.TextField()
    desk = models.ForeignKey(Desk, models.PROTECT, related_name="lines")
    increasing_direction = models.TextField(choices=one_of(Direction))
    milepost_prefix = models.TextField(blank=True)
    surveyed = models.BooleanField(default=True)
    survey = models.UUIDField(default=uuid.uuid4, help_text="Changes whenever the line's territory does.")

    class Meta:
        ordering = ["code"]


class Track(models.Model):
    line = models.ForeignKey(Line, models.PROTECT, related_name="tracks")
    name = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["line", "name"], name="one_track_of_a_name")]


class Stretch(Retirable):
    track = models.ForeignKey(Track, models.PROTECT, related_name="stretches")
    from_mp = _milepost()
    to_mp = _milepost()
    max_mph = models.PositiveSmallIntegerField()
    signaled = models.TextField(choices=one_of(Signaling))
    normal_direction = models.TextField(choices=one_of(Direction), blank=True)
    adjacent_to = ArrayField(models.TextField(), default=list, blank=True)
    controlled = models.BooleanField(default=True)

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(from_mp__lt=F("to_mp")), name="stretch_has_length")]


class MilepostEquation(Retirable):
    line = models.ForeignKey(Line, models.PROTECT, related_name="equations")
    back_mp = _milepost()
    ahead_mp = _milepost()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["line", "back_mp"], name="one_equation_at_a_milepost"),
            models.CheckConstraint(condition=Q(back_mp__lt=F("ahead_mp")), name="equation_jumps_ahead"),
        ]


class Location(Retirable):
    line = models.ForeignKey(Line, models.PROTECT, related_name="locations")
    name = models.TextField()
    kind = models.TextField(choices=one_of(PlaceKind))
    milepost = _milepost()
    end_milepost = _milepost()
    tracks = ArrayField(models.TextField(), default=list, blank=True, help_text="Empty means every track.")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["line", "name", "kind"], name="one_location_of_a_name_and_kind"),
            models.CheckConstraint(condition=Q(milepost__lte=F("end_milepost")), name="location_ends_in_order"),
        ]


class Employee(Retirable, AbstractBaseUser):
    id = models.CharField("employee id", primary_key=True, max_length=40)
    first_name = models.TextField()
    last_name = models.TextField()
    title = models.TextField()
    roles = ArrayField(models.TextField(choices=one_of(STAFF_ROLES)), default=list)
    rules_expire = models.DateField()

    objects = BaseUserManager["Employee"]()

    USERNAME_FIELD = "id"

    @property
    def is_active(self) -> bool:  # type: ignore[override]
        """Django asks this at sign-in, and again on each request of a session."""
        return not self.retired

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}"


class Qualification(Retirable):
    employee = models.ForeignKey(Employee, models.PROTECT, related_name="qualifications")
    line = models.ForeignKey(Line, models.PROTECT, related_name="qualifications")
    expires = models.DateField(help_text="Good through this day, in the line's time zone.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["employee", "line"], name="one_qualification_a_line")]
