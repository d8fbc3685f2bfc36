"""The administrator's first page, and the record of what administrators have done."""

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from authorities.models import JournalEntry
from authorities.models.journal import WHOLE_RAILROAD
from dispatch.administration.accounts import HAS_PASSWORD
from dispatch.administration.door import for_administrators, paged
from roadway.models import Employee, Line, Qualification, Role


@for_administrators("GET")
def overview(request: HttpRequest) -> HttpResponse:
    lines = list(Line.objects.order_by("retired", "code"))
    dispatchers = Employee.objects.filter(retired=False, roles__contains=[Role.DISPATCHER])
    done = {
        "railroad": bool(lines),
        "roster": Qualification.objects.filter(retired=False, employee__in=dispatchers).exists(),
        "invited": dispatchers.filter(HAS_PASSWORD).exists(),
    }
    return render(request, "administration/overview.html", {"lines": lines, "done": done, "ready": all(done.values())})


@for_administrators("GET")
def history(request: HttpRequest) -> HttpResponse:
    own = Q(line=WHOLE_RAILROAD) | Q(action__in=["import", "edit", "set-figures"])
    page = paged(request, JournalEntry.objects.filter(own).defer("data").order_by("-id"))
    return render(request, "administration/history.html", {"page": page})
