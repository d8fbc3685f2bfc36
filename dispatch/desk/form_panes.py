"""The forms that open in the desk's middle pane. An action gets one from its body; a few add to it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from authorities.actions import broadcasts, bulletins, conditions, figures, movements, presences, reliefs, trainees
from authorities.actions.action import ACTIONS, LineAction
from authorities.actions.requests import Request
from authorities.line.state import LineState
from authorities.models import Announcement, Authority
from authorities.protection.left_behind import held_by
from authorities.rules.readback import field_title
from authorities.steps.zones import TO_ALL
from authorities.telling.announcing import announcement_due_at, script
from authorities.telling.briefings import untold_if_cleared
from dispatch.desk.controls import Drawing
from dispatch.desk.place import Desk, fingerprint, number_in
from dispatch.desk.request_pane import request_pane
from dispatch.desk.telling import briefing_pane, untold_before
from roadway.words import sentence

Pane = dict[str, Any]


@dataclass(frozen=True)
class _Opening:
    desk: Desk
    line: LineState
    query: Mapping[str, str]
    row: Any


def said_back(fields: Mapping[str, str]) -> list[tuple[str, str, str]]:
    numbered = any(key.startswith("2.") for key in fields)
    return [(key, field_title(key, numbered=numbered), said) for key, said in fields.items()]


def _train_repeat(at: _Opening) -> Pane:
    heard = (
        {"listen_for": at.row.text}
        if at.row.broadcast
        else {"words": f"Train {at.query.get('train', '')}: {at.row.text}"}
    )
    return {**heard, "about": "", "fields": said_back(dict(at.row.say))}


def _lifting_a_hold(at: _Opening) -> Pane:
    untold = untold_before(untold_if_cleared(at.row, at.line), at.desk, at.line, number_in(at.query.get("authority")))
    return {"untold": untold, "id": f"lift-hold-{at.row.id}-{fingerprint(untold)}"}


def _train_bulletin(at: _Opening) -> Pane:
    messages = [
        f"Item {place}, message {number}: {text}" for place, (number, text) in enumerate(at.row.messages, start=1)
    ]
    return {"listing": messages, "fields": said_back(at.row.say)}


def _broadcast(at: _Opening) -> Pane:
    due = [(when, held) for held in at.line.holding if (when := announcement_due_at(held, at.line))]
    zones = [
        (held.id, script(held, Announcement.REMINDER, at.line).words, f"Due {at.line.time(when)}", when <= at.line.now)
        for when, held in sorted(due, key=lambda pair: pair[0])
    ]
    return {
        "template": "desk/broadcast.html",
        "words": TO_ALL,
        "zones": zones,
        "id": f"broadcast-{fingerprint([zone[:2] for zone in zones])}",
    }


def _relief(at: _Opening) -> Pane:
    outgoing = at.query.get("outgoing", "")
    held = held_by(outgoing, at.line)
    elsewhere = [
        (a, at.desk.url(**{**at.query, "line": line.code}))
        for line in at.desk.lines
        if line is not at.line
        for a in held_by(outgoing, line)
    ]
    others = Authority.objects.filter(parties__contains=[outgoing], ended_at=None).exclude(line__desk=at.desk.name)
    elsewhere += (
        [(a, "") for a in others if a.holder.id == outgoing and a.holds_track] if outgoing.isprintable() else []
    )
    return {
        "template": "desk/relief.html",
        "id": f"relief-{fingerprint([authority.id for authority in held])}",
        "outgoing": held[0].holder if held else None,
        "held": held,
        "elsewhere": elsewhere,
        "controls": Drawing(at.line).controls(reliefs.QpeRelief, without={"line", "outgoing", "take_over", "leave"}),
    }


def _figures(at: _Opening) -> Pane:
    values = {f"figures/{name}": value for name, value in at.line.figures}
    return {"controls": Drawing(at.line, values).controls(at.line.book.figures, within="figures/")}


def _countersignature(at: _Opening) -> Pane:
    authority = at.line.find(Authority, at.row.authority_id)
    gives_track_up = authority and authority.holder_has_code and at.row.body.get("heard_from")
    return {} if gives_track_up else {"controls": []}


_ADDITIONS: dict[str, Callable[[_Opening], Pane]] = {
    broadcasts.repeat_announcement.name: _train_repeat,
    broadcasts.tell_train.name: lambda at: briefing_pane(at.desk, at.line, at.query),
    broadcasts.broadcast.name: _broadcast,
    bulletins.release_train_bulletin.name: _train_bulletin,
    bulletins.end_train_bulletin.name: lambda at: {"listing": _train_bulletin(at)["listing"]},
    conditions.stop_line.name: lambda at: {
        "words": f"Emergency, emergency, emergency. All trains on {at.line.territory.name}, stop."
    },
    figures.set_figures.name: _figures,
    movements.lift_hold.name: _lifting_a_hold,
    presences.broadcast_alert.name: lambda at: {"words": at.row.alert},
    reliefs.relieve.name: _relief,
    trainees.countersign.name: _countersignature,
}


def form_pane(desk: Desk, line: LineState, query: Mapping[str, str]) -> Pane | None:
    """None if the action is unknown, or what it was for has ended meanwhile."""
    action, row = ACTIONS.get(query.get("do", "")), None
    if action is None:
        return None
    pane: Pane = {"template": "desk/form.html", "title": action.title}
    if isinstance(action, LineAction):
        pane |= {
            "id": f"{action.name}-{line.code}",
            "url": reverse("desk-action", args=[desk.name, action.name]),
            "names_line": True,
        }
    elif row := line.find(action.model, number_in(query.get("row"))):
        url = reverse("desk-action", args=[desk.name, action.name, row.id])
        pane |= {"id": f"{action.name}-{row.id}", "url": url, "about": sentence(row.label)}
    else:
        return None
    if issubclass(action.body, Request):
        return pane | request_pane(action.body, desk, line, query)
    pane["controls"] = Drawing(line, query).controls(action.body, without={"line", "say"})
    return pane | _ADDITIONS.get(action.name, lambda _: {})(_Opening(desk, line, query, row))
