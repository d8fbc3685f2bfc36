from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from authorities.line.sign_placing import WorkArea, sign_plan_for
from dispatch.api.door import Door, documented, reply
from dispatch.api.shapes import Shape
from roadway.territory import Direction


class Sign(Shape):
    sign: str
    track: str
    direction: Direction
    """Of the trains that it faces."""
    milepost: float
    feet: int
    """From the nearer end of the work area."""


class SignPlan(Shape):
    signs: list[Sign]


class ForWorkArea(Door):
    @documented("read-sign-plan", "Read where the signs stand for a work area", SignPlan, query=WorkArea)
    def get(self, request: Request, code: str) -> Response:
        line = self.line_in_sight(code)
        _, signs = sign_plan_for(self.query(WorkArea), line)
        placed = [{**vars(sign), "milepost": line.territory.milepost(sign.position)} for sign in signs]
        return reply(SignPlan.model_validate({"signs": placed}))


routes = [path("lines/<str:code>/sign-plan", ForWorkArea.as_view())]
