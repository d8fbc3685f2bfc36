"""Who may give track, and who may hold it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Item
from roadway.models import Role
from roadway.roster import Person
from roadway.words import listed


def lapses_on_the_rules(person: Person, line: LineState) -> Iterator[str]:
    standing = line.roster.standing(person.id)
    if standing.retired:
        yield f"{person} is retired from the roster."
    elif standing.rules_expire < line.today:
        yield f"{person} was current on the rules only through {standing.rules_expire}."


def lapses(person: Person, line: LineState) -> Iterator[str]:
    yield from lapses_on_the_rules(person, line)
    standing = line.roster.standing(person.id)
    if standing.line_expires is None and not standing.retired:
        yield f"{person} is not qualified on {line.territory.name}."
    elif standing.line_expires and standing.line_expires < line.today:
        yield f"{person} was qualified on {line.territory.name} only through {standing.line_expires}."


def lacks_role(person: Person, item: Item[Any], line: LineState) -> Iterator[str]:
    wanted = item.terms.held_by
    if wanted and line.roster.standing(person.id).roles.isdisjoint(wanted):
        roles = listed(("a QPE" if role is Role.QPE else f"an {role}" for role in wanted), "or")
        yield f"{item.terms.title} goes only to {roles}, which {person} is not."


@rule(code="not_qualified", at_issue=True)
def dispatcher_is_qualified(authority: Authority, line: LineState) -> Iterator[str]:
    """The dispatcher is current on the rules and on the line."""
    if line.dispatcher:
        yield from lapses(line.dispatcher, line)


@rule(code="not_qualified")
def addressees_are_qualified(authority: Authority, line: LineState) -> Iterator[str]:
    """Everyone addressed is current on the rules and on the line, and workers' limits go to a QPE."""
    for person in [*authority.addressees, *filter(None, [authority.relay])]:
        yield from lapses(person, line)
    for item in authority.items:
        yield from lacks_role(authority.holder, item, line)


@rule(code="not_qualified", cited_as=addressees_are_qualified)
def holder_is_still_qualified(authority: Authority, line: LineState) -> Iterator[str]:
    """The holder stays qualified to the end. A lapse rings, and never hinders giving the track back."""
    yield from lapses(authority.holder, line)
    for item in authority.items:
        yield from lacks_role(authority.holder, item, line)


@rule(code="not_qualified", cited_as=addressees_are_qualified)
def worker_is_current_on_the_rules(worker: Person, line: LineState) -> Iterator[str]:
    """Each worker who is briefed onto the track is current on the rules."""
    yield from lapses_on_the_rules(worker, line)


@rule(code="own_authority", at_issue=True, ours="A repeat checks nothing unless there are two people.")
def dispatcher_is_not_addressed(authority: Authority, line: LineState) -> Iterator[str]:
    """The dispatcher does not issue to themselves."""
    for person in [*authority.addressees, *filter(None, [authority.relay])]:
        if line.is_on_desk(person.id):
            yield f"{person} is on the desk, and cannot also receive {authority.label}."


@rule(code="own_authority", ours="A holder may have taken the desk since the authority was issued.")
def holder_is_not_at_both_ends(authority: Authority, line: LineState) -> Iterator[str]:
    """The dispatcher does not change or release their own authority, unless a supervisor has overridden it."""
    if not (authority.report and authority.report.overridden):
        for person in authority.addressees:
            if line.is_on_desk(person.id):
                yield f"{person} holds {authority.label} and is on the desk. Hand the desk over, or have it overridden."


@dataclass(frozen=True)
class Succession:
    authority: Authority
    relief: Person


@rule(code="not_qualified")
def new_holder_is_qualified(succession: Succession, line: LineState) -> Iterator[str]:
    """It is transferred only to somebody to whom it could have been issued."""
    yield from lapses(succession.relief, line)
    for item in succession.authority.items:
        yield from lacks_role(succession.relief, item, line)
    if line.is_on_desk(succession.relief.id):
        yield f"{succession.relief} is on the desk."
