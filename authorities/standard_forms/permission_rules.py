"""Rules and guards from which a book builds its own permissions. None applies unless the book lists it."""

from collections.abc import Iterator
from typing import Any

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.rules import blocking, clear_track, conflicts, readback
from authorities.rules.parties import without_signals
from authorities.rules.rule import Rule, rule
from authorities.standard_forms.permissions import EnterNonSignaled
from authorities.vocabulary.claims import Item
from roadway.span import Span
from roadway.territory import Place, PlaceKind
from roadway.words import same_words


def governed_by(citation: str) -> dict[Rule[Any], str]:
    """For a kind of item whose one rule in the book asks for clear track, its blocks and its facts."""
    asked = (
        conflicts.nobody_else_holds_it,
        clear_track.track_is_clear,
        blocking.limits_are_blocked,
        readback.every_fact_is_confirmed,
    )
    return dict.fromkeys(asked, citation)


def interlockings_at(span: Span, line: LineState) -> list[Place]:
    """The interlockings and control points in the span, or at either end of it."""
    return line.territory.places_in(span, PlaceKind.INTERLOCKING, PlaceKind.CONTROL_POINT)


def passes_a_home_signal(item: Item[Any], line: LineState) -> bool:
    """A movement that ends at a home signal does not pass it."""
    limits = item.limits
    return any(
        any((end - limits.target.position) * limits.onward < 0 for end in (place.start, place.end))
        for place in interlockings_at(limits.span, line)
    )


def enters_non_signaled_track(item: Item[Any], line: LineState) -> bool:
    return isinstance(item.terms, EnterNonSignaled) or bool(
        without_signals(item.limits.span, line, item.limits.direction)
    )


@rule(code="invalid", at_issue=True)
def permission_is_for_one_train(authority: Authority, line: LineState) -> Iterator[str]:
    """An authority to move is repeated, and given back, by the crew that it moves, and so is for one train."""
    trains = list(filter(None, (item.terms.sends() for item in authority.items)))
    for other in dict.fromkeys(train for train in trains if not same_words(train, trains[0])):
        yield f"{authority.holder} cannot repeat for both {trains[0]} and {other}. Give each train its own."


@rule(code="conflict", at_issue=True)
def train_follows_without_signals_only_in_an_emergency(item: Item[Any], line: LineState) -> Iterator[str]:
    """A train follows another movement into non-signaled track only in an emergency."""
    ahead = item.terms.follows()
    is_excused = item.authority.emergency or line.train(item.terms.sends()).is_track_car
    if ahead and not is_excused and enters_non_signaled_track(item, line):
        yield f"No signals keep it from {ahead}. Wait until the track is clear, or give the reason for the emergency."
