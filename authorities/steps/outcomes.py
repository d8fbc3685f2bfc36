"""What follows when the last step of a sequence has been taken."""

from authorities.act import Act
from authorities.models import Authority, Condition, State
from authorities.models.authority import ENDED


def conclude(act: Act, authority: Authority) -> str:
    """Moves the authority on if nothing more is owed. Returns words for the journal."""
    if authority.state in ENDED:
        authority.owed, authority.ended_at = [], act.now
    elif not authority.owed and authority.state == State.RELEASED:
        authority.state, authority.ended_at = State.CLOSED, act.now
        return f"{authority.label} is closed."
    elif not authority.owed and authority.is_acted_on and authority.state != State.IN_EFFECT:
        authority.state, authority.effective_at = State.IN_EFFECT, act.now
        return f"{authority.label} is in effect."
    return ""


def follow_up(act: Act, authority: Authority, state_before: str) -> None:
    """Changes whatever else the authority's new state touches, in the same transaction."""
    if authority.state == State.IN_EFFECT != state_before:
        _pass_control(act, authority)
    if authority.state == State.CLOSED and authority.report:
        for left in authority.report.leftovers:
            condition = Condition(
                kind=left.kind, limits=left.limits, mph=left.mph, description=left.description, left_by=authority
            )
            act.save(condition)
            act.note(
                "record-condition", f"{authority.label} left a condition: {condition.label}", authority=authority.id
            )


def _pass_control(act: Act, authority: Authority) -> None:
    old = act.line.find(Authority, authority.replaces_id)
    if old and not old.superseded:
        old.superseded = True
        old.version += 1
        act.save(old)
        act.note("supersede", f"{authority.label_and_holder} has taken over from {old.label}", authority=old.id)
