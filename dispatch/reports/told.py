"""Journal entries as a page tells them: with the words that were said back, and any corrections."""

from collections.abc import Sequence
from dataclasses import dataclass

from authorities.line.state import LineState
from authorities.models import Handover, JournalEntry
from authorities.rules.readback import field_title
from dispatch.reports.afterwards import corrections_by_entry
from dispatch.reports.selection import written_time


@dataclass(frozen=True)
class Told:
    entry: JournalEntry
    time: str
    said: list[tuple[str, str]]
    confirmed: list[str]
    corrections: list[str]

    @property
    def handover(self) -> int | None:
        return next((row["id"] for table, row in self.entry.facts.get("rows", []) if table == Handover.table()), None)


def tell(entries: Sequence[JournalEntry], line: LineState) -> list[Told]:
    corrections = corrections_by_entry(line, [entry.number for entry in entries])
    told = []
    for entry in entries:
        given = entry.facts.get("given", {})
        numbered = any(key.startswith("2.") for key in given.get("say", {}))
        said = [(field_title(key, numbered=numbered), words) for key, words in given.get("say", {}).items()]
        confirmed = [key.replace("_", " ").replace(":", ": ") for key in given.get("confirm", [])]
        told.append(Told(entry, written_time(entry.at, line), said, confirmed, corrections[entry.number]))
    return told
