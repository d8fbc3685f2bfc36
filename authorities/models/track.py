"""What stands on the track that nobody holds: blocks, trains and conditions."""

from enum import StrEnum

from django.db import models
from django.db.models import Q

from authorities.models.record import StandingRecord, optional, value
from roadway.limits import Limits
from roadway.roster import Person
from roadway.span import Span
from roadway.territory import Direction
from roadway.words import same_words


class BlockKind(StrEnum):
    BLOCKING_DEVICE = "blocking_device"
    PLATE = "plate"
    VERBAL_HOLD = "verbal_hold"
    BARRICADE = "barricade"
    FLAGPERSON = "flagperson"
    PORTABLE_STOP_SIGNAL = "portable_stop_signal"
    TEMPORARY_BLOCK_STATION = "temporary_block_station"
    SWITCH_BLOCK = "switch_block"
    """Switches blocked so that they lead nothing in. Trains already on the track still pass."""

    @property
    def spoken(self) -> str:
        return "plate block" if self is BlockKind.PLATE else self.replace("_", " ")


class TrackBlock(StandingRecord):
    kind = models.TextField()
    limits: Limits = value(Limits)
    devices = models.TextField()
    train = models.TextField(default="", help_text="The train that a verbal hold holds.")
    stopped_at: Limits | None = optional(Limits)
    applied_by: Person = value(Person)
    removed_by: Person | None = optional(Person)

    class Meta(StandingRecord.Meta):
        verbose_name = "block"
        constraints = [
            models.CheckConstraint(
                condition=Q(kind=BlockKind.VERBAL_HOLD.value) | Q(train="", stopped_at__isnull=True),
                name="only_a_verbal_hold_holds_a_train",
            )
        ]

    @property
    def span(self) -> Span:
        return self.limits.span

    @property
    def label(self) -> str:
        held = f" of train {self.train}" if self.train else ""
        return f"{BlockKind(self.kind).spoken}{held} on {self.limits}"

    @property
    def awaits_stop(self) -> bool:
        return self.kind == BlockKind.VERBAL_HOLD and self.stopped_at is None

    @property
    def stops_trains(self) -> bool:
        return self.kind != BlockKind.SWITCH_BLOCK

    def holds(self, train: str) -> bool:
        return same_words(self.train, train)

    def rests_on(self) -> list[Limits]:
        return [self.limits]


class Movement(StandingRecord):
    """The stretch that a train occupies or is cleared into, from its rear onward."""

    train = models.TextField()
    limits: Limits = value(Limits)
    observed = models.BooleanField(default=False)
    reported_by = models.BooleanField(default=False, help_text="Whether all of it has passed where its limits begin.")
    held_at: Limits | None = optional(Limits)
    last_stop: Limits | None = value(Limits, null=True, default=None, help_text="It outlasts the hold.")
    inferred = models.BooleanField(
        default=False, help_text="Where a hold, admission or permission left the train. Its next record ends this one."
    )
    goes_no_further = models.BooleanField(default=False, help_text="Its track car has given back its authority.")
    operator = models.TextField(default="")

    @property
    def span(self) -> Span:
        return self.limits.span.with_length()

    @property
    def direction(self) -> Direction | None:
        return self.limits.direction

    @property
    def label(self) -> str:
        return f"train {self.train} on {self.limits}"

    def is_known_inside(self, span: Span) -> bool:
        """A train may be anywhere along its movement, but not short of its rear or of where it last stopped."""
        rear = self.limits.origin.position
        if (
            self.last_stop
            and self.span.touches(self.last_stop.span)
            and span.overlap(self.last_stop.span.with_length())
        ):
            return True
        return span.contains(Span(self.limits.track, rear, rear)) and span.overlap(self.span) is not None

    def is_of(self, train: str | None) -> bool:
        return train is not None and same_words(self.train, train)

    def rests_on(self) -> list[Limits]:
        return [self.limits]


class RunningOrder(StandingRecord):
    """The trains that are ahead of one train, on one track. It stands for as long as any of them is on record there."""

    train = models.TextField()
    track = models.TextField()
    onward = models.SmallIntegerField(help_text="1 toward higher positions, and -1 toward lower.")
    ahead: dict[str, int] = value(dict[str, int], default=dict, help_text="Each, with a position that it has got past.")


class ConditionKind(StrEnum):
    OBSTRUCTION = "obstruction"
    SPEED = "speed"
    ROUGH_TRACK = "rough_track"
    OUT_OF_SERVICE = "out_of_service"
    EVACUATION = "evacuation"

    @property
    def keeps_others_out(self) -> bool:
        return self not in (ConditionKind.SPEED, ConditionKind.ROUGH_TRACK)


class Condition(StandingRecord):
    kind = models.TextField()
    limits: Limits = value(Limits)
    mph = models.PositiveSmallIntegerField(null=True)
    description = models.TextField()
    left_by = models.ForeignKey("Authority", models.PROTECT, null=True, related_name="+")

    class Meta(StandingRecord.Meta):
        constraints = [
            models.CheckConstraint(
                condition=~Q(kind=ConditionKind.SPEED.value) | Q(mph__isnull=False), name="a_speed_has_its_mph"
            )
        ]

    @property
    def span(self) -> Span:
        return self.limits.span.with_length()

    @property
    def keeps_others_out(self) -> bool:
        return ConditionKind(self.kind).keeps_others_out

    @property
    def is_suspension(self) -> bool:
        """A crew left it out of service: it is a claim with no holder."""
        return self.kind == ConditionKind.OUT_OF_SERVICE and self.left_by_id is not None

    def obstructs(self, span: Span) -> Span | None:
        """People leaving a train may be on any track beside it."""
        reach = self.span.on(span.track) if self.kind == ConditionKind.EVACUATION else self.span
        return reach.overlap(span) if self.keeps_others_out else None

    @property
    def label(self) -> str:
        what = f"{self.mph} mph" if self.mph else self.kind.replace("_", " ")
        return f"{what} on {self.limits} ({self.description})"

    def rests_on(self) -> list[Limits]:
        return [self.limits]
