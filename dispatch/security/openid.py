"""Signing in through the railroad's own OpenID Connect provider. It names an employee; it never makes one."""

from typing import Any

import requests
from authlib.common.errors import AuthlibBaseError
from authlib.integrations.django_client import OAuth
from django.conf import settings
from django.contrib.auth import login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_safe
from joserfc.errors import JoseError

from authorities.line.access import not_permitted
from dispatch.security.second_factor import PASSED
from roadway.models import Employee
from roadway.refusal import NoSuchThing
from roadway.words import quoted

_FAILURES = (AuthlibBaseError, JoseError, requests.RequestException, KeyError, ValueError)


def _provider() -> Any:
    named = settings.READBACK_OIDC
    if not named["issuer"]:
        raise NoSuchThing("No OpenID Connect provider is set up.")
    return OAuth().register(
        "provider",
        client_id=named["client_id"],
        client_secret=named["client_secret"],
        server_metadata_url=f"{named['issuer'].rstrip('/')}/.well-known/openid-configuration",
        client_kwargs={"scope": "openid profile", "code_challenge_method": "S256", "default_timeout": 5},
    )


@require_safe
def to_provider(request: HttpRequest) -> HttpResponse:
    try:
        response: HttpResponse = _provider().authorize_redirect(
            request, request.build_absolute_uri(reverse("openid-return"))
        )
    except _FAILURES:
        raise not_permitted("The sign-in provider cannot be reached. Sign in with your password.") from None
    return response


@require_safe
def from_provider(request: HttpRequest) -> HttpResponse:
    try:
        claimed = str(_provider().authorize_access_token(request)["userinfo"][settings.READBACK_OIDC["claim"]])
    except _FAILURES:
        raise not_permitted("The provider did not vouch for you. Try again, or sign in with your password.") from None
    employee = Employee.objects.filter(id=claimed, retired=False).first() if claimed.isprintable() else None
    if employee is None:
        raise not_permitted(f"No current employee has the id {quoted(claimed)}.")
    login(request, employee)
    request.session[PASSED] = settings.READBACK_OIDC["has_second_factor"]
    return redirect("home")
