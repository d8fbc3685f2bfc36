"""A device gets its token by signing in."""

from typing import Annotated

from axes.utils import reset as forget_wrong_tries
from django.contrib.auth import authenticate
from django.urls import path
from pydantic import StringConstraints
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from authorities.line.access import not_permitted
from authorities.vocabulary.inputs import Given, Nothing, parse
from dispatch.api.door import Door, decode, documented, reply
from dispatch.api.shapes import Shape
from dispatch.models import Token
from dispatch.security import second_factor
from dispatch.security.callers import address_of, whose_tries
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

    @documented(
        "sign-in",
        "Sign in, and get a token for this device",
        DeviceToken,
        body=Credentials,
        status=201,
        is_action=False,
    )
    def post(self, request: Request) -> Response:
        given = parse(Credentials, decode(request.body))
        employee = authenticate(request._request, username=given.employee, password=given.password)
        if not isinstance(employee, Employee):
            raise AuthenticationFailed("That employee id and password do not match.")
        if second_factor.is_asked_of(employee):
            if not second_factor.has_authenticator(employee):
                raise not_permitted("Set up your authenticator first: sign in at /sign-in with a browser.")
            if not (given.code and second_factor.code_is_right(employee, given.code)):
                raise AuthenticationFailed(
                    second_factor.WRONG_CODE if given.code else "Give your authenticator's code too."
                )
        forget_wrong_tries(ip=address_of(request), username=whose_tries(request, {"username": employee.id}))
        return Response({"token": issue_own_token(employee, given.label)}, 201)


class RevokeOwn(Door):
    @documented("sign-out", "Revoke the token with which this is called", Revoked, body=Nothing, is_action=False)
    def post(self, request: Request) -> Response:
        if not isinstance(request.auth, Token):
            raise invalid("Authorization", "This request carries no token to revoke.")
        revoke_own_token(self.actor, request.auth)
        return reply(Revoked())


routes = [path("tokens", Tokens.as_view()), path("tokens/revoke", RevokeOwn.as_view())]
