from collections.abc import Iterator

from django.db.models import QuerySet
from pydantic_core import from_json

from authorities.actions import conditions, movements, train_sheet
from authorities.models import Duty, JournalEntry, Movement
from dispatch.reports.afterwards import corrections_by_entry
from dispatch.reports.report import Column, Report, Row
from dispatch.reports.selection import Selection

_DUTY = ("sign-on", "sign-off", "accept-handover")
_MOVEMENT = (
    movements.record_movement,
    movements.report_movement,
    movements.hold_movement,
    movements.lift_hold,
    movements.cut_back_movement,
    movements.clear_movement,
)
_UNUSUAL = (train_sheet.record_unusual_event, conditions.stop_line, conditions.lift_stop)
_KINDS = {
    **dict.fromkeys(_DUTY, "duty"),
    **{action.name: "movement" for action in _MOVEMENT},
    **{action.name: "unusual event" for action in _UNUSUAL},
    train_sheet.record_weather.name: "weather",
}


def _entries(selection: Selection) -> QuerySet[JournalEntry]:
    found = JournalEntry.objects.filter(selection.during("at"), action__in=_KINDS, refused=False)
    person = selection.filters.person
    return (found.filter(actor=person) if person else found).order_by("at", "number")


def _rows(selection: Selection) -> Iterator[Row]:
    corrections = corrections_by_entry(selection.line)
    entries = _entries(selection).values_list("number", "at", "action", "actor_name", "summary", "data")
    for number, at, action, who, words, data in entries.iterator():
        train, direction = "", ""
        for table, row in from_json(data).get("rows", []):
            if table == Movement.table():
                train, direction = row["train"], row["limits"]["direction"] or ""
            elif table == Duty.table() and row["ended_at"]:
                duty = Duty.from_snapshot(row)
                words += f" {duty.dispatcher.name} had been on duty since {selection.when(duty.opened_at)}."
        words += "".join(f" [{correction}]" for correction in corrections.get(number, []))
        yield Row((selection.when(at), _KINDS[action], train, direction, words, who, number), at=at)


TRAIN_SHEET = Report(
    "train-sheet",
    "Train sheet",
    "The dispatcher's record of train movements: duty times, trains, weather and unusual events.",
    [
        Column("Time", 24, is_time=True),
        Column("Kind", 14),
        Column("Train", 10),
        Column("Direction", 10),
        Column("Record", 80),
        Column("Entered by", 24),
        Column("Entry", 9),
    ],
    _rows,
    lambda selection: _entries(selection).count(),
    ("person",),
)
