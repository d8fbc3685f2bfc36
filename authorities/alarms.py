"""An alarm stands for exactly as long as its cause, and the causes are worked out from the line's state."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import TYPE_CHECKING

from authorities import release_codes
from authorities.actor import Actor
from authorities.models import Alarm, AlarmKind, Authority
from authorities.rules.movements import trespasses
from authorities.rules.protection import gaps_in_protection
from authorities.state import LineState
from roadway.words import sentence

if TYPE_CHECKING:
    from authorities.act import Act


@dataclass(frozen=True)
class Cause:
    kind: AlarmKind
    about: str
    """Tells it from every other cause of its kind. A new deadline is a new cause."""
    message: str
    authority: int | None = None
    begins: datetime | None = None
    ends: datetime | None = None
    for_supervisor: bool = False

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.about}"

    def stands(self, now: datetime) -> bool:
        return (self.begins is None or self.begins <= now) and (self.ends is None or now < self.ends)


def _deadlines(authority: Authority, line: LineState) -> Iterator[Cause]:
    if end := authority.ends_at:
        about, held, time = f"{authority.id}:{end.timestamp():.0f}", authority.label_and_holder, line.time(end)
        warning = end - timedelta(minutes=line.figures.expiry_warning_minutes)
        yield Cause(AlarmKind.EXPIRING, about, f"{held} ends at {time}.", authority.id, warning, end)
        message = f"{held} ended at {time} and has not been given back. The track is still theirs."
        yield Cause(AlarmKind.OVERDUE, about, message, authority.id, end)


def _dangers(authority: Authority, line: LineState) -> Iterator[Cause]:
    held = authority.label_and_holder
    for claim in authority.claims:
        for movement in line.movements_over(claim.span):
            if trespasses(movement, claim, line):
                message = f"Train {movement.train} is inside the limits of {held}, on {movement.limits}."
                yield Cause(AlarmKind.INTRUSION, f"{authority.id}:{movement.id}", message, authority.id)
        for gap in gaps_in_protection(claim, line):
            message = f"{held} has lost its protection on {line.describe(gap)}."
            yield Cause(AlarmKind.UNPROTECTED, str(authority.id), message, authority.id)
    if release_codes.is_locked(authority):
        message = f"The release code of {held} is locked after too many wrong tries. A supervisor is needed."
        yield Cause(AlarmKind.RELEASE_CODE_LOCKED, str(authority.id), message, authority.id, for_supervisor=True)


def causes(line: LineState) -> Iterator[Cause]:
    for authority in line.holding:
        yield from _deadlines(authority, line)
        yield from _dangers(authority, line)


def settle_alarms(act: Act) -> datetime | None:
    """Raises and ends alarms to match their causes. Returns when the clock alone will next change one."""
    timer = act.actor if act.actor.id.startswith("timer:") else Actor.timer("step")
    foreseen = list(causes(act.line))
    standing = {cause.key: cause for cause in foreseen if cause.stands(act.now)}
    for alarm in act.line.alarms:
        if standing.pop(alarm.cause, None) is None:
            act.end(alarm)
            act.note(
                "end-alarm",
                f"The {alarm.title} alarm ended",
                authority=alarm.authority_id,
                actor=timer,
            )
    for cause in standing.values():
        act.save(
            Alarm(
                cause=cause.key,
                kind=cause.kind.value,
                authority_id=cause.authority,
                message=sentence(cause.message),
                raised_by=timer.id,
                for_supervisor=cause.for_supervisor,
            )
        )
        act.note("raise-alarm", cause.message, authority=cause.authority, actor=timer)
    turns = (moment for cause in foreseen for moment in (cause.begins, cause.ends))
    return min((moment for moment in turns if moment and moment > act.now), default=None)
