"""The parts of an authority that have no life apart from it."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from roadway.limits import Limits
from roadway.roster import Person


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
    left: tuple[str, ...] = ()
    """Those of the trains that have since left the limits. They come back only as any other train would."""


@dataclass(frozen=True)
class Leftover:
    """What a report of clear leaves on the track. It becomes a condition before trains can reach it."""

    kind: str
    limits: Limits
    description: str
    mph: int | None = None

    def stands_as(self, condition: Any) -> bool:
        return self == Leftover(condition.kind, condition.limits, condition.description, condition.mph)


@dataclass(frozen=True)
class ClearReport:
    stamp: Stamp
    leftovers: tuple[Leftover, ...]
    state_before: str
    owed_before: tuple[Owed, ...]
    overridden: bool = False
    to_repeat: str = ""
    """What the dispatcher must say back before releasing."""
    returns: tuple[int, ...] = ()
    """The out-of-service conditions that end when the authority closes."""
    unused: bool = False
    """Its train never entered the limits, and so is still where it was."""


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
    is_equipment: bool = False
    working: bool = False
    """The gang's own, which moves at restricted speed under the holder while people are on the track."""
    onward: int = 0
    """For a train: 1 toward higher positions, -1 toward lower, and 0 if that is in doubt."""
    never_came: bool = False
    is_spent: bool = False
    """The movement for which a train was admitted has been made. Another needs a new admission."""
    passed_to: int | None = None
    """The authority under which it went on, if it left this one by a succession and not by clearing the track."""

    @property
    def name(self) -> str:
        return str(self.person) if self.person else self.train

    @property
    def admitted_as(self) -> str:
        return "employee" if self.person else "equipment" if self.is_equipment else "train"

    @property
    def has_gone_through(self) -> bool:
        return self.cleared_at is not None and not (self.passed_to or self.never_came)

    @property
    def is_let_through(self) -> bool:
        return not (self.person or self.working)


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
