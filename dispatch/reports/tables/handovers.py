from collections.abc import Iterator

from django.db.models import Q, QuerySet

from authorities.models import Handover
from dispatch.reports.report import Column, Report, Row, time_column
from dispatch.reports.selection import Selection


def outcome_of(record: Handover) -> str:
    return "signed for" if record.accepted else "called off" if record.ended_at else "not yet signed for"


def handovers_in(selection: Selection) -> QuerySet[Handover]:
    """A desk's record is kept with one of its lines, and belongs to them all."""
    line, person = selection.line, selection.filters.person
    here = Q(line=line.code) | Q(post=Handover.DESK, line__desk=line.line.desk_id)
    by = Q(outgoing__id=person) | Q(relief__id=person) if person else Q()
    found = Handover.objects.filter(here, by, opened_at__gte=selection.start, opened_at__lt=selection.end)
    return found.order_by("opened_at", "id")


def _rows(selection: Selection) -> Iterator[Row]:
    for record in handovers_in(selection).iterator():
        noted = [f"The relief's notes: {record.relief_notes}"] if record.relief_notes else []
        cells = (
            selection.when(record.opened_at),
            record.post.replace("_", " "),
            str(record.outgoing),
            str(record.relief),
            f"{outcome_of(record)}. {record.reason}" if record.reason else outcome_of(record),
            selection.when(record.ended_at if record.accepted else None),
            len(record.things),
            "\n".join([*dict(record.things).values(), *noted]),
        )
        yield Row(cells, at=record.opened_at, handover=record.id)


HANDOVERS = Report(
    "handovers",
    "Handovers",
    "Each transfer record of the desk or a block station, with all that it listed.",
    [
        time_column("Made"),
        Column("Post", 9),
        Column("From", 19),
        Column("To", 19),
        Column("Outcome", 17),
        time_column("Signed"),
        Column("Items", 7),
        Column("Outstanding", 72),
    ],
    _rows,
    lambda selection: handovers_in(selection).count(),
    ("person",),
)
