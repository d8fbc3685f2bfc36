"""What follows when the last step of a sequence has been taken."""

from collections.abc import Iterable
from dataclasses import replace

from authorities.act import Act
from authorities.announcements import withdraw_announcement
from authorities.models import Authority, Challenge, Condition, ConditionKind, State
from authorities.models.authority import ENDED
from authorities.release_codes import make_new_code
from authorities.values import Amendment, Leftover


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
        left = _leave(act, authority, authority.report.leftovers if authority.report else ())
        return f"{authority.label} is closed.{left}{_end(act, authority)}"
    if authority.amendment:
        return _amend(act, authority, authority.amendment)
    if authority.is_acted_on and authority.state != State.IN_EFFECT:
        authority.state, authority.effective_at = State.IN_EFFECT, act.now
        return f"{authority.label} is in effect.{_take_over(act, authority)}"
    return ""


def _end(act: Act, authority: Authority) -> str:
    authority.owed, authority.ended_at = [], act.now
    withdraw_announcement(act, authority)
    zone = act.line.zone_of(authority)
    if zone:
        act.end(zone)
    return " Its signs must now be taken up." if zone and authority.state != State.CLOSED else ""


def _leave(act: Act, authority: Authority, leftovers: Iterable[Leftover]) -> str:
    conditions = [
        act.save(
            Condition(kind=left.kind, limits=left.limits, mph=left.mph, description=left.description, left_by=authority)
        )
        for left in leftovers
    ]
    return "".join(f" It leaves a condition: {condition.label}." for condition in conditions)


def _amend(act: Act, authority: Authority, change: Amendment) -> str:
    authority.written, authority.amendment, authority.amended = change.written, None, [*authority.amended, change]
    if change.holder:
        authority.relieves = authority.holder.id
        authority.addressees = [change.holder, *(other for other in authority.addressees[1:] if other != change.holder)]
        authority.holder_has_code = act.actor.id == change.holder.id
        make_new_code(authority)
    authority.text = authority.form.wording(authority, act.line)
    return f"{authority.label} now reads: {authority.text}{_leave(act, authority, change.leftovers)}"


def _lies_under(authority: Authority | None, other: Authority, act: Act) -> bool:
    """Paper can name any parent. In a ring of parents, each would wait for ever for the next to clear."""
    while authority and authority.id != other.id:
        authority = act.line.find(Authority, authority.parent_id)
    return authority is not None


def _take_over(act: Act, authority: Authority) -> str:
    words = ""
    for number in authority.takes_over.conditions:
        condition = act.line.find(Condition, number)
        held = [claim.span for claim in authority.claims if claim.keeps_trains_out]
        if condition and condition.kind == ConditionKind.OUT_OF_SERVICE and not condition.span.without(held):
            act.end(condition)
            words += f" It takes over {condition.limits}, which was left out of service."
    if (old := act.line.find(Authority, authority.replaces_id)) and not old.superseded:
        old.superseded, old.version = True, old.version + 1
        if old.amendment:
            old.amendment, old.owed = None, []
        act.save(old)
        words += f" It takes over from {old.label}."
        for under in act.line.authorities:
            if under.parent_id == old.id and not _lies_under(authority, under, act):
                under.parent_id = authority.id
                act.save(under)
        for challenge in act.line.standing(Challenge):
            if challenge.authority_id == old.id:
                challenge.authority_id = authority.id
                act.save(challenge)
                words += f" The challenge by {challenge.challenger} passes to it."
    return words
