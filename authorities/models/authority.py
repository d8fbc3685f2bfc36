from datetime import datetime
from enum import StrEnum
from typing import TYPE_CHECKING, Any, TypeVar

import pgtrigger
from django.contrib.postgres.constraints import ExclusionConstraint
from django.contrib.postgres.fields import ArrayField, BigIntegerRangeField, RangeOperators
from django.contrib.postgres.indexes import GinIndex
from django.db import models
from django.db.models import F, Func, Q, Value

from authorities.models.record import Record, StandingRecord, optional, value
from authorities.vocabulary import rulebook
from authorities.vocabulary.authority_parts import (
    Amendment,
    Briefing,
    ClearReport,
    LateEntry,
    Occupant,
    Owed,
    Stamp,
    TakenOver,
    WrittenItem,
)
from authorities.vocabulary.claims import Claim, Item
from authorities.vocabulary.terms import Terms
from roadway.limits import Limits
from roadway.models import Employee, Role, Track
from roadway.roster import Person
from roadway.words import listed

if TYPE_CHECKING:
    from authorities.steps.form import Form

T = TypeVar("T", bound=Terms)


class State(StrEnum):
    REQUESTED = "requested"
    ISSUED = "issued"
    ANNOUNCED = "announced"
    AUTHORIZED = "authorized"
    IN_EFFECT = "in_effect"
    REPORTED_CLEAR = "reported_clear"
    RELEASED = "released"
    CLOSED = "closed"
    VOID = "void"
    DENIED = "denied"
    WITHDRAWN = "withdrawn"


ACTED_ON = (State.ANNOUNCED, State.AUTHORIZED, State.IN_EFFECT)
"""The field may be acting on it, so it can no longer be voided."""
BEING_GIVEN_BACK = (State.REPORTED_CLEAR, State.RELEASED)
HOLDING = (State.ISSUED, *ACTED_ON, *BEING_GIVEN_BACK)
NEVER_ISSUED = (State.REQUESTED, State.DENIED, State.WITHDRAWN)
ENDED = (State.CLOSED, State.VOID, State.DENIED, State.WITHDRAWN)


def _in(*states: State) -> Q:
    return Q(state__in=[state.value for state in states])


def _exactly_when(one: Q, other: Q) -> Q:
    return one & other | ~one & ~other


class Authority(StandingRecord):
    """One form, from its request to its end."""

    rulebook = models.TextField()
    form_name = models.TextField()
    state = models.TextField(default=State.REQUESTED.value)
    version = models.PositiveIntegerField(default=1)
    series = models.TextField(default="", help_text="The run of numbers that its own is taken from.")
    serial = models.PositiveIntegerField(null=True)
    number = models.TextField(default="")
    text = models.TextField()
    written: list[WrittenItem] = value(list[WrittenItem])
    owed: list[Owed] = value(list[Owed], default=list)

    addressees: list[Person] = value(list[Person])
    to_all_operators = models.BooleanField(default=False)
    sent_electronically = models.BooleanField(default=False)
    relay: Person | None = optional(Person)
    parties = ArrayField(models.TextField(), help_text="Everyone who is, or was, named on it.")

    replaces = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")
    parent = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")
    takes_over: TakenOver = value(TakenOver)
    leaders: dict[str, str] = value(
        dict[str, str], default=dict, help_text="By item: whether the train that it follows is “ahead” or “past”."
    )
    emergency = models.TextField(default="")
    superseded = models.BooleanField(default=False)
    shares_with: list[int] = value(list[int], default=list, help_text="Those that a rule let it overlap at issue.")
    relieves = models.TextField(default="", help_text="The employee from whom the holder took it over.")
    not_taken_over = models.TextField(default="", help_text="What else that employee held, as the relief was told.")

    occupants: list[Occupant] = value(list[Occupant], default=list)
    amendment: Amendment | None = optional(Amendment)
    amended: list[Amendment] = value(list[Amendment], default=list)
    briefing: Briefing | None = optional(Briefing)
    endangered_at = models.DateTimeField(null=True, help_text="When an alarm for its safety last began or ended.")
    occupied_at = models.DateTimeField(null=True)
    announced_at = models.DateTimeField(null=True)

    issued: Stamp | None = optional(Stamp)
    authorized: Stamp | None = optional(Stamp)
    effective_at = models.DateTimeField(null=True)
    report: ClearReport | None = optional(ClearReport)
    released: Stamp | None = optional(Stamp)
    late: LateEntry | None = optional(LateEntry)

    code_salt = models.TextField(default="", help_text="With the journal's key, makes the release code.")
    holder_has_code = models.BooleanField(default=False)
    wrong_codes = models.PositiveSmallIntegerField(default=0)

    class Meta(StandingRecord.Meta):
        verbose_name_plural = "authorities"
        indexes = [
            *StandingRecord.Meta.indexes,
            GinIndex(fields=["parties"], name="authority_by_party", fastupdate=False),
            models.Index(fields=["line", "opened_at"], name="authority_by_time"),
            models.Index(fields=["line", "series", "serial"], name="authority_by_number"),
        ]
        constraints = [
            models.CheckConstraint(condition=_in(*State), name="state_is_known"),
            models.CheckConstraint(
                condition=_exactly_when(_in(*ENDED), Q(ended_at__isnull=False)), name="ended_exactly_when_over"
            ),
            models.CheckConstraint(
                condition=_exactly_when(_in(*NEVER_ISSUED), Q(issued__isnull=True)), name="issued_before_holding"
            ),
            models.CheckConstraint(
                condition=~_in(State.IN_EFFECT) | Q(effective_at__isnull=False), name="in_effect_has_its_time"
            ),
            models.CheckConstraint(
                condition=~_in(State.RELEASED, State.CLOSED) | Q(released__isnull=False), name="released_before_closed"
            ),
            models.CheckConstraint(condition=~_in(State.VOID) | Q(authorized__isnull=True), name="void_only_unused"),
            models.UniqueConstraint(
                fields=["line", "series", "serial"], condition=~Q(state=State.VOID.value), name="numbers_are_not_shared"
            ),
        ]
        triggers = [
            *StandingRecord.Meta.triggers,
            pgtrigger.Protect(
                name="ended_for_good", operation=pgtrigger.Update, condition=pgtrigger.Q(old__ended_at__isnull=False)
            ),
        ]

    _read: "tuple[list[WrittenItem], list[Item[Any]]] | None" = None
    _claimed: "tuple[list[WrittenItem], list[Claim]] | None" = None

    @property
    def form(self) -> "Form":
        return rulebook.named(self.rulebook).forms[self.form_name]

    @property
    def holder(self) -> Person:
        return self.addressees[0]

    @property
    def label(self) -> str:
        return f"{self.form.title} {self.short_label}" if self.number else f"{self.form.title} request {self.id}"

    @property
    def short_label(self) -> str:
        return f"No. {self.number}" if self.number.isdecimal() else self.number or "Request"

    @property
    def label_and_holder(self) -> str:
        return f"{self.label} ({self.holder})"

    @property
    def where(self) -> str:
        return listed(dict.fromkeys(str(item.limits) for item in self.items if item.placed))

    @property
    def all_items(self) -> list[Item[Any]]:
        if self._read is None or self._read[0] is not self.written:
            items = [Item.read(self, number, written) for number, written in enumerate(self.written, start=1)]
            self._read = (self.written, items)
        return self._read[1]

    @property
    def items(self) -> list[Item[Any]]:
        """Those that have not been cancelled."""
        return [item for item in self.all_items if not item.cancelled]

    @property
    def held_items(self) -> list[Item[Any]]:
        return [item for item in self.items if any(claim.keeps_others_out for claim in item.claims)]

    @property
    def news_items(self) -> list[Item[Any]]:
        """Those that concern other trains. One train's authority to move does not, nor does an instruction with it."""
        others = [item for item in self.items if not item.terms.sends()]
        return others if len(others) == len(self.items) else [item for item in others if item.placed]

    def items_of(self, kind: type[T]) -> list[Item[T]]:
        return [item for item in self.items if isinstance(item.terms, kind)]

    def rewrite(self, *changed: Item[Any]) -> None:
        by_number = {item.number: item for item in [*self.all_items, *changed]}
        self.written = [item.written() for item in by_number.values()]

    @property
    def claims(self) -> list[Claim]:
        if self._claimed is None or self._claimed[0] is not self.written:
            self._claimed = (self.written, [claim for item in self.items for claim in item.claims])
        return [*self._claimed[1]]

    @property
    def holds_track(self) -> bool:
        return self.state in HOLDING

    @property
    def is_acted_on(self) -> bool:
        return self.state in ACTED_ON

    @property
    def is_being_set_up(self) -> bool:
        """Its track is closed to trains, and its crew may bring their own vehicles in to put up what protects them."""
        return self.state == State.ANNOUNCED and all(item.terms.admits_its_own_to_set_up for item in self.items)

    @property
    def is_notice(self) -> bool:
        return not any(claim.keeps_others_out for item in self.all_items for claim in item.claims)

    @property
    def is_for_workers(self) -> bool:
        return any(Role.QPE in item.terms.held_by for item in self.items)

    @property
    def occupants_inside(self) -> list[Occupant]:
        return [occupant for occupant in self.occupants if occupant.cleared_at is None]

    def name_as_party(self, *people: Person) -> None:
        self.parties = list(dict.fromkeys([*self.parties, *(person.id for person in people)]))

    @property
    def ends_at(self) -> datetime | None:
        return min((item.ends_at for item in self.items if item.ends_at), default=None)

    def is_overdue(self, now: datetime) -> bool:
        return self.holds_track and self.ends_at is not None and now >= self.ends_at

    def rests_on(self) -> list[Limits]:
        return [limits for item in self.items for limits in (item.placed, *item.places.values()) if limits]


class FoulTime(Record):
    """One row of a QPE's daily record of foul time (SEPTA's SFT-2)."""

    authority = models.OneToOneField(Authority, models.PROTECT, related_name="foul_time")
    qpe = models.ForeignKey(Employee, models.PROTECT, related_name="+")
    day = models.DateField(help_text="The line's local day of issue. Each day starts a new record.")
    minutes = models.PositiveSmallIntegerField()

    class Meta(Record.Meta):
        indexes = [models.Index(fields=["line", "day"], name="foul_time_by_day")]


class _Range(Func):
    function = "int8range"
    output_field = BigIntegerRangeField()


class HeldTrack(models.Model):
    """The backstop: track that one authority holds alone, which the database will not give to two."""

    authority = models.ForeignKey(Authority, models.PROTECT, related_name="+")
    track = models.ForeignKey(Track, models.PROTECT, related_name="+")
    start = models.IntegerField()
    end = models.IntegerField()

    class Meta:
        constraints = [
            models.CheckConstraint(condition=Q(start__lt=F("end")), name="held_track_has_length"),
            ExclusionConstraint(
                name="one_holder",
                # The id goes in as a range, so that no extension is needed to compare it.
                expressions=[
                    (_Range("track", "track", Value("[]")), RangeOperators.OVERLAPS),
                    (_Range("start", "end"), RangeOperators.OVERLAPS),
                ],
            ),
        ]
