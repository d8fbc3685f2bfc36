"""Who may read the records. Reports, replay, proof and bundles are for supervisors; the desk prints its own papers."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from authorities.line.access import need_office, need_role
from authorities.models import Handover
from authorities.vocabulary.actor import Actor
from dispatch.pages import actor_of
from roadway.models import Role

Page = Callable[..., HttpResponseBase]


def need_supervisor(actor: Actor) -> None:
    need_role(actor, Role.SUPERVISOR)


def need_sight_of_handover(actor: Actor, record: Handover) -> None:
    if actor.id not in (record.outgoing.id, record.relief.id):
        need_office(actor)


def for_supervisors(page: Page) -> Page:
    @wraps(page)
    def guarded(request: HttpRequest, **where: Any) -> HttpResponseBase:
        need_supervisor(actor_of(request))
        return page(request, **where)

    return login_required(guarded)
