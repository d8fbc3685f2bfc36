from functools import cache
from typing import Any

from django.urls import path, re_path
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from dispatch.api import (
    authorities,
    desks,
    devices,
    drill,
    events,
    forms,
    lines,
    printouts,
    records,
    reports,
    sign_plans,
    standing,
    telling,
)
from dispatch.api.door import Door, documented
from roadway.refusal import NoSuchThing


@cache
def _document() -> Any:
    return SchemaGenerator().get_schema(public=True)  # type: ignore[no-untyped-call]


class Schema(Door):
    permission_classes = [AllowAny]

    @documented("read-schema", "Read this document", OpenApiTypes.OBJECT)
    def get(self, request: Request) -> Response:
        return Response(_document())


@extend_schema(exclude=True)
class NoSuchRoute(Door):
    def get(self, request: Request) -> Response:
        raise NoSuchThing(
            "The API has no such route. Its routes have no trailing slash, and /api/v1/schema lists them."
        )

    post = get


urlpatterns = [
    *printouts.routes,
    *authorities.routes,
    *standing.routes,
    *telling.routes,
    *desks.routes,
    *devices.routes,
    *lines.routes,
    *forms.routes,
    *sign_plans.routes,
    *records.routes,
    *reports.routes,
    *events.routes,
    *drill.routes,
    path("schema", Schema.as_view()),
    re_path("", NoSuchRoute.as_view()),
]
