"""Times each request. It is named by its route, never by its address, which may hold a secret."""

import logging
import time
from collections.abc import Callable

from django.http import HttpRequest
from django.http.response import HttpResponseBase
from prometheus_client import Histogram

from dispatch.operations.logs import REQUESTS

REQUEST_SECONDS = Histogram(
    "readback_request_seconds",
    "Time to the start of the reply, in this web process.",
    ["kind", "status"],
    buckets=(0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10),
    registry=None,
)

log = logging.getLogger(REQUESTS)


class TrafficMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        started = time.perf_counter()
        response = self.get_response(request)
        seconds, status = time.perf_counter() - started, response.status_code
        REQUEST_SECONDS.labels("write" if request.method == "POST" else "read", f"{status // 100}xx").observe(seconds)
        if log.isEnabledFor(logging.INFO):
            route = f"/{request.resolver_match.route}" if request.resolver_match else None
            facts = {"method": request.method, "route": route, "status": status, "ms": round(seconds * 1000, 1)}
            log.info("request", extra={"facts": facts})
        return response
