"""Where a train may be, and where it may be sent."""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace

from authorities.line.repeats import knows_of
from authorities.line.state import LineState
from authorities.models import Authority, BlockKind, Condition, Movement, State, TrackBlock
from authorities.rules.blocking import gaps_in_protection, protects
from authorities.rules.conflicts import is_let_into
from authorities.rules.parties import is_spaced_by_signals, trains_no_longer_obey, without_signals
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Claim, runs_ahead_of
from roadway.holding_points import switches_inside
from roadway.limits import Limits
from roadway.passing import runs_on_from
from roadway.span import Span
from roadway.words import same_words

_THE_GANGS_OWN = (BlockKind.BARRICADE, BlockKind.FLAGPERSON, BlockKind.PORTABLE_STOP_SIGNAL)


def keeps_still(claim: Claim, train: str) -> bool:
    return claim.terms.keeps_taken_over_trains_still and any(same_words(train, t) for t in claim.trains_taken_over)


def _consented_to(movement: Movement, authority: Authority) -> list[Span]:
    return [one.limits.span for one in authority.occupants_inside if movement.is_of(one.train) and not one.is_spent]


def _admitted(movement: Movement, authority: Authority) -> list[Span]:
    """Where the holder has let this train in."""
    taken_over = [claim for claim in authority.claims if any(map(movement.is_of, claim.trains_taken_over))]
    if not any(movement.is_known_inside(claim.span) for claim in taken_over):
        taken_over = []  # to be named on the form is no leave to come in from outside
    return [
        *(claim.span for claim in taken_over if movement.id or not claim.terms.keeps_taken_over_trains_still),
        *_consented_to(movement, authority),
    ]


def _admitted_by_kin(movement: Movement, authority: Authority, line: LineState) -> Iterator[Span]:
    """A primary's holder lets trains over its piggybacks, and occupants stay through a succession."""
    for kin in line.kin_of(authority):
        if kin.id == authority.id or authority.superseded:
            yield from _admitted(movement, kin)
        else:
            yield from _consented_to(movement, kin)


def claims_that_send(movement: Movement, line: LineState) -> list[Claim]:
    """The authority in effect under which this train may move this way."""
    return [
        claim
        for claim in line.train(movement.train).sent
        if claim.authority.state == State.IN_EFFECT
        and not claim.authority.superseded
        and claim.direction in (None, movement.direction or claim.direction)
    ]


def _let_in(movement: Movement, claim: Claim, line: LineState) -> list[Span]:
    """The parts of another's limits that are open to this train."""
    sent = [own.span for own in claims_that_send(movement, line) if own is claim or is_let_into(own, claim, line)]
    return [*_admitted_by_kin(movement, claim.authority, line), *sent]


def _leads(movement: Movement, claim: Claim, line: LineState) -> bool:
    """It is what the claim follows, or runs ahead of that, or is kept ahead of the claim's train by the signals."""
    if claim.terms.is_led_by(claim.item, movement):
        return True
    shared, own = movement.span.overlap(claim.span), claim.item.limits
    if not (shared and claim.direction and runs_ahead_of(own, movement.limits)):
        return False
    train = line.train(movement.train)
    got_to = train.place_on(own.track, own.onward)
    has_set_out = got_to and (got_to.position - own.origin.position) * own.onward >= 0
    is_further_on = has_set_out and train.is_ahead_of(claim.terms.follows(), own.track, own.onward)
    return bool(is_further_on) or is_spaced_by_signals(claim, shared, line)


def trespasses(movement: Movement, claim: Claim, line: LineState) -> bool:
    """Whether the train is in the claim's limits with nothing to allow it."""
    inside = claim.keeps_trains_out and movement.span.overlap(claim.span)
    own = [claim, *(one for one in line.train(claim.terms.sends()).sent if inside and one.span.contains(inside))]
    stands_held = any(movement.is_of(one.terms.relies_on_stop_of()) for one in own) and line.stops_of(movement.train)
    if inside and movement.is_of(claim.item.train_ahead) and line.is_seen_against_its_way(movement):
        return True
    if inside and movement.inferred and line.train(claim.terms.sends()).stops:
        return False  # as where one has come up to assist. It is accounted for before the hold is lifted
    if not inside or stands_held or claim.terms.tolerates(claim.item, movement) or _leads(movement, claim, line):
        return False
    return bool(inside.without(_let_in(movement, claim, line)))


def _goes_on_ahead(movement: Movement, claim: Claim, line: LineState) -> bool:
    """The train that a claim follows may be cleared further, but never back."""
    start, ground = Span(movement.span.track, *[movement.limits.origin.position] * 2), line.territory
    present = [one.limits for one in line.train(movement.train).movements_on(start.track)]
    sent = [own.item.limits for own in claims_that_send(movement, line) if own.direction]
    goes_on = any(one.direction == movement.direction and one.span.touches(start) for one in present)
    if not present:
        goes_on = any(own.span.contains(movement.span) for own in sent)
    goes_on = goes_on or any(
        runs_on_from(movement.limits, one, ground) for one in [*present, *sent] if one.track == start.track
    )
    return goes_on and _leads(movement, claim, line)


@dataclass(frozen=True)
class _Passage:
    """Track over which some authority lets a train go."""

    authority: Authority
    span: Span
    by_consent: bool = False
    """Its holder has the say, and has the gang's own barricades lifted."""

    def goes_past(self, block: TrackBlock, line: LineState) -> bool:
        """Only a block that was applied for it, or that the dispatcher had in view when giving it."""
        authority = self.authority
        own = [claim for claim in authority.claims if protects(block, claim) and claim.span.overlap(block.span)]
        if self.by_consent or (own and authority.is_for_workers):
            return bool(own) or block.kind in _THE_GANGS_OWN or _was_in_view(block, authority)
        return self._needs(block, line) or (block.kind != BlockKind.BARRICADE and _was_in_view(block, authority))

    def _needs(self, block: TrackBlock, line: LineState) -> bool:
        own = (claim for claim in self.authority.claims if protects(block, claim) and claim.span.overlap(block.span))
        return any(block.span.overlap(gap) for claim in own for gap in gaps_in_protection(claim, line, without=block))

    def through(self, block: TrackBlock, line: LineState) -> list[Span]:
        """A gang's block may reach beyond its limits, and a train that it admits has to get to them."""
        is_the_gangs = self.by_consent and block.span.overlap(self.span) and self._needs(block, line)
        return [self.span, *(block.span.without(one.span for one in self.authority.claims) if is_the_gangs else ())]


def _was_in_view(block: TrackBlock, authority: Authority) -> bool:
    given = authority.late.entered if authority.late else authority.authorized
    return given is None or block.opened_at <= given.at


def _passages(movement: Movement, line: LineState) -> Iterator[_Passage]:
    yield from (_Passage(claim.authority, claim.span) for claim in claims_that_send(movement, line))
    yield from (_Passage(claim.authority, claim.span) for claim in line.claims if _goes_on_ahead(movement, claim, line))
    for claim in line.claims:
        # A block that is applied behind a train, for those who follow it, does not hold that train.
        if claim.terms.is_led_by(claim.item, movement):
            sent = claim.span.within(own.span for own in claims_that_send(movement, line))
            yield from (_Passage(claim.authority, span) for span in sent)
    for authority in line.holding:
        if authority.state == State.IN_EFFECT:
            yield from (_Passage(authority, span, by_consent=True) for span in _admitted(movement, authority))
        elif authority.is_being_set_up:
            yield from (_Passage(authority, span, by_consent=True) for span in _consented_to(movement, authority))


@rule("49 CFR 214.323(c)", code="conflict")
def train_keeps_out_of_limits(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not sent into limits unless the holder has admitted it, or an authority in effect sends it."""
    for claim in line.claims:
        shared = (claim.keeps_trains_out or trains_no_longer_obey(claim, line)) and movement.span.overlap(claim.span)
        if shared and not _goes_on_ahead(movement, claim, line):
            held = f"{claim.authority.label_and_holder} holds {line.describe(shared)}"
            is_kept_out = bool(shared.without(_let_in(movement, claim, line)))
            is_admitted = not shared.without(_consented_to(movement, claim.authority))
            sets_it_up = is_admitted and claim.authority.is_being_set_up
            if claim.authority.state != State.IN_EFFECT and (is_kept_out or not (claim.terms.sends() or sets_it_up)):
                yield f"{held}, and is {claim.authority.state.replace('_', ' ')}."
            elif is_kept_out:
                yield f"{held}{f', for {claim.direction}ward movement' if claim.direction else ''}."


@rule("49 CFR 214.323(c)", code="track_blocked")
def train_keeps_out_of_blocked_track(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not sent into blocked track, unless it is admitted there or an authority sends it past that block."""
    passages = list(_passages(movement, line))
    for block in line.blocks:
        shared = block.stops_trains and movement.span.overlap(block.span)
        past_it = (span for one in passages if one.goes_past(block, line) for span in one.through(block, line))
        if shared and shared.without(past_it):
            yield f"There is a {block.label}."


@rule(code="track_blocked", cited_as=train_keeps_out_of_blocked_track)
def train_enters_by_no_blocked_switch(movement: Movement, line: LineState) -> Iterator[str]:
    """A train does not enter a crew's limits by a switch that is blocked for them, unless it is admitted."""
    start = Span(movement.span.track, *[movement.limits.origin.position] * 2).with_length()
    if not switches_inside(start, line.territory) or any(
        start.touches(one.span) for one in line.train(movement.train).traces
    ):
        return
    crews = [one for one in line.claims if one.keeps_others_out and not one.terms.sends() and one.span.contains(start)]
    for block in line.blocks if crews else ():
        if block.kind == BlockKind.SWITCH_BLOCK and block.span.touches(start):
            yield f"There is a {block.label}, for {crews[0].authority.label_and_holder}."


@rule(code="track_blocked", ours="A hold protects only while its train stands still.")
def held_train_stays(movement: Movement, line: LineState) -> Iterator[str]:
    """A train that is stopped and held is sent nowhere until the hold is lifted."""
    for stop in line.stops_of(movement.train):
        yield f"Train {movement.train} is held {stop.ends}. Lift the hold first."
    for claim in line.claims:
        if keeps_still(claim, movement.train):
            yield f"{claim.authority.label_and_holder} needs train {movement.train} to stay where it is."


@rule(code="block_in_use")
def hold_is_not_needed(movement: Movement, line: LineState) -> Iterator[str]:
    """A train stays held while an open authority names it as standing."""
    for authority in line.holding if movement.held_at else []:
        if any(movement.is_of(item.terms.relies_on_stop_of()) for item in authority.items):
            yield f"{authority.label_and_holder} needs train {movement.train} to stay where it is."


def from_where_it_stands(movement: Movement, stop: Limits) -> Movement:
    """What a held train would have left to run, and free to do so."""
    ahead = copy(movement)
    ahead.held_at = None
    if movement.span.touches(stop.span):
        ahead.limits = replace(movement.limits, origin=stop.origin)
    return ahead


def runs_into(movement: Movement, condition: Condition, line: LineState) -> bool:
    """Whether the train is on what the condition obstructs, and not under an authority that has taken that over."""
    shared = condition.obstructs(movement.span)
    allowed = (
        part
        for passage in _passages(movement, line)
        for part in passage.span.within(one.span for one in passage.authority.claims if one.has_taken_over(condition))
    )
    return bool(shared and shared.without(allowed))


@rule(code="track_occupied")
def way_is_unobstructed(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not sent into an obstruction, unless under an authority that has taken it over."""
    for condition in line.conditions:
        if runs_into(movement, condition, line):
            yield f"Condition {condition.id} stands: {condition.label}."


def _is_unlawful_paper(claim: Claim, line: LineState) -> bool:
    return bool(claim.authority.late) and any(any(one.finds(claim.item, line)) for one in claim.terms.rules)


def _arranged(movement: Movement, other: Movement, line: LineState) -> list[Span]:
    own = (claim for claim in claims_that_send(movement, line) if not trespasses(other, claim, line))
    return [claim.span for claim in own if not _is_unlawful_paper(claim, line)]


def are_arranged_for(movement: Movement, other: Movement, line: LineState) -> bool:
    """Whether the authority of either provides for the other: to follow it, to assist it, or to work jointly."""
    shared = movement.span.overlap(other.span) or movement.span
    return any(not shared.without(_arranged(one, two, line)) for one, two in ((movement, other), (other, movement)))


def _let_in_slowly(movement: Movement, over: Span, line: LineState) -> list[Authority]:
    """The holders who direct it there at restricted speed, on track that they have to themselves."""
    train = line.train(movement.train)
    admitted = [by for by, one in train.admissions if not (one.mph or one.is_spent) and one.limits.span.contains(over)]
    closed = [by for by in admitted if not over.without(claim.span for claim in by.claims if claim.keeps_trains_out)]
    return [*closed, *train.works_under(over)]


def is_under_the_gang_of(movement: Movement, other: Movement, line: LineState) -> bool:
    """A gang's own trains work jointly, and one that it lets in may go up to one of those that is held there."""
    shared = movement.span.overlap(other.span) or movement.span
    gangs = line.train(other.train).works_under(shared)
    directing = (
        _let_in_slowly(movement, shared, line)
        if line.stops_of(other.train)
        else line.train(movement.train).works_under(shared)
    )
    return any(gang in directing for gang in gangs)


def _is_slowed_by(zone: Claim, movement: Movement, line: LineState) -> bool:
    """A train that starts inside passes no sign, and so must have said the zone back."""
    passes_the_signs = not zone.span.surrounds(movement.limits.origin.position)
    is_told = knows_of((Authority.table(), zone.authority.id), movement.train, line)
    return zone.authority.state == State.IN_EFFECT and (passes_the_signs or is_told)


def _follows_slowly(movement: Movement, other: Movement, line: LineState) -> bool:
    shared = movement.span.overlap(other.span) or movement.span
    holders = _let_in_slowly(other, shared, line)
    in_fleets = (claim for claim in line.claims if claim.terms.passes_trains_in_fleets and not claim.keeps_trains_out)
    flagged = [claim.span for claim in in_fleets if _is_slowed_by(claim, movement, line)]
    is_flagged = not any(dark.without(flagged) for dark in without_signals(shared, line, movement.direction))
    is_let_in = any(one in holders for one in _let_in_slowly(movement, shared, line))
    return other.direction == movement.direction and (is_flagged or is_let_in)


def in_the_dark_with(movement: Movement, line: LineState) -> Iterator[Movement]:
    """Other trains on its track, where no signals keep them apart and nothing else provides for that."""
    excuses = (are_arranged_for, is_under_the_gang_of, _follows_slowly)
    for dark in without_signals(movement.span, line, movement.direction):
        for other in line.movements_over(dark):
            if not (other.is_of(movement.train) or any(excuse(movement, other, line) for excuse in excuses)):
                yield other


@rule(code="conflict")
def one_train_where_there_are_no_signals(movement: Movement, line: LineState) -> Iterator[str]:
    """Where no signals keep trains apart, a train is sent only into track that is clear of all others."""
    for other in in_the_dark_with(movement, line):
        yield f"Train {other.train} is on {other.limits}, where there are no signals to keep trains apart."
