"""All that stands on the track now and is a train's business: limits, notices, conditions and people on foot."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from authorities.line.sign_placing import alongside
from authorities.line.state import LineState
from authorities.models import Authority, BlockKind, Condition, ConditionKind, Presence, State, TrackBlock
from authorities.protection.guards import block_station_for
from authorities.protection.safeguards import dead_between_breaks
from authorities.rules.qualifications import addressees_are_qualified
from authorities.vocabulary.authority_parts import Spoken
from roadway.holding_points import sides
from roadway.limits import Limits
from roadway.span import Span
from roadway.words import sentence

Subject = Authority | Condition | Presence | TrackBlock


def _whereabouts(limits: Limits) -> dict[str, str]:
    return {"track": limits.track, "from": limits.origin.name, "to": limits.target.name}


def _of_a_condition(condition: Condition, line: LineState) -> Spoken:
    kind, limits = condition.kind.replace("_", " "), condition.limits
    speed = f"do not exceed {condition.mph} mph" if condition.mph else ""
    what = speed if condition.kind == ConditionKind.SPEED else ", ".join(filter(None, (kind, speed)))
    words = sentence(f"{what} on {limits} ({condition.description})")
    if speed and line.book.speed_notices_mention_signs:
        words += " No speed signs are reported up."
    if condition.kind == ConditionKind.EVACUATION:
        words += " No train may move there, on any track."
    return Spoken(words, {"kind": kind, **_whereabouts(limits), **({"mph": str(condition.mph)} if speed else {})})


def _of_people(presence: Presence) -> Spoken:
    who = "a worker" if presence.workers == 1 else f"{presence.workers} workers"
    words = f"Watch for {who} in the track area on {presence.limits}."
    return Spoken(words, {"kind": "people on foot", **_whereabouts(presence.limits)})


def _of_a_block_station(block: TrackBlock) -> Spoken:
    words = f"A temporary block station holds trains clear of {block.limits}. Do not enter without permission."
    return Spoken(words, {"kind": "temporary block station", **_whereabouts(block.limits)})


def opened_by_word(line: LineState) -> list[TrackBlock]:
    """Temporary block stations that, on one side or both, no form has opened."""
    stations = (block for block in line.blocks if block.kind == BlockKind.TEMPORARY_BLOCK_STATION)
    return [one for one in stations if not all(block_station_for(side, line) for side in sides(one.span))]


@dataclass(frozen=True)
class Matter:
    """One thing, as a train sees it. It must not outlive a change to the line."""

    subject: Subject
    line: LineState

    @property
    def key(self) -> tuple[str, int]:
        return self.subject.table(), self.subject.id

    @property
    def authority(self) -> Authority | None:
        return self.subject if isinstance(self.subject, Authority) else None

    @property
    def spoken(self) -> Spoken:
        if isinstance(self.subject, Authority):
            return self.subject.form.for_trains(self.subject, self.line)
        if isinstance(self.subject, TrackBlock):
            return _of_a_block_station(self.subject)
        return (
            _of_a_condition(self.subject, self.line)
            if isinstance(self.subject, Condition)
            else _of_people(self.subject)
        )

    @property
    def where(self) -> str:
        return self.subject.where if isinstance(self.subject, Authority) else str(self.subject.limits)

    @cached_property
    def spans(self) -> list[Span]:
        if isinstance(self.subject, Authority):
            return [claim.span.with_length() for item in self.subject.news_items for claim in item.claims]
        span = self.subject.limits.span.with_length()
        is_on_every_track = isinstance(self.subject, Condition) and self.subject.kind == ConditionKind.EVACUATION
        return [span.on(track) for track in self.line.territory.tracks] if is_on_every_track else [span]

    @cached_property
    def met_at(self) -> list[Span]:
        """A train also meets a crew's outage, and its signs on the next track."""
        if self.authority is None:
            return self.spans
        signed = (item.limits.span for item in self.authority.news_items if item.terms.is_signed_alongside)
        beside = [side for span in signed for side in alongside(span, self.line.territory)]
        return [*self.spans, *beside, *dead_between_breaks(self.authority, self.line)]

    @cached_property
    def held_spans(self) -> list[Span]:
        """Where a crew has the track, or it is out of service."""
        if isinstance(self.subject, Authority):
            claims = self.subject.claims if self.subject.holds_track else []
            return [claim.span for claim in claims if claim.keeps_others_out and not claim.terms.sends()]
        is_out = isinstance(self.subject, Condition) and self.subject.kind == ConditionKind.OUT_OF_SERVICE
        return self.spans if is_out else []

    @property
    def is_on_the_track(self) -> bool:
        """Whether it is people or things, rather than word of how to run."""
        if isinstance(self.subject, Condition):
            return self.subject.keeps_others_out
        return isinstance(self.subject, Presence) or bool(self.held_spans)


def _published_hours(authority: Authority, line: LineState) -> Iterator[tuple[datetime, datetime | None]]:
    for item in authority.items:
        if start := item.terms.warn_trains_from():
            yield start, item.terms.window(line.now)[1]


def is_published(authority: Authority, line: LineState) -> bool:
    """Limits go out ahead only while they can still be activated: they have time left, and a holder who qualifies."""
    ends = [end for _, end in _published_hours(authority, line)]
    if not ends or authority.holds_track:
        return bool(ends)
    has_time_left = any(end is None or line.now < end for end in ends)
    return has_time_left and not addressees_are_qualified.check(authority, line).faults


def is_for_later(authority: Authority, line: LineState) -> bool:
    """It is published ahead, and trains are not to be warned of it yet."""
    return not authority.holds_track and any(start > line.now for start, _ in _published_hours(authority, line))


def turns_of_the_published(line: LineState) -> Iterator[datetime | None]:
    """When the clock alone makes them news, or ends it."""
    return (moment for one in line.authorities for hours in _published_hours(one, line) for moment in hours)


def is_news(authority: Authority, line: LineState) -> bool:
    """Whether trains are to be told of it by now."""
    if not authority.news_items:
        return False
    has_begun = authority.effective_at or authority.state in (State.ANNOUNCED, State.IN_EFFECT)
    if has_begun or authority.announced_at:
        return True
    return any(start <= line.now for start, _ in _published_hours(authority, line)) and is_published(authority, line)


def matters(line: LineState) -> list[Matter]:
    news = [authority for authority in line.authorities if is_news(authority, line)]
    subjects: list[Subject] = [*news, *line.conditions, *line.standing(Presence), *opened_by_word(line)]
    return [Matter(subject, line) for subject in subjects]
