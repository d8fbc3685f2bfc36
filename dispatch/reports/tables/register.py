from collections.abc import Iterator

from django.db.models import QuerySet

from authorities.models import Authority
from dispatch.reports import timings
from dispatch.reports.afterwards import as_issued, corrections_by_authority
from dispatch.reports.report import Column, Report, Row, time_column
from dispatch.reports.selection import Selection


def authorities_in(selection: Selection) -> QuerySet[Authority]:
    return Authority.objects.filter(selection.standing, selection.of_authority()).order_by("opened_at", "id")


def state_of(authority: Authority) -> str:
    overridden = authority.report is not None and authority.report.overridden
    marks = {"late entry": authority.late, "superseded": authority.superseded, "overridden": overridden}
    return ", ".join([authority.state.replace("_", " "), *(mark for mark, applies in marks.items() if applies)])


def _dispatchers(authority: Authority) -> str:
    stamps = {"issued": authority.issued, "authorized": authority.authorized, "released": authority.released}
    did: dict[str, list[str]] = {}
    for verb, stamp in stamps.items():
        if stamp:
            did.setdefault(stamp.by.name, []).append(verb)
    return "; ".join(name if len(did) == 1 else f"{name} ({', '.join(verbs)})" for name, verbs in did.items())


def _addressed_to(authority: Authority, issued: Authority, selection: Selection) -> str:
    people = "; ".join(map(str, issued.addressees)) + (f", through {authority.relay}" if authority.relay else "")
    transfers = (change for change in authority.amended if change.holder)
    return people + "".join(f"; transferred {selection.when(one.stamp.at)} to {one.holder}" for one in transfers)


def _wording(authority: Authority, issued: Authority, corrections: list[str], selection: Selection) -> str:
    late, when = authority.late, selection.when
    notes = [f"From paper, entered {when(late.entered.at)}: {late.reason}"] if late else []
    notes += [f"Changed {when(change.stamp.at)}: {change.words}" for change in authority.amended]
    return issued.text + "".join(f" [{note}]" for note in [*notes, *corrections])


def _rows(selection: Selection) -> Iterator[Row]:
    when, wait = selection.when, selection.filters.wait
    corrections = corrections_by_authority(selection.line)
    for authority in authorities_in(selection).iterator():
        if wait and timings.wait_of(authority) != wait:
            continue
        late, issued = authority.late, as_issued(authority)
        cells = (
            authority.label,
            state_of(authority),
            _addressed_to(authority, issued, selection),
            _dispatchers(authority),
            _wording(authority, issued, corrections.get(authority.id, []), selection),
            "" if late else when(authority.opened_at),
            when(authority.issued.at if authority.issued else None),
            when(authority.effective_at),
            when(timings.ended_at(authority)),
            timings.minutes_waited(authority),
            timings.minutes_granted(authority),
            timings.minutes_used(authority),
        )
        yield Row(cells, authority.id, late.entered.at if late else authority.effective_at or authority.opened_at)


REGISTER = Report(
    "authorities",
    "Authorities",
    "Each authority that was open at any time in the period, with its wording, times and people.",
    [
        Column("Form", 12),
        Column("State", 11),
        Column("Addressed to", 17),
        Column("Dispatcher", 13),
        Column("Wording", 48),
        *map(time_column, ("Requested", "Issued", "In effect", "Ended")),
        *(Column(f"Minutes {what}", 9) for what in ("waited", "granted", "used")),
    ],
    _rows,
    lambda selection: authorities_in(selection).count(),
    ("person", "form", "wait"),
)
