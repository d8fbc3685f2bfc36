"""For each unmet rule, the thing to do about it, one key away."""

from collections.abc import Iterator

from authorities.actions import blocks, conditions, movements
from authorities.items import Claim
from authorities.models import Authority
from authorities.rules import conflicts, occupancy, protection
from authorities.rules.movements import trespasses
from authorities.rules.rule import Check
from authorities.state import LineState
from dispatch.desk.offers import Offer, offer
from dispatch.desk.place import Desk
from roadway.entrances import entrances
from roadway.span import Span
from roadway.territory import track_title


def block_for(gap: Span, claim: Claim, line: LineState) -> dict[str, str]:
    """The block that would close the gap, with the signals and switches that lead into it."""
    limits, kind = claim.item.limits, claim.terms.protected_by[0]
    ground = line.territory
    ends = (limits.origin.name, limits.target.name)
    if gap != limits.span:
        ends = (ground.milepost_title(gap.start), ground.milepost_title(gap.end))
    devices = ", ".join(entrance.devices for entrance in entrances(gap, ground)) or track_title(gap.track)
    return {"track": gap.track, "from": ends[0], "to": ends[1], "kind": kind.value, "devices": devices}


def _protect(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    for claim in authority.claims:
        for gap in protection.gaps_in_protection(claim, line):
            for hold in line.blocks:
                if hold.awaits_stop and hold.span.overlap(gap):
                    yield offer(desk, blocks.confirm_stopped, hold, authority.id)
            proposed = block_for(gap, claim, line)
            url = desk.url(do=blocks.apply_block.name, line=line.code, authority=authority.id, **proposed)
            yield Offer(f"Block {line.describe(gap)}", url, key="b")


def _empty(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    for claim in authority.claims:
        for train in line.movements:
            if train.is_of(claim.terms.relies_on_stop_of()) and not train.held_at:
                yield offer(desk, movements.hold_movement, train, authority.id, f"Hold train {train.train}")
            elif trespasses(train, claim, line):
                for action in (movements.report_movement, movements.clear_movement):
                    yield offer(desk, action, train, authority.id, f"{action.title}: train {train.train}")
        for condition in line.conditions:
            if condition.obstructs(claim.span):
                yield offer(desk, conditions.end_condition, condition, authority.id, f"End condition {condition.id}")


def _rivals(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    for claim in authority.claims:
        for other, _ in conflicts.clashes(claim, line):
            if other.authority is not authority:
                yield Offer(f"Open {other.authority.label}", desk.url(authority=other.authority.id))


def _ask_again(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    if not authority.holds_track:
        yield Offer(
            "Correct it in a new request",
            desk.url(do="request", line=line.code, copy=authority.id, authority=authority.id),
        )


_REMEDIES = {
    "train_not_past": _empty,
    protection.limits_are_blocked.code: _protect,
    occupancy.track_is_clear.code: _empty,
    conflicts.nobody_else_holds_it.code: _rivals,
}


def remedies(check: Check, authority: Authority, line: LineState, desk: Desk) -> list[Offer]:
    if not (check.faults and desk.works(line)):
        return []
    found = _REMEDIES.get(check.rule.code, _ask_again)(authority, line, desk)
    return list(dict.fromkeys(found)) or list(_ask_again(authority, line, desk))
