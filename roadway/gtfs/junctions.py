"""Branches seldom part at a station. This finds where they do, so that the track before it is drafted once."""

from itertools import combinations

from roadway.gtfs.geometry import Path
from roadway.gtfs.network import Network
from roadway.gtfs.timetable import Node

TOGETHER_MILES = 0.03
"""Shapes this close to each other are taken for one right of way."""
NEAR_MILES = 0.25
"""A junction this close to a node is taken to be at it."""
STEP_MILES = 0.02


def _run_together(path: Path, other: Path) -> tuple[float, float]:
    """How far along each path they part for good. Shapes are rough, so a short parting is passed over."""
    mile, parted = 0.0, (0.0, 0.0)
    while mile <= path.length and mile - parted[0] <= 2 * NEAR_MILES:
        if (beside := other.nearest(path.at(mile), TOGETHER_MILES)) is not None:
            parted = mile, beside
        mile += STEP_MILES
    return parted


def _part_at(network: Network, node: Node, one: Node, other: Node) -> bool:
    near, far = network.links[node][one], network.links[node][other]
    if not (near.follows_shape and far.follows_shape):
        return False
    mile, far_mile = _run_together(near.path, far.path)
    if min(mile, far_mile) < NEAR_MILES or far.path.length - far_mile < STEP_MILES:
        return False
    if near.path.length - mile < NEAR_MILES:
        return network.split([node, one, other], [far_mile])
    if far.path.length - far_mile < NEAR_MILES:
        return network.split([node, other, one], [mile])
    name = f"Junction near {node.name}" if node.is_station else node.name
    junction = Node(f"junction {len(network.links)}", name, near.path.at(mile), is_station=False)
    return network.split([node, junction, one], [mile]) and network.split([node, junction, other], [far_mile])


def find_junctions(network: Network) -> None:
    waiting = sorted(network.links)
    while waiting:
        node = waiting.pop()
        neighbours = sorted(network.links[node], key=lambda other: (network.miles(node, other), other))
        if any(_part_at(network, node, one, other) for one, other in combinations(neighbours, 2)):
            waiting += sorted({node, *neighbours, *network.links[node]})
