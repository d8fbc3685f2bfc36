"""An alarm stands for exactly as long as its cause, and the causes are worked out from the line's state."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Alarm, AlarmKind, Announcement, Authority, Challenge, Duty, Presence, SheetNote
from authorities.protection.clearance_rules import no_train_is_cleared_against_another
from authorities.protection.proof import proof_of
from authorities.protection.traffic import Traffic
from authorities.rules import release_codes
from authorities.rules.movements import runs_into
from authorities.telling.announcing import announcement_due_at, script
from authorities.telling.briefings import Briefings, Telling
from authorities.telling.matters import is_published, turns_of_the_published
from roadway.words import plain, sentence

TIME_TO_BROADCAST = timedelta(minutes=1)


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
        about, held, spoken = f"{authority.id}:{end.timestamp():.0f}", authority.label_and_holder, line.time(end)
        warning = end - timedelta(minutes=line.figures.expiry_warning_minutes)
        yield Cause(AlarmKind.EXPIRING, about, f"{held} ends at {spoken}.", authority.id, warning, end)
        message = f"{held} ended at {spoken} and has not been given back. The track is still theirs."
        yield Cause(AlarmKind.OVERDUE, about, message, authority.id, end)


def _dangers(authority: Authority, traffic: Traffic) -> Iterator[Cause]:
    for danger in proof_of(authority, traffic).dangers:
        yield Cause(danger.kind, danger.about, danger.message, danger.authority)


def dangers(authority: Authority, line: LineState) -> Iterator[Cause]:
    """Whatever means that track which is held is not safe."""
    return _dangers(authority, Traffic(line))


def _obstructed(authority: Authority, line: LineState) -> Iterator[Cause]:
    """It rings until the crew has been briefed on it."""
    if authority.briefing and authority.is_acted_on and not authority.superseded:
        for condition in line.conditions:
            is_inside = any(claim.keeps_trains_out and condition.obstructs(claim.span) for claim in authority.claims)
            if is_inside and condition.opened_at > authority.briefing.at:
                message = f"Tell {authority.holder} of the {condition.label}, inside {authority.label}."
                yield Cause(AlarmKind.REMINDER, f"obstruction:{authority.id}:{condition.id}", message, authority.id)


def _on_suspended_track(line: LineState) -> Iterator[Cause]:
    for condition in line.conditions:
        for movement in line.movements_over(condition.span) if condition.is_suspension else []:
            if runs_into(movement, condition, line) and movement.opened_at > condition.opened_at:
                message = f"Train {movement.train} is on {movement.limits}, which is out of service."
                yield Cause(AlarmKind.INTRUSION, f"condition:{condition.id}:{movement.id}", message)


def _head_on(line: LineState) -> Iterator[Cause]:
    """A sighting is never refused, so what would have refused it rings."""
    for seen in line.movements:
        is_running = seen.observed and seen.direction and not (seen.inferred or line.stops_of(seen.train))
        if fault := is_running and next(iter(no_train_is_cleared_against_another.finds(seen, line)), None):
            yield Cause(
                AlarmKind.INTRUSION, f"opposing:{seen.id}", f"Train {seen.train} is seen on {seen.limits}. {fault}"
            )


def _locked_code(authority: Authority) -> Iterator[Cause]:
    held = authority.label_and_holder
    if release_codes.is_locked(authority):
        message = f"The release code of {held} is locked after too many wrong tries. A supervisor is needed."
        yield Cause(AlarmKind.RELEASE_CODE_LOCKED, str(authority.id), message, authority.id, for_supervisor=True)


def _announcements(authority: Authority, line: LineState) -> Iterator[Cause]:
    if due := announcement_due_at(authority, line):
        about, words = f"{authority.id}:{due.timestamp():.0f}", script(authority, Announcement.REMINDER, line).words
        yield Cause(AlarmKind.ANNOUNCEMENT_DUE, about, words, authority.id, due)
        message = f"{authority.label} was due to be announced again at {line.time(due)}, and has not been."
        late = due + timedelta(minutes=line.figures.escalation_minutes)
        yield Cause(AlarmKind.ESCALATED, f"announcement:{about}", message, authority.id, late, for_supervisor=True)
    for item in authority.items:
        if (start := item.terms.warn_trains_from()) and is_published(authority, line):
            message = f"Warn trains of {authority.label}: {item.terms.advisory(item, line)}"
            yield Cause(
                AlarmKind.REMINDER, f"warn:{authority.id}", message, authority.id, start, item.terms.window(line.now)[0]
            )


def _is_ringing_already(telling: Telling, graver: list[Cause], line: LineState) -> bool:
    """The train is an intruder there, or it is track that no train may enter and its protection is lost."""
    made = telling.made
    place = str(made.authority_id or f"condition:{made.condition_id}")
    intrusions = {f"{AlarmKind.INTRUSION}:{place}:{movement.id}" for movement in line.train(telling.train).movements}
    authority = line.find(Authority, made.authority_id)
    closed = [claim.span for claim in authority.claims if claim.keeps_trains_out] if authority else []
    is_closed = all(span in closed for span in telling.open_to)
    return any(cause.key in intrusions or (is_closed and cause.authority == made.authority_id) for cause in graver)


def _untold(found: list[Cause], traffic: Traffic) -> Iterator[Cause]:
    graver = [cause for cause in found if cause.kind in (AlarmKind.INTRUSION, AlarmKind.UNPROTECTED)]
    for telling in Briefings(traffic.line, traffic).in_the_way():
        if not _is_ringing_already(telling, graver, traffic.line):
            made, train = telling.made, telling.train
            about = "{}:{}:{}".format(*made.about, plain(train))
            message = f"Train {train} has not been told what lies ahead: {made.gist or made.text}"
            yield Cause(AlarmKind.UNTOLD, about, message, made.authority_id, telling.known_until)


def _people(line: LineState) -> Iterator[Cause]:
    for presence in line.standing(Presence):
        if not presence.broadcast_at:
            message = f"The alert for {presence.label} has not been broadcast."
            yield Cause(
                AlarmKind.UNTOLD, f"alert:{presence.id}", message, begins=presence.opened_at + TIME_TO_BROADCAST
            )
        due = presence.expected_clear_at
        message = f"{presence.label} was expected to report clear by {line.time(due)}."
        yield Cause(AlarmKind.REMINDER, f"presence:{presence.id}", message, begins=due)
    for challenge in line.standing(Challenge):
        about = f"{challenge.id}:{challenge.level}"
        yield Cause(
            AlarmKind.CHALLENGE, about, challenge.label, challenge.authority_id, for_supervisor=challenge.level > 1
        )


def _weather(line: LineState) -> Iterator[Cause]:
    for duty in line.standing(Duty) if line.figures.weather_reminder else []:
        due = next((note.opened_at for note in line.standing(SheetNote)), duty.opened_at) + SheetNote.WEATHER_EVERY
        cause = Cause(AlarmKind.REMINDER, "weather", "Enter the weather on the train sheet.")
        # A change of dispatcher does not put off a reminder that is ringing.
        is_ringing = not line.standing(SheetNote) and any(alarm.cause == cause.key for alarm in line.alarms)
        yield cause if is_ringing else replace(cause, begins=due)


def _escalations(own_causes: list[Cause], line: LineState) -> Iterator[Cause]:
    """An alarm that the desk leaves unacknowledged goes to the supervisor."""
    alarms = {alarm.cause: alarm for alarm in line.alarms}
    for cause in own_causes:
        alarm = alarms.get(cause.key)
        # An announcement escalates by itself, acknowledged or not.
        rings = cause.stands(line.now) and not cause.for_supervisor and cause.kind is not AlarmKind.ANNOUNCEMENT_DUE
        if rings and not (alarm and alarm.acknowledged_at):
            late = (alarm.opened_at if alarm else line.now) + timedelta(minutes=line.figures.escalation_minutes)
            message = f"The desk has not acknowledged this: {sentence(cause.message)}"
            yield Cause(AlarmKind.ESCALATED, cause.key, message, cause.authority, late, for_supervisor=True)


def causes(line: LineState) -> list[Cause]:
    found, traffic = [*_people(line), *_on_suspended_track(line), *_head_on(line)], Traffic(line)
    for authority in line.authorities:
        found += _announcements(authority, line)
        if authority.holds_track:
            found += [*_deadlines(authority, line), *_dangers(authority, traffic), *_locked_code(authority)]
            found += _obstructed(authority, line)
    found += list(_untold(found, traffic))
    return [*found, *_escalations(found, line), *_weather(line)]


def _call_for_a_new_briefing(act: Act, kind: str, key: str, authority_id: int | None) -> None:
    """When the danger begins and again when it ends, so that a briefing held in the midst of it does not count."""
    if kind in (AlarmKind.INTRUSION, AlarmKind.UNPROTECTED):
        both_holders = map(int, key.split(":")[2:]) if key.startswith(f"{AlarmKind.INTRUSION}:paper:") else ()
        for number in {authority_id, *both_holders}:
            if (authority := act.line.find(Authority, number)) and authority.briefing:
                authority.endangered_at = act.now
                act.save(authority)


def _turns_of_the_proofs(line: LineState) -> Iterator[datetime | None]:
    """Published limits begin at their time, and a qualification lapses at midnight."""
    for authority in line.holding:
        yield from (item.starts_at for item in authority.items)
    if any(not authority.is_notice for authority in line.holding):
        yield datetime.combine(line.today + timedelta(days=1), time(), line.territory.zone)


def settle_alarms(act: Act) -> datetime | None:
    """Raises and ends alarms to match their causes. Returns when the clock alone will next change one."""
    timer, foreseen = act.timer, causes(act.line)
    standing = {cause.key: cause for cause in foreseen if cause.stands(act.now)}
    for alarm in act.line.alarms:
        if standing.pop(alarm.cause, None) is None:
            act.end(alarm)
            _call_for_a_new_briefing(act, alarm.kind, alarm.cause, alarm.authority_id)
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
        _call_for_a_new_briefing(act, cause.kind, cause.key, cause.authority)
        act.note("raise-alarm", cause.message, authority=cause.authority, actor=timer)
    turns = [moment for cause in foreseen for moment in (cause.begins, cause.ends)]
    turns += [*_turns_of_the_proofs(act.line), *turns_of_the_published(act.line)]
    return min((moment for moment in turns if moment and moment > act.now), default=None)
