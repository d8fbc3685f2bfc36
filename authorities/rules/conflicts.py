"""One holder: the one place where claims are set against each other."""

from collections.abc import Iterator

from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.rules.parties import BETWEEN_PARTIES, one_train
from authorities.rules.rule import allowance, rule
from authorities.vocabulary.authority_parts import Occupant
from authorities.vocabulary.claims import Claim
from roadway.span import Span
from roadway.words import same_words


@allowance()
def replacement(claim: Claim, other: Claim, line: LineState) -> bool:
    """An authority may overlap the one that it replaces, if both are for workers or both for the same movement."""
    alike = same_words(claim.terms.sends() or "", other.terms.sends() or "")
    return alike and claim.authority.replaces_id == other.authority.id


UNDER_EVERY_BOOK = (replacement, *BETWEEN_PARTIES)


def is_let_into(claim: Claim, other: Claim, line: LineState) -> bool:
    return any(named.allows(claim, other, line) for named in (*UNDER_EVERY_BOOK, *claim.terms.shares))


def _is_provided_for(claim: Claim, other: Claim, line: LineState) -> bool:
    """The other's rule was applied to what stood then. To name a train is not to let it go anywhere afterwards."""
    was_there = claim.authority.id in other.authority.shares_with
    return is_let_into(other, claim, line) and (was_there or other.terms.makes_way_for(other.item, claim, line))


def overlaps(claim: Claim, line: LineState) -> Iterator[tuple[Claim, Span]]:
    own = claim.authority
    for other in [*(held for held in line.claims if held.authority.id != own.id), *own.claims]:
        rivals = other.item is not claim.item and claim.keeps_others_out and other.keeps_others_out
        if shared := rivals and claim.span.overlap(other.span):
            yield other, shared


def _may_overlap(claim: Claim, other: Claim, line: LineState) -> bool:
    # A rule is applied to an authority as it stands, so none can let a newcomer into one that is being changed.
    is_settled = other.authority.amendment is None or claim.authority.holds_track
    allowed = is_let_into(claim, other, line) or _is_provided_for(claim, other, line)
    is_one_form = other.authority is claim.authority
    return one_train.allows(claim, other, line) if is_one_form else allowed and is_settled


def clashes(claim: Claim, line: LineState) -> Iterator[tuple[Claim, Span]]:
    """Each claim that this one overlaps with no rule to allow it, and where."""
    return ((other, shared) for other, shared in overlaps(claim, line) if not _may_overlap(claim, other, line))


def shared_by_rule(authority: Authority, line: LineState) -> list[int]:
    """The authorities that a named rule lets it overlap. The database's backstop excuses these, and no others."""
    pairs = ((claim, other) for claim in authority.claims for other, _ in overlaps(claim, line))
    return sorted({other.authority.id for claim, other in pairs if _may_overlap(claim, other, line)})


@rule("49 CFR 214.319(a)(2)", code="conflict")
def nobody_else_holds_it(claim: Claim, line: LineState) -> Iterator[str]:
    """No other authority holds any of the limits."""
    for other, shared in clashes(claim, line):
        if other.authority is claim.authority:
            yield f"Two items of this request both claim {line.describe(shared)}."
        else:
            goes_through = (
                claim.span.contains(other.span) and claim.span != other.span and claim.authority.is_for_workers
            )
            remedy = " Ask for the track on each side, and have that holder admit you between." * (
                goes_through and "employee" in other.terms.admits
            )
            yield f"{other.authority.label_and_holder} holds {line.describe(shared)}.{remedy}"


def works_inside(occupant: Occupant, claims: list[Claim]) -> bool:
    span, areas = occupant.limits.span, [claim.work_area.with_length() for claim in claims]
    return any(map(span.touches, areas)) and not span.without(areas)


def has_room_for(occupant: Occupant, authority: Authority) -> bool:
    claims = [claim for claim in authority.claims if claim.keeps_others_out and claim.takes(occupant)]
    if occupant.working:
        return works_inside(occupant, claims)
    span, open_to_it = occupant.limits.span, [claim.span for claim in claims]
    return any(map(span.touches, open_to_it)) and not span.without(open_to_it)


@rule(
    code="outside_limits",
    at_issue=True,
    ours="They pass to the replacement, and must not be left with nothing around them.",
)
def those_under_it_are_taken_over(authority: Authority, line: LineState) -> Iterator[str]:
    """Whatever was admitted to an authority, or given under it, lies inside its replacement, and may be there."""
    old = line.find(Authority, authority.replaces_id)
    kinds = {item.terms.kind for item in old.items} if old else set()
    held = [claim.span for claim in authority.claims if claim.keeps_trains_out and claim.terms.kind in kinds]
    for claim in line.claims if old else []:
        if claim.authority.parent_id == authority.replaces_id and claim.span.without(held):
            yield (
                f"{claim.authority.label_and_holder} is open on {line.describe(claim.span)}. "
                "Close it first, or replace the limits around it with others of the same kind."
            )
    for occupant in old.occupants_inside if old else []:
        if not has_room_for(occupant, authority):
            yield f"{occupant.name} is admitted to {occupant.limits}, which this leaves out. Record them clear."


@rule(
    code="conflict", at_issue=True, ours="The books have no replacement; it is how Readback leaves no gap at a relief."
)
def one_replacement_at_a_time(authority: Authority, line: LineState) -> Iterator[str]:
    """What it replaces has been authorized, and has no other open replacement. It begins with no gap."""
    old = line.find(Authority, authority.replaces_id)
    if old is None:
        return
    if old.state in (State.REQUESTED, State.ISSUED):
        yield f"{old.label} has not been authorized. Deny or void it instead of replacing it."
    begun = max(filter(None, [line.now, *(item.starts_at for item in old.items)]))
    for start, _ in (item.terms.window(line.now) for item in authority.items):
        if start and start > begun:
            yield f"It takes over at once, but would not begin until {line.time(start)}. Have it start now."
    for other in line.holding:
        if other.replaces_id == old.id and other.id != authority.id:
            yield f"{old.label} is already being replaced by {other.label_and_holder}."
