"""What people put on the ground for a crew."""

from dataclasses import dataclass
from enum import StrEnum

from roadway.span import Span
from roadway.territory import Direction


@dataclass(frozen=True)
class Sign:
    sign: str
    track: str
    direction: Direction
    """Of the trains that it faces."""
    position: int
    feet: int
    """From the nearer end of the work area."""


class SafeguardKind(StrEnum):
    WARNING_SIGNS = "warning_signs"
    STOP_SIGNS = "stop_signs"
    STOP_SIGNALS = "stop_signals"
    FLAGGERS = "flaggers"
    TRIP_STOPS = "trip_stops"
    SWITCH_TENDER = "switch_tender"
    PILOT_FLAG = "pilot_flag"
    POWER_OUTAGE = "power_outage"


@dataclass(frozen=True)
class Need:
    """A safeguard that an item cannot do without."""

    kind: SafeguardKind
    span: Span
    words: str
    """What it is, as in “the Stop Signs”."""
    put_up_by: str
    """The name of the step. Empty for one that another crew puts up."""
    taken_down_by: str = ""
    """The fact that says so, in a report of clear."""
    fact: tuple[str, str] | None = None
    """For one that the briefing puts up: the key and the words of what is asked."""
    holds_trains: bool = False
    stands_at: str = ""
    """The sign of the item's plan at which it holds them. Left out, it holds at the ends of its span."""
