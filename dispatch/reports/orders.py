"""The files that a supervisor can ask for. Each is made in the same way within a request and in a job."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO

from pydantic_core import to_json

from authorities.journal import clock
from authorities.journal.verification import Progress, count_entries, verify_journals
from authorities.vocabulary.inputs import parse
from dispatch.reports.bundle import plain_name, write_bundle
from dispatch.reports.formats import FORMATS
from dispatch.reports.report import Cell
from dispatch.reports.selection import Filters, Selection
from dispatch.reports.tables import report_named
from dispatch.reports.tables.register import authorities_in
from roadway.refusal import NoSuchThing, invalid
from roadway.words import listed

BUNDLE, PROOF = "bundle.zip", "proof.json"
FORMS_AT_ONCE, ENTRIES_AT_ONCE = 60, 40_000


@dataclass(frozen=True)
class Order:
    file: str
    filters: dict[str, str]
    saved_as: str
    media: str
    size: int
    at_once: int
    write: Callable[[IO[bytes], Progress], object]

    @property
    def is_quick(self) -> bool:
        return self.size <= self.at_once


def name_to_save(words: str, extension: str) -> str:
    return f"{'DRILL-' * clock.is_drill()}{plain_name(words)}.{extension}"


def order_for(file: str, asked: dict[str, str], asker_name: str) -> Order:
    if file == PROOF:
        return Order(file, {}, file, "application/json", count_entries(), ENTRIES_AT_ONCE, _write_proof)
    return _bundle(parse(Filters, asked), asker_name) if file == BUNDLE else _export(file, asked)


def _write_proof(file: IO[bytes], progress: Progress) -> None:
    file.write(to_json(verify_journals(progress)))


def _bundle(filters: Filters, asker_name: str) -> Order:
    selection = Selection.of(filters)
    if not (filters.first and filters.last):
        raise invalid("to" if filters.first else "from", "A bundle needs its first and last day: “from” and “to”.")
    return Order(
        BUNDLE,
        filters.as_query(),
        name_to_save(f"bundle {filters.line} {selection.days}", "zip"),
        "application/zip",
        authorities_in(selection).count(),
        FORMS_AT_ONCE,
        lambda file, progress: write_bundle(file, selection, asker_name, progress),
    )


def _export(file: str, asked: dict[str, str]) -> Order:
    name, _, extension = file.partition(".")
    report, layout = report_named(name), FORMATS.get(extension)
    if layout is None:
        raise NoSuchThing(f"A report's name ends in {listed((f'.{known}' for known in FORMATS), 'or')}.")
    filters = parse(Filters, asked)
    selection = report.select(filters)
    size = report.size(selection)
    if layout.most and size > layout.most:
        many = f"That is about {size:,} rows, and one {extension.upper()} file takes {layout.most:,}."
        raise invalid("from", f"{many} Choose fewer days, or take it as CSV.")

    def counted(progress: Progress) -> Iterator[Sequence[Cell]]:
        for row in report.rows(selection):
            yield row.cells
            progress(1)

    return Order(
        file,
        filters.as_query(),
        name_to_save(f"{name} {filters.line} {selection.days}", extension),
        layout.media,
        size,
        layout.at_once,
        lambda file, progress: layout.write(file, report, selection, counted(progress)),
    )
