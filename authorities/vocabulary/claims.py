"""An item as it stands on an authority, and the claims that it makes on track."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from authorities.vocabulary.authority_parts import Occupant, WrittenItem
from roadway.limits import Limits
from roadway.span import Span
from roadway.territory import Direction

if TYPE_CHECKING:
    from authorities.models import Authority, Condition
    from authorities.vocabulary.terms import Terms


class ClaimClass(StrEnum):
    EXCLUSIVE = "exclusive"
    FLAGGED = "flagged"
    DIRECTIONAL = "directional"
    NOTICE = "notice"


class AtItsLimit(StrEnum):
    """What a train or track car does at the end of its authority to move."""

    RUNS_ON = "runs_on"
    STOPS = "stops"
    TURNS_BACK = "turns_back"


class Leader(StrEnum):
    """What is known of the train that workers follow. Once it is past, it is a train like any other."""

    AHEAD = "ahead"
    PAST = "past"


def runs_ahead_of(own: Limits, theirs: Limits) -> bool:
    is_ahead = (theirs.origin.position - own.origin.position) * (own.target.position - own.origin.position) >= 0
    return is_ahead and theirs.direction == own.direction


T = TypeVar("T", bound="Terms", covariant=True)


@dataclass(frozen=True, eq=False)
class Item(Generic[T]):
    authority: Authority
    number: int
    terms: T
    placed: Limits | None
    places: dict[str, Limits]
    starts_at: datetime | None = None
    ends_at: datetime | None = None
    cancelled: bool = False
    notes: dict[str, str] = field(default_factory=dict)
    reported_by: bool = False
    """Whether its limits now begin at a place that the holder has reported by."""

    @staticmethod
    def read(authority: Authority, number: int, written: WrittenItem) -> Item[Any]:
        terms = authority.form.kinds[written.terms["kind"]].model_validate(written.terms)
        return Item(authority, number, **{**vars(written), "terms": terms})

    def written(self) -> WrittenItem:
        kept = {name: getattr(self, name) for name in WrittenItem.__dataclass_fields__}
        return WrittenItem(**{**kept, "terms": self.terms.model_dump(mode="json", exclude_unset=True)})

    @property
    def limits(self) -> Limits:
        if self.placed is None:
            raise TypeError(f"A {self.terms.kind} item has no limits.")
        return self.placed

    @property
    def leader(self) -> str | None:
        return self.authority.leaders.get(str(self.number))

    @property
    def train_ahead(self) -> str | None:
        """What it follows, for as long as that has not passed all of its limits."""
        return None if self.leader == Leader.PAST else self.terms.follows()

    @cached_property
    def claims(self) -> list[Claim]:
        terms: Terms = self.terms
        return list(terms.claims(self))

    def with_terms(self, **changes: Any) -> Item[T]:
        return replace(self, terms=self.terms.model_copy(update=changes))

    def track_and_limits(self) -> dict[str, str]:
        if self.placed is None:
            return {}
        return {"track": self.limits.track, "from": self.limits.origin.name, "to": self.limits.target.name}

    def numbered(self, fields: Mapping[str, str]) -> dict[str, str]:
        return {f"{self.number}.{name}": text for name, text in fields.items()}


@dataclass(frozen=True)
class Claim:
    item: Item[Any]
    kind: ClaimClass
    span: Span

    @property
    def authority(self) -> Authority:
        return self.item.authority

    @property
    def terms(self) -> Terms:
        terms: Terms = self.item.terms
        return terms

    @property
    def direction(self) -> Direction | None:
        return self.item.limits.direction if self.kind is ClaimClass.DIRECTIONAL else None

    @property
    def trains_taken_over(self) -> tuple[str, ...]:
        """A form names them once, but they may stand only in those of its limits that allow it."""
        allows = self.keeps_trains_out and "trains" in self.terms.may_take_over
        named = self.authority.takes_over
        return tuple(train for train in named.trains if train not in named.left) if allows else ()

    def takes(self, occupant: Occupant) -> bool:
        """Whether its kind of limits is open to that kind of occupant."""
        if occupant.working and not self.terms.admits_working:
            return False
        if self.terms.admits_only_working and not (occupant.working and self.keeps_trains_out):
            return False
        return occupant.admitted_as in self.terms.admits and (occupant.is_let_through or self.terms.has_people_on_it())

    def has_taken_over(self, condition: Condition) -> bool:
        """To name a condition only so as to flank it is not to take it over."""
        may = self.keeps_trains_out and condition.kind in self.terms.may_take_over and self.terms.allows_work()
        return may and condition.id in self.authority.takes_over.conditions

    @property
    def only_takes_it_away(self) -> bool:
        """A train that backs away will come forward again, so nobody works behind it."""
        return self.direction is not None and self.terms.at_its_limit() is not AtItsLimit.TURNS_BACK

    @property
    def work_area(self) -> Span:
        return self.terms.work_area(self)

    @property
    def keeps_others_out(self) -> bool:
        return self.kind is not ClaimClass.NOTICE

    @property
    def keeps_trains_out(self) -> bool:
        return self.kind in (ClaimClass.EXCLUSIVE, ClaimClass.DIRECTIONAL)
