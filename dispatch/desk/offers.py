"""The buttons of the desk."""

from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from authorities.actions import blocks, bulletins, challenges, conditions, figures, handovers, movements, presences
from authorities.actions.action import LineAction, RowAction
from authorities.actions.broadcasts import broadcast
from authorities.actions.requests import request_authority
from authorities.actions.train_sheet import record_unusual_event, record_weather
from authorities.line.state import LineState
from authorities.models import StandingRecord
from authorities.steps.step import Turn
from authorities.telling.announcing import announcement_due_at
from dispatch.desk.place import Desk

AT_ONE_CLICK = (blocks.remove_block,)
"""The rules guard these well enough that no form need ask again."""


@dataclass(frozen=True)
class Offer:
    title: str
    url: str
    key: str = ""
    posts: bool = False
    stays: bool = False
    """Whether the pane keeps what it is showing."""
    prints: bool = False


def offer(
    desk: Desk,
    action: RowAction[Any],
    row: StandingRecord,
    selected: int | None,
    title: str = "",
    key: str = "",
    **values: Any,
) -> Offer:
    if action in AT_ONE_CLICK:
        return Offer(
            action.title, reverse("desk-action", args=[desk.name, action.name, row.id]), posts=True, stays=True
        )
    return Offer(
        title or action.title, desk.url(do=action.name, row=row.id, authority=selected, line=row.line_id, **values), key
    )


def choice_of(turn: Turn) -> str:
    """Names a turn in the desk's address."""
    return f"{turn.step.key}:{turn.person.id}" if turn.person and turn.step.part.is_in_the_field else turn.step.key


def tools(desk: Desk, line: LineState, selected: int | None) -> tuple[list[Offer], list[Offer]]:
    """Those in constant use, and the rest."""
    constant: list[tuple[LineAction[Any], str, str]] = [(movements.record_movement, "Train", "t")]
    rest: list[LineAction[Any]] = []
    if desk.works(line):
        constant = [(request_authority, "Request", "n"), (blocks.apply_block, "Block", "B"), *constant]
        rest += [conditions.record_condition, presences.log_presence, challenges.raise_challenge, record_weather]
        rest += [broadcast] if any(announcement_due_at(held, line) for held in line.holding) else []
        rest += [bulletins.send_train_bulletin] if line.book.has_train_bulletins else []
        rest += [handovers.hand_over_block_station] if any(form.is_relayed for form in line.book.issues) else []
    if desk.works(line) or desk.is_supervisor:
        rest += [bulletins.publish_bulletin, record_unusual_event]
    if desk.is_supervisor:
        rest += [presences.set_bar, figures.set_figures]

    def opens(action: LineAction[Any], title: str = "", key: str = "") -> Offer:
        return Offer(title or action.title, desk.url(do=action.name, line=line.code, authority=selected), key)

    return [opens(*tool) for tool in constant], [
        *(opens(action, key="R" * (action is broadcast)) for action in rest),
        opens(conditions.stop_line, key="!"),
    ]
