"""RDR-803 to 806 and 809: Form W's line 2."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import Field

from authorities.authoring import (
    NUMBER,
    Authority,
    BlockKind,
    Claim,
    Item,
    LineState,
    Movement,
    Moving,
    Span,
    TrainName,
    blocking,
    clear_track,
    conflicts,
    rule,
    same_words,
)
from authorities.rulebooks.septa.limits import milepost_is_whole_or_a_tenth


@rule("RDR-803", code="not_protected")
def line_is_clear_if_nothing_protects_it(item: Item[Any], line: LineState) -> Iterator[str]:
    """With no block, portable stop signal or flagperson, the whole line is clear of other movements."""
    moving = [*line.trains, *(claim.terms.sends() for claim in line.claims if claim.authority.id != item.authority.id)]
    for other in dict.fromkeys(moving) if item.terms.line_clear else []:
        if other and not same_words(other, item.terms.equipment):
            yield f"{other} is on the line, so it is not clear. Protect the track car with a block instead."


class LineTwo(Moving):
    kind: Literal["operate"]
    equipment: TrainName
    """Such as TC 123."""
    plus: Annotated[int, Field(ge=0, le=50), NUMBER] = 0
    """Further pieces on the same authority."""
    both_directions: bool = False
    behind: TrainName | None = None
    """The train or track car ahead."""
    line_clear: bool = False
    """No protection can be given, and the line is clear of all other movements."""

    title, line_number = "Track car", "2"
    protected_by = (BlockKind.BLOCKING_DEVICE, BlockKind.PORTABLE_STOP_SIGNAL, BlockKind.FLAGPERSON)
    request_rules = (milepost_is_whole_or_a_tenth,)
    lasting_rules = (line_is_clear_if_nothing_protects_it,)
    cites = {
        conflicts.nobody_else_holds_it: "RDR-803 to 805",
        clear_track.track_is_clear: "RDR-803",
        blocking.limits_are_blocked: "RDR-803",
    }

    def sends(self) -> str:
        return self.equipment

    def is_track_car(self) -> bool:
        return True

    def runs_both_ways(self) -> bool:
        return self.both_directions

    def follows(self) -> str | None:
        return None if self.both_directions else self.behind

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        return [] if self.line_clear else [claim.span]

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        clear = {"line_clear": "The line is known to be clear of opposing, conflicting and following movements"}
        return super().to_confirm(item, line) | (clear if self.line_clear else {})

    @property
    def consist(self) -> str:
        name = self.equipment if self.equipment.upper().startswith("TC") else f"TC {self.equipment}"
        return f"{name} plus {self.plus}" if self.plus else name

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"{self.consist} operate {self.way(item)} on {item.limits}{self.behind_wording()}"


def _endangered_by(train: str, line: LineState) -> Iterator[str]:
    for authority in line.holding:
        for item in authority.items_of(LineTwo):
            if item.terms.line_clear and not same_words(train, item.terms.equipment):
                yield f"{item.terms.equipment} is running unprotected under {authority.label}, on a clear line."


@rule("RDR-803", code="conflict")
def no_track_car_relies_on_a_clear_line(movement: Movement, line: LineState) -> Iterator[str]:
    """No train comes onto a line that was confirmed clear for an unprotected track car."""
    yield from _endangered_by(movement.train, line)


@rule("RDR-803", code="conflict")
def nothing_is_sent_onto_a_clear_line(authority: Authority, line: LineState) -> Iterator[str]:
    """Nothing else gets authority to move on a line that was confirmed clear for an unprotected track car."""
    for train in filter(None, (item.terms.sends() for item in authority.items)):
        yield from _endangered_by(train, line)
