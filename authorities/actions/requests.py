"""Asking for an authority. A request reserves nothing, so one that conflicts is accepted and waits."""

from dataclasses import replace
from functools import partial
from typing import Annotated, Any

from pydantic import Field

from authorities.actions.action import line_action, peek
from authorities.line.access import need_desk, not_permitted
from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, Condition
from authorities.rules.rule import checks, enforce, unmet
from authorities.steps.form import Form
from authorities.steps.step import owed_for
from authorities.steps.turns import people_on
from authorities.vocabulary.authority_parts import TakenOver
from authorities.vocabulary.claims import Item
from authorities.vocabulary.inputs import AuthorityId, EmployeeId, Given, Id, OnLine, Picks, TrainName, parse
from roadway.fields import Name, Text
from roadway.models import FIELD_ROLES, Role
from roadway.naming import each, find_limits
from roadway.refusal import BadInput, invalid
from roadway.roster import Person
from roadway.words import listed, quoted

MOST_ITEMS = 20


class TakesOver(Given):
    conditions: Annotated[list[Annotated[Id, Picks("condition")]], Field(max_length=50)] = []
    trains: Annotated[list[TrainName], Field(max_length=20)] = []


class Request(OnLine):
    form: Name
    addressees: Annotated[list[EmployeeId], Field(min_length=1, max_length=50)]
    """The first is the holder."""
    items: Annotated[list[dict[str, Any]], Field(min_length=1, max_length=MOST_ITEMS)]
    via: EmployeeId | None = None
    """The block operator who relays it."""
    replaces: AuthorityId | None = None
    parent: AuthorityId | None = None
    takes_over: TakesOver = TakesOver()
    """What may stand in the limits, where the book allows it."""
    emergency: Text | None = None
    """The reason, where a rule gives way only in an emergency."""
    all_operators: bool = False
    """Address it to all operators of the line. The addressees copy it first."""
    electronic: bool = False
    """Delivered in writing, and verified by its number, date and limits."""
    with_adjacent: bool = False
    """Add the protection that the tracks alongside need."""


def _for_oneself_or_from_the_desk(act: Act, body: Any) -> None:
    addressees = peek(body, "addressees")
    holder = addressees[0] if isinstance(addressees, list) and addressees else None
    if act.actor.has_role(*FIELD_ROLES) and (holder is None or str(holder) == act.actor.id):
        return
    parent = peek(body, "parent")
    if isinstance(parent, int) and (over := act.line.find(Authority, parent)) and over.holder.id == act.actor.id:
        return
    if not act.actor.has_role(Role.DISPATCHER):
        raise not_permitted("You may request only for yourself. The dispatcher can enter a request for anyone.")
    need_desk(act.actor, act.line)


@line_action("request", "Request", Request, roles=(Role.DISPATCHER, *FIELD_ROLES), permit=_for_oneself_or_from_the_desk)
def request_authority(act: Act, given: Request) -> Authority:
    authority = draft_authority(given, act.line)
    act.authority = act.save(authority).id
    act.record(f"Requested: {authority.text}")
    return authority


def draft_authority(given: Request, line: LineState) -> Authority:
    form = line.book.forms.get(given.form)
    if form is None:
        raise invalid(
            "form", f"{line.territory.name} has no form {quoted(given.form)}. Use {listed(line.book.forms, 'or')}."
        )
    authority = Authority(
        line_id=line.code,
        rulebook=line.book.name,
        form_name=form.name,
        written=[],
        replaces_id=given.replaces,
        parent_id=given.parent,
        emergency=given.emergency or "",
        to_all_operators=given.all_operators,
        sent_electronically=given.electronic,
    )
    each(
        partial(_address, authority, given, line),
        partial(_check_references, given, line),
        *(partial(_write_item, authority, index, body, line) for index, body in enumerate(given.items)),
    )
    for item in authority.items if given.with_adjacent else []:
        for body in item.terms.adjacent_protection(item, line):
            wanted = find_limits(line.territory, body["track"], body["from"], body["to"]).span
            if not any(other.limits.span.overlap(wanted) for other in authority.held_items):
                _write_item(authority, item.number - 1, body, line)
    _check_delivery(authority)
    authority.takes_over = _taken_over(authority, given.takes_over, line)
    _enforce_request_rules(authority, line)
    parent = line.find(Authority, given.parent)
    authority.parties = list(dict.fromkeys([*people_on(authority), *([parent.holder.id] if parent else [])]))
    authority.text = form.wording(authority, line)
    authority.owed = owed_for(form.opening(authority), authority)
    return authority


def _address(authority: Authority, given: Request, line: LineState) -> None:
    form: Form = authority.form
    line.roster.read([*given.addressees, given.via or ""])
    authority.addressees = [line.roster.person(employee, "addressees") for employee in given.addressees]
    if len(set(given.addressees)) < len(given.addressees):
        raise invalid("addressees", "Somebody is addressed twice.")
    if len(given.addressees) > form.most_addressees:
        raise invalid("addressees", f"{form.title.capitalize()} is addressed to at most {form.most_addressees}.")
    authority.relay = _relay(given, form, line)


def _relay(given: Request, form: Form, line: LineState) -> Person | None:
    if not form.is_relayed:
        if given.via:
            raise invalid("via", f"On this line {form.title} goes straight to its addressees.")
        return None
    if given.via is None:
        raise invalid("via", f"On this line {form.title} goes through a block operator. Name one.")
    relay = line.roster.standing(given.via, "via")
    if Role.BLOCK_OPERATOR not in relay.roles:
        raise invalid("via", f"{relay.person} is not a block operator.")
    return relay.person


def _check_delivery(authority: Authority) -> None:
    form = authority.form
    if authority.sent_electronically and not form.may_go_electronically:
        raise invalid("electronic", f"On this line {form.title} is always dictated.")
    if authority.to_all_operators and not (form.may_go_to_all_operators and authority.is_notice):
        raise invalid("all_operators", "Only a form that gives nobody track can be addressed to all operators.")
    if authority.parent_id and not any(item.terms.lies_in_parent for item in authority.items):
        raise invalid("parent", "Limits of this kind are not given inside another's.")


def _check_references(given: Request, line: LineState) -> None:
    for field, other in (("replaces", given.replaces), ("parent", given.parent)):
        if other and not Authority.objects.filter(id=other, line=line.code).exists():
            raise invalid(field, f"{line.territory.name} has no authority {other}.")


def _write_item(authority: Authority, index: int, body: dict[str, Any], line: LineState) -> None:
    kinds, kind = authority.form.kinds, body.get("kind")
    if not isinstance(kind, str) or kind not in kinds:
        raise invalid(f"items.{index}.kind", f"An item of {authority.form.title} is {listed(kinds, 'or')}.")
    terms = parse(kinds[kind], body, within=("items", index))
    try:
        limits = terms.locate(line.territory)
        places = terms.further_places(limits, line.territory) if limits else {}
    except BadInput as refused:
        raise BadInput(*(replace(fault, field=f"items.{index}.{fault.field}") for fault in refused.refusals)) from None
    authority.rewrite(Item(authority, len(authority.written) + 1, terms, limits, places))


def _taken_over(authority: Authority, named: TakesOver, line: LineState) -> TakenOver:
    words = [f"train {train}" for train in named.trains]
    if named.trains and not any("trains" in item.terms.may_take_over for item in authority.items):
        raise invalid("takes_over.trains", "No train may stand in limits of this kind.")
    for number in named.conditions:
        condition = line.find(Condition, number)
        if condition is None:
            raise invalid("takes_over.conditions", f"No condition {number} stands on {line.territory.name}.")
        over = [
            claim for claim in authority.claims if condition.obstructs(claim.span) or claim.span.overlap(condition.span)
        ]
        if not over or any(
            claim.keeps_trains_out and condition.kind not in claim.terms.may_take_over for claim in over
        ):
            raise invalid("takes_over.conditions", f"These limits cannot take over the {condition.label}.")
        words.append(condition.description)
    return TakenOver(tuple(named.conditions), tuple(named.trains), listed(dict.fromkeys(words)))


def _enforce_request_rules(authority: Authority, line: LineState) -> None:
    made = checks(authority.form.request_rules, [authority], line)
    for item in authority.items:
        made += checks(item.terms.request_rules, [item], line)
    BadInput.if_any(refusal for refusal in unmet(made) if refusal.code in ("bad_limit", "invalid"))
    enforce(made)
