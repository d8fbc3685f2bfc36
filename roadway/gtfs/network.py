"""The track that the trains run over: each piece between two neighbouring nodes, measured once."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from roadway.gtfs.geometry import Path
from roadway.gtfs.timetable import Node, Pattern

OFF_SHAPE_MILES = 0.25
"""A shape that passes further than this from a station is not believed there."""
MOST_WINDING = 3


@dataclass(frozen=True)
class Link:
    path: Path
    follows_shape: bool


class Network:
    def __init__(self) -> None:
        self.links: dict[Node, dict[Node, Link]] = defaultdict(dict)
        """From each node to each of its neighbours."""
        self._through: dict[tuple[Node, Node], Sequence[Node]] = {}

    def pairs(self) -> list[tuple[Node, Node]]:
        """Each link once, the longest first."""
        pairs = [(one, other) for one, links in self.links.items() for other in links if one < other]
        return sorted(pairs, key=lambda pair: (-self.miles(*pair), pair))

    def miles(self, one: Node, other: Node) -> float:
        return self.links[one][other].path.length

    def was_split(self, one: Node, other: Node) -> bool:
        return (one, other) in self._through

    def join(self, one: Node, other: Node, path: Path | None) -> None:
        """The first measure along a shape stands. With no path, the link is a straight line."""
        known = self.links[one].get(other)
        if not self.was_split(one, other) and (known is None or (path and not known.follows_shape)):
            link = Link(path or Path([one.point, other.point]), follows_shape=path is not None)
            self.links[one][other], self.links[other][one] = link, Link(link.path.backward(), link.follows_shape)

    def split(self, nodes: Sequence[Node], miles: Sequence[float] | None = None) -> bool:
        """The link from the first node to the last really runs through the others, at these miles along it."""
        one, other = nodes[0], nodes[-1]
        if any({one, other} == set(leg) for leg in pairwise(self.route(nodes))):
            return False  # two links cannot each be a part of the other
        path = self.links[one].pop(other).path
        del self.links[other][one]
        self._through[one, other], self._through[other, one] = nodes, nodes[::-1]
        marks = [0, *(miles or ()), path.length]
        for place, leg in enumerate(pairwise(nodes)):
            self.join(*leg, path.part(*marks[place : place + 2]) if miles else None)
        return True

    def route(self, calls: Sequence[Node]) -> list[Node]:
        """Every node that a train passes, whether or not it calls there."""
        route = [calls[0]]
        for leg in pairwise(calls):
            route += self.route(self._through[leg])[1:] if leg in self._through else [leg[1]]
        return route


def _miles_along(shape: Path, stations: Sequence[Node]) -> Iterator[float | None]:
    """A shape may pass one station twice, so each is looked for beyond the one before."""
    reached = -1.0
    for station in stations:
        ahead = [(off, mile) for off, mile in shape.passes(station.point, OFF_SHAPE_MILES) if mile > reached]
        nearest = min(ahead, default=(0, 0))[0]
        mile = next((mile for off, mile in ahead if off <= nearest + 0.03), None)
        reached = reached if mile is None else mile
        yield mile


def _sound_parts(shape: Path, stations: Sequence[Node]) -> list[Path | None]:
    parts: list[Path | None] = []
    for (one, start), (other, end) in pairwise(zip(stations, _miles_along(shape, stations), strict=True)):
        straight = math.dist(one.point, other.point)
        if start is not None and end is not None and straight * 0.8 <= end - start <= straight * MOST_WINDING:
            parts.append(shape.part(start, end))
        else:
            parts.append(None)
    return parts


def network_of(patterns: Iterable[Pattern], shapes: Mapping[str, Path]) -> Network:
    network = Network()
    for pattern in patterns:
        legs = list(pairwise(pattern.stations))
        if all((link := network.links[one].get(other)) and link.follows_shape for one, other in legs):
            continue
        parts: list[Path | None] = [None] * len(legs)
        if shape := shapes.get(pattern.shape):
            parts = _sound_parts(shape, pattern.stations)
            if None in parts:  # some feeds use one shape for both directions
                parts = min(
                    parts, _sound_parts(shape.backward(), pattern.stations), key=lambda found: found.count(None)
                )
        for leg, part in zip(legs, parts, strict=True):
            network.join(*leg, part)
    return network
