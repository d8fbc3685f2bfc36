"""How Readback says no: every cause at once, each with a code, and its rule where it has one."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Refusal:
    code: str
    message: str
    rule: str | None = None
    field: str | None = None
    check: str | None = None
    """The name of the rule's function, which tells apart rules that share a code."""


class Refused(Exception):
    """A rule forbids it."""

    status = 409
    title = "Refused by the rules"

    def __init__(self, *refusals: Refusal) -> None:
        super().__init__(" ".join(refusal.message for refusal in refusals))
        self.refusals = refusals

    @classmethod
    def if_any(cls, refusals: Iterable[Refusal]) -> None:
        if found := dict.fromkeys(refusals):
            raise cls(*found)


class BadInput(Refused):
    status = 400
    title = "Bad input"


class WrongPerson(Refused):
    status = 403
    title = "Not yours to do"


class NoSuchThing(Refused):
    status = 404
    title = "Not found"

    def __init__(self, message: str) -> None:
        super().__init__(Refusal("not_found", message))


def invalid(field: str, message: str) -> BadInput:
    return BadInput(Refusal("invalid", message, field=field))
