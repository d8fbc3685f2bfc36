"""One QPE relieves another: all that the first holds is taken over with no gap, or knowingly left."""

import math
from datetime import timedelta
from typing import Annotated, Any

from pydantic import Field

from authorities.actions.action import line_action
from authorities.actions.requests import request_authority
from authorities.actions.steps import StepAction
from authorities.line.act import Act
from authorities.models import Authority
from authorities.protection.left_behind import held_by
from authorities.rules.readback import Readback, every_fact_is_confirmed
from authorities.rules.rule import enforce
from authorities.steps.changes import TRANSFER
from authorities.vocabulary.claims import Item, Leader
from authorities.vocabulary.inputs import AuthorityId, EmployeeId, Minutes, OnLine
from roadway.refusal import invalid
from roadway.words import same_words

Ids = Annotated[list[AuthorityId], Field(max_length=100)]


class QpeRelief(OnLine):
    outgoing: EmployeeId
    to: EmployeeId
    take_over: Annotated[Ids, Field(min_length=1)]
    leave: Ids = []
    """The rest of what the outgoing QPE holds, which they will report clear."""
    minutes: Minutes | None = None
    """For what must be issued anew. Left out, the time that remains."""


def _item_anew(item: Item[Any], minutes: int | None, act: Act) -> dict[str, Any]:
    terms = {**item.written().terms, **(item.track_and_limits() if "from" in item.written().terms else {})}
    if "enter_at" in item.places and not item.limits.span.contains(item.places["enter_at"].span):
        terms["enter_at"] = item.limits.origin.name  # the holder has reported by where they entered
    sent = (claim.terms.sends() or "" for claim in act.line.claims)
    ahead = item.terms.follows()
    if ahead and (item.leader == Leader.PAST or not any(same_words(ahead, one) for one in [*act.line.trains, *sent])):
        del terms["behind"]
    if item.ends_at and "minutes" in terms:
        terms["minutes"] = minutes or math.ceil((item.ends_at - act.now) / timedelta(minutes=1))
        if terms["minutes"] < 1:
            raise invalid("minutes", f"{item.authority.label} has run out. Say how many minutes the relief is to have.")
    return terms


def _request_anew(act: Act, old: Authority, given: QpeRelief) -> Authority:
    act.action = request_authority.name
    standing = {condition.id for condition in act.line.conditions}
    trains = [train for train in old.takes_over.trains if train not in old.takes_over.left]
    request = {
        "line": given.line,
        "form": old.form_name,
        "addressees": [given.to, *(person.id for person in old.addressees[1:] if person.id != given.to)],
        "items": [_item_anew(item, given.minutes, act) for item in old.items],
        "replaces": old.id,
        "parent": old.parent_id,
        "via": old.relay.id if old.relay else None,
        "takes_over": {"trains": trains, "conditions": [*standing & {*old.takes_over.conditions}]},
        "emergency": old.emergency or ("Relief of the employee in charge" if _is_published(old) else None),
    }
    return request_authority.run(act, 0, request)


def _is_published(authority: Authority) -> bool:
    return any(item.terms.warn_trains_from() for item in authority.items)


@line_action("relieve", "Relieve a QPE", QpeRelief)
def relieve(act: Act, given: QpeRelief) -> Authority:
    """Starts a transfer where the form has one, and otherwise requests a replacement. Returns the first."""
    outgoing = act.line.roster.standing(given.outgoing, "outgoing").person  # who may have been retired
    relief = act.line.roster.person(given.to, "to")
    held = {authority.id: authority for authority in held_by(outgoing.id, act.line)}
    if relief == outgoing:
        raise invalid("to", f"{relief} cannot relieve themselves.")
    if not {*given.take_over, *given.leave} <= held.keys() or {*given.take_over} & {*given.leave}:
        raise invalid("take_over", f"Name each authority that {outgoing} holds once, and no other.")
    facts = {str(number): f"whether {authority.label} is taken over or left" for number, authority in held.items()}
    accounted = [str(number) for number in [*given.take_over, *given.leave]]
    enforce([every_fact_is_confirmed.check(Readback(to_confirm=facts, confirmed=accounted), act.line)])
    act.record(f"{relief} is to relieve {outgoing}, taking over {len(given.take_over)} of {len(held)} held")
    taken = [held[number] for number in dict.fromkeys(given.take_over)]
    transferred = [old for old in taken if TRANSFER in old.form.asides]
    started = [_request_anew(act, old, given) for old in taken if old not in transferred]
    act.action, body = TRANSFER.name, {"to": given.to, "along_with": [old.id for old in transferred]}
    started += [StepAction(TRANSFER.name).run(act, old.id, body) for old in transferred]
    return started[0]
