"""Checks that the journal is as it was written, and that the rows are as it says. It may run beside a busy desk."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from itertools import islice
from threading import Lock
from typing import Any

from django.db import connection, transaction
from django.db.models import Sum

from authorities.journal.checkpoints import read_checkpoints
from authorities.journal.row_audit import RowAudit
from authorities.journal.writing import SEALED_COLUMNS, seal_after
from authorities.models import Journal, JournalEntry

BATCH, LINES_AT_ONCE = 2000, 2
MOST_ROWS_NAMED = 20
_NUMBER, _DATA = SEALED_COLUMNS.index("number"), SEALED_COLUMNS.index("data")

Progress = Callable[[int], object]
"""Told how many more have been done."""


class Broken(Exception):
    """Names the first entry that is not as it was written."""


@dataclass
class Chain:
    length: int = 0
    seal: str = ""

    def follow(self, values: Sequence[Any], seal: str) -> None:
        """`values` are the next entry's SEALED_COLUMNS."""
        expected = self.length + 1
        if values[_NUMBER] != expected:
            is_later = values[_NUMBER] > expected
            raise Broken(f"entry {expected} is missing" if is_later else f"entry {values[_NUMBER]} has been put in")
        if seal != seal_after(self.seal, values):
            raise Broken(f"entry {expected} has been altered or moved")
        self.length, self.seal = expected, seal


@dataclass(frozen=True)
class Verdict:
    line: str
    entries: int
    faults: tuple[str, ...] = ()


@dataclass(frozen=True)
class Proof:
    verdicts: list[Verdict]
    checkpointed_at: str
    forged_checkpoints: list[str]

    @property
    def entries(self) -> int:
        return sum(verdict.entries for verdict in self.verdicts)

    @property
    def checkpoint_words(self) -> str:
        if not self.checkpointed_at:
            return "There is no checkpoint yet, so a cut-off tail might not show."
        return f"The last checkpoint is of {datetime.fromisoformat(self.checkpointed_at):%Y-%m-%d %H:%M:%S %Z}."

    @property
    def faults(self) -> list[str]:
        found = [f"Journal {verdict.line}: {fault}." for verdict in self.verdicts for fault in verdict.faults]
        return found + [f"The checkpoint on {where} has been altered." for where in self.forged_checkpoints]


def count_entries() -> int:
    return Journal.objects.aggregate(entries=Sum("length"))["entries"] or 0


def verify_journals(progress: Progress = lambda _: None) -> Proof:
    signed = read_checkpoints()  # first, so that none is newer than the entries that are read
    lines = {*Journal.objects.values_list("line", flat=True), *signed.seals}
    lines.update(JournalEntry.objects.exclude(line__in=lines).values_list("line", flat=True).distinct())
    verdicts = _side_by_side([_Walk(line, signed.seals[line]) for line in sorted(lines)], progress)
    return Proof(verdicts, signed.latest, signed.forged[:MOST_ROWS_NAMED])


def _side_by_side(walks: list["_Walk"], progress: Progress) -> list[Verdict]:
    """While the database reads one line, Python checks the seals of another."""
    if connection.in_atomic_block:  # no other connection would see what this one sees
        return [walk.verdict(progress) for walk in walks]
    one_at_a_time = Lock()

    def tell(count: int) -> None:
        with one_at_a_time:
            progress(count)

    def verdict(walk: _Walk) -> Verdict:
        try:
            return walk.verdict(tell)
        finally:
            connection.close()

    pool = ThreadPoolExecutor(LINES_AT_ONCE)
    try:
        return list(pool.map(verdict, walks))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)  # so that Ctrl-C need not wait for a long line


@contextmanager
def _one_instant() -> Iterator[None]:
    is_outermost = not connection.in_atomic_block
    with transaction.atomic(), connection.cursor() as cursor:
        if is_outermost:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        yield


class _Walk:
    def __init__(self, line: str, signed: Mapping[int, set[str]]) -> None:
        self.line, self.signed = line, signed
        self.chain, self.rows = Chain(), RowAudit(line)
        self.vouched_for = 0

    def verdict(self, progress: Progress) -> Verdict:
        try:
            while count := self._read_on():
                progress(count)
                self.rows.settle()
            with _one_instant():  # only the last stretch needs the entries, the head and the rows to hold still
                while self._read_on():
                    pass
                self._check_end()
                faults = tuple(islice(self.rows.faults(), MOST_ROWS_NAMED))
        except Broken as broken:
            faults = (str(broken),)
        return Verdict(self.line, self.chain.length, faults)

    def _read_on(self) -> int:
        entries = JournalEntry.objects.filter(line=self.line).order_by("number")
        if self.chain.length:
            entries = entries.filter(number__gt=self.chain.length)
        batch = list(entries.values_list(*SEALED_COLUMNS, "seal")[:BATCH])
        for *values, seal in batch:
            self.chain.follow(values, seal)
            if (number := self.chain.length) in self.signed:
                if self.signed[number] != {seal}:
                    raise Broken(
                        f"it has been cut off and written on: entry {number} is not the one that a checkpoint signed, "
                        f"and the first that is in doubt is entry {self.vouched_for + 1}"
                    )
                self.vouched_for = number
            self.rows.see(number, values[_DATA])
        return len(batch)

    def _check_end(self) -> None:
        head, length = Journal.objects.filter(line=self.line).first() or Journal(), self.chain.length
        if length < (longest := max([head.length, *self.signed])):
            raise Broken(f"it has been cut off: entry {length + 1} is missing, of {longest}")
        if (head.length, head.seal) != (length, self.chain.seal):
            raise Broken(f"its head has been altered, and does not point at entry {length}, the last")
