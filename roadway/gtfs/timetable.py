"""What a feed says of its trains: the stations at which they call, in which orders, and along which shapes."""

import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import groupby

from roadway.files.faults import BadFiles, Fault, Unreadable
from roadway.files.progress import Progress
from roadway.gtfs.feed import Feed
from roadway.gtfs.geometry import Path, Point, point_at
from roadway.words import plain

SAME_STATION_MILES = 0.25
NO_SERVICE = "1"
"""As a pickup_type or a drop_off_type."""

# The basic route types, and then the extended ones. 110, a replacement service, is run with buses.
_MODES = {
    "rail": {2, *range(100, 118), 300} - {110},
    "metro": {1, *range(400, 405), 500, 600},
    "tram": {0, *range(900, 907)},
    "cable tram": {5},
    "funicular": {7, 1400},
    "monorail": {12, 405},
}
_PLATFORM = re.compile(
    r"[ ,(-]+((north|south|east|west|in|out)bound( platform)?|[nsew]b|(platform|track) \w{1,3})\)?$", re.IGNORECASE
)


@dataclass(frozen=True, order=True)
class Node:
    """A station, or a junction between stations."""

    key: str
    name: str
    point: Point
    is_station: bool = True


@dataclass(frozen=True, order=True)
class Pattern:
    mode: str
    """Trams and trains may share a station, but not a track."""
    stations: tuple[Node, ...]
    shape: str
    zone: str


@dataclass(frozen=True)
class Timetable:
    patterns: Counter[Pattern]
    """With the number of trips that follow each."""
    shapes: dict[str, Path]
    timing_points: list[str]


def _number(text: str, file: str, row: int, column: str, largest: float = math.inf) -> float:
    try:
        if abs(number := float(text.replace(",", "."))) <= largest and math.isfinite(number):
            return number
    except ValueError:
        pass
    raise BadFiles([Fault(file, "is not a number that fits here" if text else "is required", row, column, text)])


def _rail_trips(feed: Feed) -> dict[str, tuple[str, str, str]]:
    """Each trip's mode, shape and time zone."""
    zones = {agency: zone for _, (zone, agency) in feed.rows("agency.txt", "agency_timezone", optional=("agency_id",))}
    routes = {}
    for row, (route, kind, agency) in feed.rows("routes.txt", "route_id", "route_type", optional=("agency_id",)):
        number = _number(kind, "routes.txt", row, "route_type")
        if mode := next((mode for mode, kinds in _MODES.items() if number in kinds), None):
            routes[route] = (mode, zones.get(agency) or next(iter(zones.values()), ""))
    if not routes:
        raise Unreadable("has no rail routes, so there is nothing to draft")
    trips = feed.rows("trips.txt", "trip_id", "route_id", optional=("shape_id",))
    return {trip: (routes[route][0], shape, routes[route][1]) for _, (trip, route, shape) in trips if route in routes}


def _stations(feed: Feed, called_at: dict[str, int]) -> dict[str, Node]:
    """By stop. Platforms merge by their parent station, or else by having one name in one place."""
    found = feed.rows("stops.txt", "stop_id", "stop_name", "stop_lat", "stop_lon", optional=("parent_station",))
    stops = {cells[0]: (row, cells) for row, cells in found}
    if unknown := [stop for stop in called_at if stop not in stops]:
        raise BadFiles(
            Fault("stop_times.txt", "is not in stops.txt", called_at[stop], "stop_id", stop) for stop in unknown
        )
    named: dict[str, list[Node]] = defaultdict(list)
    by_parent: dict[str, Node] = {}
    stations = {}
    for stop in sorted(called_at):
        row, (_, _, latitude, longitude, parent) = stops[stop]
        key = parent if parent and parent in stops else stop
        if key not in by_parent:
            # A platform lies on the track, where its parent station may be the street entrance.
            point = point_at(
                _number(latitude, "stops.txt", row, "stop_lat", 90),
                _number(longitude, "stops.txt", row, "stop_lon", 180),
            )
            name = _PLATFORM.sub("", stops[key][1][1]) or key
            near = (other for other in named[plain(name)] if math.dist(other.point, point) < SAME_STATION_MILES)
            by_parent[key] = next(near, Node(key, name, point))
            named[plain(name)].append(by_parent[key])
        stations[stop] = by_parent[key]
    return stations


def _shapes(feed: Feed, wanted: set[str], progress: Progress) -> dict[str, Path]:
    points = defaultdict(list)
    columns = ("shape_id", "shape_pt_sequence", "shape_pt_lat", "shape_pt_lon")
    for row, (shape, *cells) in progress(feed.rows("shapes.txt", *columns), "Reading shapes"):
        if shape in wanted:
            figures = zip(cells, columns[1:], (math.inf, 90, 180), strict=True)
            points[shape].append([_number(text, "shapes.txt", row, column, most) for text, column, most in figures])
    return {shape: Path(point_at(north, east) for _, north, east in sorted(found)) for shape, found in points.items()}


def read_timetable(feed: Feed, progress: Progress) -> Timetable:
    trips = _rail_trips(feed)
    calls: dict[str, list[tuple[float, str]]] = defaultdict(list)
    called_at: dict[str, int] = {}
    served = set()
    times = feed.rows(
        "stop_times.txt", "trip_id", "stop_id", "stop_sequence", optional=("pickup_type", "drop_off_type")
    )
    for row, (trip, stop, sequence, pickup, drop_off) in progress(times, "Reading stop times"):
        if trip in trips and stop:
            calls[trip].append((_number(sequence, "stop_times.txt", row, "stop_sequence"), stop))
            called_at.setdefault(stop, row)
            if not pickup == drop_off == NO_SERVICE:
                served.add(stop)
    stations = _stations(feed, called_at)
    boarded = {stations[stop] for stop in served}
    orders = Counter((trips[trip], tuple(stop for _, stop in sorted(stops))) for trip, stops in calls.items())
    patterns: Counter[Pattern] = Counter()
    for ((mode, shape, zone), stops), count in orders.items():
        kept = tuple(station for station, _ in groupby(stations[stop] for stop in stops if stations[stop] in boarded))
        if len(kept) > 1:
            patterns[Pattern(mode, kept, shape, zone)] += count
    if not patterns:
        raise Unreadable("has rail routes, but no trip on them calls at two stations")
    shapes = _shapes(feed, {pattern.shape for pattern in patterns}, progress) if feed.has("shapes.txt") else {}
    return Timetable(patterns, shapes, sorted({station.name for station in set(stations.values()) - boarded}))
