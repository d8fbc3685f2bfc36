"""Which steps are open on an authority, and whose they are."""

from collections.abc import Iterator
from typing import Any

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.steps import admitting, briefing, changes, ending, granting, paper, zones
from authorities.steps.step import STEPS, Part, Step, Turn
from authorities.telling.briefings import Telling, untold_if_sent
from authorities.vocabulary.actor import Actor
from roadway.models import Role
from roadway.roster import Person

EVERY_FORM = (
    zones.ANNOUNCE_AGAIN,
    zones.REPORT_SET_UP,
    briefing.BRIEF,
    briefing.ACKNOWLEDGE_BRIEFING,
    briefing.REPORT_OCCUPYING,
    admitting.ADMIT,
    admitting.CLEAR_OCCUPANT,
    changes.CALL_OFF,
    ending.REPORT_UNUSED,
    ending.RETRACT,
    granting.DENY,
    granting.WITHDRAW,
    granting.VOID,
    ending.OVERRIDE,
    paper.ENTER_FROM_PAPER,
)


def steps_named(name: str) -> list[Step[Any]]:
    return [step for step in STEPS.values() if step.name == name]


def people_on(authority: Authority) -> dict[str, Person]:
    """Everyone in the field who has a part in it now."""
    crew = authority.briefing.workers if authority.briefing else ()
    incoming = authority.amendment.holder if authority.amendment else None
    return {person.id: person for person in [*crew, authority.relay, incoming, *authority.addressees] if person}


def open_turns(authority: Authority, line: LineState) -> Iterator[Turn]:
    """The step that is owed comes first."""
    if authority.ended_at:
        return
    owed = STEPS[authority.owed[0].step] if authority.owed else None
    if owed:
        by = authority.owed[0].by
        yield Turn(owed, authority, line, people_on(authority)[by] if by else line.dispatcher, is_owed=True)
    for step in (authority.form.closing(authority)[0], *authority.form.asides, *EVERY_FORM):
        is_barred = (owed and owed.name == step.name) or (authority.superseded and not step.outlasts_control)
        if not is_barred and step.is_open(authority, line):
            office = [line.dispatcher if step.part is Part.DISPATCHER else None]
            for person in step.cast(authority) if step.part.is_in_the_field else office:
                yield Turn(step, authority, line, person)


def turns_for(reader: Actor, authority: Authority, line: LineState) -> list[Turn]:
    """A dispatcher sees the field's steps too, to enter them from the radio."""

    def is_theirs(turn: Turn) -> bool:
        if turn.step.part is Part.SUPERVISOR:
            return reader.has_role(Role.SUPERVISOR)
        theirs = (turn.person and turn.person.id, turn.step.entered_by(authority, line))
        return reader.has_role(Role.DISPATCHER, Role.TRAINEE) or reader.id in theirs

    return [turn for turn in open_turns(authority, line) if is_theirs(turn)]


def to_tell_first(turn: Turn) -> list[Telling]:
    """What the step would send a train toward, untold."""
    sends = turn.step.name in (granting.ISSUE.name, granting.AUTHORIZE.name)
    return untold_if_sent(turn.authority, turn.line) if sends else []
