"""What a step is. A form strings steps into the sequences by which it takes effect and ends."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from typing import Any, ClassVar, Generic, TypeVar

from pydantic import Field

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority
from authorities.rules.qualifications import holder_is_not_at_both_ends
from authorities.rules.rule import Check, checks
from authorities.vocabulary.authority_parts import Owed, Spoken
from authorities.vocabulary.inputs import Confirmations, EmployeeId, Given, Id, Said
from roadway.fields import Text
from roadway.roster import Person


class Part(Enum):
    DISPATCHER = "dispatcher"
    SUPERVISOR = "supervisor"
    HOLDER = "holder"
    ADDRESSEES = "each addressee"
    RELAY = "block operator"
    CREW = "each worker briefed"

    @property
    def is_in_the_field(self) -> bool:
        return self not in (Part.DISPATCHER, Part.SUPERVISOR)


class StepBody(Given):
    say: Said = Field(default_factory=dict)
    """Each field that the step asks for, as it was said back."""
    confirm: Confirmations = Field(default_factory=list)
    """Each fact that the step asks a person to vouch for."""
    heard_from: EmployeeId | None = None
    """Whose step it is, when the dispatcher enters it from the radio."""
    version: Id | None = None
    """The authority's version as it was shown. The step is refused if it has changed since."""


class WithReason(StepBody):
    reason: Text


@dataclass(frozen=True)
class Turn:
    """A step that is open now."""

    step: Step[Any]
    authority: Authority
    line: LineState
    person: Person | None
    """Whose step it is. None for a supervisor's, and for the dispatcher's at a vacant desk."""
    is_owed: bool = False
    """Whether the authority is waiting for it, or merely allows it."""

    def checks(self) -> list[Check]:
        # So rarely unmet that it would only lengthen the checklist, it shows only then.
        alone = checks([holder_is_not_at_both_ends], [self.authority] if self.step.takes_two else [], self.line)
        return [*(check for check in alone if check.faults), *self.step.checks(self)]


B = TypeVar("B", bound=StepBody)

STEPS: dict[str, Step[Any]] = {}


class Step(Generic[B]):
    name: ClassVar[str]
    """As in the API. Steps that are spoken alike share a name."""
    title: ClassVar[str]
    part: ClassVar[Part]
    body: ClassVar[type[StepBody]] = StepBody
    confirms_in_order: ClassVar[bool] = False
    takes_two: ClassVar[bool] = False
    """Whether it alters track that is held, so that the dispatcher cannot also be the holder."""
    gives_track_back: ClassVar[bool] = False
    outlasts_control: ClassVar[bool] = False
    """Whether it stays open once a replacement has taken over."""

    def __init__(self, key: str) -> None:
        """The key is stored with authorities that wait on this step, so it never changes."""
        if key in STEPS:
            raise ValueError(f"Two steps have the key {key}.")
        self.key, STEPS[key] = key, self

    def cast(self, authority: Authority) -> list[Person]:
        people = {
            Part.HOLDER: [authority.holder],
            Part.ADDRESSEES: authority.addressees,
            Part.RELAY: [authority.relay] if authority.relay else [],
        }
        return people.get(self.part, [])

    def entered_by(self, authority: Authority, line: LineState) -> str | None:
        """Who, beside the dispatcher, may enter it for its own person."""
        return None

    def is_open(self, authority: Authority, line: LineState) -> bool:
        """Whether it may be taken out of turn now."""
        return False

    def is_awaited(self, turn: Turn) -> bool:
        """Whether the crew cannot go to work without it, although it is not owed."""
        return False

    def cue(self, turn: Turn) -> str:
        """What the dispatcher says to call for a field step."""
        return ""

    def spoken(self, turn: Turn) -> Spoken:
        """What the step's own person says, and the fields in it that must be right."""
        return Spoken("")

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {}

    def checks(self, turn: Turn) -> list[Check]:
        """The rules that the state of the railroad decides."""
        return []

    def checks_of_body(self, act: Act, turn: Turn, body: B) -> list[Check]:
        return []

    def take(self, act: Act, turn: Turn, body: B) -> str:
        """Changes the authority, which the engine then saves. Returns the journal's words for it."""
        raise NotImplementedError

    def afterwards(self, act: Act, turn: Turn, body: B) -> None:
        """What follows from it, under entries of its own."""


def owed_for(steps: Iterable[Step[Any]], authority: Authority) -> list[Owed]:
    owed = []
    for step in steps:
        people: list[str | None] = (
            [person.id for person in step.cast(authority)] if step.part.is_in_the_field else [None]
        )
        owed += [Owed(step.key, by) for by in people]
    return owed
