"""What every route of the API shares: who is calling, reading the body, retries, lists and the schema."""

import json
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Annotated, Any, TypeVar

from django.conf import settings
from django.db.models import Model, QuerySet
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from pydantic import BaseModel, ConfigDict, Field, create_model
from rest_framework.negotiation import BaseContentNegotiation
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from authorities.actions.action import Proposed
from authorities.line.access import need_sight_of_line
from authorities.line.state import LineState
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.inputs import Id, Unreadable, parse
from dispatch.api.idempotency import once
from dispatch.api.problems import PROBLEM_JSON, Problem
from dispatch.api.shapes import Proposal
from dispatch.pages import actor_of
from dispatch.security.limits import count_request
from roadway.fields import Name

Q = TypeVar("Q", bound=BaseModel)
M = TypeVar("M", bound=Model)
F = TypeVar("F", bound=Callable[..., Any])

DEEPEST_BODY = 12


class Query(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True)


class OfLine(Query):
    line: Name


class Paged(Query):
    after: Id | None = None
    """Set by `next`."""
    limit: Annotated[int, Field(ge=1, le=1000)] = 200


class _AnyAccept(BaseContentNegotiation):
    """Each route has one format, whatever the client says that it accepts."""

    def select_renderer(self, request: Any, renderers: Any, format_suffix: Any = None) -> Any:
        return renderers[0], renderers[0].media_type


def _depth_is_sane(value: Any, left: int = DEEPEST_BODY) -> bool:
    inside = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return left > 0 and all(_depth_is_sane(part, left - 1) for part in inside)


def decode(raw: bytes) -> Any:
    try:
        body = json.loads(raw.decode("utf-8-sig")) if raw.strip() else {}
    except RecursionError:
        return Unreadable("The body is nested too deeply.")
    except ValueError as error:
        return Unreadable(f"The body is not JSON in UTF-8: {error}.")
    return body if _depth_is_sane(body) else Unreadable("The body is nested too deeply.")


class Door(APIView):
    content_negotiation_class = _AnyAccept
    http_method_names = ["get", "post"]

    @property
    def actor(self) -> Actor:
        return actor_of(self.request)

    def check_throttles(self, request: Request) -> None:
        if self.permission_classes != [AllowAny]:
            count_request(self.actor.id, settings.READBACK_REQUESTS_A_MINUTE)

    def query(self, shape: type[Q]) -> Q:
        given = {name: text for name, text in self.request.query_params.dict().items() if text}
        return parse(shape, given)

    def line_in_sight(self, code: str) -> LineState:
        line = LineState.load(code)
        need_sight_of_line(self.actor, line)
        return line

    def answer(self, perform: Callable[[Any], BaseModel], status: int = 200) -> Response:
        """Hands the body to an action."""
        body, key = decode(self.request.body), self.request.headers.get("Idempotency-Key")

        def first_time() -> tuple[int, dict[str, Any]]:
            try:
                return status, perform(body).model_dump(mode="json")
            except Proposed as trainees:
                return 202, Proposal.of(trainees.proposal, trainees.line).model_dump(mode="json")

        status, reply = first_time() if key is None else once(self.actor, key, self.request.path, body, first_time)
        return Response(reply, status)

    def page(
        self,
        rows: QuerySet[M],
        query: Paged,
        show: Callable[[M], BaseModel],
        *,
        by: str = "id",
        newest_first: bool = False,
    ) -> Response:
        if query.after:
            rows = rows.filter(**{f"{by}__{'lt' if newest_first else 'gt'}": query.after})
        found = list(rows.order_by(f"-{by}" if newest_first else by)[: query.limit + 1])
        shown, url = found[: query.limit], self.request.build_absolute_uri()
        following = replace_query_param(url, "after", getattr(shown[-1], by)) if len(found) > query.limit else None
        return listing([show(row) for row in shown], following)


def reply(shown: BaseModel) -> Response:
    return Response(shown.model_dump(mode="json"))


def listing(results: Sequence[BaseModel], following: str | None = None) -> Response:
    return Response({"results": [result.model_dump(mode="json") for result in results], "next": following})


@cache
def list_of(shape: type[BaseModel]) -> type[BaseModel]:
    results: Any = list.__class_getitem__(shape)
    return create_model(f"{shape.__name__}List", results=(results, ...), next=(str | None, ...))


def _parameters(query: type[BaseModel]) -> list[OpenApiParameter]:
    parameters = []
    for name, schema in (whole := query.model_json_schema())["properties"].items():
        shape = next((choice for choice in schema.get("anyOf", []) if choice.get("type") != "null"), schema)
        shape = {key: value for key, value in shape.items() if key not in ("title", "description")}
        required, description = name in whole.get("required", []), schema.get("description", "")
        parameters.append(OpenApiParameter(name, shape, required=required, description=description))
    return parameters


def documented(
    name: str,
    summary: str,
    replies: Any,
    *,
    body: Any = None,
    query: type[BaseModel] | None = None,
    status: int = 200,
    media: Sequence[str] = ("application/json",),
    others: Mapping[int, Any] | None = None,
    is_action: bool = True,
) -> Callable[[F], F]:
    parameters = _parameters(query) if query else []
    if body and is_action:
        key = {"type": "string", "minLength": 1, "maxLength": 200}
        parameters.append(
            OpenApiParameter("Idempotency-Key", key, OpenApiParameter.HEADER, description="Makes a retry safe.")
        )
    responses: dict[Any, Any] = {
        (status, *media): replies,
        **(others or {}),
        ("4XX", PROBLEM_JSON): Problem,
        (503, PROBLEM_JSON): Problem,
    }
    if body and is_action:
        responses[202] = OpenApiResponse(Proposal, "A trainee's action, waiting for the dispatcher's countersignature.")
    return extend_schema(operation_id=name, summary=summary, request=body, parameters=parameters, responses=responses)
