"""Draws a form from the same description that checks it, so that a new field needs no template."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from enum import Enum
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import AwareDatetime, BaseModel, TypeAdapter, ValidationError
from pydantic.fields import FieldInfo

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.steps.paper import OLDEST
from authorities.vocabulary.inputs import Moment, Picks
from roadway.models import Employee

Choices = list[tuple[Any, str]]
_TYPED: dict[Any, tuple[str, str]] = {
    int: ("number", ""),
    date: ("date", ""),
    time: ("time", ""),
    datetime: ("datetime-local", ":time"),
    AwareDatetime: ("datetime-local", ":time"),
}


@dataclass
class Control:
    name: str
    label: str
    widget: str = "text"
    required: bool = False
    help: str = ""
    value: Any = ""
    further: list[Any] = field(default_factory=list)
    """The rest of the values of one that repeats."""
    choices: Choices = field(default_factory=list)
    asks_which_hour: bool = False
    suggests: str = ""
    """The id of the list that it completes from."""
    repeats: bool = False
    is_long: bool = False
    inside: list["Control"] = field(default_factory=list)


@dataclass(frozen=True)
class _Shape:
    base: Any
    picks: str = ""
    is_list: bool = False
    is_long: bool = False


def _shape_of(annotation: Any, notes: Collection[Any], is_list: bool = False) -> _Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _shape_of(arguments[0], [*notes, *arguments[1:]], is_list)
    if origin in (Union, UnionType):
        return _shape_of(next(choice for choice in arguments if choice is not NoneType), notes, is_list)
    if origin is list:
        return _shape_of(arguments[0], notes, True)
    picks = next((note.among for note in notes if isinstance(note, Picks)), "")
    return _Shape(annotation, picks, is_list, any((getattr(note, "max_length", 0) or 0) > 200 for note in notes))


def _spoken(name: str) -> str:
    return name.replace("_", " ").capitalize()


def _or_empty(value: Any) -> Any:
    return "" if value is None else value


def _moment(text: Any) -> datetime | None:
    try:
        return TypeAdapter(Moment).validate_python(text)
    except ValidationError:
        return None


def _clocks_go_back_about_now(line: LineState) -> bool:
    before, after = (line.local(line.now + reach).utcoffset() or timedelta() for reach in (-OLDEST, OLDEST))
    return after < before


def suggestions(line: LineState) -> dict[str, Choices]:
    ground = line.territory
    people = Employee.objects.filter(qualifications__line=line.code, retired=False).order_by("last_name", "first_name")
    return {
        "place": [
            (ground.title_of(place), f"{place.kind.spoken}, {ground.milepost_title(place.start)}")
            for place in ground.places
        ],
        "employee": [(f"{person.name} ({person.id})", person.title) for person in people],
        "train": [(train, "") for train in dict.fromkeys(movement.train for movement in line.movements)],
    }


@dataclass(frozen=True)
class Drawing:
    line: LineState
    values: Mapping[str, Any] = field(default_factory=dict)
    """What to start with, by the control's path."""
    authority: Authority | None = None

    def controls(self, shape: type[BaseModel], *, within: str = "", without: Collection[str] = ()) -> list[Control]:
        fields = [(info.alias or name, info) for name, info in shape.model_fields.items()]
        drawn = (self._control(within + name, info) for name, info in fields if name not in without)
        return [control for control in drawn if control]

    def _choices(self, shape: _Shape) -> Iterator[tuple[Any, str]]:
        line = self.line
        if shape.picks == "track":
            yield from ((track, track) for track in line.territory.tracks)  # bare, so that typing 2 picks track 2
        elif shape.picks == "authority":
            yield from ((held.id, held.label_and_holder) for held in line.holding)
        elif shape.picks == "condition":
            yield from ((condition.id, condition.label) for condition in line.conditions)
        elif shape.picks == "item" and self.authority:
            yield from (
                (item.number, f"{item.number}. {item.terms.wording(item, line)}") for item in self.authority.items
            )
        elif shape.picks == "occupant" and self.authority:
            yield from ((inside.id, f"{inside.name}, {inside.limits}") for inside in self.authority.occupants_inside)
        elif get_origin(shape.base) is Literal:
            yield from ((choice, _spoken(str(choice))) for choice in get_args(shape.base))
        elif isinstance(shape.base, type) and issubclass(shape.base, Enum):
            yield from ((choice.value, _spoken(choice.value)) for choice in shape.base)

    def _control(self, path: str, info: FieldInfo) -> Control | None:
        shape = _shape_of(info.annotation, info.metadata)
        default = "" if info.is_required() or isinstance(info.default, BaseModel | list) else info.default
        control = Control(
            name=path + (":list" if shape.is_list else ""),
            label=info.title or _spoken(path.rpartition("/")[2]),
            required=info.is_required(),
            help=info.description or "",
            value=_or_empty(self.values.get(path, getattr(default, "value", default) or "")),
            repeats=shape.is_list,
            is_long=shape.is_long,
        )
        if isinstance(control.value, list):
            control.value, *control.further = control.value or [""]
        if isinstance(shape.base, type) and issubclass(shape.base, BaseModel):
            control.widget, control.inside = "group", self.controls(shape.base, within=f"{path}/")
            for inner in control.inside:
                inner.required &= control.required
        elif shape.picks in ("place", "employee", "train"):
            control.suggests = shape.picks
            control.name += ":person" if shape.picks == "employee" else ""
        elif choices := list(self._choices(shape)):
            control.widget, control.choices = "select", choices
            if control.value and str(control.value) not in {str(choice) for choice, _ in choices}:
                control.choices = [(control.value, f"{control.label} {control.value}"), *choices]
        elif shape.picks:
            return None  # there is nothing to pick from
        elif shape.base is bool:
            control.widget, control.name, control.required = "checkbox", f"{control.name}:json", False
        elif shape.base in _TYPED:
            control.widget, mark = _TYPED[shape.base]
            control.name += mark
            control.asks_which_hour = bool(mark) and _clocks_go_back_about_now(self.line)
            if mark and (moment := _moment(control.value)):
                control.value = f"{self.line.local(moment):%Y-%m-%dT%H:%M}"
        return control
