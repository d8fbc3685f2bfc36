"""All that must hold before the desk clears a train into a stretch of track, and the rules that keep trains apart."""

from collections.abc import Iterator

from authorities.models import Movement
from authorities.protection.meets import admitted_against, likely_heading, trains_facing
from authorities.protection.traffic import Traffic
from authorities.rules import movements, occupancy, ways_in
from authorities.rules.movements import are_arranged_for, is_under_the_gang_of, one_train_where_there_are_no_signals
from authorities.rules.rule import rule
from authorities.state import LineState


@rule(code="conflict", ours="A holder's consent waives only that holder's claim.")
def no_train_is_cleared_against_another(movement: Movement, line: LineState) -> Iterator[str]:
    """Two trains are not cleared toward each other in the same block, unless to assist or to work jointly."""
    traffic = Traffic(line)
    for other in line.movements_over(movement.span):
        heading = other.limits.onward or likely_heading(traffic.whereabouts_of(other), traffic)
        is_opposing = heading * movement.limits.onward < 0 and not other.is_of(movement.train)
        if is_opposing and not (are_arranged_for(movement, other, line) or is_under_the_gang_of(movement, other, line)):
            yield f"Train {other.train} is on, or cleared into, {other.limits}, in the opposite direction."
    for admitted in admitted_against(movement.train, movement.span, movement.limits.onward, traffic):
        yield f"Train {admitted.train} {admitted.words}, in the opposite direction."
    for facing in trains_facing(movement, Traffic(line.supposing(movement))):
        yield f"Train {facing.train} {facing.words}, in the opposite direction, with no signal or switch between."


EVERY_MOVEMENT = (
    occupancy.line_is_not_stopped,
    movements.train_keeps_out_of_limits,
    movements.train_keeps_out_of_blocked_track,
    ways_in.train_stays_behind_the_guard,
    movements.held_train_stays,
    movements.way_is_unobstructed,
    no_train_is_cleared_against_another,
    one_train_where_there_are_no_signals,
)
