"""The railroad files: their columns, and what each cell may hold."""

import re
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Annotated, Any, ClassVar
from zoneinfo import available_timezones

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

from roadway.fields import Mph, Name
from roadway.models import Role
from roadway.territory import Direction, PlaceKind, Signaling
from roadway.words import plain


def keyword(cell: str) -> str:
    return re.sub(r"[ -]+", "_", plain(cell))


def _listed(cell: str) -> list[str]:
    return [part.strip() for part in cell.split(";") if part.strip()]


def _milepost(cell: str) -> Decimal:
    if not (found := re.fullmatch(r"(?:mp ?)?[a-z]{0,3} ?(-?[0-9]{1,4}(?:\.[0-9]+)?)", plain(cell))):
        raise ValueError("must be a milepost, such as 6.7")
    return Decimal(found[1])


def _day(cell: str) -> date:
    if found := re.fullmatch(r"([0-9]{4})[-/]([0-9]{1,2})[-/]([0-9]{1,2})(?:[ T]00:00(?::00)?)?", cell):
        return date(*map(int, found.groups()))
    raise ValueError("must be a date written year first, such as 2027-03-31")


@cache
def _zones() -> dict[str, str]:
    return {zone.casefold(): zone for zone in available_timezones() - {"localtime"}}


def _zone(cell: str) -> str:
    if cell.casefold() not in _zones():
        raise ValueError("must be a time zone, such as America/New_York")
    return _zones()[cell.casefold()]


AS_KEYWORD = BeforeValidator(keyword)
Code = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$", max_length=40)]
Milepost = Annotated[Decimal, BeforeValidator(_milepost)]
Day = Annotated[date, BeforeValidator(_day)]
Names = Annotated[list[Name], BeforeValidator(_listed)]


def _no_slash(name: str) -> str:
    if "/" in name:
        raise ValueError("must not hold a slash")
    return name


class Row(BaseModel):
    model_config = ConfigDict(frozen=True)
    table: ClassVar[str]
    identified_by: ClassVar[tuple[str, ...]]

    file: str = Field(exclude=True)
    number: int = Field(exclude=True)

    @classmethod
    def columns(cls) -> dict[str, bool]:
        """Each column, and whether it is required."""
        return {name: field.is_required() for name, field in cls.model_fields.items() if not field.exclude}

    def identity(self) -> tuple[Any, ...]:
        return tuple(plain(str(getattr(self, column))) for column in self.identified_by)


class LineRow(Row):
    table = "lines"
    identified_by = ("code",)

    code: Code
    name: Name
    rulebook: Annotated[Name, AS_KEYWORD]
    time_zone: Annotated[str, AfterValidator(_zone)]
    desk: Annotated[Name, AfterValidator(_no_slash)]
    increasing_direction: Annotated[Direction, AS_KEYWORD]
    milepost_prefix: Annotated[Name, StringConstraints(max_length=3)] = ""


class TrackRow(Row):
    table = "tracks"
    identified_by = ("line", "track", "from_mp")

    line: Code
    track: Name
    from_mp: Milepost
    to_mp: Milepost
    max_mph: Mph
    signaled: Annotated[Signaling, AS_KEYWORD]
    normal_direction: Annotated[Direction | None, AS_KEYWORD] = None
    adjacent_to: Names = []
    controlled: bool = True


class LocationRow(Row):
    table = "locations"
    identified_by = ("line", "name", "kind")

    line: Code
    name: Name
    kind: Annotated[PlaceKind, AS_KEYWORD]
    milepost: Milepost
    end_milepost: Milepost | None = None
    tracks: Names = []


class EmployeeRow(Row):
    table = "employees"
    identified_by = ("id",)

    id: Code
    first_name: Name
    last_name: Name
    title: Name
    roles: Annotated[list[Annotated[Role, AS_KEYWORD]], BeforeValidator(_listed)]
    rules_expire: Day


class QualificationRow(Row):
    table = "qualifications"
    identified_by = ("employee", "line")

    employee: Code
    line: Code
    expires: Day


TABLES: tuple[type[Row], ...] = (LineRow, TrackRow, LocationRow, EmployeeRow, QualificationRow)
