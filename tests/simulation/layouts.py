"""The small railroads that are played on, and the files that describe them to Readback."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from tests.simulation.track import EAST, HEADINGS, WEST, Span, farthest, is_beyond

BOOKS = ("septa", "gcrta", "cfrc", "lirr")
WEST_END, EAST_END = 0.0, 10.0
FAR_OFF = "2099-12-31"

DISPATCHER, SUPERVISOR, BLOCK_OPERATOR = "ada", "sue", "ned"
FOREMEN, WORKERS, OPERATORS = ("fay", "gus", "hal"), ("kit", "lee", "pat"), ("lou", "max")
ROLES = {
    DISPATCHER: "dispatcher",
    SUPERVISOR: "supervisor",
    BLOCK_OPERATOR: "block_operator",
    **dict.fromkeys(FOREMEN, "qpe"),
    **dict.fromkeys(WORKERS, "worker"),
    **dict.fromkeys(OPERATORS, "operator"),
}
TRAINS, TRACK_CARS = ("101", "102", "103", "104"), ("TC 1", "TC 2")

SIGNALING = {  # from, to, signaled
    "dark": [(0.0, 10.0, "no")],
    "wayside": [(0.0, 10.0, "yes")],
    "cab": [(0.0, 10.0, "cab")],
    "half dark": [(0.0, 5.2, "cab"), (5.2, 10.0, "no")],
}
SIGNALS = [  # name, kind, west limit, east limit
    ("Arden", "interlocking", 1.0, 1.2),
    ("Signal 30", "signal", 3.0, 3.0),
    ("Dale", "control_point", 5.0, 5.2),
    ("Signal 70", "signal", 7.0, 7.0),
    ("Heath", "interlocking", 9.0, 9.2),
]
POLES = {half / 2: f"Pole {half * 5}" for half in range(1, 20)}
CROSSOVERS = {mile: f"X{mile:g}" for mile in (2.0, 4.0, 6.0, 8.0)}
SECTION_BREAKS = {3.25: "Break 32", 6.75: "Break 67"}
CROSSING, HAND_SWITCH = "Mill Road", 7.7
AROUND_THE_CROSSING = 4.0, 4.5
LANDMARKS = [("Bay", "station", 2.7), (CROSSING, "crossing", 4.4), ("Kiln", "switch", HAND_SWITCH)]
NAMED = {name: milepost for milepost, name in (*POLES.items(), *CROSSOVERS.items())}

MARKS = sorted({WEST_END, *POLES, *(east for *_, east in SIGNALS), EAST_END})
"""Where limits begin and end. They are few, so that things often meet, end to end and at signals."""


def milepost_of(name):
    return NAMED[name] if name in NAMED else float(name.removeprefix("MP "))


def named(milepost):
    return f"MP {milepost:.1f}"


def limits(track, origin, target, name=named):
    return {"track": track, "from": name(origin), "to": name(target)}


@dataclass(frozen=True)
class Layout:
    book: str
    tracks: tuple
    signaling: str
    has_normal_direction: bool
    has_section_breaks: bool

    @classmethod
    def drawn(cls, book, dice, *, section_breaks):
        tracks = dice.choice([("1",), ("1", "2"), ("1", "2")])
        signaling, one_way, sectioned = dice.choice(list(SIGNALING)), dice.random() < 0.5, dice.random() < 0.5
        return cls(book, tracks, signaling, one_way, sectioned and section_breaks)

    def __str__(self):
        track = "single track" if len(self.tracks) == 1 else "double track"
        direction = "a normal direction" if self.has_normal_direction else "no normal direction"
        return f"{track}, {self.signaling}, {direction}, {'' if self.has_section_breaks else 'no '}section breaks"

    def beside(self, track):
        return [other for other in self.tracks if other != track]

    def headings(self, track):
        """The ways in which trains run with no special authority."""
        return [EAST if track == "1" else WEST] if self.has_normal_direction else [EAST, WEST]

    def whole(self, track):
        return Span(track, WEST_END, EAST_END)

    def dark(self, track):
        return [Span(track, low, high) for low, high, signaled in SIGNALING[self.signaling] if signaled == "no"]

    @cached_property
    def signals(self):
        return [signal for signal in SIGNALS if not any(dark.low <= signal[2] for dark in self.dark("1"))]

    def signals_toward(self, span, heading):
        """Each signal that leads into the span, from the nearest outside it. The track's end stands in for none."""
        facing = [west if heading == EAST else east for _, _, west, east in self.signals]
        outside = [at for at in facing if not is_beyond(at, span.near_end(heading), heading)]
        inside = [at for at in facing if at not in outside and is_beyond(span.far_end(heading), at, heading)]
        return [farthest(heading, self.whole(span.track).near_end(heading), *outside), *inside]

    def power_sections(self, span):
        """A section feeds every track."""
        ends = [WEST_END, *(SECTION_BREAKS if self.has_section_breaks else ()), EAST_END]
        return {section for section in pairwise(ends) if Span(span.track, *section).overlaps(span)}

    def files(self, line):
        """The railroad files, as rows under their headers."""
        places = [(name, kind, west, east if east > west else "") for name, kind, west, east in self.signals]
        places += [(*landmark, "") for landmark in LANDMARKS]
        for kind, mileposts in (
            ("catenary_pole", POLES),
            ("crossover", CROSSOVERS if len(self.tracks) > 1 else {}),
            ("section_break", SECTION_BREAKS if self.has_section_breaks else {}),
        ):
            places += [(name, kind, milepost, "") for milepost, name in mileposts.items()]
        normal = {track: HEADINGS[self.headings(track)[0]] * self.has_normal_direction for track in self.tracks}
        return {
            "lines": [
                ("code", "name", "rulebook", "time_zone", "desk", "increasing_direction"),
                (line, line, self.book, "UTC", line, "east"),
            ],
            "tracks": [
                ("line", "track", "from_mp", "to_mp", "signaled", "max_mph", "normal_direction", "adjacent_to"),
                *(
                    (line, track, *stretch, 30, normal[track], ";".join(self.beside(track)))
                    for track in self.tracks
                    for stretch in SIGNALING[self.signaling]
                ),
            ],
            "locations": [("line", "name", "kind", "milepost", "end_milepost"), *((line, *place) for place in places)],
            "qualifications": [("employee", "line", "expires"), *((person, line, FAR_OFF) for person in ROLES)],
        }


def roster():
    header = ("id", "first_name", "last_name", "title", "roles", "rules_expire")
    people = [(person, person.title(), "Doe", role.title(), role, FAR_OFF) for person, role in ROLES.items()]
    return {"employees": [header, *people]}
