"""A sign plan, as a table and a drawing."""

from dataclasses import dataclass
from itertools import groupby

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from authorities.line.access import need_sight_of_line
from authorities.line.sign_placing import WorkArea, sign_plan_for
from authorities.line.state import LineState
from authorities.models import Authority
from authorities.vocabulary.inputs import parse
from authorities.vocabulary.safeguards import Sign
from dispatch.desk.controls import Drawing, suggestions
from dispatch.desk.place import number_in
from dispatch.pages import actor_of
from roadway.refusal import NoSuchThing
from roadway.span import Span
from roadway.territory import track_title

WIDTH, MARGIN, TRACK_HEIGHT = 1400, 150, 170


@dataclass(frozen=True)
class Post:
    """The signs that stand together, as they are drawn."""

    x: int
    side: int
    names: list[str]
    feet: int


def _title(sign: Sign) -> str:
    return sign.sign.replace("_", " ").capitalize()


def _drawing(areas: list[Span], signs: list[Sign], line: LineState) -> list[dict[str, object]]:
    """Evenly spaced, not to scale: the distances run from 200 ft to two miles."""
    stops = sorted({*(sign.position for sign in signs), *(end for area in areas for end in (area.start, area.end))})
    x = {
        position: MARGIN + round(index * (WIDTH - 1.5 * MARGIN) / max(1, len(stops) - 1))
        for index, position in enumerate(stops)
    }
    tracks = []
    for row, track in enumerate(dict.fromkeys(sign.track for sign in signs)):
        own = sorted((sign for sign in signs if sign.track == track), key=lambda sign: (sign.direction, sign.position))
        posts = []
        for (direction, position), group in groupby(own, key=lambda sign: (sign.direction, sign.position)):
            together, side = list(group), 1 if direction is line.territory.increasing else -1
            posts.append(Post(x[position], side, [_title(sign) for sign in together], together[0].feet))
        work = [(x[area.start], max(4, x[area.end] - x[area.start])) for area in areas if area.track == track]
        tracks.append(
            {"title": track_title(track), "y": TRACK_HEIGHT * row + TRACK_HEIGHT // 2, "posts": posts, "work": work}
        )
    return tracks


def _plan(request: HttpRequest, line: LineState) -> tuple[list[Span], list[Sign]]:
    if "authority" in request.GET:
        authority = line.find(Authority, number_in(request.GET["authority"]))
        if authority is None:
            raise NoSuchThing("That authority is not open on this line.")
        zone, items = line.zone_of(authority), [item for item in authority.items if item.placed]
        signs = zone.signs if zone and zone.signs else [sign for item in items for sign in item.terms.signs(item, line)]
        return [item.places.get("work_area", item.limits).span for item in items], signs
    if not request.GET:
        return [], []
    area, signs = sign_plan_for(
        parse(WorkArea, {name: text for name, text in request.GET.dict().items() if text}), line
    )
    return [area], signs


@require_safe
@login_required
def sign_plan_page(request: HttpRequest, code: str) -> HttpResponse:
    line = LineState.load(code)
    need_sight_of_line(actor_of(request), line)
    areas, signs = _plan(request, line)
    tracks, ground = _drawing(areas, signs, line), line.territory
    context = {
        "line": line,
        "controls": Drawing(line, request.GET.dict()).controls(WorkArea),
        "suggestions": {"place": suggestions(line)["place"]},
        "areas": [line.describe(area) for area in areas],
        "tracks": tracks,
        "size": (WIDTH, TRACK_HEIGHT * len(tracks)),
        "rows": [
            (track_title(s.track), s.direction, _title(s), ground.milepost_title(s.position), s.feet) for s in signs
        ],
    }
    return render(request, "sign_plan.html", context)
