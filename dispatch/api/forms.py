"""What a client needs in order to draw a line's forms, whichever book it is under."""

from typing import Self

from django.urls import path
from pydantic import BaseModel
from rest_framework.request import Request
from rest_framework.response import Response

from authorities.actions.challenges import NewChallenge
from authorities.actions.presences import NewPresence
from authorities.line.state import LineState
from authorities.steps.ending import ClearBody
from authorities.steps.step import STEPS
from dispatch.api.door import Door, documented, reply
from dispatch.api.shapes import Person, Shape
from dispatch.desk.controls import Control, Drawing
from roadway.models import Employee, Role


class Field(Shape):
    name: str
    label: str
    type: str
    """text, number, checkbox, select, datetime-local, group, place, employee or train."""
    required: bool
    many: bool
    help: str
    choices: list[tuple[str, str]]
    fields: list["Field"]

    @classmethod
    def of(cls, control: Control) -> Self:
        return cls(
            name=control.name.partition(":")[0].rpartition("/")[2],
            label=control.label,
            type=control.suggests or control.widget,
            required=control.required,
            many=control.repeats,
            help=control.help,
            choices=[(str(value), title) for value, title in control.choices],
            fields=[cls.of(inner) for inner in control.inside],
        )


class ItemKind(Shape):
    kind: str
    title: str
    fields: list[Field]


class FormOfBook(Shape):
    name: str
    title: str
    is_relayed: bool
    kinds: list[ItemKind]


class Colleague(Person):
    is_block_operator: bool


class LineForms(Shape):
    forms: list[FormOfBook]
    steps: dict[str, list[Field]]
    """For each field step, what it asks beyond `say`, `confirm` and the state of the track."""
    presence: list[Field]
    challenge: list[Field]
    people: list[Colleague]


def _fields(shape: type[BaseModel], line: LineState, *without: str) -> list[Field]:
    return [Field.of(control) for control in Drawing(line).controls(shape, without=without)]


class Forms(Door):
    @documented("read-forms", "Read the fields of a line's forms and steps, and who works on it", LineForms)
    def get(self, request: Request, code: str) -> Response:
        line = self.line_in_sight(code)
        forms = [
            FormOfBook(
                name=form.name,
                title=form.title,
                is_relayed=form.is_relayed,
                kinds=[
                    ItemKind(kind=name, title=kind.title, fields=_fields(kind, line, "kind"))
                    for name, kind in form.kinds.items()
                ],
            )
            for form in line.book.issues
        ]
        steps = {
            s.name: _fields(s.body, line, *ClearBody.model_fields) for s in STEPS.values() if s.part.is_in_the_field
        }
        people = [
            Colleague(id=one.id, name=one.name, title=one.title, is_block_operator=Role.BLOCK_OPERATOR in one.roles)
            for one in Employee.objects.filter(qualifications__line=code, retired=False).order_by(
                "last_name", "first_name"
            )
        ]
        presence, challenge = (
            _fields(NewPresence, line, "line", "employee"),
            _fields(NewChallenge, line, "line", "challenger"),
        )
        return reply(LineForms(forms=forms, steps=steps, presence=presence, challenge=challenge, people=people))


routes = [path("lines/<str:code>/forms", Forms.as_view())]
