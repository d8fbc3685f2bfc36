"""A session counts only once its second factor has passed, and lasts for as long as it is in use."""

import time
from collections.abc import Callable

from django.contrib.auth import SESSION_KEY
from django.contrib.auth.views import redirect_to_login
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.urls import reverse

from dispatch.api.problems import problem, refusal_reply
from dispatch.middleware import Unavailable
from dispatch.pages import is_fragment, refusal_page
from dispatch.security import second_factor
from dispatch.security.callers import remember_browser
from roadway.models import Employee
from roadway.refusal import Refusal

RENEW_EVERY_SECONDS = 300
OPEN_BEFORE_THE_SECOND_FACTOR = ("/second-factor", "/sign-in", "/sign-out", "/healthz", "/field", "/invitation/")


def _ask_for_the_code(request: HttpRequest) -> HttpResponse:
    page = reverse("second-factor")
    if request.path.startswith("/api/"):
        return problem(401, "Not signed in", Refusal("not_signed_in", f"Give your authenticator's code at {page}."))
    return (
        HttpResponse(headers={"HX-Redirect": page})
        if is_fragment(request)
        else redirect_to_login(request.get_full_path(), page)
    )


class SignedInMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        session = request.session
        try:
            if SESSION_KEY not in session or request.path.startswith(OPEN_BEFORE_THE_SECOND_FACTOR):
                return self.get_response(request)
            if not session.get(second_factor.PASSED) and isinstance(request.user, Employee):
                if second_factor.is_asked_of(request.user):
                    return _ask_for_the_code(request)
                session[second_factor.PASSED] = True
        except (OperationalError, InterfaceError):
            return (
                refusal_reply(Unavailable())
                if request.path.startswith("/api/")
                else refusal_page(request, Unavailable())
            )
        response = self.get_response(request)
        # An open desk asks for itself at least every 15 minutes, so saving the session again keeps it alive.
        if session.get(second_factor.PASSED) and time.time() - session.get("renewed", 0) > RENEW_EVERY_SECONDS:
            session["renewed"] = time.time()
            remember_browser(request, response)
        return response
