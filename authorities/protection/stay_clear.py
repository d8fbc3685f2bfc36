"""What a holder must be told, and why a crew must stay off track that it holds."""

from collections.abc import Iterator
from datetime import timedelta

from authorities.line.state import LineState
from authorities.models import Authority, Challenge, Presence
from roadway.span import Span
from roadway.words import listed, sentence


def to_tell_the_holder(authority: Authority, line: LineState) -> list[str]:
    """Other work, restrictions and outages on any track alongside the limits."""
    own = [claim.span for claim in authority.claims]

    def is_near(span: Span) -> bool:
        return any(span.on(mine.track).touches(mine) for mine in own)

    things = [
        f"{claim.authority.label_and_holder}: {claim.terms.advisory(claim.item, line)}"
        for claim in line.claims
        if claim.authority.id != authority.id and is_near(claim.span)
    ]
    things += [condition.label for condition in line.conditions if is_near(condition.span)]
    things += [presence.label for presence in line.standing(Presence) if is_near(presence.limits.span)]
    return [sentence(thing) for thing in dict.fromkeys(things)]


def why_briefing_is_due(authority: Authority, line: LineState) -> str | None:
    if not (authority.is_for_workers and authority.is_acted_on) or authority.superseded:
        return None
    briefing, lasts = authority.briefing, line.figures.briefing_lasts_minutes
    if briefing is None:
        return "No job briefing is recorded."
    changes = [change.stamp.at for change in authority.amended]
    changes += [c.opened_at for c in line.conditions if any(c.span.touches(claim.span) for claim in authority.claims)]
    if any(at > briefing.at for at in changes):
        return "Conditions have changed since the job briefing. Hold another."
    if authority.endangered_at and authority.endangered_at > briefing.at:
        return "The limits have been in danger since the job briefing. Hold another."
    if lasts and not authority.occupied_at and line.now >= briefing.at + timedelta(minutes=lasts):
        return f"{lasts} minutes have passed since the job briefing, and the track is not occupied. Hold another."
    if briefing.waiting_for:
        return f"{listed(worker.name for worker in briefing.waiting_for)} must still acknowledge the job briefing."
    return None


def reasons_to_stay_clear(authority: Authority, line: LineState) -> Iterator[str]:
    for challenge in line.standing(Challenge):
        if challenge.authority_id == authority.id:
            yield f"{challenge.challenger} has made a good-faith challenge, which is not resolved."
    for item in authority.items:
        if item.starts_at and item.starts_at > line.now:
            yield f"It does not begin until {line.time(item.starts_at)}."
    if due := why_briefing_is_due(authority, line):
        yield due
