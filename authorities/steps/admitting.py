"""The holder lets others in, and records them out."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated, Self

from pydantic import model_validator

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.protection import admission_rules, manual_block
from authorities.protection.traffic import Traffic
from authorities.rules import joint_occupancy
from authorities.rules.joint_occupancy import Admission
from authorities.rules.rule import Check, checks
from authorities.steps.step import Part, Step, StepBody, Turn
from authorities.tracking import word_of_trains
from authorities.vocabulary.authority_parts import Occupant
from authorities.vocabulary.inputs import Between, EmployeeId, Id, Picks, TrainName
from roadway.fields import Mph, Text
from roadway.refusal import invalid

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
    working: bool = False
    """The gang's own machine or work train, at restricted speed under the holder. For any other, people stay clear."""

    @model_validator(mode="after")
    def _names_one(self) -> Self:
        if sum(map(bool, (self.employee, self.train, self.equipment))) != 1:
            raise ValueError("must name one employee, train or piece of equipment")
        if self.working and (self.employee or self.mph):
            raise ValueError("is working, so it must be a train or equipment, at restricted speed")
        return self


class Clearing(StepBody):
    occupant: Annotated[Id, Picks("occupant")]
    never_came: bool = False
    """The admission is withdrawn. Otherwise a train is taken to have gone through the limits, and out."""


class Admit(Step[Admitting]):
    name, title, part, body = "admit", "Admit", Part.HOLDER, Admitting

    def is_open(self, authority: Authority, line: LineState) -> bool:
        # A change under way was checked against those who were inside when it began.
        is_settled = (authority.state == State.IN_EFFECT or authority.is_being_set_up) and authority.amendment is None
        return is_settled and any(item.terms.admits for item in authority.items)

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        briefed = "They have had a job briefing, and everyone already there knows of them"
        return {"briefed": f"{briefed}. Any sign or stop that is lifted for the gang's own is put back behind it"}

    def _admission(self, turn: Turn, body: Admitting) -> Admission:
        line, number = turn.line, len(turn.authority.occupants) + 1
        if number > MOST_OCCUPANTS:
            raise invalid(
                "body", f"One authority records at most {MOST_OCCUPANTS} occupants. Replace it with a new one."
            )
        person = line.roster.person(body.employee) if body.employee else None
        train, limits = body.train or body.equipment or "", body.find_limits(line.territory)
        occupant = Occupant(number, limits, line.now, person, train, body.purpose or "", body.mph)
        occupant = replace(occupant, is_equipment=bool(body.equipment), working=body.working)
        occupant = replace(occupant, onward=Traffic(line).heading_through(train, limits) if train else 0)
        return Admission(turn.authority, occupant, occupant.admitted_as)

    def _is_only_for_groups(self, turn: Turn) -> bool:
        return all(set(item.terms.admits) <= {"employee"} for item in turn.authority.items)

    def checks(self, turn: Turn) -> list[Check]:
        subjects = [turn.authority] if self._is_only_for_groups(turn) else []
        return checks([admission_rules.holder_has_protection_to_give], subjects, turn.line)

    def checks_of_body(self, act: Act, turn: Turn, body: Admitting) -> list[Check]:
        admission = self._admission(turn, body)
        occupant = admission.occupant
        rules = (
            joint_occupancy.occupant_stays_inside,
            joint_occupancy.limits_are_of_a_kind_that_admits_it,
            joint_occupancy.only_its_own_enter_to_set_up,
            joint_occupancy.occupant_is_qualified,
            joint_occupancy.machine_works_behind_the_signs,
            joint_occupancy.primary_has_admitted_it_first,
            joint_occupancy.admitted_trains_can_stop_short,
            admission_rules.no_train_is_admitted_against_another,
            manual_block.admitted_train_comes_out_into_a_clear_block,
            joint_occupancy.nothing_works_before_the_limits_begin,
            admission_rules.occupant_could_pass_to_the_replacement,
            admission_rules.group_is_where_people_may_be
            if occupant.person
            else admission_rules.admitted_train_reaches_no_other_crew,
        )
        # A train may have to be got out of limits that are overdue or in danger.
        to_work = [] if occupant.is_let_through else [turn.authority]
        return checks(rules, [admission], turn.line) + checks(
            [admission_rules.holder_has_protection_to_give], to_work, turn.line
        )

    def take(self, act: Act, turn: Turn, body: Admitting) -> str:
        authority, occupant = turn.authority, self._admission(turn, body).occupant
        authority.occupants = [*authority.occupants, occupant]
        authority.name_as_party(*filter(None, [occupant.person]))
        speed = "" if occupant.person else f" at {occupant.mph} mph" if occupant.mph else " at restricted speed"
        return f"{turn.person} admitted {occupant.name} to {occupant.limits}{speed}{', to work' * occupant.working}"


class ClearOccupant(Step[Clearing]):
    name, title, part, body = "clear-occupant", "Record an occupant clear", Part.HOLDER, Clearing
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return bool(authority.occupants_inside)

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        inside = [occupant for occupant in turn.authority.occupants_inside if occupant.train]
        gone = "A train recorded clear has gone right through, unless marked as never having come, and each"
        start = gone if any(occupant.is_let_through for occupant in inside) else "Each"
        fact = f"{start} signal, sign, trip stop or barricade that was lifted for it holds again"
        return {"guards_restored": fact} if inside else {}

    def _occupant(self, turn: Turn, body: Clearing) -> Occupant:
        for occupant in turn.authority.occupants_inside:
            if occupant.id == body.occupant:
                return occupant
        raise invalid("occupant", f"{turn.authority.label} has no occupant {body.occupant} who is still inside.")

    def checks_of_body(self, act: Act, turn: Turn, body: Clearing) -> list[Check]:
        admission = Admission(turn.authority, self._occupant(turn, body))
        rules = [
            joint_occupancy.occupant_holds_nothing_there,
            *[admission_rules.train_that_never_came_is_kept_out] * body.never_came,
        ]
        return checks(rules, [admission], turn.line)

    def take(self, act: Act, turn: Turn, body: Clearing) -> str:
        out = self._occupant(turn, body)
        turn.authority.occupants = [
            replace(o, cleared_at=act.now, never_came=body.never_came) if o is out else o
            for o in turn.authority.occupants
        ]
        return f"{out.name} {'never came onto' if body.never_came else 'is clear of'} {out.limits}"

    def afterwards(self, act: Act, turn: Turn, body: Clearing) -> None:
        out = next(occupant for occupant in turn.authority.occupants if occupant.id == body.occupant)
        if out.has_gone_through:
            word_of_trains.left(act, turn.authority, out)


ADMIT = Admit("admit")
CLEAR_OCCUPANT = ClearOccupant("clear-occupant")
