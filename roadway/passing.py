from dataclasses import replace

from roadway.holding_points import crossovers_inside
from roadway.limits import A_STEP, Limits, Point
from roadway.naming import find_spot
from roadway.refusal import Refusal, Refused
from roadway.span import Span
from roadway.territory import Territory


def left_after_passing(limits: Limits, place: str, territory: Territory) -> Limits:
    """What remains of the limits once all of a movement has passed a place. It never lengthens them."""
    spot = find_spot(territory, limits.track, place)
    rear = spot.target if limits.direction is territory.increasing else spot.origin
    if limits.direction is None:
        message = f"No direction is recorded for {limits}, so nothing can be reported by."
    elif not limits.span.surrounds(rear.position) and rear.position != limits.origin.position:
        message = f"{rear.name} does not lie inside {limits}. If all of it has been passed, report clear."
    else:
        return replace(limits, origin=rear)
    raise Refused(Refusal("outside_limits", message, field="at"))


def cut_back_to(limits: Limits, stop: Limits) -> Limits:
    """As far as a place inside them. They keep some length, and so their direction."""

    def along(point: Point) -> int:
        return point.position * limits.onward

    head = min(max(stop.origin, stop.target, key=along), limits.target, key=along)
    has_length = (head.position - limits.origin.position) * limits.onward > 0
    rear = limits.origin if has_length else replace(head, position=head.position - limits.onward * A_STEP)
    return replace(limits, origin=rear, target=head)


def has_passed_all_of(limits: Limits, place: str, territory: Territory) -> bool:
    """Whether the place is where the limits end, or beyond."""
    spot = find_spot(territory, limits.track, place).span
    rear = spot.end if limits.onward > 0 else spot.start
    return bool(limits.onward) and (rear - limits.target.position) * limits.onward >= 0


def left_out_before(limits: Limits, territory: Territory) -> Limits | None:
    """The interlocking or control point at whose far side the limits begin, in their direction."""
    for place in territory.signals_and_switches if limits.onward else ():
        near, far = (place.start, place.end) if limits.onward > 0 else (place.end, place.start)
        if place.kind.has_home_signals and place.is_on(limits.track) and near != far == limits.origin.position:
            name = territory.title_of(place)
            origin, target = (Point(name, end, territory.milepost(end), place.kind) for end in (near, far))
            return Limits(limits.track, origin, target, limits.direction)
    return None


def _tracks_crossed(start: str, through: Span, territory: Territory) -> list[str]:
    """From one track to the span's, over any that lie between."""
    routes = [[start]]
    for route in routes:
        if route[-1] == through.track:
            return route
        beside = (track for one, _ in territory.stretches_over(through.on(route[-1])) for track in one.adjacent_to)
        routes += [[*route, track] for track in beside if not any(track in other for other in routes)]
    return [start, through.track]


def _leads_up_to(coming: Limits, through: Limits, territory: Territory) -> bool:
    """They end at its signal, or short of that with nowhere between at which to change tracks."""
    end, signal = coming.target.position, through.origin.position
    if (signal - end) * through.onward <= 0:
        return signal == end
    rest = Span.between(coming.track, end - through.onward, signal)
    return territory.has_track_along(rest) and not crossovers_inside(rest, territory)


def route_across(earlier: Limits, later: Limits, territory: Territory) -> list[Limits]:
    """The tracks between the two that a train crosses, where it goes from one to the other at a plain crossover."""
    is_crossing = earlier.track != later.track and runs_on_from(later, earlier, territory)
    if not is_crossing or left_out_before(later, territory):
        return []
    step = replace(later, target=replace(later.origin, position=later.origin.position + later.onward * A_STEP))
    return [replace(step, track=track) for track in _tracks_crossed(earlier.track, step.span, territory)[1:-1]]


def route_through(coming: Limits, through: Limits, territory: Territory) -> list[Limits]:
    """What a train runs over in an interlocking, if it comes up to that by those limits. It may change tracks there."""
    if coming.onward != -through.onward and _leads_up_to(coming, through, territory):
        entering = through
    elif coming.onward == -through.onward and _leads_up_to(coming, through.reversed(), territory):
        if coming.track == through.track:
            return []  # it turns back at the home signal
        entering = through.reversed()
    else:
        return []
    *crossed, _ = _tracks_crossed(coming.track, through.span, territory)
    return [*(replace(entering, track=track) for track in crossed), through]


def begins_at(limits: Limits, spot: Span, territory: Territory) -> bool:
    """Whether they begin there, or at an interlocking or crossover that lies there, on any of its tracks."""
    start = Span(spot.track, limits.origin.position, limits.origin.position)
    there = (one for one in territory.signals_and_switches if one.is_on(spot.track) and one.is_on(limits.track))
    leading_on = (one.span_on(spot.track) for one in there if one.kind.has_switches or limits.track == spot.track)
    is_at_one = any(place.touches(spot) and place.touches(start) for place in leading_on)
    return is_at_one or (limits.track == spot.track and spot.touches(start))


def runs_on_from(later: Limits, earlier: Limits, territory: Territory) -> bool:
    """Whether the later limits take a train on, the same way, from the end of the earlier."""
    return bool(later.onward) and later.onward == earlier.onward and begins_at(later, earlier.far_end, territory)
