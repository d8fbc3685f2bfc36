"""One piece of what is known of a train: some track, a heading, and how far it may go."""

from dataclasses import dataclass

from authorities.models import Authority, Movement
from roadway.holding_points import Side
from roadway.span import Span


@dataclass(frozen=True)
class Whereabouts:
    """Track that a train is on, or has been given."""

    train: str
    span: Span
    onward: int
    """1 toward higher positions, -1 toward lower, and 0 where it may go either way."""
    words: str
    movement: Movement | None = None
    admitted_to: Authority | None = None
    bounds: tuple[Span, ...] = ()
    """Limits that it may not leave, once it is there. With none, it runs on for as far as nothing stops it."""
    beyond: tuple[Side, ...] = ()
    """Where trains behind it have got to. It has got further, wherever it was last recorded."""

    @property
    def is_lost_ahead(self) -> bool:
        """A train behind it has got past all that is recorded of it, so that nothing says how far it has gone."""
        return any(place.feet_out(place.inner_end(self.span)) >= 0 for place in self.beyond)

    def may_reach(self, span: Span) -> bool:
        return not self.bounds or any(map(span.overlap, (self.span, *self.bounds)))

    def is_past(self, position: int, side: Side) -> bool:
        """Whether it may be between that position and the side's edge, and coming."""
        nearest, furthest = side.feet_out(side.inner_end(self.span)), side.feet_out(side.outer_end(self.span))
        is_short_of_the_edge = furthest > 0 or nearest == furthest == 0
        is_coming = self.span.track == side.span.track and self.onward != -side.onward
        pushed = (side.feet_out(place.edge) for place in self.beyond if place.onward == side.onward)
        unpassed = range(side.feet_out(side.far_edge), side.feet_out(position) + 1)
        has_got_past = nearest < side.feet_out(position) or any(out in unpassed and out < furthest for out in pushed)
        return is_coming and is_short_of_the_edge and has_got_past
