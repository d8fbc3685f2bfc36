"""A train or track car that is seen outside its own authority, or running against it."""

from collections.abc import Iterator

from authorities.line.state import LineState
from authorities.line.trains import Train
from authorities.models import Authority, Movement
from authorities.protection.traffic import is_in_charge
from authorities.rules.parties import without_signals
from authorities.vocabulary.claims import AtItsLimit, Claim
from roadway.span import Span


def _sightings_since(authority: Authority, train: Train) -> list[Movement]:
    """One from before its authority last changed says nothing against it."""
    since = max(filter(None, [authority.effective_at, *(change.stamp.at for change in authority.amended)]))
    return [one for one in train.movements if one.observed and not one.inferred and one.opened_at >= since]


def _open_to(train: Train, seen: Movement) -> list[Span]:
    """Where something lets it be, going the way that it was seen to go."""
    given = [(claim.span, claim.direction if claim.only_takes_it_away else None) for claim in train.sent]
    given += [(one.span, one.direction) for one in train.movements if not one.observed]
    return [
        *(span for span, direction in given if not (seen.direction and direction == seen.direction.opposite)),
        *(occupant.limits.span for _, occupant in train.admissions),
        *(claim.span for claim in train.taken_over_in),
    ]


def _how_it_strays(seen: Movement, claim: Claim, train: Train, line: LineState) -> str | None:
    allowed, spot = _open_to(train, seen), seen.limits.span
    strays = spot.without(allowed) if spot.length else [] if any(map(spot.touches, allowed)) else [seen.span]
    if any(map(claim.span.overlap, strays)):
        return "against the direction of"
    currents = {stretch.normal_direction for stray in strays for stretch, _ in line.territory.stretches_over(stray)}
    was_sent_that_way = not claim.direction or (
        claim.terms.runs_against_the_current and claim.direction == seen.direction
    )
    if was_sent_that_way and seen.direction and seen.direction.opposite in currents and spot.track == claim.span.track:
        return "against the current, and outside"
    if claim.terms.at_its_limit() is not AtItsLimit.STOPS:
        return None
    # Where there are signals a train runs up to its limits, and on from them, by their indication.
    limits = claim.item.limits
    for stray in strays:
        is_controlled = any(stretch.controlled for stretch, _ in line.territory.stretches_over(stray))
        is_behind = stray.track == limits.track and (stray.start - limits.origin.position) * limits.onward < 0
        needs_authority = claim.terms.is_track_car() or (claim.item.reported_by and is_behind)
        if is_controlled and (needs_authority or without_signals(stray, line)):
            return "outside"
    return None


def overruns(authority: Authority, line: LineState) -> Iterator[tuple[Movement, str]]:
    for claim in authority.claims if is_in_charge(authority) else []:
        if claim.terms.sends():
            train = line.train(claim.terms.sends())
            for seen in _sightings_since(authority, train):
                if how := _how_it_strays(seen, claim, train, line):
                    yield seen, f"{seen.train} is seen on {seen.limits}, {how} {authority.label_and_holder}. Stop it."
