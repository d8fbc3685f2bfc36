"""When one holder relieves another, nothing that the first held may drop out of sight."""

from collections.abc import Collection

from authorities.items import Claim
from authorities.models import Authority
from authorities.state import LineState
from roadway.span import Span
from roadway.words import listed


def held_by(employee: str, line: LineState) -> list[Authority]:
    return [a for a in line.holding if a.holder.id == employee and not (a.is_notice or a.superseded)]


def _passing_to(relief: str, line: LineState) -> list[Claim]:
    """All that the relief holds, has asked for, or is being transferred."""
    return [
        claim
        for authority in line.authorities
        if relief
        in (authority.holder.id, authority.amendment and authority.amendment.holder and authority.amendment.holder.id)
        for claim in authority.claims
    ]


def left_behind(given_up: list[Authority], relief: str, line: LineState) -> list[Span]:
    taken = [claim.span for claim in _passing_to(relief, line) if claim.keeps_others_out]
    claims = [claim for authority in given_up for claim in authority.claims if claim.keeps_others_out]
    return [gap for claim in claims for gap in claim.span.without(taken)]


def not_taken_over(outgoing: str, relief: str, line: LineState, *, except_: Collection[int] = ()) -> str:
    others = [authority for authority in held_by(outgoing, line) if authority.id not in except_]
    return listed(map(line.describe, left_behind(others, relief, line))) if outgoing != relief else ""


def to_confirm_after_relief(authority: Authority, line: LineState) -> dict[str, str]:
    """The relief's people and machines may be on track that only the outgoing holder still protects."""
    facts = {}
    for other in line.holding:
        if other.relieves == authority.holder.id and (gaps := left_behind([authority], other.holder.id, line)):
            facts[f"relief_clear:{other.holder.id}"] = (
                f"{other.holder} has been told that {listed(map(line.describe, gaps))} is being given up, "
                "and has no worker or machine there"
            )
    return facts


def successors(authority: Authority, line: LineState) -> list[Authority]:
    """What stays in effect on its track once it has been replaced. A replacement may have been replaced in turn."""
    if not authority.superseded:
        return []
    own = [claim.span.with_length() for claim in authority.claims]
    return [
        other
        for other in line.holding
        if other.replaces_id and other.id > authority.id and other.is_acted_on and not other.superseded
        if any(claim.span.with_length().overlap(span) for claim in other.claims for span in own)
    ]


def to_confirm_on_leaving(authority: Authority, line: LineState) -> dict[str, str]:
    """The book's list for taking a zone down, unless that would take down what protects its replacement."""
    taking_down = authority.form.to_confirm_clear(authority, line)
    staying = listed(other.label_and_holder for other in successors(authority, line))
    if not (taking_down and staying):
        return taking_down
    return {
        "crew_accounted_for": f"Every worker and machine is clear of the track, or has passed to {staying}",
        "protection_handed_over": f"The signs, flaggers and any power outage that {staying} needs are left in place",
        "rest_taken_down": "Whatever it does not need is taken down, in the book's order",
    }
