"""An occupant, as the records tell of it."""

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.vocabulary.authority_parts import Occupant


def purpose_of(occupant: Occupant) -> str:
    purpose = occupant.purpose + (f" at {occupant.mph} mph" if occupant.mph else "")
    return ": ".join(filter(None, ["Working" * occupant.working, purpose]))


def passed_on(occupant: Occupant, line: LineState) -> str:
    """Empty unless it stayed on the track under a replacement, which is not to be read as clear."""
    if not (occupant.passed_to and occupant.cleared_at):
        return ""
    number = Authority.objects.values_list("number", flat=True).get(id=occupant.passed_to)
    return f"passed to {number} at {line.time(occupant.cleared_at)}"
