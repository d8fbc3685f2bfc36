"""What each train has had of an announcement, and so what it still owes."""

from datetime import datetime, timedelta

from authorities.line.state import LineState
from authorities.line.trains import every_train
from authorities.models import Announcement, Authority, TrainBulletin
from roadway.words import same_words


def among(train: str, trains: list[str]) -> bool:
    return any(same_words(train, other) for other in trains)


def trains_on(line: LineState) -> list[str]:
    return [train.name for train in every_train(line)]


def message_number(about: tuple[str, int]) -> str:
    """By which a train's bulletin lists it."""
    table, number = about
    return str(number) if table == "authority" else f"{table[0].upper()}{number}"


def _lapses(told_at: datetime, line: LineState) -> datetime:
    """A train's number comes round again, with another crew."""
    return told_at + timedelta(hours=line.figures.repeat_lasts_hours)


def repeat_lasts_until(made: Announcement, train: str, line: LineState) -> datetime | None:
    """From when it last said these very facts back, whether of this announcement or of one that this repeats."""
    times = [at for name, at in made.repeated_at.items() if same_words(name, train)]
    times += [made.opened_at] if among(train, made.repeated_by) else []
    return _lapses(max(times), line) if times else None


def bulletin_lasts_until(made: Announcement, train: str, line: LineState) -> datetime | None:
    """For a train that has the OK to a bulletin with this very message."""
    for bulletin in line.standing(TrainBulletin):
        carries_it = (message_number(made.about), made.gist) in bulletin.messages
        if bulletin.released and carries_it and same_words(bulletin.train, train):
            return _lapses(bulletin.released.at, line)
    return None


def those_that_knew(made: Announcement, line: LineState) -> list[str]:
    """Of the thing in any wording, by a repeat or by a bulletin."""
    number = message_number(made.about)
    carrying = [one.train for one in line.standing(TrainBulletin) if one.released and number in dict(one.messages)]
    return list(dict.fromkeys([*made.known_to, *made.repeated_by, *carrying]))


def owes(train: str, made: Announcement, line: LineState) -> bool:
    """A train that comes later owes what stands, but not word of what ended before it came."""
    if made.occasion == Announcement.REMOVED:
        return not made.withheld and among(train, made.trains) and not among(train, made.repeated_by)
    lasts_until = repeat_lasts_until(made, train, line)
    return not (among(train, made.repeated_by) and lasts_until and line.now < lasts_until)


def owed_by(announcement: Announcement, line: LineState) -> list[str]:
    """Once it has ended: those that never said it back."""
    if announcement.ended_at:
        trains = [] if announcement.withheld else announcement.trains
        return [train for train in trains if not among(train, announcement.repeated_by)]
    return [train for train in trains_on(line) if owes(train, announcement, line)]


def knows_of(about: tuple[str, int], train: str, line: LineState) -> bool:
    """Whether it has said that thing back, as it stands now."""
    told = (made for made in line.standing(Announcement) if made.about == about and made.occasion != made.REMOVED)
    return any((until := repeat_lasts_until(made, train, line)) and line.now < until for made in told)


def has_word_of(about: tuple[str, int], train: str, line: LineState) -> bool:
    """By a repeat, or in its bulletin."""
    told = (made for made in line.standing(Announcement) if made.about == about and made.occasion != made.REMOVED)
    on_paper = any((until := bulletin_lasts_until(made, train, line)) and line.now < until for made in told)
    return on_paper or knows_of(about, train, line)


def copied_this_tour(form: Authority, line: LineState) -> set[str]:
    """The ids of its addressees, for as long as a repeat lasts."""
    lasts = timedelta(hours=line.figures.repeat_lasts_hours)
    return {one.id for one in form.addressees} if line.now < (form.effective_at or line.now) + lasts else set()
