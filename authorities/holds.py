"""A hold protects only while its train is known to stand still. Any report that it has moved ends that."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from authorities.items import Item
from authorities.models import Movement, TrackBlock
from roadway.limits import Limits
from roadway.span import Span
from roadway.words import same_words

if TYPE_CHECKING:
    from authorities.act import Act


def _lapse(act: Act, hold: TrackBlock) -> None:
    hold.stopped_at = None
    act.save(hold)
    act.note("lapse-hold", f"Train {hold.train} has moved, so the {hold.label} no longer protects")


def _lapse_holds(act: Act, train: str, has_left: Callable[[Span], bool]) -> None:
    for hold in act.line.blocks:
        if hold.stopped_at and hold.holds(train) and has_left(hold.stopped_at.span):
            _lapse(act, hold)
    for present in act.line.movements:
        if present.held_at and present.is_of(train) and has_left(present.held_at.span):
            present.held_at = None
            act.save(present)
            act.note("lapse-hold", f"Train {present.train} has moved, and is no longer known to be stopped")


def _end_takeovers(act: Act, train: str, was_on: Span) -> None:
    """A train is taken over only for as long as it stays in the limits."""
    still_on = [movement.span for movement in act.line.movements if movement.is_of(train)]
    for authority in act.line.authorities:
        named = [(name, claim.span) for claim in authority.claims for name in claim.trains_taken_over]
        named = [(name, span) for name, span in named if same_words(name, train)]
        spans = [span for _, span in named]
        if any(map(was_on.overlap, spans)) and not any(span.overlap(other) for span in spans for other in still_on):
            taken = authority.takes_over
            authority.takes_over = replace(taken, left=(*taken.left, *dict.fromkeys(name for name, _ in named)))
            act.save(authority)
            act.note("end-takeover", f"Train {train} has left the limits of {authority.label}", authority=authority.id)


def seen(act: Act, movement: Movement) -> None:
    """Anywhere but where it stopped, or inside what its hold protects."""
    _lapse_holds(act, movement.train, lambda stop: not movement.span.touches(stop))
    for hold in act.line.blocks:
        if hold.stopped_at and hold.holds(movement.train) and movement.limits.span.overlap(hold.span):
            _lapse(act, hold)


def reported_by(act: Act, train: str, before: Limits, after: Limits) -> None:
    rear, onward = after.origin.position, after.target.position - after.origin.position

    def is_passed(stop: Span) -> bool:
        return before.span.touches(stop) and all((end - rear) * onward <= 0 for end in (stop.start, stop.end))

    _lapse_holds(act, train, is_passed)
    _end_takeovers(act, train, before.span)


def shortened(act: Act, before: list[Item[Any]], after: list[Item[Any]]) -> None:
    """A train also reports by on its authority."""
    for old, new in zip(before, after, strict=True):
        if (train := new.terms.sends()) and new.reported_by and new.limits.span != old.limits.span:
            reported_by(act, train, old.limits, new.limits)


def cleared(act: Act, movement: Movement) -> None:
    still_on = [other.span for other in act.line.movements if other.is_of(movement.train)]
    _lapse_holds(act, movement.train, lambda stop: movement.span.touches(stop) and not any(map(stop.touches, still_on)))
    _end_takeovers(act, movement.train, movement.span)
