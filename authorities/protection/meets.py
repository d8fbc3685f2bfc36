"""A train that has passed its last signal can meet what is sent the other way, although their limits do not overlap."""

from collections.abc import Iterator
from dataclasses import replace

from authorities.line.repeats import knows_of
from authorities.line.state import LineState
from authorities.models import Movement
from authorities.protection.guards import Guard, block_station_for, guards_of
from authorities.protection.traffic import Traffic, is_in_charge
from authorities.protection.whereabouts import Whereabouts
from authorities.rules.movements import claims_that_send
from authorities.rules.parties import without_signals
from authorities.vocabulary.authority_parts import Occupant
from authorities.vocabulary.claims import AtItsLimit, Claim
from roadway.holding_points import Side, crossovers_inside, from_switch_to_switch, holding_point, sides, switches_inside
from roadway.span import Span
from roadway.territory import PlaceKind


def is_a_reverse_move(claim: Claim) -> bool:
    """One for which its book names what holds the trains behind. Any other is judged by its block."""
    backs_up = claim.terms.at_its_limit() is AtItsLimit.TURNS_BACK and not claim.terms.runs_against_the_current
    return backs_up and claim.terms.names_a_guard


def is_seen_in_single_track(train: Whereabouts, traffic: Traffic) -> bool:
    """Beside a closed track, trains run both ways."""
    is_seen = train.movement and train.movement.observed and not train.movement.inferred
    return bool(is_seen) and _single_track_to(Side(train.span.with_length(), 1), traffic) is not None


def likely_heading(train: Whereabouts, traffic: Traffic) -> int:
    """One that is known only by its place runs with the current, where there is one."""
    return train.onward or (0 if is_seen_in_single_track(train, traffic) else traffic.current_over(train.span))


def _may_face(train: Whereabouts, side: Side, traffic: Traffic) -> bool:
    """With no current either, one that has been seen may be coming."""
    heading, record = likely_heading(train, traffic), train.movement
    return heading == side.onward if heading else bool(record and record.observed and not record.inferred)


def heading_when_admitted(occupant: Occupant, traffic: Traffic) -> int:
    """As its own records say, or else with the current, or else as the holder named the ends."""
    limits = occupant.limits
    own = {one.onward for one in traffic.train(occupant.train).records if one.track == limits.track} - {0}
    return own.pop() if len(own) == 1 else traffic.current_over(limits.span) or limits.onward


def run_when_admitted(occupant: Occupant, traffic: Traffic) -> Movement:
    """The clearance that it amounts to, which is not saved."""
    limits, onward = occupant.limits, heading_when_admitted(occupant, traffic)
    if onward and not limits.onward and limits.span.length:
        limits = replace(limits, direction=traffic.line.territory.increasing)
    run = limits if limits.onward in (0, onward) else limits.reversed()
    return Movement(train=occupant.train, limits=run, opened_at=occupant.admitted_at)


def admitted_against(train: str, span: Span, onward: int, traffic: Traffic) -> Iterator[Whereabouts]:
    """Those that a holder is letting through that track the other way, whether or not the desk has cleared them."""
    for authority in traffic.line.holding:
        for one in authority.occupants_inside:
            other = traffic.train(one.train)
            is_to_come = (
                one.train and one.is_let_through and not (one.is_spent or other.stops or other.is_called(train))
            )
            if is_to_come and one.limits.span.overlap(span) and heading_when_admitted(one, traffic) * onward < 0:
                words = f"is admitted to {one.limits} under {authority.label}"
                is_past = traffic.has_gone_on(one) or other.has_passed(one.limits.span, -onward)
                yield from [] if is_past else [Whereabouts(one.train, one.limits.span, -onward, words)]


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


def _are_met_at_switches(span: Span, line: LineState) -> bool:
    """On track that is worked both ways they are, under any book."""
    has_a_current = any(stretch.normal_direction for stretch, _ in line.territory.stretches_over(span))
    return line.book.opposing_trains_wait_at_switches or not has_a_current


def _open_station(side: Side, line: LineState) -> list[Span]:
    """It has no signal, and so parts no trains while one that is past the last signal has not heard of it."""
    station = block_station_for(side, line)
    if not (station and is_in_charge(station.authority)):
        return []
    about, trains = (station.authority.table(), station.authority.id), Traffic(line).free_to_run
    signals = {end: holding_point(end, line.territory).position for end in sides(station.span)}
    coming = (one for end, signal in signals.items() for one in trains if one.is_past(signal, end))
    return [station.span] if all(knows_of(about, one.train, line) for one in coming) else []


def end_of_the_signal_block(side: Side, line: LineState) -> int:
    """Where a train that leaves the span by that side first finds a signal or a block station."""
    point = holding_point(side, line.territory)
    signal = side.inner_end(point.place.span_on(side.span.track)) if point.place else point.position
    nearest = min([signal, *map(side.inner_end, _open_station(side, line))], key=side.feet_out)
    return nearest if side.feet_out(nearest) >= 0 else side.edge


def _single_track_to(side: Side, traffic: Traffic) -> int | None:
    """Beside a closed track, the next crossover. A signal short of that would only hold two trains nose to nose."""
    beside = [one.span for one in traffic.claims if one.terms.passes_trains_in_fleets and not one.keeps_trains_out]
    if not beside:
        return None
    single = from_switch_to_switch(side.foot(inside=True), traffic.line.territory, traffic.closed)
    return side.outer_end(single) if any(map(single.overlap, beside)) else None


def _end_of_the_block(side: Side, traffic: Traffic) -> int:
    """The next signal or block station. Where there are no signals, trains may also be met at a switch."""
    line, ground = traffic.line, traffic.line.territory
    if (crossover := _single_track_to(side, traffic)) is not None and side.feet_out(crossover) > 0:
        return crossover
    point = holding_point(side, ground)
    block = Span.between(side.span.track, point.position, side.edge + side.onward)
    dark = without_signals(block, line) if _are_met_at_switches(side.span, line) else []
    shut = set(crossovers_inside(block, ground)) - set(crossovers_inside(block, ground, traffic.closed))
    switches = [place.span_on(block.track) for place in switches_inside(block, ground) if place not in shut]
    ends = [switch for switch in switches if any(map(switch.touches, dark))]
    ends += [place.span_on(block.track) for place in ground.places_in(block, PlaceKind.BLOCK_STATION)]
    nearest = min([point.position, *map(side.inner_end, ends + _open_station(side, line))], key=side.feet_out)
    return nearest if side.feet_out(nearest) >= 0 else side.edge


def _is_held_by_withholding(train: Whereabouts, claim: Claim, side: Side, traffic: Traffic) -> bool:
    """Where its book says so, a train stops short of dark track that it has not been given, unless it has overrun."""
    if not claim.terms.is_safe_where_dark:
        return False
    between = Span.between(side.span.track, side.inner_end(train.span), side.edge)
    seen = train.movement if train.movement and train.movement.observed and not train.movement.inferred else None
    is_given = seen is None or any(one.span.contains(seen.limits.span) for one in _given(seen.train, traffic))
    return bool(without_signals(between, traffic.line)) and (is_given or not without_signals(train.span, traffic.line))


def _given(name: str, traffic: Traffic) -> list[Claim | Movement]:
    train = traffic.train(name)
    return [*train.sent, *(movement for movement in train.movements if not movement.observed)]


def _opposing(claim: Claim, traffic: Traffic) -> Iterator[Whereabouts]:
    runs_on = claim.terms.at_its_limit() is AtItsLimit.RUNS_ON
    for side in sides(claim.span):
        if not claim.direction or side.onward == -claim.item.limits.onward:
            block_ends = _end_of_the_block(side, traffic)
            standing = traffic.train(claim.terms.relies_on_stop_of()).stops
            stops = [side.inner_end(stop.span) for stop in standing if stop.track == claim.span.track]
            coming = _others_coming(claim, side, min([block_ends, *stops], key=side.feet_out), traffic)
            meeting = (
                one for one in coming if _may_face(one, side, traffic) and (runs_on or one.may_reach(claim.span))
            )
            yield from (one for one in meeting if not _is_held_by_withholding(one, claim, side, traffic))


def _in_the_block_behind(claim: Claim, traffic: Traffic) -> list[Whereabouts]:
    """No automatic signal shows them a train that does not shunt."""
    rear = Side(claim.span, claim.item.limits.onward)
    coming = _others_coming(claim, rear, holding_point(rear, traffic.line.territory).position, traffic)
    return [one for one in coming if _may_face(one, rear, traffic) and one.may_reach(claim.span)]


def _crossing_into_its_block(claim: Claim, traffic: Traffic) -> list[Whereabouts]:
    own = traffic.train(claim.terms.sends())
    crossing = traffic.crossing_over if claim.terms.runs_without_train_control else []
    inside = (one for one in crossing if one.span.track == claim.span.track and claim.span.surrounds(one.span.start))
    return [one for one in inside if not (own.is_called(one.train) or traffic.is_held(one.train))]


def trains_met_by(claim: Claim, traffic: Traffic) -> list[Whereabouts]:
    """A track car has ways in besides, as workers do. A train that assists meets none beyond the one that stands."""
    train, onward = claim.terms.sends(), claim.item.limits.onward if claim.direction else 0
    if not train:
        return []
    admitted = list(admitted_against(train, claim.span, onward, traffic))
    if claim.terms.is_track_car():
        return admitted
    met = _following(claim, traffic) if is_a_reverse_move(claim) else _opposing(claim, traffic)
    behind = _in_the_block_behind(claim, traffic) if claim.terms.may_not_shunt() else []
    return [*admitted, *met, *behind, *_crossing_into_its_block(claim, traffic)]


def _is_only_admitted(run: Whereabouts, traffic: Traffic) -> bool:
    return bool(run.admitted_to and not traffic.train(run.train).records)


def trains_facing(movement: Movement, traffic: Traffic) -> Iterator[Whereabouts]:
    """Those beyond the end of a clearance that are coming, with nowhere between at which to hold or pass them."""
    side = Side(movement.span, -movement.limits.onward)
    block_ends = _end_of_the_block(side, traffic)
    passing = side.outer_end(from_switch_to_switch(movement.span, traffic.line.territory, traffic.closed))
    # An authority that sends it has been judged by its own guards.
    if _are_met_at_switches(movement.span, traffic.line) or claims_that_send(movement, traffic.line):
        block_ends = min(passing, block_ends, key=side.feet_out)
    for own in (one for one in traffic.free_to_run if one.movement is movement):
        known = (one for one in traffic.free_to_run if one.movement or _is_only_admitted(one, traffic))
        coming = (one for one in known if one.is_past(block_ends, side))
        for other in (one for one in coming if _may_face(one, side, traffic)):
            can_meet = own.may_reach(other.span.with_length()) or other.may_reach(movement.span)
            if can_meet and not (movement.is_of(other.train) or other.span.overlap(movement.span)):
                yield other
