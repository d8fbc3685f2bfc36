"""All that somebody must know of before taking over a desk or a block station."""

from collections.abc import Iterable

from authorities.line.repeats import owed_by
from authorities.line.state import LineState
from authorities.models import (
    Announcement,
    Authority,
    Bulletin,
    Challenge,
    EmergencyStop,
    Presence,
    StandingRecord,
    TrackBlock,
)
from authorities.steps.step import STEPS
from authorities.telling.briefings import Briefings
from authorities.timers.alarms import dangers
from roadway.words import listed, plain, sentence

NOTES, TO_TELL, UNTOLD = "notes", "to_tell", "untold"


def _authority(authority: Authority, line: LineState) -> str:
    state = authority.state.replace("_", " ") + (", superseded" if authority.superseded else "")
    if authority.owed:
        state += f", waiting for “{STEPS[authority.owed[0].step].name}” from {authority.owed[0].by or 'the desk'}"
    inside = listed(occupant.name + " (working)" * occupant.working for occupant in authority.occupants_inside)
    words = [f"{line.code} {authority.label}, {state}: {authority.text}", inside and f"Admitted: {inside}."]
    if authority.holds_track:
        words += [sentence(danger.message) for danger in dangers(authority, line)]
    return " ".join(filter(None, words))


def _row(row: StandingRecord, line: LineState) -> str:
    waiting = isinstance(row, TrackBlock) and row.awaits_stop
    return sentence(f"{line.code}: {row.label}{', not confirmed stopped' if waiting else ''}")


def _to_be_told(line: LineState) -> dict[str, str]:
    things = {}
    for made in line.standing(Announcement):
        if trains := owed_by(made, line):
            key = "{}:{}:{}".format(TO_TELL, *made.about)
            things[key] = f"{line.code}: Still to be said back by {listed(trains)}: {made.text}"
    for one in Briefings(line).in_the_way():
        if one.is_untold(line.now):
            key = "{}:{}:{}:{}".format(UNTOLD, *one.made.about, plain(one.train))
            things[key] = f"{line.code}: Train {one.train} is running toward this untold: {one.made.text}"
    return things


def outstanding(lines: Iterable[LineState]) -> dict[str, str]:
    """Each thing's key for `confirm`, and the words to read out."""
    things: dict[str, str] = {}
    for line in lines:
        things |= {f"authority:{authority.id}": _authority(authority, line) for authority in line.authorities}
        rows: list[StandingRecord] = [*line.standing(EmergencyStop), *line.blocks, *line.conditions]
        rows += [safeguard for safeguard in line.safeguards if safeguard.is_outage or safeguard.is_tended]
        rows += [movement for movement in line.movements if movement.held_at]
        rows += [*line.standing(Presence), *line.standing(Challenge), *line.standing(Bulletin)]
        things |= {f"{row._meta.verbose_name}:{row.id}".replace(" ", "_"): _row(row, line) for row in rows}
        things |= _to_be_told(line)
    return things


def as_it_bears_on(record: dict[str, str], now: dict[str, str]) -> dict[str, str]:
    """What is outstanding now, for setting against a record. Trains come, go and repeat while it is being read.

    That leaves it current, unless one has since been sent toward something untold.
    """
    moves_on = (NOTES, TO_TELL, UNTOLD)
    as_recorded = {key: words for key, words in record.items() if key.partition(":")[0] in moves_on}
    return {key: words for key, words in now.items() if key.partition(":")[0] != TO_TELL} | as_recorded


def relayed_by(operator: str, line: LineState) -> list[Authority]:
    return [authority for authority in line.authorities if authority.relay and authority.relay.id == operator]


def outstanding_at_block_station(operator: str, line: LineState) -> dict[str, str]:
    return {f"authority:{authority.id}": _authority(authority, line) for authority in relayed_by(operator, line)}
