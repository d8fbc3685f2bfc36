"""Rules 613.2, 709 and 1103: local control of a control point, and blue signal protection."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Any, Literal, Self

from authorities.authoring import (
    BlockKind,
    ClaimClass,
    ConditionKind,
    ForWorkers,
    Item,
    Limits,
    LineState,
    Minutes,
    Numbering,
    OnTrack,
    PlaceKind,
    PlaceName,
    Span,
    Territory,
    blocking,
    clear_track,
    find_spot,
    rule,
)
from authorities.rulebooks.cfrc.ec1 import SignedWithInitials
from authorities.rulebooks.cfrc.line_one import BlockedWhereSignaled
from authorities.rulebooks.cfrc.shared_limits import under_ones_own_local_control
from authorities.rulebooks.cfrc.speech import written


@rule("CFRC 613.2", code="limits_too_short")
def limits_reach_the_next_control_points(item: Item[Any], line: LineState) -> Iterator[str]:
    """Local control holds every track through the control point, from the one on each side to the other."""
    point, ground = item.places["control_point"], line.territory
    if not (point.origin.kind and point.origin.kind.has_home_signals):
        yield f"{point.origin.name} is not a control point."
        return
    named = [other.limits.span for other in item.authority.items]
    for spot in map(point.span.on, ground.tracks):
        is_controlled = any(stretch.controlled for stretch, _ in ground.stretches_over(spot))
        needed = (
            is_controlled and ground.places_in(spot, point.origin.kind) and _to_the_next_control_points(spot, ground)
        )
        if needed and needed.without(named):
            yield f"Local control of {point.origin.name} needs {line.describe(needed)}."


def _to_the_next_control_points(point: Span, ground: Territory) -> Span:
    """With none on a side, to the end of the track: the desk cannot hold trains at a signal that it has given up."""
    laid, *_ = point.with_length().within(stretch.span for stretch in ground.stretches)
    run = ground.whole_run_of(laid)
    others = ground.places_in(run, PlaceKind.CONTROL_POINT, PlaceKind.INTERLOCKING)
    start = max((place.end for place in others if place.end <= point.start), default=run.start)
    end = min((place.start for place in others if place.start >= point.end), default=run.end)
    return Span(point.track, start, end)


class LocalControlTerms(BlockedWhereSignaled, ForWorkers):
    kind: Literal["local_control"]
    control_point: PlaceName
    minutes: Minutes

    title = "Local control"
    claim = ClaimClass.EXCLUSIVE
    shares = (under_ones_own_local_control,)
    may_take_over = (ConditionKind.OBSTRUCTION,)
    rules = (limits_reach_the_next_control_points,)

    def cautions(self, item: Item[Self], line: LineState) -> Iterator[str]:
        yield "Local control is not on-track safety. Get line 1 before anybody fouls the track (CFRC 709.5)."

    def duration(self) -> timedelta:
        return timedelta(minutes=self.minutes)

    def further_places(self, limits: Limits, territory: Territory) -> dict[str, Limits]:
        point = find_spot(territory, limits.track, self.control_point, "control_point")
        return {**super().further_places(limits, territory), "control_point": point}

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"control_point": item.places["control_point"].origin.name, **super().to_say(item, line)}

    def wording(self, item: Item[Self], line: LineState) -> str:
        time = f"for {self.minutes} minutes"
        if item.starts_at and item.ends_at:
            time = f"from {line.time(item.starts_at)} HRS until {line.time(item.ends_at)} HRS"
        return f"Local control of {item.places['control_point'].origin.name}, holding {written(item.limits)}, {time}"


class LocalControl(SignedWithInitials):
    name, title = "local_control", "local control"
    items = (LocalControlTerms,)
    numbering = Numbering("yearly", "LC-{n}")
    most_addressees = 1
    cites = {clear_track.track_is_clear: "CFRC 613.2", blocking.limits_are_blocked: "CFRC 613.2, 709.6"}


class BlueSignalTerms(OnTrack):
    """The equipment being worked on stands in the limits, and is named as taken over."""

    kind: Literal["blue_signal"]

    title = "Blue signal protection"
    claim = ClaimClass.EXCLUSIVE
    protected_by = (BlockKind.BLOCKING_DEVICE,)
    may_take_over = ("trains", "obstruction")
    keeps_taken_over_trains_still = True

    def cautions(self, item: Item[Self], line: LineState) -> Iterator[str]:
        """Rule 1101.3"""
        for movement in line.movements_over(item.limits.span):
            if not (movement.observed or line.stops_of(movement.train)):
                yield f"Train {movement.train} is cleared over {movement.limits}. Have the desk stop and hold it."

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"switches_locked": "Each remotely controlled switch is lined against movement, and locked"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Blue signal protection on {written(item.limits)}"


class BlueSignal(SignedWithInitials):
    name, title = "blue_signal", "blue signal record"
    items = (BlueSignalTerms,)
    numbering = Numbering("yearly", "BS-{n}")
    most_addressees = 1
    cites = {blocking.limits_are_blocked: "CFRC 1103.1"}
