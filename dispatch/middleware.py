import logging
from collections.abc import Callable

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase

from dispatch.pages import refusal_page
from roadway.refusal import Refusal, Refused

CONTENT_SECURITY_POLICY = (
    "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'"
)

log = logging.getLogger(__name__)


class Unavailable(Refused):
    status = 503
    title = "The database is not answering"

    def __init__(self) -> None:
        message = "Readback cannot reach its database. This may or may not have been recorded: look before you act."
        super().__init__(Refusal("unavailable", message))


class GuardsMiddleware:
    """Gives every reply the same headers, and turns a refusal that a page lets through into a plain page."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        response = self.get_response(request)
        response.headers.setdefault("Content-Security-Policy", CONTENT_SECURITY_POLICY)
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, OperationalError | InterfaceError):
            log.warning("The database did not answer: %s", error)
            error = Unavailable()
        return refusal_page(request, error) if isinstance(error, Refused) else None
