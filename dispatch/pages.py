"""What every page shares."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.functional import SimpleLazyObject

from authorities.line.access import not_permitted
from authorities.models import Instance
from authorities.vocabulary.actor import Actor
from roadway.models import Employee
from roadway.refusal import Refused


@dataclass(frozen=True)
class Client:
    """Stands as the user of a request from a system that is no employee."""

    name: str
    is_authenticated = True


def actor_of(request: HttpRequest) -> Actor:
    user: object = request.user
    if isinstance(user, Client):
        return Actor.client(user.name)
    assert isinstance(request.user, Employee)
    return Actor.of(request.user)


def is_fragment(request: HttpRequest) -> bool:
    return "HX-Request" in request.headers


def every_page(request: HttpRequest) -> dict[str, Any]:
    return {"instance": SimpleLazyObject(Instance.objects.get)}


def refusal_page(request: HttpRequest, refused: Refused) -> HttpResponse:
    """Asks nothing of the database, which may be what is wrong."""
    template = "refusal.html" if is_fragment(request) else "refused.html"
    return HttpResponse(render_to_string(template, {"refused": refused}), status=refused.status)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return refusal_page(request, not_permitted("This page is out of date, and nothing was done. Reload it."))
