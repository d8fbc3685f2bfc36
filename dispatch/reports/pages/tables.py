"""A report on screen, and the files made from it."""

from itertools import islice
from typing import Annotated, get_args
from urllib.parse import urlencode
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe
from pydantic import BaseModel, Field

from authorities.vocabulary.inputs import parse
from dispatch.pages import actor_of
from dispatch.reports import jobs
from dispatch.reports.access import for_supervisors
from dispatch.reports.downloads import download_order
from dispatch.reports.formats import FORMATS
from dispatch.reports.links import replay_url
from dispatch.reports.orders import order_for
from dispatch.reports.pages.frame import Context, asked_in, choices_for, filtered, line_of_page, with_usual_days
from dispatch.reports.selection import ExceptionKind, Filters
from dispatch.reports.tables import report_named
from dispatch.reports.timings import WAITS

PAGE = 100


class Paging(BaseModel):
    page: Annotated[int, Field(ge=1, le=100_000)] = 1


@require_safe
@for_supervisors
def report_page(request: HttpRequest, name: str) -> HttpResponse:
    report, line = report_named(name), line_of_page(request)
    asked = asked_in(request) | {"line": line.code}
    asked = asked if report.looks_ahead else with_usual_days(asked, request, line)

    def found() -> Context:
        page = parse(Paging, asked).page
        filters = parse(Filters, {key: text for key, text in asked.items() if key != "page"})
        rows = list(islice(report.rows(report.select(filters)), (page - 1) * PAGE, page * PAGE + 1))
        query = urlencode(filters.as_query())
        return {
            "rows": [(row, row.at and replay_url(line.code, row.at)) for row in rows[:PAGE]],
            "earlier": page - 1,
            "later": page + 1 if len(rows) > PAGE else None,
            "files": [(kind.upper(), f"{reverse('export', args=[f'{name}.{kind}'])}?{query}") for kind in FORMATS],
        }

    context = {"tab": name, "report": report, "asked": asked, "filters": report.filters}
    context |= {"kinds": get_args(ExceptionKind), "waits": WAITS, **choices_for(line, asked.get("person"))}
    return filtered(request, "report", line, context, found)


@require_safe
@for_supervisors
def export(request: HttpRequest, file: str) -> HttpResponseBase:
    actor = actor_of(request)
    order = order_for(file, asked_in(request), actor.name)
    return download_order(request, order) if order.is_quick else redirect("job", jobs.queue(order, actor).id)


@require_safe
@for_supervisors
def job_page(request: HttpRequest, job: UUID) -> HttpResponse:
    return render(request, "reports/job.html", {"job": jobs.job_of(actor_of(request), job)})
