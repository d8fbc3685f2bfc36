from typing import Self

from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from authorities import models
from authorities.actions import handovers
from authorities.actions.action import Done
from authorities.actions.desks import Confirmed, lines_of_desk, sign_off, sign_on
from authorities.actions.handover_record import outstanding
from authorities.line.access import need_office
from authorities.line.state import LineState
from authorities.vocabulary.inputs import Nothing
from dispatch.api.door import Door, documented, reply
from dispatch.api.shapes import Handover, Person, Shape


class Desk(Shape):
    name: str
    lines: list[str]
    dispatcher: Person | None
    confirm: list[str]
    """What is outstanding, which whoever takes the desk must confirm."""
    facts: dict[str, str]
    """The words for each entry of `confirm`."""

    @classmethod
    def of(cls, lines: list[LineState]) -> Self:
        things = outstanding(lines)
        dispatcher = next((Person.of(line.dispatcher) for line in lines if line.dispatcher), None)
        codes = [line.code for line in lines]
        return cls(name=lines[0].line.desk_id, lines=codes, dispatcher=dispatcher, confirm=list(things), facts=things)


class OneDesk(Door):
    @documented("read-desk", "Read who holds a desk, and what is outstanding on it", Desk)
    def get(self, request: Request, desk: str) -> Response:
        codes = lines_of_desk(desk)
        need_office(self.actor)
        return reply(Desk.of([LineState.load(code) for code in codes]))


class SignOn(Door):
    @documented("sign-on", "Take a vacant desk", Desk, body=Confirmed)
    def post(self, request: Request, desk: str) -> Response:
        return self.answer(lambda body: Desk.of(sign_on(actor=self.actor, desk=desk, body=body)))


class SignOff(Door):
    @documented("sign-off", "Leave a desk on which nobody holds track", Desk, body=Nothing)
    def post(self, request: Request, desk: str) -> Response:
        return self.answer(lambda body: Desk.of(sign_off(actor=self.actor, desk=desk, body=body)))


def _record(done: Done[models.Handover]) -> Handover:
    return Handover.of(done.result, done.line)


class HandOver(Door):
    @documented("hand-over", "Make the transfer record for a relief", Handover, body=handovers.Relief, status=201)
    def post(self, request: Request, desk: str) -> Response:
        return self.answer(lambda body: _record(handovers.hand_over(actor=self.actor, desk=desk, body=body)), 201)


class Reassign(Door):
    @documented(
        "reassign", "Hand over an abandoned desk, as a supervisor", Handover, body=handovers.Reassignment, status=201
    )
    def post(self, request: Request, desk: str) -> Response:
        return self.answer(lambda body: _record(handovers.reassign(actor=self.actor, desk=desk, body=body)), 201)


class AcceptHandover(Door):
    @documented("accept-handover", "Sign for a handover, item by item", Handover, body=handovers.Acceptance)
    def post(self, request: Request, **where: int) -> Response:
        actor, record = self.actor, where["id"]
        return self.answer(lambda body: _record(handovers.accept_handover(actor=actor, handover_id=record, body=body)))


routes = [
    path("desks/<str:desk>/hand-over", HandOver.as_view()),
    path("desks/<str:desk>/reassign", Reassign.as_view()),
    path("handovers/<int:id>/accept", AcceptHandover.as_view()),
    path("desks/<str:desk>", OneDesk.as_view()),
    path("desks/<str:desk>/sign-on", SignOn.as_view()),
    path("desks/<str:desk>/sign-off", SignOff.as_view()),
]
