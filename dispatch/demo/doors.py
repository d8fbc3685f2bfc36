"""The routes that only the demo has. Anywhere else they are not found."""

from dataclasses import dataclass

from django.contrib.auth import login
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_POST
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from authorities.line.access import need_office
from authorities.line.state import LineState
from authorities.models import Authority, Instance
from dispatch.api.door import Door
from dispatch.demo import player
from dispatch.demo.loading import DESKS, PASSWORD
from dispatch.demo.stage import Stage
from dispatch.desk.place import Desk
from dispatch.pages import actor_of
from roadway.models import Employee, Line
from roadway.refusal import NoSuchThing


@dataclass(frozen=True)
class Part:
    employee: str
    title: str
    tries: str
    starts_at: str


PARTS = (
    Part(
        "d1",
        "Dispatcher, SEPTA",
        "Foul time and Form W on the Norristown High Speed Line. Start here.",
        "/desks/Norristown",
    ),
    Part("q1", "Track foreman", "The phone page. A dispatcher answers you.", "/field"),
    Part("s1", "Supervisor", "A week's reports, replay, the wall view and administration.", "/reports"),
    Part("d3", "Controller, Cleveland", "Work zones, announced every 15 minutes, on the Red Line.", "/desks/Cleveland"),
    Part("d4", "Dispatcher, SunRail", "Form EC-1 for workers and trains.", "/desks/SunRail"),
    Part("d5", "Dispatcher, LIRR", "Form L on the Port Washington Branch.", "/desks/Port Washington"),
    Part("b1", "Block operator, LIRR", "Copy, repeat and deliver.", "/field"),
    Part("d2", "Relief dispatcher", "Sign for a desk that is handed over.", "/?all"),
    Part("t1", "Trainee", "Each step waits for a countersignature.", "/desks/Norristown"),
)


def _need_demo() -> None:
    if not Instance.objects.filter(is_demo=True).exists():
        raise NoSuchThing("This is not the demo.")


def _stage(code: str) -> Stage:
    line = LineState.load(code)
    if line.line.desk_id not in DESKS or line.dispatcher is None:
        raise NoSuchThing("The demo plays only on its own lines, while somebody is on the desk.")
    return Stage(line)


@require_POST
def take_a_part(request: HttpRequest, employee: str) -> HttpResponse:
    _need_demo()
    part = next((part for part in PARTS if part.employee == employee), None)
    if part is None:
        raise NoSuchThing("The demo has no such part.")
    if part.starts_at == "/field":  # the phone page signs in through the API, like any other client
        return render(request, "demo/to_field.html", {"employee": employee, "password": PASSWORD})
    login(request, Employee.objects.get(id=employee))
    return redirect(part.starts_at)


@require_POST
@login_required
def play(request: HttpRequest, code: str) -> HttpResponse:
    _need_demo()
    need_office(actor_of(request))
    stage = _stage(code)
    if "request" in request.POST:
        return redirect(
            Desk(stage.line.line.desk_id, [], actor_of(request)).url(authority=player.call_in_a_request(stage))
        )
    if "radio" in request.POST:
        player.play_the_field(stage)
    if "trains" in request.POST:
        player.run_trains(stage)
    return HttpResponse(status=204)


@extend_schema(exclude=True)
class PlayTheDesk(Door):
    def post(self, request: Request) -> Response:
        _need_demo()
        own = Authority.objects.filter(parties__contains=[self.actor.id], line__in=Line.objects.filter(desk__in=DESKS))
        for code in own.order_by("-id").values_list("line", flat=True)[:1]:
            player.play_the_desk(_stage(code), self.actor.id)
        return Response({})


urlpatterns = [
    path("demo/parts/<slug:employee>", take_a_part, name="demo-part"),
    path("demo/lines/<str:code>/play", play, name="demo-play"),
    path("api/v1/demo/play-the-desk", PlayTheDesk.as_view()),
]
