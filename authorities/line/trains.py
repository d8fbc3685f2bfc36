"""One record for each train or track car: all that the line says of it, so that no rule sees only a part."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import TYPE_CHECKING

from authorities.models import Authority, Movement, RunningOrder, TrackBlock
from authorities.vocabulary.authority_parts import Occupant
from authorities.vocabulary.claims import AtItsLimit, Claim
from roadway.holding_points import Side
from roadway.limits import Limits
from roadway.passing import left_out_before, route_across, route_through, runs_on_from
from roadway.span import Span
from roadway.words import same_words

if TYPE_CHECKING:
    from authorities.line.state import LineState


@dataclass(frozen=True)
class _Run:
    span: Span
    onward: int
    since: datetime
    is_word: bool
    """Whether the train was seen there, or has reported by where it begins."""


@dataclass(frozen=True)
class Progress:
    position: int
    since: datetime
    """When the train's earliest record on that track was made. Of two that start from one place, the earlier leads."""


@dataclass(frozen=True, eq=False)
class Train:
    """It is read from the line, and must not outlive a change to it."""

    name: str
    line: LineState

    def is_called(self, name: str | None) -> bool:
        return bool(name) and same_words(self.name, name or "")

    @cached_property
    def movements(self) -> list[Movement]:
        """Its clearances, its sightings and its last known places, oldest first."""
        return [movement for movement in self.line.movements if movement.is_of(self.name)] if self.name else []

    @cached_property
    def sent(self) -> list[Claim]:
        """Its warrants and permissions, from issue to close."""
        return [claim for claim in self.line.claims if self.is_called(claim.terms.sends())] if self.name else []

    @cached_property
    def admissions(self) -> list[tuple[Authority, Occupant]]:
        """Each holder who has let it in, and has yet to record it clear."""
        inside = ((authority, one) for authority in self.line.holding for one in authority.occupants_inside)
        return [(authority, occupant) for authority, occupant in inside if self.is_called(occupant.train)]

    @cached_property
    def taken_over_in(self) -> list[Claim]:
        named = [authority for authority in self.line.holding if authority.takes_over.trains]
        return [claim for one in named for claim in one.claims if any(map(self.is_called, claim.trains_taken_over))]

    @cached_property
    def verbal_holds(self) -> list[TrackBlock]:
        return [block for block in self.line.blocks if self.is_called(block.train)]

    @cached_property
    def stops(self) -> list[Limits]:
        """Wherever it is confirmed stopped, and held."""
        held = [*(hold.stopped_at for hold in self.verbal_holds), *(one.held_at for one in self.movements)]
        return [stop for stop in held if stop]

    @property
    def turned_at(self) -> datetime | None:
        """When the direction of an authority that it holds was last changed."""
        changes = (change for claim in self.sent for change in claim.authority.amended)
        turns = (one.stamp.at for one in changes if any(key.endswith("direction") for key, _ in one.fields))
        return max(turns, default=None)

    @property
    def is_track_car(self) -> bool:
        is_sent_as_one = any(claim.terms.is_track_car() for claim in self.sent)
        return is_sent_as_one or any(occupant.is_equipment for _, occupant in self.admissions)

    @property
    def locomotive(self) -> str | None:
        """As its latest authority gives it."""
        return next(filter(None, (claim.terms.engine() for claim in reversed(self.sent))), None)

    @property
    def operators(self) -> set[str]:
        """The ids of those who are on record as running it."""
        named = {movement.operator for movement in self.movements} - {""}
        return named | {claim.authority.holder.id for claim in self.sent}

    @cached_property
    def records(self) -> list[Limits]:
        """All the track that it is on or has been given, each piece from its rear onward."""
        return [*(movement.limits for movement in self.movements), *(claim.item.limits for claim in self.sent)]

    @cached_property
    def traces(self) -> list[Limits]:
        """Its records, and the track to which it is admitted."""
        return [*self.records, *(occupant.limits for _, occupant in self.admissions)]

    @cached_property
    def _runs(self) -> list[_Run]:
        runs = [
            _Run(one.limits.span, one.limits.onward, one.opened_at, one.reported_by or one.observed)
            for one in self.movements
        ]
        for claim in self.sent:
            item, since = claim.item, (claim.authority.issued.at if claim.authority.issued else self.line.now)
            runs.append(_Run(claim.span, item.limits.onward * bool(claim.direction), since, item.reported_by))
        return [*runs, *(_Run(one.limits.span, one.onward, one.admitted_at, False) for _, one in self.admissions)]

    @property
    def courses(self) -> set[tuple[str, int]]:
        """Each track that it is on, with each way that it may be going there."""
        known = {(run.span.track, run.onward) for run in self._runs if run.onward}
        in_doubt = {run.span.track for run in self._runs} - {track for track, _ in known}
        return known | {(track, onward) for track in in_doubt for onward in (1, -1)}

    def place_on(self, track: str, onward: int, *, at_most: bool = False) -> Progress | None:
        """How far it is known to have got, going that way. Track that it has been given says less than word of it.

        Word from before it was given track further back may be of an earlier trip, and counts only `at_most`.
        """
        runs = [run for run in self._runs if run.span.track == track and run.onward != -onward]
        if not runs or (track, onward) not in self.courses:
            return None

        def rear(span: Span) -> int:
            return min(span.start * onward, span.end * onward)

        words = [(rear(run.span), run.since) for run in runs if run.is_word]
        words += [(rear(one.last_stop.span), one.opened_at) for one in self.movements_on(track) if one.last_stop]
        heard = [
            position
            for position, at in words
            if at_most or not any(run.since > at and rear(run.span) < position for run in runs)
        ]
        heard += [rear(stop.span) for stop in self.stops if stop.track == track]
        given = min(rear(run.span) for run in runs)
        return Progress(max([given, *heard]) * onward, min(run.since for run in runs))

    def has_passed(self, span: Span, onward: int) -> bool:
        place = self.place_on(span.track, onward)
        return place is not None and (place.position - Side(span, onward).far_edge) * onward >= 0

    def has_got_past(self, track: str) -> list[Side]:
        """Each place that a train behind it has reached, as the trains that go that way find it."""
        return [
            Side(Span(track, position, position), order.onward)
            for order in self.line.standing(RunningOrder)
            for name, position in order.ahead.items()
            if order.track == track and self.is_called(name)
        ]

    def is_ahead_of(self, follower: str | None, track: str, onward: int) -> bool:
        orders = (one for one in self.line.standing(RunningOrder) if (one.track, one.onward) == (track, onward))
        return any(same_words(one.train, follower or "") and any(map(self.is_called, one.ahead)) for one in orders)

    @cached_property
    def through_interlockings(self) -> list[Movement]:
        """Those that its records leave out, and any track that it has yet to cut across. None of these is saved."""
        starts = [(one.limits, False, one.opened_at) for one in self.movements if not (one.reported_by or one.observed)]
        for claim in (one for one in self.sent if one.direction and not one.item.reported_by):
            issued_at = claim.authority.issued.at if claim.authority.issued else self.line.now
            starts.append((claim.item.limits, claim.terms.starts_at_a_signal, issued_at))
        found = {}
        for limits, is_short_of_it, since in starts:
            for run in (run for one in self.records for run in route_across(one, limits, self.line.territory)):
                found[run] = Movement(train=self.name, limits=run, opened_at=since)
            through = left_out_before(limits, self.line.territory)
            if through is None or self._is_reported_past(through, since):
                continue
            routes = [through] if is_short_of_it else []
            routes += [run for one in self.records for run in route_through(one, through, self.line.territory)]
            for run in (run for run in routes if not any(one.span.contains(run.span) for one in self.records)):
                found[run] = Movement(train=self.name, limits=run, opened_at=since)
        return list(found.values())

    def _is_reported_past(self, through: Limits, since: datetime) -> bool:
        words = (one for one in self.movements_on(through.track) if one.reported_by or one.observed)
        later = (one.limits.origin.position for one in words if one.opened_at >= since)
        return any((position - through.target.position) * through.onward >= 0 for position in later)

    def cleared_on_from(self, movement: Movement) -> list[Movement]:
        """Its further clearances, each of which begins where one before it ends."""
        route, given = [movement], [one for one in self.movements if not (one.observed or one.reported_by)]
        for leg in route:
            route += [
                one for one in given if one not in route and runs_on_from(one.limits, leg.limits, self.line.territory)
            ]
        return route[1:]

    def movements_on(self, track: str) -> list[Movement]:
        return [movement for movement in self.movements if movement.limits.track == track]

    @property
    def is_held_on_a_movement(self) -> bool:
        return any(movement.held_at for movement in self.movements)

    def works_under(self, over: Span) -> list[Authority]:
        """The gangs of which it is a part there, as a work train, a machine or a train that they took over."""
        admitted = [(by, one.limits.span) for by, one in self.admissions if one.working]
        taken_over = [(claim.authority, claim.span) for claim in self.taken_over_in]
        return [gang for gang, span in [*admitted, *taken_over] if span.contains(over)]

    def signs_of_entering(self, claim: Claim) -> Iterator[str]:
        """Whatever shows that it is, or may be, inside an authority of its own."""
        for movement in self.movements:
            if movement.span.overlap(claim.span):
                yield f"is on, or cleared into, {movement.limits}"
        for _, occupant in self.admissions:
            if occupant.limits.span.overlap(claim.span):
                yield f"is admitted to {occupant.limits}"
        for own in self.sent:
            versions = [own.authority.written, *(change.written for change in own.authority.amended)]
            reports = [item.placed for items in versions if (item := items[own.item.number - 1]).reported_by]
            is_near = own.item is claim.item or (own.authority.is_acted_on and own.span.overlap(claim.span))
            if is_near and (passed := next(filter(None, reversed(reports)), None)):
                yield f"has reported by {passed.origin.name}"
            elif is_near and own.terms.at_its_limit() is not AtItsLimit.STOPS:
                yield f"has {own.authority.label} on {own.item.limits}"


def every_train(line: LineState) -> list[Train]:
    """Each that is on the line or has been given some of it, once however it was spelled."""
    names = [
        *(movement.train for movement in line.movements),
        *(claim.terms.sends() for claim in line.claims),
        *(occupant.train for authority in line.holding for occupant in authority.occupants_inside),
    ]
    trains: list[Train] = []
    for name in filter(None, names):
        if not any(train.is_called(name) for train in trains):
            trains.append(Train(name, line))
    return trains
