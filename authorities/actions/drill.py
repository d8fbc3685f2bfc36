from datetime import datetime, timedelta
from typing import Annotated, Any

from django.db import transaction
from django.db.models import F
from pydantic import Field

from authorities.actions.railroad import record_for_railroad
from authorities.journal import clock
from authorities.line.access import need_role
from authorities.models import Instance
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.inputs import Given, parse
from roadway.fields import NUMBER
from roadway.models import Role
from roadway.refusal import NoSuchThing, invalid

FURTHEST_AHEAD = timedelta(days=100 * 365)


class Advance(Given):
    advance_seconds: Annotated[int, Field(ge=0, le=5 * 366 * 24 * 3600), NUMBER]


def need_drill() -> None:
    if not clock.is_drill():
        raise NoSuchThing("This is a live instance. Only a drill has a clock that can be moved.")


def advance_clock(*, actor: Actor, body: Any) -> datetime:
    need_drill()
    need_role(actor, Role.DISPATCHER, Role.SUPERVISOR, Role.TRAINEE)
    by = timedelta(seconds=parse(Advance, body).advance_seconds)
    with transaction.atomic():
        if not Instance.objects.filter(clock_ahead__lte=FURTHEST_AHEAD - by).update(clock_ahead=F("clock_ahead") + by):
            raise invalid("advance_seconds", "A drill's clock runs at most 100 years ahead.")
        record_for_railroad(actor, "advance-clock", [(f"Moved the drill clock on by {by}.", {})])
    return clock.now()
