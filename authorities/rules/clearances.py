"""All that must hold before the desk clears a train into a stretch of track."""

from authorities.rules import movements, occupancy, ways_in

EVERY_MOVEMENT = (
    occupancy.line_is_not_stopped,
    movements.train_keeps_out_of_limits,
    movements.train_keeps_out_of_blocked_track,
    ways_in.train_stays_behind_the_guard,
    movements.held_train_stays,
    movements.way_is_unobstructed,
    movements.one_train_where_there_are_no_signals,
)
