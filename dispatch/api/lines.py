"""The territory, and who is asking."""

from functools import cache
from typing import Any, Self

from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from authorities import models
from authorities.line.access import lines_in_sight
from authorities.line.state import LineState
from dispatch.api import shapes
from dispatch.api.door import Door, documented, list_of, listing, reply
from dispatch.api.shapes import Shape
from roadway import territory


class Me(Shape):
    id: str
    name: str
    roles: list[str]
    lines: list[str]
    presences: list[shapes.Presence]
    """Where the caller is logged on the track."""
    handovers: list[shapes.Handover]
    """Those that the caller has made, or is to sign."""


class LineSummary(Shape):
    code: str
    name: str
    rulebook: str
    time_zone: str
    desk: str
    surveyed: bool
    """False until an administrator confirms a drafted line's tracks, speeds and mileposts."""
    retired: bool


class TrackStretch(Shape):
    track: str
    from_mp: float
    to_mp: float
    max_mph: int
    signaled: territory.Signaling
    normal_direction: territory.Direction | None
    adjacent_to: list[str]
    controlled: bool


class Location(Shape):
    name: str
    """As a limit should name it: with its kind, where the name is shared."""
    kind: territory.PlaceKind
    milepost: float
    end_milepost: float
    tracks: list[str]


class MilepostEquation(Shape):
    """Two mileposts of one point. The numbers between them are not used."""

    back_mp: float
    ahead_mp: float


class Line(LineSummary):
    increasing_direction: territory.Direction
    milepost_prefix: str
    forms: dict[str, list[str]]
    """Each form of the line's book, with its kinds of item."""
    figures: dict[str, Any]
    tracks: list[TrackStretch]
    locations: list[Location]
    equations: list[MilepostEquation]

    @classmethod
    def of(cls, line: LineState) -> Self:
        ground = line.territory
        tracks = [
            {
                **vars(stretch),
                "track": stretch.span.track,
                "from_mp": ground.milepost(stretch.span.start),
                "to_mp": ground.milepost(stretch.span.end),
            }
            for stretch in ground.stretches
        ]
        locations = [
            Location(
                name=ground.title_of(place),
                kind=place.kind,
                milepost=ground.milepost(place.start),
                end_milepost=ground.milepost(place.end),
                tracks=list(place.tracks or ground.tracks),
            )
            for place in ground.places
        ]
        forms = {name: list(form.kinds) for name, form in line.book.forms.items()}
        described = {"desk": line.line.desk_id, "forms": forms, "tracks": tracks, "locations": locations}
        described["equations"] = [{"back_mp": jump.back, "ahead_mp": jump.ahead} for jump in ground.numbering.equations]
        return cls.model_validate({**vars(line.line), **described, "figures": dict(line.figures)})


class WhoAmI(Door):
    @documented("read-me", "Read who the caller is", Me)
    def get(self, request: Request) -> Response:
        actor = self.actor
        lines = [line.code for line in lines_in_sight(actor)]
        load = cache(LineState.load)
        presences = [row for row in models.Presence.objects.filter(ended_at=None) if row.person.id == actor.id]
        handovers = [
            row for row in models.Handover.objects.filter(ended_at=None) if actor.id in (row.outgoing.id, row.relief.id)
        ]
        return reply(
            Me(
                id=actor.id,
                name=actor.name,
                roles=sorted(actor.roles),
                lines=lines,
                presences=[shapes.Presence.of(row, load(row.line_id)) for row in presences],
                handovers=[shapes.Handover.of(row, load(row.line_id)) for row in handovers],
            )
        )


class Lines(Door):
    @documented("list-lines", "List the caller's lines", list_of(LineSummary))
    def get(self, request: Request) -> Response:
        lines = lines_in_sight(self.actor)
        return listing([LineSummary.model_validate({**vars(line), "desk": line.desk_id}) for line in lines])


class OneLine(Door):
    @documented("read-line", "Read a line's tracks, locations and forms", Line)
    def get(self, request: Request, code: str) -> Response:
        return reply(Line.of(self.line_in_sight(code)))


routes = [path("me", WhoAmI.as_view()), path("lines", Lines.as_view()), path("lines/<str:code>", OneLine.as_view())]
