"""Works out, from the layout, the signals and switches by which a train could get into some limits."""

from dataclasses import dataclass

from roadway.holding_points import holding_point, sides
from roadway.span import Span
from roadway.territory import Direction, Place, PlaceKind, Territory, track_title

_LEAD_IN = (PlaceKind.INTERLOCKING, PlaceKind.CONTROL_POINT, PlaceKind.CROSSOVER)


@dataclass(frozen=True)
class Entrance:
    track: str
    place: str
    trains: Direction | None
    """The direction of the trains that its signal holds. None for switches inside the limits."""

    @property
    def key(self) -> str:
        return f"entrance:{self.track}:{self.place}:{self.trains or 'switches'}"

    @property
    def devices(self) -> str:
        return f"{self.place} {self.trains}ward sig" if self.trains else f"{self.place} sw. nor."

    @property
    def fact(self) -> str:
        if self.trains:
            return f"{self.trains.title()}ward trains on {track_title(self.track)} are held at {self.place}"
        return f"The switches at {self.place} are lined away from {track_title(self.track)}, and blocked"


def entrances(span: Span, territory: Territory) -> list[Entrance]:
    on_track = [place for place in territory.signals_and_switches if place.is_on(span.track)]
    before, beyond = (holding_point(side, territory).place for side in sides(span))
    # Anything that joins the track between the two signals leads in too.
    guarded = Span(
        span.track,
        min(before.end, span.start) if before else span.start,
        max(beyond.start, span.end) if beyond else span.end,
    )
    switches = [p for p in on_track if p.kind in _LEAD_IN and guarded.overlap(p.span_on(span.track).with_length())]
    found: list[tuple[Place | None, Direction | None]] = [
        (before, territory.increasing),
        *((place, None) for place in switches),
        (beyond, territory.increasing.opposite),
    ]
    return [Entrance(span.track, territory.title_of(place), trains) for place, trains in found if place]
