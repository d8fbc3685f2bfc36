"""The papers that are printed whole: one authority's form, a handover record, and all that is outstanding."""

from collections.abc import Sequence
from typing import IO

from authorities.actions.handover_record import outstanding
from authorities.line.access import is_in_the_office
from authorities.line.state import LineState
from authorities.models import Authority, FoulTime, Handover
from authorities.vocabulary.actor import Actor
from dispatch.reports.printing.forms import (
    capital,
    letterhead,
    print_authority,
    print_blank,
    print_daily_record,
)
from dispatch.reports.printing.paper import VOID, Paper, printing
from dispatch.reports.report import Column
from dispatch.reports.selection import written_time
from dispatch.reports.tables.handovers import outcome_of
from roadway.words import sentence


def write_form(file: IO[bytes], authority: Authority, line: LineState, reader: Actor) -> None:
    """Foul time prints as its holder's record for the day, with the rows that the reader may see."""
    with printing(file, capital(authority.label), line) as paper:
        own = FoulTime.objects.filter(authority=authority).first()
        if own and authority.form.daily_record:
            day = Authority.objects.filter(line=line.code, foul_time__qpe=own.qpe_id, foul_time__day=own.day)
            seen = day if is_in_the_office(reader) else day.filter(parties__contains=[reader.id])
            print_daily_record(paper, list(seen.order_by("opened_at", "id")), line)
        else:
            print_authority(paper, authority, line)


def _checklist(paper: Paper, things: Sequence[str], tick: str = "") -> None:
    rows = [((number, words, tick), "") for number, words in enumerate(things, start=1)]
    columns = [Column("No.", 6), Column("Outstanding", 84), Column("Checked", 10)]
    paper.table(columns, rows or [(("", "Nothing is outstanding.", ""), "")])


def write_handover(file: IO[bytes], record: Handover, line: LineState) -> None:
    post = f"{line.line.desk_id} desk" if record.post == Handover.DESK else "Block station"
    with printing(file, capital(record.label), line) as paper:
        is_called_off = record.ended_at is not None and not record.accepted
        paper.begin("Handover record", letterhead(line), f"No. {record.id}", VOID * is_called_off)
        made = written_time(record.opened_at, line)
        paper.boxes(("Post", post), ("Made", made), ("Standing", outcome_of(record).upper()))
        paper.boxes(("Going off duty", str(record.outgoing)), ("Relief", str(record.relief)))
        if record.reason:
            paper.boxes(("Remarks", record.reason))
        paper.section("Handed over")
        _checklist(paper, [words for _, words in record.things], "yes" if record.accepted else "")
        if record.relief_notes:
            paper.boxes(("The relief's notes", record.relief_notes))
        paper.section("Each item is understood and accepted")
        signed = (record.relief.name, written_time(record.ended_at, line)) if record.accepted else ("", "")
        paper.boxes(("Signed for by", signed[0]), ("At", signed[1]))


def _last_numbers(line: LineState) -> list[tuple[tuple[str, str, str], str]]:
    issued = Authority.objects.filter(line=line.code, serial__isnull=False)
    latest = issued.order_by("form_name", "-series", "-serial").distinct("form_name")
    return [((capital(last.form.title), last.number, line.day(last.issued.at)), "") for last in latest if last.issued]


def write_outstanding(file: IO[bytes], desk: str, lines: Sequence[LineState]) -> None:
    """All that a dispatcher needs to carry on by paper: a list, each open form, and blanks."""
    with printing(file, f"Outstanding on the {desk} desk", lines[0]) as paper:
        for line in lines:
            paper.begin("Outstanding", letterhead(line))
            dispatcher = str(line.dispatcher or "Vacant")
            paper.boxes(("Desk", desk), ("On duty", dispatcher), ("As it stood at", written_time(line.now, line)))
            paper.section("Authorities, blocks, conditions, people, trains and alarms")
            moving = [sentence(f"{line.code}: {train.label}") for train in line.movements if not train.held_at]
            alarms = [f"Alarm: {alarm.message}" for alarm in line.alarms]
            _checklist(paper, [*outstanding([line]).values(), *moving, *alarms])
            if numbers := _last_numbers(line):
                paper.section("The last numbers used")
                paper.table([Column("Form", 2), Column("Number", 1), Column("Date", 1)], numbers)
            for authority in line.holding:
                print_authority(paper, authority, line)
            for form in line.book.issues:
                print_blank(paper, form, line)
