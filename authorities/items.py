"""The circled lines of a form, and the claims that they make on track."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar, get_args

from authorities.given import Between, Given
from authorities.values import WrittenItem
from roadway.limits import Limits
from roadway.models import Role
from roadway.naming import need_length
from roadway.span import Span
from roadway.territory import Direction, Territory

if TYPE_CHECKING:
    from authorities.models import Authority, BlockKind, Movement
    from authorities.rules.rule import Allowance, Rule
    from authorities.state import LineState


class ClaimClass(StrEnum):
    EXCLUSIVE = "exclusive"
    FLAGGED = "flagged"
    DIRECTIONAL = "directional"
    NOTICE = "notice"


class Terms(Given):
    """One kind of item. Its fields are what a request gives; the rest is what its book says of it."""

    kind: str

    title: ClassVar[str]
    claim: ClassVar[ClaimClass] = ClaimClass.NOTICE
    held_by: ClassVar[tuple[Role, ...]] = ()
    """The holder must have one of these roles. Empty lets anyone who is qualified hold it."""
    protected_by: ClassVar[tuple[BlockKind, ...]] = ()
    may_take_over: ClassVar[tuple[str, ...]] = ()
    """Kinds of condition, and "trains", that may stand in its limits when the request names them."""
    request_rules: ClassVar[tuple[Rule[Item[Any]], ...]] = ()
    rules: ClassVar[tuple[Rule[Item[Any]], ...]] = ()
    """Checked at issue and again at authorize, beside the rules of every line."""
    shares: ClassVar[tuple[Allowance, ...]] = ()
    cites: ClassVar[Mapping[Rule[Any], str]] = {}

    @classmethod
    def name(cls) -> str:
        return str(get_args(cls.model_fields["kind"].annotation)[0])

    def locate(self, territory: Territory) -> Limits | None:
        return None

    def further_places(self, limits: Limits, territory: Territory) -> dict[str, Limits]:
        return {}

    def duration(self) -> timedelta | None:
        return None

    def window(self, issued_at: datetime) -> tuple[datetime | None, datetime | None]:
        start, duration = issued_at.replace(second=0, microsecond=0), self.duration()
        return (start, start + duration) if duration else (None, None)

    def claims(self, item: Item[Self]) -> Iterator[Claim]:
        if item.placed:
            yield Claim(item, self.claim, item.limits.span)

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        return [claim.span] if self.protected_by and claim.keeps_trains_out else []

    def sends(self) -> str | None:
        """The train or track car to which this item is authority to move."""
        return None

    def lets_through(self, claim: Claim, movement: Movement, line: LineState) -> bool:
        """Whether the item itself provides for this train being in its limits."""
        return movement.is_of(self.sends()) and claim.direction in (None, movement.direction or claim.direction)

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What the dispatcher vouches for at issue."""
        return {}

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What is said back, in the order in which it is read."""
        said = item.track_and_limits()
        if item.starts_at and item.ends_at:
            said |= {"starts": line.time(item.starts_at), "ends": line.time(item.ends_at)}
        return said

    def badge(self) -> str:
        """A word or two for the track diagram."""
        return self.title

    def wording(self, item: Item[Self], line: LineState) -> str:
        raise NotImplementedError


class OnTrack(Between, Terms):
    def locate(self, territory: Territory) -> Limits:
        limits = self.find_limits(territory)
        return limits if self.claim is ClaimClass.NOTICE else need_length(limits)


T = TypeVar("T", bound=Terms, covariant=True)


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

    @staticmethod
    def read(authority: Authority, number: int, written: WrittenItem) -> Item[Any]:
        terms = authority.form.kinds[written.terms["kind"]].model_validate(written.terms)
        return Item(
            authority,
            number,
            terms,
            written.limits,
            written.places,
            written.starts_at,
            written.ends_at,
            written.cancelled,
        )

    def written(self) -> WrittenItem:
        terms = self.terms.model_dump(mode="json", exclude_unset=True)
        return WrittenItem(terms, self.placed, self.places, self.starts_at, self.ends_at, self.cancelled)

    @property
    def limits(self) -> Limits:
        if self.placed is None:
            raise TypeError(f"A {self.terms.kind} item has no limits.")
        return self.placed

    @cached_property
    def claims(self) -> list[Claim]:
        terms: Terms = self.terms
        return list(terms.claims(self))

    def track_and_limits(self) -> dict[str, str]:
        if self.placed is None:
            return {}
        return {"track": self.limits.track, "from": self.limits.origin.name, "to": self.limits.target.name}

    def numbered(self, fields: Mapping[str, str]) -> dict[str, str]:
        return {f"{self.number}.{field}": text for field, text in fields.items()}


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
    def keeps_others_out(self) -> bool:
        return self.kind is not ClaimClass.NOTICE

    @property
    def keeps_trains_out(self) -> bool:
        return self.kind in (ClaimClass.EXCLUSIVE, ClaimClass.DIRECTIONAL)
