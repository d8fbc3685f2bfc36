"""The railroad files: their columns, and what each cell may hold."""

from collections.abc import Mapping
from functools import cache, cached_property
from typing import Annotated, Any, ClassVar, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints, model_validator

from roadway.fields import Name
from roadway.files.cells import (
    LISTED,
    YES_OR_NO,
    Code,
    Milepost,
    Speed,
    TrackName,
    TrackNames,
    Truth,
    Zone,
    keyword,
    one_of,
    spelled,
    without,
)
from roadway.files.days import Day
from roadway.files.faults import Fault
from roadway.models import STAFF_ROLES, Role
from roadway.territory import Direction, PlaceKind, Signaling
from roadway.words import listed, plain

_COMPASS = {short: way.value for way in Direction for short in (way[0], f"{way[0]}b", f"{way}bound", f"{way}ward")}
_ROLE = one_of(STAFF_ROLES, administrator="admin")


def _staff_role(role: Any) -> Any:
    if role not in STAFF_ROLES:
        raise ValueError(f"may list only {listed(STAFF_ROLES)}")
    return role


Way = Annotated[Direction, one_of(Direction, **_COMPASS)]
Roles = Annotated[
    list[Annotated[Role, BeforeValidator(_staff_role), _ROLE]], LISTED, AfterValidator(lambda roles: sorted(set(roles)))
]

KEPT_IF_EMPTY = ("retired", "surveyed")
"""An old file, which says nothing of these, must not bring back somebody who has been retired since."""


class Row(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True)
    table: ClassVar[str]
    identified_by: ClassVar[tuple[str, ...]]
    mileposts: ClassVar[tuple[str, ...]] = ()
    dates: ClassVar[tuple[str, ...]] = ()

    file: str = Field("", exclude=True)
    """Empty for a row that came from the database."""
    number: int | None = Field(None, exclude=True)
    typed: Any = Field(None, exclude=True)
    """The cells as they stood in the file."""
    pk: Any = Field(None, exclude=True)
    retired: Truth = False
    """Out of use, but kept for the record."""

    @classmethod
    @cache
    def columns(cls) -> Mapping[str, bool]:
        """Each column, and whether it is required."""
        fields = sorted(cls.model_fields.items(), key=lambda field: field[0] == "retired")
        return {name: field.is_required() for name, field in fields if not field.exclude}

    @cached_property
    def identity(self) -> tuple[str, ...]:
        return tuple(plain(str(getattr(self, column))) for column in self.identified_by)

    @property
    def label(self) -> str:
        return " ".join(str(getattr(self, column)) for column in self.identified_by)

    @property
    def on_line(self) -> str | None:
        """None for a row of the roster, which belongs to no one line."""
        return getattr(self, "line", None)

    def cells(self) -> dict[str, str]:
        return {column: spelled(getattr(self, column)) for column in self.columns()}

    def fault(self, column: str, cause: str) -> Fault:
        value = (self.typed or {}).get(column) or spelled(getattr(self, column))
        return Fault(self.file or f"{self.table} already loaded, {self.label}", cause, self.number, column, value)


class LineRow(Row):
    table = "lines"
    identified_by = ("code",)

    code: Code
    """A short name that never changes, such as MAIN."""
    name: Name
    rulebook: Annotated[Name, BeforeValidator(keyword)]
    time_zone: Zone
    """Such as America/New_York."""
    desk: Annotated[Name, without("/", "a slash")]
    """Lines with the same desk are worked by one dispatcher."""
    increasing_direction: Way
    """The way in which the mileposts grow."""
    milepost_prefix: Annotated[Name, StringConstraints(max_length=3)] = ""
    """The A of A752.5."""
    surveyed: Truth = True
    """No, until its tracks, speeds and mileposts have been checked."""

    @property
    def on_line(self) -> str:
        return self.code


class TrackRow(Row):
    table = "tracks"
    identified_by = ("line", "track", "from_mp")
    mileposts = ("from_mp", "to_mp")

    line: Code
    track: TrackName
    """A track has a row for each stretch."""
    from_mp: Milepost
    to_mp: Milepost
    max_mph: Speed
    signaled: Annotated[Signaling, one_of(Signaling, **YES_OR_NO)]
    normal_direction: Way | None = None
    adjacent_to: TrackNames = Field(default_factory=list)
    """Tracks, separated by semicolons. Each must name this one too."""
    controlled: Truth = True

    @model_validator(mode="after")
    def _lower_end_first(self) -> Self:
        if self.to_mp < self.from_mp:
            self.from_mp, self.to_mp, self.typed = self.to_mp, self.from_mp, _swapped(self.typed, *self.mileposts)
        return self


class EquationRow(Row):
    table = "equations"
    identified_by = ("line", "back_mp")
    mileposts = ("back_mp", "ahead_mp")

    line: Code
    back_mp: Milepost
    """The milepost at which the numbering breaks off."""
    ahead_mp: Milepost
    """The higher one at which it goes on, at the same point."""


class LocationRow(Row):
    table = "locations"
    identified_by = ("line", "name", "kind")
    mileposts = ("milepost", "end_milepost")

    line: Code
    name: Name
    kind: Annotated[PlaceKind, one_of(PlaceKind)]
    milepost: Milepost
    end_milepost: Milepost | None = None
    """For a place with length, such as an interlocking."""
    tracks: TrackNames = Field(default_factory=list)
    """Separated by semicolons. Empty means every track."""

    @model_validator(mode="after")
    def _lower_end_first(self) -> Self:
        if self.end_milepost == self.milepost:
            self.end_milepost = None
        elif self.end_milepost is not None and self.end_milepost < self.milepost:
            self.milepost, self.end_milepost = self.end_milepost, self.milepost
            self.typed = _swapped(self.typed, *self.mileposts)
        return self


class EmployeeRow(Row):
    table = "employees"
    identified_by = ("id",)
    dates = ("rules_expire",)

    id: Code
    """What the person signs in with. It never changes."""
    first_name: Name
    last_name: Name
    title: Name
    roles: Roles
    """Separated by semicolons: dispatcher, trainee, qpe, worker, operator, block_operator, supervisor, admin."""
    rules_expire: Day
    """The last day on which the person is current on the rules."""


class QualificationRow(Row):
    table = "qualifications"
    identified_by = ("employee", "line")
    dates = ("expires",)

    employee: Code
    """The person's id."""
    line: Code
    expires: Day
    """Good through this day, in the line's time zone."""


def _swapped(typed: Mapping[str, str] | None, one: str, other: str) -> dict[str, str] | None:
    return {**typed, one: typed[other], other: typed[one]} if typed else None


TABLES: tuple[type[Row], ...] = (LineRow, TrackRow, EquationRow, LocationRow, EmployeeRow, QualificationRow)
TABLE_NAMED = {table.table: table for table in TABLES}
