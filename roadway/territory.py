"""One line's tracks and places, as plain values that need no database."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from zoneinfo import ZoneInfo

from roadway.mileposts import Numbering, Run
from roadway.span import Span
from roadway.words import plain


class Direction(StrEnum):
    NORTH = "north"
    SOUTH = "south"
    EAST = "east"
    WEST = "west"

    @property
    def opposite(self) -> "Direction":
        return Direction({"north": "south", "south": "north", "east": "west", "west": "east"}[self])


class Signaling(StrEnum):
    NONE = "no"
    WAYSIDE = "yes"
    CAB = "cab"


class PlaceKind(StrEnum):
    STATION = "station"
    INTERLOCKING = "interlocking"
    CONTROL_POINT = "control_point"
    SIGNAL = "signal"
    SWITCH = "switch"
    CROSSOVER = "crossover"
    CROSSING = "crossing"
    BENT = "bent"
    CATENARY_POLE = "catenary_pole"
    BLOCK_STATION = "block_station"
    SECTION_BREAK = "section_break"
    OTHER = "other"

    @property
    def spoken(self) -> str:
        return self.replace("_", " ")

    @property
    def has_home_signals(self) -> bool:
        return self in (PlaceKind.INTERLOCKING, PlaceKind.CONTROL_POINT)

    @property
    def has_switches(self) -> bool:
        return self.has_home_signals or self in (PlaceKind.SWITCH, PlaceKind.CROSSOVER)


@dataclass(frozen=True)
class Place:
    name: str
    kind: PlaceKind
    start: int
    end: int
    tracks: tuple[str, ...] = ()
    """Empty where the place is on every track."""

    def is_on(self, track: str) -> bool:
        return not self.tracks or track in self.tracks

    def span_on(self, track: str) -> Span:
        return Span(track, self.start, self.end)


@dataclass(frozen=True)
class TrackStretch:
    span: Span
    max_mph: int
    signaled: Signaling
    normal_direction: Direction | None = None
    adjacent_to: tuple[str, ...] = ()
    controlled: bool = True


def track_title(track: str) -> str:
    return f"No. {track} track" if track[:1].isdigit() else f"{track} track"


@dataclass(frozen=True)
class Territory:
    code: str
    name: str
    zone: ZoneInfo
    increasing: Direction
    milepost_prefix: str
    stretches: tuple[TrackStretch, ...]
    places: tuple[Place, ...]
    numbering: Numbering = field(default_factory=Numbering)
    surveyed: bool = True
    """False for a line drafted from a timetable, until an administrator confirms it."""
    held_at: tuple[PlaceKind, ...] = (PlaceKind.SIGNAL,)
    """Where a train can be held, besides at an interlocking or control point."""

    def __hash__(self) -> int:
        """Cheap, so that what is worked out from a territory can be remembered."""
        return hash(self.code)

    @cached_property
    def tracks(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(stretch.span.track for stretch in self.stretches))

    @cached_property
    def places_by_name(self) -> dict[str, list[Place]]:
        """Every way to name a place, with each place that answers to it."""
        index: dict[str, list[Place]] = {}
        for place in self.places:
            kinds = [place.kind.spoken, *(["xing"] if place.kind is PlaceKind.CROSSING else [])]
            for name in (place.name, *(f"{place.name} {kind}" for kind in kinds)):
                index.setdefault(plain(name), []).append(place)
        return index

    @cached_property
    def signals_and_switches(self) -> tuple[Place, ...]:
        """Kept apart, since every proof of protection reads them and a line may have thousands of poles."""
        return tuple(one for one in self.places if one.kind.has_switches or one.kind in self.held_at)

    @cached_property
    def holding_points(self) -> tuple[Place, ...]:
        return tuple(one for one in self.signals_and_switches if one.kind.has_home_signals or one.kind in self.held_at)

    @cached_property
    def _under_each_book(self) -> dict[tuple[PlaceKind, ...], "Territory"]:
        return {self.held_at: self}

    def holding_trains_at(self, kinds: tuple[PlaceKind, ...]) -> "Territory":
        """The same one each time, so that what is worked out from it is remembered."""
        if kinds not in self._under_each_book:
            self._under_each_book[kinds] = replace(self, held_at=kinds)
        return self._under_each_book[kinds]

    def whole_run_of(self, span: Span) -> Span:
        """The track that the span lies on, as far as it runs unbroken each way."""
        laid = [stretch.span for stretch in self.stretches if stretch.span.track == span.track]
        ends = [end for piece in [span, *laid] for end in (piece.start, piece.end)]
        whole = Span(span.track, min(ends), max(ends))
        return next((run for run in whole.without(whole.without(laid)) if run.contains(span)), span)

    def title_of(self, place: Place) -> str:
        """The shortest name that means this place and no other."""
        shared = len(self.places_by_name[plain(place.name)]) > 1 or place.name.replace(".", "").isdigit()
        return f"{place.name} {place.kind.spoken.title()}" if shared else place.name

    def milepost(self, position: int) -> float:
        return float(self.numbering.milepost(position))

    def position(self, milepost: Decimal) -> int:
        """Raises NoSuchMilepost for a number that an equation skips."""
        return self.numbering.position(milepost)

    def milepost_runs(self) -> list[Run]:
        ends = [end for stretch in self.stretches for end in (stretch.span.start, stretch.span.end)]
        return self.numbering.runs(min(ends), max(ends)) if ends else []

    def milepost_title(self, position: int) -> str:
        return f"MP {self.milepost_prefix}{self.milepost(position)}"

    def heading(self, origin: int, target: int) -> Direction:
        return self.increasing if target >= origin else self.increasing.opposite

    def stretches_over(self, span: Span) -> Iterator[tuple[TrackStretch, Span]]:
        """Each stretch under the span, with the part of the span that lies on it."""
        for stretch in self.stretches:
            if shared := stretch.span.overlap(span.with_length()):
                yield stretch, shared

    def has_track_along(self, span: Span) -> bool:
        laid = [stretch.span for stretch in self.stretches]
        return not span.without(laid) and any(piece.touches(span) for piece in laid)

    def places_in(self, span: Span, *kinds: PlaceKind) -> list[Place]:
        return [
            place
            for place in self.places
            if place.kind in kinds and place.is_on(span.track) and place.span_on(span.track).touches(span)
        ]

    def title_at(self, track: str, position: int) -> str:
        for place in self.places:
            if place.start == position == place.end and place.is_on(track):
                return self.title_of(place)
        return self.milepost_title(position)

    def ends_of(self, span: Span) -> str:
        """“between MP 2.0 and Charlie”"""
        start, end = (self.title_at(span.track, position) for position in (span.start, span.end))
        if span.length <= 2:
            return f"at {self.title_at(span.track, (span.start + span.end) // 2)}"
        return f"between {start} and {end}"

    def describe(self, span: Span) -> str:
        return f"{track_title(span.track)} {self.ends_of(span)}"
