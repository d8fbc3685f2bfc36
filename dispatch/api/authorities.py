from functools import cache, reduce
from operator import or_
from typing import Annotated, Any

from django.urls import URLPattern, path
from pydantic import BaseModel, Field, RootModel, create_model
from rest_framework.request import Request
from rest_framework.response import Response

from authorities import models
from authorities.actions import bulletins, reliefs, requests
from authorities.actions.action import Done, line_of, read_row
from authorities.actions.steps import take_step
from authorities.line.access import is_in_the_office, need_sight_of_authority
from authorities.line.state import LineState
from authorities.steps.step import STEPS
from authorities.steps.turns import steps_named
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.rulebook import RULEBOOKS
from dispatch.api.authority_shape import Authority
from dispatch.api.door import Door, Paged, documented, list_of, reply
from roadway.fields import Name


def _request_with_every_kind_of_item() -> type[BaseModel]:
    kinds = dict.fromkeys(kind for book in RULEBOOKS.values() for form in book.issues for kind in form.items)
    items: Any = list.__class_getitem__(reduce(or_, kinds))
    limited = Annotated[items, Field(min_length=1, max_length=requests.MOST_ITEMS)]
    return create_model("AuthorityRequest", __base__=requests.Request, items=(limited, ...))


def _shown(done: Done[Any], reader: Actor) -> Authority:
    row = done.result if isinstance(done.result, models.Authority) else done.line.find(models.Authority, done.authority)
    assert row
    return Authority.of(row, done.line, reader)


class AuthorityQuery(Paged):
    line: Name | None = None
    open: bool | None = None
    """Only those that have not ended, or only those that have."""
    mine: bool = False
    """Only those in which the caller has a part. Field staff get no others anyway."""


class Authorities(Door):
    @documented("list-authorities", "List authorities, newest first", list_of(Authority), query=AuthorityQuery)
    def get(self, request: Request) -> Response:
        query, rows, load = self.query(AuthorityQuery), models.Authority.objects.all(), cache(LineState.load)
        if query.line:
            rows = rows.filter(line=load(query.line).code)
        if query.open is not None:
            rows = rows.filter(ended_at__isnull=query.open)
        if not is_in_the_office(actor := self.actor) or query.mine:
            rows = rows.filter(parties__contains=[actor.id])
        return self.page(rows, query, lambda row: Authority.of(row, load(row.line_id), actor), newest_first=True)

    @documented("request", "Request an authority", Authority, body=_request_with_every_kind_of_item(), status=201)
    def post(self, request: Request) -> Response:
        return self.answer(
            lambda body: _shown(requests.request_authority(actor=self.actor, body=body), self.actor), 201
        )


class OneAuthority(Door):
    @documented("read-authority", "Read an authority, with the steps that are open", Authority)
    def get(self, request: Request, authority: int) -> Response:
        line = LineState.load(line_of(models.Authority, authority))
        row = read_row(models.Authority, authority, line)
        need_sight_of_authority(self.actor, row)
        return reply(Authority.of(row, line, self.actor))


class Reliefs(Door):
    @documented("relieve", "Start the relief of one QPE by another", Authority, body=reliefs.QpeRelief, status=201)
    def post(self, request: Request) -> Response:
        return self.answer(lambda body: _shown(reliefs.relieve(actor=self.actor, body=body), self.actor), 201)


class PlannedRequest(Door):
    @documented(
        "request-planned", "Request work that a bulletin order lists", Authority, body=bulletins.FromPlan, status=201
    )
    def post(self, request: Request, **where: int) -> Response:
        def perform(body: Any) -> Authority:
            return _shown(bulletins.request_planned(actor=self.actor, row_id=where["id"], body=body), self.actor)

        return self.answer(perform, 201)


def _step_route(name: str) -> URLPattern:
    steps = steps_named(name)
    body: Any = reduce(or_, dict.fromkeys(step.body for step in steps))
    if not isinstance(body, type):
        body = create_model(f"{name.title().replace('-', '')}Bodies", __base__=RootModel[body])

    class TakeStep(Door):
        @documented(name, f"{steps[0].title} ({steps[0].part.value})", Authority, body=body)
        def post(self, request: Request, authority: int) -> Response:
            def perform(given: Any) -> Authority:
                return _shown(take_step(actor=self.actor, authority_id=authority, step=name, body=given), self.actor)

            return self.answer(perform)

    return path(f"authorities/<int:authority>/{name}", TakeStep.as_view())


routes = [
    path("authorities", Authorities.as_view()),
    path("authorities/<int:authority>", OneAuthority.as_view()),
    path("reliefs", Reliefs.as_view()),
    path("bulletins/<int:id>/request", PlannedRequest.as_view()),
    *map(_step_route, sorted({step.name for step in STEPS.values()})),
]
