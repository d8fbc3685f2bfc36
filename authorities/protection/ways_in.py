"""The ways into a claim, from the layout, each with the guard that holds it or the reason why none does."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from authorities.line.repeats import has_word_of, knows_of
from authorities.models import BlockKind, Movement, Safeguard, TrackBlock
from authorities.protection.guards import Guard, at_the_signal, behind_the_crew, guard_of_switch, guards_of
from authorities.protection.safeguards import is_yet_to_come, not_in_place, standing_for
from authorities.protection.traffic import Traffic
from authorities.protection.whereabouts import Whereabouts
from authorities.vocabulary.claims import Claim
from authorities.vocabulary.safeguards import Need, SafeguardKind
from roadway.holding_points import Side, from_switch_to_switch, sides, switches_inside
from roadway.span import Span
from roadway.territory import Place, track_title
from roadway.words import same_words


@dataclass(frozen=True)
class WayIn:
    words: str
    held_by: str | None
    faults: tuple[str, ...] = ()
    """Why nothing holds it."""
    is_awaited: bool = False
    """It is open in the ordinary course of setting up. Nobody has been told otherwise, so nothing rings."""
    trains: tuple[Whereabouts, ...] = ()
    """Those that are past its guard."""
    block: TrackBlock | None = None
    switch: Span | None = None
    is_power: bool = False


def has_ways_in(claim: Claim) -> bool:
    """A train's own authority protects nobody, and limits inside another's have that one's ways in."""
    is_a_trains = claim.terms.sends() and not claim.terms.is_track_car()
    return claim.keeps_others_out and not is_a_trains and not claim.terms.lies_in_parent


def is_admitted(train: str, claim: Claim, traffic: Traffic, at: Span) -> bool:
    inside = (occupant for kin in traffic.line.kin_of(claim.authority) for occupant in kin.occupants_inside)
    return any(one.train and same_words(one.train, train) and one.limits.span.overlap(at) for one in inside)


def _runs_under(train: Whereabouts, sent: Claim) -> bool:
    return sent.span.contains(train.span) and (sent.direction is None or train.onward == sent.item.limits.onward)


def _is_expected(train: Whereabouts, claim: Claim, side: Side, traffic: Traffic) -> bool:
    """Whether the holder knows that it is coming. What is inside the limits is judged apart, as an intrusion."""
    authority = claim.authority
    if train.span.overlap(claim.span) or traffic.train(train.train).is_called(claim.terms.sends()):
        return True
    if train.admitted_to and any(kin.id == train.admitted_to.id for kin in traffic.line.kin_of(authority)):
        return True
    shares_the_limits = any(
        other.span.overlap(claim.span) and _runs_under(train, other) for other in traffic.train(train.train).sent
    )
    return shares_the_limits or is_admitted(train.train, claim, traffic, side.foot(inside=True))


def _past(guard: Guard, claim: Claim, side: Side, traffic: Traffic) -> list[Whereabouts]:
    passed = [train for train in traffic.free_to_run if guard.is_passed_by(train, side) and train.may_reach(claim.span)]
    if guard.holds_what_is_cleared:
        cleared = [movement for movement in traffic.line.movements if not movement.observed]
        passed = [one for one in passed if one.movement and not _lies_in_one_of(one.movement, cleared)]
    return [train for train in passed if not _is_expected(train, claim, side, traffic)]


def _lies_in_one_of(seen: Movement, cleared: list[Movement]) -> bool:
    own = [one for one in cleared if one.is_of(seen.train) and seen.direction in (None, one.direction)]
    return any(one.span.contains(seen.limits.span) for one in own)


def _coming(trains: list[Whereabouts], guard: Guard) -> tuple[str, ...]:
    def how(train: Whereabouts) -> str:
        is_untold = guard.is_unknown_to and guard.is_unknown_to(train)
        return f"has not said back {guard.place}" if is_untold else f"past {guard.place}"

    return tuple(f"Train {train.train} {train.words}, {how(train)}, and can reach the limits." for train in trains)


def _from(side: Side, traffic: Traffic) -> str:
    return f"{track_title(side.span.track)}, from the {side.trains(traffic.line.territory).opposite}"


def _switch(place: Place, claim: Claim, traffic: Traffic) -> WayIn:
    line, spot = traffic.line, place.span_on(claim.span.track)
    name, track = line.territory.title_of(place), track_title(spot.track)
    if held := guard_of_switch(place, claim, traffic):
        return WayIn(f"{track}, by the switches at {name}", held[0], block=held[1], switch=spot)
    signs = [need for need in _not_up(claim, traffic) if need.holds_trains and need.span.length]
    way = WayIn(f"{track}, by the switches at {name}", None, switch=spot)
    fault = f"Nothing holds the switches at {name}, which lead into {track}. Line them away, and block them."
    return _waiting_for(signs, way, claim, traffic) if signs else replace(way, faults=(fault,))


def _not_up(claim: Claim, traffic: Traffic) -> list[Need]:
    needs = (
        need for need in claim.terms.needs(claim.item, traffic.line) if need.kind is not SafeguardKind.POWER_OUTAGE
    )
    on_this_track = [need for need in needs if need.span.touches(claim.span)]
    return [need for need in on_this_track if not standing_for(need, claim.authority, traffic.line)]


def _waiting_for(needs: list[Need], way: WayIn, claim: Claim, traffic: Traffic) -> WayIn:
    faults = tuple(not_in_place(need, traffic.line) for need in needs)
    return replace(way, faults=faults, is_awaited=all(is_yet_to_come(need, claim.authority) for need in needs))


def _too_fast_for(barricade: Guard, claim: Claim, side: Side, traffic: Traffic) -> list[Whereabouts]:
    """No sign warns of it, so a train that has passed its last signal stops short only if it has been told."""
    if not (barricade.block and barricade.block.kind == BlockKind.BARRICADE and claim.authority.news_items):
        return []
    line, at = traffic.line, Span(side.span.track, barricade.position, barricade.position)
    coming = _past(at_the_signal(Side(at, side.onward), line, ""), claim, side, traffic)
    return [one for one in coming if not knows_of((claim.authority.table(), claim.authority.id), one.train, line)]


def _held_by(guard: Guard, claim: Claim, side: Side, traffic: Traffic) -> list[WayIn]:
    """The way along the track, and each by which a train could come in behind that guard."""
    trains = _past(guard, claim, side, traffic)
    words = None if trains else guard.words
    along = WayIn(_from(side, traffic), words, _coming(trains, guard), trains=tuple(trains), block=guard.block)
    if not trains and (untold := _too_fast_for(guard, claim, side, traffic)):
        faults = tuple(f"Train {one.train} {one.words}, and has not been told of {guard.place}." for one in untold)
        along = replace(along, held_by=None, faults=faults, is_awaited=True, trains=tuple(untold))
    # A train that is held at a switch may stand short of its points.
    begins = guard.position - side.onward * bool(guard.block and guard.block.stopped_at)
    if guard.holds_the_switches_too or begins == side.edge:
        return [along]
    behind = Span.between(side.span.track, begins, side.edge + side.onward)
    return [along, *(_switch(place, claim, traffic) for place in switches_inside(behind, traffic.line.territory))]


def _unguarded(claim: Claim, side: Side, traffic: Traffic) -> WayIn:
    line, way = traffic.line, WayIn(_from(side, traffic), None)
    if needs := [need for need in _not_up(claim, traffic) if need.holds_trains]:
        return _waiting_for(needs, way, claim, traffic)
    # The desk is shown now whom a block would come too late for, and sends no more trains after them.
    guard = at_the_signal(side, line, "")
    trains = _past(guard, claim, side, traffic) if BlockKind.BLOCKING_DEVICE in claim.terms.protected_by else []
    return replace(way, faults=(nothing_holds(side, traffic), *_coming(trains, guard)), trains=tuple(trains))


def nothing_holds(side: Side, traffic: Traffic) -> str:
    heading = side.trains(traffic.line.territory)
    return f"Nothing holds {heading}ward trains short of {traffic.line.describe(side.span)}."


def _into_exclusive_limits(claim: Claim, side: Side, traffic: Traffic) -> list[WayIn]:
    tried = []
    for guard in guards_of(claim, side, traffic):
        tried.append(ways := _held_by(guard, claim, side, traffic))
        if all(way.held_by for way in ways):
            return ways
    awaited = (ways for ways in tried if all(way.held_by or way.is_awaited for way in ways))
    return next(awaited, tried[0]) if tried else [_unguarded(claim, side, traffic)]


def _misses_the_warning(train: Whereabouts, signs: Safeguard, claim: Claim, side: Side, traffic: Traffic) -> bool:
    """It is inside the first sign, nothing shows that it came past that, and it has had no other word of the crew."""
    known, first = traffic.train(train.train), side.outer_end(signs.warned)
    if known.stops or has_word_of((claim.authority.table(), claim.authority.id), train.train, traffic.line):
        return False
    own, sign = known.movements_on(side.span.track), Span.between(side.span.track, first, first + side.onward)
    warning = range(side.feet_out(side.outer_end(signs.reach)), side.feet_out(first))
    if any(one.last_stop and side.feet_out(one.last_stop.span.start) in warning for one in own):
        return True
    if known.turned_at and train.span.overlap(sign):
        return True  # its limits do not begin where it turned
    is_inside = side.feet_out(side.outer_end(train.span)) in warning
    return is_inside and not any(one.onward == side.onward and one.span.overlap(sign) for one in known.records)


def _past_the_signs(claim: Claim, side: Side, traffic: Traffic) -> WayIn:
    """Trains run up to flagged limits and stop at the signs, but not one that went by before the signs were up."""
    way = WayIn(_from(side, traffic), None)
    if needs := _not_up(claim, traffic):
        return _waiting_for(needs, way, claim, traffic)
    if claim.terms.has_no_flagger_for(claim, side.trains(traffic.line.territory), traffic.line):
        rear, far_edge = behind_the_crew(side, traffic), Span(side.span.track, side.far_edge, side.far_edge)
        if rear is None:
            entrance = side.outer_end(from_switch_to_switch(side.span, traffic.line.territory))
            coming = [one for one in traffic.free_to_run if one.is_past(entrance, Side(far_edge, side.onward))]
            unflagged = f"{nothing_holds(side, traffic)} It is single track now, and needs a second flagger."
            faults = (unflagged, *_coming(coming, Guard("", entrance, "the crossover")))
            return replace(way, faults=faults, trains=tuple(coming))
        coming = [one for one in traffic.free_to_run if one.is_past(rear.position, Side(far_edge, side.onward))]
        coming = [one for one in coming if one.may_reach(side.span.with_length())]
        return replace(way, held_by=None if coming else rear.words, faults=_coming(coming, rear), trains=tuple(coming))
    guard = next(guards_of(claim, side, traffic), None)
    if guard is None or guard.signs is None:
        return replace(way, faults=(nothing_holds(side, traffic),), is_awaited=True)
    coming = [
        train
        for train in traffic.past_the_first_sign(guard.signs, side.onward)
        if train.may_reach(guard.signs.reach.with_length()) and not is_admitted(train.train, claim, traffic, claim.span)
    ]
    trains = [train for train in coming if guard.signs.may_be_passed_by(train.train)]
    unwarned = [
        one for one in coming if one not in trains and _misses_the_warning(one, guard.signs, claim, side, traffic)
    ]
    or_else = (
        ", or has said the zone back and then reported by a place short of them"
        * claim.terms.trains_that_know_stop_short
    )
    faults = tuple(
        f"Train {train.train} {train.words}, and may have got past {guard.signs.words} already. "
        f"Wait until it has passed, or is held short of them{or_else}."
        for train in trains
    )
    faults += tuple(
        f"Train {one.train} {one.words}, inside the warning sign, and has not been told." for one in unwarned
    )
    return replace(
        way, held_by=None if faults else guard.words, faults=faults, is_awaited=True, trains=(*trains, *unwarned)
    )


def _each_way(claim: Claim, traffic: Traffic) -> Iterator[WayIn]:
    area = claim.work_area.with_length()
    for side in sides(claim.work_area):
        if claim.keeps_trains_out:
            yield from _into_exclusive_limits(claim, side, traffic)
        else:
            yield _past_the_signs(claim, side, traffic)
    for place in switches_inside(area, traffic.line.territory):
        yield _switch(place, claim, traffic)


def ways_in(claim: Claim, traffic: Traffic) -> list[WayIn]:
    ways = {way.words: way for way in _each_way(claim, traffic)}.values()
    if claim.terms.is_track_car() or not (
        claim.terms.names_a_guard or any(claim.terms.needs(claim.item, traffic.line))
    ):
        # Its book gives it with less than this. It is then not called protected, and nothing is wrong.
        return [way if way.trains else replace(way, is_awaited=True) for way in ways]
    if needs := claim.terms.holds_its_own_signals and _not_up(claim, traffic):
        by_the_field = [way for way in ways if way.held_by and not way.block]
        return [
            _waiting_for(needs, replace(way, held_by=None), claim, traffic) if way in by_the_field else way
            for way in ways
        ]
    return list(ways)
