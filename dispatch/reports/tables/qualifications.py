from collections.abc import Iterator
from datetime import timedelta

from django.db.models import QuerySet

from dispatch.reports.report import Column, Report, Row
from dispatch.reports.selection import EARLIEST, Selection
from roadway.models import Qualification

SOON = timedelta(days=60)


def _qualified(selection: Selection) -> QuerySet[Qualification]:
    found = Qualification.objects.filter(line=selection.line.code, retired=False, employee__retired=False)
    person = selection.filters.person
    return (found.filter(employee=person) if person else found).select_related("employee")


def _rows(selection: Selection) -> Iterator[Row]:
    line = selection.line
    first, last = selection.filters.first or EARLIEST, selection.filters.last or line.today + SOON
    lapsing = [
        (through, held.employee.id, what, held.employee)
        for held in _qualified(selection)
        for what, through in (("rules", held.employee.rules_expire), (line.territory.name, held.expires))
        if first <= through <= last
    ]
    for through, _, what, employee in sorted(lapsing, key=lambda found: found[:3]):
        left = (through - line.today).days
        standing = "lapsed" if left < 0 else "lapsing soon" if left <= SOON.days else "current"
        yield Row((employee.name, employee.id, employee.title, what, str(through), standing, left))


QUALIFICATIONS = Report(
    "qualifications",
    "Qualifications",
    f"Those of the line's people that have lapsed, or will within {SOON.days} days. Give dates to look at other days.",
    [
        Column("Name", 24),
        Column("Employee id", 12),
        Column("Title", 24),
        Column("Qualified on", 28),
        Column("Good through", 13),
        Column("Standing", 13),
        Column("Days left", 9),
    ],
    _rows,
    lambda selection: 2 * _qualified(selection).count(),
    ("person",),
    looks_ahead=True,
)
