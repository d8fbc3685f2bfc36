"""An authority as one reader sees it."""

from datetime import datetime
from typing import Any, Self

from pydantic import ConfigDict

from authorities import models
from authorities.actor import Actor
from authorities.items import Item
from authorities.release_codes import code_for
from authorities.rules.clearing import switches_in
from authorities.rules.rule import unmet
from authorities.state import LineState
from authorities.steps.ending import held_spans
from authorities.steps.step import Turn
from authorities.steps.turns import turns_for
from dispatch.api.problems import Unmet
from dispatch.api.shapes import Person, Shape, local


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
        resolved = {
            "from_mp": item.placed.origin.milepost if item.placed else None,
            "to_mp": item.placed.target.milepost if item.placed else None,
            "starts_at": local(item.starts_at, line),
            "ends_at": local(item.ends_at, line),
        }
        return cls.model_validate({**item.written().terms, **resolved, "cancelled": item.cancelled})


class NextStep(Shape):
    step: str
    title: str
    by: str | None
    """The employee whose step it is."""
    owed: bool
    """Whether the authority is waiting for this step, or merely allows it."""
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
            words=spoken.words,
            say=spoken.fields,
            confirm=list(facts),
            facts=facts,
            unmet=[Unmet.model_validate(refusal) for refusal in unmet(step.checks(turn))],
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
    overdue: bool
    announcement_due_at: datetime | None
    occupants: list[Any]
    switches: list[str]
    """The hand-operated switches that a report of clear must account for."""
    release_code: str | None
    """Shown to the holder alone."""
    next: list[NextStep]
    as_of: datetime

    @classmethod
    def of(cls, authority: models.Authority, line: LineState, reader: Actor) -> Self:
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
            text=authority.text,
            replaces=authority.replaces_id,
            parent=authority.parent_id,
            superseded=authority.superseded,
            requested_at=line.local(authority.opened_at),
            issued_at=line.local(authority.issued.at) if authority.issued else None,
            effective_at=local(authority.effective_at, line),
            ends_at=local(authority.ends_at, line),
            ended_at=local(authority.ended_at, line),
            overdue=authority.is_overdue(line.now),
            announcement_due_at=None,
            occupants=[],
            switches=[line.territory.title_of(switch) for switch in switches_in(held_spans(authority), line)],
            release_code=code_for(authority, reader.id),
            next=[NextStep.of(turn) for turn in turns_for(reader, authority, line)],
            as_of=line.local(line.now),
        )
