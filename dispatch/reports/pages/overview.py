from datetime import timedelta

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe
from pydantic import BaseModel

from authorities.vocabulary.inputs import parse
from dispatch.reports.access import for_supervisors
from dispatch.reports.charts import charts_of
from dispatch.reports.links import report_url
from dispatch.reports.pages.frame import Context, asked_in, choices_for, filtered, line_of_page, with_usual_days
from dispatch.reports.selection import Day, Filters, Selection
from dispatch.reports.time_distance import TimeDistance
from roadway.refusal import invalid

MOST_DAYS = 92
FILTERS = ("person", "form")


class Charted(BaseModel):
    day: Day | None = None


@require_safe
@for_supervisors
def overview(request: HttpRequest) -> HttpResponse:
    line = line_of_page(request)
    asked = with_usual_days(asked_in(request), request, line) | {"line": line.code}

    def found() -> Context:
        filters = parse(Filters, {name: text for name, text in asked.items() if name != "day"})
        selection = Selection.of(filters, FILTERS)
        if not (filters.first and filters.last) or (filters.last - filters.first).days >= MOST_DAYS:
            raise invalid("from", f"The overview needs a first and a last day, and covers at most {MOST_DAYS} days.")
        day = parse(Charted, asked).day or min(filters.last, line.today)
        return {
            "charts": charts_of(selection),
            "chart": TimeDistance(line, day),
            "day_before": str(day - timedelta(days=1)),
            "day_after": str(day + timedelta(days=1)) if day < line.today else None,
            "register": report_url("authorities", filters.as_query()),
            "exceptions": report_url("exceptions", filters.as_query()),
        }

    context = {"tab": "overview", "asked": asked, "filters": FILTERS, **choices_for(line, asked.get("person"))}
    return filtered(request, "overview", line, context, found)
