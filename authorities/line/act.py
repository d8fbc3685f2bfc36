"""What one action saves and journals on one line. `actions/transaction.py` opens and commits it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Any, TypeVar

from django.db import transaction
from pydantic import BaseModel

from authorities import journal
from authorities.line.state import LineState
from authorities.models import Authority, Challenge, Journal, Presence, Proposal, Record, StandingRecord
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.authority_parts import Stamp
from authorities.vocabulary.inputs import parse
from roadway.refusal import Refusal, Refused
from roadway.roster import Person
from roadway.words import sentence

G = TypeVar("G", bound=BaseModel)
R = TypeVar("R", bound=Record)

MOST_OPEN, ASKED_FOR_BY_ANYONE = 500, (Authority, Challenge, Presence, Proposal)
BOARD_EVERY = 200
"""Every so many entries carry the whole board, so that a replay need not start from the first."""


@dataclass(frozen=True)
class _Draft:
    actor: Actor
    action: str
    summary: str
    authority: int | None
    facts: dict[str, Any]
    refused: bool = False


class Act:
    def __init__(self, actor: Actor, action: str, head: Journal, now: datetime) -> None:
        self.actor, self.action, self.now = actor, action, now
        self.line = LineState.load(head.line, now)
        self.authority: int | None = None
        """The authority under which the journal files this act, refused or not."""
        self.subject: StandingRecord | None = None
        self.even_if_refused: Callable[[Act], None] | None = None
        self._head = head
        self._given: dict[str, Any] = {}
        self._saved: dict[tuple[str, int], Record] = {}
        self._drafts: list[_Draft] = []

    @property
    def person(self) -> Person:
        return self.line.roster.person(self.actor.id)

    @property
    def stamp(self) -> Stamp:
        return Stamp(self.now, self.person)

    @property
    def timer(self) -> Actor:
        """Named for what Readback does by itself, in the course of this act."""
        return self.actor if self.actor.id.startswith("timer:") else Actor.timer("step")

    @property
    def summary(self) -> str:
        return " ".join(draft.summary for draft in self._drafts)

    def parse(self, shape: type[G], body: Any) -> G:
        given = parse(shape, body)
        self._given = given.model_dump(mode="json", exclude_unset=True)
        return given

    def save(self, row: R) -> R:
        """Every saved row goes into the next entry that is recorded."""
        row.line_id = self.line.code
        if isinstance(row, StandingRecord) and row.id is None:
            row.opened_at = self.now
            if isinstance(row, ASKED_FOR_BY_ANYONE) and len(self.line.standing(type(row))) >= MOST_OPEN:
                kind = row._meta.verbose_name_plural
                raise Refused(Refusal("too_many", f"{MOST_OPEN} {kind} are open on this line. Some must end first."))
        row.save()
        self._saved[row.table(), row.id] = row
        if isinstance(row, StandingRecord):
            self.line.keep(row)
        return row

    def end(self, row: StandingRecord) -> None:
        row.ended_at = self.now
        self.save(row)

    def record(self, summary: str, **facts: Any) -> None:
        """Journals what the actor did."""
        facts = {"given": self._given, **facts, "rows": self._take_saved()}
        self._drafts.append(_Draft(self.actor, self.action, sentence(summary), self.authority, facts))

    def note(self, action: str, summary: str, *, authority: int | None = None, actor: Actor | None = None) -> None:
        """Journals something that followed from it."""
        facts = {"rows": self._take_saved()}
        self._drafts.append(_Draft(actor or self.actor, action, sentence(summary), authority, facts))

    @contextmanager
    def rehearsal(self, actor: Actor) -> Iterator["Act"]:
        """What `actor` would do in this act's place. Nothing of it is kept."""
        with transaction.atomic():
            yield Act(actor, self.action, self._head, self.now)
            transaction.set_rollback(True)

    def _take_saved(self) -> list[tuple[str, dict[str, Any]]]:
        saved, self._saved = self._saved, {}
        return [(row.table(), row.snapshot()) for row in saved.values()]

    def refused(self, refusal: Refused) -> "Act":
        """What is left to write once this act has been rolled back."""
        again = Act(self.actor, self.action, self._head, self.now)
        if self.even_if_refused:
            self.even_if_refused(again)
        refusals = [asdict(one) for one in refusal.refusals]
        facts = {"given": self._given, "refusals": refusals, "rows": again._take_saved()}
        again._drafts.append(_Draft(self.actor, self.action, str(refusal), self.authority, facts, refused=True))
        return again

    def need_all_journaled(self) -> None:
        if self._saved:
            raise RuntimeError(f"{self.action} saved {list(self._saved)} without journaling it.")

    def write(self, next_alarm_at: datetime | None) -> None:
        self._head.next_alarm_at = next_alarm_at
        entries = []
        for draft in self._drafts:
            if (self._head.length + 1) % BOARD_EVERY == 0:
                draft.facts["board"] = [(row.table(), row.snapshot()) for row in self.line.everything()]
            entries.append(journal.next_entry(self._head, at=self.now, **vars(draft)))
        journal.write(self._head, entries)
