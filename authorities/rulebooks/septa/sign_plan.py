"""RDR-230, 231, 234 and 505 B: where a work zone's signs stand."""

from collections.abc import Iterator
from typing import Any

from authorities.authoring import (
    Approach,
    Feet,
    Figures,
    Item,
    LineState,
    PlaceKind,
    Sign,
    Span,
    alongside,
    approaches,
    enforce,
    rule,
)

FEET_TO_STOP = {10: 30, 15: 60, 20: 110, 30: 250, 40: 450, 50: 700, 55: 850, 60: 1010, 70: 1380}
"""The braking chart, from each speed in mph down to 0."""
LONGEST_APPROACH = 2 * max(FEET_TO_STOP.values())


class SeptaFigures(Figures):
    entrance_margin_feet: Feet = 100
    """Added to the braking distance between the stop sign and the work area."""
    exit_buffer_feet: Feet = 400
    """From the work area to the resume speed sign."""


def speed_of_approach(area: Span, line: LineState) -> int:
    assert isinstance(line.figures, SeptaFigures)
    return line.highest_speed_near(area, within=LONGEST_APPROACH + line.figures.entrance_margin_feet)


@rule(
    "RDR-231",
    code="no_braking_distance",
    at_issue=True,
    ours="A speed between rows takes the higher row. Above the chart, refuse.",
)
def speed_is_on_the_braking_chart(work: Span | Item[Any], line: LineState) -> Iterator[str]:
    """The braking chart covers the highest speed on the track and those beside it."""
    area = work if isinstance(work, Span) else work.places["work_area"].span
    if (mph := speed_of_approach(area, line)) > max(FEET_TO_STOP):
        yield f"Trains approach {line.describe(area)} at {mph} mph. The braking chart ends at {max(FEET_TO_STOP)}."


def _clear_of_stations(approach: Approach, feet: int) -> int:
    """A stop sign never stands within a station, so it moves outward."""
    while True:
        spot = Span(approach.area.track, *[approach.position_before(feet)] * 2)
        stations = approach.line.territory.places_in(spot, PlaceKind.STATION)
        if not stations:
            return feet
        outward = approach.position_before(1) - approach.near_end
        feet = 1 + max(
            (end - approach.near_end) * outward for station in stations for end in (station.start, station.end)
        )


def signs_on_one_track(area: Span, line: LineState) -> list[Sign]:
    """None where the speed is off the chart."""
    figures, mph = line.figures, speed_of_approach(area, line)
    assert isinstance(figures, SeptaFigures)
    braking = next((feet for row, feet in FEET_TO_STOP.items() if row >= mph), None)
    signs = []
    for approach in approaches(area, line) if braking else []:
        assert braking
        stop = _clear_of_stations(approach, braking + figures.entrance_margin_feet)
        signs += [
            approach.before("approach", stop + braking),
            approach.before("stop", stop),
            approach.beyond("resume", figures.exit_buffer_feet),
        ]
    return signs


def plan_signs(area: Span, kind: str | None, line: LineState) -> list[Sign]:
    areas = [area, *alongside(area, line.territory)]
    enforce(speed_is_on_the_braking_chart.check(each, line) for each in areas)
    return [sign for each in areas for sign in signs_on_one_track(each, line)]
