"""Who may do a thing at all. The rules come after."""

from django.db.models import Q, QuerySet

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.vocabulary.actor import Actor
from roadway.models import FIELD_ROLES, OFFICE_ROLES, Line, Qualification, Role
from roadway.refusal import Refusal, WrongPerson
from roadway.words import listed


def not_permitted(message: str) -> WrongPerson:
    return WrongPerson(Refusal("not_permitted", message))


def need_role(actor: Actor, *roles: Role) -> None:
    if not actor.has_role(*roles):
        raise not_permitted(
            f"This takes the role of {listed((role.replace('_', ' ') for role in sorted(roles)), 'or')}."
        )


def need_desk(actor: Actor, line: LineState) -> None:
    need_role(actor, Role.DISPATCHER)
    if not line.is_on_desk(actor.id):
        who = f"{line.dispatcher} is on it" if line.dispatcher else "It is vacant: sign on first"
        raise WrongPerson(Refusal("not_on_desk", f"You are not on the {line.line.desk_id} desk. {who}."))


def need_desk_or_supervisor(actor: Actor, line: LineState) -> None:
    if not actor.has_role(Role.SUPERVISOR):
        need_desk(actor, line)


def is_in_the_office(actor: Actor) -> bool:
    return actor.has_role(*OFFICE_ROLES)


def need_office(actor: Actor) -> None:
    need_role(actor, *OFFICE_ROLES)


def lines_in_sight(actor: Actor) -> QuerySet[Line]:
    """Field staff see the lines on which they have qualified, even once that has lapsed, or have a part to play."""
    if is_in_the_office(actor):
        return Line.objects.all()
    seen = Q(code__in=Authority.objects.filter(ended_at=None, parties__contains=[actor.id]).values("line"))
    if actor.has_role(*FIELD_ROLES):
        seen |= Q(code__in=Qualification.objects.filter(employee=actor.id).values("line"))
    return Line.objects.filter(seen)


def need_sight_of_line(actor: Actor, line: LineState) -> None:
    if not is_in_the_office(actor) and not lines_in_sight(actor).filter(code=line.code).exists():
        raise not_permitted(f"{line.territory.name} is not one of your lines.")


def need_sight_of_authority(actor: Actor, authority: Authority) -> None:
    if not is_in_the_office(actor) and actor.id not in authority.parties:
        raise WrongPerson(Refusal("not_addressee", f"Authority {authority.id} is not addressed to you."))
