"""Telling trains of new, changed and cancelled limits, and keeping count of who has said it back."""

from __future__ import annotations

from datetime import datetime, timedelta
from typing import TYPE_CHECKING

from authorities.models import Announcement, Authority, State
from authorities.relief import successors
from authorities.state import LineState
from authorities.values import Spoken
from roadway.words import listed, same_words

if TYPE_CHECKING:
    from authorities.act import Act


def is_reannounced(authority: Authority, line: LineState) -> bool:
    return authority.form.is_announced or (line.figures.reannounce and authority.is_for_workers)


def announcement_due_at(authority: Authority, line: LineState) -> datetime | None:
    """Counted from the last announcement, until the authority is closed."""
    last = authority.announced_at or authority.effective_at
    if last and authority.holds_track and is_reannounced(authority, line):
        return last + timedelta(minutes=line.figures.announcement_minutes)
    return None


def script(authority: Authority, occasion: str, line: LineState) -> Spoken:
    told = authority.form.for_trains(authority, line)
    if occasion == Announcement.REMOVED and (staying := successors(authority, line)):
        words = " ".join(other.form.for_trains(other, line).words for other in staying)
        fields = {**told.fields, "status": "replaced", "still_in_effect": listed(other.where for other in staying)}
        return Spoken(f"Replaced: {told.words} Still in effect: {words}", fields)
    if occasion == Announcement.REMOVED:
        return Spoken(f"Removed, and no longer in effect: {told.words}", {**told.fields, "status": "removed"})
    lead = {Announcement.REMINDER: "Reminder: ", Announcement.CHANGED: "Changed: "}.get(occasion, "")
    return Spoken(lead + told.words, told.fields)


def _among(train: str, trains: list[str]) -> bool:
    return any(same_words(train, other) for other in trains)


def owed_by(announcement: Announcement, line: LineState) -> list[str]:
    """A train that comes later owes the latest announcement, but not that of a removal."""
    if announcement.ended_at:
        trains = announcement.trains
    elif announcement.occasion == Announcement.REMOVED:
        trains = [train for train in line.trains if _among(train, announcement.trains)]
    else:
        trains = line.trains
    return [train for train in trains if not _among(train, announcement.repeated_by)]


def standing_announcement(authority: Authority, line: LineState) -> Announcement | None:
    return next((made for made in line.standing(Announcement) if made.authority_id == authority.id), None)


def _end(act: Act, announcement: Announcement) -> None:
    announcement.trains = list(dict.fromkeys([*announcement.trains, *owed_by(announcement, act.line)]))
    act.end(announcement)


def announce(act: Act, authority: Authority, occasion: str, *, broadcast: bool) -> Announcement:
    """Takes the place of the authority's last announcement. The caller journals it."""
    if last := standing_announcement(authority, act.line):
        _end(act, last)
    spoken = script(authority, occasion, act.line)
    return act.save(
        Announcement(
            authority=authority,
            occasion=occasion,
            text=spoken.words,
            say=list(spoken.fields.items()),
            broadcast=broadcast,
            due_at=announcement_due_at(authority, act.line) if occasion == Announcement.REMINDER else None,
            trains=act.line.trains,
        )
    )


def _occasion_owed(authority: Authority, last: Announcement | None, line: LineState) -> str | None:
    only_sends = any(item.terms.sends() for item in authority.items) and not authority.is_for_workers
    if authority.form.is_announced or only_sends:
        return None  # a zone has steps of its own for this, and one train's authority is no news to the others
    if last is None:
        warnings = filter(None, (item.terms.warn_trains_from() for item in authority.items))
        is_news = authority.state == State.IN_EFFECT or any(start <= line.now for start in warnings)
        return Announcement.ESTABLISHED if is_news else None
    changed = authority.amended and dict(last.say) != authority.form.for_trains(authority, line).fields
    return Announcement.CHANGED if changed else None


def settle_announcements(act: Act) -> None:
    """Lists what trains have to be told, and strikes off what they have no more need of."""
    line = act.line
    for authority in line.authorities:
        if occasion := _occasion_owed(authority, standing_announcement(authority, line), line):
            made = announce(act, authority, occasion, broadcast=False)
            act.note("advise-trains", f"Trains are to be told: {made.text}", authority=authority.id, actor=act.timer)
    for last in line.standing(Announcement):
        if last.occasion == Announcement.REMOVED and not owed_by(last, line):
            _end(act, last)
            act.note(
                "advise-trains",
                "No train is left to be told of the removal",
                authority=last.authority_id,
                actor=act.timer,
            )


def withdraw_announcement(act: Act, authority: Authority) -> None:
    """For an authority that has just ended. The caller journals it."""
    last = standing_announcement(authority, act.line)
    if last and last.occasion != Announcement.REMOVED:
        if act.line.trains:
            announce(act, authority, Announcement.REMOVED, broadcast=False)
        else:
            _end(act, last)
