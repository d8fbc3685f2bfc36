"""Stretches of track, and the places at which a train must stop. Distances are mileposts, which rise eastward."""

from typing import NamedTuple

EAST, WEST = 1, -1
HEADINGS = {EAST: "east", WEST: "west"}


def is_beyond(milepost, other, heading):
    return (milepost - other) * heading > 0


def farthest(heading, *mileposts):
    return max(mileposts, key=lambda milepost: milepost * heading)


def nearest(heading, *mileposts):
    return farthest(-heading, *mileposts)


def heading_of(origin, target):
    return EAST if target > origin else WEST


class Span(NamedTuple):
    track: str
    low: float
    high: float

    @classmethod
    def between(cls, track, one, other):
        return cls(track, min(one, other), max(one, other))

    @classmethod
    def of(cls, shown):
        """From anything that the API shows with a track and mileposts."""
        return cls.between(shown["track"], shown["from_mp"], shown["to_mp"])

    def near_end(self, heading):
        return self.low if heading == EAST else self.high

    def far_end(self, heading):
        return self.near_end(-heading)

    def overlaps(self, other):
        """Meeting end to end is no overlap: a train may stand at the very limit."""
        return self.track == other.track and self.low < other.high and other.low < self.high

    def reaches(self, track, milepost):
        return track == self.track and self.low <= milepost <= self.high

    def shared_with(self, other):
        return Span(self.track, max(self.low, other.low), min(self.high, other.high))

    def without(self, others):
        left = [self]
        for other in others:
            cut = [span for span in left if span.overlaps(other)]
            left = [span for span in left if span not in cut]
            left += [span._replace(high=other.low) for span in cut if span.low < other.low]
            left += [span._replace(low=other.high) for span in cut if other.high < span.high]
        return left

    def __str__(self):
        return f"track {self.track}, MP {self.low:g} to {self.high:g}"


class Stop(NamedTuple):
    what: str
    track: str
    at: float
    heading: int
    """Of the trains that it faces."""
    is_the_desks: bool = False
    """The desk can clear a train past its own signals and blocks, but not past a crew's sign or a standing train."""


def stops_into(span, what, **more):
    return [Stop(what, span.track, span.near_end(heading), heading, **more) for heading in HEADINGS]
