"""One line: its diagram, the confirming of its survey, and its figures."""

import json

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from authorities.actions.figures import set_figures
from authorities.line.state import LineState
from dispatch.administration.door import for_administrators
from dispatch.administration.editing import EditedRow, save_rows
from dispatch.desk.controls import Drawing
from dispatch.desk.picture import ground_picture
from dispatch.desk.posted import body_from
from dispatch.pages import actor_of
from roadway.files.stored import stored
from roadway.files.tables import LineRow
from roadway.refusal import BadInput, invalid


def _save_figures(request: HttpRequest, line: LineState) -> None:
    unticked = {name: False for name, value in line.figures if isinstance(value, bool)}
    figures = unticked | body_from(request.POST, line.territory.zone)
    set_figures(actor=actor_of(request), body={"line": line.code, "figures": figures})


@for_administrators("GET", "POST")
def line_page(request: HttpRequest, code: str) -> HttpResponse:
    line, refused = LineState.load(code), None
    values = {name: "" if value is None else value for name, value in line.figures}
    if request.method == "POST":
        try:
            _save_figures(request, line)
        except BadInput as bad:
            refused, values = bad, {name.partition(":")[0]: text for name, text in request.POST.items()}
        else:
            request.session["saved"] = "The figures are saved."
            return redirect("admin-line", code)
    context = {
        "line": line,
        "refused": refused,
        "controls": Drawing(line, values).controls(line.book.figures),
        "picture": json.dumps(ground_picture(line.territory)),
        "saved": request.session.pop("saved", ""),
    }
    return render(request, "administration/line.html", context, status=400 if refused else 200)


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
