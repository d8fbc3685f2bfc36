"""Taking a desk and leaving it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pydantic import Field

from authorities.actions.handover_record import outstanding
from authorities.actions.transaction import acting_on_lines
from authorities.line.access import need_desk, need_role
from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Duty, SheetNote
from authorities.rules.desks import desk_is_vacant, nothing_is_left_unattended
from authorities.rules.readback import Readback, every_fact_is_confirmed
from authorities.rules.rule import enforce
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.inputs import Confirmations, Given, Nothing
from roadway.models import Line, Role
from roadway.refusal import NoSuchThing
from roadway.words import quoted


class Confirmed(Given):
    confirm: Confirmations = Field(default_factory=list)
    """The key of each thing outstanding."""


def lines_of_desk(desk: str) -> list[str]:
    lines = Line.objects.filter(desk=desk, retired=False) if desk.isprintable() else Line.objects.none()
    codes = list(lines.values_list("code", flat=True))
    if not codes:
        raise NoSuchThing(f"There is no desk {quoted(desk)}.")
    return codes


@contextmanager
def acting_on_desk(actor: Actor, action: str, desk: str) -> Iterator[list[Act]]:
    with acting_on_lines(actor, action, lines_of_desk(desk)) as acts:
        yield acts


def sign_on(*, actor: Actor, desk: str, body: Any) -> list[LineState]:
    with acting_on_desk(actor, "sign-on", desk) as acts:
        need_role(actor, Role.DISPATCHER)
        given, *_ = [act.parse(Confirmed, body) for act in acts]
        taken = [act for act in acts if not act.line.is_on_desk(actor.id)]
        enforce(desk_is_vacant.check(None, act.line) for act in taken)
        for act in taken:
            things = outstanding([act.line])
            enforce([every_fact_is_confirmed.check(Readback(to_confirm=things, confirmed=given.confirm), act.line)])
            act.save(Duty(dispatcher=act.person))
            act.record(f"Signed on to the {desk} desk", outstanding=things)
    return [act.line for act in acts]


def sign_off(*, actor: Actor, desk: str, body: Any) -> list[LineState]:
    with acting_on_desk(actor, "sign-off", desk) as acts:
        held = [act for act in acts if act.line.is_on_desk(actor.id)]
        need_desk(actor, (held or acts)[0].line)
        for act in held:
            act.parse(Nothing, body)
            enforce([nothing_is_left_unattended.check(None, act.line)])
            for row in [*act.line.standing(Duty), *act.line.standing(SheetNote)]:
                act.end(row)
            act.record(f"Signed off from the {desk} desk")
    return [act.line for act in acts]
