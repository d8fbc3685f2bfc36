"""What is there and who works there."""

import uuid
from enum import StrEnum

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import F, Q

from roadway.territory import Direction, PlaceKind, Signaling


def one_of(kinds: type[StrEnum]) -> list[tuple[str, str]]:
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


FIELD_ROLES = frozenset({Role.QPE, Role.WORKER, Role.OPERATOR, Role.BLOCK_OPERATOR})
OFFICE_ROLES = frozenset({Role.DISPATCHER, Role.TRAINEE, Role.SUPERVISOR})


class Desk(models.Model):
    name = models.TextField(primary_key=True)


class Line(models.Model):
    code = models.TextField(primary_key=True)
    name = models.TextField()
    rulebook = models.TextField()
    time_zone = models.TextField()
    desk = models.ForeignKey(Desk, models.PROTECT, related_name="lines")
    increasing_direction = models.TextField(choices=one_of(Direction))
    milepost_prefix = models.TextField(blank=True)
    survey = models.UUIDField(default=uuid.uuid4, help_text="Changes whenever the line's territory does.")

    class Meta:
        ordering = ["code"]


class Track(models.Model):
    line = models.ForeignKey(Line, models.PROTECT, related_name="tracks")
    name = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["line", "name"], name="one_track_of_a_name")]


class Stretch(models.Model):
    track = models.ForeignKey(Track, models.PROTECT, related_name="stretches")
    start = models.IntegerField()
    end = models.IntegerField()
    max_mph = models.PositiveSmallIntegerField()
    signaled = models.TextField(choices=one_of(Signaling))
    normal_direction = models.TextField(choices=one_of(Direction), blank=True)
    adjacent_to = ArrayField(models.TextField(), default=list, blank=True)
    controlled = models.BooleanField(default=True)

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(start__lt=F("end")), name="stretch_has_length")]


class Location(models.Model):
    line = models.ForeignKey(Line, models.PROTECT, related_name="locations")
    name = models.TextField()
    kind = models.TextField(choices=one_of(PlaceKind))
    start = models.IntegerField()
    end = models.IntegerField()
    tracks = ArrayField(models.TextField(), default=list, blank=True, help_text="Empty means every track.")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["line", "name", "kind"], name="one_location_of_a_name_and_kind"),
            models.CheckConstraint(condition=Q(start__lte=F("end")), name="location_ends_in_order"),
        ]


class Employee(AbstractBaseUser):
    id = models.CharField("employee id", primary_key=True, max_length=40)
    first_name = models.TextField()
    last_name = models.TextField()
    title = models.TextField()
    roles = ArrayField(models.TextField(choices=one_of(Role)), default=list)
    rules_expire = models.DateField()

    objects = BaseUserManager["Employee"]()

    USERNAME_FIELD = "id"

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}"


class Qualification(models.Model):
    employee = models.ForeignKey(Employee, models.PROTECT, related_name="qualifications")
    line = models.ForeignKey(Line, models.PROTECT, related_name="qualifications")
    expires = models.DateField(help_text="Good through this day, in the line's time zone.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["employee", "line"], name="one_qualification_a_line")]
