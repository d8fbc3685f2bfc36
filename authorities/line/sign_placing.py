"""Placing signs about a work area, for trains that come from either side."""

from collections.abc import Iterator
from dataclasses import dataclass

from authorities.line.state import LineState
from authorities.vocabulary.inputs import Between
from authorities.vocabulary.safeguards import Sign
from roadway.fields import Name
from roadway.refusal import NoSuchThing
from roadway.span import Span
from roadway.territory import Direction, Territory


@dataclass(frozen=True)
class Approach:
    """A work area as trains in one direction come upon it."""

    area: Span
    direction: Direction
    line: LineState

    @property
    def _step(self) -> int:
        return 1 if self.direction is self.line.territory.increasing else -1

    @property
    def near_end(self) -> int:
        return self.area.start if self._step > 0 else self.area.end

    def position_before(self, feet: int) -> int:
        return self.near_end - self._step * feet

    def before(self, sign: str, feet: int) -> Sign:
        return self._placed(sign, self.position_before(feet))

    def beyond(self, sign: str, feet: int) -> Sign:
        return self._placed(sign, self.near_end + self._step * (self.area.length + feet))

    def _placed(self, sign: str, position: int) -> Sign:
        """Where the track ends first, the sign stands at its end."""
        area = self.area
        reach = Span(area.track, min(position, area.start), max(position, area.end))
        gaps = reach.without(stretch.span for stretch in self.line.territory.stretches)
        if position < area.start:
            position = max([position, *(gap.end for gap in gaps if gap.end <= area.start)])
        else:
            position = min([position, *(gap.start for gap in gaps if gap.start >= area.end)])
        return Sign(sign, area.track, self.direction, position, max(area.start - position, position - area.end, 0))


def approaches(area: Span, line: LineState) -> Iterator[Approach]:
    for direction in (line.territory.increasing, line.territory.increasing.opposite):
        yield Approach(area, direction, line)


def alongside(span: Span, ground: Territory) -> list[Span]:
    """The parts of other tracks that flank the span."""
    pieces = [
        beside
        for stretch, shared in ground.stretches_over(span)
        for track in stretch.adjacent_to
        for _, beside in ground.stretches_over(shared.on(track))
    ]
    whole = (span.on(track) for track in dict.fromkeys(piece.track for piece in pieces))
    return [joined for side in whole for joined in side.without(side.without(pieces))]


class WorkArea(Between):
    kind: Name | None = None
    """The kind of item, where the book has a plan for each."""


def sign_plan_for(area: WorkArea, line: LineState) -> tuple[Span, list[Sign]]:
    if line.book.sign_plan is None:
        raise NoSuchThing(f"The {line.book.title} rule book has no sign plans.")
    span = area.find_limits(line.territory).span
    return span, line.book.sign_plan(span, area.kind, line)
