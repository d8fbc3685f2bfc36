"""Putting safeguards up and taking them down. Only a person's word does either."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, Safeguard
from authorities.protection import safeguards
from authorities.protection.safeguards import needs_of, others_relying_on, relied_on_by
from authorities.tracking.past_the_signs import trains_past
from authorities.vocabulary.safeguards import Need
from roadway.span import Span


def between_signs(need: Need, authority: Authority, line: LineState, *, only: str | None = None) -> Span:
    items = [item for item in authority.items if need.holds_trains and need in item.terms.needs(item, line)]
    signs = [sign for item in items for sign in item.terms.signs(item, line) if sign.track == need.span.track]
    ends = [need.span.start, need.span.end, *(sign.position for sign in signs if only in (None, sign.sign))]
    return Span(need.span.track, min(ends), max(ends))


def rely_on(act: Act, safeguard: Safeguard, authority: Authority) -> Safeguard:
    """A crew that has reported clear stays named only for as long as it is the last."""
    crews = (act.line.find(Authority, crew) for crew in safeguard.crews if crew != authority.id)
    safeguard.crews = [*(crew.id for crew in crews if crew and crew.report is None), authority.id]
    return act.save(safeguard)


def put_up(act: Act, authority: Authority, need: Need) -> Safeguard:
    """What stands in that very place already is the same thing, with one more crew relying on it."""
    line = act.line
    safeguard = next((one for one in line.safeguards if one.is_exactly(need)), None)
    if safeguard is None:
        safeguard = Safeguard(
            kind=need.kind.value, span=need.span, stands_at=need.stands_at, taken_down_by=need.taken_down_by
        )
        safeguard.words, safeguard.where = need.words, safeguards.where_it_stands(need, line)
        safeguard.reach = between_signs(need, authority, line, only=need.stands_at)
        safeguard.warned = between_signs(need, authority, line)
        safeguard.cleared_past = trains_past(safeguard, line) if need.holds_trains else []
    return rely_on(act, safeguard, authority)


def put_up_all(act: Act, authority: Authority, needs: Iterable[Need]) -> None:
    for need in needs:
        put_up(act, authority, need)


def _leave(act: Act, safeguard: Safeguard, authority: Authority, heirs: list[Authority]) -> None:
    crews = [crew for crew in safeguard.crews if crew != authority.id]
    safeguard.crews = list(dict.fromkeys([*crews, *(heir.id for heir in heirs)]))
    (act.save if heirs else act.end)(safeguard)


def withdraw(act: Act, authority: Authority, confirmed: Collection[str] = ()) -> None:
    """The crew leaves each of its safeguards. One that it says is down is down for everybody, asked or not."""
    line = act.line
    under_the_outage = safeguards.still_under_the_outage(authority, line)
    restorable = safeguards.outages_where_trains_will_run(authority, line)
    own = [claim.span for claim in authority.claims]
    for safeguard in line.safeguards:
        is_ours = authority.id in safeguard.crews
        is_over_us = safeguard.is_outage and safeguards.is_fed_with(safeguard.span, own)
        is_restored = safeguard in restorable and safeguards.restored_alone(safeguard) in confirmed
        is_taken_down = (is_ours or is_over_us) and safeguard.taken_down_by and safeguard.taken_down_by in confirmed
        if is_restored or is_taken_down:
            act.end(safeguard)
        elif is_ours:
            heirs = under_the_outage if safeguard.is_outage else others_relying_on(safeguard, authority, line)
            if heirs or not safeguard.is_tended or authority.ended_at:
                _leave(act, safeguard, authority, heirs)


def pass_on(act: Act, old: Authority, new: Authority) -> None:
    for need in needs_of(new, act.line):
        for safeguard in relied_on_by(old, act.line):
            if safeguard.meets(need) and new.id not in safeguard.crews:
                rely_on(act, safeguard, new)
