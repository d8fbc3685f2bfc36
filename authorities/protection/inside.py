"""Trains that are in the limits themselves: intruders, and those that a holder or a flagger is letting through."""

from collections.abc import Iterator

from authorities.items import Claim
from authorities.models import Authority, Movement, State
from authorities.protection.safeguards import relied_on_by
from authorities.protection.traffic import Traffic
from authorities.protection.ways import is_admitted
from authorities.rules.movements import trespasses
from roadway.holding_points import sides
from roadway.span import Span
from roadway.words import same_words


def past_the_signs(claim: Claim, traffic: Traffic) -> Iterator[Movement]:
    """In flagged limits a movement from outside stops at the signs. These were seen, or start, beyond them."""
    area = claim.work_area
    reaches = [one.reach for one in relied_on_by(claim.authority, traffic.line) if one.span == area]
    signed = max(reaches, key=lambda reach: reach.length, default=area).with_length()
    for movement in traffic.line.movements_over(signed):
        train, rear = traffic.whereabouts_of(movement), movement.limits.origin.position
        is_at_a_sign = rear in (signed.start, signed.end) and movement.reported_by
        stops = [stop.span for stop in traffic.line.stops_of(movement.train)]
        if stops:
            is_inside = any(signed.overlap(stop.with_length()) for stop in stops)
        else:
            is_inside = movement.observed or signed.surrounds(rear) or is_at_a_sign
        has_passed = any(
            train.onward == side.onward and (rear - side.far_edge) * side.onward >= 0 for side in sides(area)
        )
        if is_inside and not has_passed and not is_admitted(movement.train, claim, traffic, claim.span):
            yield movement


def _is_kept_from_trains(claim: Claim, traffic: Traffic) -> bool:
    item, now = claim.item, traffic.line.now
    has_begun = claim.authority.state == State.IN_EFFECT and (item.starts_at is None or item.starts_at <= now)
    return claim.terms.every_entry_is_recorded and has_begun and not claim.authority.superseded


def intruders(claim: Claim, traffic: Traffic) -> list[Movement]:
    if claim.keeps_trains_out:
        return [one for one in traffic.line.movements_over(claim.span) if trespasses(one, claim, traffic.line)]
    return list(past_the_signs(claim, traffic)) if _is_kept_from_trains(claim, traffic) else []


def sent_in(authority: Authority, traffic: Traffic) -> Iterator[str]:
    """Trains with authority into a crew's limits that the crew has not admitted, does not follow, and that can move."""
    for claim in authority.claims if traffic.sent else []:
        for other in traffic.sent if claim.keeps_others_out and not claim.terms.sends() else []:
            train, shared = other.terms.sends() or "", other.span.overlap(claim.span)
            is_the_leader = other.direction is not None and same_words(train, claim.terms.follows() or "")
            if shared and not (is_the_leader or traffic.is_held(train) or is_admitted(train, claim, traffic, shared)):
                yield f"{other.authority.label_and_holder} has been sent through these limits. Clear the track now."


def let_through(claim: Claim, span: Span, traffic: Traffic) -> Iterator[str]:
    """What has been let over the part of a claim on which somebody would stand, by whichever holder."""
    for authority in traffic.line.holding:
        for occupant in authority.occupants_inside:
            path = occupant.limits.span.with_length()
            # Only exclusive limits keep a train to the very part that it was admitted to.
            is_kept_to_it = claim.keeps_trains_out and (occupant.is_equipment or claim.span.overlap(path))
            is_unbounded = authority.id == claim.authority.id and path.track == span.track and not is_kept_to_it
            if occupant.is_let_through and (path.overlap(span) or is_unbounded):
                yield f"{occupant.name} is being let through {occupant.limits}. Wait until it is recorded clear."
    for movement in [] if claim.keeps_trains_out else past_the_signs(claim, traffic):
        yield f"Train {movement.train} is past the signs, on {movement.limits}. Wait until it is reported by."
