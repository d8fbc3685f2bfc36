"""Plays the demo's people. Everything goes through the ordinary actions, so no rule is spared."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from authorities.actions.action import LineAction, RowAction
from authorities.actions.blocks import apply_block, removal_checks, remove_block
from authorities.actions.broadcasts import tell_train
from authorities.actions.drill import advance_clock
from authorities.actions.requests import request_authority
from authorities.actions.steps import take_step
from authorities.line.state import LineState
from authorities.models import Authority
from authorities.rules.blocking import gaps_in_protection
from authorities.rules.giving_back import switches_in
from authorities.rules.rule import unmet
from authorities.steps.ending import held_spans
from authorities.steps.step import Turn
from authorities.steps.turns import open_turns
from authorities.telling.briefings import Briefings
from authorities.vocabulary.actor import Actor
from dispatch.desk.way_remedies import block_for
from roadway.models import Employee


@cache
def cast(employee: str) -> Actor:
    return Actor.of(Employee.objects.get(id=employee))


def item(kind: str, track: str, origin: str, target: str, **more: Any) -> dict[str, Any]:
    return {"kind": kind, "track": track, "from": origin, "to": target, **more}


@dataclass
class Stage:
    line: LineState

    @property
    def dispatcher(self) -> Actor:
        assert self.line.dispatcher
        return cast(self.line.dispatcher.id)

    def add(self, action: LineAction[Any], by: str | None = None, **body: Any) -> int:
        done = action(actor=cast(by) if by else self.dispatcher, body={"line": self.line.code, **body})
        self.line = done.line
        return int(done.result.id)

    def change(self, action: RowAction[Any], row: int, **body: Any) -> None:
        self.line = action(actor=self.dispatcher, row_id=row, body=body).line

    def wait(self, minutes: float) -> None:
        advance_clock(actor=self.dispatcher, body={"advance_seconds": round(minutes * 60)})

    def request(self, form: str, holder: str, *items: dict[str, Any], **more: Any) -> int:
        return self.add(request_authority, holder, form=form, addressees=[holder], items=list(items), **more)

    def turns(self, authority: int) -> list[Turn]:
        row = self.line.find(Authority, authority)
        return list(open_turns(row, self.line)) if row else []

    def owed(self, authority: int) -> Turn | None:
        return next((turn for turn in self.turns(authority) if turn.is_owed), None)

    def step(self, authority: int, name: str, **body: Any) -> None:
        """Takes it correctly, apart from whatever `body` changes. The field's steps come by radio."""
        turn = next(turn for turn in self.turns(authority) if turn.step.name == name)
        right: dict[str, Any] = {"say": turn.step.spoken(turn).fields, "confirm": list(turn.step.to_confirm(turn))}
        if turn.step.part.is_in_the_field and turn.person:
            right["heard_from"] = turn.person.id
        if name == "report-clear":
            unused = [
                {"name": place.name, "used": False} for place in switches_in(held_spans(turn.authority), self.line)
            ]
            right |= {"speed": "normal", "left_occupied": False, "switches": unused}
        self.line = take_step(actor=self.dispatcher, authority_id=authority, step=name, body=right | body).line

    def tell(self, train: str) -> None:
        """It says back all that it owes."""
        owed = Briefings(self.line).of(train).owed
        if repeats := [{"announcement": one.made.id, "say": dict(one.made.say)} for one in owed]:
            self.add(tell_train, train=train, repeats=repeats)

    def protect(self, authority: int) -> None:
        row = self.line.find(Authority, authority)
        for claim in row.claims if row else []:
            for gap in gaps_in_protection(claim, self.line):
                self.add(apply_block, **block_for(gap, claim, self.line))

    def lift_blocks(self) -> None:
        for block in self.line.blocks:
            if not unmet(removal_checks(block, self.line)):
                self.change(remove_block, block.id)

    def run(self, authority: int) -> int:
        """Takes every step that is owed."""
        while turn := self.owed(authority):
            self.protect(authority)
            self.step(authority, turn.step.name)
        return authority

    def grant(self, form: str, holder: str, *items: dict[str, Any], **more: Any) -> int:
        authority = self.run(self.request(form, holder, *items, **more))
        if any(turn.step.name == "brief" for turn in self.turns(authority)):
            self.step(authority, "brief", others=["A fictional crew"])
        return authority

    def close(self, authority: int, **report: Any) -> None:
        self.step(authority, "report-clear", **report)
        self.run(authority)
        self.lift_blocks()
