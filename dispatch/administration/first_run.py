"""The pages that a link opens to somebody who cannot sign in yet."""

from functools import wraps

from django.contrib.auth import login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from dispatch.administration import accounts
from dispatch.administration.door import View
from roadway.models import Employee, Line, Role
from roadway.refusal import BadInput, invalid


def leading_a_newcomer(home: View) -> View:
    """An empty instance has nothing to sign in to, and an administrator may have no desk to go to."""

    @wraps(home)
    def lead(request: HttpRequest) -> HttpResponse:
        if not isinstance(request.user, Employee):
            return home(request) if Employee.objects.filter(accounts.HAS_PASSWORD).exists() else redirect("welcome")
        roles = set(request.user.roles)
        if roles == {Role.ADMIN} or (Role.ADMIN in roles and not Line.objects.exists()):
            return redirect("admin")
        return home(request)

    return lead


def _chosen_password(request: HttpRequest) -> str:
    if request.POST.get("password") != request.POST.get("again"):
        raise invalid("password", "The two passwords differ.")
    return request.POST.get("password", "")


@require_safe
def welcome(request: HttpRequest) -> HttpResponse:
    if accounts.has_an_administrator():
        return redirect("sign-in")
    return render(request, "administration/welcome.html")


@require_http_methods(["GET", "POST"])
def setup(request: HttpRequest, secret: str) -> HttpResponse:
    accounts.need_setup_link(secret)
    person = {name: request.POST.get(name, "").strip() for name in ("id", "first_name", "last_name")}
    if request.method == "GET":
        return render(request, "administration/setup.html")
    try:
        login(
            request, accounts.make_first_administrator(secret=secret, person=person, password=_chosen_password(request))
        )
    except BadInput as refused:
        return render(request, "administration/setup.html", {"person": person, "refused": refused}, status=400)
    return redirect("admin")


@require_http_methods(["GET", "POST"])
def invitation(request: HttpRequest, secret: str) -> HttpResponse:
    person = accounts.invited_by(secret)
    if request.method == "GET":
        return render(request, "administration/invitation.html", {"person": person})
    try:
        accounts.accept_invitation(secret=secret, password=_chosen_password(request))
    except BadInput as refused:
        return render(request, "administration/invitation.html", {"person": person, "refused": refused}, status=400)
    # Not signed in here: the sign-in page alone decides what it takes to get in.
    return render(request, "administration/invitation.html", {"person": person, "accepted": True})
