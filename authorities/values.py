"""The parts of an authority that have no life apart from it."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from roadway.limits import Limits
from roadway.roster import Person
from roadway.territory import Direction


@dataclass(frozen=True)
class Spoken:
    words: str
    fields: dict[str, str] = field(default_factory=dict)
    """The parts of it that must be said back."""


@dataclass(frozen=True)
class WrittenItem:
    terms: dict[str, Any]
    placed: Limits | None
    places: dict[str, Limits] = field(default_factory=dict)
    starts_at: datetime | None = None
    ends_at: datetime | None = None
    cancelled: bool = False
    notes: dict[str, str] = field(default_factory=dict)
    reported_by: bool = False


@dataclass(frozen=True)
class Owed:
    """A step that must still be taken. `by` is None for whoever is on the desk."""

    step: str
    by: str | None


@dataclass(frozen=True)
class Stamp:
    at: datetime
    by: Person


@dataclass(frozen=True)
class LateEntry:
    """Marks an authority that was given on paper. Its own times are the paper's."""

    entered: Stamp
    reason: str
    unmet: tuple[str, ...] = ()
    """What the rules would have refused when it was entered, if it was still in force."""


@dataclass(frozen=True)
class TakenOver:
    conditions: tuple[int, ...] = ()
    trains: tuple[str, ...] = ()
    words: str = ""


@dataclass(frozen=True)
class Leftover:
    """What a report of clear leaves on the track. It becomes a condition when the authority closes."""

    kind: str
    limits: Limits
    description: str
    mph: int | None = None


@dataclass(frozen=True)
class ClearReport:
    stamp: Stamp
    leftovers: tuple[Leftover, ...]
    state_before: str
    owed_before: tuple[Owed, ...]
    overridden: bool = False
    to_repeat: str = ""
    """What the dispatcher must say back before releasing."""


@dataclass(frozen=True)
class Occupant:
    """A group, a train or a piece of equipment that the holder has let in (Part 2 of SEPTA's forms)."""

    id: int
    limits: Limits
    admitted_at: datetime
    person: Person | None = None
    train: str = ""
    purpose: str = ""
    mph: int | None = None
    cleared_at: datetime | None = None

    @property
    def name(self) -> str:
        return str(self.person) if self.person else self.train


@dataclass(frozen=True)
class Amendment:
    """A change to an authority in effect. It counts only once it has been said back."""

    stamp: Stamp
    words: str
    fields: list[tuple[str, str]]
    """Pairs, since the database would not keep a mapping in order."""
    written: list[WrittenItem]
    holder: Person | None = None
    leftovers: tuple[Leftover, ...] = ()
    facts: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Briefing:
    at: datetime
    topics: tuple[str, ...]
    workers: tuple[Person, ...]
    acknowledged: dict[str, datetime]
    others: tuple[str, ...] = ()
    """People with no employee id, who signed the sheet."""

    @property
    def waiting_for(self) -> list[Person]:
        return [worker for worker in self.workers if worker.id not in self.acknowledged]


@dataclass(frozen=True)
class Sign:
    sign: str
    track: str
    direction: Direction
    """Of the trains that it faces."""
    position: int
    feet: int
    """From the nearer end of the work area."""
