from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from authorities.actions.corrections import correct
from authorities.line.access import need_office
from authorities.line.state import LineState
from authorities.models import JournalEntry
from dispatch.desk.place import number_in
from dispatch.pages import actor_of
from dispatch.reports.told import tell
from roadway.models import Role
from roadway.refusal import Refused

PAGE = 200


@require_http_methods(["GET", "HEAD", "POST"])
@login_required
def journal_page(request: HttpRequest, code: str) -> HttpResponse:
    """The latest entries, told in the order in which they happened. Posting to it corrects one."""
    line, actor, refused = LineState.load(code), actor_of(request), None
    need_office(actor)
    if request.method == "POST":
        try:
            typed = {field: request.POST.get(field, "") for field in ("entry", "text")}
            correct(actor=actor, body={"line": code, **typed})
            return redirect(request.get_full_path())
        except Refused as refusal:
            refused = refusal
    entries = JournalEntry.objects.filter(line=code).order_by("-number")
    if authority := number_in(request.GET.get("authority")):
        entries = entries.filter(authority=authority)
    if before := number_in(request.GET.get("before")):
        entries = entries.filter(number__lt=before)
    latest = list(entries[: PAGE + 1])
    shown = latest[:PAGE][::-1]
    context = {
        "line": line,
        "authority": authority,
        "told": tell(shown, line),
        "earlier": shown[0].number if len(latest) > PAGE else None,
        "may_correct": actor.has_role(Role.SUPERVISOR) or line.is_on_desk(actor.id),
        "refused": refused,
    }
    return render(request, "journal.html", context, status=refused.status if refused else 200)
