"""The work queue: most urgent first, and always saying whose turn it is."""

from dataclasses import dataclass
from datetime import datetime

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.protection.reliance import Reliance
from authorities.protection.verdict import Answer
from authorities.steps.step import Part
from authorities.steps.turns import open_turns
from authorities.telling.announcing import announcement_due_at
from authorities.telling.matters import is_for_later
from dispatch.desk.place import Desk
from dispatch.desk.protection import tone_of

UNDER_WAY, WAITING, FIELDS_TURN, IN_EFFECT = range(4)


@dataclass(frozen=True)
class Card:
    authority: Authority
    line: LineState
    url: str
    where: str
    turn: str
    tone: str
    ends_at: datetime | None
    announce_at: datetime | None
    is_desks_turn: bool
    urgency: tuple[int, datetime]

    @property
    def wants_attention(self) -> bool:
        return self.urgency[0] < IN_EFFECT


def _in_effect(authority: Authority, reliance: Reliance) -> str:
    if authority.superseded:
        return "Superseded: to report clear"
    if reliance.is_unsafe(authority):
        return "In effect, NOT PROTECTED"
    return "In effect, stay clear" if reliance.verdict(authority).answer is Answer.STAY_CLEAR else "In effect"


def _card(authority: Authority, line: LineState, desk: Desk) -> Card:
    owed = next((turn for turn in open_turns(authority, line) if turn.is_owed), None)
    alarm = min((a for a in line.alarms if a.authority_id == authority.id), key=lambda a: a.urgency, default=None)
    if owed is None:
        turn, rank = _in_effect(authority, desk.reliance(line)), IN_EFFECT
    elif is_for_later(authority, line):
        turn, rank = "Published: to be activated on the day", IN_EFFECT + 1
    elif owed.step.part is Part.DISPATCHER:
        turn = f"{'Your' if desk.works(line) else 'Desk’s'} turn: {owed.step.title.lower()}"
        rank = UNDER_WAY if authority.holds_track else WAITING
    else:
        turn, rank = f"{owed.person.last_name if owed.person else ''}’s turn: {owed.step.title.lower()}", FIELDS_TURN
    where = authority.where or authority.text
    announce_at = announcement_due_at(authority, line)
    deadline = min(filter(None, (announce_at, authority.ends_at)), default=None)
    urgency = (
        alarm.urgency - 100 if alarm else rank + (rank == IN_EFFECT and not deadline),
        deadline or authority.opened_at,
    )
    url = desk.url(authority=authority.id)
    return Card(
        authority,
        line,
        url,
        where,
        turn,
        tone_of(authority, desk.reliance(line)),
        authority.ends_at,
        announce_at,
        rank < FIELDS_TURN,
        urgency,
    )


def work_queue(desk: Desk) -> list[Card]:
    cards = [_card(authority, line, desk) for line in desk.lines for authority in line.authorities]
    return sorted(cards, key=lambda card: card.urgency)
