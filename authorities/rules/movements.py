"""Where a train may be, and where it may be sent."""

from collections.abc import Iterator

from authorities.items import Claim
from authorities.models import Authority, Condition, Movement, State
from authorities.rules.conflicts import is_let_into
from authorities.rules.rule import rule
from authorities.state import LineState
from roadway.span import Span
from roadway.territory import Signaling
from roadway.words import same_words


def keeps_still(claim: Claim, train: str) -> bool:
    return claim.terms.keeps_taken_over_trains_still and any(same_words(train, t) for t in claim.trains_taken_over)


def _admitted(movement: Movement, authority: Authority) -> list[Span]:
    """Where the holder has let this train in."""
    taken_over = [claim for claim in authority.claims if any(map(movement.is_of, claim.trains_taken_over))]
    if not any(movement.is_known_inside(claim.span) for claim in taken_over):
        taken_over = []  # to be named on the form is no leave to come in from outside
    return [
        *(claim.span for claim in taken_over if movement.id or not claim.terms.keeps_taken_over_trains_still),
        *(occupant.limits.span for occupant in authority.occupants_inside if movement.is_of(occupant.train)),
    ]


def _admitted_by_kin(movement: Movement, authority: Authority, line: LineState) -> Iterator[Span]:
    """A primary's holder lets trains over its piggybacks, and occupants stay through a succession."""
    for kin in line.kin_of(authority):
        if kin.id == authority.id or authority.superseded:
            yield from _admitted(movement, kin)
        else:
            yield from (one.limits.span for one in kin.occupants_inside if movement.is_of(one.train))


def claims_that_send(movement: Movement, line: LineState) -> list[Claim]:
    """The authority in effect under which this train may move this way."""
    return [
        claim
        for claim in line.claims
        if claim.authority.state == State.IN_EFFECT
        and not claim.authority.superseded
        and movement.is_of(claim.terms.sends())
        and claim.direction in (None, movement.direction or claim.direction)
    ]


def _let_in(movement: Movement, claim: Claim, line: LineState) -> list[Span]:
    """The parts of another's limits that are open to this train."""
    sent = [own.span for own in claims_that_send(movement, line) if own is claim or is_let_into(own, claim, line)]
    return [*_admitted_by_kin(movement, claim.authority, line), *sent]


def trespasses(movement: Movement, claim: Claim, line: LineState) -> bool:
    """Whether the train is in the claim's limits with nothing to allow it."""
    inside = claim.keeps_trains_out and movement.span.overlap(claim.span)
    stands_held = movement.is_of(claim.terms.relies_on_stop_of()) and line.stops_of(movement.train)
    if inside and movement.is_of(claim.item.train_ahead) and line.is_seen_against_its_way(movement):
        return True
    if not inside or stands_held or claim.terms.tolerates(claim.item, movement):
        return False
    return bool(inside.without(_let_in(movement, claim, line)))


def _goes_on_ahead(movement: Movement, claim: Claim, line: LineState) -> bool:
    """The train that a claim follows may be cleared further, but never back."""
    return claim.terms.is_led_by(claim.item, movement) and any(
        present.is_of(movement.train)
        and present.direction == movement.direction
        and present.span.touches(Span(movement.span.track, *[movement.limits.origin.position] * 2))
        for present in line.movements
    )


def _passages(movement: Movement, line: LineState) -> Iterator[tuple[Authority, Span]]:
    """Wherever some authority lets this train go."""
    yield from ((claim.authority, claim.span) for claim in claims_that_send(movement, line))
    yield from ((claim.authority, claim.span) for claim in line.claims if _goes_on_ahead(movement, claim, line))
    for authority in line.holding:
        if authority.state == State.IN_EFFECT:
            yield from ((authority, span) for span in _admitted(movement, authority))


@rule("49 CFR 214.323(c)", code="conflict")
def train_keeps_out_of_limits(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not sent into limits unless the holder has admitted it, or an authority in effect sends it."""
    for claim in line.claims:
        shared = claim.keeps_trains_out and movement.span.overlap(claim.span)
        if shared and not _goes_on_ahead(movement, claim, line):
            held = f"{claim.authority.label_and_holder} holds {line.describe(shared)}"
            if claim.authority.state != State.IN_EFFECT:
                yield f"{held}, and is {claim.authority.state.replace('_', ' ')}."
            elif shared.without(_let_in(movement, claim, line)):
                yield f"{held}{f', for {claim.direction}ward movement' if claim.direction else ''}."


@rule("49 CFR 214.323(c)", code="track_blocked")
def train_keeps_out_of_blocked_track(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not sent into blocked track, unless it is admitted there or an authority sends it."""
    allowed = [span for _, span in _passages(movement, line)]
    for block in line.blocks:
        if (shared := block.stops_trains and movement.span.overlap(block.span)) and shared.without(allowed):
            yield f"There is a {block.label}."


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


def runs_into(movement: Movement, condition: Condition, line: LineState) -> bool:
    """Whether the train is on what the condition obstructs, and not under an authority that has taken that over."""
    shared = condition.obstructs(movement.span)
    allowed = (
        part
        for authority, span in _passages(movement, line)
        for part in span.within(claim.span for claim in authority.claims if claim.has_taken_over(condition))
    )
    return bool(shared and shared.without(allowed))


@rule(code="track_occupied")
def way_is_unobstructed(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not sent into an obstruction, unless under an authority that has taken it over."""
    for condition in line.conditions:
        if runs_into(movement, condition, line):
            yield f"Condition {condition.id} stands: {condition.label}."


def without_signals(span: Span, line: LineState) -> list[Span]:
    dark = [
        shared
        for stretch, shared in line.territory.stretches_over(span)
        if stretch.signaled is Signaling.NONE and stretch.controlled
    ]
    return [
        *dark,
        *(shared for claim in line.claims if claim.terms.suspends_signals() and (shared := claim.span.overlap(span))),
    ]


@rule(code="conflict")
def one_train_where_there_are_no_signals(movement: Movement, line: LineState) -> Iterator[str]:
    """Where no signals keep trains apart, a train is sent only into track that is clear of all others."""
    allowed = [span for _, span in _passages(movement, line)]
    for dark in without_signals(movement.span, line):
        for other in (other for gap in dark.without(allowed) for other in line.movements_over(gap)):
            if not other.is_of(movement.train):
                yield f"Train {other.train} is on {other.limits}, where there are no signals to keep trains apart."
