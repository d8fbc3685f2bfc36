"""What a crew needs on the ground, what of it stands, and who else relies on it."""

from authorities.line.state import LineState
from authorities.models import Authority, Safeguard, State
from authorities.vocabulary.safeguards import Need, SafeguardKind
from roadway.holding_points import has_section_breaks
from roadway.span import Span


def needs_of(authority: Authority, line: LineState) -> list[Need]:
    return [need for item in authority.items for need in item.terms.needs(item, line)]


def relied_on_by(authority: Authority, line: LineState) -> list[Safeguard]:
    return [safeguard for safeguard in line.safeguards if authority.id in safeguard.crews]


def standing_for(need: Need, authority: Authority, line: LineState) -> Safeguard | None:
    """Somebody else's flagger does not warn this crew. A replacement counts on what will pass to it."""
    crews = {authority.id, None if authority.effective_at else authority.replaces_id}
    standing = (one for one in line.safeguards if one.meets(need))
    return next((one for one in standing if not need.put_up_by or not crews.isdisjoint(one.crews)), None)


def missing(authority: Authority, line: LineState, put_up_by: str | None = None) -> list[Need]:
    wanted = [need for need in needs_of(authority, line) if put_up_by in (None, need.put_up_by)]
    return [need for need in wanted if not standing_for(need, authority, line)]


def is_yet_to_come(need: Need, authority: Authority) -> bool:
    """Its turn has not come, so that nothing is wrong if it does not stand."""
    is_for_the_first_briefing = need.put_up_by == "brief" and authority.briefing is None
    return authority.state != State.IN_EFFECT or authority.superseded or is_for_the_first_briefing


def where_it_stands(need: Need, line: LineState) -> str:
    return f"on {line.describe(need.span)}"


def not_in_place(need: Need, line: LineState) -> str:
    return f"Not reported in place: {need.words} {where_it_stands(need, line)}."


def is_still_out(crew: Authority) -> bool:
    return crew.holds_track and crew.report is None


def others_relying_on(safeguard: Safeguard, leaving: Authority, line: LineState) -> list[Authority]:
    """A crew that is only requested is not there yet, and one that has been replaced has handed over."""
    crews = (line.find(Authority, crew) for crew in safeguard.crews if crew != leaving.id)
    return [crew for crew in crews if crew and is_still_out(crew) and not crew.superseded]


def _dead_sections(authority: Authority, line: LineState) -> list[Span]:
    needed = [need.span for need in needs_of(authority, line) if need.kind is SafeguardKind.POWER_OUTAGE]
    return needed + [safeguard.span for safeguard in relied_on_by(authority, line) if safeguard.is_outage]


def dead_between_breaks(authority: Authority, line: LineState) -> list[Span]:
    """The outages over its crew whose ends the layout gives. One may be longer than the limits."""
    outages = (one.span for one in relied_on_by(authority, line) if one.is_outage)
    return [span for span in outages if has_section_breaks(span.track, line.territory)]


def is_fed_with(section: Span, others: list[Span]) -> bool:
    """Tracks that lie side by side are taken to be switched on together."""
    return any(section.on(other.track).overlap(other) for other in others)


def still_under_the_outage(leaving: Authority, line: LineState) -> list[Authority]:
    """The other crews over whom the power would come back."""
    own = _dead_sections(leaving, line)
    others = [one for one in line.holding if one.id != leaving.id and one.is_acted_on] if own else []
    return [other for other in others if any(is_fed_with(section, own) for section in _dead_sections(other, line))]


def outages_where_trains_will_run(leaving: Authority, line: LineState) -> list[Safeguard]:
    """Its own, on the track by which trains pass a crew that stays. That track must be switched on by itself."""
    staying = still_under_the_outage(leaving, line)
    passing = [claim for crew in staying for claim in crew.claims if claim.terms.passes_trains_in_fleets]
    needed = [need.span for crew in staying for need in needs_of(crew, line) if need.kind is SafeguardKind.POWER_OUTAGE]
    return [
        outage
        for outage in relied_on_by(leaving, line)
        if outage.is_outage and not any(map(outage.span.overlap, needed))
        if any(not claim.keeps_trains_out and claim.span.overlap(outage.span) for claim in passing)
    ]


def restored_alone(outage: Safeguard) -> str:
    """The fact that ends that outage, and no other."""
    return f"track_restored:{outage.span.track}"
