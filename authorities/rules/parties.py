"""Conflicts are between parties. These are the overlaps that set no two parties against each other."""

from authorities.line.state import LineState
from authorities.rules.rule import allowance
from authorities.vocabulary.claims import Claim, ClaimClass
from roadway.span import Span
from roadway.territory import Direction, Signaling


def without_signals(span: Span, line: LineState, heading: Direction | None = None) -> list[Span]:
    """Where none keep apart the trains that run that way."""
    against = heading.opposite if heading and line.book.signals_face_only_the_current else None
    dark = [
        shared
        for stretch, shared in line.territory.stretches_over(span)
        if stretch.controlled
        and (stretch.signaled is Signaling.NONE or (against and stretch.normal_direction is against))
    ]
    suspended = (claim for claim in line.claims if claim.terms.suspends_signals() or claim.terms.needs_a_clear_block)
    return [*dark, *filter(None, (claim.span.overlap(span) for claim in suspended))]


@allowance()
def one_train(claim: Claim, other: Claim, line: LineState) -> bool:
    """The warrants and permissions of one train or track car do not conflict with each other."""
    return line.train(claim.terms.sends()).is_called(other.terms.sends())


def trains_no_longer_obey(zone: Claim, line: LineState) -> bool:
    """Published limits hold trains only for their time. The track is still held, so the desk must hold them then."""
    return bool(zone.terms.warn_trains_from()) and zone.authority.is_overdue(line.now)


def stops_at_the_signs(sent: Claim, zone: Claim, line: LineState) -> bool:
    """A track car, or a train that may go both ways, could be anywhere in its limits, and is admitted first."""
    if zone.kind is not ClaimClass.FLAGGED or not sent.direction or not sent.terms.sends():
        return False
    headings = [sent.direction] if sent.only_takes_it_away else [sent.direction, sent.direction.opposite]
    is_flagged = not any(zone.terms.has_no_flagger_for(zone, heading, line) for heading in headings)
    starts_inside = zone.span.surrounds(sent.item.limits.origin.position) and not sent.item.reported_by
    needs_leave_to_start = starts_inside and zone.terms.every_entry_is_recorded
    return is_flagged and not (sent.terms.is_track_car() or needs_leave_to_start or trains_no_longer_obey(zone, line))


@allowance()
def under_the_flag(claim: Claim, other: Claim, line: LineState) -> bool:
    """A train's authority in one direction may run through flagged limits. It stops there like any other train."""
    return stops_at_the_signs(claim, other, line) or stops_at_the_signs(other, claim, line)


def is_spaced_by_signals(claim: Claim, over: Span, line: LineState) -> bool:
    """A permission that lies within such an authority, and runs the same way, is spaced as that is."""
    own = [claim, *line.train(claim.terms.sends()).sent] if claim.only_takes_it_away else []
    is_under_one = any(
        one.terms.follows_by_signal and one.direction == claim.direction and one.span.contains(over) for one in own
    )
    return is_under_one and claim.terms.may_be_followed and not without_signals(over, line)


@allowance()
def following_by_signal(claim: Claim, other: Claim, line: LineState) -> bool:
    """Where signals govern trains under their warrants, one may follow another in the same direction."""
    shared = claim.direction == other.direction and claim.span.overlap(other.span)
    return bool(shared and all(is_spaced_by_signals(one, shared, line) for one in (claim, other)))


BETWEEN_PARTIES = (one_train, under_the_flag, following_by_signal)
