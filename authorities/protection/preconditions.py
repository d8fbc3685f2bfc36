"""All that must hold when an authority is issued, again when it is authorized, and for the most part until it ends."""

from collections.abc import Iterable, Iterator
from typing import Any

from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.protection import clear_blocks, clearance_rules, crossing_over, guard_rules
from authorities.rules import blocking, clear_track, conflicts, qualifications
from authorities.rules.rule import Check, Rule

OF_THE_PEOPLE = (
    qualifications.dispatcher_is_qualified,
    qualifications.addressees_are_qualified,
    qualifications.dispatcher_is_not_addressed,
)
OF_A_REPLACEMENT = (conflicts.one_replacement_at_a_time, conflicts.those_under_it_are_taken_over)
OF_AN_AUTHORITY_TO_MOVE = (clear_track.line_is_not_stopped, clear_track.standing_train_is_not_sent)
_KEPT_BY_THE_VERDICT = (
    conflicts.nobody_else_holds_it,
    clear_track.track_is_clear,
    clear_track.time_is_left,
    qualifications.addressees_are_qualified,
    blocking.limits_are_blocked,
    guard_rules.ways_in_are_held,
    *OF_AN_AUTHORITY_TO_MOVE,
)
"""These last too, but each fails in a way of its own: as an intrusion, as overdue, or as a train that must not move."""

_Asked = tuple[Rule[Any], Any]


def _each(rules: Iterable[Rule[Any]], subjects: Iterable[Any]) -> list[_Asked]:
    return [(rule, subject) for subject in subjects for rule in rules]


def _of_every_line(authority: Authority, line: LineState) -> Iterator[_Asked]:
    items = authority.items
    held = [claim for claim in authority.claims if claim.keeps_others_out]
    sent = [item for item in items if item.terms.sends()]
    yield from _each(OF_THE_PEOPLE, [authority])
    yield from _each([clear_track.track_is_controlled, conflicts.nobody_else_holds_it], held)
    yield from _each(OF_A_REPLACEMENT, [authority] if authority.replaces_id else [])
    yield from _each([clear_track.track_is_clear], [claim for claim in held if claim.keeps_trains_out])
    yield from _each([clear_track.suspended_track_is_not_worked], [c for c in held if not c.keeps_trains_out])
    yield from _each([blocking.limits_are_blocked], [c for c in held if c.terms.needs_protection(c, line)])
    yield from _each([guard_rules.ways_in_are_held], filter(guard_rules.is_guarded_by_the_desk, held))
    yield from _each([guard_rules.set_up_still_stands], [authority] if line.zone_of(authority) else [])
    yield from _each(
        [guard_rules.notice_takes_no_guard_away], [authority] * guard_rules.changes_how_trains_are_held(authority, line)
    )
    darkens = any(item.terms.suspends_signals() or item.terms.needs_a_clear_block for item in items)
    yield from _each([clear_blocks.signals_are_not_suspended_between_two_trains], [authority] * darkens)
    yield from _each(
        [clear_blocks.absolute_block_begins_at_its_train], [i for i in sent if i.terms.runs_without_train_control]
    )
    yield from _each([clear_track.time_is_left], [authority] if authority.ends_at else [])
    yield from _each([clear_track.workers_are_inside], [item for item in items if item.places])
    yield from _each([clear_track.standing_train_is_held], [item for item in items if item.terms.relies_on_stop_of()])
    yield from _each([clear_track.train_worked_on_stands], [c for c in held if c.terms.keeps_taken_over_trains_still])
    yield from _each([*OF_AN_AUTHORITY_TO_MOVE, guard_rules.nothing_is_sent_past_a_guard], sent)
    yield from _each(
        [guard_rules.nothing_opposes_it_in_the_block, clearance_rules.authority_may_run_through_the_interlocking], sent
    )
    yield from _each(
        [crossing_over.one_train_is_sent_over_at_a_time, clear_blocks.no_train_is_being_let_through_the_block], sent
    )
    yield from _each([clear_track.leader_is_not_behind], [item for item in sent if item.terms.follows()])


def _of_its_book(authority: Authority) -> Iterator[_Asked]:
    for item in authority.items:
        yield from _each(item.terms.rules, [item])
    yield from _each(authority.form.rules, [authority])


def _said_to_last(authority: Authority) -> list[_Asked]:
    return [(rule, item) for item in authority.items for rule in item.terms.lasting_rules]


def preconditions(authority: Authority, line: LineState) -> list[Check]:
    asked = [*_of_every_line(authority, line), *_said_to_last(authority), *_of_its_book(authority)]
    return [rule.check(subject, line) for rule, subject in asked]


def lasting_conditions(authority: Authority, line: LineState) -> list[Check]:
    """What was needed to issue it, and is needed still."""
    asked = [*_of_every_line(authority, line), *(_of_its_book(authority) if line.book.rules_last else ())]
    asked = [(rule, subject) for rule, subject in asked if not rule.at_issue and rule not in _KEPT_BY_THE_VERDICT]
    asked += _said_to_last(authority)
    asked += _each(authority.form.lasting_rules, [authority] if authority.state == State.IN_EFFECT else [])
    asked += _each([qualifications.holder_is_still_qualified], [] if authority.is_notice else [authority])
    return [rule.check(subject, line) for rule, subject in asked]
