import hashlib
import secrets
from collections.abc import Sequence

from django.db import transaction

from authorities.actions.railroad import record_for_railroad
from authorities.actor import Actor
from dispatch.models import Token
from roadway.models import Employee
from roadway.refusal import invalid
from roadway.words import listed, quoted


def digest_of(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def employees_named(ids: Sequence[str]) -> dict[str, Employee]:
    found = Employee.objects.in_bulk([employee for employee in ids if employee.isprintable()])
    if unknown := [quoted(employee) for employee in ids if employee not in found]:
        raise invalid("employee", f"No employee has the id {listed(unknown, 'or')}.")
    return found


@transaction.atomic
def issue_tokens(*, actor: Actor, employees: Sequence[str]) -> dict[str, str]:
    found = employees_named(employees)
    tokens = {employee: f"rb_{secrets.token_urlsafe(32)}" for employee in employees}
    Token.objects.bulk_create(Token(digest=digest_of(token), employee=found[owner]) for owner, token in tokens.items())
    record_for_railroad(actor, "issue-token", [(f"Issued an API token to {owner}.", {}) for owner in tokens])
    return tokens
