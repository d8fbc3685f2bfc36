"""What the administrator's pages share."""

from collections.abc import Callable
from functools import reduce, wraps
from operator import or_
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.paginator import Page, Paginator
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_http_methods

from authorities.line.access import need_role
from dispatch.pages import actor_of
from roadway.models import Role

View = Callable[..., HttpResponse]

ROWS_A_PAGE = 50


def for_administrators(*methods: str) -> Callable[[View], View]:
    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, **where: Any) -> HttpResponse:
            need_role(actor_of(request), Role.ADMIN)
            return view(request, **where)

        return require_http_methods(list(methods))(login_required(guarded))

    return guard


def asked(request: HttpRequest, name: str) -> str:
    """A parameter of the address, fit to go into a query."""
    return "".join(letter for letter in request.GET.get(name, "")[:200] if letter.isprintable()).strip()


def searched(request: HttpRequest, *columns: str) -> Q:
    """Each word of the search is in one of the columns."""
    words = asked(request, "q").split()[:10]
    return Q(*(reduce(or_, (Q(**{f"{column}__icontains": word}) for column in columns)) for word in words))


def paged(request: HttpRequest, rows: QuerySet[Any, Any]) -> "Page[Any]":
    return Paginator(rows, ROWS_A_PAGE).get_page(asked(request, "page"))


def download(name: str, content: bytes) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(as_attachment=True, filename=name)}
    return HttpResponse(content, content_type="application/octet-stream", headers=headers)
