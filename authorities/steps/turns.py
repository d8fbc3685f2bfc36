"""Which steps are open on an authority, and whose they are."""

from collections.abc import Iterator
from typing import Any

from authorities.actor import Actor
from authorities.models import Authority
from authorities.state import LineState
from authorities.steps import ending, granting
from authorities.steps.step import STEPS, Part, Step, Turn
from roadway.models import Role
from roadway.roster import Person

EVERY_FORM = (ending.RETRACT, granting.DENY, granting.WITHDRAW, granting.VOID, ending.OVERRIDE)


def steps_named(name: str) -> list[Step[Any]]:
    return [step for step in STEPS.values() if step.name == name]


def people_on(authority: Authority) -> dict[str, Person]:
    return {person.id: person for person in [*authority.addressees, *filter(None, [authority.relay])]}


def open_turns(authority: Authority, line: LineState) -> Iterator[Turn]:
    """The step that is owed comes first."""
    if authority.ended_at:
        return
    owed = STEPS[authority.owed[0].step] if authority.owed else None
    if owed:
        by = authority.owed[0].by
        yield Turn(owed, authority, line, people_on(authority)[by] if by else line.dispatcher, is_owed=True)
    for step in (authority.form.closing(authority)[0], *authority.form.asides, *EVERY_FORM):
        if not (owed and owed.name == step.name) and step.is_open(authority, line):
            office = [line.dispatcher if step.part is Part.DISPATCHER else None]
            for person in step.cast(authority) if step.part.is_in_the_field else office:
                yield Turn(step, authority, line, person)


def turns_for(reader: Actor, authority: Authority, line: LineState) -> list[Turn]:
    """A dispatcher sees the field's steps too, to enter them from the radio."""

    def is_theirs(turn: Turn) -> bool:
        if turn.step.part is Part.SUPERVISOR:
            return reader.has_role(Role.SUPERVISOR)
        return reader.has_role(Role.DISPATCHER) or (turn.person is not None and turn.person.id == reader.id)

    return [turn for turn in open_turns(authority, line) if is_theirs(turn)]
