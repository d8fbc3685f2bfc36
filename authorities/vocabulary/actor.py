from dataclasses import dataclass
from typing import Self

from roadway.models import Employee, Role


@dataclass(frozen=True)
class Actor:
    """Whoever the journal names for a change: a person, a client, a timer or a command."""

    id: str
    name: str
    roles: frozenset[str] = frozenset()

    @classmethod
    def of(cls, employee: Employee) -> Self:
        return cls(employee.id, f"{employee.title} {employee.name}", frozenset(employee.roles))

    # No employee's id can hold a colon.
    @classmethod
    def timer(cls, name: str) -> Self:
        return cls(f"timer:{name}", f"Timer ({name})")

    @classmethod
    def client(cls, name: str) -> Self:
        return cls(f"client:{name}", f"Client ({name})", frozenset({Role.TRAIN_CONTROL}))

    @classmethod
    def command(cls, name: str, user: str) -> Self:
        return cls(f"command:{name}", f"readback {name}, run by {user}", frozenset({Role.ADMIN}))

    def has_role(self, *roles: Role) -> bool:
        return not self.roles.isdisjoint(roles)
