"""Rules 2.1900 and 2.2004: where each type of zone has its signs, stops and people."""

from authorities.authoring import (
    Approach,
    Feet,
    Figures,
    LineState,
    Sign,
    Span,
    alongside,
    approaches,
    invalid,
    listed,
    switches_inside,
)


class ClevelandFigures(Figures):
    x_sign_feet: Feet = 200
    """From the zone to the restricted speed sign, and to its flagger."""
    w_sign_feet: Feet = 700
    protracker_feet: Feet = 800
    r_sign_feet: Feet = 200
    """Beyond the zone."""
    lookout_feet: Feet = 1000
    cross_tie_feet: Feet = 500
    crew_spacing_feet: Feet = 1000
    """Between crews under a total shutdown."""


TRIP_STOP_BEFORE_TIES, SLOW_ZONE_WARNING = 200, 800

# For each type: what stands on its own track, and what on the track beside it.
_FLAGGED = "lookout protracker W X trip_arm flagger R"
_SINGLE_TRACK = ("trip_stop cross_ties", "lookout protracker W X flagger R exit_trip_arm")
PLANS = {
    "moving_inspection": ("flagger", ""),
    "one_track": (_FLAGGED, "W X R"),
    "two_track": (_FLAGGED, _FLAGGED),
    "single_track": _SINGLE_TRACK,
    "piggyback": _SINGLE_TRACK,
    "single_track_emergency": ("", "lookout W X flagger R"),
    "line_car": ("stop_sign entrance_trip_stop", "W X R"),
    "total_shutdown": ("lookout protracker shutdown_trip_stop cross_ties",) * 2,
    "speed_restriction": ("S advance_speed_limit speed_limit R", ""),
}


def _is_at_a_crossover(approach: Approach) -> bool:
    end = Span(approach.area.track, approach.near_end, approach.near_end)
    return bool(switches_inside(end.with_length(), approach.line.territory))


def _place(thing: str, approach: Approach, figures: ClevelandFigures) -> Sign:
    if thing in ("R", "exit_trip_arm"):
        return approach.beyond(thing.removeprefix("exit_"), figures.r_sign_feet)
    if thing.endswith(("trip_stop", "cross_ties")) and _is_at_a_crossover(approach):
        # Trains run up to the crossover, so what would stop or derail them stands behind it (ours).
        inside = min(TRIP_STOP_BEFORE_TIES, approach.area.length) if thing == "cross_ties" else 0
        return approach.before("cross_ties" if inside else "trip_stop", -inside)
    feet = {
        "lookout": figures.lookout_feet,
        "protracker": figures.protracker_feet,
        "W": figures.w_sign_feet,
        "trip_stop": figures.w_sign_feet,
        "shutdown_trip_stop": figures.cross_tie_feet + TRIP_STOP_BEFORE_TIES,
        "cross_ties": figures.cross_tie_feet,
        "X": figures.x_sign_feet,
        "trip_arm": figures.x_sign_feet,
        "flagger": figures.x_sign_feet,
        "S": SLOW_ZONE_WARNING,
        "advance_speed_limit": SLOW_ZONE_WARNING,
    }.get(thing, 0)
    return approach.before(thing.removeprefix("shutdown_").removeprefix("entrance_").removeprefix("advance_"), feet)


def signs_for(area: Span, kind: str | None, line: LineState) -> list[Sign]:
    if (kind := kind or "one_track") not in PLANS:
        raise invalid("kind", f"A sign plan is for {listed(PLANS, 'or')}.")
    own, beside = PLANS[kind]
    figures = line.figures
    assert isinstance(figures, ClevelandFigures)
    tracks = [(area, own), *((side, beside) for side in alongside(area, line.territory))]
    return [
        _place(thing, approach, figures)
        for span, things in tracks
        for approach in approaches(span, line)
        for thing in things.split()
    ]
