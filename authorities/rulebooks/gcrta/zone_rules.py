"""Rule 2.1900: what each type of zone requires."""

from collections.abc import Iterator
from typing import Any

from authorities.authoring import (
    Authority,
    Claim,
    ClaimClass,
    ConditionKind,
    Direction,
    Item,
    LineState,
    PlaceKind,
    Span,
    allowance,
    alongside,
    rule,
)
from authorities.rulebooks.gcrta.sign_plans import ClevelandFigures

WORK_ZONES = "GCRTA 2.1900"
TAKE_PIGGYBACKS = ("single_track", "total_shutdown")


@rule(WORK_ZONES, code="invalid", ours="A zone is announced by its type, so it has only one.")
def zone_is_of_one_type(authority: Authority, line: LineState) -> Iterator[str]:
    """All of a zone's items are of one type."""
    if len({item.terms.kind for item in authority.items}) > 1:
        yield "A work zone is of one type. Request each type apart."


@rule(WORK_ZONES, code="bad_limit")
def limits_are_of_the_right_kind(item: Item[Any], line: LineState) -> Iterator[str]:
    """Limits are catenary poles for inspection, one-track and two-track zones, and crossovers for single track."""
    wanted = item.terms.limited_by
    for point in (item.limits.origin, item.limits.target):
        stands_in = wanted is PlaceKind.CROSSOVER and point.kind and point.kind.has_home_signals
        if wanted and point.kind is not wanted and not stands_in:
            yield f"{point.name} is not a {wanted.spoken}, which is what limits a {item.terms.title}."


def current_through(span: Span, line: LineState) -> Direction | None:
    currents = {stretch.normal_direction for stretch, _ in line.territory.stretches_over(span)}
    return currents.pop() if len(currents) == 1 else None


@rule(WORK_ZONES, code="crew_size", ours="The book does not say which end a lone flagger takes.")
def lone_flagger_faces_a_current(item: Item[Any], line: LineState) -> Iterator[str]:
    """A zone has only one flagger on a track only where trains run one way."""
    if item.terms.one_flagger and not current_through(item.limits.span, line):
        yield f"Trains run both ways on {item.limits}, so it needs a flagger at each end."


@rule(WORK_ZONES, code="crew_size", ours="One flagger faces the current. Where trains run both ways, it takes two.")
def inspection_crew_is_the_right_size(item: Item[Any], line: LineState) -> Iterator[str]:
    """A moving inspection has one to four inspectors, with a flagger, or two flaggers for three or four."""
    inspectors, flaggers = item.terms.inspectors, item.terms.flaggers
    if not 1 <= inspectors <= 4:
        yield f"A moving inspection has one to four inspectors, not {inspectors}."
    elif flaggers < (wanted := 1 if inspectors <= 2 else 2):
        yield f"A crew of {inspectors} needs {'a flagger' if wanted == 1 else 'two flaggers'}."
    elif flaggers < 2 and not current_through(item.limits.span, line):
        yield f"Trains run both ways on {item.limits}. The crew needs a flagger on each side."


@rule(WORK_ZONES, code="invalid", ours="An outage is tested and grounded in a set-up, and an inspection has none.")
def inspection_is_under_live_wire(item: Item[Any], line: LineState) -> Iterator[str]:
    """A moving inspection is not given with the power off."""
    if item.terms.power_off:
        yield "A moving inspection cannot have the power off. Request a zone that is set up, or leave the power on."


def _named(item: Item[Any]) -> list[Span]:
    return [other.limits.span for other in item.authority.items]


@rule(WORK_ZONES, code="all_tracks_needed")
def both_tracks_are_named(item: Item[Any], line: LineState) -> Iterator[str]:
    """A two-track zone names a track beside each one that it names."""
    if all(side.without(_named(item)) for side in alongside(item.limits.span, line.territory)):
        yield f"Name the track beside {item.limits} too, or request a One Track Work Zone."


@rule(WORK_ZONES, code="all_tracks_needed")
def every_track_is_named(item: Item[Any], line: LineState) -> Iterator[str]:
    """A total shutdown names every track between its limits."""
    for track in line.territory.tracks:
        for stretch, shared in line.territory.stretches_over(item.limits.span.on(track)):
            for gap in shared.without(_named(item)) if stretch.controlled else []:
                yield f"A total shutdown closes every track. Name {line.describe(gap)} too."


@rule(WORK_ZONES, code="track_occupied")
def nobody_is_being_evacuated(item: Item[Any], line: LineState) -> Iterator[str]:
    """An emergency zone, which keeps trains running, is not used during an evacuation."""
    for condition in line.conditions:
        if condition.kind == ConditionKind.EVACUATION and condition.obstructs(item.limits.span):
            yield f"No train may move on either track during the {condition.label}."


def _closed_by(authority: Authority) -> list[Span]:
    return [claim.span for claim in authority.claims if claim.kind is ClaimClass.EXCLUSIVE]


def primary_of(authority: Authority, line: LineState) -> Authority | None:
    parent = line.find(Authority, authority.parent_id)
    return parent if parent and parent.items[0].terms.kind in TAKE_PIGGYBACKS else None


@allowance(WORK_ZONES)
def inside_its_primary(claim: Claim, other: Claim, line: LineState) -> bool:
    """A piggyback zone lies inside its primary zone, and inside a zone replacing that which also takes piggybacks."""
    parent, zone = claim.authority.parent_id, other.authority
    is_replacing = parent == zone.replaces_id and other.terms.kind in TAKE_PIGGYBACKS
    return parent is not None and (parent == zone.id or is_replacing)


@allowance(WORK_ZONES)
def beside_a_closed_track(claim: Claim, other: Claim, line: LineState) -> bool:
    """A moving inspection with two flaggers may walk the track by which trains pass a closed one."""
    is_flagged_both_ways = getattr(claim.terms, "flaggers", 0) > 1
    return bool(is_flagged_both_ways and other.terms.passes_trains_in_fleets and not other.keeps_trains_out)


@rule(WORK_ZONES, code="bad_parent")
def primary_is_open(item: Item[Any], line: LineState) -> Iterator[str]:
    """A piggyback zone's parent is a single track or total shutdown that has been announced and is still open."""
    primary = primary_of(item.authority, line)
    if primary is None or not primary.is_acted_on or primary.superseded:
        yield "A piggyback zone needs, as its parent, a single track or total shutdown that is announced and open."
    elif item.notes and not item.authority.is_acted_on and not primary.items[0].terms.is_without_power:
        yield f"It was issued under an outage, which {primary.label} does not have. Void it, and issue it again."


@rule(WORK_ZONES, code="outside_limits")
def piggyback_stays_within_its_primary(item: Item[Any], line: LineState) -> Iterator[str]:
    """A piggyback zone lies on the track that its primary has closed."""
    if (primary := primary_of(item.authority, line)) and item.limits.span.without(_closed_by(primary)):
        yield f"{item.limits} is not all inside the track that {primary.label} has closed."


@rule(WORK_ZONES, code="outside_limits", at_issue=True, ours="One with no time of its own ends when its primary does.")
def piggyback_ends_no_later(item: Item[Any], line: LineState) -> Iterator[str]:
    """A piggyback zone ends no later than its primary."""
    if primary := primary_of(item.authority, line):
        ends_at = item.ends_at or item.terms.window(line.now)[1]
        if ends_at and primary.ends_at and ends_at > primary.ends_at:
            yield f"{primary.label} ends at {line.time(primary.ends_at)}, and its piggybacks must end by then."


@rule(WORK_ZONES, code="conflict", at_issue=True)
def crews_keep_their_distance(item: Item[Any], line: LineState) -> Iterator[str]:
    """Under a total shutdown, crews are 1,000 ft apart, on whichever track."""
    primary, figures = primary_of(item.authority, line), line.figures
    assert isinstance(figures, ClevelandFigures)
    if primary and primary.items[0].terms.kind == "total_shutdown":
        own = item.limits.span
        for claim in line.claims:
            other = claim.authority
            is_another_crew = other.parent_id == primary.id and other.id not in (
                item.authority.id,
                item.authority.replaces_id,
            )
            if (
                is_another_crew
                and max(claim.span.start - own.end, own.start - claim.span.end) < figures.crew_spacing_feet
            ):
                yield f"{other.label_and_holder} is less than {figures.crew_spacing_feet:,} ft away."
