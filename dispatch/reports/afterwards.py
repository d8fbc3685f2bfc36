"""What an authority's row does not say: how it stood before it was changed, and how it was corrected later."""

from collections import defaultdict
from collections.abc import Iterable

from authorities.line.state import LineState
from authorities.models import Authority, Correction, JournalEntry
from dispatch.reports.selection import written_time


def as_issued(authority: Authority) -> Authority:
    """Before any transfer, report by or other change."""
    unchanged = authority
    entries = JournalEntry.objects.filter(authority=authority.id).order_by("number")
    for entry in entries if authority.amended else []:
        for table, row in entry.facts.get("rows", []):
            if table == Authority.table() and row["id"] == authority.id and not row["amended"]:
                unchanged = Authority.from_snapshot(row)
    return unchanged


def corrections_by_entry(line: LineState, among: Iterable[int] | None = None) -> dict[int, list[str]]:
    """The one wording of a correction, for every page, table and printout."""
    made = Correction.objects.filter(line=line.code).order_by("id")
    found = defaultdict(list)
    for one in made if among is None else made.filter(entry__in=among):
        found[one.entry].append(f"Corrected by {one.made.by.name}, {written_time(one.made.at, line)}: {one.text}")
    return found


def corrections_by_authority(line: LineState) -> dict[int | None, list[str]]:
    corrections = corrections_by_entry(line)
    found: dict[int | None, list[str]] = defaultdict(list)
    entries = JournalEntry.objects.filter(line=line.code, number__in=list(corrections)).order_by("number")
    for number, authority in entries.values_list("number", "authority"):
        found[authority] += [f"Entry {number}: {words}" for words in corrections[number]]
    return found
