"""Where a train can be stopped short of a span, what else leads into it, and how far its power reaches."""

from dataclasses import dataclass
from functools import lru_cache

from roadway.span import Span
from roadway.territory import Direction, Place, PlaceKind, Territory

_remembered = lru_cache(maxsize=4096)  # every step proves every authority on its line again


@dataclass(frozen=True)
class Side:
    """One end of a span, as the trains that come toward it find it."""

    span: Span
    onward: int
    """1 where those trains run toward higher positions, and -1 where toward lower."""

    @property
    def edge(self) -> int:
        return self.span.start if self.onward > 0 else self.span.end

    @property
    def far_edge(self) -> int:
        return self.span.end if self.onward > 0 else self.span.start

    def trains(self, territory: Territory) -> Direction:
        return territory.increasing if self.onward > 0 else territory.increasing.opposite

    def feet_out(self, position: int) -> int:
        """Negative for a position that is past the edge."""
        return (self.edge - position) * self.onward

    def outer_end(self, span: Span) -> int:
        return span.start if self.onward > 0 else span.end

    def inner_end(self, span: Span) -> int:
        return span.end if self.onward > 0 else span.start

    def foot(self, *, inside: bool) -> Span:
        """The foot of track next to the edge."""
        return Span.between(self.span.track, self.edge, self.edge + (self.onward if inside else -self.onward))


def sides(span: Span) -> tuple[Side, Side]:
    return Side(span, 1), Side(span, -1)


@dataclass(frozen=True)
class HoldingPoint:
    position: int
    place: Place | None
    """None where there is no signal on that side, so that trains are held where the track begins."""

    def title(self, territory: Territory) -> str:
        return territory.title_of(self.place) if self.place else territory.milepost_title(self.position)


@_remembered
def holding_point(side: Side, territory: Territory) -> HoldingPoint:
    """The last signal that a train passes before the span. An interlocking holds at its outer home signal."""
    track = side.span.track
    begins = HoldingPoint(side.outer_end(territory.whole_run_of(side.span)), None)
    signals = [
        HoldingPoint(side.outer_end(place.span_on(track)), place)
        for place in territory.holding_points
        if place.is_on(track)
    ]
    short_of_it = [point for point in [*signals, begins] if side.feet_out(point.position) >= 0]
    return min(short_of_it, key=lambda point: side.feet_out(point.position))


@_remembered
def between_holding_points(span: Span, territory: Territory) -> Span:
    return Span(span.track, *(holding_point(side, territory).position for side in sides(span)))


@_remembered
def switches_inside(span: Span, territory: Territory) -> tuple[Place, ...]:
    """One that lies at the very end is outside."""
    return tuple(
        place
        for place in territory.signals_and_switches
        if place.kind.has_switches and place.is_on(span.track) and place.start < span.end and span.start < place.end
    )


def tracks_joined_by(place: Place, track: str, territory: Territory, closed: tuple[Span, ...] = ()) -> list[str]:
    """The others to which a train could cross there: not one that is closed on both sides of the place."""
    others = (other for other in territory.tracks if other != track and place.is_on(other))
    laid = (other for other in others if territory.has_track_along(place.span_on(other).with_length()))
    return [
        other for other in laid if any(side.foot(inside=False).without(closed) for side in sides(place.span_on(other)))
    ]


def crossovers_inside(span: Span, territory: Territory, closed: tuple[Span, ...] = ()) -> list[Place]:
    """Those of its switches that lead to another track of the line."""
    return [one for one in switches_inside(span, territory) if tracks_joined_by(one, span.track, territory, closed)]


@_remembered
def from_switch_to_switch(span: Span, territory: Territory, closed: tuple[Span, ...] = ()) -> Span:
    """As far as the first place, on each side, at which a train could change tracks."""
    run = territory.whole_run_of(span)
    switches = crossovers_inside(run, territory, closed)
    start = max((place.start for place in switches if place.start <= span.start), default=run.start)
    return Span(span.track, start, min((place.end for place in switches if place.end >= span.end), default=run.end))


@_remembered
def has_section_breaks(track: str, territory: Territory) -> bool:
    return any(place.kind is PlaceKind.SECTION_BREAK and place.is_on(track) for place in territory.places)


@_remembered
def power_section(span: Span, territory: Territory) -> Span:
    """From the section break on one side to that on the other. With none, to the end of the line."""
    ends = [end for stretch in territory.stretches for end in (stretch.span.start, stretch.span.end)]
    breaks = [place for place in territory.places if place.kind is PlaceKind.SECTION_BREAK and place.is_on(span.track)]
    return Span(
        span.track,
        max((place.end for place in breaks if place.end <= span.start), default=min(ends)),
        min((place.start for place in breaks if place.start >= span.end), default=max(ends)),
    )
