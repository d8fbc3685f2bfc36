"""Lays out a line's territory from its rows, once for each change to them."""

from collections.abc import Iterable
from uuid import UUID
from zoneinfo import ZoneInfo

from roadway.mileposts import Equation, Numbering, feet_in, miles_in
from roadway.models import Line, Location, MilepostEquation, Stretch
from roadway.span import Span
from roadway.territory import Direction, Place, PlaceKind, Signaling, Territory, TrackStretch

_surveyed: dict[str, tuple[UUID, Territory]] = {}


def territory_of(line: Line) -> Territory:
    known = _surveyed.get(line.code)
    if known is None or known[0] != line.survey:
        stretches = Stretch.objects.filter(track__line=line).select_related("track").order_by("track_id", "from_mp")
        locations, equations = Location.objects.filter(line=line), MilepostEquation.objects.filter(line=line)
        known = _surveyed[line.code] = (line.survey, lay_out(line, stretches, locations, equations))
    return known[1]


def lay_out(
    line: Line, stretches: Iterable[Stretch], locations: Iterable[Location], equations: Iterable[MilepostEquation]
) -> Territory:
    """What is retired is left out. The rows need not have been saved."""
    jumps = [(row.back_mp, row.ahead_mp) for row in equations if not row.retired]
    numbering = Numbering(tuple(sorted(Equation(*(miles_in(feet_in(mp)) for mp in jump)) for jump in jumps)))
    at = numbering.position
    places = [
        Place(row.name, PlaceKind(row.kind), at(row.milepost), at(row.end_milepost), tuple(row.tracks))
        for row in locations
        if not (row.retired or line.retired)
    ]
    return Territory(
        code=line.code,
        name=line.name,
        zone=ZoneInfo(line.time_zone),
        increasing=Direction(line.increasing_direction),
        milepost_prefix=line.milepost_prefix,
        stretches=tuple(
            TrackStretch(
                Span(row.track.name, at(row.from_mp), at(row.to_mp)),
                row.max_mph,
                Signaling(row.signaled),
                Direction(row.normal_direction) if row.normal_direction else None,
                tuple(row.adjacent_to),
                row.controlled,
            )
            for row in stretches
            if not (row.retired or line.retired)
        ),
        places=tuple(sorted(places, key=lambda place: (place.start, place.end, place.name))),
        numbering=numbering,
        surveyed=line.surveyed,
    )
