from collections.abc import Iterator

from authorities.line.state import LineState
from authorities.models import Authority, Challenge
from authorities.protection.stay_clear import reasons_to_stay_clear
from authorities.rules.rule import rule


@rule("49 CFR 671.33", code="stay_clear")
def crew_is_ready(authority: Authority, line: LineState) -> Iterator[str]:
    """Nobody goes on the track without a current job briefing, or while a challenge stands."""
    yield from reasons_to_stay_clear(authority, line)


@rule(code="challenge_stands")
def challenger_agrees(resolution: tuple[Challenge, bool], line: LineState) -> Iterator[str]:
    """Below the last level, a challenge is resolved only if the challenger agrees."""
    challenge, agreed = resolution
    if not agreed and challenge.level < Challenge.LAST_LEVEL:
        yield f"{challenge.challenger} has not agreed. Take the challenge to level {challenge.level + 1}."
