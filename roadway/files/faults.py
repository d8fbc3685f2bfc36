from dataclasses import dataclass

from roadway.files.tables import Row
from roadway.words import quoted


@dataclass(frozen=True)
class Fault:
    file: str
    cause: str
    row: int | None = None
    column: str | None = None
    value: str | None = None

    @classmethod
    def at(cls, row: Row, column: str, cause: str) -> "Fault":
        value = getattr(row, column)
        return cls(row.file, cause, row.number, column, ";".join(value) if isinstance(value, list) else str(value))

    def __str__(self) -> str:
        where = [self.file, self.row and f"row {self.row}", self.column and f"column {self.column}"]
        value = f"{quoted(self.value)} " if self.value else ""
        return f"{', '.join(part for part in where if part)}: {value}{self.cause}."


class BadFiles(Exception):
    def __init__(self, faults: list[Fault]) -> None:
        self.faults = sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.row or 0))
        super().__init__("\n".join([*map(str, self.faults), "Nothing was loaded."]))
