"""Every train that the desk knows of, and whether anything but a guard keeps it from running on."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from authorities.line.state import LineState
from authorities.line.trains import Train, every_train
from authorities.models import Authority, Movement, Safeguard, State, TrackBlock
from authorities.protection.whereabouts import Whereabouts
from authorities.rules.blocking import HOLD_SWITCHES, reach_of
from authorities.rules.movements import claims_that_send
from authorities.rules.parties import without_signals
from authorities.vocabulary.authority_parts import Occupant
from authorities.vocabulary.claims import AtItsLimit, Claim
from roadway.holding_points import Side, crossovers_inside, from_switch_to_switch, sides, tracks_joined_by
from roadway.limits import Limits
from roadway.passing import runs_on_from
from roadway.span import Span
from roadway.territory import Place
from roadway.words import same_words


def is_in_charge(authority: Authority) -> bool:
    """Only then does its holder direct the trains in its limits."""
    return authority.state == State.IN_EFFECT and not authority.superseded


class Traffic:
    """Read once, for however many proofs. It must not outlive a change to the line."""

    def __init__(self, line: LineState) -> None:
        self.line = line
        self._trains: dict[str, Train] = {}
        self._blocks_over: dict[Span, list[TrackBlock]] = {}

    @cached_property
    def claims(self) -> list[Claim]:
        return self.line.claims

    @cached_property
    def sent(self) -> list[Claim]:
        return [claim for claim in self.claims if claim.terms.sends()]

    @cached_property
    def being_turned(self) -> list[Claim]:
        """Each as a change of direction would leave it. The crew may act on that before the desk has its answer."""
        turned = []
        for claim in self.sent:
            if change := claim.authority.amendment:
                changed = Authority.from_snapshot(claim.authority.snapshot())
                changed.written = change.written
                same = (one for one in changed.claims if one.item.number == claim.item.number)
                turned += [one for one in same if one.direction != claim.direction]
        return turned

    @cached_property
    def from_paper(self) -> list[Claim]:
        return [claim for claim in self.claims if claim.authority.late]

    def blocks_over(self, span: Span) -> list[TrackBlock]:
        if span not in self._blocks_over:
            self._blocks_over[span] = [block for over, block in self._blocks if over.overlap(span)]
        return self._blocks_over[span]

    @cached_property
    def _blocks(self) -> list[tuple[Span, TrackBlock]]:
        return [(block.span, block) for block in self.line.blocks]

    def train(self, name: str | None) -> Train:
        if (name := name or "") not in self._trains:
            self._trains[name] = self.line.train(name)
        return self._trains[name]

    def is_held(self, train: str) -> bool:
        return bool(self.train(train).stops)

    @cached_property
    def under_authority(self) -> list[Movement]:
        """Each authority to move in one direction, as the clearance that it amounts to. None of these is saved."""
        return [
            Movement(
                train=claim.terms.sends() or "",
                limits=claim.item.limits,
                reported_by=claim.item.reported_by,
                opened_at=claim.authority.issued.at if claim.authority.issued else self.line.now,
            )
            for claim in self.sent
            if claim.direction
        ]

    def heading_of_record(self, movement: Movement) -> int:
        return movement.limits.onward or self._borrowed(movement)

    def whereabouts_of(self, movement: Movement) -> Whereabouts:
        limits = movement.limits
        onward = 0 if self.line.is_seen_against_its_way(movement) else self.heading_of_record(movement)
        words = f"was last known on {limits}" if movement.inferred else f"is on {limits}"
        return Whereabouts(movement.train, limits.span, onward, words, movement)

    def _in_its_order(self, train: Whereabouts) -> Whereabouts:
        beyond = tuple(self.train(train.train).has_got_past(train.span.track))
        return replace(train, beyond=beyond) if beyond else train

    def _borrowed(self, seen: Movement) -> int:
        """A sighting at one place goes the way of its train's records, if they agree and it is not behind any."""
        spot, train = seen.limits.span, self.train(seen.train)
        others = train.movements_on(spot.track)
        records = [one.limits for one in others if one.inferred or one.limits.onward]
        headings = {limits.onward for limits in records}
        if len(headings) != 1:
            return 0
        onward, earlier = headings.pop(), [one for one in others if one.opened_at < seen.opened_at]
        been_at = [*records, *(one.limits for one in earlier), *(one.last_stop for one in earlier if one.last_stop)]
        is_ahead = all((end - one.origin.position) * onward >= 0 for one in been_at for end in (spot.start, spot.end))
        may_turn = any(
            claim.span.track == spot.track and (not claim.direction or claim.item.limits.onward != onward)
            for claim in train.sent
        )
        return onward if is_ahead and not may_turn else 0

    def current_over(self, span: Span) -> int:
        """0 where trains run both ways."""
        ground = self.line.territory
        currents = {stretch.normal_direction for stretch, _ in ground.stretches_over(span)}
        if any(one.terms.suspends_signals() and one.span.overlap(span.with_length()) for one in self.claims):
            return 0
        return (currents == {ground.increasing}) - (currents == {ground.increasing.opposite})

    def heading_through(self, train: str, limits: Limits) -> int:
        """For a train being admitted: as it is recorded, or else with the current if it is admitted that way."""
        is_with_the_current = self.current_over(limits.span) == limits.onward
        recorded = self._heading(train, limits.track)
        if not limits.onward:
            return recorded
        return limits.onward * (recorded == limits.onward if recorded else is_with_the_current)

    def heading_of(self, occupant: Occupant) -> int:
        """In doubt, where the admission and the train's movements point different ways."""
        recorded, admitted = self._heading(occupant.train, occupant.limits.track), occupant.limits.onward
        admitted = admitted or occupant.onward
        return admitted * (recorded == admitted) if recorded else occupant.onward

    def has_gone_on(self, occupant: Occupant) -> bool:
        """Whether a crew further on has recorded it clear since, which shows that it has passed this one too."""
        span, onward = occupant.limits.span, self.heading_of(occupant)
        passages = [
            (other.limits.span, other.admitted_at, other.cleared_at)
            for authority in self.line.holding
            for other in authority.occupants
            if other.cleared_at and other.has_gone_through and same_words(other.train, occupant.train)
        ]
        # An admission further on that saw an earlier trip through here was for that trip.
        earlier_trips = [out for where, _, out in passages if where.overlap(span) and out < occupant.admitted_at]
        return any(
            out >= occupant.admitted_at and not any(trip >= admitted for trip in earlier_trips)
            for where, admitted, out in passages
            if onward
            and where.track == span.track
            and (where.start >= span.end if onward > 0 else where.end <= span.start)
        )

    @cached_property
    def free_to_run(self) -> list[Whereabouts]:
        """All that are not held."""
        moving = [replace(self.whereabouts_of(one), bounds=self._bounds(one)) for one in self.line.movements]
        found = [*moving, *self._unrecorded]
        return [self._in_its_order(one) for one in found if not self.is_held(one.train)]

    def _heading(self, train: str, track: str) -> int:
        """For a record with no direction of its own: that on which its movements agree, or with none, its warrants."""
        on_track = [movement for movement in self.train(train).movements_on(track) if not movement.inferred]
        sent = (claim for claim in self.train(train).sent if claim.span.track == track)
        headings = {movement.limits.onward for movement in on_track} - {0}
        headings = headings or {claim.item.limits.onward * claim.only_takes_it_away for claim in sent}
        return headings.pop() if len(headings) == 1 else 0

    @cached_property
    def _single_tracks(self) -> list[Claim]:
        """Track between two crossovers, by which trains pass a closed track and go back to their own."""
        flagged = (one for one in self.claims if one.terms.passes_trains_in_fleets and not one.keeps_trains_out)
        in_use = (claim for claim in flagged if claim.authority.announced_at or claim.authority.effective_at)
        return [claim for claim in in_use if from_switch_to_switch(claim.span, self.line.territory) == claim.span]

    def may_run_on(self, span: Span, onward: int) -> bool:
        """Whether track lies beyond that end, with no current against it, as where double track ends."""
        beyond = Side(span, -onward).foot(inside=False)
        return self.line.territory.has_track_along(beyond) and self.current_over(beyond) * onward >= 0

    def comes_out_with_no_current_against_it(self, limits: Limits) -> bool:
        """A train that has run them against the current then needs no authority to go on."""
        under = self.line.territory.stretches_over(limits.span)
        is_against = any(self.current_over(span) * limits.onward < 0 for _, span in under)
        return is_against and self.may_run_on(limits.span, limits.onward)

    def _is_against_as_far_as_a_crossover(self, limits: Limits) -> bool:
        is_against = self.line.book.crosses_back_at_a_crossover and self.current_over(limits.span) * limits.onward < 0
        return is_against and bool(self.crossovers_at(limits))

    def crosses_back(self, limits: Limits) -> bool:
        """Where its book says so, a move against the current ends at the crossover to which it is cleared."""
        return self._is_against_as_far_as_a_crossover(limits) and not self.may_run_on(limits.span, limits.onward)

    def may_go_on(self, sent: Claim) -> bool:
        """For one that would otherwise turn back at its limit."""
        is_let = sent.terms.runs_against_the_current and not sent.terms.relies_on_stop_of()
        return is_let and self.comes_out_with_no_current_against_it(sent.item.limits)

    @cached_property
    def closed(self) -> tuple[Span, ...]:
        """Track that a crew has to itself, onto which no train crosses."""
        return tuple(claim.span for claim in self.claims if claim.keeps_trains_out and not claim.terms.sends())

    def crossovers_at(self, limits: Limits) -> list[Place]:
        return crossovers_inside(limits.far_end.with_length(), self.line.territory, self.closed)

    def may_cross_to(self, limits: Limits, unless: tuple[Span, ...] = ()) -> list[str]:
        """No signal stands at a crossover, so a train that is not with the current may leave its track there."""
        ground = self.line.territory
        is_with_the_current = all(
            one.normal_direction is limits.direction for one, _ in ground.stretches_over(limits.span)
        )
        places = [] if is_with_the_current or not limits.onward else self.crossovers_at(limits)
        unsignaled = (place for place in places if not place.kind.has_home_signals)
        return [
            track
            for place in unsignaled
            for track in tracks_joined_by(place, limits.track, ground, self.closed + unless)
        ]

    def is_withheld_beyond(self, sent: Claim) -> bool:
        """Where its book says so, no train goes on into dark track that it has not been given."""
        beyond = Side(sent.span, -sent.item.limits.onward).foot(inside=False)
        return bool(sent.terms.is_safe_where_dark and without_signals(beyond, self.line))

    def stays_within(self, sent: Claim) -> bool:
        """A warrant is fulfilled by leaving it. Where signals lie beyond, they take the train on."""
        limits, at_its_limit = sent.item.limits, sent.terms.at_its_limit()
        if at_its_limit is AtItsLimit.TURNS_BACK:
            return not self.may_go_on(sent)
        if at_its_limit is AtItsLimit.RUNS_ON:
            return bool(sent.direction and (self.crosses_back(limits) or self.is_withheld_beyond(sent)))
        if sent.terms.is_track_car():
            return True
        if not (sent.direction or sent.authority.report):
            return True
        copied = (
            one
            for one in self.train(sent.terms.sends()).sent
            if one.authority.id == sent.authority.id or one.authority.is_acted_on
        )
        own = (one.item.limits for one in copied if one.direction)
        if sent.direction and any(runs_on_from(later, limits, self.line.territory) for later in own):
            return True
        ends = [
            side.foot(inside=False) for side in sides(sent.span) if not sent.direction or side.onward != limits.onward
        ]
        return all(without_signals(end, self.line) or not self.line.territory.has_track_along(end) for end in ends)

    def _must_turn_off(self, run: Span, limits: Span, onward: int) -> bool:
        return self.current_over(run) * onward < 0 and not self.may_run_on(limits, onward)

    def _bounds(self, movement: Movement) -> tuple[Span, ...]:
        """The limits in which it ends and must stay: its authority's, a gang's, or suspended track it was left on."""
        train = self.train(movement.train)
        own = claims_that_send(movement, self.line) if train.sent else []
        own += [one for one in train.sent if one.terms.is_track_car() and one.authority.report]
        limits = movement.limits
        both_ways = (one.span for one in own if not one.direction)
        bounds = [one.span for one in own if self.stays_within(one)]
        bounds += [span for span in both_ways if self._must_turn_off(limits.span, span, limits.onward)]
        if movement.goes_no_further or (not movement.observed and self.crosses_back(limits)):
            bounds.append(movement.span)
        if movement.observed and not movement.inferred:
            cleared = (
                one.limits for one in train.movements if not one.observed and limits.onward != -one.limits.onward
            )
            bounds += [one.span for one in cleared if self.crosses_back(one)]
        bounds += [claim.span for claim in train.taken_over_in if is_in_charge(claim.authority)]
        bounds += [
            occupant.limits.span
            for authority, occupant in train.admissions
            if (occupant.working or occupant.is_equipment) and is_in_charge(authority)
        ]
        bounds += [
            one.span
            for one in self.line.conditions
            if one.is_suspension and movement.opened_at and movement.opened_at <= one.opened_at
        ]
        bounds += [one.span for one in self._single_tracks if self._must_turn_off(one.span, one.span, limits.onward)]
        head = Span(limits.track, limits.target.position, limits.target.position) if limits.onward else limits.span
        return tuple(bound for bound in bounds if bound.contains(head))

    @cached_property
    def _unrecorded(self) -> list[Whereabouts]:
        """What forms say of trains, whether or not the desk has a movement for them."""
        return [*self._sent_on(), *self._let_through(), *self._named_with_nobody_in_charge(), *self.foreseen]

    @cached_property
    def foreseen(self) -> list[Whereabouts]:
        """Track that no record of a train names, and that it must or may run over all the same."""
        runs = (run for train in every_train(self.line) for run in self.train(train.name).through_interlockings)
        through = [
            Whereabouts(
                run.train,
                run.span,
                run.limits.onward,
                f"is to run through {run.limits.origin.name}",
                bounds=(run.span,),
            )
            for run in runs
        ]
        return [*through, *self.crossing_over]

    @cached_property
    def crossing_over(self) -> list[Whereabouts]:
        """Each train whose track ends at a crossover, on the track beyond, unless it has been given which to take."""
        line = self.line
        cleared = (one for one in line.movements if not one.observed)
        ending = [(one.train, one.limits) for one in cleared if self._is_against_as_far_as_a_crossover(one.limits)]
        ending += [
            (claim.terms.sends() or "", claim.item.limits)
            for claim in self.sent
            if claim.direction and claim.terms.at_its_limit() is not AtItsLimit.STOPS
        ]
        lined_away = tuple(reach_of(block, line) for block in line.blocks if ending and block.kind in HOLD_SWITCHES)
        return [
            Whereabouts(train, limits.far_end.on(track), limits.onward, f"may cross over at {limits.target.name}")
            for train, limits in dict.fromkeys(ending)
            for track in self.may_cross_to(limits, lined_away)
            if not any(runs_on_from(later, limits, line.territory) for later in self.train(train).records)
        ]

    def _named_with_nobody_in_charge(self) -> Iterator[Whereabouts]:
        """Once it has worked under a gang it may be anywhere in the limits, whatever was recorded of it before."""
        named = [(train, claim) for claim in self.claims for train in claim.trains_taken_over]
        for train, claim in named:
            is_directed = any(same_words(train, other) and is_in_charge(by.authority) for other, by in named)
            if not is_directed and self.may_be_anywhere_in(claim, train):
                yield Whereabouts(
                    train, claim.span, 0, f"is named in {claim.authority.label} as on {claim.item.limits}"
                )

    def may_be_anywhere_in(self, claim: Claim, train: str) -> bool:
        records = [movement.span for movement in self.train(train).movements]
        could_get_there = claim.terms.allows_work() or any(map(claim.span.overlap, records))
        has_worked = claim.authority.effective_at is not None and not claim.terms.keeps_taken_over_trains_still
        return not records or (has_worked and could_get_there and not self.is_held(train))

    def _sent_on(self) -> Iterator[Whereabouts]:
        for claim in [*self.sent, *self.being_turned]:
            at_its_limit = claim.terms.at_its_limit()
            if at_its_limit is not AtItsLimit.STOPS or not self.stays_within(claim):
                onward = claim.item.limits.onward if claim.direction and not claim.terms.relies_on_stop_of() else 0
                if not claim.direction and at_its_limit is AtItsLimit.RUNS_ON:
                    current = self.current_over(claim.span)
                    onward = current * self._must_turn_off(claim.span, claim.span, -current)
                onward *= -1 if at_its_limit is AtItsLimit.TURNS_BACK else 1
                words = f"has {claim.authority.label} on {claim.item.limits}"
                is_lined_back = at_its_limit is AtItsLimit.RUNS_ON and self.stays_within(claim)
                bounds = (claim.span,) if is_lined_back else self.around(claim)
                yield Whereabouts(claim.terms.sends() or "", claim.span, onward, words, bounds=bounds)
                if at_its_limit is AtItsLimit.TURNS_BACK and self.may_go_on(claim):
                    yield Whereabouts(claim.terms.sends() or "", claim.span, -onward, words, bounds=bounds)

    def around(self, permission: Claim) -> tuple[Span, ...]:
        """The train's own warrant, if the permission lies within that. It runs on only to the end of the warrant."""
        warrants = [
            one
            for one in self.train(permission.terms.sends()).sent
            if one.terms.at_its_limit() is AtItsLimit.STOPS and is_in_charge(one.authority)
            if (one.authority.id, one.item.number) != (permission.authority.id, permission.item.number)
        ]
        return tuple(warrant.span for warrant in warrants if warrant.span.contains(permission.span))

    def _let_through(self) -> Iterator[Whereabouts]:
        """A train that is let into some limits comes out at their other end."""
        for authority in self.line.holding:
            for occupant in authority.occupants_inside:
                is_loose = occupant.is_let_through or (occupant.working and not is_in_charge(authority))
                if is_loose and not occupant.is_equipment and not self.has_gone_on(occupant):
                    span, words = occupant.limits.span, f"is admitted to {occupant.limits} under {authority.label}"
                    onward = 0 if occupant.working else self.heading_of(occupant)
                    yield Whereabouts(occupant.train, span, onward, words, admitted_to=authority)

    @cached_property
    def _within_their_limits(self) -> list[Whereabouts]:
        """Each authority to move, as far as it goes. A train that is given more takes up where it was."""
        found = []
        for run in self.under_authority:
            bounds = tuple(claim.span for claim in self.train(run.train).sent)
            found.append(
                Whereabouts(run.train, run.span, run.limits.onward, f"has authority on {run.limits}", bounds=bounds)
            )
        return found

    def past_the_first_sign(self, signs: Safeguard, onward: int) -> list[Whereabouts]:
        """Those coming that way which may be beyond the first warning sign, and have yet to pass the work."""
        far_edge = Side(signs.span, onward).far_edge
        side = Side(Span(signs.span.track, far_edge, far_edge), onward)
        trains = [*map(self.whereabouts_of, self.line.movements), *self._within_their_limits, *self._unrecorded]
        return [train for train in map(self._in_its_order, trains) if train.is_past(side.outer_end(signs.warned), side)]
