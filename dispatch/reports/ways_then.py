"""The ways into an authority at a past moment, and what held each.

Only the ways are taken from the proof. Its dangers also ask today's roster, so the alarms of the time stand for those.
"""

from dataclasses import dataclass
from datetime import datetime
from itertools import groupby, islice

from authorities.line.replay import versions
from authorities.line.state import LineState
from authorities.models import Authority, JournalEntry, Safeguard
from authorities.protection.proof import proof_of
from authorities.protection.safeguards import missing, not_in_place
from authorities.protection.traffic import Traffic

MOST_MOMENTS = 400
_NOT_IN_RELEASE_1 = "endangered_at"


@dataclass(frozen=True)
class WayThen:
    words: str
    held_by: str | None
    why_not: str
    is_unrecorded: bool
    """It rested on signs, people or an outage, of which release 1 kept only the ticks."""
    block: int | None


@dataclass(frozen=True)
class Account:
    changes: list[tuple[datetime, list[WayThen]]]
    """Every way when it took effect, and then each way again whenever what held it changed."""
    cut_at: datetime | None = None

    @property
    def blocks(self) -> set[int]:
        return {way.block for _, ways in self.changes for way in ways if way.block}


def safeguards_kept_from(authority: Authority) -> datetime | None:
    """When this release first wrote of it or of its safeguards. None if only release 1 ever did."""
    entries = JournalEntry.objects.filter(line=authority.line_id, authority=authority.id).order_by("number")
    for entry in entries.iterator(chunk_size=20):
        for table, row in entry.facts.get("rows", []):
            if table == Safeguard.table() or (table == Authority.table() and _NOT_IN_RELEASE_1 in row):
                return entry.at
    return None


def ways_then(authority: Authority, traffic: Traffic, kept_from: datetime | None) -> list[WayThen]:
    then = traffic.line
    crews = then.holding if kept_from is None or then.now < kept_from else []
    unknown = {not_in_place(need, then) for crew in crews for need in missing(crew, then)}
    told = []
    for way in proof_of(authority, traffic).ways:
        faults = [fault for fault in way.faults if fault not in unknown]
        is_unrecorded = bool(unknown) and not (way.held_by or faults)
        why_not = "" if way.held_by or is_unrecorded else " ".join(faults) or "Not reported in place."
        told.append(WayThen(way.words, way.held_by, why_not, is_unrecorded, way.block.id if way.block else None))
    return told


def account_of(authority: Authority, line: LineState) -> Account:
    """For as long as the field could act on it, and the board knew of it."""
    start = authority.late.entered.at if authority.late else authority.effective_at
    if start is None:
        return Account([])
    then, kept_from = LineState(line.line, start, []), safeguards_kept_from(authority)
    moments = groupby(versions(line.line, start, authority.ended_at or line.now), key=lambda version: version[0])
    changes: list[tuple[datetime, list[WayThen]]] = []
    before: list[WayThen] = []
    for at, rows in islice(moments, MOST_MOMENTS):
        then.now = at
        for _, row in rows:
            then.keep(row)
        if (held := then.find(Authority, authority.id)) and held.is_acted_on and not held.superseded:
            ways = ways_then(held, Traffic(then), kept_from)
            if changed := [way for way in ways if way not in before]:
                changes.append((at, changed))
            before = ways
    return Account(changes, next((at for at, _ in moments), None))
