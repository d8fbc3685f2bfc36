from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from dispatch.models import Token
from dispatch.tokens import digest_of
from roadway.models import Employee


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[Employee, Token] | None:
        scheme, _, secret = request.META.get("HTTP_AUTHORIZATION", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        token = Token.objects.select_related("employee").filter(digest=digest_of(secret.strip())).first()
        if token is None:
            raise AuthenticationFailed("This token is not known.")
        return token.employee, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class BearerTokenScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = BearerToken
    name = "bearerToken"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
