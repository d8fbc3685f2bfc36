"""Issuing and revoking the API's tokens."""

import hashlib
import secrets
from collections.abc import Sequence
from datetime import timedelta
from functools import cache
from typing import Annotated

from django.db import DEFAULT_DB_ALIAS, transaction
from django.utils import timezone
from pydantic import Field

from authorities.actions.railroad import record_for_railroad
from authorities.line.access import need_role
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.inputs import Given, parse
from dispatch.models import Scope, Token
from roadway import sql
from roadway.fields import Name
from roadway.files.cells import Code
from roadway.models import Employee, Role
from roadway.refusal import NoSuchThing, invalid
from roadway.words import listed, quoted

USUAL_DAYS = 365
DEVICE_DAYS = 30
MOST_DAYS = 5 * 365


class _Terms(Given):
    label: Name | None
    days: Annotated[int, Field(ge=1, le=MOST_DAYS)]


class _Client(Given):
    client: Code


def digest_of(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


@cache
def _asking_for_a_token() -> str:
    # Written once, since every call of the API begins with it.
    return Token.objects.select_related("employee").filter(digest="").query.sql_with_params()[0]


def token_for(secret: str) -> Token | None:
    found = sql.rows(_asking_for_a_token(), digest_of(secret))
    if not found:
        return None
    row, own = found[0], len(Token._meta.concrete_fields)
    token = Token.from_db(DEFAULT_DB_ALIAS, (), row[:own])
    token.employee = Employee.from_db(DEFAULT_DB_ALIAS, (), row[own:]) if token.employee_id else None
    return token


def employees_named(ids: Sequence[str]) -> dict[str, Employee]:
    found = Employee.objects.in_bulk([employee for employee in ids if employee.isprintable()])
    if unknown := [quoted(employee) for employee in ids if employee not in found]:
        raise invalid("employee", f"No employee has the id {listed(unknown, 'or')}.")
    if retired := [employee.id for employee in found.values() if employee.retired]:
        raise invalid("employee", f"{listed(retired)} {'is' if len(retired) == 1 else 'are'} retired from the roster.")
    return found


@transaction.atomic
def _issue(actor: Actor, tokens: Sequence[Token], label: str, days: int | str) -> list[str]:
    terms, issued = parse(_Terms, {"label": label or None, "days": days}), []
    for token in tokens:
        issued.append(f"rb_{secrets.token_urlsafe(32)}")
        token.digest, token.label = digest_of(issued[-1]), terms.label or ""
        token.expires_at = timezone.now() + timedelta(days=terms.days)
    records = [
        (f"Issued API token {token.id} to {token.owner}.", {"scope": token.scope, **terms.model_dump()})
        for token in Token.objects.bulk_create(tokens)
    ]
    record_for_railroad(actor, "issue-token", records)
    return issued


def issue_tokens(
    *, actor: Actor, employees: Sequence[str], read_only: bool = False, label: str = "", days: int | str = USUAL_DAYS
) -> dict[str, str]:
    need_role(actor, Role.ADMIN)
    found, owners = employees_named(employees), dict.fromkeys(employees)
    tokens = [Token(employee=found[owner], scope=Scope.READ if read_only else Scope.FULL) for owner in owners]
    return dict(zip(owners, _issue(actor, tokens, label, days), strict=True))


def issue_own_token(employee: Employee, label: str) -> str:
    """For a device on which the employee has just signed in."""
    return _issue(Actor.of(employee), [Token(employee=employee, scope=Scope.FULL)], label, DEVICE_DAYS)[0]


def issue_client_token(*, actor: Actor, client: str, label: str = "", days: int | str = USUAL_DAYS) -> str:
    need_role(actor, Role.ADMIN)
    token = Token(client=parse(_Client, {"client": client}).client, scope=Scope.MOVEMENTS)
    return _issue(actor, [token], label, days)[0]


@transaction.atomic
def revoke_token(*, actor: Actor, number: int) -> Token:
    need_role(actor, Role.ADMIN)
    token = Token.objects.select_for_update().filter(id=number).first()
    if token is None:
        raise NoSuchThing(f"There is no token {number}.")
    revoke_own_token(actor, token)
    return token


@transaction.atomic
def revoke_own_token(actor: Actor, token: Token) -> None:
    if token.revoked_at is None:
        token.revoked_at = timezone.now()
        token.save(update_fields=["revoked_at"])
        record_for_railroad(actor, "revoke-token", [(f"Revoked API token {token.id} of {token.owner}.", {})])
