"""A train's briefing on the desk: one dialog for all that it owes, and the question asked before it is sent untold."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from authorities.actions.broadcasts import broadcast, tell_train
from authorities.actions.movements import record_movement, to_tell_before_clearing
from authorities.line.state import LineState
from authorities.telling.briefings import Briefings, Telling, briefings_owed
from dispatch.desk.offers import Offer
from dispatch.desk.place import Desk, fingerprint, number_in
from roadway.span import FEET_PER_MILE
from roadway.words import same_words

CLEARANCE = ("train", "track", "from", "to", "operator")
"""A clearance that waits for a briefing is kept in the address."""


def how_far(feet: int | None) -> str:
    if feet is None:
        return "not in its way"
    if feet >= FEET_PER_MILE:
        return f"{feet / FEET_PER_MILE:.1f} miles ahead"
    return f"{feet:,} ft ahead" if feet else "within its limits"


def tell(desk: Desk, line: LineState, train: str, selected: int | None, *, title: str = "Tell", key: str = "") -> Offer:
    return Offer(title, desk.url(do=tell_train.name, line=line.code, train=train, authority=selected), key)


def announce_again(desk: Desk, line: LineState, selected: int | None, *, key: str) -> Offer:
    return Offer(broadcast.title, desk.url(do=broadcast.name, line=line.code, authority=selected), key)


@dataclass(frozen=True)
class Untold:
    """Heads a form that would let a train go toward something that it has not been told."""

    things: list[tuple[str, str]]
    offers: list[Offer]


def untold_before(untold: list[Telling], desk: Desk, line: LineState, selected: int | None) -> Untold | None:
    trains = dict.fromkeys(one.train for one in untold)
    here = {"do": tell_train.name, "line": line.code, "authority": selected, "then": "back"}
    offers = [Offer(f"Tell train {train} first", desk.url(**here, train=train)) for train in trains]
    return Untold([(one.train, one.made.text) for one in untold], offers) if untold else None


def _clearance_in(given: Mapping[str, Any]) -> dict[str, Any]:
    return {name: given[name] for name in CLEARANCE if given.get(name)} if given.get("to") else {}


def asking_first(desk: Desk, body: Mapping[str, Any], selected: int | None) -> str:
    return desk.url(do=tell_train.name, line=body["line"], authority=selected, **_clearance_in(body))


def briefing_pane(desk: Desk, line: LineState, query: Mapping[str, str]) -> dict[str, Any]:
    briefing, clearance = Briefings(line).of(query.get("train", "")), _clearance_in(query)
    waiting = {"line": line.code, **clearance}
    in_its_way = to_tell_before_clearing(actor=desk.actor, body=waiting) if clearance else []
    owed = [*in_its_way, *(one for one in briefing.owed if all(one.made.id != first.made.id for first in in_its_way))]
    selected = number_in(query.get("authority"))
    others = [] if clearance else Briefings(line).owed()
    return {
        "template": "desk/briefing.html",
        "id": f"tell-{fingerprint(line.code, briefing.train, sorted(one.made.id for one in owed), clearance)}",
        "title": f"Train {briefing.train}",
        "train": briefing.train,
        "owed": [(one.made, how_far(one.feet_ahead), one.is_untold(line.now)) for one in owed],
        "trains": [(one.train, tell(desk, line, one.train, selected).url) for one in others],
        "clearance": clearance,
        "onward": urlencode({**clearance, "then": query.get("then", "")}),
        "is_untold": bool(in_its_way),
        "clear_url": reverse("desk-action", args=[desk.name, record_movement.name]),
        "clear_values": json.dumps(waiting),
    }


def only_ticked(body: dict[str, Any]) -> dict[str, Any]:
    """The fields of each announcement are posted whether or not its tick is."""
    posted = body.get("repeats")
    repeats = posted if isinstance(posted, list) else []
    return {**body, "repeats": [one for one in repeats if isinstance(one, dict) and "announcement" in one]}


def what_comes_next(desk: Desk, just_told: str | None, query: Mapping[str, Any]) -> str:
    """The clearance or form that was waiting, or else the next train."""
    selected = number_in(query.get("authority"))
    if clearance := _clearance_in(query):
        return desk.url(do=record_movement.name, line=query.get("line"), authority=selected, **clearance)
    if query.get("then") == "back":
        return desk.url(authority=selected)
    waiting = (one for one in briefings_owed(desk.lines) if not same_words(one.train, just_told or ""))
    return next((tell(desk, one.line, one.train, selected).url for one in waiting), desk.url(authority=selected))
