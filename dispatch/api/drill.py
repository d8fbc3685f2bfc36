from datetime import datetime

from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from authorities.actions.drill import Advance, advance_clock, need_drill
from authorities.journal import clock
from dispatch.api.door import Door, documented, reply
from dispatch.api.shapes import Shape


class Clock(Shape):
    now: datetime


class DrillClock(Door):
    @documented("read-clock", "Read a drill's clock", Clock)
    def get(self, request: Request) -> Response:
        need_drill()
        return reply(Clock(now=clock.now()))

    @documented("advance-clock", "Move a drill's clock on", Clock, body=Advance)
    def post(self, request: Request) -> Response:
        return self.answer(lambda body: Clock(now=advance_clock(actor=self.actor, body=body)))


routes = [path("drill/clock", DrillClock.as_view())]
