"""One succession, whether by replacement, transfer, relief or paper. It runs when the new one takes effect."""

from __future__ import annotations

from dataclasses import replace

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, Challenge
from authorities.protection.left_behind import not_taken_over
from authorities.protection.safeguards import relied_on_by
from authorities.rules.conflicts import has_room_for
from authorities.steps import safeguarding
from roadway.roster import Person
from roadway.words import listed


def warn_the_relief(authority: Authority, line: LineState) -> None:
    """Before it is worded, so that the relief says back what is not being taken over."""
    if (old := line.find(Authority, authority.replaces_id)) and old.holder.id != authority.holder.id:
        authority.relieves = old.holder.id
        authority.not_taken_over = not_taken_over(old.holder.id, authority.holder.id, line, along_with=[authority])


def succeed(act: Act, old: Authority, new: Authority, outgoing: Person) -> str:
    """In a transfer the two are one authority, so that only those who answer to its holder have anything to learn."""
    if outgoing.id != new.holder.id:
        new.relieves = outgoing.id
    _pass_on_those_under_it(act, old, new)
    if old is new:
        return ""
    safeguarding.pass_on(act, old, new)
    words = f" It takes over from {old.label}.{_pass_on_occupants(act, old, new)}{_pass_on_challenges(act, old, new)}"
    _supersede(act, old)
    return words


def succeeded_and_ended(act: Act, new: Authority) -> str:
    """Paper can show that a relief has come, and gone. It took down all that the crew before it had relied on."""
    old = act.line.find(Authority, new.replaces_id)
    if old is None or not old.holds_track:
        return ""
    _supersede(act, old)
    safeguarding.withdraw(act, old, [safeguard.taken_down_by for safeguard in relied_on_by(old, act.line)])
    return f" It had taken over from {old.label}, which protects nobody now."


def _supersede(act: Act, old: Authority) -> None:
    old.superseded, old.version = True, old.version + 1
    if old.amendment:
        old.amendment, old.owed = None, []
    act.save(old)


def _lies_under(authority: Authority | None, other: Authority, act: Act) -> bool:
    """Paper can name any parent. In a ring of parents, each would wait for ever for the next to clear."""
    while authority and authority.id != other.id:
        authority = act.line.find(Authority, authority.parent_id)
    return authority is not None


def _pass_on_those_under_it(act: Act, old: Authority, new: Authority) -> None:
    for under in act.line.authorities:
        if under.parent_id == old.id and not _lies_under(new, under, act):
            under.parent_id = new.id
            under.name_as_party(new.holder)
            act.save(under)


def _pass_on_occupants(act: Act, old: Authority, new: Authority) -> str:
    """One for whom it has no room, as under paper, stays on the old form, which protects nobody now."""
    passing = [occupant for occupant in old.occupants_inside if has_room_for(occupant, new)]
    old.occupants = [replace(o, cleared_at=act.now, passed_to=new.id) if o in passing else o for o in old.occupants]
    arriving = [one for one in passing if not (one.person and one.person.id == new.holder.id)]
    first = len(new.occupants) + 1
    new.occupants = [*new.occupants, *(replace(one, id=number) for number, one in enumerate(arriving, start=first))]
    new.name_as_party(*(one.person for one in arriving if one.person))
    return f" Admitted, and passing to it: {listed(one.name for one in arriving)}." if arriving else ""


def _pass_on_challenges(act: Act, old: Authority, new: Authority) -> str:
    passing = [challenge for challenge in act.line.standing(Challenge) if challenge.authority_id == old.id]
    for challenge in passing:
        challenge.authority_id = new.id
        act.save(challenge)
    return "".join(f" The challenge by {challenge.challenger} passes to it." for challenge in passing)
