"""How the desk words protection: an authority's tone, its verdict and ways in, and whom a block is for."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from authorities.line.state import LineState
from authorities.models import Authority, State, TrackBlock
from authorities.protection.reliance import Reliance, is_judged
from authorities.protection.ways_in import WayIn
from authorities.rules.blocking import reach_of
from roadway.holding_points import holding_point, sides
from roadway.span import Span
from roadway.territory import Territory, track_title
from roadway.words import listed


def _tone_of_state(authority: Authority, reliance: Reliance) -> str:
    if authority.is_overdue(reliance.line.now):
        return "overdue"
    return {State.REQUESTED: "requested", State.IN_EFFECT: "held"}.get(
        State(authority.state), "ended" if authority.ended_at else "moving"
    )


def tone_of(authority: Authority, reliance: Reliance) -> str:
    if reliance.is_in_danger(authority):
        return "endangered"
    tone = _tone_of_state(authority, reliance)
    return "unproved" if tone == "held" and reliance.is_unprotected(authority) else tone


def named(authorities: Iterable[Authority]) -> str:
    return listed(f"{one.short_label} {one.holder.last_name}" for one in authorities)


def whom_it_protects(block: TrackBlock, reliance: Reliance) -> str:
    """A block is only “for” those that are yet to be issued, or that have a way in open. Empty if it is for nobody."""
    crews, safe = reliance.on_block(block), reliance.protected_by(block)
    closed = ["suspended track" if one.is_suspension else f"condition {one.id}" for one in reliance.closed_under(block)]
    protected = listed(dict.fromkeys([*(named([crew]) for crew in safe), *closed]))
    others = named(crew for crew in crews if crew not in safe)
    return "; ".join(filter(None, [protected and f"protects {protected}", others and f"for {others}"]))


def holding_points_of(block: TrackBlock, line: LineState) -> str:
    """“Arden to Dale”. Empty for a block that holds at its own ends."""
    ends = (holding_point(side, line.territory).title(line.territory) for side in sides(block.span))
    return "" if reach_of(block, line) == block.span else " to ".join(ends)


def switch_name(spot: Span, ground: Territory) -> str:
    places = (place for place in ground.signals_and_switches if place.kind.has_switches and place.is_on(spot.track))
    return next(ground.title_of(place) for place in places if place.span_on(spot.track) == spot)


@dataclass(frozen=True)
class Way:
    words: str
    held_by: str | None
    why_not: str
    is_awaited: bool


@dataclass(frozen=True)
class Protection:
    answer: str
    """Empty for a form under which nobody works or moves."""
    why: str
    dangers: list[str]
    """Those after the first, which is `why`."""
    stay_clear: list[str]
    ways: list[Way]
    """Those that are open first."""
    held: int
    out_of: int

    @property
    def title(self) -> str:
        return self.answer.replace("_", " ")


def _way(way: WayIn, said: list[str]) -> Way:
    """A fault that the pane has spelled out already is given in short."""
    news = [fault for fault in way.faults if not any(fault in words for words in said)]
    said += news
    trains = listed(dict.fromkeys(f"train {train.train}" for train in way.trains))
    short = f"Open to {trains}." if trains else "Not in place yet." if way.is_awaited else "Nothing holds it."
    return Way(way.words, way.held_by, " ".join(news) or short, way.is_awaited)


def _rows(ways: list[WayIn], said: list[str], ground: Territory) -> list[Way]:
    """The switches of one track that stand alike share a row, so that the list fits the pane."""
    rows, switches = [], dict[Way, list[Span]]()
    for way in ways:
        row = _way(way, said)
        if way.switch:
            switches.setdefault(replace(row, words=track_title(way.switch.track)), []).append(way.switch)
        else:
            rows.append(row)
    for row, spots in switches.items():
        names = listed(switch_name(spot, ground) for spot in sorted(spots, key=lambda spot: spot.start))
        rows.append(replace(row, words=f"{row.words}, by the switches at {names}"))
    return sorted(rows, key=lambda row: bool(row.held_by))


def protection_of(authority: Authority, reliance: Reliance, unmet: Iterable[str]) -> Protection:
    verdict = reliance.verdict(authority)
    has_verdict = is_judged(authority) or bool(verdict.dangers)
    why = (verdict.why or "") if has_verdict else ""
    stay_clear = [reason for reason in verdict.stay_clear if reason != why]
    said = [why, *verdict.dangers, *unmet]
    ways = _rows(verdict.ways, said, reliance.line.territory)
    return Protection(
        verdict.answer if has_verdict else "",
        why,
        [danger for danger in verdict.dangers if danger != why],
        [reason for reason in stay_clear if not any(reason in way.why_not for way in ways)],
        ways,
        sum(bool(way.held_by) for way in verdict.ways),
        len(verdict.ways),
    )
