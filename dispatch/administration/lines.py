"""One line: its diagram, the confirming of its survey, and its figures."""

import json

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from authorities.state import LineState
from dispatch.administration.door import for_administrators
from dispatch.administration.editing import EditedRow, save_rows
from dispatch.desk.picture import ground_picture
from dispatch.pages import actor_of
from roadway.files.stored import stored
from roadway.files.tables import LineRow
from roadway.refusal import invalid


@for_administrators("GET")
def line_page(request: HttpRequest, code: str) -> HttpResponse:
    line = LineState.load(code)
    context = {
        "line": line,
        "picture": json.dumps(ground_picture(line.territory)),
        "saved": request.session.pop("saved", ""),
    }
    return render(request, "administration/line.html", context)


@for_administrators("POST")
def confirm_survey(request: HttpRequest, code: str) -> HttpResponse:
    line = LineState.load(code)
    if request.POST.get("checked") != str(line.line.survey):
        raise invalid("checked", "The line has changed since you looked at it. Check it again, and tick the box.")
    (loaded,) = stored(LineRow, Q(code=line.code))
    row = EditedRow.showing(1, loaded)
    row.cells["surveyed"] = "yes"
    save_rows(actor=actor_of(request), table=LineRow, rows=[row])
    request.session["saved"] = "The line is confirmed as surveyed."
    return redirect("admin-line", code)
