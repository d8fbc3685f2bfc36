"""What follows when the last step of a sequence has been taken."""

from dataclasses import replace

from authorities.line.act import Act
from authorities.models import Authority, Condition, State
from authorities.models.authority import ENDED
from authorities.rules.release_codes import make_new_code
from authorities.steps import safeguarding
from authorities.steps.leftovers import leave
from authorities.steps.succession import succeed
from authorities.telling.announcing import withdraw_announcement
from authorities.vocabulary.authority_parts import Amendment


def conclude(act: Act, authority: Authority) -> str:
    """Moves the authority on if nothing more is owed, with all that this touches. Returns words for the journal."""
    if authority.state in ENDED:
        return _end(act, authority)
    if authority.owed:
        return ""
    if authority.state == State.RELEASED:
        authority.state = State.CLOSED
        # Only an override leaves any inside. They stay on the form until now, since it can be retracted.
        authority.occupants = [replace(o, cleared_at=o.cleared_at or act.now) for o in authority.occupants]
        left = leave(act, authority, authority.report.leftovers if authority.report else ())
        return f"{authority.label} is closed.{_return_to_service(act, authority)}{left}{_end(act, authority)}"
    if authority.amendment:
        return _amend(act, authority, authority.amendment)
    if authority.is_acted_on and authority.state != State.IN_EFFECT:
        authority.state, authority.effective_at = State.IN_EFFECT, act.now
        return f"{authority.label} is in effect.{_take_over(act, authority)}"
    return ""


def _end(act: Act, authority: Authority) -> str:
    authority.owed, authority.ended_at = [], act.now
    withdraw_announcement(act, authority)
    safeguarding.withdraw(act, authority)
    zone = act.line.zone_of(authority)
    if zone:
        act.end(zone)
    return " Its signs must now be taken up." if zone and authority.state != State.CLOSED else ""


def _amend(act: Act, authority: Authority, change: Amendment) -> str:
    authority.written, authority.amendment, authority.amended = change.written, None, [*authority.amended, change]
    if change.holder:
        outgoing = authority.holder
        authority.addressees = [change.holder, *(other for other in authority.addressees[1:] if other != change.holder)]
        authority.holder_has_code = act.actor.id == change.holder.id
        make_new_code(authority)
        succeed(act, authority, authority, outgoing)
    authority.text = authority.form.wording(authority, act.line)
    return f"{authority.label} now reads: {authority.text}{leave(act, authority, change.leftovers)}"


def _take_over(act: Act, authority: Authority) -> str:
    old = act.line.find(Authority, authority.replaces_id)
    return succeed(act, old, authority, old.holder) if old and not old.superseded else ""


def _return_to_service(act: Act, authority: Authority) -> str:
    """Track on which work is suspended again has a new condition, in place of the one that was taken over."""
    returned = authority.report.returns if authority.report else ()
    conditions = list(filter(None, (act.line.find(Condition, number) for number in returned)))
    for condition in conditions:
        act.end(condition)
    return "".join(f" It ends the condition: {condition.label}." for condition in conditions)
