"""What the supervisor's pages share: the tabs, the filters, and showing a bad filter beside them."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from authorities.line.state import LineState
from dispatch.reports.links import report_url
from dispatch.reports.selection import line_asked_for
from dispatch.reports.tables import REPORTS
from roadway.models import Employee, Line
from roadway.refusal import BadInput, NoSuchThing

USUAL_DAYS = 7

Asked = dict[str, str]
Context = dict[str, Any]


def asked_in(request: HttpRequest) -> Asked:
    return {name: text for name, text in request.GET.dict().items() if text}


def with_usual_days(asked: Asked, request: HttpRequest, line: LineState, days: int = USUAL_DAYS) -> Asked:
    """Dates that were cleared on purpose stay clear."""
    if "from" in request.GET or "to" in request.GET:
        return asked
    return {**asked, "from": str(line.today - timedelta(days=days - 1)), "to": str(line.today)}


def choices_for(line: LineState, person: str | None) -> Context:
    known = Employee.objects.filter(qualifications__line=line.code).union(
        Employee.objects.filter(id=person if person and person.isprintable() else "")
    )
    return {
        "people": [(one.id, f"{one.last_name}, {one.first_name}") for one in known.order_by("last_name", "first_name")],
        "forms": [(form.name, form.title) for form in line.book.issues],
    }


def _tabs(line: str, asked: Asked) -> list[tuple[str, str, str]]:
    here = {"line": line}
    days = here | {name: asked[name] for name in ("from", "to") if name in asked}
    return [
        ("overview", "Overview", f"{reverse('overview')}?{urlencode(days)}"),
        ("replay", "Replay", f"{reverse('replay')}?{urlencode(here)}"),
        *((name, one.title, report_url(name, here if one.looks_ahead else days)) for name, one in REPORTS.items()),
        ("proof", "Proof", f"{reverse('proof')}?{urlencode(here)}"),
    ]


def framed(request: HttpRequest, template: str, line: LineState, context: Context, status: int = 200) -> HttpResponse:
    frame = {"line": line, "lines": Line.objects.all(), "tabs": _tabs(line.code, context.get("asked", {}))}
    return render(request, f"reports/{template}.html", frame | context, status=status)


def line_of_page(request: HttpRequest) -> LineState:
    code = request.GET.get("line") or Line.objects.order_by("retired", "code").values_list("code", flat=True).first()
    if code is None:
        raise NoSuchThing("There is no line to report on yet. Import a railroad first.")
    return line_asked_for(code)


def filtered(
    request: HttpRequest, template: str, line: LineState, context: Context, found: Callable[[], Context]
) -> HttpResponse:
    """A bad filter is said beside the filters, which keep what was typed."""
    try:
        return framed(request, template, line, context | found())
    except BadInput as refused:
        return framed(request, template, line, context | {"refused": refused}, refused.status)
