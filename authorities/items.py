"""The circled lines of a form, and the claims that they make on track."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar, get_args

from authorities.given import Between, Given, PlaceName
from authorities.values import Need, Occupant, SafeguardKind, Sign, WrittenItem
from roadway.limits import Limits
from roadway.models import Role
from roadway.naming import find_spot, need_length
from roadway.span import Span
from roadway.territory import Direction, Territory

if TYPE_CHECKING:
    from authorities.models import Authority, BlockKind, Condition, Movement
    from authorities.rules.rule import Allowance, Rule
    from authorities.state import LineState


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
    admits: ClassVar[tuple[str, ...]] = ()
    """Whom the holder may let in: "employee", "equipment", "train"."""
    admits_working: ClassVar[bool] = True
    """Whether a train or machine may work among its people. If not, they clear for every movement."""
    admits_only_working: ClassVar[bool] = False
    """It lets in the gang's own trains and machines, onto the track that it closes, and lets none through."""
    clears_every_track: ClassVar[bool] = False
    """While a train is let through on one of its tracks, people stay clear of them all."""
    passes_trains_in_fleets: ClassVar[bool] = False
    """On the track that it flags, trains follow each other at restricted speed, with or without signals."""
    line_number: ClassVar[str] = ""
    """The line of the printed form on which it is written, where that is known."""
    runs_against_the_current: ClassVar[bool] = False
    may_be_followed: ClassVar[bool] = True
    needs_a_clear_block: ClassVar[bool] = False
    """For a notice: within its limits, a train is cleared only into track that is clear of all others."""
    starts_at_a_signal: ClassVar[bool] = False
    """If its limits begin at an interlocking, the train has yet to pass the home signal and run through that."""
    follows_by_signal: ClassVar[bool] = False
    """Where there are signals, they keep it apart from trains that run the same way."""
    keeps_taken_over_trains_still: ClassVar[bool] = False
    lies_in_parent: ClassVar[bool] = False
    holds_its_own_signals: ClassVar[bool] = False
    """The field keeps the signals on each side at Stop."""
    is_safe_where_dark: ClassVar[bool] = False
    """Where there are no signals, withholding authority is all the guard that its book asks for."""
    opens_a_block_station: ClassVar[bool] = False
    trains_that_know_stop_short: ClassVar[bool] = False
    """A train that has repeated its announcement stops for the crew, even if it is past the signs."""
    every_entry_is_recorded: ClassVar[bool] = False
    """For flagged limits: no flagger lets a train in by hand signal alone, so one not admitted is an intruder."""
    request_rules: ClassVar[tuple[Rule[Item[Any]], ...]] = ()
    rules: ClassVar[tuple[Rule[Item[Any]], ...]] = ()
    """Checked at issue and at authorize, beside the rules of every line, and until the end if its book's rules last."""
    lasting_rules: ClassVar[tuple[Rule[Item[Any]], ...]] = ()
    """Checked like `rules`, and an alarm stands if one is unmet while the authority is in effect."""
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

    def protection_is_due(self, claim: Claim) -> bool:
        """Whether its blocks must be on by now. Most kinds need them before they are issued."""
        return True

    @property
    def names_a_guard(self) -> bool:
        return bool(self.protected_by or self.holds_its_own_signals or self.is_safe_where_dark)

    def accepts_authority_withheld(self) -> bool:
        """On dark track if it is safe there, and on the side from which trains would run against the current."""
        return self.is_safe_where_dark or self.holds_its_own_signals or "verbal_hold" in self.protected_by

    def work_area(self, claim: Claim) -> Span:
        """The part of the claim that is to be kept safe."""
        return claim.span

    def needs(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        """What people must put on the ground for it. Workers' limits that nothing else holds are asked for this."""
        fact = ("ends_held", "A stop sign or a flagger holds each end, and each switch that leads in,")
        for claim in item.claims if Role.QPE in self.held_by else []:
            if claim.kind is ClaimClass.FLAGGED or (claim.keeps_trains_out and not self.names_a_guard):
                words = "the stop signs or flaggers"
                yield Need(
                    SafeguardKind.STOP_SIGNS, self.work_area(claim), words, "brief", fact=fact, holds_trains=True
                )

    def has_no_flagger_for(self, claim: Claim, trains: Direction, line: LineState) -> bool:
        """For flagged limits that face the current, with nobody behind them."""
        return False

    def flanks(self, item: Item[Self], line: LineState) -> Iterator[tuple[Span, list[Claim]]]:
        """Each track alongside that its book protects too, with the claims that may do so."""
        return iter(())

    def cautions(self, item: Item[Self], line: LineState) -> Iterator[str]:
        """Why nobody may foul its track, although nothing can reach it."""
        return iter(())

    def at_its_limit(self) -> AtItsLimit:
        return AtItsLimit.STOPS if self.is_track_car() else AtItsLimit.RUNS_ON

    def sends(self) -> str | None:
        """The train or track car to which this item is authority to move."""
        return None

    def engine(self) -> str | None:
        """The number of the locomotive that it sends, where its form gives one."""
        return None

    def is_track_car(self) -> bool:
        return False

    def allows_work(self) -> bool:
        """False for track that is held only to protect work beside it."""
        return True

    def has_people_on_it(self) -> bool:
        return self.allows_work()

    def follows(self) -> str | None:
        """The train or track car that may be ahead, inside the limits."""
        return None

    def relies_on_stop_of(self) -> str | None:
        """The train that may stand in the limits for as long as it is held there."""
        return None

    def passes_through(self) -> int | None:
        """The authority whose limits it enters with their holder untold."""
        return None

    def is_led_by(self, item: Item[Self], movement: Movement) -> bool:
        return movement.is_of(item.train_ahead) and runs_ahead_of(item.limits, movement.limits)

    def makes_way_for(self, item: Item[Self], later: Claim, line: LineState) -> bool:
        """Whether its `shares` hold for an authority issued after it: what it follows may be sent further on."""
        return self.follows() is not None and runs_ahead_of(item.limits, later.item.limits)

    def tolerates(self, item: Item[Self], movement: Movement) -> bool:
        """Whether the item itself provides for this train being in its limits."""
        is_held = movement.is_of(self.relies_on_stop_of()) and movement.held_at is not None
        return movement.is_of(self.sends()) or is_held or self.is_led_by(item, movement)

    def notes_at_issue(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What its wording takes from the state of the line, which is kept as it was then."""
        return {}

    def suspends_signals(self) -> bool:
        return False

    def warn_trains_from(self) -> datetime | None:
        """For limits that are published ahead: when trains start to be told of them."""
        return None

    def adjacent_protection(self, item: Item[Self], line: LineState) -> list[dict[str, Any]]:
        """The further items that would protect the tracks beside this one."""
        return []

    def signs(self, item: Item[Self], line: LineState) -> list[Sign]:
        return []

    def receiver_confirms(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What each addressee vouches for with the repeat."""
        return {}

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What the dispatcher vouches for at issue."""
        return {}

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What is said back, in the order in which it is read."""
        said = item.track_and_limits()
        if item.starts_at and item.ends_at:
            said |= {"starts": line.time(item.starts_at), "ends": line.time(item.ends_at)}
        return said

    def to_tell(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What a train says back. It needs all of a notice, but only the whereabouts of other people's limits."""
        return self.to_say(item, line) if self.claim is ClaimClass.NOTICE else item.track_and_limits()

    def advisory(self, item: Item[Self], line: LineState) -> str:
        return self.wording(item, line) if self.claim is ClaimClass.NOTICE else f"{self.title} on {item.limits}"

    def badge(self) -> str:
        """A word or two for the track diagram."""
        return self.title

    def wording(self, item: Item[Self], line: LineState) -> str:
        raise NotImplementedError


class OnTrack(Between, Terms):
    def locate(self, territory: Territory) -> Limits:
        limits = self.find_limits(territory)
        return limits if self.claim is ClaimClass.NOTICE else need_length(limits)


class ForWorkers(OnTrack):
    enter_at: PlaceName | None = None
    """Where the workers will be. It must lie inside the limits."""

    held_by = (Role.QPE,)
    admits: ClassVar[tuple[str, ...]] = ("employee",)

    def further_places(self, limits: Limits, territory: Territory) -> dict[str, Limits]:
        return {"enter_at": find_spot(territory, limits.track, self.enter_at, "enter_at")} if self.enter_at else {}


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
