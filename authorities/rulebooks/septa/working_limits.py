"""RDR-505, 506 and 512: Form W's lines 3 and 4, and the protection of the tracks beside them."""

import math
from collections.abc import Iterator
from typing import Any, Literal, Self

from authorities.authoring import (
    Authority,
    BlockKind,
    Claim,
    ClaimClass,
    ForWorkers,
    Item,
    Limits,
    LineState,
    Need,
    OutOfService,
    Place,
    PlaceKind,
    PlaceName,
    SafeguardKind,
    Sign,
    Span,
    State,
    Territory,
    Text,
    alongside,
    blocking,
    clear_track,
    conflicts,
    find_limits,
    rule,
    track_title,
)
from authorities.rulebooks.septa.limits import milepost_is_whole_or_a_tenth
from authorities.rulebooks.septa.sign_plan import signs_on_one_track, speed_is_on_the_braking_chart

NO_WORK = "Adjacent track protection only: no work on this track"
STOP_SIGNS = ("stop_signs", "Portable Train Stop Signs have replaced the Speed Limit Signs")
FLAGPERSONS = ("flagpersons", "A flagperson (or, on the track being worked, the QPE) is in position for each Stop Sign")


def _work_area(item: Item[Any]) -> Span:
    return item.places.get("work_area", item.limits).span


def _covers(item: Item[Any], line: LineState, protectors: list[Authority]) -> list[Claim]:
    # A work zone's signs are down once it is reported clear. A line 3 keeps its blocks until it is closed.
    return [
        claim
        for one in protectors
        for other in one.items_of(LineThree if one.report else LineThreeOrFour)
        for claim in other.claims
        if one.id == item.authority.id or not blocking.gaps_in_protection(claim, line)
    ]


def _unprotected_beside(item: Item[Any], line: LineState, protectors: list[Authority]) -> list[Span]:
    """Limits lie beside limits, and the flanking track's signs stand about the work itself (RDR-512 C, note 1)."""
    if not item.terms.has_people_on_it():
        return []
    covers, ground = _covers(item, line, protectors), line.territory
    limits, areas = [claim.span for claim in covers], [claim.work_area.with_length() for claim in covers]
    gaps = [gap for side in alongside(item.limits.span, ground) for gap in side.without(limits)]
    return gaps or [gap for side in alongside(_work_area(item), ground) for gap in side.without(areas)]


def _protectors(authority: Authority, line: LineState) -> list[Authority]:
    """Once the work is under way, a change of holder on one form takes no protection from the other."""
    others = [other for other in line.holding if other.state == State.IN_EFFECT or other.report]
    if not authority.is_acted_on:
        others = [other for other in others if other.holder.id == authority.holder.id and not other.report]
    return [authority, *(other for other in others if other.id != authority.replaces_id)]


@rule("RDR-512", code="adjacent_unprotected", ours="An unattended line 3, with nobody in the track area, needs none.")
def adjacent_tracks_are_protected(item: Item[Any], line: LineState) -> Iterator[str]:
    """Each flanking track has line 3 or 4 over the same limits, on this form or another of the same holder."""
    for gap in _unprotected_beside(item, line, _protectors(item.authority, line)):
        yield f"{line.describe(gap)} flanks the work, and is not in a work zone's work area or a line 3."


@rule("RDR-512", code="adjacent_unprotected")
def no_work_still_needs_it(authority: Authority, line: LineState) -> Iterator[str]:
    """Adjacent track protection is not cancelled until the work that it protects is reported clear."""
    remaining = [other for other in line.holding if other.id != authority.id and other.state != State.RELEASED]
    for other in remaining:
        protectors = [one for one in remaining if one.effective_at or one is other]
        for item in other.items if not other.report else []:
            gaps = _unprotected_beside(item, line, protectors) if isinstance(item.terms, LineThreeOrFour) else []
            if any(gap.overlap(claim.span) for gap in gaps for claim in authority.claims):
                yield f"{other.label_and_holder} is working beside this track, and has not reported clear."


def _tenths_around(positions: list[int], ground: Territory) -> list[str]:
    tenths = [ground.milepost(position) * 10 for position in (min(positions), max(positions))]
    return [f"MP {math.floor(tenths[0] + 1e-6) / 10}", f"MP {math.ceil(tenths[1] - 1e-6) / 10}"]


def _zone_beside(side: Span, area: Span, line: LineState) -> dict[str, Any]:
    """A work zone over the flanking track, with limits wide enough for its own signs."""
    ground, area = line.territory, area.on(side.track).overlap(side) or side
    positions = [side.start, side.end, *(sign.position for sign in signs_on_one_track(area, line))]
    origin, target = _tenths_around(positions, ground)
    work = {"work_from": ground.milepost_title(area.start), "work_to": ground.milepost_title(area.end)}
    return {"kind": "work_zone", "track": side.track, "from": origin, "to": target, **work, "adjacent": True}


class LineThreeOrFour(ForWorkers):
    adjacent: bool = False
    """It only protects work on the track beside it."""

    request_rules = (milepost_is_whole_or_a_tenth,)
    lasting_rules = (adjacent_tracks_are_protected,)

    def allows_work(self) -> bool:
        return not self.adjacent

    def adjacent_protection(self, item: Item[Self], line: LineState) -> list[dict[str, Any]]:
        gaps = _unprotected_beside(item, line, _protectors(item.authority, line))
        return [_zone_beside(gap, _work_area(item), line) for gap in gaps]

    def flanks(self, item: Item[Self], line: LineState) -> Iterator[tuple[Span, list[Claim]]]:
        for side in alongside(_work_area(item), line.territory) if self.has_people_on_it() else []:
            yield side, _covers(item, line, _protectors(item.authority, line))

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        said = {"line": self.line_number, **item.track_and_limits()}
        return said if self.has_people_on_it() else {**said, "work": "none"}


class LineThree(OutOfService, LineThreeOrFour):
    barricades: Text | bool | None = None
    """Where they stand, in feet from a fixed place."""
    unattended: bool = False
    """Nobody will be in the track area."""

    line_number = "3"
    protected_by = (
        BlockKind.BLOCKING_DEVICE,
        BlockKind.BARRICADE,
        BlockKind.TEMPORARY_BLOCK_STATION,
        BlockKind.VERBAL_HOLD,
    )
    cites = dict.fromkeys(
        (conflicts.nobody_else_holds_it, clear_track.track_is_clear, blocking.limits_are_blocked), "RDR-506 A"
    )

    def has_people_on_it(self) -> bool:
        return not (self.adjacent or self.unattended)

    def _barricades(self) -> str:
        return self.barricades if isinstance(self.barricades, str) else "erected at the limits" * bool(self.barricades)

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return super().to_say(item, line) | ({"barricades": self._barricades()} if self.barricades else {})

    def wording(self, item: Item[Self], line: LineState) -> str:
        notes = [
            self.barricades and f"Barricades: {self._barricades().rstrip('.')}",
            self.adjacent and NO_WORK,
            self.unattended and "Unattended: nobody may be in the track area",
        ]
        return super().wording(item, line) + "".join(f" {note}." for note in notes if note)


def switches_leading_in(item: Item[Any], line: LineState) -> list[Place]:
    kinds = (PlaceKind.SWITCH, PlaceKind.CROSSOVER, PlaceKind.INTERLOCKING, PlaceKind.CONTROL_POINT)
    span = item.limits.span
    return [
        place
        for place in line.territory.places_in(span, *kinds)
        if place.span_on(span.track).with_length().overlap(span)
    ]


def signs_at_the_switches(item: Item[Any]) -> Need:
    """RDR-505 B"""
    return Need(SafeguardKind.STOP_SIGNS, item.limits.span, "the signs at the switches", "report-set-up", "speed_signs")


@rule("RDR-500 F", code="limits_too_short", at_issue=True)
def limits_hold_the_signs(item: Item[Any], line: LineState) -> Iterator[str]:
    """A work zone's limits hold its work area and all of its signs."""
    area = item.places["work_area"].span
    positions = [area.start, area.end, *(sign.position for sign in signs_on_one_track(area, line))]
    if not item.limits.span.contains(Span(area.track, min(positions), max(positions))):
        origin, target = _tenths_around(positions, line.territory)
        yield f"The work area and its signs need {track_title(area.track)} from {origin} to {target}. Widen the limits."


class LineFour(LineThreeOrFour):
    kind: Literal["work_zone"]
    work_from: PlaceName
    work_to: PlaceName
    switches_by_dispatcher: bool = False
    """The dispatcher blocks the switches that lead in. Otherwise signs protect them."""

    title, line_number = "Work zone", "4"
    claim = ClaimClass.FLAGGED
    admits = ("employee", "equipment", "train")
    protected_by = (BlockKind.SWITCH_BLOCK, BlockKind.BLOCKING_DEVICE)
    rules = (speed_is_on_the_braking_chart, limits_hold_the_signs)
    cites = {blocking.limits_are_blocked: "RDR-505 B", blocking.block_is_not_needed: "RDR-505 B"}

    def further_places(self, limits: Limits, territory: Territory) -> dict[str, Limits]:
        area = find_limits(territory, limits.track, self.work_from, self.work_to, ("work_from", "work_to"))
        return {**super().further_places(limits, territory), "work_area": area}

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        switches = switches_leading_in(claim.item, line) if self.switches_by_dispatcher else []
        return [
            shared
            for place in switches
            if (shared := place.span_on(claim.span.track).with_length().overlap(claim.span))
        ]

    def work_area(self, claim: Claim) -> Span:
        return _work_area(claim.item)

    def needs(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        """RDR-505 C and 512 C. Until the Stop Sign replaces it, the Speed Limit Sign lets trains in unasked."""
        area, removed = _work_area(item), "speed_signs"
        yield Need(SafeguardKind.WARNING_SIGNS, area, "the Approach and Resume Speed Signs", "report-set-up", removed)
        yield Need(SafeguardKind.STOP_SIGNS, area, "the Stop Signs", "brief", removed, STOP_SIGNS, True, "stop")
        if not self.switches_by_dispatcher and switches_leading_in(item, line):
            yield signs_at_the_switches(item)
        if alongside(area, line.territory):
            yield Need(SafeguardKind.FLAGGERS, area, "the flagpersons", "brief", removed, FLAGPERSONS)

    def signs(self, item: Item[Self], line: LineState) -> list[Sign]:
        return signs_on_one_track(item.places["work_area"].span, line)

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Work Zone established on {item.limits}{f'. {NO_WORK}' * self.adjacent}"
