"""Distances over the ground, in miles. A point is held in space, so no map projection bends them."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate, groupby, pairwise

Point = tuple[float, ...]

EARTH_RADIUS = 3958.76


def point_at(latitude: float, longitude: float) -> Point:
    north, east = math.radians(latitude), math.radians(longitude)
    ring = EARTH_RADIUS * math.cos(north)
    return ring * math.cos(east), ring * math.sin(east), EARTH_RADIUS * math.sin(north)


def north_and_east(origin: Point, target: Point) -> tuple[float, float]:
    """About how far the target lies to the north and to the east."""
    north = (math.asin(target[2] / EARTH_RADIUS) - math.asin(origin[2] / EARTH_RADIUS)) * EARTH_RADIUS
    turn = math.remainder(math.atan2(target[1], target[0]) - math.atan2(origin[1], origin[0]), math.tau)
    return north, turn * math.hypot(origin[0], origin[1])


def _between(one: Point, other: Point, share: float) -> Point:
    return tuple(a + (b - a) * share for a, b in zip(one, other, strict=True))


class Path:
    def __init__(self, points: Iterable[Point]) -> None:
        self.points = [point for point, _ in groupby(points)]
        self.miles = [0.0, *accumulate(math.dist(*leg) for leg in pairwise(self.points))]
        self.length = self.miles[-1]

    def backward(self) -> "Path":
        return Path(reversed(self.points))

    def at(self, mile: float) -> Point:
        leg = bisect_right(self.miles, max(mile, 0)) - 1
        if leg == len(self.points) - 1:
            return self.points[-1]
        share = (mile - self.miles[leg]) / ((self.miles[leg + 1] - self.miles[leg]) or 1)
        return _between(self.points[leg], self.points[leg + 1], share)

    def part(self, start: float, end: float) -> "Path":
        inside = self.points[bisect_right(self.miles, start) : bisect_left(self.miles, end)]
        return Path([self.at(start), *inside, self.at(end)])

    def passes(self, point: Point, within: float) -> list[tuple[float, float]]:
        """Each time that the path comes near the point: how near, and at which mile."""
        found: list[tuple[float, float]] = []
        leg, was_near = 0, False
        while leg < len(self.points) - 1:
            start, length = self.miles[leg], self.miles[leg + 1] - self.miles[leg]
            here, there = math.dist(point, self.points[leg]), math.dist(point, self.points[leg + 1])
            along = min(max((here**2 - there**2 + length**2) / (2 * length or 1), 0), length)
            off = math.dist(point, _between(self.points[leg], self.points[leg + 1], along / (length or 1)))
            if off <= within:
                found.append(min((off, start + along), found.pop()) if was_near else (off, start + along))
            was_near = there <= within
            # Nothing nearer along the path than this can be near enough to the point.
            leg = max(leg + 1, bisect_right(self.miles, start + here - within) - 1)
        return found

    def nearest(self, point: Point, within: float) -> float | None:
        return min(found)[1] if (found := self.passes(point, within)) else None
