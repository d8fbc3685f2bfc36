"""Who can get in: invitations, and the API's tokens."""

from typing import Any

from django.db.models import Exists, OuterRef, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from dispatch.administration import accounts
from dispatch.administration.door import for_administrators, paged, searched
from dispatch.models import Scope, Token
from dispatch.pages import actor_of
from dispatch.tokens import MOST_DAYS, USUAL_DAYS, issue_client_token, issue_tokens, revoke_token
from roadway.models import Employee
from roadway.refusal import BadInput, invalid


@for_administrators("GET")
def people(request: HttpRequest) -> HttpResponse:
    found = Employee.objects.filter(searched(request, "id", "first_name", "last_name", "title", "roles"))
    invited = Exists(accounts.open_invitations().filter(employee=OuterRef("pk")))
    page = paged(request, found.annotate(is_invited=invited).order_by("retired", "last_name", "first_name", "id"))
    waiting = [
        person.id for person in page if not (person.retired or person.is_invited or person.has_usable_password())
    ]
    return render(request, "administration/people.html", {"page": page, "waiting": waiting})


@for_administrators("POST")
def invite(request: HttpRequest) -> HttpResponse:
    if withdrawn := request.POST.get("withdraw"):
        accounts.withdraw_invitation(actor=actor_of(request), employee=withdrawn)
        return redirect("admin-people")
    invited = accounts.invite(actor=actor_of(request), employees=request.POST.getlist("employee"))
    links = [(person, request.build_absolute_uri(link)) for person, link in invited]
    return render(request, "administration/invited.html", {"links": links, "days": accounts.INVITATION_DAYS})


def _issue(request: HttpRequest) -> str:
    owner, scope = request.POST.get("owner", "").strip(), request.POST.get("scope", "")
    terms: dict[str, Any] = {name: request.POST.get(name, "").strip() for name in ("label", "days")}
    if scope not in list(Scope):
        raise invalid("scope", "Choose what the token may do.")
    if scope == Scope.MOVEMENTS:
        return issue_client_token(actor=actor_of(request), client=owner, **terms)
    return issue_tokens(actor=actor_of(request), employees=[owner], read_only=scope == Scope.READ, **terms)[owner]


@for_administrators("GET", "POST")
def tokens(request: HttpRequest) -> HttpResponse:
    context: dict[str, Any] = {"usual_days": USUAL_DAYS, "most_days": MOST_DAYS}
    if request.method == "POST":
        try:
            context |= {"secret": _issue(request), "owner": request.POST["owner"]}
        except BadInput as refused:
            context |= {"refused": refused, "posted": request.POST}
    where: Q = searched(request, "employee__id", "employee__last_name", "client", "label")
    context["page"] = paged(request, Token.objects.filter(where).select_related("employee").order_by("-id"))
    return render(request, "administration/tokens.html", context, status=400 if "refused" in context else 200)


@for_administrators("POST")
def revoke(request: HttpRequest, number: int) -> HttpResponse:
    revoke_token(actor=actor_of(request), number=number)
    return redirect("admin-tokens")
