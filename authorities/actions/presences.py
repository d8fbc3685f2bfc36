"""The log of people on the track who hold none of it, and the railroad's bars on how they are protected."""

from datetime import time, timedelta
from typing import Annotated, Any

from pydantic import Field

from authorities.actions.action import by_role_alone, line_action, not_open, peek, row_action
from authorities.line.access import need_desk, need_role
from authorities.line.act import Act
from authorities.models import Bar, Method, Presence, Work
from authorities.rules.presences import EVERY_PRESENCE, sight_distance
from authorities.rules.rule import checks, enforce
from authorities.vocabulary.inputs import Between, EmployeeId, Minutes, Nothing, OnLine, PlaceName, Reason, TrackName
from roadway.fields import NUMBER
from roadway.models import FIELD_ROLES, Role
from roadway.naming import find_limits
from roadway.refusal import invalid


class NewPresence(Between, OnLine):
    employee: EmployeeId
    method: Method
    work: Work
    minutes: Minutes
    """When to expect the report of clear."""
    workers: Annotated[int, Field(ge=1, le=200), NUMBER] = 1
    watchpersons: Annotated[int, Field(ge=0, le=50), NUMBER] = 0


def _oneself_or_from_the_desk(act: Act, body: Any) -> None:
    whose = act.subject.person.id if isinstance(act.subject, Presence) else peek(body, "employee")
    if whose != act.actor.id:
        need_desk(act.actor, act.line)


@line_action(
    "log-presence",
    "Log people on the track",
    NewPresence,
    roles=(Role.DISPATCHER, *FIELD_ROLES),
    permit=_oneself_or_from_the_desk,
)
def log_presence(act: Act, given: NewPresence) -> Presence:
    limits = given.find_limits(act.line.territory)
    presence = Presence(
        person=act.line.roster.person(given.employee),
        method=given.method.value,
        work=given.work.value,
        limits=limits,
        workers=given.workers,
        watchpersons=given.watchpersons,
        sight_feet=sight_distance(limits.span, act.line),
        expected_clear_at=act.now + timedelta(minutes=given.minutes),
    )
    enforce(checks((*EVERY_PRESENCE, *act.line.book.presence_rules), [presence], act.line))
    act.record(f"Logged {act.save(presence).label}, who must be able to see {presence.sight_feet:,} ft")
    return presence


@row_action("broadcast-alert", "Broadcast", Presence, Nothing)
def broadcast_alert(act: Act, presence: Presence, given: Nothing) -> None:
    if presence.broadcast_at:
        raise not_open(f"The alert was broadcast at {act.line.time(presence.broadcast_at)}")
    presence.broadcast_at = act.now
    act.record(f"Broadcast: {act.save(presence).alert}")


@row_action("clear-presence", "Clear", Presence, Nothing, permit=_oneself_or_from_the_desk)
def clear_presence(act: Act, presence: Presence, given: Nothing) -> None:
    act.end(presence)
    act.record(f"{presence.person} is clear of {presence.limits}")


class NewBar(Reason, OnLine):
    method: Method
    work: Annotated[list[Work], Field(max_length=10)] = []
    """Left out, every kind."""
    track: TrackName | None = None
    """Left out, the whole line."""
    origin: PlaceName | None = Field(None, alias="from")
    target: PlaceName | None = Field(None, alias="to")
    starts: time | None = None
    """A local time of day. Left out, all day."""
    ends: time | None = None


@line_action("set-bar", "Bar a method", NewBar, roles=(Role.SUPERVISOR, Role.ADMIN), permit=by_role_alone)
def set_bar(act: Act, given: NewBar) -> Bar:
    bar = Bar(method=given.method.value, work=[work.value for work in given.work], reason=given.reason)
    if given.track and given.origin and given.target:
        bar.limits = find_limits(act.line.territory, given.track, given.origin, given.target)
    elif given.track or given.origin or given.target:
        raise invalid("track", "A place takes its track, and where it runs from and to.")
    hours = [hour for hour in (given.starts, given.ends) if hour is not None]
    if hours and (len(set(hours)) != 2 or any(hour.tzinfo for hour in hours)):
        raise invalid("ends", "Hours take two different times of day, with no offset.")
    bar.starts, bar.ends = given.starts, given.ends
    act.record(act.save(bar).label)
    return bar


def _from_above_the_desk(act: Act, body: Any) -> None:
    need_role(act.actor, Role.SUPERVISOR, Role.ADMIN)


@row_action("lift-bar", "Lift", Bar, Reason, permit=_from_above_the_desk)
def lift_bar(act: Act, bar: Bar, given: Reason) -> None:
    act.end(bar)
    act.record(f"Lifted a bar ({bar.label}): {given.reason}")
