"""Changes to the territory and the roster."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from django.db import transaction

from authorities import clock, journal
from authorities.access import need_role
from authorities.act import acting_on_lines
from authorities.actor import Actor
from authorities.books import RULEBOOKS
from authorities.models import Journal
from authorities.models.journal import WHOLE_RAILROAD
from authorities.state import LineState
from roadway.files.faults import BadFiles, Fault
from roadway.files.loading import Change, load
from roadway.files.reading import Railroad
from roadway.files.sense import faults_of_sense
from roadway.limits import Limits
from roadway.models import Line, Role
from roadway.naming import find_limits
from roadway.refusal import Refused
from roadway.territory import Territory
from roadway.words import sentence


def record_for_railroad(actor: Actor, action: str, records: Sequence[tuple[str, dict[str, Any]]]) -> None:
    """Journals what belongs to no one line, in the caller's transaction."""
    (head,), now = journal.lock([WHOLE_RAILROAD]), clock.now()
    entries = [
        journal.next_entry(head, at=now, actor=actor, action=action, summary=summary, facts=facts)
        for summary, facts in records
    ]
    journal.write(head, entries)


def import_railroad(*, actor: Actor, railroad: Railroad, dry_run: bool = False) -> list[Change]:
    """All or nothing."""
    need_role(actor, Role.ADMIN)
    with transaction.atomic():
        # The first lock keeps out other imports, so the second is sure to take in every line.
        journal.lock([WHOLE_RAILROAD])
        known = [head.line for head in journal.lock(Line.objects.values_list("code", flat=True))]
        if faults := [*railroad.faults, *faults_of_sense(railroad, RULEBOOKS)]:
            raise BadFiles(faults)
        now = clock.now()
        before = {code: LineState.load(code, now) for code in known}
        changes = load(railroad)
        changed = {change.line for change in changes if change.line}
        Journal.objects.bulk_create(Journal(line=code) for code in changed - before.keys())
        with acting_on_lines(actor, "import", changed) as acts:
            if faults := [f for act in acts if (old := before.get(act.line.code)) for f in _disturbed(old, act.line)]:
                raise BadFiles(faults)
            for act in acts:
                summary, facts = _described([change for change in changes if change.line == act.line.code])
                act.record(summary, **facts)
        if roster := [change for change in changes if change.line is None]:
            record_for_railroad(actor, "import", [_described(roster)])
        transaction.set_rollback(dry_run)
    return changes


def count_changes(changes: Sequence[Change]) -> list[str]:
    counts = []
    for table in dict.fromkeys(change.table for change in changes):
        added = sum(change.table == table and change.before is None for change in changes)
        updated = sum(change.table == table for change in changes) - added
        counts.append(f"{table}: {added} added, {updated} changed")
    return counts


def _described(changes: list[Change]) -> tuple[str, dict[str, Any]]:
    return f"Imported {'; '.join(count_changes(changes))}.", {"changes": [asdict(change) for change in changes]}


def _ground(limits: Limits, territory: Territory) -> object:
    """What the limits' names mean in a territory, and the track that lies under them."""
    try:
        named = find_limits(territory, limits.track, limits.origin.name, limits.target.name).span
    except Refused:
        named = None
    under = [(shared, {**vars(stretch), "span": None}) for stretch, shared in territory.stretches_over(limits.span)]
    return named, under


def _disturbed(old: LineState, new: LineState) -> Iterator[Fault]:
    settled = ("rulebook", "time_zone", "increasing_direction", "desk_id")
    changed = [name.removesuffix("_id") for name in settled if getattr(old.line, name) != getattr(new.line, name)]
    for row in old.everything():
        for column in changed:
            yield Fault("lines.csv", f"cannot change on {old.code} while {row.label} is open", column=column)
        for limits in row.rests_on():
            if _ground(limits, old.territory) != _ground(limits, new.territory):
                yield Fault(
                    f"line {old.code}", sentence(f"{row.label} rests on {limits}, which this would change")[:-1]
                )
