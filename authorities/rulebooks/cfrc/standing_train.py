"""Rule 608.8: the instruction that keeps a train standing while another comes to assist it."""

from collections.abc import Iterator
from typing import Any, Literal, Self

from authorities.authoring import (
    Assist,
    Authority,
    Item,
    LineState,
    State,
    Terms,
    TrainName,
    clear_track,
    listed,
    rule,
    same_words,
)


@rule("CFRC 608.8", code="invalid", at_issue=True)
def instruction_goes_to_its_crew(item: Item[Any], line: LineState) -> Iterator[str]:
    """The instruction not to move is addressed to the standing train's own crew, where that is on record."""
    crew = line.train(item.terms.train).operators
    if crew and crew.isdisjoint(person.id for person in item.authority.addressees):
        names = listed((str(line.roster.standing(one).person) for one in sorted(crew)), "or")
        yield f"Train {item.terms.train} is run by {names}. Address the instruction to them."


class DoNotMove(Terms):
    """The train is held on the desk first, and the hold cannot be lifted while this is open."""

    kind: Literal["do_not_move"]
    train: TrainName

    title, line_number = "Standing train: do not move", "11"
    rules = (instruction_goes_to_its_crew,)
    cites = {clear_track.standing_train_is_held: "CFRC 608.8"}

    def relies_on_stop_of(self) -> str:
        return self.train

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"train": self.train, "instruction": "do not move"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Train {self.train} do not move until this instruction is canceled"


def _instructions_to(train: str, line: LineState) -> set[int]:
    in_effect = (authority for authority in line.holding if authority.state == State.IN_EFFECT)
    return {one.id for one in in_effect for item in one.items_of(DoNotMove) if same_words(item.terms.train, train)}


@rule("CFRC 608.8", code="not_protected")
def standing_train_has_its_instruction(item: Item[Any], line: LineState) -> Iterator[str]:
    """A train is assisted only while it has a Form EC-1 instruction not to move."""
    if not _instructions_to(train := item.terms.standing_train, line):
        yield f"Train {train} has no instruction not to move. Give it one on Form EC-1 (“{DoNotMove.title}”)."


@rule("CFRC 608.8", code="block_in_use", ours="It stays for as long as the assisting train may move.")
def nobody_is_coming_to_assist(authority: Authority, line: LineState) -> Iterator[str]:
    """The instruction not to move is not canceled while a permission to assist that train is open."""
    for other in line.holding:
        for assist in other.items_of(Assist):
            if _instructions_to(assist.terms.standing_train, line) == {authority.id}:
                yield f"Train {assist.terms.train} is coming to assist, under {other.label}. End that first."
