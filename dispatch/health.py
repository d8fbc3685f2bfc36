from django.db import DatabaseError
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe

from authorities.timers.heartbeat import Timers


@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    """Degraded timers still raise every alarm, so they count as healthy."""
    try:
        timers = Timers.read().status
    except DatabaseError:
        return JsonResponse({"database": False, "timers": "stopped"}, status=503)
    return JsonResponse({"database": True, "timers": timers}, status=503 if timers == "stopped" else 200)
