"""Rule 617: a highway-rail crossing whose warning devices have failed."""

from collections.abc import Iterable, Iterator
from typing import Any, Literal, Self

from authorities.authoring import (
    Authority,
    BlockKind,
    Claim,
    CrossingOut,
    Item,
    LineState,
    Movement,
    Name,
    Span,
    bulletin_lasts_until,
    copied_this_tour,
    limits_are_blocked,
    repeat_lasts_until,
    rule,
    standing_announcement,
)


@rule("CFRC 617.1, 617.3", code="not_protected", at_issue=True)
def failed_crossing_is_blocked(item: Item[Any], line: LineState) -> Iterator[str]:
    """A failed crossing is blocked on each track until its message is in effect, and each train sent over has it."""
    for claim in item.claims:
        yield from limits_are_blocked.finds(claim, line)


class CrossingFailure(CrossingOut):
    failure: Literal["activation_failure", "false_activation", "partial_activation"] = "activation_failure"
    dot_number: Name | None = None

    protected_by = (BlockKind.BLOCKING_DEVICE,)
    rules = (failed_crossing_is_blocked,)

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        """Once the block is off, the rules below keep each further train away until it has the message."""
        crossing = claim.span.with_length()
        sent = [movement.train for movement in line.movements_over(crossing)]
        sent += [one.terms.sends() or "" for one in line.claims if one.terms.sends() and one.span.overlap(crossing)]
        messages = _messages_about(claim, line)
        return [] if messages and all(_has_one_of(messages, train, (), line) for train in sent) else [crossing]

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        """Rule 617.3"""
        return {
            "trains_held": "Trains are kept off the crossing until they have this message",
            "specialist_told": "The electronic signal specialist is being given the message's type and number",
        }

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {**super().to_say(item, line), "failure": self.failure.replace("_", " ")}

    def wording(self, item: Item[Self], line: LineState) -> str:
        crossing = item.limits.origin.name + (f", DOT {self.dot_number}" if self.dot_number else "")
        return f"Crossing warning devices at {crossing}: {self.failure.replace('_', ' ')}"


def _failed_crossings(line: LineState) -> list[Claim]:
    return [one for one in line.claims if isinstance(one.terms, CrossingFailure) and not one.authority.released]


def _messages_about(crossing: Claim, line: LineState) -> list[Authority]:
    """Word of an activation failure will do for any other, since it stops the train (rule 314.1)."""
    assert isinstance(crossing.terms, CrossingFailure)
    as_strict = (crossing.terms.failure, "activation_failure")
    same = (one for one in line.claims if isinstance(one.terms, CrossingFailure) and one.terms.failure in as_strict)
    return [one.authority for one in same if one.span == crossing.span and one.authority.effective_at]


def _has_one_of(messages: list[Authority], name: str, crew: Iterable[str], line: LineState) -> bool:
    """Whoever runs it has copied the form, or it has said the message back, or has it in its bulletin."""
    operators = line.train(name).operators.union(filter(None, crew))
    if operators and operators <= {person for message in messages for person in copied_this_tour(message, line)}:
        return True
    told = filter(None, (standing_announcement(message, line) for message in messages))
    lasting = (lasts(made, name, line) for made in told for lasts in (repeat_lasts_until, bulletin_lasts_until))
    return any(until and line.now < until for until in lasting)


def _untold(train: str, crew: Iterable[str], crossings: Iterable[Claim], line: LineState) -> Iterator[str]:
    for crossing in crossings:
        if not _has_one_of(_messages_about(crossing, line), train, crew, line):
            yield (
                f"Train {train} does not have the message that the crossing at {crossing.item.limits.origin.name} "
                f"has failed ({crossing.authority.label}). Take its repeat, or give its crew the message on Form EC-1."
            )


@rule("CFRC 617.1, 617.3", code="track_blocked")
def train_has_the_crossing_message(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is not cleared over a failed crossing until it has the message."""
    ahead = (one for one in _failed_crossings(line) if movement.span.overlap(one.span.with_length()))
    yield from _untold(movement.train, [movement.operator], ahead, line)


@rule("CFRC 617.1, 617.3", code="track_blocked", at_issue=True)
def authority_waits_for_the_crossing_message(authority: Authority, line: LineState) -> Iterator[str]:
    """A train gets no authority over a failed crossing until it has the message, or the same form gives it."""
    on_this_form = [claim.span for item in authority.items_of(CrossingFailure) for claim in item.claims]
    failed = [one for one in _failed_crossings(line) if one.span not in on_this_form]
    for claim in authority.claims:
        if train := claim.terms.sends():
            ahead = (one for one in failed if claim.span.overlap(one.span.with_length()))
            yield from _untold(train, [authority.holder.id], ahead, line)


def last_messages_on(form: Authority, line: LineState) -> list[Item[CrossingFailure]]:
    """Those that would end with one crew's track, although nobody has said that the crossing is mended."""
    copies = form.items_of(CrossingFailure) if form.held_items else []
    elsewhere = [
        one.span for one in _failed_crossings(line) if one.authority.id != form.id and one.authority.effective_at
    ]
    return [item for item in copies if item.limits.span not in elsewhere]
