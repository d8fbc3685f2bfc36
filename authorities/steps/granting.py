"""The steps by which an authority takes effect, or fails to."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, BlockKind, State
from authorities.protection.preconditions import preconditions
from authorities.rules.blocking import protects
from authorities.rules.conflicts import shared_by_rule
from authorities.rules.release_codes import make_new_code
from authorities.rules.rule import Check
from authorities.steps.numbering import give_number
from authorities.steps.step import Part, Step, StepBody, Turn, WithReason
from authorities.steps.succession import warn_the_relief
from authorities.vocabulary.authority_parts import Spoken
from authorities.vocabulary.claims import Claim, Item
from roadway.entrances import Entrance, entrances
from roadway.words import listed

_AT_THE_SIGNALS = (BlockKind.BLOCKING_DEVICE, BlockKind.PLATE)


def entrances_to_block(claim: Claim, line: LineState) -> list[Entrance]:
    """None where something on the ground, such as a barricade or a held train, protects the limits instead."""
    on_the_ground = [
        block.span for block in line.blocks if block.kind not in _AT_THE_SIGNALS and protects(block, claim)
    ]
    needed = claim.terms.needs_protection(claim, line) if claim.keeps_trains_out else []
    spans = [span for span in needed if span.without(on_the_ground)]
    return [entrance for span in spans for entrance in entrances(span, line.territory)]


def _of_the_crew(item: Item[Any], line: LineState) -> dict[str, str]:
    """A train's authorities do not conflict with each other, so a wrong number would let two trains share track."""
    authority, train = item.authority, line.train(item.terms.sends())
    holders = [own.authority.holder for own in train.sent if own.authority.id != authority.replaces_id]
    others = listed(dict.fromkeys(str(holder) for holder in holders if holder not in authority.addressees))
    return {"same_crew": f"{authority.holder} is on {train.name} with {others}"} if others else {}


class Issue(Step[StepBody]):
    name, title, part = "issue", "Issue", Part.DISPATCHER

    def spoken(self, turn: Turn) -> Spoken:
        authority = turn.authority
        receiver = authority.relay or authority.holder
        return Spoken(f"{turn.line.book.dispatcher_title} to {receiver}. Stand by to copy {authority.form.title}.")

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        authority, line = turn.authority, turn.line
        facts = {}
        if any(claim.keeps_trains_out for claim in authority.claims):
            facts["track_clear"] = "The track is clear, and nothing has been authorized into it"
        for claim in authority.claims:
            facts |= {entrance.key: entrance.fact for entrance in entrances_to_block(claim, line)}
            for hold in line.blocks:
                if hold.stopped_at and hold.span.overlap(claim.span) and protects(hold, claim):
                    facts[f"next_train:{hold.id}"] = (
                        f"No train is between train {hold.train} and the limits, unless it is held"
                    )
        if old := line.find(Authority, authority.replaces_id):
            facts["replacement"] = f"It replaces {old.label_and_holder}, whose holder has been told"
        if authority.emergency:
            facts["emergency"] = f"It is an emergency: {authority.emergency}"
        for item in authority.items:
            facts |= item.numbered(item.terms.to_confirm(item, line) | _of_the_crew(item, line))
        return facts

    def checks(self, turn: Turn) -> list[Check]:
        return preconditions(turn.authority, turn.line)

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        authority = turn.authority
        for item in authority.items:
            starts_at, ends_at = item.terms.window(act.now)
            authority.rewrite(
                replace(item, starts_at=starts_at, ends_at=ends_at, notes=item.terms.notes_at_issue(item, act.line))
            )
        authority.shares_with = shared_by_rule(authority, act.line)
        warn_the_relief(authority, act.line)
        authority.state, authority.issued = State.ISSUED, act.stamp
        give_number(authority, act.line)
        make_new_code(authority)
        authority.text = authority.form.wording(authority, act.line)
        authority.form.on_issue(act, authority)
        return f"Issued {authority.label}: {authority.text}"


class Repeat(Step[StepBody]):
    name, title, part = "repeat", "Repeat", Part.ADDRESSEES

    def cue(self, turn: Turn) -> str:
        return turn.authority.form.dictation(turn.authority, turn.line)

    def spoken(self, turn: Turn) -> Spoken:
        return Spoken(turn.authority.text, turn.authority.form.to_repeat(turn.authority, turn.line))

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        facts = {}
        may_be_driving = any(item.terms.sends() for item in turn.authority.items) or not turn.authority.is_for_workers
        if turn.person and may_be_driving and self.part is not Part.RELAY:
            facts["not_at_controls"] = f"{turn.person.name} is not at the controls of moving equipment"
        for item in turn.authority.items if self.part is not Part.RELAY else []:
            facts |= item.numbered(item.terms.receiver_confirms(item, turn.line))
        old = turn.line.find(Authority, turn.authority.replaces_id)
        if old and old.occupants_inside and turn.person == turn.authority.holder:
            inside = listed(f"{occupant.name} ({occupant.limits})" for occupant in old.occupants_inside)
            facts["occupants_pass"] = f"Admitted to {old.label}, and passing to this: {inside}"
        return facts

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        return f"{turn.person} repeated {turn.authority.label} correctly"


class RelayRepeat(Repeat):
    title, part = "Copy and repeat", Part.RELAY


class Deliver(Step[StepBody]):
    name, title, part = "deliver", "Deliver", Part.RELAY

    def spoken(self, turn: Turn) -> Spoken:
        return Spoken(f"{turn.authority.label} is delivered.")

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {f"delivered:{person.id}": f"It is delivered to {person}" for person in turn.authority.addressees}

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        return f"{turn.person} delivered {turn.authority.label}"


class Authorize(Step[StepBody]):
    name, title, part = "authorize", "Authorize", Part.DISPATCHER

    def spoken(self, turn: Turn) -> Spoken:
        # The name or time is not shown until the rules have passed it: once it is heard, the field may act.
        return Spoken("Repeated correctly. Stand by.")

    def checks(self, turn: Turn) -> list[Check]:
        return preconditions(turn.authority, turn.line)

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        authority = turn.authority
        authority.state, authority.authorized = State.AUTHORIZED, act.stamp
        return f"Authorized {authority.label}: {authority.form.made_effective(authority, act.stamp, act.line).words}"


class Acknowledge(Step[StepBody]):
    name, title, part = "acknowledge", "Acknowledge", Part.ADDRESSEES

    def cue(self, turn: Turn) -> str:
        return self.spoken(turn).words

    def spoken(self, turn: Turn) -> Spoken:
        assert turn.authority.authorized
        return turn.authority.form.made_effective(turn.authority, turn.authority.authorized, turn.line)

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        return f"{turn.person} said back: {self.spoken(turn).words}"


class Deny(Step[WithReason]):
    name, title, part, body = "deny", "Deny", Part.DISPATCHER, WithReason
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.state == State.REQUESTED

    def spoken(self, turn: Turn) -> Spoken:
        return Spoken(f"{turn.authority.holder}, your request is not granted. Stay clear of the track.")

    def take(self, act: Act, turn: Turn, body: WithReason) -> str:
        turn.authority.state = State.DENIED
        return f"Denied {turn.authority.label}: {body.reason}"


class Withdraw(Step[StepBody]):
    name, title, part = "withdraw", "Withdraw", Part.HOLDER
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.state == State.REQUESTED

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        turn.authority.state = State.WITHDRAWN
        return f"{turn.person} withdrew {turn.authority.label}"


class Void(Step[WithReason]):
    name, title, part, body = "void", "Void", Part.DISPATCHER, WithReason
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.state == State.ISSUED

    def spoken(self, turn: Turn) -> Spoken:
        return Spoken(f"{turn.authority.label} is void. Destroy your copy, and do not act on it.")

    def take(self, act: Act, turn: Turn, body: WithReason) -> str:
        turn.authority.state = State.VOID
        return f"Voided {turn.authority.label}: {body.reason}"


ISSUE = Issue("issue")
REPEAT = Repeat("repeat")
RELAY_REPEAT = RelayRepeat("relay-repeat")
DELIVER = Deliver("deliver")
AUTHORIZE = Authorize("authorize")
ACKNOWLEDGE = Acknowledge("acknowledge")
DENY = Deny("deny")
WITHDRAW = Withdraw("withdraw")
VOID = Void("void")
