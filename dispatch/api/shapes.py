"""What the API says of the things on a line."""

from datetime import datetime
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field

from authorities import models
from authorities.actions.bulletins import release_line
from authorities.line.state import LineState
from authorities.models.orders import PlannedWork
from authorities.telling.announcing import owed_by
from dispatch.api.problems import Unmet
from roadway.limits import Limits
from roadway.roster import Person as Named


class Shape(BaseModel):
    model_config = ConfigDict(serialize_by_alias=True, validate_by_name=True, use_attribute_docstrings=True)


def local(moment: datetime | None, line: LineState) -> datetime | None:
    return line.local(moment) if moment else None


class Person(Shape):
    id: str
    name: str
    title: str

    @classmethod
    def of(cls, person: Named) -> Self:
        return cls(id=person.id, name=person.name, title=person.title)


class Standing(Shape):
    id: int
    line: str
    opened_at: datetime
    ended_at: datetime | None

    @classmethod
    def of(cls, row: Any, line: LineState) -> Self:
        """Takes each field from the row's attribute of that name, unless `particulars` gives it."""
        given = {"line": line.code, **cls.particulars(row, line)}
        for name in cls.model_fields.keys() - given.keys():
            value = getattr(row, f"{name}_id" if hasattr(row, f"{name}_id") else name)
            given[name] = (
                line.local(value) if isinstance(value, datetime) else value.id if isinstance(value, Named) else value
            )
        return cls.model_validate(given)

    @classmethod
    def particulars(cls, row: Any, line: LineState) -> dict[str, Any]:
        return {}


class Placed(Shape):
    track: str
    origin: str = Field(alias="from")
    target: str = Field(alias="to")
    from_mp: float
    to_mp: float


def placed(limits: Limits) -> dict[str, Any]:
    ends = {"origin": limits.origin.name, "target": limits.target.name}
    return {"track": limits.track, **ends, "from_mp": limits.origin.milepost, "to_mp": limits.target.milepost}


class OnTrack(Placed, Standing):
    @classmethod
    def particulars(cls, row: Any, line: LineState) -> dict[str, Any]:
        return placed(row.limits)


class Block(OnTrack):
    kind: models.BlockKind
    devices: str
    train: str | None
    stopped_at: str | None
    applied_by: str
    removed_by: str | None

    @classmethod
    def particulars(cls, row: models.TrackBlock, line: LineState) -> dict[str, Any]:
        stopped_at = row.stopped_at.origin.name if row.stopped_at else None
        return {**placed(row.limits), "train": row.train or None, "stopped_at": stopped_at}


class Movement(OnTrack):
    train: str
    direction: str | None
    observed: bool
    operator: str | None
    held_at: str | None

    @classmethod
    def particulars(cls, row: models.Movement, line: LineState) -> dict[str, Any]:
        held_at = row.held_at.origin.name if row.held_at else None
        return {**placed(row.limits), "operator": row.operator or None, "held_at": held_at}


class Condition(OnTrack):
    kind: models.ConditionKind
    mph: int | None
    description: str
    left_by: int | None


class Alarm(Standing):
    kind: models.AlarmKind
    authority: int | None
    message: str
    raised_by: str
    for_supervisor: bool
    acknowledged_at: datetime | None
    acknowledged_by: str | None


class Announcement(Standing):
    authority: int
    """The one that it speaks of, or that left the condition which it speaks of."""
    condition: int | None
    occasion: str
    text: str
    broadcast: bool
    say: dict[str, str]
    owed_by: list[str]
    repeated_by: list[str]

    @classmethod
    def particulars(cls, row: models.Announcement, line: LineState) -> dict[str, Any]:
        authority = row.condition.left_by_id if row.condition else row.authority_id
        return {"authority": authority, "say": dict(row.say), "owed_by": owed_by(row, line)}


class Presence(OnTrack):
    person: str
    method: models.Method
    work: models.Work
    workers: int
    watchpersons: int
    sight_feet: int
    """How far off a train must be seen, to leave 15 seconds in which to clear."""
    alert: str
    broadcast_at: datetime | None
    expected_clear_at: datetime


class Bar(Standing):
    method: models.Method
    work: list[models.Work]
    label: str


class Challenge(Standing):
    authority: int | None
    challenger: str
    concern: str
    level: int
    findings: list[str]
    outcome: str | None

    @classmethod
    def particulars(cls, row: models.Challenge, line: LineState) -> dict[str, Any]:
        findings = [f"Level {review.level}, {review.by}: {review.finding}" for review in row.reviews]
        return {"findings": findings, "outcome": row.outcome or None}


class Bulletin(Standing):
    number: str
    supplemental: bool
    text: str
    planned: list[PlannedWork]


class TrainBulletin(Standing):
    train: str
    messages: list[tuple[str, str]]
    """Each message's number and text."""
    say: dict[str, str]
    release_line: str | None

    @classmethod
    def particulars(cls, row: models.TrainBulletin, line: LineState) -> dict[str, Any]:
        return {"release_line": release_line(row, line)}


class EmergencyStop(Standing):
    reason: str


class Proposal(Standing):
    trainee: str
    action: str
    authority: int | None
    words: str
    countersigned_by: str | None


class Handover(Standing):
    post: str
    outgoing: str
    relief: str
    accepted: bool
    relief_notes: str
    confirm: list[str]
    facts: dict[str, str]
    """The words for each entry of `confirm`."""

    @classmethod
    def particulars(cls, row: models.Handover, line: LineState) -> dict[str, Any]:
        return {"confirm": list(dict(row.things)), "facts": dict(row.things)}


class Figures(Standing):
    figures: dict[str, Any]
    """Those that differ from the book's."""


class JournalEntry(Shape):
    line: str
    number: int
    at: datetime
    actor: str
    actor_name: str
    action: str
    authority: int | None
    refused: bool
    summary: str
    refusals: list[Unmet]
    given: dict[str, Any]

    @classmethod
    def of(cls, entry: models.JournalEntry, line: LineState) -> Self:
        facts = {"refusals": [], "given": {}, **entry.facts}
        return cls.model_validate({**vars(entry), **facts, "at": line.local(entry.at)})
