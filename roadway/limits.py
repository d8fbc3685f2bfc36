"""Limits as they were named and resolved, kept so whatever later happens to the territory."""

from dataclasses import dataclass

from roadway.span import Span
from roadway.territory import Direction, PlaceKind, Territory, track_title

A_STEP = 2
"""Feet. It gives a point a direction, or moves it off the end of some limits."""


@dataclass(frozen=True)
class Point:
    name: str
    position: int
    milepost: float
    kind: PlaceKind | None = None
    """None where the point is a milepost, or is measured from a place."""
    is_milepost: bool = False


@dataclass(frozen=True)
class Limits:
    track: str
    origin: Point
    target: Point
    direction: Direction | None
    """From origin toward target. None where both ends name one place."""

    @property
    def span(self) -> Span:
        return Span.between(self.track, self.origin.position, self.target.position)

    @property
    def onward(self) -> int:
        """1 toward higher positions, -1 toward lower, and 0 with no direction."""
        return 0 if self.direction is None else 1 if self.target.position > self.origin.position else -1

    @property
    def far_end(self) -> Span:
        return Span(self.track, self.target.position, self.target.position)

    @property
    def ends(self) -> str:
        if self.origin.name != self.target.name:
            return f"between {self.origin.name} and {self.target.name}"
        return f"{'within the limits of' if self.span.length > A_STEP else 'at'} {self.origin.name}"

    def reversed(self) -> "Limits":
        return Limits(self.track, self.target, self.origin, self.direction.opposite if self.direction else None)

    def narrowed_to(self, span: Span, territory: Territory) -> "Limits":
        """An end that does not move keeps its name."""
        if span.contains(self.span):
            return self
        named = {point.position: point for point in (self.origin, self.target)}
        low, high = (
            named.get(end) or Point(territory.title_at(self.track, end), end, territory.milepost(end))
            for end in (max(span.start, self.span.start), min(span.end, self.span.end))
        )
        return Limits(self.track, low, high, territory.increasing)

    def __str__(self) -> str:
        return f"{track_title(self.track)} {self.ends}"
