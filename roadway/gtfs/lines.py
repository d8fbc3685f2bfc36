"""Cuts a network into lines, so that each link lies in exactly one. A line runs on through a junction."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from roadway.gtfs.geometry import north_and_east
from roadway.gtfs.network import Network
from roadway.gtfs.timetable import Node, Pattern
from roadway.territory import Direction

Legs = set[tuple[Node, Node]]


@dataclass(frozen=True)
class DraftLine:
    nodes: list[Node]
    mileposts: list[float]
    straight: list[tuple[Node, Node]]
    """The legs that had no sound shape."""
    zone: str

    @property
    def increasing(self) -> Direction:
        north, east = north_and_east(self.nodes[0].point, self.nodes[-1].point)
        if abs(north) > abs(east):
            return Direction.NORTH if north > 0 else Direction.SOUTH
        return Direction.EAST if east > 0 else Direction.WEST


def _free_runs(route: Sequence[Node], free: Legs) -> Iterator[list[Node]]:
    """A run ends where it meets a line that is already cut, or would come back on itself."""
    run: list[Node] = []
    for one, other in pairwise(route):
        if run and ((one, other) not in free or other in run):
            yield run
            run = []
        if (one, other) in free:
            run = [*(run or [one]), other]
    if run:
        yield run


def _carried_on(run: list[Node], network: Network, free: Legs) -> list[Node]:
    """Where passengers change trains on plain track, the line goes on."""
    for _ in range(2):
        while len(around := network.links[run[-1]]) == 2:
            (beyond,) = around.keys() - {run[-2]}
            if beyond in run or (run[-1], beyond) not in free:
                break
            run.append(beyond)
        run.reverse()
    return run


def cut_into_lines(network: Network, patterns: Mapping[Pattern, int]) -> Iterator[DraftLine]:
    routes: Counter[tuple[tuple[Node, ...], str]] = Counter()
    for pattern, trips in patterns.items():
        routes[tuple(network.route(pattern.stations)), pattern.zone] += trips
    free = {leg for route, _ in routes for one, other in pairwise(route) for leg in ((one, other), (other, one))}
    milepost_of: dict[Node, float] = {}
    while free:
        runs = [(run, trips, zone) for (route, zone), trips in routes.items() for run in _free_runs(route, free)]
        # A run that leaves a line already cut goes first, so that its mileposts can carry on from the junction.
        runs = [found for found in runs if milepost_of.keys() & {found[0][0], found[0][-1]}] or runs
        run, _, zone = max(runs, key=lambda found: (sum(node.is_station for node in found[0]), *found[1:], found[0]))
        run = _carried_on(run, network, free)
        free -= {*pairwise(run), *pairwise(reversed(run))}
        run = min(run, run[::-1], key=lambda nodes: _start_order(nodes, milepost_of))
        lengths = (network.miles(*leg) for leg in pairwise(run))
        mileposts = list(accumulate(lengths, initial=milepost_of.get(run[0], 0.0)))
        milepost_of = dict(zip(run, mileposts, strict=True)) | milepost_of
        straight = [(one, other) for one, other in pairwise(run) if not network.links[one][other].follows_shape]
        yield DraftLine(run, mileposts, straight, zone)


def _start_order(nodes: list[Node], milepost_of: Mapping[Node, float]) -> tuple[bool, float, float]:
    """A branch starts at its junction. Any other line starts at its north or west end."""
    north, east = north_and_east(nodes[0].point, nodes[-1].point)
    return nodes[0] not in milepost_of, milepost_of.get(nodes[0], 0), north if abs(north) > abs(east) else -east
