from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from authorities.access import need_office
from authorities.models import JournalEntry
from authorities.state import LineState
from dispatch.desk.place import number_in
from dispatch.pages import actor_of

PAGE = 200


@require_safe
@login_required
def journal_page(request: HttpRequest, code: str) -> HttpResponse:
    """The latest entries, told in the order in which they happened."""
    line = LineState.load(code)
    need_office(actor_of(request))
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
        "entries": [(f"{line.local(entry.at):%Y-%m-%d %H:%M:%S %Z}", entry) for entry in shown],
        "earlier": shown[0].number if len(latest) > PAGE else None,
    }
    return render(request, "journal.html", context)
