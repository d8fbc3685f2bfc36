"""Who may work on a line."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from roadway import sql
from roadway.models import Employee, Qualification
from roadway.refusal import invalid
from roadway.words import quoted

_STANDINGS = f"""
    SELECT who.id, first_name, last_name, title, roles, rules_expire, on_line.expires, who.retired
    FROM {Employee._meta.db_table} who LEFT JOIN {Qualification._meta.db_table} on_line
    ON on_line.employee_id = who.id AND on_line.line_id = %s AND NOT on_line.retired
    WHERE who.id = ANY(%s)
"""


@dataclass(frozen=True)
class Person:
    """A name as it stood when it was written on a form."""

    id: str
    first_name: str
    last_name: str
    title: str

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}"

    @property
    def initial_and_last_name(self) -> str:
        return f"{self.first_name[0]}. {self.last_name}"

    @property
    def initials(self) -> str:
        return (self.first_name[0] + self.last_name[0]).upper()

    def __str__(self) -> str:
        return f"{self.title} {self.name}"


@dataclass(frozen=True)
class Standing:
    """Where a person stands on one line."""

    person: Person
    roles: frozenset[str]
    rules_expire: date
    line_expires: date | None
    retired: bool = False
    """Then the person has no role, and is qualified on no line."""


class Roster:
    """One line's view of the employees, each read when first wanted."""

    def __init__(self, line: str, likely: Iterable[str] = ()) -> None:
        """Those who are `likely` to be wanted are read along with the first who is."""
        self._line, self._likely = line, set(likely)
        self._read: dict[str, Standing] = {}

    def read(self, ids: Iterable[str]) -> None:
        if wanted := set(ids) - self._read.keys():
            wanted, self._likely = wanted | self._likely, set()
            found = sql.rows(_STANDINGS, self._line, list(wanted))
            for *names, roles, rules_expire, line_expires, retired in found:
                person = Person(*names)
                roles, line_expires = ((), None) if retired else (roles, line_expires)
                self._read[person.id] = Standing(person, frozenset(roles), rules_expire, line_expires, retired)

    def standing(self, employee: str, field: str = "employee") -> Standing:
        self.read([employee])
        if employee not in self._read:
            raise invalid(field, f"No employee has the id {quoted(employee)}.")
        return self._read[employee]

    def person(self, employee: str, field: str = "employee") -> Person:
        """For naming somebody afresh. A form that already names a person keeps its own copy of the name."""
        standing = self.standing(employee, field)
        if standing.retired:
            raise invalid(field, f"{standing.person} is retired from the roster.")
        return standing.person
