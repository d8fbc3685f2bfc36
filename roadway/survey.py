"""Reads a line's territory from the database, once for each change to it."""

from uuid import UUID
from zoneinfo import ZoneInfo

from roadway.models import Line, Location, Stretch
from roadway.span import Span
from roadway.territory import Direction, Place, PlaceKind, Signaling, Territory, TrackStretch

_surveyed: dict[str, tuple[UUID, Territory]] = {}


def territory_of(line: Line) -> Territory:
    known = _surveyed.get(line.code)
    if known is None or known[0] != line.survey:
        known = _surveyed[line.code] = (line.survey, _survey(line))
    return known[1]


def _survey(line: Line) -> Territory:
    stretches = Stretch.objects.filter(track__line=line).select_related("track").order_by("track_id", "start")
    locations = Location.objects.filter(line=line).order_by("start", "end", "name")
    return Territory(
        code=line.code,
        name=line.name,
        zone=ZoneInfo(line.time_zone),
        increasing=Direction(line.increasing_direction),
        milepost_prefix=line.milepost_prefix,
        stretches=tuple(
            TrackStretch(
                Span(row.track.name, row.start, row.end),
                row.max_mph,
                Signaling(row.signaled),
                Direction(row.normal_direction) if row.normal_direction else None,
                tuple(row.adjacent_to),
                row.controlled,
            )
            for row in stretches
        ),
        places=tuple(Place(row.name, PlaceKind(row.kind), row.start, row.end, tuple(row.tracks)) for row in locations),
    )
