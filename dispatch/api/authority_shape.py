"""An authority as one reader sees it."""

from datetime import datetime
from typing import Any, Self

from pydantic import ConfigDict

from authorities import models
from authorities.line.state import LineState
from authorities.protection.stay_clear import to_tell_the_holder
from authorities.protection.verdict import Answer, has_run_out, verdict_for
from authorities.rules.release_codes import code_for
from authorities.rules.rule import unmet
from authorities.steps.ending import switches_to_account_for
from authorities.steps.step import Turn
from authorities.steps.turns import turns_for
from authorities.telling.announcing import announcement_due_at
from authorities.vocabulary import authority_parts
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.claims import Item
from dispatch.api.problems import Unmet
from dispatch.api.shapes import Person, Placed, Shape, local, placed
from roadway.limits import Limits
from roadway.words import listed


class AuthorityItem(Shape):
    """As it was given, with what it resolved to."""

    model_config = ConfigDict(extra="allow")

    kind: str
    from_mp: float | None
    to_mp: float | None
    starts_at: datetime | None
    ends_at: datetime | None
    cancelled: bool

    @classmethod
    def of(cls, item: Item[Any], line: LineState) -> Self:
        terms = item.written().terms
        resolved = {
            "from_mp": item.placed.origin.milepost if item.placed else None,
            "to_mp": item.placed.target.milepost if item.placed else None,
            "starts_at": local(item.starts_at, line) or terms.get("starts_at"),
            "ends_at": local(item.ends_at, line) or terms.get("ends_at"),
        }
        return cls.model_validate({**terms, **resolved, "cancelled": item.cancelled})


class Occupant(Placed):
    id: int
    name: str
    employee: str | None
    train: str | None
    admitted_at: datetime
    cleared_at: datetime | None
    working: bool
    passed_to: int | None
    """The replacement under which it went on, if it did not leave the track at `cleared_at`."""

    @classmethod
    def of(cls, occupant: authority_parts.Occupant, line: LineState) -> Self:
        who = {
            "name": occupant.name,
            "employee": occupant.person and occupant.person.id,
            "train": occupant.train or None,
            "working": occupant.working,
            "passed_to": occupant.passed_to,
        }
        times = {"admitted_at": line.local(occupant.admitted_at), "cleared_at": local(occupant.cleared_at, line)}
        return cls.model_validate({"id": occupant.id, **who, **times, **placed(occupant.limits)})


class Briefing(Shape):
    at: datetime
    topics: list[str]
    workers: list[Person]
    waiting_for: list[str]
    others: list[str]

    @classmethod
    def of(cls, briefing: authority_parts.Briefing, line: LineState) -> Self:
        return cls(
            at=line.local(briefing.at),
            topics=list(briefing.topics),
            workers=[Person.of(worker) for worker in briefing.workers],
            waiting_for=[worker.id for worker in briefing.waiting_for],
            others=list(briefing.others),
        )


class ProtectedSpan(Shape):
    track: str
    from_mp: float
    """The lower milepost."""
    to_mp: float

    @classmethod
    def of(cls, limits: Limits) -> Self:
        low, high = sorted((limits.origin.milepost, limits.target.milepost))
        return cls(track=limits.track, from_mp=low, to_mp=high)


class Guard(Shape):
    way_in: str
    held_by: str | None
    """Null where nothing holds it."""


class NextStep(Shape):
    step: str
    title: str
    by: str | None
    """The employee whose step it is."""
    owed: bool
    """Whether the authority is waiting for this step, or merely allows it."""
    due: bool
    """Whether it is the thing to do now: it is owed, or the crew is waiting for it."""
    gives_track_back: bool
    """Whether it is a report of clear, and so states the condition of the track."""
    cue: str
    """What the dispatcher says to call for it."""
    words: str
    """What its person says."""
    say: dict[str, str]
    confirm: list[str]
    facts: dict[str, str]
    """The words for each entry of `confirm`."""
    unmet: list[Unmet]

    @classmethod
    def of(cls, turn: Turn) -> Self:
        step = turn.step
        spoken, facts = step.spoken(turn), step.to_confirm(turn)
        return cls(
            step=step.name,
            title=step.title,
            by=turn.person.id if turn.person else None,
            owed=turn.is_owed,
            due=turn.is_owed or step.is_awaited(turn),
            gives_track_back=step.gives_track_back,
            cue=step.cue(turn),
            words=spoken.words,
            say=spoken.fields,
            confirm=list(facts),
            facts=facts,
            unmet=[Unmet.model_validate(refusal) for refusal in unmet(turn.checks())],
        )


class Authority(Shape):
    id: int
    version: int
    line: str
    form: str
    label: str
    number: str | None
    state: models.State
    holder: str
    addressees: list[Person]
    via: str | None
    items: list[AuthorityItem]
    limits: str
    text: str
    replaces: int | None
    parent: int | None
    superseded: bool
    """A replacement has taken effect, so the holder can only clear up and report clear."""
    requested_at: datetime
    issued_at: datetime | None
    effective_at: datetime | None
    ends_at: datetime | None
    ended_at: datetime | None
    ends_at_spoken: str | None
    entered_late_at: datetime | None
    """When it was entered, if it was given on paper. Its other times are then the paper's."""
    overdue: bool
    verdict: Answer
    """The one answer for the reader. Only `protected` means “work here now”, and only `proceed` means “move”."""
    why: str | None
    """The first reason for any other verdict."""
    protected: bool
    """Whether it is proved that nothing else can reach `protected_limits`. See `stay_clear` too."""
    protected_limits: str | None
    """Where. It may be less than `limits`, as for somebody admitted to a part, or once the holder has reported by."""
    protected_spans: list[ProtectedSpan]
    """`protected_limits`, for a program."""
    guards: list[Guard]
    """Each way in, and what holds it."""
    dangers: list[str]
    """A train inside the limits or sent through them, or protection that has been lost."""
    announcement_due_at: datetime | None
    occupants: list[Occupant]
    briefing: Briefing | None
    stay_clear: list[str]
    """Why the crew must keep off the track although it is held."""
    nearby: list[str]
    """Other work, restrictions and outages alongside, of which the holder is to be told."""
    pending_change: str | None
    switches: list[str]
    """The hand-operated switches that a report of clear must account for."""
    release_code: str | None
    """Shown to the holder alone."""
    next: list[NextStep]
    as_of: datetime

    @classmethod
    def of(cls, authority: models.Authority, line: LineState, reader: Actor) -> Self:
        verdict = verdict_for(reader.id, authority, line)
        return cls(
            id=authority.id,
            version=authority.version,
            line=line.code,
            form=authority.form_name,
            label=authority.label,
            number=authority.number or None,
            state=models.State(authority.state),
            holder=authority.holder.id,
            addressees=[Person.of(person) for person in authority.addressees],
            via=authority.relay.id if authority.relay else None,
            items=[AuthorityItem.of(item, line) for item in authority.all_items],
            limits=authority.where,
            text=authority.text,
            replaces=authority.replaces_id,
            parent=authority.parent_id,
            superseded=authority.superseded,
            requested_at=line.local(authority.opened_at),
            issued_at=line.local(authority.issued.at) if authority.issued else None,
            effective_at=local(authority.effective_at, line),
            ends_at=local(verdict.ends_at, line),
            ended_at=local(authority.ended_at, line),
            ends_at_spoken=line.time(verdict.ends_at) if verdict.ends_at else None,
            verdict=verdict.answer,
            why=verdict.why,
            protected=bool(verdict.limits),
            protected_limits=listed(map(str, verdict.limits)) or None,
            protected_spans=[ProtectedSpan.of(limits) for limits in verdict.limits],
            guards=[Guard(way_in=way.words, held_by=way.held_by) for way in verdict.ways],
            dangers=verdict.dangers,
            entered_late_at=line.local(authority.late.entered.at) if authority.late else None,
            overdue=has_run_out(authority, verdict, line),
            announcement_due_at=local(announcement_due_at(authority, line), line),
            occupants=[Occupant.of(occupant, line) for occupant in authority.occupants],
            briefing=Briefing.of(authority.briefing, line) if authority.briefing else None,
            stay_clear=verdict.stay_clear,
            nearby=[] if authority.ended_at else to_tell_the_holder(authority, line),
            pending_change=authority.amendment.words if authority.amendment else None,
            switches=switches_to_account_for(authority, line),
            release_code=code_for(authority, reader.id),
            next=[NextStep.of(turn) for turn in turns_for(reader, authority, line)],
            as_of=line.local(line.now),
        )
