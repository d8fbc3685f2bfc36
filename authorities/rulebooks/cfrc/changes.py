"""Rules 501.5, 505.9 to 505.11, 608.7 and 614.7: the only changes that Form EC-1 allows after the OK."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import timedelta
from typing import Annotated, Any, Literal

from authorities.authoring import (
    ACKNOWLEDGE,
    OF_AN_AUTHORITY_TO_MOVE,
    Act,
    Amendment,
    Authority,
    B,
    Change,
    Check,
    Id,
    Instruction,
    Item,
    LineState,
    Minutes,
    Name,
    Part,
    Picks,
    Release,
    Spoken,
    State,
    Step,
    StepBody,
    Terms,
    Text,
    Traffic,
    Turn,
    WithReason,
    amending,
    checks,
    invalid,
    listed,
    one_train,
    owed_for,
    proof_of,
    rule,
)
from authorities.rulebooks.cfrc.line_one import LineOne, Occupy, Warrant

LONGEST = timedelta(hours=24)


class OfOneLine(StepBody):
    item: Annotated[Id, Picks("item")] | None = None
    """Its place on the form, from 1. Not needed where only one fits."""


def chosen(authority: Authority, number: int | None, kind: type[Terms]) -> Item[Any]:
    fitting = [item for item in authority.items_of(kind) if number in (None, item.number)]
    if len(fitting) != 1:
        raise invalid(
            "item", f"Say which item: {listed((str(item.number) for item in authority.items_of(kind)), 'or')}."
        )
    return fitting[0]


@rule("CFRC 501.5, 614.6", code="conflict", ours="Others were let in on the strength of the authority as it stood.")
def nobody_shares_its_limits(authority: Authority, line: LineState) -> Iterator[str]:
    """Its direction is not changed while it shares limits with another authority or with a train."""
    for other in line.holding:
        is_another_partys = not any(
            one_train.allows(own, claim, line) for own in authority.claims for claim in other.claims
        )
        still_overlaps = any(own.span.overlap(claim.span) for own in authority.claims for claim in other.claims)
        was_let_in = other.id in authority.shares_with or authority.id in other.shares_with
        if is_another_partys and still_overlaps and was_let_in:
            yield f"{other.label_and_holder} shares these limits. Release this, and issue another."
    for claim in authority.claims:
        for movement in line.movements_over(claim.span):
            if not movement.is_of(claim.terms.sends()):
                yield f"Train {movement.train} is in these limits."


@rule("CFRC 614.6", code="conflict", ours="More time would tell the worker that the track is theirs alone.")
def nobody_was_sent_through(authority: Authority, line: LineState) -> Iterator[str]:
    """An overdue authority is not extended while another is running through its limits."""
    for other in line.holding:
        if any(item.terms.through_overdue == authority.id for item in other.items_of(LineOne)):
            yield f"{other.label_and_holder} has been sent through these limits."


def _dangers(line: LineState) -> dict[tuple[str, str], str]:
    traffic = Traffic(line)
    return {(one.kind, one.about): one.message for held in line.holding for one in proof_of(held, traffic).dangers}


@rule("CFRC 501.5", code="conflict", ours="What held when the form was issued holds after a change to it.")
def change_endangers_nobody(change: tuple[Authority, Amendment], line: LineState) -> Iterator[str]:
    """No change is given that would leave this authority, or another, in danger."""
    changed = Authority.from_snapshot(change[0].snapshot())
    changed.written, changed.amended = change[1].written, [*changed.amended, change[1]]
    known = _dangers(line)
    for key, message in _dangers(line.supposing(changed)).items():
        if key not in known:
            yield f"With that change: {message}"


@dataclass(frozen=True)
class Cancellation:
    authority: Authority
    items: list[Item[Any]]


@rule("CFRC 608.7, 614.8", code="not_clear")
def nobody_is_using_it(cancellation: Cancellation, line: LineState) -> Iterator[str]:
    """A train's authority is cancelled only while the train is outside it. A worker's is given back by the worker."""
    for item in cancellation.items:
        if item.terms.held_by:
            yield f"Only {cancellation.authority.holder} can give back {item.limits}, by reporting clear."
        elif train := item.terms.sends():
            signs = [sign for claim in item.claims for sign in line.train(train).signs_of_entering(claim)]
            if item.authority.replaces_id and item.authority.effective_at:
                signs.append("was running under the authority that this replaced")
            yield from (f"Train {train} {sign}. It must report clear." for sign in signs)


def _not_entered(items: list[Item[Any]]) -> dict[str, str]:
    moving = [item for item in items if item.terms.sends()]
    return {
        f"{item.number}.not_entered": f"Train {item.terms.sends()} has not entered {item.limits}" for item in moving
    }


class _Update(Change[B]):
    on: type[Terms] = Terms

    def applies_to(self, authority: Authority) -> bool:
        return bool(authority.items_of(self.on))

    def checks_of_body(self, act: Act, turn: Turn, body: B) -> list[Check]:
        return [change_endangers_nobody.check((turn.authority, self.amendment(act, turn, body)), act.line)]

    def _update(
        self, act: Act, turn: Turn, words: str, fields: dict[str, str], *items: Item[Any], **more: Any
    ) -> Amendment:
        signed = {"time": act.line.time(act.now), "dispatcher": act.person.initials}
        spoken = Spoken(
            f"{turn.authority.label}: {words}. OK {signed['time']} HRS, {signed['dispatcher']}.", fields | signed
        )
        return amending(act, turn.authority, spoken, *items, **more)


class MoreTime(StepBody):
    minutes: Minutes


class Extend(_Update[MoreTime]):
    name, title, body, on = "extend", "Extend the time", MoreTime, Occupy

    def checks(self, turn: Turn) -> list[Check]:
        return [nobody_was_sent_through.check(turn.authority, turn.line)]

    def amendment(self, act: Act, turn: Turn, body: MoreTime) -> Amendment:
        more = timedelta(minutes=body.minutes)
        items = [replace(item, ends_at=item.ends_at + more) for item in turn.authority.items_of(Occupy) if item.ends_at]
        ends = {item.number: item.ends_at for item in items if item.ends_at}
        if max(ends.values()) - act.now >= LONGEST:
            raise invalid("minutes", "It must end within a day, so that a time of day says when.")
        fields = {f"{number}.ends": act.line.time(end) for number, end in ends.items()}
        return self._update(
            act, turn, f"line 4 is extended until {listed(dict.fromkeys(fields.values()))} HRS", fields, *items
        )


class NewDirection(OfOneLine):
    direction: Literal["north", "south", "east", "west", "both"]


class ChangeDirection(_Update[NewDirection]):
    name, title, body, on = "change-direction", "Change the direction", NewDirection, LineOne

    def checks(self, turn: Turn) -> list[Check]:
        moving = [item for item in turn.authority.items if item.terms.sends()]
        return [
            nobody_shares_its_limits.check(turn.authority, turn.line),
            *checks(OF_AN_AUTHORITY_TO_MOVE, moving, turn.line),
        ]

    def amendment(self, act: Act, turn: Turn, body: NewDirection) -> Amendment:
        item = chosen(turn.authority, body.item, LineOne).with_terms(both_directions=body.direction == "both")
        limits = item.limits
        if limits.direction and body.direction == limits.direction.opposite:
            item = item.with_terms(origin=limits.target.name, target=limits.origin.name)
            item = replace(item, placed=limits.reversed(), reported_by=False)
        elif body.direction not in ("both", limits.direction):
            raise invalid("direction", f"These limits cannot be run {body.direction}.")
        if getattr(item.terms, "jointly_with", None):
            raise invalid("direction", "Trains that work jointly do so in both directions.")
        words = f"line {turn.authority.form.line_number(item)} is changed to {body.direction} DIR"
        return self._update(act, turn, words, item.numbered({"direction": body.direction}), item)


class NewLocomotive(StepBody):
    locomotive: Name


class ChangeLocomotive(_Update[NewLocomotive]):
    name, title, body, on = "change-locomotive", "Change the locomotive", NewLocomotive, Warrant

    def amendment(self, act: Act, turn: Turn, body: NewLocomotive) -> Amendment:
        items = [item.with_terms(locomotive=body.locomotive) for item in turn.authority.items_of(Warrant)]
        return self._update(act, turn, f"the engine is now {body.locomotive}", {"locomotive": body.locomotive}, *items)


class NewText(OfOneLine):
    text: Text


class ChangeInstruction(_Update[NewText]):
    name, title, body, on = "change-instruction", "Change line 11", NewText, Instruction

    def amendment(self, act: Act, turn: Turn, body: NewText) -> Amendment:
        item = chosen(turn.authority, body.item, Instruction).with_terms(text=body.text)
        return self._update(
            act, turn, f"line 11 now reads: {body.text.rstrip('.')}", item.numbered({"text": body.text}), item
        )


class CancelLine(_Update[OfOneLine]):
    name, title, body = "cancel-line", "Cancel a line", OfOneLine

    def applies_to(self, authority: Authority) -> bool:
        return len(authority.items) > 1

    def checks_of_body(self, act: Act, turn: Turn, body: OfOneLine) -> list[Check]:
        cancellation = Cancellation(turn.authority, [chosen(turn.authority, body.item, Terms)])
        return [nobody_is_using_it.check(cancellation, act.line), *super().checks_of_body(act, turn, body)]

    def amendment(self, act: Act, turn: Turn, body: OfOneLine) -> Amendment:
        item = chosen(turn.authority, body.item, Terms)
        words = f"this is cancelled: {item.terms.wording(item, act.line).rstrip('.')}"
        fields = item.numbered({**item.terms.to_tell(item, act.line), "status": "cancelled"})
        return self._update(act, turn, words, fields, replace(item, cancelled=True), facts=_not_entered([item]))


class CancelUnused(Release):
    name, title = "cancel", "Cancel, unused"

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.is_acted_on and bool(authority.items_of(Warrant)) and not authority.is_for_workers

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return _not_entered(turn.authority.items) | super().to_confirm(turn)

    def checks(self, turn: Turn) -> list[Check]:
        return [nobody_is_using_it.check(Cancellation(turn.authority, turn.authority.items), turn.line)]


class CallOffCancellation(Step[WithReason]):
    """Rule 608.7: nothing is cancelled until the crew agrees that it has not entered."""

    name, title, part, body = "call-off", "Call off the cancellation", Part.DISPATCHER, WithReason

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.state == State.RELEASED and not authority.report and bool(authority.items_of(Warrant))

    def spoken(self, turn: Turn) -> Spoken:
        return Spoken(f"Disregard the cancellation. {turn.authority.label} stands as it was.")

    def take(self, act: Act, turn: Turn, body: WithReason) -> str:
        authority = turn.authority
        authority.state, authority.released = State.IN_EFFECT if authority.effective_at else State.AUTHORIZED, None
        authority.owed = [] if authority.effective_at else owed_for([ACKNOWLEDGE], authority)
        return f"Called off the cancellation of {authority.label}: {body.reason}"


class Contact(StepBody):
    details: Text


class ReportContact(Step[Contact]):
    name, title, part, body = "report-contact", "Report contact", Part.HOLDER, Contact

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.state == State.IN_EFFECT and any(
            item.terms.through_overdue for item in authority.items_of(LineOne)
        )

    def take(self, act: Act, turn: Turn, body: Contact) -> str:
        return f"{turn.person} reported contact with the overdue worker: {body.details}"


UPDATES = (
    Extend("cfrc-extend"),
    ChangeDirection("cfrc-change-direction"),
    ChangeLocomotive("cfrc-change-locomotive"),
    ChangeInstruction("cfrc-change-instruction"),
    CancelLine("cfrc-cancel-line"),
    CancelUnused("cfrc-cancel"),
    CallOffCancellation("cfrc-call-off-cancellation"),
    ReportContact("cfrc-report-contact"),
)
