"""Rule 2.1900: setting each type of zone up and taking it down, in the book's order."""

FACTS = {
    "briefing": "The job safety briefing has been held",
    "lookouts": "Lookouts are out in both directions",
    "power_tested": "The Line Department has tested the overhead and found it dead, and CenCom has noted the time",
    "grounds": "Ground straps and stop signs are installed",
    "x_signs": "The X signs and their trip arms are up",
    "w_signs": "The W signs are up",
    "protracker": "The Protracker transmitters are installed",
    "r_signs": "The R signs are up",
    "open_track_signs": "The W, X and R signs are up on the track that trains use",
    "barricades": "Stop signs are up on the closed track",
    "trip_stops": "Trip stops are installed on the closed track",
    "cross_ties": "Cross ties are dug in on the closed track",
    "trip_arms": "Trip arms are up at the R signs",
    "flaggers": "Flaggers are at their posts, with more where a curve or grade hides the W sign",
    "receiver": "The crew can hear the Protracker receiver",
    "materials_out": "All equipment, tools and materials are out of the work area",
    "workers_out": "The workers are clear of the work area",
    "protracker_out": "The Protracker devices are removed",
    "signs_out": "Signs, trip arms, trip stops and cross ties are removed and counted",
    "flaggers_out": "The flaggers are clear of the track",
    "switches": "The switches are in their proper position",
    "track_fit": "The track is in a condition to be returned to revenue service",
    "track_returned": "The Control Center has been told that all are clear, and that the track is returned",
    "inspected": "The Rail Supervisor has inspected the zone, and found the cross ties and trip stops removed",
    "outage_form": "The power outage form is signed off",
    "power_restored": "Ground straps, stop signs and locks are removed, and CenCom has announced the power restored",
    "clamps": "Any switch clamps are removed",
}

# A step in brackets applies only with the power off.
_FLAGGED = "briefing lookouts (power_tested) (grounds) x_signs w_signs protracker r_signs flaggers receiver"
_SINGLE = (
    "briefing lookouts (power_tested) (grounds) open_track_signs protracker trip_stops cross_ties trip_arms flaggers"
)
IN_A_SHUTDOWN = "briefing lookouts (power_tested) (grounds) protracker trip_stops cross_ties flaggers"
SET_UP = {
    "one_track": _FLAGGED,
    "two_track": _FLAGGED,
    "single_track": _SINGLE,
    "piggyback": _SINGLE,
    "single_track_emergency": "lookouts (power_tested) (grounds) open_track_signs flaggers",
    "line_car": "briefing barricades trip_stops (power_tested) (grounds) open_track_signs",
    "total_shutdown": "briefing lookouts power_tested grounds trip_stops cross_ties protracker receiver",
}

_USUAL = "materials_out workers_out protracker_out signs_out flaggers_out (outage_form) (power_restored)"
REMOVAL = {
    "moving_inspection": "workers_out flaggers_out",
    "one_track": _USUAL,
    "two_track": _USUAL,
    "single_track": _USUAL,
    "piggyback": _USUAL,
    "single_track_emergency": "materials_out workers_out signs_out flaggers_out (outage_form) (power_restored)",
    "line_car": "(outage_form) (power_restored) signs_out protracker_out switches",
    "total_shutdown": (
        "track_fit materials_out workers_out signs_out protracker_out "
        "track_returned inspected outage_form power_restored clamps"
    ),
}


RESTORING = ("outage_form", "power_restored")


def checklist(steps: str, *, power_off: bool) -> dict[str, str]:
    keys = [step.strip("()") for step in steps.split() if power_off or not step.startswith("(")]
    return {key: FACTS[key] for key in keys}
