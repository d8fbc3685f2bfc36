"""Keeps one announcement standing for each thing that trains are to be told, in words that match the track."""

from __future__ import annotations

from datetime import datetime, timedelta

from authorities.line.act import Act
from authorities.line.repeats import among, those_that_knew, trains_on
from authorities.line.repeats import owed_by as owed_by
from authorities.line.state import LineState
from authorities.models import Announcement, Authority
from authorities.telling.matters import Matter, matters
from authorities.telling.removals import Removal
from authorities.vocabulary.authority_parts import Spoken

_LEADS = {Announcement.REMINDER: "Reminder: ", Announcement.CHANGED: "Changed: "}


def is_reannounced(authority: Authority, line: LineState) -> bool:
    return authority.form.is_announced or (line.figures.reannounce and authority.is_for_workers)


def announcement_due_at(authority: Authority, line: LineState) -> datetime | None:
    """Counted from the last announcement, until the authority is closed."""
    last = authority.announced_at or authority.effective_at
    if last and authority.holds_track and is_reannounced(authority, line):
        return last + timedelta(minutes=line.figures.announcement_minutes)
    return None


def script(authority: Authority, occasion: str, line: LineState) -> Spoken:
    matter = Matter(authority, line)
    return Removal.of(matter).spoken if occasion == Announcement.REMOVED else _led(matter.spoken, occasion)


def _led(told: Spoken, occasion: str) -> Spoken:
    return Spoken(_LEADS.get(occasion, "") + told.words, told.fields)


def _standing(about: tuple[str, int], line: LineState) -> Announcement | None:
    return next((made for made in line.standing(Announcement) if made.about == about), None)


def standing_announcement(authority: Authority, line: LineState) -> Announcement | None:
    return _standing(Matter(authority, line).key, line)


def _end(act: Act, announcement: Announcement) -> None:
    announcement.trains = list(dict.fromkeys([*announcement.trains, *owed_by(announcement, act.line)]))
    act.end(announcement)


def _draft(about: tuple[str, int], occasion: str, spoken: Spoken, gist: str, *, broadcast: bool) -> Announcement:
    made = Announcement(occasion=occasion, text=spoken.words, gist=gist, broadcast=broadcast)
    made.about, made.say = about, list(spoken.fields.items())
    return made


def _says(made: Announcement, told: Spoken) -> bool:
    is_same = made.gist in ("", told.words) and dict(made.say) == told.fields  # an earlier release kept no gist
    return is_same and made.occasion != Announcement.REMOVED


def _tell(act: Act, matter: Matter, occasion: str, *, broadcast: bool = False) -> Announcement:
    told = matter.spoken
    made = _draft(matter.key, occasion, _led(told, occasion), told.words, broadcast=broadcast)
    made.spans, made.trains = matter.spans, trains_on(act.line)
    if occasion == Announcement.REMINDER and matter.authority:
        made.due_at = announcement_due_at(matter.authority, act.line)
    last, replaced = _standing(matter.key, act.line), matter.authority and matter.authority.replaces_id
    earlier = last or (_standing((Authority.table(), replaced), act.line) if replaced else None)
    if earlier and _says(earlier, told):  # a reminder, or a relief in the same limits, is no news
        made.repeated_at = dict.fromkeys(earlier.repeated_by, earlier.opened_at) | earlier.repeated_at
    made.known_to = list(dict.fromkeys([*(those_that_knew(last, act.line) if last else ()), *made.repeated_at]))
    if last:
        _end(act, last)
    return act.save(made)


def _tell_removal(act: Act, removal: Removal, trains: list[str], *, broadcast: bool = False) -> Announcement:
    if last := _standing(removal.about, act.line):
        _end(act, last)
    made = _draft(removal.about, Announcement.REMOVED, removal.spoken, removal.told.words, broadcast=broadcast)
    made.spans, made.trains, made.withheld = removal.spans, trains, removal.track_is_held and not broadcast
    return act.save(made)


def announce(act: Act, authority: Authority, occasion: str, *, broadcast: bool) -> Announcement:
    """Takes the place of the authority's last announcement. The caller journals it."""
    matter = Matter(authority, act.line)
    if occasion == Announcement.REMOVED:
        return _tell_removal(act, Removal.of(matter), trains_on(act.line), broadcast=broadcast)
    return _tell(act, matter, occasion, broadcast=broadcast)


def _withdraw(act: Act, last: Announcement, removal: Removal) -> Announcement | None:
    knew = those_that_knew(last, act.line)
    if trains := [train for train in trains_on(act.line) if among(train, knew)]:
        return _tell_removal(act, removal, trains)
    _end(act, last)
    return None


def withdraw_announcement(act: Act, authority: Authority) -> None:
    """For an authority that has just ended. The caller journals it."""
    last = standing_announcement(authority, act.line)
    if last and last.occasion != Announcement.REMOVED:
        _withdraw(act, last, Removal.of(Matter(authority, act.line)))


def _note(act: Act, made: Announcement, words: str = "") -> None:
    lead = "Not to be told while the track is held" if made.withheld else "Trains are to be told"
    act.note("advise-trains", words or f"{lead}: {made.text}", authority=made.authority_id, actor=act.timer)


def _settle_removal(act: Act, made: Announcement) -> None:
    waiting = [one for one in trains_on(act.line) if among(one, made.trains) and not among(one, made.repeated_by)]
    if not waiting:
        _end(act, made)
        return _note(act, made, "No train is left to be told of the removal")
    removal = Removal.as_it_stands(made, act.line)
    is_true = made.text == removal.spoken.words
    # What has gone out by radio is still said back, for as long as it is true.
    withheld = removal.track_is_held and not (made.broadcast and is_true)
    if not (withheld or is_true):
        _note(act, _tell_removal(act, removal, waiting))
    elif withheld != made.withheld:
        made.withheld = withheld
        _note(act, act.save(made))
    return None


def _has_changed(matter: Matter, last: Announcement) -> bool:
    authority = matter.authority
    may_change = authority and (authority.amended or authority.form.is_announced)
    return last.occasion == Announcement.REMOVED or bool(may_change and not _says(last, matter.spoken))


def settle_announcements(act: Act) -> None:
    """Lists what trains have to be told, and strikes off what they have no more need of."""
    left = {made.about: made for made in act.line.standing(Announcement)}
    for matter in matters(act.line):
        last = left.pop(matter.key, None)
        if last is None or _has_changed(matter, last):
            _note(act, _tell(act, matter, Announcement.CHANGED if last else Announcement.ESTABLISHED))
    for last in left.values():
        if last.occasion == Announcement.REMOVED:
            _settle_removal(act, last)
        elif removal := _withdraw(act, last, Removal.as_it_stands(last, act.line)):
            _note(act, removal)
        else:
            _note(act, last, f"No train knew of this, and it has ended: {last.text}")
