"""Checks that the journal is as it was written."""

from collections.abc import Iterator
from dataclasses import dataclass

from authorities.journal import SEALED_COLUMNS, seal_after
from authorities.models import Journal, JournalEntry


@dataclass(frozen=True)
class Verdict:
    line: str
    entries: int
    fault: str | None = None


def verify_journals() -> Iterator[Verdict]:
    heads = Journal.objects.in_bulk()
    for line in sorted({*heads, *JournalEntry.objects.values_list("line", flat=True).distinct()}):
        yield _verify(heads.get(line) or Journal(line=line))


def _verify(head: Journal) -> Verdict:
    """Entries written since the head was read are checked too, so this may run beside a busy desk."""
    previous, count = "", 0
    entries = JournalEntry.objects.filter(line=head.line).order_by("number").values_list(*SEALED_COLUMNS, "seal")
    for *values, seal in entries.iterator(chunk_size=2000):
        if values[1] != count + 1:
            return Verdict(head.line, count, f"entry {count + 1} is missing")
        if seal != seal_after(previous, values) or (count + 1 == head.length and seal != head.seal):
            return Verdict(head.line, count, f"entry {count + 1} has been altered or moved")
        previous, count = seal, count + 1
    if count < head.length:
        return Verdict(head.line, count, f"it has been cut off: entry {count + 1} is missing")
    return Verdict(head.line, count)
