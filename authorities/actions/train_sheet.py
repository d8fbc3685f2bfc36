"""The parts of the dispatcher's record of train movements that no other action writes."""

from authorities.actions.action import from_the_desk_or_a_supervisor, line_action
from authorities.line.act import Act
from authorities.models import SheetNote
from authorities.vocabulary.inputs import OnLine
from roadway.fields import Text
from roadway.models import Role


class Weather(OnLine):
    weather: Text
    """Such as: light rain, 41 °F, visibility 2 miles."""


class UnusualEvent(OnLine):
    event: Text
    """What happened, where and when, and which trains it affected."""


@line_action("record-weather", "Record the weather", Weather)
def record_weather(act: Act, given: Weather) -> SheetNote:
    for earlier in act.line.standing(SheetNote):
        act.end(earlier)
    note = act.save(SheetNote(kind=SheetNote.WEATHER, text=given.weather, entered_by=act.person))
    act.record(note.label)
    return note


@line_action(
    "record-unusual-event",
    "Record an unusual event",
    UnusualEvent,
    roles=(Role.DISPATCHER, Role.SUPERVISOR),
    permit=from_the_desk_or_a_supervisor,
)
def record_unusual_event(act: Act, given: UnusualEvent) -> SheetNote:
    note = SheetNote(kind=SheetNote.UNUSUAL_EVENT, text=given.event, entered_by=act.person)
    act.end(note)
    act.record(note.label)
    return note
