"""Rule 2.1900, Total Shut Down 10 and 11: trip stops and cross ties stand outside the limits, and derail a train."""

from collections.abc import Iterator

from authorities.authoring import (
    Authority,
    Limits,
    LineState,
    Movement,
    Safeguard,
    SafeguardKind,
    Span,
    Train,
    relied_on_by,
    rule,
)
from authorities.rulebooks.gcrta.zone_rules import WORK_ZONES


def _run_over(name: str, limits: Limits, line: LineState) -> Iterator[Safeguard]:
    train = line.train(name)
    let_in_by = {one.id for one, _ in train.admissions} | {claim.authority.id for claim in train.taken_over_in}
    for stops in (one for one in line.safeguards if one.kind == SafeguardKind.TRIP_STOPS):
        is_outside = limits.span.overlap(stops.reach) and not limits.span.overlap(stops.span)
        if is_outside and let_in_by.isdisjoint(stops.crews):
            yield stops


def _in_its_way(name: str, limits: Limits, line: LineState) -> Iterator[str]:
    for stops in _run_over(name, limits, line):
        yield f"Trip stops and cross ties stand on {line.describe(stops.reach)}. Clear the train short of them."


@rule(WORK_ZONES, code="track_blocked")
def train_keeps_off_the_trip_stops(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not cleared over the trip stops and cross ties of a shutdown, unless its crew leader admits it."""
    yield from _in_its_way(movement.train, movement.limits, line)


@rule(WORK_ZONES, code="track_blocked", at_issue=True)
def permission_keeps_off_the_trip_stops(authority: Authority, line: LineState) -> Iterator[str]:
    """No permission sends a train over the trip stops and cross ties of a shutdown, unless it is admitted."""
    for item in authority.items:
        yield from _in_its_way(item.terms.sends() or "", item.limits, line)


@rule(WORK_ZONES, code="not_protected")
def no_clearance_runs_over_the_trip_stops(authority: Authority, line: LineState) -> Iterator[str]:
    """A shutdown is not set up in the way of a train that was cleared toward it, unless that train is held."""
    given = [(one.train, one.limits) for one in line.movements if not one.observed]
    given += [(train, claim.item.limits) for claim in line.claims if (train := claim.terms.sends())]
    for train, limits in (one for one in given if not line.stops_of(one[0])):
        for stops in (one for one in _run_over(train, limits, line) if authority.id in one.crews):
            if (stops.span.start - limits.origin.position) * limits.onward > 0:
                yield f"Train {train} is cleared over {limits}, onto the trip stops. Hold it short of them."


def _is_inside(train: Train, shut: list[Span]) -> bool:
    """A clearance that begins at the stops has yet to take it over them."""
    runs = [(one.limits, one.reported_by) for one in train.movements]
    runs += [(claim.item.limits, False) for claim in train.sent]
    return all(
        any(span.contains(run.span) and (is_past or span.surrounds(run.origin.position)) for span in shut)
        for run, is_past in runs
    )


def lifted_for_a_work_train(shutdown: Authority, line: LineState) -> Iterator[str]:
    """Total Shut Down 11: people stand clear while the stops are out of its way."""
    stops = (one for one in relied_on_by(shutdown, line) if one.kind == SafeguardKind.TRIP_STOPS and one.stands_at)
    shut = [one.reach for one in stops]
    for occupant in (one for one in shutdown.occupants_inside if shut and one.working):
        train = line.train(occupant.train)
        is_on_record = train.records or occupant.is_equipment
        if not (train.stops or (is_on_record and _is_inside(train, shut))):
            yield f"The trip stops are lifted for {train.name}. Wait until it is recorded inside them, or clear."
