"""A line as plain data, for static/diagram.js to draw."""

import json
from collections.abc import Callable, Iterator
from typing import Any

from authorities.models import Authority, Presence
from authorities.rules.conflicts import clashes
from authorities.rules.movements import trespasses
from authorities.state import LineState
from dispatch.desk.queue import tone_of
from roadway.span import Span
from roadway.territory import Direction, Territory

Mark = dict[str, Any]


def _mark(lane: str, look: str, span: Span, *labels: str, title: str, **more: Any) -> Mark:
    """`labels` run from the fullest to the shortest; the drawing uses the first that fits."""
    return {"lane": lane, "look": look, **vars(span), "labels": labels, "title": title, **more}


def _sign(direction: Direction | None, ground: Territory) -> int:
    return 0 if direction is None else 1 if direction is ground.increasing else -1


def _claims(authority: Authority, line: LineState, selected: bool, link: str) -> Iterator[Mark]:
    name, holder = authority.short_label, authority.holder.last_name
    for claim in authority.claims:
        yield _mark(
            "claim" if claim.keeps_others_out else "notice",
            f"{claim.kind} {tone_of(authority, line)}{' selected' * selected}",
            claim.span,
            *([f"{name} {holder}", holder] if claim.keeps_others_out else [claim.terms.badge(), name]),
            title=f"{authority.label}: {authority.text}",
            ends_at=authority.ends_at and authority.ends_at.isoformat(),
            heading=_sign(claim.direction, line.territory),
            link=link,
        )


def _conflicts(authority: Authority, line: LineState) -> Iterator[Mark]:
    for claim in authority.claims:
        shared = [span for _, span in clashes(claim, line)]
        shared += [
            span
            for train in line.movements
            if trespasses(train, claim, line) and (span := train.span.overlap(claim.span))
        ]
        for span in shared:
            yield _mark("conflict", "conflict", span, "Conflict", "×", title=f"Conflict on {line.describe(span)}")


def _marks(line: LineState, selected: int | None, link: Callable[[Authority], str]) -> Iterator[Mark]:
    for authority in line.authorities:
        yield from _claims(authority, line, authority.id == selected, link(authority))
        yield from _conflicts(authority, line)
    for block in line.blocks:
        look, name = (
            ("block waiting", "Hold, not stopped") if block.awaits_stop else ("block", block.kind.replace("_", " "))
        )
        yield _mark("block", look, block.span, name.capitalize(), "Block", title=block.label)
    for train in line.movements:
        yield _mark(
            "train", "train", train.span, train.train, title=train.label, heading=_sign(train.direction, line.territory)
        )
    for presence in line.standing(Presence):
        yield _mark(
            "notice",
            "notice",
            presence.limits.span,
            f"{presence.person.last_name} on foot",
            "People",
            title=presence.label,
        )
    for condition in line.conditions:
        name = f"{condition.mph} mph" if condition.mph else condition.kind.replace("_", " ").capitalize()
        look = "condition obstruction" if condition.keeps_others_out else "condition"
        yield _mark("notice", look, condition.span, name, title=condition.label)


def ground_picture(ground: Territory) -> dict[str, Any]:
    return {
        "line": ground.code,
        "name": ground.name,
        "prefix": ground.milepost_prefix,
        "increasing": ground.increasing,
        "mileposts": [vars(run) for run in ground.milepost_runs()],
        "tracks": ground.tracks,
        "stretches": [
            {**vars(stretch.span), "signaled": stretch.signaled, "heading": _sign(stretch.normal_direction, ground)}
            for stretch in ground.stretches
        ],
        "places": [{**vars(place), "title": ground.title_of(place)} for place in ground.places],
        "marks": [],
    }


def picture(line: LineState, *, selected: int | None = None, link: Callable[[Authority], str] = lambda _: "") -> str:
    drawn = {**ground_picture(line.territory), "marks": list(_marks(line, selected, link))}
    return json.dumps(drawn, separators=(",", ":"), ensure_ascii=False)
