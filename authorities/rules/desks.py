"""One dispatcher holds a desk, and does not leave it with anyone out on the track."""

from collections.abc import Iterator

from authorities.line.state import LineState
from authorities.models import Handover, Presence
from authorities.rules.qualifications import lapses
from authorities.rules.rule import rule
from roadway.roster import Person


@rule(code="desk_taken")
def desk_is_vacant(_: None, line: LineState) -> Iterator[str]:
    """Only a vacant desk is signed on to. One that is held changes hands by a handover."""
    if line.dispatcher:
        yield f"{line.dispatcher} is on the {line.line.desk_id} desk. Ask for a handover."


@rule(code="desk_in_use")
def nothing_is_left_unattended(_: None, line: LineState) -> Iterator[str]:
    """A dispatcher does not sign off while anybody holds track, or is logged as being on it."""
    for authority in line.holding:
        if not authority.is_notice:
            yield f"{authority.label_and_holder} is still open. Hand the desk over instead."
    for presence in line.standing(Presence):
        yield f"{presence.label} has not reported clear. Hand the desk over instead."


@rule(code="not_qualified")
def relief_is_qualified(relief: Person, line: LineState) -> Iterator[str]:
    """The relief is current on the rules and on the line."""
    yield from lapses(relief, line)


@rule(code="handover_stale", ours="The relief signs for the railroad as it is, not as it was.")
def record_is_current(listing: tuple[Handover, dict[str, str]], line: LineState) -> Iterator[str]:
    """Nothing has changed since the transfer record was made."""
    record, now = dict(listing[0].things), listing[1]
    for key in {**record, **now}:
        if record.get(key) != now.get(key):
            change = f"New or changed: {now[key]}" if key in now else f"No longer outstanding: {record[key]}"
            yield f"{change} Make the record again."
