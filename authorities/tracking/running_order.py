"""Trains do not pass each other on one track. So word of a train is word of every train that is ahead of it."""

from __future__ import annotations

from authorities.line.act import Act
from authorities.line.trains import Train, every_train
from authorities.models import RunningOrder
from roadway.holding_points import Side
from roadway.span import Span
from roadway.words import listed


def _keep(act: Act, order: RunningOrder, ahead: dict[str, int]) -> None:
    if ahead != order.ahead:
        order.ahead = ahead
        (act.save if ahead else act.end)(order)
        words = f"Ahead of train {order.train}: {listed(ahead) or 'no train that is on record'}"
        act.note("order-trains", words, actor=act.timer)


def found_at(act: Act, name: str, head: Span) -> None:
    """A train that is seen, or stops, short of where it was taken to be has been passed after all."""
    train = act.line.train(name)
    for order in act.line.standing(RunningOrder):
        side = Side(head, order.onward)
        passed = [
            one for one, at in order.ahead.items() if train.is_called(one) and (at - side.far_edge) * side.onward > 0
        ]
        if order.track == head.track:
            _keep(act, order, {one: at for one, at in order.ahead.items() if one not in passed})


def _is_ahead(one: Train, follower: Train, track: str, onward: int) -> bool:
    place, behind = one.place_on(track, onward, at_most=True), follower.place_on(track, onward)
    if place is None or behind is None:
        return False
    if any(one.is_called(claim.terms.follows()) and claim.item.limits.onward == onward for claim in follower.sent):
        return True
    is_further = (place.position * onward, behind.since) > (behind.position * onward, place.since)
    return is_further and not follower.is_ahead_of(one.name, track, onward)


def _settle(act: Act, order: RunningOrder, trains: list[Train]) -> None:
    track, onward, follower = order.track, order.onward, act.line.train(order.train)
    reached, ahead = follower.place_on(track, onward), {}
    for one in trains:
        place = None if one.is_called(order.train) else one.place_on(track, onward)
        known = next((at for name, at in order.ahead.items() if one.is_called(name)), None)
        if known is not None and any(limits.track == track for limits in one.traces):
            # It is written only when it says more than that train's own records do.
            is_pushed = reached and place and reached.position * onward > max(known * onward, place.position * onward)
            ahead[one.name] = reached.position if reached and is_pushed else known
        elif place and reached and _is_ahead(one, follower, track, onward):
            ahead[one.name] = reached.position
    _keep(act, order, ahead)


def settle_running_order(act: Act) -> None:
    """It is stored, since the records that showed the order move on and end."""
    trains, orders = every_train(act.line), act.line.standing(RunningOrder)
    for train in trains if len(trains) > 1 else []:
        for track, onward in sorted(train.courses):
            if not any((one.track, one.onward) == (track, onward) and train.is_called(one.train) for one in orders):
                orders.append(RunningOrder(train=train.name, track=track, onward=onward))
    for order in orders:
        _settle(act, order, trains)
