"""A code from an authenticator (TOTP), beside the password."""

from base64 import b32encode

import segno
from django.conf import settings
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_http_methods
from django_otp.plugins.otp_totp.models import TOTPDevice

from authorities.actions.railroad import record_for_railroad
from authorities.journal import clock
from authorities.vocabulary.actor import Actor
from roadway.models import Employee

PASSED = "second_factor_passed"
"""In the session."""
WRONG_CODE = "That code is wrong, or has been used. Wait for the next one."


def has_authenticator(employee: Employee) -> bool:
    return bool(TOTPDevice.objects.filter(user=employee, confirmed=True).exists())


def is_asked_of(employee: Employee) -> bool:
    policy = settings.READBACK_SECOND_FACTOR
    return policy == "always" or (policy == "live" and not clock.is_drill()) or has_authenticator(employee)


@transaction.atomic
def code_is_right(employee: Employee, code: str, *, confirmed: bool = True) -> bool:
    """A code works once, and each wrong one doubles the wait before the next is looked at."""
    device = TOTPDevice.objects.select_for_update().filter(user=employee, confirmed=confirmed).first()
    return bool(device and device.verify_token("".join(code.split())))


@transaction.atomic
def forget_authenticator(*, actor: Actor, employee: Employee) -> None:
    if TOTPDevice.objects.filter(user=employee).delete()[0]:
        record_for_railroad(actor, "forget-authenticator", [(f"Removed the authenticator of {employee.id}.", {})])


def _enrolment(employee: Employee) -> dict[str, str]:
    device = TOTPDevice.objects.filter(user=employee).first() or TOTPDevice.objects.create(
        user=employee, confirmed=False
    )
    drawn = segno.make(device.config_url).svg_inline(scale=4, border=3, light="#fff", title="QR code of the key below")
    return {"qr": drawn, "key": b32encode(device.bin_key).decode()}


@require_http_methods(["GET", "POST"])
@login_required
def second_factor_page(request: HttpRequest) -> HttpResponse:
    employee = request.user
    assert isinstance(employee, Employee)
    enrolled = has_authenticator(employee)
    if request.method == "POST" and code_is_right(employee, request.POST.get("code", ""), confirmed=enrolled):
        if not enrolled:
            with transaction.atomic():
                TOTPDevice.objects.filter(user=employee).update(confirmed=True)
                record_for_railroad(Actor.of(employee), "add-authenticator", [("Set up an authenticator.", {})])
        request.session.cycle_key()
        request.session[PASSED] = True
        onward = request.GET.get("next", "")
        return redirect(onward if onward.startswith("/") and url_has_allowed_host_and_scheme(onward, None) else "home")
    context = {"fault": request.method == "POST" and WRONG_CODE, **({} if enrolled else _enrolment(employee))}
    return render(request, "second_factor.html", context)
