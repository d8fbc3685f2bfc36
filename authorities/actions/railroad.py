"""Changes to the territory and the roster."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from functools import partial
from typing import Any

from django.db import transaction

from authorities import journal
from authorities.actions.transaction import acting_on_lines
from authorities.journal import clock
from authorities.line.access import need_role
from authorities.line.state import LineState
from authorities.models import Authority, Duty, Journal, LineFigures
from authorities.models.journal import WHOLE_RAILROAD
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.rulebook import RULEBOOKS
from roadway.entrances import entrances
from roadway.files.faults import BadFiles, Fault
from roadway.files.loading import load
from roadway.files.plan import Change, Plan, count_changes, plan_for
from roadway.files.progress import Progress, unwatched
from roadway.files.reading import Railroad
from roadway.files.sense import faults_of_sense
from roadway.files.stored import stored
from roadway.files.tables import TABLES, EmployeeRow, LineRow, Row
from roadway.limits import Limits
from roadway.models import Role
from roadway.naming import find_limits
from roadway.refusal import Refused
from roadway.territory import PlaceKind, Territory

MOST_FAULTS_JOURNALED = 20
_SETTLED_WHILE_IN_USE = ("rulebook", "time_zone", "increasing_direction", "desk", "retired")
_BEAR_ON_LIMITS = [kind for kind in PlaceKind if kind.has_home_signals] + [
    PlaceKind.SIGNAL,
    PlaceKind.SWITCH,
    PlaceKind.CROSSOVER,
]


def record_for_railroad(
    actor: Actor, action: str, records: Sequence[tuple[str, dict[str, Any]]], *, refused: bool = False
) -> None:
    """Journals what belongs to no one line, in the caller's transaction."""
    (head,), now = journal.lock([WHOLE_RAILROAD]), clock.now()
    entries = [
        journal.next_entry(head, at=now, actor=actor, action=action, summary=summary, facts=facts, refused=refused)
        for summary, facts in records
    ]
    journal.write(head, entries)


@transaction.atomic
def export_railroad(*, actor: Actor) -> dict[type[Row], list[Row]]:
    need_role(actor, Role.ADMIN)
    journal.lock([WHOLE_RAILROAD])  # so that no import comes between one table and the next
    return {table: list(stored(table)) for table in TABLES}


def import_railroad(
    *,
    actor: Actor,
    railroad: Railroad,
    dry_run: bool = False,
    previewed: str | None = None,
    action: str = "import",
    progress: Progress = unwatched,
) -> Plan:
    """All or nothing. `previewed` is the fingerprint of a dry run, whose changes these must be."""
    need_role(actor, Role.ADMIN)
    with transaction.atomic():
        journal.lock([WHOLE_RAILROAD])  # keeps out other imports. Only the lines that change are kept waiting
        plan = plan_for(railroad, progress)
        faults = [*railroad.faults, *faults_of_sense(plan, RULEBOOKS)]
        faults = faults or [*_disturbed_lines(plan, lock=not dry_run), *_stranded(plan, actor)]
        if not faults and previewed is not None and previewed != plan.fingerprint():
            faults = [Fault("The preview", "is out of date, because the files or the railroad have changed since")]
        if faults and not dry_run:
            _record_refusal(actor, action, faults)
        elif not dry_run:
            _apply(actor, action, plan, progress)
    if faults:
        raise BadFiles(faults)
    return plan


def _record_refusal(actor: Actor, action: str, faults: list[Fault]) -> None:
    refused = BadFiles(faults[:MOST_FAULTS_JOURNALED])
    facts = {"refusals": [asdict(refusal) for refusal in refused.refusals], "faults": len(faults)}
    record_for_railroad(actor, action, [(refused.refusals[0].message, facts)], refused=True)


def _apply(actor: Actor, action: str, plan: Plan, progress: Progress) -> None:
    by_line: dict[str | None, list[Change]] = defaultdict(list)
    for change in plan.changes:
        by_line[change.row.on_line].append(change)
    roster, lines = by_line.pop(None, []), [code for code in by_line if code]
    Journal.objects.bulk_create([Journal(line=code) for code in lines], ignore_conflicts=True)
    journal.lock(lines)
    load(plan, progress)
    for code in progress(lines, "Journaling lines"):
        with acting_on_lines(actor, action, [code]) as (act,):
            summary, facts = _described(by_line[code])
            act.record(summary, **facts)
    if roster:
        record_for_railroad(actor, action, [_described(roster)])
        transaction.on_commit(partial(_look_again_at, [c.row.id for c in roster if isinstance(c.row, EmployeeRow)]))


def _look_again_at(employees: list[str]) -> None:
    """A holder who is no longer qualified must ring. Each line is locked by itself, so that no order matters."""
    held = Authority.objects.filter(ended_at=None, parties__overlap=employees)
    for line in set(held.values_list("line", flat=True)):
        Journal.objects.filter(line=line).update(next_alarm_at=clock.now())


def _described(changes: list[Change]) -> tuple[str, dict[str, Any]]:
    summary = "; ".join(count_changes(changes))
    if len(changes) == 1:
        summary += f" ({changes[0].row.label})"
    return f"{summary[0].upper()}{summary[1:]}.", {"changes": [change.as_facts() for change in changes]}


def _ground(limits: Limits, territory: Territory) -> object:
    """What the limits' names mean in a territory, the track under them, and the ways into them."""
    try:
        named = find_limits(territory, limits.track, limits.origin.name, limits.target.name).span
    except Refused:
        named = None
    under = {(shared, replace(stretch, span=shared)) for stretch, shared in territory.stretches_over(limits.span)}
    inside = {replace(place, tracks=()) for place in territory.places_in(limits.span, *_BEAR_ON_LIMITS)}
    mileposts = territory.milepost(limits.span.start), territory.milepost(limits.span.end)
    return named, mileposts, under, inside, entrances(limits.span, territory)


def _disturbed_lines(plan: Plan, *, lock: bool) -> Iterator[Fault]:
    if lock:
        journal.lock({change.row.on_line for change in plan.changes if change.row.on_line})
    altered = {change.row.label: change.differences for change in plan.changes if isinstance(change.row, LineRow)}
    for line in plan.changed_lines():
        old = LineState.load(line.code) if line.pk else None
        if not (old and (standing := [row for row in old.everything() if not isinstance(row, LineFigures)])):
            continue
        territory = plan.territory(line)
        for row in standing:
            name = f"{row.dispatcher} is on the desk" if isinstance(row, Duty) else f"{row.label} is open"
            for column, _, _ in altered.get(line.code, []):
                if column in _SETTLED_WHILE_IN_USE:
                    yield line.fault(column, f"cannot take effect while {name}")
            for limits in row.rests_on():
                if _ground(limits, old.territory) != _ground(limits, territory):
                    yield Fault(f"Line {line.code}", f"{row.label} rests on {limits}, which this would change")


def _stranded(plan: Plan, actor: Actor) -> Iterator[Fault]:
    """A holder may be retired, since the dispatcher can enter their report. These two would leave nobody to act."""
    people = {change.row.id: change.row for change in plan.changes if isinstance(change.row, EmployeeRow)}
    needed = [(actor.id, Role.ADMIN, "would lock you out. Keep your admin role, or ask another administrator")]
    for duty in Duty.objects.filter(ended_at=None).select_related("line") if people else ():
        cause = f"cannot take effect while {duty.dispatcher} is on the {duty.line.desk_id} desk"
        needed.append((duty.dispatcher.id, Role.DISPATCHER, cause))
    for employee, role, cause in needed:
        if (row := people.get(employee)) and (row.retired or role not in row.roles):
            yield row.fault("retired" if row.retired else "roles", cause)
