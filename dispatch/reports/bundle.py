"""An incident bundle: one zip of a line's forms, reports and journal for a period, under a signed manifest."""

import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from shutil import copyfileobj
from tempfile import SpooledTemporaryFile
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from django.db.models import Max, Min, QuerySet
from pydantic import BaseModel

from authorities.journal import clock
from authorities.journal.seals import key_fingerprint, seal
from authorities.journal.verification import Broken, Chain, Progress
from authorities.journal.writing import SEALED_COLUMNS
from authorities.line.replay import replay
from authorities.models import Correction, JournalEntry
from dispatch.reports.formats import write_csv
from dispatch.reports.printing.documents import write_handover
from dispatch.reports.printing.forms import capital, print_authority
from dispatch.reports.printing.paper import printing
from dispatch.reports.selection import Selection
from dispatch.reports.tables import REPORTS
from dispatch.reports.tables.handovers import handovers_in
from dispatch.reports.tables.register import authorities_in
from roadway.refusal import Refusal, Refused

MANIFEST, JOURNAL = "manifest.json", "journal.jsonl"


class Manifest(BaseModel):
    line: str
    start: datetime
    end: datetime
    drill: bool
    made_at: datetime
    made_by: str
    key_fingerprint: str
    first_entry: int = 1
    entries: int = 0
    seal_before: str = ""
    last_seal: str = ""
    files: dict[str, str] = {}
    """The SHA-256 of each."""
    signature: str = ""

    def true_signature(self) -> str:
        return seal("bundle", json.dumps(self.model_dump(mode="json", exclude={"signature"}), sort_keys=True))


def plain_name(words: str) -> str:
    """Safe as a file's name anywhere."""
    return re.sub(r"[^A-Za-z0-9]+", "-", words).strip("-")


@contextmanager
def _adding(bundle: ZipFile, manifest: Manifest, name: str) -> Iterator[IO[bytes]]:
    with SpooledTemporaryFile(2**20) as draft:
        yield draft
        draft.seek(0)
        manifest.files[name] = hashlib.file_digest(draft, "sha256").hexdigest()
        draft.seek(0)
        with bundle.open(name, "w", force_zip64=True) as member:
            copyfileobj(draft, member)


def _chain_before(number: int, line: str) -> Chain:
    seals = JournalEntry.objects.filter(line=line, number=number - 1).values_list("seal", flat=True)
    return Chain(number - 1, seals.first() or "")


def _copy(entries: QuerySet[JournalEntry], chain: Chain, file: IO[bytes]) -> None:
    """Each entry is checked as it is copied, so that no signature is put on what has been tampered with."""
    for entry in entries.order_by("number").values(*SEALED_COLUMNS, "seal").iterator():
        try:
            chain.follow([entry[column] for column in SEALED_COLUMNS], entry["seal"])
        except Broken as broken:
            raise Refused(Refusal("journal_broken", f"No bundle can be signed: {broken}.")) from None
        file.write(json.dumps({**entry, "at": entry["at"].astimezone(UTC).isoformat()}).encode() + b"\n")


def _write_journal(file: IO[bytes], manifest: Manifest, selection: Selection) -> None:
    ends = JournalEntry.objects.filter(selection.during("at")).aggregate(first=Min("number"), last=Max("number"))
    if ends["first"] is None:
        return
    chain = _chain_before(ends["first"], manifest.line)
    manifest.first_entry, manifest.seal_before = ends["first"], chain.seal
    _copy(JournalEntry.objects.filter(line=manifest.line, number__range=tuple(ends.values())), chain, file)
    manifest.entries, manifest.last_seal = chain.length - ends["first"] + 1, chain.seal


def _write_later_entries(file: IO[bytes], manifest: Manifest, selection: Selection) -> None:
    """Those after the period that bear on it: its corrections, its late entries, and how its authorities ended."""
    period = (manifest.first_entry, manifest.first_entry + manifest.entries - 1)
    corrections = Correction.objects.filter(line=manifest.line, entry__range=period)
    later = JournalEntry.objects.filter(line=manifest.line, at__gte=selection.end)
    correcting = later.filter(action="correct", at__in=[correction.made.at for correction in corrections])
    following = later.filter(authority__in=authorities_in(selection).values("id"))
    for number in sorted({*correcting.values_list("number", flat=True), *following.values_list("number", flat=True)}):
        _copy(later.filter(number=number), _chain_before(number, manifest.line), file)


def write_bundle(file: IO[bytes], selection: Selection, made_by: str, progress: Progress) -> None:
    line = selection.line
    manifest = Manifest(
        line=line.code,
        start=selection.start,
        end=min(selection.end, line.now),
        drill=clock.is_drill(),
        made_at=line.now,
        made_by=made_by,
        key_fingerprint=key_fingerprint(),
    )
    with ZipFile(file, "w", ZIP_DEFLATED) as bundle:
        with _adding(bundle, manifest, JOURNAL) as member:
            _write_journal(member, manifest, selection)
        with _adding(bundle, manifest, "later-entries.jsonl") as member:
            _write_later_entries(member, manifest, selection)
        with _adding(bundle, manifest, "board-at-start.json") as member:
            standing = [(row.table(), row.snapshot()) for row in replay(line.line, selection.start).everything()]
            member.write(json.dumps(standing, indent=1).encode())
        for report in REPORTS.values():
            if not report.looks_ahead:
                with _adding(bundle, manifest, f"reports/{report.name}.csv") as member:
                    write_csv(member, report, selection, (row.cells for row in report.rows(selection)))
        for authority in authorities_in(selection).iterator():
            name = f"forms/{authority.id}-{plain_name(authority.label)}.pdf"
            with _adding(bundle, manifest, name) as member, printing(member, capital(authority.label), line) as paper:
                print_authority(paper, authority, line)
            progress(1)
        for record in handovers_in(selection).iterator():
            with _adding(bundle, manifest, f"handovers/{record.id}.pdf") as member:
                write_handover(member, record, line)
        manifest.signature = manifest.true_signature()
        bundle.writestr(MANIFEST, manifest.model_dump_json(indent=1))
