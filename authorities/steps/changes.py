"""Changes to an authority in effect. One is pending at a time, and counts only once it has been said back."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import Field

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.protection.left_behind import not_taken_over
from authorities.rules.qualifications import Succession, new_holder_is_qualified
from authorities.rules.rule import Check
from authorities.steps.step import B, Part, Step, StepBody, Turn, WithReason, owed_for
from authorities.vocabulary.authority_parts import Amendment, Owed, Spoken
from authorities.vocabulary.claims import Item
from authorities.vocabulary.inputs import AuthorityId, EmployeeId
from roadway.refusal import invalid


class AcknowledgeChange(Step[StepBody]):
    name, title, part = "acknowledge", "Acknowledge the change", Part.ADDRESSEES

    def cue(self, turn: Turn) -> str:
        return self.spoken(turn).words if self.part.is_in_the_field else ""

    def spoken(self, turn: Turn) -> Spoken:
        assert turn.authority.amendment
        return Spoken(turn.authority.amendment.words, dict(turn.authority.amendment.fields))

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        assert turn.authority.amendment
        return turn.authority.amendment.facts if self.part.is_in_the_field else {}

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        return f"{turn.person} said back: {self.spoken(turn).words}"


ACKNOWLEDGE_CHANGE = AcknowledgeChange("acknowledge-change")


class Change(Step[B]):
    part, takes_two = Part.DISPATCHER, True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.state == State.IN_EFFECT and not authority.owed and self.applies_to(authority)

    def applies_to(self, authority: Authority) -> bool:
        return True

    def amendment(self, act: Act, turn: Turn, body: B) -> Amendment:
        raise NotImplementedError

    def answered_by(self, authority: Authority) -> list[Owed]:
        return owed_for([ACKNOWLEDGE_CHANGE], authority)

    def take(self, act: Act, turn: Turn, body: B) -> str:
        authority = turn.authority
        authority.amendment = self.amendment(act, turn, body)
        authority.owed = self.answered_by(authority)
        authority.name_as_party(*filter(None, [authority.amendment.holder]))
        return f"{authority.amendment.words} It counts once it has been said back"


def amending(act: Act, authority: Authority, spoken: Spoken, *changed: Item[Any], **more: Any) -> Amendment:
    written = [next((new for new in changed if new.number == old.number), old).written() for old in authority.all_items]
    return Amendment(act.stamp, spoken.words, list(spoken.fields.items()), written, **more)


class NewHolder(StepBody):
    to: EmployeeId
    along_with: Annotated[list[AuthorityId], Field(max_length=100)] = []
    """Others that are being transferred at the same time."""


class Transfer(Change[NewHolder]):
    name, title, body = "transfer", "Transfer", NewHolder

    def checks_of_body(self, act: Act, turn: Turn, body: NewHolder) -> list[Check]:
        if body.to == turn.authority.holder.id:
            raise invalid("to", f"{turn.authority.holder} holds it already.")
        return [
            new_holder_is_qualified.check(Succession(turn.authority, act.line.roster.person(body.to, "to")), act.line)
        ]

    def amendment(self, act: Act, turn: Turn, body: NewHolder) -> Amendment:
        authority, line, relief = turn.authority, act.line, act.line.roster.person(body.to, "to")
        assert authority.issued
        fields = {
            "number": authority.number,
            "date": line.day(authority.issued.at),
            "transferred_to": str(relief),
            "time": line.time(act.now),
            "dispatcher": act.person.initial_and_last_name,
        }
        words = "{label} of {date} is transferred to {transferred_to} at {time}, Dispatcher {dispatcher}."
        words = words.format(label=authority.label, **fields)
        if rest := not_taken_over(authority.holder.id, relief.id, line, except_=[authority.id, *body.along_with]):
            words, fields = f"{words} Not taken over: {rest}.", {**fields, "not_taken_over": rest}
        return amending(act, authority, Spoken(words, fields), holder=relief)

    def answered_by(self, authority: Authority) -> list[Owed]:
        assert authority.amendment
        assert authority.amendment.holder
        return [Owed(ACKNOWLEDGE_CHANGE.key, person.id) for person in (authority.holder, authority.amendment.holder)]


class CallOff(Step[WithReason]):
    name, title, part, body = "call-off", "Call off the change", Part.DISPATCHER, WithReason
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.amendment is not None

    def spoken(self, turn: Turn) -> Spoken:
        return Spoken(f"Disregard the change. {turn.authority.label} stands as it was.")

    def take(self, act: Act, turn: Turn, body: WithReason) -> str:
        turn.authority.amendment, turn.authority.owed = None, []
        return f"Called off the change to {turn.authority.label}: {body.reason}"


TRANSFER = Transfer("transfer")
CALL_OFF = CallOff("call-off")
