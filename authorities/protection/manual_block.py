"""For a book under which, without signals, nothing stops a train short of the next interlocking or block station."""

from collections.abc import Iterable, Iterator

from authorities.line.state import LineState
from authorities.line.trains import Train
from authorities.models import Authority, Movement
from authorities.protection.meets import end_of_the_signal_block, heading_when_admitted, run_when_admitted
from authorities.protection.traffic import Traffic
from authorities.rules.joint_occupancy import Admission
from authorities.rules.movements import one_train_where_there_are_no_signals
from authorities.rules.parties import without_signals
from authorities.rules.rule import rule
from authorities.vocabulary.claims import AtItsLimit, Claim
from roadway.holding_points import Side, switches_inside
from roadway.limits import Limits
from roadway.passing import left_out_before, runs_on_from
from roadway.span import Span


def _rest_of_the_block(limits: Limits, side: Side, line: LineState) -> list[Span]:
    """Beyond that end of the limits. Where only train control is out, the dispatcher names how far a train goes."""
    rest = Span.between(limits.track, side.edge, end_of_the_signal_block(side, line))
    if not (rest.length and without_signals(side.foot(inside=False), line, limits.direction)):
        return []
    named = [one.span for one in line.claims if one.terms.needs_a_clear_block and not one.terms.suspends_signals()]
    return [span for dark in without_signals(rest, line, limits.direction) for span in dark.without(named)]


def _way_out(train: Train, limits: Limits, line: LineState) -> Span | None:
    """No signal stops a train that is inside an interlocking. This is the first foot beyond, unless it crosses over."""
    ground, onward = line.territory, limits.onward
    inside = switches_inside(Side(limits.span, -onward).foot(inside=True), ground) if onward else ()
    entered = [place.span_on(limits.track) for place in inside if place.kind.has_home_signals]
    crosses = any(later.track != limits.track and runs_on_from(later, limits, ground) for later in train.records)
    return Side(entered[0], -onward).foot(inside=False) if entered and not crosses else None


def _provides_for(claims: list[Claim], other: Train) -> bool:
    """To follow it, or whatever is ahead of that, or to assist it."""
    return any(claim.terms.follows() or other.is_called(claim.terms.relies_on_stop_of()) for claim in claims)


def _is_under_a_holder(train: Train, where: Span) -> bool:
    """One that is let through is not, once it is at the way out."""
    working = [one.limits.span for _, one in train.admissions if not one.is_let_through]
    working += [claim.span for claim in train.taken_over_in]
    passing = [one.limits.span for _, one in train.admissions if one.limits.track == where.track]
    return any(span.contains(where) for span in working) or any(
        span.surrounds(where.start) and span.surrounds(where.end) for span in passing
    )


def _ends_at_a_switch(limits: Limits, line: LineState) -> bool:
    return bool(switches_inside(limits.far_end.with_length(), line.territory))


def unrecorded_runs(traffic: Traffic) -> list[Movement]:
    """Each authority to move, and each admission over which its train has no record yet."""
    admitted = [
        run_when_admitted(one, traffic)
        for authority in traffic.line.holding
        for one in authority.occupants_inside
        if one.train and one.is_let_through and not (one.is_spent or one.is_equipment or traffic.has_gone_on(one))
        if not any(limits.span.overlap(one.limits.span) for limits in traffic.train(one.train).records)
        if not traffic.train(one.train).has_passed(one.limits.span, heading_when_admitted(one, traffic) or 1)
    ]
    return [*traffic.under_authority, *admitted]


def _others_in(spans: list[Span], train: Train, limits: Limits, line: LineState) -> Iterator[Movement]:
    """What shares the limits themselves is judged apart."""
    recorded = [other for span in spans for other in line.movements_over(span)]
    sent = [one for one in unrecorded_runs(Traffic(line)) if any(map(one.span.overlap, spans))] if spans else []
    for other in [*recorded, *sent]:
        if not (train.is_called(other.train) or other.span.overlap(limits.span)):
            yield other


def _ahead(train: Train, limits: Limits, own: list[Claim], line: LineState) -> Iterator[Movement]:
    way_out = _way_out(train, limits, line)
    rest = _rest_of_the_block(limits, Side(way_out or limits.span, -limits.onward), line)
    for other in [] if _is_under_a_holder(train, limits.far_end) else _others_in(rest, train, limits, line):
        leader = line.train(other.train)
        waits_for_it = _ends_at_a_switch(limits, line) and (leader.stops or _ends_at_a_switch(other.limits, line))
        is_a_meet = other.limits.onward == -limits.onward and waits_for_it and not way_out
        if not (is_a_meet or _provides_for(own, leader) or _is_under_a_holder(leader, other.span)):
            yield other


def _known_by_a_form(train: Train, limits: Limits, own: list[Claim], line: LineState) -> Iterator[Movement]:
    """Trains with no movement: one at work further on in the block, or one that stands at the signal which ends it."""
    rest = _rest_of_the_block(limits, Side(limits.span, -limits.onward), line)
    dark = [*without_signals(limits.span, line, limits.direction), *rest]
    for claim in Traffic(line).sent if dark else ():
        other, given = line.train(claim.terms.sends()), claim.item.limits
        if other.movements or other.is_track_car or train.is_called(other.name) or _provides_for(own, other):
            continue
        if not claim.direction:
            is_in_it = any(map(claim.span.overlap, rest)) and not _ends_at_a_switch(limits, line)
        else:
            stands = claim.terms.starts_at_a_signal and not left_out_before(given, line.territory)
            is_in_it = stands and any(map(Side(given.span, given.onward).foot(inside=False).overlap, dark))
        if is_in_it and not _is_under_a_holder(other, claim.span):
            yield Movement(train=other.name, limits=given)


def _coming_out_at_it(train: Train, limits: Limits, line: LineState) -> Iterator[Movement]:
    """Opposing trains that have been let into the interlocking at the end of the block."""
    rest = _rest_of_the_block(limits, Side(limits.span, -limits.onward), line)
    dark = [*without_signals(limits.span, line, limits.direction), *rest]
    for run in [*line.movements, *unrecorded_runs(Traffic(line))] if dark else ():
        other = line.train(run.train)
        if run.limits.onward == -limits.onward and not (run.observed or other.stops or train.is_called(run.train)):
            way_out = _way_out(other, run.limits, line)
            yield from [run] if way_out and any(map(way_out.overlap, dark)) else []


def _behind(train: Train, limits: Limits, line: LineState) -> Iterator[Movement]:
    """Those in front of which it would come into the block."""
    rest = _rest_of_the_block(limits, Side(limits.span, limits.onward), line)
    is_in_it = any(span.touches(one.span) for span in [*rest, limits.span] for one in train.traces)
    for other in [] if is_in_it else _others_in(rest, train, limits, line):
        follower = line.train(other.train)
        is_free = not (follower.stops or _is_under_a_holder(follower, other.limits.far_end))
        if other.limits.onward == limits.onward and is_free and not _provides_for(follower.sent, train):
            yield other


def _in_words(others: Iterable[Movement]) -> Iterator[str]:
    for name, where in {other.train: other.limits for other in others}.items():
        yield f"Train {name} has {where}, in the same block, and no signal or block station lies between."


def _sharing_the_block(train: Train, limits: Limits, own: list[Claim], line: LineState) -> Iterator[str]:
    if limits.onward:
        ahead = [*_ahead(train, limits, own, line), *_known_by_a_form(train, limits, own, line)]
        yield from _in_words([*ahead, *_coming_out_at_it(train, limits, line), *_behind(train, limits, line)])


def ahead_in_its_block(run: Movement, line: LineState) -> list[Movement]:
    """None, under a book that has no such blocks."""
    train, applies = line.train(run.train), manual_block_is_clear in line.book.movement_rules
    own = [claim for claim in train.sent if claim.span.touches(run.limits.far_end)]
    return list(_ahead(train, run.limits, own, line)) if applies and run.direction else []


def _runs_out_of(claim: Claim, line: LineState) -> list[Limits]:
    """Each way in which it may go on from its limits. A work train does so only with the current, if there is one."""
    limits = claim.item.limits
    if claim.direction or claim.terms.at_its_limit() is not AtItsLimit.RUNS_ON:
        return [limits] if claim.only_takes_it_away else []
    current = Traffic(line).current_over(claim.span)
    return [run for run in (limits, limits.reversed()) if run.onward * current >= 0]


@rule(code="conflict", cited_as=one_train_where_there_are_no_signals)
def manual_block_is_clear(movement: Movement, line: LineState) -> Iterator[str]:
    """Without signals, a train is cleared only into a block that holds no other, unless to follow or assist it."""
    train = line.train(movement.train)
    own = [claim for claim in train.sent if claim.span.touches(movement.limits.far_end)]
    if not any(claim.span.contains(movement.span) and not claim.only_takes_it_away for claim in own):
        yield from _sharing_the_block(train, movement.limits, own, line)


@rule(code="conflict", at_issue=True, cited_as=one_train_where_there_are_no_signals)
def train_is_sent_into_a_clear_manual_block(authority: Authority, line: LineState) -> Iterator[str]:
    """Without signals, a train is given authority only in a block that holds no other, unless to follow or assist."""
    for claim in (one for one in authority.claims if one.terms.sends() and not one.terms.is_track_car()):
        train = line.train(claim.terms.sends())
        for run in _runs_out_of(claim, line):
            own = [claim, *(one for one in train.sent if one.span.touches(run.far_end))]
            yield from _sharing_the_block(train, run, own, line)


@rule(code="conflict", cited_as=one_train_where_there_are_no_signals)
def admitted_train_comes_out_into_a_clear_block(admission: Admission, line: LineState) -> Iterator[str]:
    """Where a block without signals holds one train, none is let through limits toward another in that block."""
    occupant = admission.occupant
    if occupant.is_let_through and not occupant.is_equipment:
        run = run_when_admitted(occupant, Traffic(line))
        yield from _in_words(ahead_in_its_block(run, line))
