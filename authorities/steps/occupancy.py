"""The holder lets others in, and records them out."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Self

from pydantic import model_validator

from authorities.given import Between, EmployeeId, Id, Picks, TrainName
from authorities.models import Authority, State
from authorities.rules import occupants
from authorities.rules.occupants import Admission
from authorities.rules.rule import Check, checks
from authorities.state import LineState
from authorities.steps.step import Part, Step, StepBody, Turn
from authorities.values import Occupant
from roadway.fields import Mph, Text
from roadway.refusal import invalid

if TYPE_CHECKING:
    from authorities.act import Act

MOST_OCCUPANTS = 500


class Admitting(Between, StepBody):
    employee: EmployeeId | None = None
    """The employee in charge of another group."""
    train: TrainName | None = None
    equipment: TrainName | None = None
    """A track car or other on-track equipment."""
    purpose: Text | None = None
    mph: Mph | None = None
    """Left out, a movement runs at restricted speed."""

    @model_validator(mode="after")
    def _names_one(self) -> Self:
        if sum(map(bool, (self.employee, self.train, self.equipment))) != 1:
            raise ValueError("must name one employee, train or piece of equipment")
        return self


class Clearing(StepBody):
    occupant: Annotated[Id, Picks("occupant")]


class Admit(Step[Admitting]):
    name, title, part, body = "admit", "Admit", Part.HOLDER, Admitting

    def is_open(self, authority: Authority, line: LineState) -> bool:
        # A change under way was checked against those who were inside when it began.
        is_settled = authority.state == State.IN_EFFECT and authority.amendment is None
        return is_settled and any(item.terms.admits for item in authority.items)

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {"briefed": "They have had a job briefing, and everyone already there knows of them"}

    def _admission(self, turn: Turn, body: Admitting) -> Admission:
        line, number = turn.line, len(turn.authority.occupants) + 1
        if number > MOST_OCCUPANTS:
            raise invalid(
                "body", f"One authority records at most {MOST_OCCUPANTS} occupants. Replace it with a new one."
            )
        person = line.roster.person(body.employee) if body.employee else None
        train, limits = body.train or body.equipment or "", body.find_limits(line.territory)
        occupant = Occupant(number, limits, line.now, person, train, body.purpose or "", body.mph)
        return Admission(turn.authority, occupant, "employee" if person else "train" if body.train else "equipment")

    def checks_of_body(self, act: Act, turn: Turn, body: Admitting) -> list[Check]:
        rules = (
            occupants.occupant_stays_inside,
            occupants.limits_are_of_a_kind_that_admits_it,
            occupants.occupant_is_qualified,
        )
        return checks(rules, [self._admission(turn, body)], turn.line)

    def take(self, act: Act, turn: Turn, body: Admitting) -> str:
        authority, occupant = turn.authority, self._admission(turn, body).occupant
        authority.occupants = [*authority.occupants, occupant]
        authority.name_as_party(*filter(None, [occupant.person]))
        speed = "" if occupant.person else f" at {occupant.mph} mph" if occupant.mph else " at restricted speed"
        return f"{turn.person} admitted {occupant.name} to {occupant.limits}{speed}"


class ClearOccupant(Step[Clearing]):
    name, title, part, body = "clear-occupant", "Record an occupant clear", Part.HOLDER, Clearing
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return bool(authority.occupants_inside)

    def _occupant(self, turn: Turn, body: Clearing) -> Occupant:
        for occupant in turn.authority.occupants_inside:
            if occupant.id == body.occupant:
                return occupant
        raise invalid("occupant", f"{turn.authority.label} has no occupant {body.occupant} who is still inside.")

    def checks_of_body(self, act: Act, turn: Turn, body: Clearing) -> list[Check]:
        return [
            occupants.occupant_holds_nothing_there.check(
                Admission(turn.authority, self._occupant(turn, body)), turn.line
            )
        ]

    def take(self, act: Act, turn: Turn, body: Clearing) -> str:
        out = self._occupant(turn, body)
        turn.authority.occupants = [replace(o, cleared_at=act.now) if o is out else o for o in turn.authority.occupants]
        return f"{out.name} is clear of {out.limits}"


ADMIT = Admit("admit")
CLEAR_OCCUPANT = ClearOccupant("clear-occupant")
