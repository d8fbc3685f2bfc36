"""What the desk's forms post to. Each reads the form, calls the action that the API calls, and shows the desk again."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any
from zoneinfo import ZoneInfo

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from authorities.actions import desks, handovers
from authorities.actions.action import ACTIONS, LineAction, Proposed
from authorities.actions.broadcasts import broadcast, tell_train
from authorities.actions.drill import advance_clock
from authorities.actions.movements import record_movement, to_tell_before_clearing
from authorities.actions.presences import broadcast_alert
from authorities.actions.steps import take_step
from authorities.line.access import need_office
from authorities.line.state import LineState
from authorities.models import Authority, Presence
from dispatch.desk import telling
from dispatch.desk.page import open_desk
from dispatch.desk.place import Desk, number_in
from dispatch.desk.posted import body_from
from dispatch.desk.request_pane import item_group
from dispatch.pages import actor_of
from roadway.models import Line
from roadway.refusal import NoSuchThing

_DUTIES: dict[str, Callable[..., object]] = {
    "sign-on": desks.sign_on,
    "sign-off": desks.sign_off,
    "hand-over": handovers.hand_over,
    "reassign": handovers.reassign,
}


def _body(request: HttpRequest, desk: str) -> Any:
    """Times are typed in the zone of the line that the form was drawn for."""
    lines = Line.objects.filter(code__in=desks.lines_of_desk(desk))
    line = next((line for line in lines if line.code == request.GET.get("line")), lines[0])
    return body_from(request.POST, ZoneInfo(line.time_zone))


def _selected(request: HttpRequest) -> int | None:
    return number_in(request.GET.get("authority"))


def _back_to(request: HttpRequest, desk: str, authority: int | None = None) -> HttpResponse:
    if request.headers.get("X-Stays"):  # the page keeps its place, and refreshes itself
        return HttpResponse(status=204)
    return redirect(Desk(desk, [], actor_of(request)).url(authority=authority or _selected(request)))


@require_POST
@login_required
def post_step(request: HttpRequest, desk: str, authority: int, step: str) -> HttpResponse:
    with suppress(Proposed):  # it shows in the list, waiting for its countersignature
        take_step(actor=actor_of(request), authority_id=authority, step=step, body=_body(request, desk))
    return _back_to(request, desk, authority)


@require_POST
@login_required
def post_action(request: HttpRequest, desk: str, name: str, row: int = 0) -> HttpResponse:
    action, actor, body = ACTIONS.get(name), actor_of(request), _body(request, desk)
    if action is None:
        raise NoSuchThing("The desk has no such action.")
    if "work" in request.GET:
        body["work"] = request.GET["work"]
    if action is record_movement and "untold" not in request.GET and to_tell_before_clearing(actor=actor, body=body):
        return redirect(telling.asking_first(Desk(desk, [], actor), body, _selected(request)))
    if action is tell_train:
        body = telling.only_ticked(body)
    try:
        done = (
            action(actor=actor, body=body)
            if isinstance(action, LineAction)
            else action(actor=actor, row_id=row, body=body)
        )
    except Proposed:
        return _back_to(request, desk)
    if action in (tell_train, broadcast):
        return redirect(telling.what_comes_next(open_desk(request, desk), request.POST.get("train"), request.GET))
    if isinstance(done.result, Presence) and not done.result.broadcast_at and not done.result.ended_at:
        return redirect(Desk(desk, [], actor).url(do=broadcast_alert.name, row=done.result.id, line=done.line.code))
    return _back_to(request, desk, done.result.id if isinstance(done.result, Authority) else done.authority)


@require_POST
@login_required
def post_acceptance(request: HttpRequest, desk: str, record: int) -> HttpResponse:
    handovers.accept_handover(actor=actor_of(request), handover_id=record, body=_body(request, desk))
    return _back_to(request, desk)


@require_POST
@login_required
def post_duty(request: HttpRequest, desk: str, name: str) -> HttpResponse:
    if name not in _DUTIES:
        raise NoSuchThing("The desk has no such action.")
    _DUTIES[name](actor=actor_of(request), desk=desk, body=_body(request, desk))
    return _back_to(request, desk)


@require_POST
@login_required
def post_clock(request: HttpRequest, desk: str) -> HttpResponse:
    advance_clock(actor=actor_of(request), body=_body(request, desk))
    return _back_to(request, desk)


@require_safe
@login_required
def another_item(request: HttpRequest, code: str, form: str) -> HttpResponse:
    need_office(actor_of(request))
    line = LineState.load(code)
    kind = line.book.forms[form].kinds.get(request.GET.get("kind", "")) if form in line.book.forms else None
    if kind is None:
        raise NoSuchThing("That form has no such item.")
    return render(request, "desk/control.html", {"control": item_group(kind, line, request.GET.dict())})
