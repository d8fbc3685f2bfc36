"""Every refusal leaves the API as application/problem+json (RFC 9457)."""

import logging
from typing import Any

from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent
from django.db import InterfaceError, OperationalError
from django.http import JsonResponse
from pydantic import BaseModel, ConfigDict
from rest_framework.exceptions import APIException

from dispatch.middleware import Unavailable
from roadway.refusal import Refusal, Refused

PROBLEM_JSON = "application/problem+json"
_CODES = {401: "not_signed_in", 403: "not_permitted", 405: "method_not_allowed"}

log = logging.getLogger(__name__)


class Unmet(BaseModel):
    model_config = ConfigDict(from_attributes=True)

    code: str
    rule: str | None
    message: str
    field: str | None


class Problem(BaseModel):
    status: int
    title: str
    refusals: list[Unmet]


def problem(status: int, title: str, *refusals: Refusal) -> JsonResponse:
    body = Problem(status=status, title=title, refusals=[Unmet.model_validate(refusal) for refusal in refusals])
    return JsonResponse(
        body.model_dump(), status=status, content_type=PROBLEM_JSON, json_dumps_params={"ensure_ascii": False}
    )


def refusal_reply(refused: Refused) -> JsonResponse:
    reply = problem(refused.status, refused.title, *refused.refusals)
    if refused.status == 429:
        reply["Retry-After"] = "60"
    return reply


def handle(error: Exception, context: Any) -> JsonResponse | None:
    if isinstance(error, OperationalError | InterfaceError):
        log.warning("The database did not answer: %s", error)
        error = Unavailable()
    if isinstance(error, Refused):
        return refusal_reply(error)
    if isinstance(error, RequestDataTooBig | TooManyFieldsSent):
        return problem(413, "Too large", Refusal("too_large", "The request is larger than Readback accepts."))
    if isinstance(error, APIException):
        refusal = Refusal(_CODES.get(error.status_code, "invalid"), str(error.detail))
        reply = problem(error.status_code, refusal.code.replace("_", " ").capitalize(), refusal)
        if challenge := getattr(error, "auth_header", None):
            reply["WWW-Authenticate"] = challenge
        return reply
    return None
