"""Rules 610.2, 614.3, 614.4 and 614.6: the few ways in which two may be in the same limits."""

from collections.abc import Iterator
from typing import Any

from authorities.authoring import (
    Authority,
    Claim,
    Given,
    Item,
    Limits,
    LineState,
    Name,
    TrainName,
    allowance,
    is_authority_of,
    rule,
    same_words,
)


class NamedTrain(Given):
    train: TrainName
    locomotive: Name


def is_past(train: Limits, spot: Limits, *, reported_by: bool) -> bool:
    """Whether all of a train is beyond a spot and moving away. Being cleared from the spot is not being past it."""
    if train.direction is None:
        return False
    forward = 1 if train.target.position > train.origin.position else -1
    lead = min((train.origin.position - end.position) * forward for end in (spot.origin, spot.target))
    return lead > 0 or (lead == 0 and reported_by)


def whereabouts(train: str, item: Item[Any], line: LineState) -> list[tuple[Limits, bool]]:
    """Every record of a train on the item's track, and whether each begins at a place that it has reported by."""
    known = line.train(train)
    records = [(movement.limits, movement.reported_by) for movement in known.movements]
    records += [(claim.item.limits, claim.item.reported_by) for claim in known.sent]
    return [record for record in records if record[0].track == item.limits.track]


@rule("CFRC 614.3, 704.7", code="train_not_past", at_issue=True)
def train_ahead_has_passed(item: Item[Any], line: LineState) -> Iterator[str]:
    """The train that a worker follows is reported wholly past where the worker enters, and moving away."""
    if ahead := item.terms.behind:
        spot, records = item.places["enter_at"], whereabouts(ahead.train, item, line)
        if not records:
            yield f"Train {ahead.train} has no position on this track. Record where it is, or leave it off the request."
        for limits, reported_by in records:
            if not is_past(limits, spot, reported_by=reported_by):
                yield f"Train {ahead.train} is on {limits}. It must report by {spot.origin.name} first."


@rule("CFRC 614.3, 614.4", code="invalid", at_issue=True)
def engine_is_that_of_the_train(item: Item[Any], line: LineState) -> Iterator[str]:
    """A worker knows a train by its engine, so the form names the one that is on the train's own authority."""
    for named in filter(None, (item.terms.behind, item.terms.stopped_train)):
        if (engine := line.train(named.train).locomotive) and not same_words(engine, named.locomotive):
            yield f"Train {named.train} has engine {engine}, and not {named.locomotive}. Correct one or the other."


@allowance("CFRC 614.3")
def behind_a_train_that_has_passed(claim: Claim, other: Claim, line: LineState) -> bool:
    """A worker may be given limits behind a train that has authority in one direction, and will not turn back."""
    return other.only_takes_it_away and is_authority_of(other, claim.item.train_ahead)


@rule("CFRC 614.4, 704.4", code="track_occupied")
def stopped_train_is_an_emergency(item: Item[Any], line: LineState) -> Iterator[str]:
    """A worker is given limits with a stopped train in them only in an emergency."""
    if item.terms.stopped_train and not item.authority.emergency:
        yield f"Train {item.terms.stopped_train.train} may stand in the limits only in an emergency. Give the reason."


def overdue_worker(item: Item[Any], line: LineState) -> Authority | None:
    other = line.find(Authority, item.terms.passes_through())
    return other if other and other.is_for_workers and other.is_overdue(line.now) else None


@allowance("CFRC 614.6")
def through_an_overdue_workers_limits(claim: Claim, other: Claim, line: LineState) -> bool:
    """Once a worker is overdue and cannot be reached, another may be sent through the limits that have run out."""
    has_run_out = other.item.ends_at is not None and other.item.ends_at <= line.now
    return has_run_out and overdue_worker(claim.item, line) is other.authority


@rule("CFRC 614.6", code="conflict", at_issue=True)
def worker_is_really_overdue(item: Item[Any], line: LineState) -> Iterator[str]:
    """What is named as overdue is a worker's open authority whose time has run out, with no train inside."""
    if item.terms.through_overdue and not overdue_worker(item, line):
        yield f"Authority {item.terms.through_overdue} is not that of a worker who is overdue."
    overdue = overdue_worker(item, line)
    for one in overdue.occupants_inside if overdue and item.terms.sends() else []:
        is_another = one.admitted_as == "train" and not (one.is_spent or same_words(one.train, item.terms.sends()))
        if is_another and one.limits.span.overlap(item.limits.span):
            yield f"Train {one.train} is admitted to {one.limits}. The rule excuses the worker, and not a train."


@allowance("CFRC 610.2")
def working_jointly(claim: Claim, other: Claim, line: LineState) -> bool:
    """Trains may work in both directions in the same limits when the authority of each names the other."""
    return all(
        same_words(getattr(one.terms, "jointly_with", None) or "", two.terms.sends() or "-")
        for one, two in ((claim, other), (other, claim))
    )


@allowance("CFRC 613.2, 709.5")
def under_ones_own_local_control(claim: Claim, other: Claim, line: LineState) -> bool:
    """Whoever has local control may have line 1 or limits of their own there, which they need before they foul it."""
    kinds = {claim.terms.kind, other.terms.kind}
    reliefs = (one.holder.id for one in line.authorities if one.replaces_id == other.authority.id)
    is_one_of_each = len(kinds) == 2 and "local_control" in kinds and not (claim.terms.sends() or other.terms.sends())
    return is_one_of_each and claim.authority.holder.id in (other.authority.holder.id, *reliefs)
