"""A kind of item: what a request gives for it, and what its book says of it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Any, ClassVar, Self, get_args

from authorities.vocabulary.claims import AtItsLimit, Claim, ClaimClass, Item, runs_ahead_of
from authorities.vocabulary.inputs import Between, Given, PlaceName
from authorities.vocabulary.safeguards import Need, SafeguardKind, Sign
from roadway.limits import Limits
from roadway.models import Role
from roadway.naming import find_spot, need_length
from roadway.span import Span
from roadway.territory import Direction, Territory

if TYPE_CHECKING:
    from authorities.line.state import LineState
    from authorities.models import BlockKind, Movement
    from authorities.rules.rule import Allowance, Rule


class Terms(Given):
    """One kind of item. Its fields are what a request gives; the rest is what its book says of it."""

    # What it is.

    kind: str
    title: ClassVar[str]
    line_number: ClassVar[str] = ""
    """The line of the printed form on which it is written, where that is known."""
    held_by: ClassVar[tuple[Role, ...]] = ()
    """The holder must have one of these roles. Empty lets anyone who is qualified hold it."""

    @classmethod
    def name(cls) -> str:
        return str(get_args(cls.model_fields["kind"].annotation)[0])

    # Where, and for how long.

    def locate(self, territory: Territory) -> Limits | None:
        return None

    def further_places(self, limits: Limits, territory: Territory) -> dict[str, Limits]:
        return {}

    def duration(self) -> timedelta | None:
        return None

    def window(self, issued_at: datetime) -> tuple[datetime | None, datetime | None]:
        start, duration = issued_at.replace(second=0, microsecond=0), self.duration()
        return (start, start + duration) if duration else (None, None)

    def warn_trains_from(self) -> datetime | None:
        """For limits that are published ahead: when trains start to be told of them."""
        return None

    # What it claims, and with whom it shares that.

    claim: ClassVar[ClaimClass] = ClaimClass.NOTICE
    shares: ClassVar[tuple[Allowance, ...]] = ()
    may_take_over: ClassVar[tuple[str, ...]] = ()
    """Kinds of condition, and "trains", that may stand in its limits when the request names them."""
    lies_in_parent: ClassVar[bool] = False
    keeps_taken_over_trains_still: ClassVar[bool] = False

    def claims(self, item: Item[Self]) -> Iterator[Claim]:
        if item.placed:
            yield Claim(item, self.claim, item.limits.span)

    def makes_way_for(self, item: Item[Self], later: Claim, line: LineState) -> bool:
        """Whether its `shares` hold for an authority issued after it: what it follows may be sent further on."""
        return self.follows() is not None and runs_ahead_of(item.limits, later.item.limits)

    def passes_through(self) -> int | None:
        """The authority whose limits it enters with their holder untold."""
        return None

    def tolerates(self, item: Item[Self], movement: Movement) -> bool:
        """Whether the item itself provides for this train being in its limits."""
        is_held = movement.is_of(self.relies_on_stop_of()) and movement.held_at is not None
        return movement.is_of(self.sends()) or is_held or self.is_led_by(item, movement)

    # Its rules, and where the book has them.

    request_rules: ClassVar[tuple[Rule[Item[Any]], ...]] = ()
    rules: ClassVar[tuple[Rule[Item[Any]], ...]] = ()
    """Checked at issue and at authorize, beside the rules of every line, and until the end if its book's rules last."""
    lasting_rules: ClassVar[tuple[Rule[Item[Any]], ...]] = ()
    """Checked like `rules`, and an alarm stands if one is unmet while the authority is in effect."""
    cites: ClassVar[Mapping[Rule[Any], str]] = {}

    # Where its people work, and whom its holder may admit.

    admits: ClassVar[tuple[str, ...]] = ()
    """Whom the holder may let in: "employee", "equipment", "train"."""
    admits_working: ClassVar[bool] = True
    """Whether a train or machine may work among its people. If not, they clear for every movement."""
    admits_at_speed: ClassVar[bool] = True
    """Whether the holder may direct more than restricted speed."""
    admits_only_working: ClassVar[bool] = False
    """It lets in the gang's own trains and machines, onto the track that it closes, and lets none through."""
    admits_its_own_to_set_up: ClassVar[bool] = False
    """It lets those in from its announcement, before it is in effect."""
    clears_every_track: ClassVar[bool] = False
    """While a train is let through on one of its tracks, people stay clear of them all."""

    def work_area(self, claim: Claim) -> Span:
        """The part of the claim that is to be kept safe."""
        return claim.span

    def allows_work(self) -> bool:
        """False for track that is held only to protect work beside it."""
        return True

    def has_people_on_it(self) -> bool:
        return self.allows_work()

    def cautions(self, item: Item[Self], line: LineState) -> Iterator[str]:
        """Why nobody may foul its track, although nothing can reach it."""
        return iter(())

    # Guards that the desk holds.

    protected_by: ClassVar[tuple[BlockKind, ...]] = ()
    holds_its_own_signals: ClassVar[bool] = False
    """The field keeps the signals on each side at Stop."""
    is_safe_where_dark: ClassVar[bool] = False
    """Where there are no signals, withholding authority is all the guard that its book asks for."""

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

    # Guards on the ground, and the track alongside.

    trains_that_know_stop_short: ClassVar[bool] = False
    """A train that has repeated its announcement stops for the crew, even if it is past the signs."""
    every_entry_is_recorded: ClassVar[bool] = False
    """For flagged limits: no flagger lets a train in by hand signal alone, so one not admitted is an intruder."""

    def needs(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        """What people must put on the ground for it. Workers' limits that nothing else holds are asked for this."""
        fact = ("ends_held", "A stop sign or a flagger holds each end, and each switch that leads in,")
        for claim in item.claims if Role.QPE in self.held_by else []:
            if claim.kind is ClaimClass.FLAGGED or (claim.keeps_trains_out and not self.names_a_guard):
                words = "the stop signs or flaggers"
                yield Need(
                    SafeguardKind.STOP_SIGNS, self.work_area(claim), words, "brief", fact=fact, holds_trains=True
                )

    is_signed_alongside: ClassVar[bool] = False
    """Its signs stand on the next track too, so that trains there must have been told of it."""

    def signs(self, item: Item[Self], line: LineState) -> list[Sign]:
        return []

    def has_no_flagger_for(self, claim: Claim, trains: Direction, line: LineState) -> bool:
        """For flagged limits that face the current, with nobody behind them."""
        return False

    def flanks(self, item: Item[Self], line: LineState) -> Iterator[tuple[Span, list[Claim]]]:
        """Each track alongside that its book protects too, with the claims that may do so."""
        return iter(())

    def adjacent_protection(self, item: Item[Self], line: LineState) -> list[dict[str, Any]]:
        """The further items that would protect the tracks beside this one."""
        return []

    # The train or track car that it sends.

    runs_against_the_current: ClassVar[bool] = False
    starts_at_a_signal: ClassVar[bool] = False
    """If its limits begin at an interlocking, the train has yet to pass the home signal and run through that."""

    def sends(self) -> str | None:
        """The train or track car to which this item is authority to move."""
        return None

    def engine(self) -> str | None:
        """The number of the locomotive that it sends, where its form gives one."""
        return None

    def is_track_car(self) -> bool:
        return False

    def may_not_shunt(self) -> bool:
        """For a train that the signals behind it may not detect."""
        return False

    def at_its_limit(self) -> AtItsLimit:
        return AtItsLimit.STOPS if self.is_track_car() else AtItsLimit.RUNS_ON

    # Trains ahead of it, and behind.

    may_be_followed: ClassVar[bool] = True
    runs_without_train_control: ClassVar[bool] = False
    follows_by_signal: ClassVar[bool] = False
    """Where there are signals, they keep it apart from trains that run the same way."""

    def follows(self) -> str | None:
        """The train or track car that may be ahead, inside the limits."""
        return None

    def is_led_by(self, item: Item[Self], movement: Movement) -> bool:
        return movement.is_of(item.train_ahead) and runs_ahead_of(item.limits, movement.limits)

    def relies_on_stop_of(self) -> str | None:
        """The train that may stand in the limits for as long as it is held there."""
        return None

    # How it changes the running of other trains.

    opens_a_block_station: ClassVar[bool] = False
    needs_a_clear_block: ClassVar[bool] = False
    """For a notice: within its limits, a train is cleared only into track that is clear of all others."""
    passes_trains_in_fleets: ClassVar[bool] = False
    """On the track that it flags, trains follow each other at restricted speed, with or without signals."""

    def suspends_signals(self) -> bool:
        return False

    # What is said, vouched for and shown.

    def wording(self, item: Item[Self], line: LineState) -> str:
        raise NotImplementedError

    def notes_at_issue(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What its wording takes from the state of the line, which is kept as it was then."""
        return {}

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What is said back, in the order in which it is read."""
        said = item.track_and_limits()
        if item.starts_at and item.ends_at:
            said |= {"starts": line.time(item.starts_at), "ends": line.time(item.ends_at)}
        return said

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What the dispatcher vouches for at issue."""
        return {}

    def receiver_confirms(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What each addressee vouches for with the repeat."""
        return {}

    def to_tell(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """What a train says back. It needs all of a notice, but only the whereabouts of other people's limits."""
        return self.to_say(item, line) if self.claim is ClaimClass.NOTICE else item.track_and_limits()

    def advisory(self, item: Item[Self], line: LineState) -> str:
        return self.wording(item, line) if self.claim is ClaimClass.NOTICE else f"{self.title} on {item.limits}"

    def badge(self) -> str:
        """A word or two for the track diagram."""
        return self.title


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
