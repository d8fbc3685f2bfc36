"""A device gets its token by signing in."""

from typing import Annotated

from django.contrib.auth import authenticate
from django.urls import path
from pydantic import StringConstraints
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from authorities.given import Given, Nothing, parse
from dispatch.api.door import Door, decode, documented, reply
from dispatch.api.shapes import Shape
from dispatch.models import Token
from dispatch.tokens import issue_own_token, revoke_own_token
from roadway.fields import Name
from roadway.models import Employee
from roadway.refusal import invalid


class Credentials(Given):
    employee: Name
    password: Annotated[str, StringConstraints(min_length=1, max_length=1000, pattern=r"^[^\x00]*$")]
    code: Name | None = None
    """From the person's authenticator."""
    label: Name = "A device"


class DeviceToken(Shape):
    token: str


class Revoked(Shape):
    revoked: bool = True


class Tokens(Door):
    permission_classes = [AllowAny]

    def perform_authentication(self, request: Request) -> None:
        """An old token in the header is no reason to refuse a new sign-in."""

    @documented("sign-in", "Sign in, and get a token for this device", DeviceToken, body=Credentials, status=201)
    def post(self, request: Request) -> Response:
        given = parse(Credentials, decode(request.body))
        employee = authenticate(request._request, username=given.employee, password=given.password)
        if not isinstance(employee, Employee):
            raise AuthenticationFailed("That employee id and password do not match.")
        return Response({"token": issue_own_token(employee, given.label)}, 201)


class RevokeOwn(Door):
    @documented("sign-out", "Revoke the token with which this is called", Revoked, body=Nothing)
    def post(self, request: Request) -> Response:
        if not isinstance(request.auth, Token):
            raise invalid("Authorization", "This request carries no token to revoke.")
        revoke_own_token(self.actor, request.auth)
        return reply(Revoked())


routes = [path("tokens", Tokens.as_view()), path("tokens/revoke", RevokeOwn.as_view())]
