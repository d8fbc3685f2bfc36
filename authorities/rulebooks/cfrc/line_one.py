"""Rules 505, 608, 614 and 704: Form EC-1's line 1, for workers and for trains."""

from datetime import timedelta
from typing import Any, ClassVar, Literal, Self

from pydantic import model_validator

from authorities.authoring import (
    AtItsLimit,
    AuthorityId,
    BlockKind,
    Claim,
    ClaimClass,
    ConditionKind,
    ForWorkers,
    Item,
    Limits,
    LineState,
    Minutes,
    Movement,
    Name,
    OnTrack,
    PlaceName,
    Signaling,
    Span,
    Territory,
    TrainMoving,
    TrainName,
    entrances,
    governed_by,
    is_authority_of,
    need_direction,
    switches_inside,
    up_to_a_standing_train,
)
from authorities.rulebooks.cfrc import shared_limits
from authorities.rulebooks.cfrc.shared_limits import NamedTrain, is_past, overdue_worker, whereabouts
from authorities.rulebooks.cfrc.speech import written


class BlockedWhereSignaled(OnTrack):
    """On track with no signals, withholding authority is the protection."""

    protected_by: ClassVar[tuple[BlockKind, ...]] = (BlockKind.BLOCKING_DEVICE,)
    is_safe_where_dark = True

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        return [
            span
            for stretch, span in line.territory.stretches_over(claim.span)
            if stretch.signaled is not Signaling.NONE
        ]

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """Rule 614.2: with no signal of this desk's on one side, trains come from the next desk's territory."""
        held = {entrance.trains for entrance in entrances(item.limits.span, line.territory)} - {None}
        at_a_boundary = len(held) < 2 and any(self.needs_protection(claim, line) for claim in item.claims)
        boundary = {
            "next_desk": "The adjoining dispatcher, if any, confirms that the boundary signals are at Stop and blocked"
        }
        return super().to_confirm(item, line) | (boundary if at_a_boundary else {})


class LineOne(BlockedWhereSignaled):
    both_directions: bool = False
    through_overdue: AuthorityId | None = None
    """The authority of an overdue worker who cannot be reached."""

    line_number = "1"

    def passes_through(self) -> int | None:
        return self.through_overdue

    def heading(self, item: Item[Self]) -> str:
        return "both" if self.both_directions else str(item.limits.direction)

    def notes_at_issue(self, item: Item[Self], line: LineState) -> dict[str, str]:
        if overdue := overdue_worker(item, line):
            limits = " and ".join(written(other.limits) for other in overdue.items if other.placed)
            worker = f"{overdue.holder.name} on {limits}"
            return {"overdue": f"Restricted speed due to track occupancy by {worker}. Report any contact"}
        return {}

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        unreachable = {"unreachable": "The overdue worker has been called, and cannot be reached"}
        return super().to_confirm(item, line) | (unreachable if self.through_overdue else {})


class Occupy(LineOne, ForWorkers):
    kind: Literal["occupy"]
    minutes: Minutes
    enter_at: PlaceName
    """Where the worker first occupies the track."""
    behind: NamedTrain | None = None
    stopped_train: NamedTrain | None = None
    """In an emergency: a train that is stopped and held inside the limits."""

    title = "Occupy"
    claim = ClaimClass.EXCLUSIVE
    admits = ("employee", "equipment")
    may_take_over = (ConditionKind.OBSTRUCTION,)
    shares = (
        shared_limits.behind_a_train_that_has_passed,
        shared_limits.through_an_overdue_workers_limits,
        up_to_a_standing_train,
        shared_limits.under_ones_own_local_control,
    )
    rules = (
        shared_limits.train_ahead_has_passed,
        shared_limits.engine_is_that_of_the_train,
        shared_limits.stopped_train_is_an_emergency,
        shared_limits.worker_is_really_overdue,
    )

    def locate(self, territory: Territory) -> Limits:
        limits = super().locate(territory)
        return limits if self.both_directions else need_direction(limits)

    def duration(self) -> timedelta:
        return timedelta(minutes=self.minutes)

    def follows(self) -> str | None:
        return self.behind.train if self.behind else None

    def relies_on_stop_of(self) -> str | None:
        return self.stopped_train.train if self.stopped_train else None

    def is_led_by(self, item: Item[Self], movement: Movement) -> bool:
        spot = item.places["enter_at"]
        return movement.is_of(item.train_ahead) and is_past(movement.limits, spot, reported_by=movement.reported_by)

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        """A warrant leaves out a control point at its end, so in the dark only its signals hold a train there."""
        points = (one for one in switches_inside(claim.span, line.territory) if one.kind.has_home_signals)
        return [claim.span] if any(points) else super().needs_protection(claim, line)

    def makes_way_for(self, item: Item[Self], later: Claim, line: LineState) -> bool:
        train = later.terms.sends() or ""
        ways = {limits.direction for limits, _ in whereabouts(train, item, line)}
        goes_on = ways == {later.direction} and is_past(later.item.limits, item.places["enter_at"], reported_by=True)
        start, onward = later.item.limits.origin.position, later.item.limits.onward
        passed = [limits.origin.position for limits, reported_by in whereabouts(train, item, line) if reported_by]
        keeps_ahead = all((start - position) * onward >= 0 for position in passed)
        return goes_on and keeps_ahead and is_authority_of(later, item.train_ahead)

    def notes_at_issue(self, item: Item[Self], line: LineState) -> dict[str, str]:
        said = super().notes_at_issue(item, line)
        if self.behind:
            said["behind"] = f"Behind train {self.behind.train} ENG {self.behind.locomotive}"
            train, entry = line.train(self.behind.train), item.places["enter_at"].origin
            for limits, reported_by in whereabouts(train.name, item, line)[:1]:
                # Authority is given ahead of a train, so where that begins is no word of where the train is.
                is_placed = reported_by or train.movements_on(limits.track)
                where = (
                    f"at {line.territory.milepost_title(limits.origin.position)}" if is_placed else f"of {entry.name}"
                )
                said["behind"] += f", {limits.direction}, ahead {where}"
        if stopped := self.stopped_train:
            said["stopped"] = f"Train {stopped.train} ENG {stopped.locomotive} stopped"
            for held in [one.held_at for one in line.train(stopped.train).movements if one.held_at][:1]:
                said["stopped"] += f" at {line.territory.milepost_title(held.origin.position)}"
        return said

    def receiver_confirms(self, item: Item[Self], line: LineState) -> dict[str, str]:
        facts = {}
        if self.behind:
            facts["train_passed"] = (
                f"Engine {self.behind.locomotive} is seen, or confirmed by its crew or the dispatcher, to have passed"
            )
        if self.stopped_train:
            facts["crew_briefed"] = f"A job briefing has been held with the crew of train {self.stopped_train.train}"
        return facts

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        until = {"ends": line.time(item.ends_at)} if item.ends_at else {}
        entering = item.places["enter_at"].origin.name
        return {**item.track_and_limits(), "direction": self.heading(item), "enter_at": entering, **until, **item.notes}

    def wording(self, item: Item[Self], line: LineState) -> str:
        time = f"Line 4: Until {line.time(item.ends_at)} HRS" if item.ends_at else f"For {self.minutes} minutes"
        entering = item.places["enter_at"].origin.name
        where = f"{written(item.limits)}, {self.heading(item)} DIR, entering at {entering}"
        return f"Occupy {where}. {time}{_line_eleven(item, line)}"


class Warrant(LineOne, TrainMoving):
    kind: Literal["operate"]
    locomotive: Name
    jointly_with: TrainName | None = None
    """Another train working in both directions in the same limits."""

    title = "Operate"
    follows_by_signal = True  # rule 506 (2)
    shares = (*TrainMoving.shares, shared_limits.through_an_overdue_workers_limits, shared_limits.working_jointly)
    rules = (shared_limits.worker_is_really_overdue,)
    cites = governed_by("CFRC 608.1, 608.3, 610.1")

    @model_validator(mode="after")
    def _joint_work_runs_both_ways(self) -> Self:
        if self.jointly_with and not self.both_directions:
            raise ValueError("works jointly, so it must be for both directions")
        return self

    def engine(self) -> str:
        return self.locomotive

    def at_its_limit(self) -> AtItsLimit:
        return AtItsLimit.STOPS

    def runs_both_ways(self) -> bool:
        return self.both_directions

    def notes_at_issue(self, item: Item[Self], line: LineState) -> dict[str, str]:
        joint = (
            {"jointly": f"Restricted speed, protecting against train {self.jointly_with}"} if self.jointly_with else {}
        )
        return super().notes_at_issue(item, line) | joint

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        train = {"train": self.train, "locomotive": self.locomotive}
        return {**train, **item.track_and_limits(), "direction": self.heading(item), **item.notes}

    def wording(self, item: Item[Self], line: LineState) -> str:
        where = f"{written(item.limits)}, {self.heading(item)} DIR"
        return f"Train {self.train} ENG {self.locomotive} operate on {where}{_line_eleven(item, line)}"


def _line_eleven(item: Item[Any], line: LineState) -> str:
    notes = item.notes if item.authority.issued else item.terms.notes_at_issue(item, line)
    return "".join(f". Line 11: {note}" for note in notes.values())
