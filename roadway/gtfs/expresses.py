"""A train that skips stations looks like a branch. This lays its run back on the track that it shares."""

import heapq
import math

from roadway.gtfs.network import OFF_SHAPE_MILES, Network
from roadway.gtfs.timetable import Node

ON_TRACK_MILES = 0.1
LONGEST_DETOUR_BY_SHAPE = 1.1
LONGEST_DETOUR_BY_STRAIGHT_LINE = 1.5
IN_LINE = 1.05


def fold_expresses(network: Network) -> None:
    # The surer signs come first, and a guess is made only when they are spent.
    while any(
        sum(fold(network, *pair) for pair in network.pairs() if pair[1] in network.links[pair[0]])
        for fold in (_through_stations_on_its_shape, _over_the_stopping_route, _through_a_skipped_stop)
    ):
        pass


def _through_stations_on_its_shape(network: Network, one: Node, other: Node) -> bool:
    """Only stations that trains reach along this same track count, and not those of a line that crosses it."""
    link = network.links[one][other]
    passed: dict[Node, float] = {}
    seen, reached = {one, other}, [one, other] if link.follows_shape else []
    while reached:
        for node in sorted(network.links[reached.pop()].keys() - seen):
            seen.add(node)
            mile = link.path.nearest(node.point, ON_TRACK_MILES)
            if mile is not None and 0.02 < mile < link.path.length - 0.02:
                passed[node] = mile
                reached.append(node)
    between = sorted(passed, key=passed.__getitem__)
    return bool(between) and network.split([one, *between, other], sorted(passed.values()))


def _over_the_stopping_route(network: Network, one: Node, other: Node) -> bool:
    link = network.links[one][other]
    longest = link.path.length * (LONGEST_DETOUR_BY_SHAPE if link.follows_shape else LONGEST_DETOUR_BY_STRAIGHT_LINE)
    # Judged as the crow flies, since a winding piece may well be longer than a straight line that skips it.
    apart = math.dist(one.point, other.point)
    routes: list[tuple[float, list[Node]]] = [(0, [one])]
    seen = set()
    while routes:
        miles, route = heapq.heappop(routes)
        if (last := route[-1]) == other:
            return network.split(route)
        if last in seen:
            continue
        seen.add(last)
        for node, leg in network.links[last].items():
            is_beside = node == other or not link.follows_shape or link.path.passes(node.point, OFF_SHAPE_MILES)
            if is_beside and math.dist(last.point, node.point) < apart and miles + leg.path.length <= longest:
                heapq.heappush(routes, (miles + leg.path.length, [*route, node]))
    return False


def _through_a_skipped_stop(network: Network, one: Node, other: Node) -> bool:
    """Skip-stop trains part and meet again with no train calling at all the stations. A branch does not meet again."""
    if network.links[one][other].follows_shape:
        return False
    around = network.links[one].keys() | network.links[other].keys()
    for node in sorted(around - {one, other}):
        legs = math.dist(one.point, node.point), math.dist(node.point, other.point)
        is_between = max(legs) < network.miles(one, other) and sum(legs) <= network.miles(one, other) * IN_LINE
        if is_between and len(network.links[node].keys() & around) > 1:
            return network.split([one, node, other])
    return False
