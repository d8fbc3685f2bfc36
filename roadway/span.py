"""Arithmetic on pieces of track. A position is whole feet along a line."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

FEET_PER_MILE = 5280


@dataclass(frozen=True, order=True)
class Span:
    """Half open, so that two spans may meet at a point without overlapping."""

    track: str
    start: int
    end: int

    def __post_init__(self) -> None:
        if self.end < self.start:
            raise ValueError(f"A span cannot end at {self.end}, before its start at {self.start}.")

    @staticmethod
    @lru_cache(maxsize=4096)  # every step sets each claim against each block
    def between(track: str, one_end: int, other_end: int) -> "Span":
        return Span(track, min(one_end, other_end), max(one_end, other_end))

    @property
    def length(self) -> int:
        return self.end - self.start

    def overlap(self, other: "Span") -> "Span | None":
        if not self.touches(other):
            return None
        start, end = max(self.start, other.start), min(self.end, other.end)
        return Span(self.track, start, end) if start < end else None

    def touches(self, other: "Span") -> bool:
        """Overlaps or meets. This is the test for a thing with no length, such as a switch."""
        return self.track == other.track and self.start <= other.end and other.start <= self.end

    def contains(self, other: "Span") -> bool:
        return self.track == other.track and self.start <= other.start and other.end <= self.end

    def surrounds(self, position: int) -> bool:
        return self.start < position < self.end

    def on(self, track: str) -> "Span":
        return Span(track, self.start, self.end)

    def with_length(self) -> "Span":
        """A point becomes a foot each way, so that it overlaps whatever lies on either side of it."""
        return self if self.length else Span(self.track, self.start - 1, self.end + 1)

    def within(self, covers: Iterable["Span"]) -> list["Span"]:
        """The parts that `covers` take in, in order."""
        return self.without(self.without(covers))

    def without(self, covers: Iterable["Span"]) -> list["Span"]:
        """The gaps that `covers` leave, in order."""
        gaps, reached = [], self.start
        for cover in sorted(filter(None, map(self.overlap, covers))):
            if cover.start > reached:
                gaps.append(Span(self.track, reached, cover.start))
            reached = max(reached, cover.end)
        if reached < self.end:
            gaps.append(Span(self.track, reached, self.end))
        return gaps
