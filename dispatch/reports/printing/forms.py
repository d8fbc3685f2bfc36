"""An authority as its form. All that is printed comes from what the form declares, so any book's will print."""

from collections.abc import Sequence

from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.standard_forms.written import WrittenForm
from authorities.steps.form import Form, remarks
from authorities.vocabulary.authority_parts import Stamp
from dispatch.reports.afterwards import as_issued, corrections_by_authority
from dispatch.reports.occupants import passed_on, purpose_of
from dispatch.reports.printing.paper import CROSSED, VOID, Paper
from dispatch.reports.report import Cell, Column
from dispatch.reports.selection import written_time
from dispatch.reports.tables.foul_time import NUMBERED_COLUMNS, numbered_cells
from dispatch.reports.tables.register import state_of
from roadway.words import listed, sentence

BLANK_ROWS = 8
_PART_TWO = (
    Column("Who", 26),
    Column("Limits", 34),
    Column("Purpose", 20),
    Column("Admitted", 11),
    Column("Clear", 11),
)


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def letterhead(line: LineState) -> str:
    return f"{line.book.title} · {line.territory.name} ({line.code})"


def _mark(authority: Authority) -> str:
    if authority.ended_at is None:
        return ""
    return CROSSED if authority.state == State.CLOSED else VOID


def _standing(authority: Authority) -> str:
    is_short_of_effect = not (authority.effective_at or authority.ended_at)
    return ("NOT IN EFFECT: " * is_short_of_effect + state_of(authority)).upper()


def _stamped(stamp: Stamp | None, line: LineState) -> tuple[str, str]:
    return (f"{line.time(stamp.at)}, {line.day(stamp.at)}", stamp.by.name) if stamp else ("", "")


def print_authority(paper: Paper, authority: Authority, line: LineState) -> None:
    if authority.form.daily_record and authority.issued:
        print_daily_record(paper, [authority], line)
    else:
        _print_form(paper, authority.form, authority, line)


def print_blank(paper: Paper, form: Form, line: LineState) -> None:
    if form.daily_record:
        _print_sheet(paper, form, [], line)
    else:
        _print_form(paper, form, None, line)


def _print_form(paper: Paper, form: Form, authority: Authority | None, line: LineState) -> None:
    """With no authority, a blank to fill in by hand."""
    number, issued = (authority.number, authority.issued) if authority else ("", None)
    paper.begin(
        capital(form.title), letterhead(line), number and f"No. {number}", _mark(authority) if authority else ""
    )
    date = line.day(issued.at) if issued else ""
    paper.boxes(("Number", number), ("Date", date), ("Standing", _standing(authority) if authority else ""))
    relay = [("Through", str(authority.relay) if authority else "")] if form.is_relayed else []
    paper.boxes(("To", _addressed_to(authority, line) if authority else ""), *relay)
    _print_lines(paper, form, authority, line)
    authorized, released = (authority.authorized, authority.released) if authority else (None, None)
    for done, stamp in (("Issued", issued), ("Made effective", authorized), (form.ends_by, released)):
        at, by = _stamped(stamp, line)
        paper.boxes((f"{done} at", at), (f"By {line.book.dispatcher_title}", by))
    if authority:
        _print_additions(paper, [authority], line)


def _addressed_to(authority: Authority, line: LineState) -> str:
    form = authority.form
    return (
        form.addressed_to(authority, line) if isinstance(form, WrittenForm) else listed(map(str, authority.addressees))
    )


def _print_lines(paper: Paper, form: Form, authority: Authority | None, line: LineState) -> None:
    items = authority.all_items if authority else []
    worded = {item.number: item.terms.wording(item, line) for item in items}
    for kind in form.items:
        used = [item for item in items if type(item.terms) is kind]
        for item in used:
            title = f"{kind.title} (cancelled)" if item.cancelled else kind.title
            words = sentence(worded[item.number])
            paper.numbered_line(form.line_number(item), title, words, mark=CROSSED * item.cancelled)
        if not used:
            paper.numbered_line(kind.line_number, kind.title, None)
    if authority and (more := remarks(authority).strip()):
        paper.boxes(("Remarks", more))
    # The lines are worded afresh. Should a change to the territory word one otherwise, what was said governs.
    if authority and any(worded[item.number].lower() not in authority.text.lower() for item in authority.items):
        paper.boxes(("As it was given", authority.text))


def print_daily_record(paper: Paper, authorities: Sequence[Authority], line: LineState) -> None:
    """For authorities of one holder, issued on one day."""
    _print_sheet(paper, authorities[0].form, authorities, line)


def _print_sheet(paper: Paper, form: Form, authorities: Sequence[Authority], line: LineState) -> None:
    paper.begin(form.daily_record, letterhead(line))
    name, employee, date = "", "", ""
    if authorities and (first := authorities[0]).issued:
        name, employee, date = str(first.holder), first.holder.id, line.day(first.issued.at)
    paper.boxes(("Name", name), ("Employee id", employee), ("Date", date))
    paper.section("Part 1: Authority")
    rows: list[tuple[Sequence[Cell], str]] = [
        ([authority.number, *cells, _standing(authority)], _mark(authority))
        for authority in authorities
        for cells in numbered_cells(authority, line)
    ]
    columns = [Column("No.", 8), *NUMBERED_COLUMNS, Column("Standing", 15)]
    paper.table(columns, [*rows, *[(["\n"] * len(columns), "")] * (BLANK_ROWS - len(rows))], size=8.5)
    for authority in authorities:
        if more := remarks(authority).strip():
            paper.boxes((f"Remarks on {authority.number}", more))
    _print_additions(paper, authorities, line, always_part_two=True)


def _print_additions(
    paper: Paper, authorities: Sequence[Authority], line: LineState, *, always_part_two: bool = False
) -> None:
    corrections = corrections_by_authority(line)
    for authority in authorities:
        if authority.amended:
            paper.boxes(("As it was issued", as_issued(authority).text))
        for change in authority.amended:
            at, by = _stamped(change.stamp, line)
            paper.boxes((f"Changed at {at}, by {by}", sentence(change.words)))
        if authority.amendment:
            paper.boxes(("Change not yet said back, and not in effect", sentence(authority.amendment.words)))
        if late := authority.late:
            given, entered = (written_time(at, line) for at in (authority.effective_at, late.entered.at))
            words = f"{authority.label} took effect on paper {given}. Entered {entered} by {late.entered.by.name}"
            paper.boxes(("Late entry", sentence(f"{words}: {late.reason}")))
        for correction in corrections.get(authority.id, []):
            paper.boxes((f"Correction to {authority.label}", sentence(correction)))
    rows: list[tuple[Sequence[Cell], str]] = [
        (
            [
                one.name,
                f"{one.limits}, under {authority.number}",
                purpose_of(one),
                line.time(one.admitted_at),
                passed_on(one, line) or (line.time(one.cleared_at) if one.cleared_at else ""),
            ],
            "",
        )
        for authority in authorities
        for one in authority.occupants
    ]
    if rows or always_part_two:
        paper.section("Part 2: Others admitted into the limits")
        paper.table(_PART_TWO, [*rows, *[(["\n"] * len(_PART_TWO), "")] * 3], size=8.5)
