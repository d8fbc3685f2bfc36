from typing import ClassVar, Literal, Self

from authorities.line.state import LineState
from authorities.models import BlockKind, ConditionKind
from authorities.vocabulary.claims import ClaimClass, Item
from authorities.vocabulary.terms import ForWorkers
from roadway.words import sentence


class OutOfService(ForWorkers):
    kind: Literal["out_of_service"]

    title = "Out of service"
    claim = ClaimClass.EXCLUSIVE
    protected_by: ClassVar[tuple[BlockKind, ...]] = (
        BlockKind.BLOCKING_DEVICE,
        BlockKind.BARRICADE,
        BlockKind.TEMPORARY_BLOCK_STATION,
        BlockKind.VERBAL_HOLD,
    )
    admits = ("employee", "equipment", "train")
    may_take_over = ("trains", ConditionKind.OBSTRUCTION, ConditionKind.OUT_OF_SERVICE)

    def wording(self, item: Item[Self], line: LineState) -> str:
        return sentence(f"{item.limits} out of service, in charge of {item.authority.holder}")
