"""A holder lets people in only where they will be protected, and no train in where it would reach other people."""

from collections.abc import Iterator
from copy import copy

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.protection.guard_rules import ways_opened
from authorities.protection.leaders import ahead_of_the_leader
from authorities.protection.meets import admitted_against, heading_when_admitted, run_when_admitted, trains_facing
from authorities.protection.traffic import Traffic
from authorities.protection.verdict import Answer, part_of, track_for_people, verdict_for
from authorities.rules.conflicts import has_room_for
from authorities.rules.joint_occupancy import Admission, occupant_stays_inside
from authorities.rules.rule import rule


@rule(code="not_protected", cited_as=occupant_stays_inside, ours="A holder cannot give more than they have.")
def holder_has_protection_to_give(authority: Authority, line: LineState) -> Iterator[str]:
    """No group or working machine is admitted once the time has run out, or while the limits are in danger."""
    verdict = verdict_for(authority.holder.id, authority, line)
    yield from verdict.dangers
    if verdict.answer is Answer.OVERDUE or authority.is_overdue(line.now):
        yield f"The time of {authority.label} has run out. Get more time first."


@rule(code="outside_limits", cited_as=occupant_stays_inside)
def group_is_where_people_may_be(admission: Admission, line: LineState) -> Iterator[str]:
    """A group is admitted to a work area, and only behind a train that the holder follows."""
    authority, limits, traffic = admission.authority, admission.occupant.limits, Traffic(line)
    if admission.claims and not part_of(list(track_for_people(authority, traffic)), limits, line):
        ahead = [claim.terms.follows() for claim in admission.claims if ahead_of_the_leader(claim, traffic)]
        yield f"Train {ahead[0]} has yet to pass {limits}." if ahead else f"No work area takes in {limits}."


@rule(code="outside_limits", ours="Those admitted pass to a replacement when it takes effect.")
def occupant_could_pass_to_the_replacement(admission: Admission, line: LineState) -> Iterator[str]:
    """While a replacement is being given, nobody is admitted who could not be admitted to that."""
    for other in line.holding:
        if other.replaces_id == admission.authority.id and not has_room_for(admission.occupant, other):
            yield f"{other.label_and_holder} is taking over, and {admission.occupant.name} could not pass to it."


@rule(code="conflict", ours="A train that is let past a blocked signal comes out at the other end of the limits.")
def admitted_train_reaches_no_other_crew(admission: Admission, line: LineState) -> Iterator[str]:
    """A train is not let through toward another's limits, nor one whose hold is all that keeps others out."""
    admitting = copy(admission.authority)
    admitting.occupants = [*admitting.occupants, admission.occupant]
    for fault in ways_opened(line, line.supposing(admitting), admission.occupant.limits.span):
        yield f"{fault} Have that crew admit it first, or have the desk block what is open."


@rule(code="conflict", ours="With no record of the train and no current of traffic, it runs as its limits are named.")
def no_train_is_admitted_against_another(admission: Admission, line: LineState) -> Iterator[str]:
    """A train is not let through toward one that is admitted or cleared the other way, unless that is held."""
    new, traffic = admission.occupant, Traffic(line)
    span, onward = new.limits.span, heading_when_admitted(new, traffic) * new.is_let_through
    cleared = (
        one for one in traffic.free_to_run if one.movement and one.onward * onward < 0 and one.span.overlap(span)
    )
    run = run_when_admitted(new, traffic)
    facing = trains_facing(run, Traffic(line.supposing(run))) if onward and new.limits.onward else ()
    for other in [*admitted_against(new.train, span, onward, traffic), *cleared, *facing]:
        if not traffic.train(new.train).is_called(other.train):
            yield f"Train {other.train} {other.words}, in the opposite direction."


@rule(code="conflict", ours="It was let past the guard because it had been admitted.")
def train_that_never_came_is_kept_out(admission: Admission, line: LineState) -> Iterator[str]:
    """An admission is not withdrawn while the train is on its way, with nothing to hold it."""
    withdrawn = copy(admission.authority)
    withdrawn.occupants = [one for one in withdrawn.occupants if one is not admission.occupant]
    for fault in ways_opened(line, line.supposing(withdrawn), admission.occupant.limits.span):
        yield f"{fault} Have the desk hold it first."
