"""A train that has passed its last signal can meet what is sent the other way, although their limits do not overlap."""

from collections.abc import Iterator

from authorities.items import AtItsLimit, Claim
from authorities.models import Movement
from authorities.protection.guards import Guard, block_station_for, guards_of
from authorities.protection.traffic import Traffic, Whereabouts
from authorities.rules.parties import without_signals
from roadway.holding_points import Side, from_switch_to_switch, holding_point, sides, switches_inside
from roadway.span import Span


def is_a_reverse_move(claim: Claim) -> bool:
    return claim.terms.at_its_limit() is AtItsLimit.TURNS_BACK and not claim.terms.runs_against_the_current


def _others_coming(claim: Claim, side: Side, past: int, traffic: Traffic) -> list[Whereabouts]:
    """What is inside its limits is judged apart."""
    own = traffic.train(claim.terms.sends())
    coming = (train for train in traffic.free_to_run if train.is_past(past, side))
    return [train for train in coming if not (own.is_called(train.train) or train.span.overlap(claim.span))]


def _gets_by(guard: Guard, train: Whereabouts, rear: Side) -> bool:
    is_stopped_by_its_authority = guard.holds_what_is_cleared and train.movement is None
    return guard.is_passed_by(train, rear) and not is_stopped_by_its_authority


def _following(claim: Claim, traffic: Traffic) -> list[Whereabouts]:
    """A reverse move runs toward the trains behind it, which only its own guards hold."""
    rear = Side(claim.span, -claim.item.limits.onward)
    begins = rear.outer_end(traffic.line.territory.whole_run_of(claim.span))
    coming = [train for train in _others_coming(claim, rear, begins, traffic) if train.may_reach(claim.span)]
    past_each = [[one for one in coming if _gets_by(guard, one, rear)] for guard in guards_of(claim, rear, traffic)]
    return min(past_each, key=len, default=coming)


def _end_of_the_block(side: Side, traffic: Traffic, *, ends_where_dark: bool) -> int:
    """The next signal or block station. Where there are no signals, trains are also met at a switch."""
    line = traffic.line
    point, station = holding_point(side, line.territory), block_station_for(side, line)
    block = Span.between(side.span.track, point.position, side.edge + side.onward)
    dark = without_signals(block, line)
    switches = [place.span_on(block.track) for place in switches_inside(block, line.territory)]
    ends = [switch for switch in switches if not point.place or any(map(switch.touches, dark))]
    ends += [*([station.span] if station else []), *(dark if ends_where_dark else [])]
    nearest = min([point.position, *map(side.inner_end, ends)], key=side.feet_out)
    return nearest if side.feet_out(nearest) >= 0 else side.edge


def _opposing(claim: Claim, traffic: Traffic) -> Iterator[Whereabouts]:
    runs_on = claim.terms.at_its_limit() is AtItsLimit.RUNS_ON
    for side in sides(claim.span):
        if not claim.direction or side.onward == -claim.item.limits.onward:
            block_ends = _end_of_the_block(side, traffic, ends_where_dark=claim.terms.is_safe_where_dark)
            coming = _others_coming(claim, side, block_ends, traffic)
            yield from (one for one in coming if one.onward and (runs_on or one.may_reach(claim.span)))


def trains_met_by(claim: Claim, traffic: Traffic) -> list[Whereabouts]:
    """A track car has ways in, as workers do, and a train that assists stops at the one that stands."""
    if not claim.terms.sends() or claim.terms.is_track_car() or claim.terms.relies_on_stop_of():
        return []
    return _following(claim, traffic) if is_a_reverse_move(claim) else list(_opposing(claim, traffic))


def trains_facing(movement: Movement, traffic: Traffic) -> Iterator[Whereabouts]:
    """Those beyond the end of a clearance that are coming, with nowhere between at which to hold or pass them."""
    side = Side(movement.span, -movement.limits.onward)
    passing = side.outer_end(from_switch_to_switch(movement.span, traffic.line.territory))
    block_ends = min(passing, _end_of_the_block(side, traffic, ends_where_dark=False), key=side.feet_out)
    for own in (one for one in traffic.free_to_run if one.movement is movement):
        coming = (one for one in traffic.free_to_run if one.movement and one.onward and one.is_past(block_ends, side))
        for other in coming:
            can_meet = own.may_reach(other.span.with_length()) or other.may_reach(movement.span)
            if can_meet and not (movement.is_of(other.train) or other.span.overlap(movement.span)):
                yield other
