"""For each unmet rule, the thing to do about it, one key away."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from authorities.actions import blocks, conditions, movements
from authorities.line.state import LineState
from authorities.models import Authority
from authorities.protection import guard_rules
from authorities.protection.intruders import intruders
from authorities.protection.safeguards import missing
from authorities.protection.traffic import Traffic
from authorities.rules import blocking, clear_track, conflicts
from authorities.rules.movements import trespasses
from authorities.rules.rule import Check
from authorities.steps.turns import open_turns
from dispatch.desk.offers import Offer, choice_of, offer
from dispatch.desk.place import Desk
from dispatch.desk.way_remedies import block_for, block_offer, close_the_ways, moved_on


def _protect(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    for claim in authority.claims:
        for gap in blocking.gaps_in_protection(claim, line):
            for hold in line.blocks:
                if hold.awaits_stop and hold.span.overlap(gap):
                    yield offer(desk, blocks.confirm_stopped, hold, authority.id)
            yield block_offer(f"Block {line.describe(gap)}", "b", block_for(gap, claim, line), authority, desk)


def _empty(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    for claim in authority.claims:
        for train in line.movements:
            if train.is_of(claim.terms.relies_on_stop_of()) and not train.held_at:
                yield offer(desk, movements.hold_movement, train, authority.id, f"Hold train {train.train}", key="v")
            elif trespasses(train, claim, line):
                yield from moved_on(train, authority, desk)
        for condition in line.conditions:
            if condition.obstructs(claim.span):
                yield offer(desk, conditions.end_condition, condition, authority.id, f"End condition {condition.id}")


def _rivals(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    for claim in authority.claims:
        for other, _ in conflicts.clashes(claim, line):
            if other.authority is not authority:
                yield Offer(f"Open {other.authority.label}", desk.url(authority=other.authority.id))


def _put_up(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    wanted = {need.put_up_by for need in missing(authority, line)}
    for turn in open_turns(authority, line) if wanted else []:
        if turn.step.name in wanted and not turn.is_owed:
            yield Offer(turn.step.title, desk.url(authority=authority.id, step=choice_of(turn)), "u")


def _ask_again(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    if not authority.holds_track:
        yield Offer(
            "Correct it in a new request",
            desk.url(do="request", line=line.code, copy=authority.id, authority=authority.id),
        )


_REMEDIES = {
    "train_not_past": _empty,
    blocking.limits_are_blocked.code: _protect,
    clear_track.track_is_clear.code: _empty,
    conflicts.nobody_else_holds_it.code: _rivals,
}


_REMEDIES_OF_RULES = {guard_rules.ways_in_are_held.name: close_the_ways, guard_rules.set_up_still_stands.name: _put_up}
"""For rules that share their code with another."""


def remedies(check: Check, authority: Authority, line: LineState, desk: Desk) -> list[Offer]:
    if not (check.faults and desk.works(line)):
        return []
    mend = _REMEDIES_OF_RULES.get(check.rule.name) or _REMEDIES.get(check.rule.code, _ask_again)
    return list(dict.fromkeys(mend(authority, line, desk))) or list(_ask_again(authority, line, desk))


def remedies_in_effect(authority: Authority, line: LineState, desk: Desk) -> list[Offer]:
    """No rule is being asked now, so these come from the verdict."""
    if not (desk.reliance(line).is_unsafe(authority) and authority.is_acted_on and desk.works(line)):
        return []
    traffic = Traffic(line)
    inside = [train for claim in authority.claims for train in intruders(claim, traffic)]
    found = [way for train in inside for way in moved_on(train, authority, desk)]
    for mend in (close_the_ways, _protect, _put_up):
        found += mend(authority, line, desk)
    return list(dict.fromkeys(found))


def keyed_once(offers: Iterable[Offer], taken: set[str]) -> list[Offer]:
    """A key works the first button that has it, so no later one shows it."""
    keyed = []
    for one in offers:
        keyed.append(replace(one, key="") if one.key in taken else one)
        taken.add(one.key)
    return keyed
