"""What a caller gives with an action, checked in one way whichever door it came through."""

from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Any, Literal, TypeVar

from pydantic import (
    AfterValidator,
    AwareDatetime,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
    ValidationError,
)

from roadway.fields import NUMBER, Name, Text, faults_in
from roadway.limits import Limits
from roadway.naming import find_limits
from roadway.refusal import BadInput, Refusal
from roadway.territory import Territory
from roadway.words import quoted

G = TypeVar("G", bound=BaseModel)

MOST_FAULTS_NAMED = 30


@dataclass(frozen=True)
class Picks:
    """Tells a screen what to offer for a field."""

    among: Literal["track", "place", "employee", "train", "authority", "condition", "occupant", "item", "plan"]


def _within_living_memory(moment: datetime) -> datetime:
    if not 1970 <= moment.year <= 2200:
        raise ValueError("must lie between the years 1970 and 2200")
    return moment


TrackName = Annotated[Name, Picks("track")]
PlaceName = Annotated[Name, Picks("place")]
TrainName = Annotated[Name, StringConstraints(max_length=40), Picks("train")]
EmployeeId = Annotated[Name, Picks("employee")]
Id = Annotated[int, Field(ge=1, le=2**62), NUMBER]
AuthorityId = Annotated[Id, Picks("authority")]
Minutes = Annotated[int, Field(ge=1, le=24 * 60 - 1), NUMBER]
"""Under a day, so that a time of day says when it ends."""
Moment = Annotated[AwareDatetime, AfterValidator(_within_living_memory)]
Confirmations = Annotated[list[Annotated[str, StringConstraints(max_length=400)]], Field(max_length=2000)]
_Heard = Annotated[str, StringConstraints(max_length=2000), BeforeValidator(lambda said: "" if said is None else said)]
Said = Annotated[dict[Name, _Heard], Field(max_length=400)]


class Given(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, serialize_by_alias=True, use_attribute_docstrings=True
    )


class Nothing(Given):
    pass


class Reason(Given):
    reason: Text


class OnLine(Given):
    line: Name


class Between(Given):
    track: TrackName
    origin: PlaceName = Field(alias="from")
    target: PlaceName = Field(alias="to")

    def find_limits(self, territory: Territory) -> Limits:
        return find_limits(territory, self.track, self.origin, self.target)


@dataclass(frozen=True)
class Unreadable:
    """Stands in for a body that a door could not decode, so that the refusal keeps its place in the order."""

    cause: str


def _field_name(path: tuple[str | int, ...]) -> str:
    return ".".join(quoted(part)[1:-1] for part in path)


def parse(shape: type[G], body: Any, *, within: tuple[str | int, ...] = ()) -> G:
    if isinstance(body, Unreadable):
        raise BadInput(Refusal("invalid", body.cause, field="body"))
    try:
        return shape.model_validate(body)
    except ValidationError as error:
        faults = [(_field_name((*within, *path)) or "body", cause) for path, cause in faults_in(error)]
        refusals = [Refusal("invalid", f"“{field}” {cause}.", field=field) for field, cause in faults]
        raise BadInput(*refusals[:MOST_FAULTS_NAMED]) from None
