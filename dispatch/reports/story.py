"""One authority's story: its own entries, those of the blocks that covered it, and each refusal that named it."""

from dataclasses import dataclass

from django.db.models import Q

from authorities.actions import blocks
from authorities.line.state import LineState
from authorities.models import Authority, JournalEntry, TrackBlock
from dispatch.reports.ways_then import Account, account_of

_OF_BLOCKS = (blocks.apply_block.name, blocks.confirm_stopped.name, "lapse-hold", blocks.remove_block.name)


@dataclass(frozen=True)
class Story:
    entries: list[JournalEntry]
    blocks: list[TrackBlock]
    account: Account


def _blocks_over(authority: Authority, own: list[JournalEntry], guards: set[int], line: LineState) -> list[TrackBlock]:
    """Over any limits that it ever had, since a report by shortens them, and those that guarded it from outside."""
    if authority.issued is None:
        return []
    rows = [row for entry in own for table, row in entry.facts.get("rows", []) if table == Authority.table()]
    claims = [claim for row in rows if row["id"] == authority.id for claim in Authority.from_snapshot(row).claims]
    held_from = authority.late.entered.at if authority.late else authority.issued.at
    stood = TrackBlock.objects.filter(
        Q(ended_at=None) | Q(ended_at__gt=held_from), line=line.code, opened_at__lte=authority.ended_at or line.now
    )
    return [
        block
        for block in stood.order_by("opened_at", "id")
        if block.id in guards
        or any(claim.span.overlap(block.span) and block.kind in claim.terms.protected_by for claim in claims)
    ]


def story_of(authority: Authority, line: LineState) -> Story:
    entries = JournalEntry.objects.filter(line=line.code)
    own = list(entries.filter(authority=authority.id))
    account = account_of(authority, line)
    over = _blocks_over(authority, own, account.blocks, line)
    meanwhile = Q(at__range=(authority.opened_at, authority.ended_at or line.now))
    put_on_or_off = Q(at__in=[at for block in over for at in (block.opened_at, block.ended_at) if at])
    ids = {block.id for block in over}
    of_blocks = [
        entry
        for entry in entries.filter(meanwhile | put_on_or_off, action__in=_OF_BLOCKS, refused=False)
        if any(table == TrackBlock.table() and row["id"] in ids for table, row in entry.facts.get("rows", []))
    ]
    in_its_name = entries.filter(meanwhile, refused=True, summary__icontains=f"{authority.label} (")
    by_number = {entry.number: entry for entry in [*own, *of_blocks, *in_its_name]}
    return Story([by_number[number] for number in sorted(by_number)], over, account)
