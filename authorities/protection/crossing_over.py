"""Two trains that change tracks at one crossover can meet on it, although their limits only touch."""

from collections.abc import Iterator
from copy import copy
from typing import Any

from authorities.line.state import LineState
from authorities.line.trains import Train, every_train
from authorities.models import Movement, State
from authorities.protection.traffic import Traffic
from authorities.rules.parties import without_signals
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Item
from roadway.holding_points import crossovers_inside
from roadway.limits import Limits
from roadway.passing import runs_on_from
from roadway.territory import Place


def _given(train: Train) -> list[Limits]:
    cleared = [one.limits for one in train.movements if not (one.observed or train.stops)]
    return [*cleared, *(claim.item.limits for claim in train.sent if claim.direction)]


def _crossings(train: Train, traffic: Traffic) -> set[tuple[Place, int]]:
    """Each crossover that it has yet to take, and which way. An interlocking is judged as track of its own."""
    ground, given = traffic.line.territory, _given(train)
    return {
        (place, limits.onward)
        for limits in given
        if traffic.crosses_back(limits)
        or any(later.track != limits.track and runs_on_from(later, limits, ground) for later in given)
        for place in crossovers_inside(limits.far_end.with_length(), ground)
        if not place.kind.has_home_signals
    }


def _comes_the_other_way(train: Train, place: Place, onward: int, traffic: Traffic) -> bool:
    """Over the crossover, or straight past it on a track that it joins."""
    opposing = (one for one in _given(train) if one.onward == -onward and place.is_on(one.track))
    return any(one.span.surrounds(place.start) for one in opposing) or (place, -onward) in _crossings(train, traffic)


def _converges(train: Train, crossing: Train, place: Place, onward: int, line: LineState) -> bool:
    """Straight past it, the same way, on another track than the crossing train's, where no signal stops either."""
    leaves = {one.track for one in _given(crossing) if one.far_end.touches(place.span_on(one.track))}
    past = (one for one in _given(train) if one.onward == onward and one.span.surrounds(place.start))
    joined = (place.span_on(one.track) for one in past if place.is_on(one.track) and one.track not in leaves)
    return any(without_signals(spot.with_length(), line) for spot in joined)


def _met_on_a_crossover(name: str, supposed: LineState) -> Iterator[str]:
    traffic = Traffic(supposed)
    own = traffic.train(name)
    for other in (other for other in every_train(supposed) if not other.is_called(name)):
        for crossing, opposing in ((own, other), (other, own)):
            for place, onward in _crossings(crossing, traffic):
                if _comes_the_other_way(opposing, place, onward, traffic):
                    yield f"Train {crossing.name} is to cross over at {place.name}, against train {opposing.name}."
                elif _converges(opposing, crossing, place, onward, supposed):
                    yield f"Train {crossing.name} is to cross over at {place.name}, into train {opposing.name}'s way."


@rule(code="conflict", ours="No signal stands at a crossover.")
def one_train_crosses_over_at_a_time(movement: Movement, line: LineState) -> Iterator[str]:
    """Two trains are not cleared to meet at a crossover which either of them is to take."""
    yield from _met_on_a_crossover(movement.train, line.supposing(movement))


@rule(code="conflict", at_issue=True, ours=one_train_crosses_over_at_a_time.ours)
def one_train_is_sent_over_at_a_time(item: Item[Any], line: LineState) -> Iterator[str]:
    """No authority sends a train to meet another at a crossover which either of them is to take."""
    (issued := copy(item.authority)).state = State.ISSUED
    yield from _met_on_a_crossover(item.terms.sends() or "", line.supposing(issued))
