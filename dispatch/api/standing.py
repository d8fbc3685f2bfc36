"""Routes for the things that stand on a line. Each lists, adds and changes in the same way."""

from collections.abc import Mapping
from typing import Any

from django.urls import URLPattern, path
from rest_framework.request import Request
from rest_framework.response import Response

from authorities import models
from authorities.actions import (
    alarms,
    blocks,
    bulletins,
    challenges,
    conditions,
    figures,
    handovers,
    movements,
    presences,
    trainees,
)
from authorities.actions.action import LineAction, RowAction
from authorities.line.access import need_office
from dispatch.api import shapes
from dispatch.api.door import Door, OfLine, documented, list_of, listing


def _routes(
    name: str,
    model: type[models.StandingRecord],
    shape: type[shapes.Standing],
    *,
    add: LineAction[Any] | None = None,
    change: Mapping[str, RowAction[Any]],
    office_only: bool = False,
) -> list[URLPattern]:
    class Listed(Door):
        @documented(f"list-{name}", f"List the {name.replace('-', ' ')} that stand", list_of(shape), query=OfLine)
        def get(self, request: Request) -> Response:
            line = self.line_in_sight(self.query(OfLine).line)
            if office_only:
                need_office(self.actor)
            return listing([shape.of(row, line) for row in line.standing(model)])

    changes = [path(f"{name}/<int:id>/{verb}", changing(action, shape).as_view()) for verb, action in change.items()]
    return [path(name, (adding(Listed, add, shape) if add else Listed).as_view()), *changes]


def adding(listed: Any, action: LineAction[Any], shape: type[shapes.Standing]) -> type[Door]:
    class Added(listed):  # type: ignore[misc]
        @documented(action.name, action.title, shape, body=action.body, status=201)
        def post(self: Any, request: Request) -> Any:
            def perform(body: Any) -> shapes.Standing:
                done = action(actor=self.actor, body=body)
                return shape.of(done.result, done.line)

            return self.answer(perform, 201)

    return Added


def changing(action: RowAction[Any], shape: type[shapes.Standing]) -> type[Door]:
    class Changed(Door):
        @documented(action.name, f"{action.title} ({action.model._meta.verbose_name})", shape, body=action.body)
        def post(self, request: Request, **where: int) -> Response:
            def perform(body: Any) -> shapes.Standing:
                done = action(actor=self.actor, row_id=where["id"], body=body)
                return shape.of(done.result, done.line)

            return self.answer(perform)

    return Changed


routes = [
    *_routes(
        "blocks",
        models.TrackBlock,
        shapes.Block,
        add=blocks.apply_block,
        change={"confirm-stopped": blocks.confirm_stopped, "remove": blocks.remove_block},
    ),
    *_routes(
        "movements",
        models.Movement,
        shapes.Movement,
        add=movements.record_movement,
        change={
            "report": movements.report_movement,
            "hold": movements.hold_movement,
            "lift-hold": movements.lift_hold,
            "cut-back": movements.cut_back_movement,
            "clear": movements.clear_movement,
        },
    ),
    *_routes(
        "conditions",
        models.Condition,
        shapes.Condition,
        add=conditions.record_condition,
        change={"end": conditions.end_condition},
    ),
    *_routes(
        "emergency-stops",
        models.EmergencyStop,
        shapes.EmergencyStop,
        add=conditions.stop_line,
        change={"lift": conditions.lift_stop},
    ),
    *_routes("alarms", models.Alarm, shapes.Alarm, change={"acknowledge": alarms.acknowledge_alarm}, office_only=True),
    *_routes(
        "presences",
        models.Presence,
        shapes.Presence,
        add=presences.log_presence,
        change={"broadcast": presences.broadcast_alert, "clear": presences.clear_presence},
    ),
    *_routes("bars", models.Bar, shapes.Bar, add=presences.set_bar, change={"lift": presences.lift_bar}),
    *_routes(
        "challenges",
        models.Challenge,
        shapes.Challenge,
        add=challenges.raise_challenge,
        change={"escalate": challenges.escalate_challenge, "resolve": challenges.resolve_challenge},
    ),
    *_routes(
        "bulletins",
        models.Bulletin,
        shapes.Bulletin,
        add=bulletins.publish_bulletin,
        change={"plan": bulletins.plan_work, "cancel": bulletins.cancel_bulletin},
    ),
    *_routes(
        "train-bulletins",
        models.TrainBulletin,
        shapes.TrainBulletin,
        add=bulletins.send_train_bulletin,
        change={"release": bulletins.release_train_bulletin, "end": bulletins.end_train_bulletin},
    ),
    *_routes(
        "proposals",
        models.Proposal,
        shapes.Proposal,
        change={"countersign": trainees.countersign, "decline": trainees.decline},
        office_only=True,
    ),
    *_routes(
        "handovers",
        models.Handover,
        shapes.Handover,
        add=handovers.hand_over_block_station,
        change={"call-off": handovers.call_off_handover},
        office_only=True,
    ),
    *_routes("figures", models.LineFigures, shapes.Figures, add=figures.set_figures, change={}),
]
