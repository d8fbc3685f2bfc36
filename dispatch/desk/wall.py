"""Every line at once, to be read from across a room."""

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from authorities.journal import clock
from authorities.line.access import need_office
from authorities.line.state import LineState
from dispatch.desk.picture import picture
from dispatch.desk.place import Desk
from dispatch.desk.queue import work_queue
from dispatch.pages import actor_of, is_fragment
from roadway.models import Line
from roadway.refusal import NoSuchThing


@require_safe
@login_required
def wall(request: HttpRequest) -> HttpResponse:
    """`?desk=` narrows it, and may be repeated."""
    actor, now, wanted = actor_of(request), clock.now(), request.GET.getlist("desk")
    need_office(actor)
    codes = Line.objects.filter(retired=False).order_by("desk", "code").values_list("code", "desk")
    lines = [LineState.load(code, now) for code, desk in codes if not wanted or desk in wanted]
    if not lines:
        raise NoSuchThing("There is no such line to show.")
    desks = [(line, Desk(line.line.desk_id, [line], actor)) for line in lines]
    rows = [(line, picture(desk.reliance(line)), work_queue(desk)) for line, desk in desks]
    alarms = sorted(
        (alarm for line in lines for alarm in line.alarms), key=lambda a: (bool(a.acknowledged_at), a.urgency)
    )
    context = {"line": lines[0], "rows": rows, "alarms": alarms}
    return render(request, "desk/wall_live.html" if is_fragment(request) else "desk/wall.html", context)
