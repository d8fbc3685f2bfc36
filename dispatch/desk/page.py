"""The desk's page. One address serves the whole of it, or the fragment that a live update swaps in."""

from functools import partial
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from authorities.actions.desks import lines_of_desk
from authorities.journal import clock
from authorities.line.access import is_in_the_office, need_office
from authorities.line.state import LineState
from authorities.models import Duty
from dispatch.administration.first_run import leading_a_newcomer
from dispatch.demo.guide import hint
from dispatch.desk.authority_pane import authority_pane
from dispatch.desk.controls import suggestions
from dispatch.desk.duty_panes import duty_pane
from dispatch.desk.form_panes import form_pane
from dispatch.desk.offers import tools
from dispatch.desk.picture import picture
from dispatch.desk.place import Desk, number_in
from dispatch.desk.queue import work_queue
from dispatch.desk.standing import entries
from dispatch.pages import actor_of, is_fragment
from roadway.models import Line


@require_safe
@leading_a_newcomer
@login_required
def home(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    if not is_in_the_office(actor):
        return redirect("field")
    on_duty = {duty.line_id: duty.dispatcher for duty in Duty.objects.filter(ended_at=None)}
    desks: dict[str, list[tuple[Line, Any]]] = {}
    for line in Line.objects.filter(retired=False).order_by("desk", "code"):
        desks.setdefault(line.desk_id, []).append((line, on_duty.get(line.code)))
    mine = [name for name, lines in desks.items() if any(person and person.id == actor.id for _, person in lines)]
    if "all" not in request.GET and len(mine or desks) == 1:
        return redirect("desk", next(iter(mine or desks)))
    return render(request, "desks.html", {"desks": desks.items()})


def open_desk(request: HttpRequest, name: str) -> Desk:
    codes, actor, now = lines_of_desk(name), actor_of(request), clock.now()
    need_office(actor)
    return Desk(name, [LineState.load(code, now) for code in codes], actor)


@require_safe
@login_required
def desk_page(request: HttpRequest, name: str) -> HttpResponse:
    desk, query = open_desk(request, name), {key: request.GET.get(key, "") for key in request.GET}
    queue, pane = work_queue(desk), duty_pane(desk, query)
    authority = desk.find(number_in(query.get("authority")))
    if not (authority or pane or "do" in query) and queue and queue[0].wants_attention:
        # Pinned in the address, so that a more urgent arrival does not take the pane from under the dispatcher.
        authority = queue[0].authority
        query["authority"] = str(authority.id)
    selected = authority.id if authority else None
    line = desk.line(query.get("line") or (authority.line_id if authority else None))
    pane = pane or form_pane(desk, line, query)
    if pane is None and authority:
        pane = authority_pane(authority, desk.line(authority.line_id), desk, query.get("step"))
    alarms = sorted(
        (alarm for each in desk.lines for alarm in each.alarms),
        key=lambda alarm: (alarm.acknowledged_at is not None, alarm.urgency, alarm.id),
    )
    context = {
        "desk": desk,
        "line": line,
        "selected": selected,
        "back": desk.url(authority=selected),
        "pane": pane,
        "queue": queue,
        "alarms": [(alarm, desk.is_supervisor or (desk.is_mine and not alarm.for_supervisor)) for alarm in alarms],
        "pictures": [
            (each, picture(desk.reliance(each), selected=selected, link=lambda held: desk.url(authority=held.id)))
            for each in desk.lines
        ],
        "tools": tools(desk, line, selected),
        "entries": entries(desk, selected),
        "hint": partial(hint, authority, desk.line(authority.line_id) if authority else line),
        "suggestions": partial(suggestions, line),
    }
    if is_fragment(request):
        return HttpResponse(render(request, "desk/live.html", context), headers={"HX-Replace-Url": desk.url(**query)})
    return render(request, "desk/page.html", {**context, "address": desk.url(**query)})
