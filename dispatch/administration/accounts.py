"""How a person comes to have a password: by the setup link, by an invitation, or at the command line."""

import secrets
from collections.abc import Mapping, Sequence
from datetime import timedelta

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from authorities import journal
from authorities.actions.railroad import import_railroad, record_for_railroad
from authorities.line.access import need_role
from authorities.models.journal import WHOLE_RAILROAD
from authorities.vocabulary.actor import Actor
from dispatch.models import Invitation
from dispatch.security.second_factor import forget_authenticator
from dispatch.tokens import digest_of, employees_named
from roadway.files.faults import BadFiles
from roadway.files.reading import Railroad
from roadway.files.stored import stored
from roadway.files.tables import EmployeeRow
from roadway.models import Employee, Role
from roadway.refusal import BadInput, NoSuchThing, Refusal, Refused

SETUP_HOURS = 24
INVITATION_DAYS = 7
HAS_PASSWORD = ~Q(password__startswith=UNUSABLE_PASSWORD_PREFIX)

_SETUP = Actor("link:setup", "The setup link", frozenset({Role.ADMIN}))


def has_an_administrator() -> bool:
    return Employee.objects.filter(HAS_PASSWORD, roles__contains=[Role.ADMIN], retired=False).exists()


def open_invitations() -> QuerySet[Invitation]:
    return Invitation.objects.filter(revoked_at=None, expires_at__gt=timezone.now()).exclude(employee__retired=True)


def _one_at_a_time() -> None:
    """Two people who follow one link at once must not both get in."""
    journal.lock([WHOLE_RAILROAD])


def _revoke_links(employee: Employee | None) -> None:
    Invitation.objects.filter(employee=employee, revoked_at=None).update(revoked_at=timezone.now())


def _new_link(page: str, employee: Employee | None, lasts: timedelta) -> str:
    secret = secrets.token_urlsafe(24)
    _revoke_links(employee)
    Invitation.objects.create(digest=digest_of(secret), employee=employee, expires_at=timezone.now() + lasts)
    return reverse(page, args=[secret])


@transaction.atomic
def setup_link(*, actor: Actor) -> str:
    _one_at_a_time()
    if has_an_administrator():
        message = "There is an administrator already. `readback password ID` sets a forgotten password."
        raise Refused(Refusal("already_set_up", message))
    record_for_railroad(actor, "invite", [("Made a link for the first administrator.", {})])
    return _new_link("setup", None, timedelta(hours=SETUP_HOURS))


@transaction.atomic
def invite(*, actor: Actor, employees: Sequence[str]) -> list[tuple[Employee, str]]:
    """A link for each, in place of any earlier one. A password that they have keeps working until it is used."""
    need_role(actor, Role.ADMIN)
    _one_at_a_time()
    people = sorted(employees_named(employees).values(), key=lambda person: (person.last_name, person.id))
    record_for_railroad(actor, "invite", [(f"Invited {person.id} to set a password.", {}) for person in people])
    return [(person, _new_link("invitation", person, timedelta(days=INVITATION_DAYS))) for person in people]


@transaction.atomic
def withdraw_invitation(*, actor: Actor, employee: str) -> None:
    need_role(actor, Role.ADMIN)
    _one_at_a_time()
    _revoke_links(employees_named([employee])[employee])
    record_for_railroad(actor, "withdraw-invitation", [(f"Withdrew the invitation of {employee}.", {})])


def need_setup_link(secret: str) -> None:
    if has_an_administrator() or not open_invitations().filter(digest=digest_of(secret), employee=None).exists():
        raise NoSuchThing(
            "This link has been used, has been replaced or has run out. `readback setup` prints a new one."
        )


def invited_by(secret: str) -> Employee:
    invitation = open_invitations().filter(digest=digest_of(secret)).first()
    if invitation is None or invitation.employee is None:
        raise NoSuchThing(
            "This link has been used, has been replaced or has run out. Ask your administrator for another."
        )
    return invitation.employee


@transaction.atomic
def set_password(*, actor: Actor, employee: Employee, password: str) -> None:
    try:
        validate_password(password, employee)
    except ValidationError as weak:
        raise BadInput(*(Refusal("invalid", message, field="password") for message in weak.messages)) from None
    employee.set_password(password)
    record_for_railroad(actor, "set-password", [(f"Set the password of {employee.id}.", {})])
    employee.save(update_fields=["password"])
    _revoke_links(employee)


@transaction.atomic
def accept_invitation(*, secret: str, password: str) -> Employee:
    _one_at_a_time()
    employee = invited_by(secret)
    set_password(actor=Actor.of(employee), employee=employee, password=password)
    forget_authenticator(actor=Actor.of(employee), employee=employee)
    return employee


@transaction.atomic
def make_first_administrator(*, secret: str, person: Mapping[str, str], password: str) -> Employee:
    """Somebody who is on the roster already keeps their record, and gains the role."""
    _one_at_a_time()
    need_setup_link(secret)
    # Two days back is in the past in every time zone: an account alone makes nobody current on the rules.
    lapsed = timezone.now().date() - timedelta(days=2)
    cells = {**person, "title": "Administrator", "roles": Role.ADMIN, "rules_expire": str(lapsed)}
    railroad = Railroad()
    railroad.add(EmployeeRow, "Your account", {0: {column: cell for column, cell in cells.items() if cell}})
    if railroad.faults:
        raise BadFiles(railroad.faults)
    (row,) = railroad.of(EmployeeRow)
    for known in stored(EmployeeRow, Q(id__iexact=row.id)):
        cells = {**known.cells(), "roles": ";".join([*known.roles, Role.ADMIN]), "retired": "no"}
        railroad = Railroad()
        railroad.add(EmployeeRow, "Your account", {0: cells})
    import_railroad(actor=_SETUP, railroad=railroad, action="set-up")
    employee = Employee.objects.get(id__iexact=row.id)
    set_password(actor=_SETUP, employee=employee, password=password)
    _revoke_links(None)
    return employee
