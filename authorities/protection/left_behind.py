"""When one holder relieves another, nothing that the first held may drop out of sight."""

from collections.abc import Collection

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.protection.safeguards import is_still_out, others_relying_on, relied_on_by
from roadway.span import Span
from roadway.words import listed


def held_by(employee: str, line: LineState) -> list[Authority]:
    return [a for a in line.holding if a.holder.id == employee and not (a.is_notice or a.superseded)]


def _is_passing_to(relief: str, authority: Authority) -> bool:
    incoming = authority.amendment.holder if authority.amendment else None
    return relief in (authority.holder.id, incoming and incoming.id) and is_still_out(authority)


def _left_behind(given_up: list[Authority], taken: list[Authority]) -> list[Span]:
    kept = [claim.span for one in taken for claim in one.claims if claim.keeps_others_out and not one.superseded]
    claims = [claim for authority in given_up for claim in authority.claims if claim.keeps_others_out]
    return [gap for claim in claims for gap in claim.span.without(kept)]


def left_behind(given_up: list[Authority], relief: str, line: LineState) -> list[Span]:
    """What the relief will not have. A request, or an authority that can still be voided, has taken over nothing."""
    return _left_behind(given_up, [one for one in line.holding if _is_passing_to(relief, one) and one.is_acted_on])


def not_taken_over(
    outgoing: str,
    relief: str,
    line: LineState,
    *,
    except_: Collection[int] = (),
    along_with: Collection[Authority] = (),
) -> str:
    others = [authority for authority in held_by(outgoing, line) if authority.id not in except_]
    taken = [*(one for one in line.holding if _is_passing_to(relief, one)), *along_with]
    return listed(map(line.describe, _left_behind(others, taken))) if outgoing != relief else ""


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


def _staying_behind_its_signs(authority: Authority, line: LineState) -> list[Authority]:
    """Its successors, and any other crew that has reported the same signs, or signs in among them, as its own."""
    signs = [one for one in relied_on_by(authority, line) if not (one.is_outage or one.is_tended)]
    sharing = [crew for safeguard in signs for crew in others_relying_on(safeguard, authority, line)]
    in_succession = [
        other
        for other in line.holding
        if authority.replaces_id == other.id or other.replaces_id == authority.id
        if is_still_out(other) and not other.superseded
        if any(one.reach.touches(claim.span) for one in relied_on_by(other, line) for claim in authority.claims)
    ]
    staying = [*filter(is_still_out, successors(authority, line)), *sharing, *in_succession]
    return list({other.id: other for other in staying}.values())


def to_confirm_on_leaving(authority: Authority, line: LineState) -> dict[str, str]:
    """The book's list for taking a zone down, unless that would take down what protects another crew."""
    taking_down = authority.form.to_confirm_clear(authority, line)
    staying = listed(other.label_and_holder for other in _staying_behind_its_signs(authority, line))
    if not (taking_down and staying):
        return taking_down
    still_asked = authority.form.asked_even_of_a_handover
    return {
        "crew_accounted_for": f"Every worker and machine is clear of the track, or has passed to {staying}",
        "protection_handed_over": f"The signs and flaggers that {staying} needs are left in place",
        "rest_taken_down": "Any other signs and flaggers of this crew's are taken down, in the book's order",
        **{key: fact for key, fact in taking_down.items() if key.partition(":")[0] in still_asked},
    }
