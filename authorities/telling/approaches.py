"""How far a train is from a piece of track, and whether anything can stop it short."""

from collections.abc import Iterator
from dataclasses import dataclass

from authorities.line.trains import Train
from authorities.models import BlockKind
from authorities.protection.guards import stops_for
from authorities.protection.traffic import Traffic
from authorities.protection.whereabouts import Whereabouts
from authorities.vocabulary.claims import AtItsLimit, Claim
from roadway.holding_points import Side, holding_point, sides
from roadway.span import Span

HOLD_AT_THEIR_OWN_ENDS = (BlockKind.PLATE, BlockKind.FLAGPERSON, BlockKind.PORTABLE_STOP_SIGNAL)


@dataclass(frozen=True)
class Approach:
    feet: int
    """From the end of the track that the train has. 0 where that takes in the place."""
    is_open: bool
    """Whether no holding point lies between."""


def run_under(claim: Claim, traffic: Traffic) -> Whereabouts:
    """One that stops or turns back at its limit meets only what lies inside."""
    at_its_limit = claim.terms.at_its_limit()
    runs_on = at_its_limit is AtItsLimit.RUNS_ON or not traffic.stays_within(claim)
    onward = claim.item.limits.onward if claim.direction else 0
    words = f"has {claim.authority.label} on {claim.item.limits}"
    return Whereabouts(claim.terms.sends() or "", claim.span, onward, words, bounds=() if runs_on else (claim.span,))


def runs_of(train: Train, traffic: Traffic) -> list[Whereabouts]:
    """All the track that it is free to run on. A train that is held has none."""
    if train.stops:
        return []
    recorded = [one for one in traffic.free_to_run if train.is_called(one.train) and (one.movement or one.admitted_to)]
    recorded += [one for one in traffic.foreseen if train.is_called(one.train)]
    at_work = [one.limits.span for _, one in train.admissions if one.working and not one.is_equipment]
    recorded += [Whereabouts(train.name, span, 0, "is at work", bounds=(span,)) for span in at_work]
    return [*recorded, *(run_under(claim, traffic) for claim in train.sent if claim.authority.is_acted_on)]


def _is_later_word(seen: Whereabouts, run: Whereabouts, train: Train) -> bool:
    """A report says nothing of a trip that was given after it."""
    if seen.movement is None or seen.movement.inferred or not (seen.movement.observed or seen.movement.reported_by):
        return False
    if run.movement:
        return run.movement.id < seen.movement.id
    if train.turned_at and train.turned_at > seen.movement.opened_at:
        return False
    issues = [claim.authority.issued for claim in train.sent]
    return seen.span.touches(run.span) or all(one.at < seen.movement.opened_at for one in issues if one)


def _has_passed(side: Side, run: Whereabouts, others: list[Whereabouts], train: Train) -> bool:
    def is_beyond(one: Whereabouts) -> bool:
        return one.span.track == side.span.track and (side.outer_end(one.span) - side.far_edge) * side.onward >= 0

    later = (one for one in others if one.onward == run.onward == side.onward and _is_later_word(one, run, train))
    return is_beyond(run) or any(map(is_beyond, later))


def _can_be_held(train: Train, feet_out: int, side: Side) -> bool:
    line = train.line
    signal = holding_point(side, line.territory)
    if signal.place and side.feet_out(signal.position) <= feet_out:
        return True
    stops = [
        side.outer_end(block.span)
        for block in line.blocks
        if block.span.track == side.span.track
        if block.kind in HOLD_AT_THEIR_OWN_ENDS or stops_for(block, train.name, side, line)
    ]
    return any(0 <= side.feet_out(stop) <= feet_out for stop in stops)


def approaches(train: Train, runs: list[Whereabouts], span: Span) -> Iterator[Approach]:
    """Each way in which those runs bring it toward the span. There is none once it has passed."""
    for run in runs:
        for side in sides(span) if run.span.track == span.track and run.may_reach(span) else ():
            if run.onward != -side.onward and not _has_passed(side, run, runs, train):
                feet = side.feet_out(side.inner_end(run.span))
                is_unheld = not _can_be_held(train, feet, side)
                yield Approach(max(feet, 0), is_unheld and train.line.territory.whole_run_of(span).touches(run.span))
