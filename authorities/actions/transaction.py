"""One change to a line: lock, re-read, read the clock once, check, write, settle, journal and commit."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from django.db import transaction

from authorities import journal
from authorities.journal import clock
from authorities.line.act import Act
from authorities.telling.announcing import settle_announcements
from authorities.timers.alarms import settle_alarms
from authorities.tracking.named_trains import settle_named_trains
from authorities.tracking.past_the_signs import settle_safeguards
from authorities.tracking.running_order import settle_running_order
from authorities.vocabulary.actor import Actor
from roadway.refusal import Refused


def _commit(act: Act) -> None:
    """Whatever was done, all that follows from the state of the line is brought up to date."""
    act.need_all_journaled()
    settle_named_trains(act)
    settle_running_order(act)
    settle_safeguards(act)
    settle_announcements(act)
    act.write(next_alarm_at=settle_alarms(act))


@contextmanager
def acting_on_lines(actor: Actor, action: str, lines: Iterable[str]) -> Iterator[list[Act]]:
    """A refusal undoes all that the block did, is journaled, and is raised once that has committed."""
    refused = None
    with transaction.atomic():
        # The line is locked, not the authority: two new overlapping authorities share no row.
        heads = journal.lock(lines)
        now = clock.now()
        acts = [Act(actor, action, head, now) for head in heads]
        try:
            with transaction.atomic():
                yield acts
        except Refused as refusal:
            refused, acts = refusal, [act.refused(refusal) for act in acts]
        for act in acts:
            _commit(act)
    if refused:
        raise refused


@contextmanager
def acting(actor: Actor, action: str, line: str) -> Iterator[Act]:
    with acting_on_lines(actor, action, [line]) as (act,):
        yield act
