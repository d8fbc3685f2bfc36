"""Trains that are in the limits themselves: intruders, and those that a holder or a flagger is letting through."""

from collections.abc import Iterator

from authorities.models import Authority, Movement, Safeguard, State
from authorities.protection.safeguards import relied_on_by
from authorities.protection.traffic import Traffic
from authorities.protection.ways_in import is_admitted
from authorities.protection.whereabouts import Whereabouts
from authorities.rules.joint_occupancy import has_left_behind
from authorities.rules.movements import trespasses
from authorities.rules.parties import stops_at_the_signs
from authorities.vocabulary.authority_parts import Occupant
from authorities.vocabulary.claims import Claim
from roadway.holding_points import Side, sides
from roadway.passing import runs_on_from
from roadway.span import Span
from roadway.territory import PlaceKind
from roadway.words import same_words


def _is_where_it_was_admitted(movement: Movement, claim: Claim, traffic: Traffic) -> bool:
    """Everybody stays clear for what is let through. What is working must keep to its own part."""
    inside = [one for kin in traffic.line.kin_of(claim.authority) for one in kin.occupants_inside]
    own = [one for one in inside if movement.is_of(one.train) and one.limits.span.overlap(claim.span)]
    among_people = movement.span.within([claim.work_area.with_length()])
    keeps_to_it = not any(span.without(one.limits.span for one in own) for span in among_people)
    return bool(own) and (keeps_to_it or any(one.is_let_through for one in own))


def _has_stopped_past(signs: Span, movement: Movement, onward: int) -> bool:
    """Inside them or beyond. A stop places the head of a train, and says nothing of its rear."""
    stop = movement.last_stop.span.with_length() if movement.last_stop else None
    coming_from = [side for side in sides(signs) if side.onward == onward]
    return stop is not None and bool(
        signs.overlap(stop) or any(side.feet_out(side.outer_end(stop)) < 0 for side in coming_from)
    )


def _comes_up_by_another(run: Movement, traffic: Traffic) -> bool:
    """It only takes the train on from a record on the same track, which is judged in its turn."""
    train, ground = traffic.train(run.train), traffic.line.territory
    given = [one.limits for one in train.movements if not one.inferred]
    given += [one.item.limits for one in train.sent if one.only_takes_it_away]
    earlier = (one for one in given if one.track == run.limits.track)
    is_behind = (one for one in earlier if (run.limits.origin.position - one.origin.position) * one.onward > 0)
    return not run.reported_by and any(runs_on_from(run.limits, one, ground) for one in is_behind)


def _is_given_the_sign(run: Movement, signs: list[Safeguard], traffic: Traffic) -> bool:
    """It has permission past a Stop Signal, on the approach, where the layout has no signal but the crew's sign."""
    limits, ground = run.limits, traffic.line.territory
    if not any(one.terms.starts_at_a_signal and one.item.limits == limits for one in traffic.train(run.train).sent):
        return False
    start = Span(limits.track, limits.origin.position, limits.origin.position)
    signals = (one for one in ground.places if one.kind.has_home_signals or one.kind is PlaceKind.SIGNAL)
    is_at_a_signal = any(one.is_on(start.track) and one.span_on(start.track).touches(start) for one in signals)
    return not is_at_a_signal and any(one.warned.touches(start) for one in signs)


def _signs_of(claim: Claim, traffic: Traffic) -> tuple[list[Safeguard], Span]:
    """With the track that lies between them."""
    area = claim.work_area
    signs = [one for one in relied_on_by(claim.authority, traffic.line) if one.span == area]
    return signs, max((one.reach for one in signs), key=lambda reach: reach.length, default=area).with_length()


def _crossing_in(claim: Claim, traffic: Traffic) -> Iterator[Whereabouts]:
    """Those that may come onto flagged track by a crossover inside the signs, short of the workers or among them."""
    for train in () if claim.keeps_trains_out else traffic.crossing_over:
        is_inside = train.span.track == claim.span.track and _signs_of(claim, traffic)[1].surrounds(train.span.start)
        is_short = (Side(claim.work_area, train.onward).far_edge - train.span.start) * train.onward > 0
        if is_inside and is_short and not traffic.is_held(train.train):
            yield train


def past_the_signs(claim: Claim, traffic: Traffic) -> Iterator[Movement]:
    """In flagged limits a movement from outside stops at the signs. These were seen, stopped or started beyond them."""
    area, (signs, signed) = claim.work_area, _signs_of(claim, traffic)
    sent_through = [one for one in traffic.under_authority if one.span.overlap(signed) and one.span.overlap(claim.span)]
    for movement in [*traffic.line.movements_over(signed), *sent_through]:
        onward, rear = traffic.whereabouts_of(movement).onward, movement.limits.origin.position
        is_at_a_sign = rear in (signed.start, signed.end) and movement.reported_by
        is_stopped_short = movement.last_stop and traffic.is_held(movement.train)
        was_seen = movement.observed and not is_stopped_short
        has_passed = any(onward == side.onward and (rear - side.far_edge) * onward >= 0 for side in sides(area))
        sent = traffic.train(movement.train).sent
        will_come_back = any(one.direction and not one.only_takes_it_away and one.span.overlap(signed) for one in sent)
        starts_inside = signed.surrounds(rear) and not _comes_up_by_another(movement, traffic)
        starts_inside = starts_inside or _is_given_the_sign(movement, signs, traffic)
        is_inside = was_seen or is_at_a_sign or starts_inside or _has_stopped_past(signed, movement, onward)
        if is_inside and (will_come_back or not has_passed) and not _is_where_it_was_admitted(movement, claim, traffic):
            yield movement


def _is_kept_from_trains(claim: Claim, traffic: Traffic) -> bool:
    item, now = claim.item, traffic.line.now
    has_begun = claim.authority.state == State.IN_EFFECT and (item.starts_at is None or item.starts_at <= now)
    return claim.terms.every_entry_is_recorded and has_begun and not claim.authority.superseded


def _has_been_let_out(movement: Movement, claim: Claim, traffic: Traffic) -> bool:
    """The holder sees a train leave before the desk hears of it."""
    admitted = (one for kin in traffic.line.kin_of(claim.authority) for one in kin.occupants)
    out = (one for one in admitted if one.has_gone_through and one.limits.span.overlap(claim.span))
    same_way = [one.limits for one in traffic.train(movement.train).movements if one.direction == movement.direction]
    onward = [one for one in same_way if runs_on_from(one, movement.limits, traffic.line.territory)]
    runs_out = any(not claim.span.surrounds(one.target.position) for one in [movement.limits, *onward])
    return runs_out and any(
        movement.is_of(one.train) and one.cleared_at and movement.opened_at < one.cleared_at for one in out
    )


def _unadmitted(claim: Claim, traffic: Traffic) -> list[Movement]:
    if claim.keeps_trains_out:
        return [one for one in traffic.line.movements_over(claim.span) if trespasses(one, claim, traffic.line)]
    return list(past_the_signs(claim, traffic))


def intruders(claim: Claim, traffic: Traffic) -> list[Movement]:
    is_kept_out = claim.keeps_trains_out or _is_kept_from_trains(claim, traffic)
    inside = _unadmitted(claim, traffic) if is_kept_out else []
    return [movement for movement in inside if not _has_been_let_out(movement, claim, traffic)]


def sent_into(claim: Claim, traffic: Traffic) -> Iterator[str]:
    """Trains with authority into a crew's limits that the crew has not admitted, does not follow, and that can move."""
    for other in traffic.claims:
        if (
            other.terms.passes_through() == claim.authority.id
            and not other.terms.sends()
            and other.span.overlap(claim.span)
        ):
            yield f"{other.authority.label_and_holder} has been sent through these limits. Clear the track now."
    for other in traffic.sent if claim.keeps_others_out and not claim.terms.sends() else []:
        train, shared = other.terms.sends() or "", other.span.overlap(claim.span)
        if not shared or traffic.is_held(train) or is_admitted(train, claim, traffic, shared):
            continue
        is_the_leader = other.only_takes_it_away and same_words(train, claim.item.train_ahead or "")
        is_kept_out = stops_at_the_signs(other, claim, traffic.line) or has_left_behind(other, shared, traffic.line)
        if not (is_the_leader or is_kept_out):
            yield f"{other.authority.label_and_holder} has been sent through these limits. Clear the track now."


def _passing(claim: Claim, traffic: Traffic) -> Iterator[str]:
    for movement in _unadmitted(claim, traffic):
        where = "still recorded" if claim.keeps_trains_out else "past the signs,"
        yield f"Train {movement.train} is {where} on {movement.limits}. Wait until it is reported by."
    for train in _crossing_in(claim, traffic):
        yield f"Train {train.train} {train.words}, inside the signs. Wait until it has gone by."


def _must_cross(occupant: Occupant, span: Span, traffic: Traffic, *, from_anywhere: bool) -> bool:
    """Whether the span lies between where it is recorded and the part that it was admitted to."""
    path = occupant.limits.span
    records = [limits.span for limits in traffic.train(occupant.train).records if limits.track == path.track]
    if from_anywhere and not records:
        records = [traffic.line.territory.whole_run_of(path)]
    routes = (Span(path.track, min(one.start, path.start), max(one.end, path.end)) for one in records)
    return any(stretch.overlap(span) for route in routes for stretch in route.without([path]) if stretch.length > 1)


def _works_for_both(occupant: Occupant, host: Authority, crew: Authority) -> bool:
    """A piggyback's own machine is admitted by its crew, and by the primary's."""
    is_one_site = crew.parent_id == host.id or host.parent_id == crew.id
    is_the_crews = any(one.working and same_words(one.train, occupant.train) for one in crew.occupants_inside)
    return occupant.working and is_one_site and is_the_crews


def let_through(claim: Claim, span: Span, traffic: Traffic) -> Iterator[str]:
    """What has been let over, or close by, the part of a claim on which somebody would stand, by whichever holder."""
    line = traffic.line
    kin = {one.id for one in line.kin_of(claim.authority)}
    primary = line.find(Authority, claim.authority.parent_id)
    around = [one.span for one in (primary.claims if primary else ()) if one.span.contains(claim.span)]
    for authority in line.holding:
        # A machine is the gang's own only to its own gang, which a piggyback is not.
        is_ours = authority.id in kin and authority.id != claim.authority.parent_id
        # Nothing keeps a stranger's train, once inside the limits, from any part of them.
        is_a_neighbour = primary is not None and authority.parent_id == primary.id
        exposed = span if authority.id in kin or is_a_neighbour else next(iter(around), claim.span)
        on_every_track = any(item.terms.clears_every_track for item in authority.items)
        for occupant in authority.occupants_inside:
            if not occupant.train or _works_for_both(occupant, authority, claim.authority):
                continue
            path = occupant.limits.span.with_length()
            # Whatever part it was admitted to, it has to get there, and then to get out.
            passes = occupant.is_let_through and (on_every_track or path.track == span.track)
            crosses = passes or _must_cross(occupant, span, traffic, from_anywhere=not is_ours)
            if (crosses and authority.id in kin) or (path.overlap(exposed) and not is_ours):
                until = "recorded clear" if passes or path.overlap(exposed) else "recorded there, or clear"
                yield f"{occupant.name} is being let through {occupant.limits}. Wait until it is {until}."
        for over in [] if is_ours else [one for one in authority.claims if one.span.overlap(exposed)]:
            for train in set(over.trains_taken_over) - set(claim.trains_taken_over):
                if not traffic.is_held(train):
                    yield f"Train {train} may work over this track under {authority.label}. Wait until it is held."
    flanks = (
        flank for item in [claim.item, *(primary.items if primary else ())] for flank in item.terms.flanks(item, line)
    )
    beside = [cover for track, covers in flanks for cover in covers if cover.work_area.with_length().overlap(track)]
    for other in (cover.authority for cover in beside if cover.authority.holder.id != claim.authority.holder.id):
        for one in (one for one in other.occupants_inside if one.train and one.is_let_through):
            yield f"{other.holder} is letting {one.name} through {one.limits}. Wait until it is recorded clear."
    for flagged in [claim, *beside]:
        yield from _passing(flagged, traffic)
