"""A line as the checker sees it: rows read by plain SQL, and what the rule books say that they mean.

Nothing here, or in the rest of the checker, may import the product.
"""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

HOLDING = ("issued", "announced", "authorized", "in_effect", "reported_clear", "released")
ACTED_ON = ("announced", "authorized", "in_effect")

ONE_TRACK_CLOSED = ("single_track", "single_track_emergency", "line_car")
CLEVELAND_CLOSURES = (*ONE_TRACK_CLOSED, "total_shutdown", "piggyback")
EXCLUSIVE = ("foul_time", "location_control", "out_of_service", "occupy", "local_control", "blue_signal")
FLAGGED = ("work_zone", "working_limits", "moving_inspection", "one_track", "two_track")
PERMISSIONS = ("pass_stop_signal", "reverse_move", "enter_non_signaled", "absolute_block", "assist")
MOVING = ("operate", "against_current", "right_over", *PERMISSIONS)
NOTICES = ("speed_restriction", "instruction", "non_signaled", "crossing_out", "do_not_move")


def feet(limits):
    """Every piece of track here is a track's name and a range of feet."""
    low, high = sorted((limits["origin"]["position"], limits["target"]["position"]))
    return limits["track"], range(low, high) if low < high else range(low - 1, high + 1)


def common(one, other):
    shared = range(max(one[1].start, other[1].start), min(one[1].stop, other[1].stop))
    return (one[0], shared) if one[0] == other[0] and shared else None


def covered(piece, covers):
    reached = piece[1].start
    for cover in sorted((cover[1] for cover in covers if cover[0] == piece[0]), key=lambda cover: cover.start):
        if cover.start <= reached:
            reached = max(reached, cover.stop)
    return reached >= piece[1].stop


def lead(limits, position):
    """How far beyond a position some limits begin, in their own direction."""
    return (limits["origin"]["position"] - position) * {"east": 1, "west": -1, None: 0}[limits["direction"]]


def moment(text):
    return datetime.fromisoformat(text)


@dataclass(eq=False)
class Holding:
    """One piece of track under one line of a form."""

    form: dict
    number: int
    item: dict
    piece: tuple
    manner: str

    @property
    def terms(self):
        return self.item["terms"]

    @property
    def kind(self):
        return self.terms["kind"]

    @property
    def mover(self):
        return (self.terms.get("train") or self.terms["equipment"]) if self.kind in MOVING else None

    @property
    def way(self):
        return self.item["placed"]["direction"] if self.manner == "directional" else None

    def names(self, *fields):
        named = next(filter(None, map(self.terms.get, fields)), None)
        return named["train"] if isinstance(named, dict) else named

    @property
    def admitted(self):
        return [occupant for occupant in self.form["occupants"] if not occupant["cleared_at"]]

    def __str__(self):
        return f"{self.kind} of authority {self.form['id']} on {self.piece}"


def holdings_of(form):
    for number, item in enumerate(form["written"] if form["state"] in HOLDING else [], start=1):
        kind = item["terms"]["kind"]
        if item["cancelled"] or kind in NOTICES:
            continue
        one_way = kind in MOVING and not item["terms"].get("both_directions")
        assert kind in (*EXCLUSIVE, *CLEVELAND_CLOSURES, *FLAGGED, *MOVING), f"The checker does not know {kind}"
        manner = "flagged" if kind in FLAGGED else "directional" if one_way else "exclusive"
        yield Holding(form, number, item, piece := feet(item["placed"]), manner)
        if kind in ONE_TRACK_CLOSED:
            yield Holding(form, number, item, beside(piece), "flagged")


def beside(piece):
    return {"1": "2", "2": "1"}[piece[0]], piece[1]


class Picture:
    def __init__(self, rows, now):
        self.rows, self.now = rows, now

    def open(self, table):
        return [row for row in self.rows.get(table, {}).values() if not row["ended_at"]]

    def form(self, number):
        return self.rows.get("authority", {}).get(number)

    @cached_property
    def holdings(self):
        return [holding for form in self.open("authority") for holding in holdings_of(form)]

    def holdings_of(self, number):
        return [holding for holding in self.holdings if holding.form["id"] == number]

    def has_alarm(self, kind, form):
        return any(alarm["kind"] == kind and alarm["authority_id"] == form["id"] for alarm in self.open("alarm"))

    def is_held(self, train):
        return any(movement["train"] == train and movement["held_at"] for movement in self.open("movement"))
