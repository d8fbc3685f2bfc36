from collections.abc import Iterator

from django.db.models import QuerySet

from authorities.models import Announcement
from authorities.telling.announcing import owed_by
from dispatch.reports.labels import with_authorities
from dispatch.reports.report import Column, Report, Row, minutes_between, time_column
from dispatch.reports.selection import Selection

_WITH_NO_FORM = {"presence": "people on foot", "condition": "condition {}", "trackblock": "block station"}


def _announcements(selection: Selection) -> QuerySet[Announcement]:
    found = Announcement.on_record().filter(selection.during("opened_at"), selection.of_authority("authority__"))
    return found.order_by("opened_at", "id")


def _rows(selection: Selection) -> Iterator[Row]:
    for made, about in with_authorities(_announcements(selection).iterator(), lambda made: made.authority_id):
        late = minutes_between(made.due_at, made.opened_at)
        silent = ", ".join(owed_by(made, selection.line))
        cells = (
            about.label or _WITH_NO_FORM[made.about[0]].format(made.about[1]),
            made.occasion,
            "broadcast" if made.broadcast else "to each train",
            selection.when(made.due_at),
            selection.when(made.opened_at),
            late if late and late > 0 else None,
            made.text,
            ", ".join(made.repeated_by),
            f"{silent} (still owed)" if silent and not made.ended_at else silent,
        )
        yield Row(cells, made.authority_id, made.opened_at)


ANNOUNCEMENTS = Report(
    "announcements",
    "Announcements",
    "What trains were to be told: when it was due, when it was made, and which trains did not repeat it.",
    [
        Column("Form", 15),
        Column("Occasion", 12),
        Column("How", 13),
        time_column("Due"),
        time_column("Made"),
        Column("Minutes late", 9),
        Column("Words", 56),
        Column("Repeated by", 15),
        Column("Not repeated by", 17),
    ],
    _rows,
    lambda selection: _announcements(selection).count(),
)
