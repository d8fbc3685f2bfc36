"""What a holder must be told, and why a crew must stay off track that it holds."""

from collections.abc import Iterator
from datetime import timedelta

from authorities.models import Authority, Challenge, Presence, State
from authorities.state import LineState
from roadway.limits import Limits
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


def sent_through(authority: Authority, line: LineState) -> Iterator[str]:
    """No alarm at the desk, which did it by rule, but a danger to a holder who could not be reached."""
    for other in line.holding:
        if any(item.terms.passes_through() == authority.id for item in other.items):
            yield f"{other.label_and_holder} has been sent through these limits. Clear the track now."


def protected_limits(authority: Authority, employee: str, line: LineState) -> list[Limits]:
    """The track that it gives this person now. A danger on that track is checked apart."""
    has_begun = all(item.starts_at is None or item.starts_at <= line.now for item in authority.items)
    if authority.state != State.IN_EFFECT or not has_begun or authority.superseded:
        return []
    crew = authority.briefing.workers if authority.briefing else ()
    if all(person.id != employee for person in [*authority.addressees, *crew]):
        return [one.limits for one in authority.occupants_inside if one.person and one.person.id == employee]
    # Track that the holder has reported by is given up at once, before the dispatcher has accepted the report.
    is_holders_change = authority.amendment and authority.owed and authority.owed[0].by is None
    reported = authority.amendment.written if authority.amendment and is_holders_change else authority.written
    held = [item for item in authority.held_items if not (authority.is_for_workers and item.terms.sends())]
    open_to_people = [item for item in held if item.terms.has_people_on_it()]
    return list(dict.fromkeys(filter(None, (reported[item.number - 1].placed for item in open_to_people))))
