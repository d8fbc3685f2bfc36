"""The list of what stands on the desk's lines, and the actions that the desk offers for each."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from authorities.actions import blocks, conditions, movements
from authorities.actions.action import LineAction, RowAction
from authorities.actions.requests import request_authority
from authorities.models import StandingRecord
from authorities.state import LineState
from dispatch.desk.place import Desk
from roadway.words import sentence

AT_ONE_CLICK = (blocks.remove_block,)
"""The rules guard these well enough that no form need ask again."""


@dataclass(frozen=True)
class Offer:
    title: str
    url: str
    posts: bool = False
    key: str = ""


@dataclass(frozen=True)
class Entry:
    id: str
    kind: str
    text: str
    note: str
    line: LineState
    offers: list[Offer]


def offer(desk: Desk, action: RowAction[Any], row: StandingRecord, selected: int | None) -> Offer:
    if action in AT_ONE_CLICK:
        return Offer(action.title, reverse("desk-action", args=[desk.name, action.name, row.id]), posts=True)
    return Offer(action.title, desk.url(do=action.name, row=row.id, authority=selected, line=row.line_id))


def _standing(line: LineState) -> Iterator[tuple[str, StandingRecord, str, list[RowAction[Any]]]]:
    for block in line.blocks:
        note = f"BDA {block.devices} - {line.time(block.opened_at)}"
        if block.stopped_at:
            note = f"Stopped {block.stopped_at.ends}"
        yield "block", block, note, [*([blocks.confirm_stopped] if block.awaits_stop else []), blocks.remove_block]
    for train in line.movements:
        note = f"{'Seen' if train.observed else 'Cleared'} {line.time(train.opened_at)}"
        yield (
            "train",
            train,
            note,
            [*([movements.report_movement] if train.direction else []), movements.clear_movement],
        )
    for condition in line.conditions:
        yield (
            "condition",
            condition,
            f"Since {line.day(condition.opened_at)} {line.time(condition.opened_at)}",
            [conditions.end_condition],
        )


def entries(desk: Desk, selected: int | None) -> list[Entry]:
    return [
        Entry(
            f"{row.table()}-{row.id}",
            kind,
            sentence(row.label).removesuffix("."),
            note,
            line,
            [offer(desk, action, row, selected) for action in actions if desk.works(line)],
        )
        for line in desk.lines
        for kind, row, note, actions in _standing(line)
    ]


_TOOLS: list[tuple[LineAction[Any], str, str]] = [
    (request_authority, "New request", "n"),
    (blocks.apply_block, "Block", "B"),
    (movements.record_movement, "Train", "t"),
    (conditions.record_condition, "Condition", "o"),
]


def tools(desk: Desk, line: LineState, selected: int | None) -> list[Offer]:
    offered = _TOOLS if desk.works(line) else [tool for tool in _TOOLS if tool[0] is movements.record_movement]
    return [
        Offer(title, desk.url(do=action.name, line=line.code, authority=selected), key=key)
        for action, title, key in offered
    ]
