"""What an authority's row does not say: how it stood before it was changed, and how it was corrected later."""

from collections import defaultdict

from authorities.models import Authority, Correction, JournalEntry
from authorities.state import LineState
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


def corrections_by_authority(line: LineState) -> dict[int | None, list[str]]:
    made = list(Correction.objects.filter(line=line.code).order_by("id"))
    entries = JournalEntry.objects.filter(line=line.code, number__in=[correction.entry for correction in made])
    concerns = dict(entries.values_list("number", "authority"))
    found = defaultdict(list)
    for one in made:
        when = written_time(one.made.at, line)
        found[concerns.get(one.entry)].append(f"Entry {one.entry} corrected {when} by {one.made.by.name}: {one.text}")
    return found
