"""A desk, or a block station, changes hands item by item, when the relief signs for it."""

from dataclasses import replace
from typing import Any

from authorities.actions.action import Done, line_action, line_of, not_open, peek, read_row, row_action
from authorities.actions.desks import Confirmed, acting_on_desk, lines_of_desk
from authorities.actions.handover_record import (
    NOTES,
    as_it_bears_on,
    outstanding,
    outstanding_at_block_station,
    relayed_by,
)
from authorities.actions.transaction import acting_on_lines
from authorities.line.access import need_desk, need_role, not_permitted
from authorities.line.act import Act
from authorities.models import Duty, Handover
from authorities.rules.desks import record_is_current, relief_is_qualified
from authorities.rules.readback import Readback, every_fact_is_confirmed
from authorities.rules.rule import enforce
from authorities.steps.step import STEPS, Part
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.inputs import EmployeeId, Given, Nothing, OnLine, Reason
from roadway.fields import Text
from roadway.models import Line, Role
from roadway.refusal import invalid
from roadway.roster import Person


class Relief(Given):
    to: EmployeeId
    notes: Text | None = None
    """Whatever else the relief should know. It is read and ticked with the rest."""


class Acceptance(Confirmed):
    notes: Text | None = None
    """The relief's own, kept with the record."""


class Reassignment(Reason, Relief):
    pass


class BlockStationRelief(Relief, OnLine):
    outgoing: EmployeeId | None = None
    """Whose station it is, when the dispatcher makes the record for an operator who cannot."""


def _make_record(acts: list[Act], record: Handover, given: Relief, role: Role, things: dict[str, str]) -> Handover:
    relief = acts[0].line.roster.standing(given.to, "to")
    if role not in relief.roles or given.to == record.outgoing.id:
        raise invalid("to", f"{relief.person} is not another {role.replace('_', ' ')}.")
    enforce(relief_is_qualified.check(relief.person, act.line) for act in acts)
    for act in acts:
        for earlier in act.line.standing(Handover):
            if (earlier.post, earlier.outgoing.id) == (record.post, record.outgoing.id):
                act.end(earlier)
    things = things | ({NOTES: f"Notes from {acts[0].actor.name}: {given.notes}"} if given.notes else {})
    record.relief, record.things = relief.person, list(things.items())
    acts[0].save(record)
    for act in acts:
        act.record(f"Made the record for the {record.label}, listing {len(things)}. {record.reason}".strip())
    return record


def _hand_desk_over(acts: list[Act], given: Relief, reason: str = "") -> Done[Handover]:
    outgoing = next(filter(None, (act.line.dispatcher for act in acts)), None)
    if outgoing is None:
        raise not_open("The desk is vacant. Any dispatcher may sign on to it")
    record = Handover(post=Handover.DESK, outgoing=outgoing, reason=reason)
    return Done(_make_record(acts, record, given, Role.DISPATCHER, outstanding(act.line for act in acts)), acts[0].line)


def hand_over(*, actor: Actor, desk: str, body: Any) -> Done[Handover]:
    with acting_on_desk(actor, "hand-over", desk) as acts:
        need_desk(actor, next((act.line for act in acts if act.line.dispatcher), acts[0].line))
        given, *_ = [act.parse(Relief, body) for act in acts]
        return _hand_desk_over(acts, given)


def reassign(*, actor: Actor, desk: str, body: Any) -> Done[Handover]:
    """A supervisor makes the record in place of a dispatcher who has gone. The relief still signs for each item."""
    with acting_on_desk(actor, "reassign", desk) as acts:
        need_role(actor, Role.SUPERVISOR)
        given, *_ = [act.parse(Reassignment, body) for act in acts]
        return _hand_desk_over(acts, given, f"Reassigned by {actor.name}: {given.reason}")


def _ones_own_station_or_from_the_desk(act: Act, body: Any) -> None:
    if not act.actor.has_role(Role.BLOCK_OPERATOR) or peek(body, "outgoing") not in (None, act.actor.id):
        need_desk(act.actor, act.line)


@line_action(
    "hand-over-block-station",
    "Hand over a block station",
    BlockStationRelief,
    roles=(Role.BLOCK_OPERATOR, Role.DISPATCHER),
    permit=_ones_own_station_or_from_the_desk,
)
def hand_over_block_station(act: Act, given: BlockStationRelief) -> Handover:
    outgoing = act.line.roster.standing(given.outgoing or act.actor.id, "outgoing")
    things = outstanding_at_block_station(outgoing.person.id, act.line)
    if Role.BLOCK_OPERATOR not in outgoing.roles and not things:
        raise invalid("outgoing", f"{outgoing.person} is not a block operator.")
    record = Handover(post=Handover.BLOCK_STATION, outgoing=outgoing.person)
    return _make_record([act], record, given, Role.BLOCK_OPERATOR, things)


def accept_handover(*, actor: Actor, handover_id: int, body: Any) -> Done[Handover]:
    code = line_of(Handover, handover_id)
    is_desk = Handover.objects.filter(id=handover_id, post=Handover.DESK).exists()
    lines = {code, *lines_of_desk(Line.objects.get(code=code).desk_id)} if is_desk else {code}
    with acting_on_lines(actor, "accept-handover", lines) as acts:
        home = next(act for act in acts if act.line.code == code)
        record = read_row(Handover, handover_id, home.line)
        if actor.id != record.relief.id:
            raise not_permitted(f"Only {record.relief} can sign for this handover.")
        given, *_ = [act.parse(Acceptance, body) for act in acts]
        if record.accepted:
            raise not_open("This handover has been accepted already")
        _check_record(acts, home, record, given)
        record.accepted, record.relief_notes = True, given.notes or ""
        home.end(record)
        for act in acts:
            (_take_desk if is_desk else _take_block_station)(act, record)
            noted = f", and noted: {given.notes}" if given.notes else ""
            act.record(f"Signed for the {record.label}{noted}", outstanding=dict(record.things))
    return Done(record, home.line)


def _check_record(acts: list[Act], home: Act, record: Handover, given: Confirmed) -> None:
    if record.post == Handover.DESK:
        now = outstanding(act.line for act in acts)
        if not any(act.line.is_on_desk(record.outgoing.id) for act in acts):
            now["desk"] = f"{record.outgoing} has left the desk."
    else:
        now = outstanding_at_block_station(record.outgoing.id, home.line)
    if record.ended_at:
        now["record"] = "This record was called off, or a later one was made."
    now = as_it_bears_on(dict(record.things), now)
    readback = Readback(to_confirm=dict(record.things), confirmed=given.confirm)
    enforce([record_is_current.check((record, now), home.line), every_fact_is_confirmed.check(readback, home.line)])


def _take_desk(act: Act, record: Handover) -> None:
    for duty in act.line.standing(Duty):
        act.end(duty)
    act.save(Duty(dispatcher=record.relief))


def _take_block_station(act: Act, record: Handover) -> None:
    """The relief takes up whatever the outgoing operator had still to copy or deliver."""
    for authority in relayed_by(record.outgoing.id, act.line):
        authority.relay, authority.version = record.relief, authority.version + 1
        authority.owed = [
            replace(owed, by=record.relief.id) if _is_relays(owed.step) else owed for owed in authority.owed
        ]
        authority.name_as_party(record.relief)
        act.save(authority)


def _is_relays(step: str) -> bool:
    return STEPS[step].part is Part.RELAY


def _by_either_party(act: Act, body: Any) -> None:
    assert isinstance(act.subject, Handover)
    parties: list[Person] = [act.subject.outgoing, act.subject.relief]
    if all(act.actor.id != person.id for person in parties):
        need_role(act.actor, Role.SUPERVISOR)


@row_action("call-off-handover", "Call off", Handover, Nothing, permit=_by_either_party)
def call_off_handover(act: Act, record: Handover, given: Nothing) -> None:
    act.end(record)
    act.record(f"Called off the {record.label}")
