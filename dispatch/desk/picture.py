"""A line as plain data, for static/diagram.js to draw."""

import json
from collections.abc import Callable, Iterator
from typing import Any

from authorities.line.state import LineState
from authorities.models import Authority, Presence, Safeguard, TrackBlock
from authorities.protection.reliance import Reliance
from authorities.rules.blocking import reach_of
from authorities.rules.conflicts import clashes
from authorities.rules.movements import trespasses
from authorities.vocabulary.safeguards import SafeguardKind
from dispatch.desk.protection import holding_points_of, named, tone_of, whom_it_protects
from roadway.span import Span
from roadway.territory import Direction, Territory
from roadway.words import sentence

Mark = dict[str, Any]


def _mark(lane: str, look: str, span: Span, *labels: str, title: str, **more: Any) -> Mark:
    """`labels` run from the fullest to the shortest; the drawing uses the first that fits."""
    return {"lane": lane, "look": look, **vars(span), "labels": labels, "title": title, **more}


def _sign(direction: Direction | None, ground: Territory) -> int:
    return 0 if direction is None else 1 if direction is ground.increasing else -1


def _claims(authority: Authority, line: LineState, tone: str, selected: bool, link: str) -> Iterator[Mark]:
    name, holder = authority.short_label, authority.holder.last_name
    for claim in authority.claims:
        yield _mark(
            "claim" if claim.keeps_others_out else "notice",
            f"{claim.kind} {tone}{' selected' * selected}",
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


def _block(block: TrackBlock, reliance: Reliance, whom: str) -> Mark:
    line, reach = reliance.line, reach_of(block, reliance.line)
    name = "Hold, not stopped" if block.awaits_stop else block.kind.replace("_", " ").capitalize()
    labels = [f"{name} {whom}", name if block.awaits_stop else f"Block {whom}"] if whom else []
    holds = f", holding {points}" if (points := holding_points_of(block, line)) else ""
    title = f"{block.label}{holds}{whom and f': {whom}'}"
    look = "block waiting" if block.awaits_stop else "block"
    return _mark("block", look, reach, *labels, name, "Block", title=title, recorded=vars(block.span))


def _safeguard(safeguard: Safeguard, reliance: Reliance) -> Iterator[Mark]:
    title = f"{sentence(safeguard.label)} For {named(reliance.on_safeguard(safeguard)) or 'nobody'}."
    if safeguard.is_outage:
        yield _mark("notice", "notice outage", safeguard.span, "Power off", title=title)
    elif safeguard.kind not in (SafeguardKind.WARNING_SIGNS, SafeguardKind.PILOT_FLAG):
        yield _mark("post", "post", safeguard.reach, title=title)


def _marks(reliance: Reliance, selected: int | None, link: Callable[[Authority], str]) -> Iterator[Mark]:
    line = reliance.line
    for authority in line.authorities:
        yield from _claims(authority, line, tone_of(authority, reliance), authority.id == selected, link(authority))
        yield from _conflicts(authority, line)
    for block in line.blocks:
        yield _block(block, reliance, whom_it_protects(block, reliance))
    for safeguard in line.safeguards:
        yield from _safeguard(safeguard, reliance)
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
        names = ["Work suspended", "Suspended"] if condition.is_suspension else [name]
        yield _mark("notice", look, condition.span, *names, title=condition.label)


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


def picture(reliance: Reliance, *, selected: int | None = None, link: Callable[[Authority], str] = lambda _: "") -> str:
    drawn = {**ground_picture(reliance.line.territory), "marks": list(_marks(reliance, selected, link))}
    return json.dumps(drawn, separators=(",", ":"), ensure_ascii=False)
