"""The parts of an authority that have no life apart from it."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from roadway.limits import Limits
from roadway.roster import Person


@dataclass(frozen=True)
class WrittenItem:
    terms: dict[str, Any]
    limits: Limits | None
    places: dict[str, Limits] = field(default_factory=dict)
    starts_at: datetime | None = None
    ends_at: datetime | None = None
    cancelled: bool = False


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
