"""A block does not prove that the track is empty, so what stands on it is checked apart."""

from collections.abc import Iterator
from typing import Any

from authorities.line.state import LineState
from authorities.models import Authority, Condition, EmergencyStop
from authorities.rules.movements import keeps_still, trespasses
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Claim, Item
from roadway.span import Span
from roadway.territory import track_title
from roadway.words import same_words


def obstructions_in(claim: Claim, line: LineState) -> Iterator[str]:
    for condition in line.conditions:
        if condition.obstructs(claim.span) and condition.id not in claim.authority.takes_over.conditions:
            yield f"Condition {condition.id} stands: {condition.label}."


@rule(code="track_occupied")
def track_is_clear(claim: Claim, line: LineState) -> Iterator[str]:
    """No train is in, or cleared into, the limits, and nothing obstructs them."""
    for movement in line.movements_over(claim.span):
        if trespasses(movement, claim, line):
            is_named = any(map(movement.is_of, claim.trains_taken_over))
            remedy = " To take it over, hold it where it stands in the limits." * is_named
            yield f"Train {movement.train} is on, or cleared into, {movement.limits}.{remedy}"
    yield from obstructions_in(claim, line)


@rule(code="bad_limit", ours="The desk cannot give what it does not control.")
def track_is_controlled(claim: Claim, line: LineState) -> Iterator[str]:
    """The dispatcher controls all of the track."""
    for stretch, shared in line.territory.stretches_over(claim.span):
        if not stretch.controlled:
            yield (
                f"The desk does not control {track_title(shared.track)} {line.territory.ends_of(shared)}. "
                "Ask the employee in charge of that track."
            )


@rule(code="time_run_out", ours="An authority should not begin overdue.")
def time_is_left(authority: Authority, line: LineState) -> Iterator[str]:
    """Its time has not run out."""
    if authority.ends_at and authority.ends_at <= line.now:
        yield f"Its time ran out at {line.time(authority.ends_at)}. End it, and take a new request."


@rule(code="outside_limits", at_issue=True)
def workers_are_inside(item: Item[Any], line: LineState) -> Iterator[str]:
    """Where the workers will be lies inside the limits."""
    for spot in item.places.values():
        if spot.track == item.limits.track and not item.limits.span.contains(spot.span):
            yield f"The workers will be {spot.ends}, which is outside {item.limits}."


@rule(code="track_occupied")
def line_is_not_stopped(subject: object, line: LineState) -> Iterator[str]:
    """Under an emergency stop there is no new movement, and no new authority to move."""
    for stop in line.standing(EmergencyStop):
        yield f"The whole line is under an emergency stop: {stop.reason}."


@rule(code="track_occupied")
def standing_train_is_held(item: Item[Any], line: LineState) -> Iterator[str]:
    """A train that is named as standing in the limits is confirmed stopped, and held."""
    train = item.terms.relies_on_stop_of()
    if train and not line.train(train).is_held_on_a_movement:
        yield f"Train {train} is not confirmed stopped and held. Record where it stands, and hold it."


@rule(code="conflict", ours="A hold protects only while its train stands still.")
def standing_train_is_not_sent(item: Item[Any], line: LineState) -> Iterator[str]:
    """A train gets no authority to move while it is held, is named as standing, or has people at work on it."""
    train = item.terms.sends() or ""
    for stop in line.stops_of(train):
        yield f"Train {train} is held {stop.ends}. The hold must be lifted first."
    for claim in line.claims:
        if same_words(train, claim.terms.relies_on_stop_of() or "") or keeps_still(claim, train):
            yield f"{claim.authority.label_and_holder} needs train {train} to stay where it is."


@rule(code="track_occupied", cited_as=track_is_clear)
def train_worked_on_stands(claim: Claim, line: LineState) -> Iterator[str]:
    """A train that people are to work on is not cleared out of their limits, and has no authority to move."""
    for movement in line.movements:
        is_inside = claim.span.contains(movement.limits.span)
        if keeps_still(claim, movement.train) and not is_inside and not line.stops_of(movement.train):
            yield f"Train {movement.train} is cleared over {movement.limits}. Hold it, or record where it stands."
    for other in line.claims:
        if keeps_still(claim, other.terms.sends() or "") and not line.stops_of(other.terms.sends() or ""):
            yield f"Train {other.terms.sends()} can move under {other.authority.label}. Hold it, or end that."


@rule(code="train_not_past", at_issue=True, ours="What the dispatcher vouches for must agree with what is recorded.")
def leader_is_not_behind(item: Item[Any], line: LineState) -> Iterator[str]:
    """What a movement is to follow is not recorded short of where that movement starts."""
    start, onward = item.limits.origin.position, item.limits.target.position - item.limits.origin.position
    for leader in line.train(item.terms.follows()).movements_on(item.limits.track):
        is_short = any((end.position - start) * onward < 0 for end in (leader.limits.origin, leader.limits.target))
        if is_short:
            yield f"{leader.train} is on {leader.limits}. It must report by {item.limits.origin.name} first."


@rule(code="track_occupied")
def stays_out_of_service(condition: Condition, line: LineState) -> Iterator[str]:
    """Track on which work was suspended stays out of service until the crew that takes it over returns it."""
    if condition.is_suspension:
        yield f"{condition.limits} returns to service only through a new out-of-service authority that takes it over."


def suspensions_over(span: Span, line: LineState) -> list[Condition]:
    return [one for one in line.conditions if one.is_suspension and one.span.overlap(span.with_length())]


@rule(code="track_occupied", at_issue=True, cited_as=stays_out_of_service)
def suspended_track_is_not_worked(claim: Claim, line: LineState) -> Iterator[str]:
    """No flagged work is done on track where work was suspended. It takes a new out-of-service authority."""
    is_for_work = claim.terms.allows_work() and claim.span.track == claim.item.limits.track
    for condition in suspensions_over(claim.work_area, line) if is_for_work else []:
        yield f"Condition {condition.id} stands: {condition.label}. Take it over with an out-of-service authority."
