from collections.abc import Iterable
from dataclasses import dataclass

from roadway.refusal import BadInput, Refusal
from roadway.words import quoted


@dataclass(frozen=True)
class Fault:
    file: str
    cause: str
    row: int | None = None
    column: str | None = None
    value: str | None = None

    def __str__(self) -> str:
        where = [self.file, self.row and f"row {self.row}", self.column and f"column {self.column}"]
        return f"{', '.join(part for part in where if part)}: {self.words}"

    @property
    def words(self) -> str:
        return f"{quoted(self.value)} {self.cause}." if self.value else f"{self.cause}."


class BadFiles(BadInput):
    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.row or 0))
        super().__init__(*(Refusal("invalid", str(fault), field=fault.column) for fault in self.faults))

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class Unreadable(Exception):
    """A whole file is at fault. The words follow its name."""
