"""Workers who follow a train have only the track that it is known to have passed."""

from dataclasses import replace

from authorities.protection.traffic import Traffic
from authorities.vocabulary.claims import Claim
from roadway.limits import Limits
from roadway.span import Span


def onward_from(limits: Limits, span: Span) -> Span:
    """All that a train with those limits has yet to pass, as far as the end of the span."""
    own = limits.span
    start, end = min(own.start, span.start), max(own.end, span.end)
    return Span(own.track, own.start if limits.onward > 0 else start, own.end if limits.onward < 0 else end)


def records_of_the_leader(claim: Claim, traffic: Traffic) -> list[Limits]:
    leader = traffic.train(claim.terms.follows())
    records, sent = [movement.limits for movement in leader.movements], [other.item for other in leader.sent]
    track, entry = claim.span.track, claim.item.places.get("enter_at")
    is_placed = any(one.track == track for one in [*records, *(item.limits for item in sent if item.reported_by)])
    for item in sent:
        # Authority is given ahead of a train. All that is known then is that it has passed where the worker enters.
        is_ahead = entry and (item.limits.origin.position - entry.origin.position) * item.limits.onward > 0
        records.append(
            replace(item.limits, origin=entry.origin) if entry and is_ahead and not is_placed else item.limits
        )
    records += [run.limits for run in leader.through_interlockings]
    return [limits for limits in records if limits.track == track]


def ahead_of_the_leader(claim: Claim, traffic: Traffic) -> list[Span]:
    """The parts of a claim that the train which it follows is not known to have passed."""
    if not claim.item.train_ahead:
        return []
    inside = [one for one in records_of_the_leader(claim, traffic) if claim.span.overlap(one.span.with_length())]
    return claim.span.within(onward_from(limits, claim.span) for limits in inside) if inside else [claim.span]
