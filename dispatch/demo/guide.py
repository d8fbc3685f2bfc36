"""The demo's first run: one hint at a time, from where the selected authority stands."""

from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.protection.preconditions import preconditions
from authorities.rules.rule import unmet


def hint(authority: Authority | None, line: LineState) -> str:
    if authority is None:
        return "Have a foreman call in a request, or pick two stations on the diagram."
    if authority.ended_at:
        return "That is the whole job. Remove its block, then read the story in the Journal."
    if authority.state == State.REQUESTED and unmet(preconditions(authority, line)):
        return "A rule is unmet. Its remedy is beside it: b applies a block, and v holds a train."
    if authority.owed:
        return "Say the words, tick each item with Space, and press Enter. Try leaving one unticked."
    if authority.is_overdue(line.now):
        return "Time frees nothing: try removing the block. Then press c to take the report of clear."
    if authority.ends_at:
        return "It is in effect. Move the clock on, at the top, to hear the alarm."
    return "It is in effect. Press m to see what else can be done with it."
