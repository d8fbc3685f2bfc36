import re
from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from authorities.line.access import not_permitted
from dispatch.models import Scope, Token
from dispatch.pages import Client
from dispatch.tokens import token_for
from roadway.models import Employee

_MOVEMENTS = re.compile(r"/api/v1/movements(/[0-9]+/(report|clear))?")


def _need_scope(token: Token, request: Request) -> None:
    if token.scope == Scope.READ and request.method not in SAFE_METHODS:
        raise not_permitted("This token may only read.")
    if token.scope == Scope.MOVEMENTS and not (request.method == "POST" and _MOVEMENTS.fullmatch(request.path_info)):
        raise not_permitted("This token may only post, report and clear movements.")


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[Employee | Client, Token] | None:
        scheme, _, secret = request.META.get("HTTP_AUTHORIZATION", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        token = token_for(secret.strip())
        if token is None:
            raise AuthenticationFailed("This token is not known.")
        if token.lapse:
            raise AuthenticationFailed(f"This token is {token.lapse}. Ask an administrator for another.")
        _need_scope(token, request)
        return token.employee or Client(token.client), token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class BearerTokenScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = BearerToken
    name = "bearerToken"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
