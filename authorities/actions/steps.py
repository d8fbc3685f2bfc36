"""The engine: takes any step of any form of any book."""

from typing import Any

from authorities.actions.action import Action, Done, line_of, not_open, peek, read_row
from authorities.line.access import need_desk, need_role, not_permitted
from authorities.line.act import Act
from authorities.line.overlap_backstop import mirror_claims
from authorities.models import Authority, State
from authorities.rules.readback import EVERY_READBACK, Readback
from authorities.rules.rule import checks, enforce
from authorities.steps.outcomes import conclude
from authorities.steps.step import Part, Step, StepBody, Turn
from authorities.steps.turns import open_turns, people_on, steps_named
from authorities.tracking import word_of_trains
from authorities.vocabulary.actor import Actor
from roadway.models import FIELD_ROLES, Role
from roadway.refusal import NoSuchThing, Refusal, Refused, WrongPerson
from roadway.words import quoted, sentence


class StepAction(Action[Authority]):
    def __init__(self, name: str) -> None:
        self.name, self.steps = name, steps_named(name)
        if not self.steps:
            raise NoSuchThing(f"There is no step {quoted(name)}.")
        self.title = self.steps[0].title

    def __call__(self, *, actor: Actor, authority_id: int, body: Any) -> Done[Authority]:
        return self._call(actor, line_of(Authority, authority_id), authority_id, body)

    def as_proposed(self, act: Act, subject: int, body: Any) -> dict[str, Any]:
        return {**body, "version": read_row(Authority, subject, act.line).version}

    def run(self, act: Act, subject: int, body: Any) -> Authority:
        act.authority = subject
        authority = read_row(Authority, subject, act.line)
        speaker = _whose_step(act, authority, self.steps, body)
        turns = list(open_turns(authority, act.line))
        turn = next((t for t in turns if t.step.name == self.name and (speaker is None or _is_by(t, speaker))), None)
        given = act.parse((turn.step if turn else self.steps[0]).body, body)
        if turn is None:
            raise not_open(f"“{self.name}” is not open on {authority.label}. {_what_it_waits_for(authority, turns)}")
        if given.version not in (None, authority.version):
            raise Refused(Refusal("stale", sentence(f"{authority.label} has changed since it was shown. Look again")))
        _enforce_rules(act, turn, given)
        _take(act, turn, given)
        return authority


def take_step(*, actor: Actor, authority_id: int, step: str, body: Any) -> Done[Authority]:
    return StepAction(step)(actor=actor, authority_id=authority_id, body=body)


def _is_by(turn: Turn, employee: str) -> bool:
    return turn.person is not None and turn.person.id == employee


def _cast_of(steps: list[Step[Any]], authority: Authority) -> set[str]:
    """Whose steps of this name are, whether or not their turn has come."""
    if steps[0].part is Part.CREW:
        return set(people_on(authority))
    keys = {step.key for step in steps}
    owing = {owed.by for owed in authority.owed if owed.by and owed.step in keys}
    return {person.id for step in steps for person in step.cast(authority)} | owing or set(people_on(authority))


def _whose_step(act: Act, authority: Authority, steps: list[Step[Any]], body: Any) -> str | None:
    """The person in the field whose step this is. Refuses an actor who may not take it."""
    actor, step, heard_from = act.actor, steps[0], peek(body, "heard_from")
    if step.part is Part.DISPATCHER:
        need_desk(actor, act.line)
        return None
    if step.part is Part.SUPERVISOR:
        need_role(actor, Role.SUPERVISOR)
        if act.line.is_on_desk(actor.id):
            raise not_permitted("An override takes a second person: a supervisor who is not on the desk.")
        return None
    speaker = actor.id if heard_from is None else str(heard_from)
    if actor.id == step.entered_by(authority, act.line) and step.part is Part.HOLDER:
        speaker = authority.holder.id
    elif speaker != actor.id and actor.id != step.entered_by(authority, act.line):
        need_desk(actor, act.line)
    elif actor.id not in people_on(authority):
        # Whoever holds track can always give it back, even if their role has since been taken away.
        need_role(actor, Role.DISPATCHER, *FIELD_ROLES)
    if speaker not in _cast_of(steps, authority):
        hint = " Say whom you heard it from." if heard_from is None and actor.has_role(Role.DISPATCHER) else ""
        raise WrongPerson(Refusal("not_addressee", f"This step of {authority.label} is not {quoted(speaker)}’s.{hint}"))
    return speaker


def _what_it_waits_for(authority: Authority, turns: list[Turn]) -> str:
    if turns and turns[0].is_owed:
        return f"It is waiting for “{turns[0].step.name}” from {turns[0].person or 'the dispatcher'}"
    return f"It is {authority.state.replace('_', ' ')}"


def _enforce_rules(act: Act, turn: Turn, given: StepBody) -> None:
    step = turn.step
    readback = Readback(
        step.spoken(turn).fields,
        given.say,
        step.to_confirm(turn),
        given.confirm,
        step.confirms_in_order,
        turn.authority,
    )
    act.line.roster.read([act.actor.id, *people_on(turn.authority)])
    enforce([*turn.checks(), *step.checks_of_body(act, turn, given), *checks(EVERY_READBACK, [readback], act.line)])


def _take(act: Act, turn: Turn, given: StepBody) -> None:
    authority = turn.authority
    held_before, items_before = (authority.holds_track, authority.written), authority.all_items
    if turn.is_owed:
        authority.owed = authority.owed[1:]
    if act.actor.id == authority.holder.id:
        authority.holder_has_code = True
    words = [turn.step.take(act, turn, given), conclude(act, authority)]
    authority.version += 1
    act.save(authority)
    act.record(" ".join(sentence(said.strip()) for said in words if said))
    turn.step.afterwards(act, turn, given)
    if authority.state in (State.CLOSED, State.VOID):
        word_of_trains.closed(act, authority)
    if held_before != (authority.holds_track, authority.written):
        mirror_claims(act.line)
        word_of_trains.shortened(act, items_before, authority.all_items)
