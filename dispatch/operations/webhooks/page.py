from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from authorities.vocabulary.inputs import Given, Id, parse
from dispatch.administration.door import for_administrators
from dispatch.operations.models import Webhook
from dispatch.operations.webhooks.actions import ACTIONS, add_webhook
from dispatch.pages import actor_of
from roadway.refusal import Refused


class _Which(Given):
    number: Id


def _act(request: HttpRequest) -> dict[str, Any]:
    actor, posted = actor_of(request), request.POST
    if action := ACTIONS.get(posted.get("action", "")):
        return {"saved": action(actor, parse(_Which, {"number": posted.get("number")}).number)}
    url, lines = posted.get("url", "").strip(), posted.get("lines", "").replace(",", " ").split()
    return {"added": add_webhook(actor=actor, url=url, topics=posted.get("topics", "").split(), lines=lines)}


@for_administrators("GET", "POST")
def webhooks(request: HttpRequest) -> HttpResponse:
    context: dict[str, Any] = {}
    status = 200
    if request.method == "POST":
        try:
            context = _act(request)
        except Refused as refused:
            context, status = {"refused": refused, "posted": request.POST}, refused.status
    context["webhooks"] = Webhook.objects.order_by("id")
    return render(request, "administration/webhooks.html", context, status=status)
