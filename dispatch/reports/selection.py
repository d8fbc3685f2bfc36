"""Which records are asked for. Days are the line's local days."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from typing import Annotated, Any, Literal, Self

from django.db.models import Q
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from authorities.line.state import LineState
from roadway.fields import Name
from roadway.refusal import NoSuchThing, invalid
from roadway.words import listed, quoted

EARLIEST, LATEST = date(1970, 1, 2), date(2200, 1, 1)


def _written_as_a_day(given: Any) -> Any:
    try:
        return date.fromisoformat(given) if isinstance(given, str) else given
    except ValueError:
        raise ValueError("must be a date, such as 2031-03-09") from None


def _within_reach(day: date) -> date:
    if not EARLIEST <= day <= LATEST:
        raise ValueError(f"must lie between the years {EARLIEST.year} and {LATEST.year}")
    return day


Day = Annotated[date, BeforeValidator(_written_as_a_day), AfterValidator(_within_reach)]
ExceptionKind = Literal[
    "refused step",
    "wrong repeat",
    "overrun",
    "late announcement",
    "train untold",
    "intrusion",
    "lost protection",
    "override",
    "missing briefing",
    "challenge",
    "late entry",
    "correction",
]
Wait = Literal["under 2 min", "2 to 5 min", "5 to 10 min", "10 to 20 min", "20 to 60 min", "an hour or more"]


class Period(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, serialize_by_alias=True)

    line: Name
    first: Day | None = Field(None, alias="from")
    """The first local day."""
    last: Day | None = Field(None, alias="to")
    """The last local day, which is included."""


class Filters(Period):
    person: Name | None = None
    """An employee's id."""
    form: Name | None = None
    wait: Wait | None = None
    """For authorities: how long it took from request to effect."""
    kind: ExceptionKind | None = None
    """For exceptions."""
    rule: Name | None = None
    """For exceptions: the citation, or the kind of one that has none."""

    def as_query(self) -> dict[str, str]:
        return self.model_dump(mode="json", exclude_none=True)


def line_asked_for(code: str) -> LineState:
    try:
        return LineState.load(code)
    except NoSuchThing as missing:
        raise invalid("line", str(missing)) from None


def midnight(day: date, line: LineState) -> datetime:
    """In UTC, where adding and subtracting count real time."""
    return datetime.combine(day, time(), line.territory.zone).astimezone(UTC)


@dataclass(frozen=True)
class Selection:
    filters: Filters
    line: LineState
    start: datetime
    end: datetime

    @classmethod
    def of(cls, filters: Filters, allowed: Collection[str] = ()) -> Self:
        """`allowed` names the filters that apply, beside the line and the days."""
        line = line_asked_for(filters.line)
        for name in sorted(filters.as_query().keys() - {"line", "from", "to", *allowed}):
            raise invalid(name, f"This cannot be narrowed by {name}. Use {listed(['from', 'to', *allowed], 'or')}.")
        first, last = filters.first or EARLIEST, filters.last or LATEST
        if last < first:
            raise invalid("to", f"The period ends on {last}, before it starts on {first}.")
        if filters.person:
            line.roster.standing(filters.person, "person")
        if filters.form and filters.form not in line.book.forms:
            forms = listed(line.book.forms, "or")
            raise invalid("form", f"{line.territory.name} has no form {quoted(filters.form)}. Use {forms}.")
        return cls(filters, line, midnight(first, line), midnight(last + timedelta(days=1), line))

    def during(self, column: str) -> Q:
        return Q(line=self.line.code, **{f"{column}__gte": self.start, f"{column}__lt": self.end})

    @property
    def standing(self) -> Q:
        """What stood at any time in the period."""
        return Q(line=self.line.code, opened_at__lt=self.end) & (Q(ended_at=None) | Q(ended_at__gte=self.start))

    def of_authority(self, through: str = "") -> Q:
        """The person and the form, for an authority or for what points at one `through` a column."""
        found, person = Q(), self.filters.person
        if person:
            found = Q(**{f"{through}parties__contains": [person]})
            for stamp in ("issued", "authorized", "released"):
                found |= Q(**{f"{through}{stamp}__by__id": person})
        return found & Q(**{f"{through}form_name": self.filters.form}) if self.filters.form else found

    def when(self, moment: datetime | None) -> str:
        return written_time(moment, self.line)

    @property
    def days(self) -> str:
        first, last = self.filters.first, self.filters.last
        if first and last:
            return str(first) if first == last else f"{first} to {last}"
        return f"from {first}" if first else f"up to {last}" if last else "all dates"

    @property
    def words(self) -> str:
        narrowed = [f"{name} {said}" for name, said in self.filters.as_query().items() if name not in PERIOD]
        return ", ".join([f"{self.line.territory.name} ({self.line.code})", self.days, *narrowed])


PERIOD = ("line", "from", "to")


def written_time(moment: datetime | None, line: LineState) -> str:
    """With its zone, which tells apart the hour that comes twice."""
    return line.local(moment).strftime("%Y-%m-%d %H:%M:%S %Z") if moment else ""
