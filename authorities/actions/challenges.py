"""Good-faith challenges: first with whoever gives the protection, then with two levels of management."""

from typing import Any, Literal

from authorities.actions.action import line_action, not_open, peek, row_action
from authorities.line.access import need_desk, need_desk_or_supervisor, need_role
from authorities.line.act import Act
from authorities.models import Authority, Challenge
from authorities.models.people import Review
from authorities.protection.crew_rules import challenger_agrees
from authorities.rules.rule import enforce
from authorities.vocabulary.inputs import AuthorityId, EmployeeId, Given, OnLine
from roadway.fields import Name, Text
from roadway.models import FIELD_ROLES, Role
from roadway.refusal import invalid


class NewChallenge(OnLine):
    concern: Text
    authority: AuthorityId | None = None
    challenger: EmployeeId | None = None
    """When the desk enters it for them."""


class Finding(Given):
    finding: Text
    by: Name | None = None
    """Who reviewed it, if not the person entering this."""


class Resolution(Finding):
    outcome: Literal["protection_changed", "protection_complies"]
    challenger_agrees: bool = False


def _ones_own_or_from_the_desk(act: Act, body: Any) -> None:
    if peek(body, "challenger") not in (None, act.actor.id):
        need_desk(act.actor, act.line)


@line_action(
    "challenge",
    "Good-faith challenge",
    NewChallenge,
    roles=(Role.DISPATCHER, *FIELD_ROLES),
    permit=_ones_own_or_from_the_desk,
)
def raise_challenge(act: Act, given: NewChallenge) -> Challenge:
    challenger = act.line.roster.person(given.challenger or act.actor.id, "challenger")
    if given.authority and not act.line.find(Authority, given.authority):
        raise invalid("authority", f"No authority {given.authority} is open on {act.line.territory.name}.")
    act.authority = given.authority
    challenge = act.save(Challenge(authority_id=given.authority, challenger=challenger, concern=given.concern))
    act.record(f"Recorded a {challenge.label}")
    return challenge


def _is_party(act: Act) -> bool:
    assert isinstance(act.subject, Challenge)
    authority = act.line.find(Authority, act.subject.authority_id)
    return act.actor.id in (act.subject.challenger.id, authority and authority.holder.id)


def _by_anyone_concerned(act: Act, body: Any) -> None:
    if not _is_party(act):
        need_desk_or_supervisor(act.actor, act.line)


def _by_whoever_reviews_it(act: Act, body: Any) -> None:
    assert isinstance(act.subject, Challenge)
    if act.subject.level > 1:
        need_role(act.actor, Role.SUPERVISOR)
    _by_anyone_concerned(act, body)


def _review(act: Act, challenge: Challenge, given: Finding) -> None:
    review = Review(challenge.level, act.stamp, given.by or str(act.person), given.finding)
    challenge.reviews = [*challenge.reviews, review]


@row_action("escalate-challenge", "Take higher", Challenge, Finding, permit=_by_anyone_concerned)
def escalate_challenge(act: Act, challenge: Challenge, given: Finding) -> None:
    if challenge.level == Challenge.LAST_LEVEL:
        raise not_open("The challenge is at the last level, whose finding is final")
    _review(act, challenge, given)
    challenge.level += 1
    act.record(f"Took the challenge by {challenge.challenger} to level {act.save(challenge).level}: {given.finding}")


@row_action("resolve-challenge", "Resolve", Challenge, Resolution, permit=_by_whoever_reviews_it)
def resolve_challenge(act: Act, challenge: Challenge, given: Resolution) -> None:
    enforce([challenger_agrees.check((challenge, given.challenger_agrees), act.line)])
    _review(act, challenge, given)
    challenge.outcome = given.outcome
    act.end(challenge)
    outcome = given.outcome.replace("_", " ")
    act.record(
        f"Resolved the challenge by {challenge.challenger} at level {challenge.level} ({outcome}): {given.finding}"
    )
