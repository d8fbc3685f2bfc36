"""What a round can find wrong."""

from typing import NamedTuple

PHONE, MEETING, SCRIPT, BREAKDOWN = "phone", "meeting", "script", "breakdown"


class Fault(NamedTuple):
    found_in: str
    """A phone's wrong verdict, a meeting of two trains, a script for trains, or a breakdown of the round."""
    how: str
    under: str
    """The kind of item."""
    details: str
