"""Word that something has ended. It is made from the track as it is now, and so never clears track that is held."""

from dataclasses import dataclass
from functools import cached_property

from authorities.line.state import LineState
from authorities.models import Announcement, Authority, Condition, Presence
from authorities.protection.safeguards import is_fed_with
from authorities.telling.matters import Matter, Subject, is_news
from authorities.vocabulary.authority_parts import Spoken
from authorities.vocabulary.claims import ClaimClass
from roadway.span import Span
from roadway.words import listed

STATUS, STILL_IN_EFFECT = "status", "still_in_effect"
WITH_ITS_TRAIN = "ended with its form"


def _conditions_after(ending: Subject | None, line: LineState) -> list[Condition]:
    """A removal is read out before the form closes, when what the crew has left is not yet on the board."""
    report = ending.report if isinstance(ending, Authority) and ending.holds_track else None
    if report is None:
        return line.conditions
    left = [
        Condition(kind=one.kind, limits=one.limits, mph=one.mph, description=one.description)
        for one in report.leftovers
        if not any(map(one.stands_as, line.conditions))
    ]
    return [*(one for one in line.conditions if one.id not in report.returns), *left]


def _may_be_a_copy(authority: Authority) -> bool:
    """An instruction to a gang is no train's notice."""
    is_for_one_crew = authority.is_for_workers or any(item.terms.sends() for item in authority.items)
    notices = [item for item in authority.news_items if item.terms.claim is ClaimClass.NOTICE]
    has_a_notice = any(item.placed or not authority.is_for_workers for item in notices)
    return has_a_notice and (is_for_one_crew or authority.form.may_copy_a_notice)


@dataclass(frozen=True)
class Removal:
    about: tuple[str, int]
    told: Spoken
    """What trains were told of it while it stood."""
    spans: list[Span]
    line: LineState
    ending: Subject | None = None
    was_a_trains_copy: bool = False
    """It was given to one crew, and may have repeated a notice that Readback does not hold."""

    @classmethod
    def of(cls, matter: Matter) -> "Removal":
        is_a_copy = matter.authority is not None and _may_be_a_copy(matter.authority)
        return cls(matter.key, matter.spoken, matter.spans, matter.line, matter.subject, is_a_copy)

    @classmethod
    def as_it_stands(cls, made: Announcement, line: LineState) -> "Removal":
        if not made.gist and made.authority:  # made by a release that kept neither its gist nor its track
            return cls.of(Matter(made.authority, line))
        fields = {key: said for key, said in made.say if key not in (STATUS, STILL_IN_EFFECT)}
        form = line.find(Authority, made.authority_id)
        was_struck_off = bool(form and form.held_items and not form.news_items and form.amended)
        is_a_copy = was_struck_off or (STATUS, WITH_ITS_TRAIN) in made.say
        return cls(made.about, Spoken(made.gist, fields), made.spans, line, None, is_a_copy)

    def _meets(self, spans: list[Span]) -> bool:
        return any(own.overlap(span) for own in self.spans for span in spans)

    @cached_property
    def staying(self) -> list[Matter]:
        """All else that is on its track."""
        line = self.line
        subjects: list[Subject] = [*line.authorities, *_conditions_after(self.ending, line), *line.standing(Presence)]
        there = [one for one in (Matter(subject, line) for subject in subjects) if self._meets(one.spans)]
        others = (one for one in there if one.key != self.about)
        return [one for one in others if self._is_told(one) or self._meets(one.held_spans) or self._is_replaced_by(one)]

    def _is_replaced_by(self, matter: Matter) -> bool:
        new = matter.authority
        return new is not None and new.holds_track and (Authority.table(), new.replaces_id) == self.about

    def _is_told(self, matter: Matter) -> bool:
        return matter.authority is None or is_news(matter.authority, self.line)

    @property
    def track_is_held(self) -> bool:
        return any(self._meets(one.held_spans) for one in self.staying)

    @property
    def _power_left_off(self) -> str:
        """The crews for whom it is, if trains had been told that it was off for this."""
        was_off = any(field.endswith("power") for field in self.told.fields)
        outages = (
            one for one in self.line.safeguards if was_off and one.is_outage and is_fed_with(one.span, self.spans)
        )
        crews = (self.line.find(Authority, crew) for outage in outages for crew in outage.crews)
        return listed(dict.fromkeys(one.label for one in crews if one and (one.table(), one.id) != self.about))

    @property
    def spoken(self) -> Spoken:
        is_replaced = any(map(self._is_replaced_by, self.staying))
        if not is_replaced and any(one.spoken.words == self.told.words for one in self.staying if self._is_told(one)):
            lead, status = "Given on another form too, and unchanged", "unchanged"
        elif is_replaced:
            lead, status = "Replaced", "replaced"
        elif self.track_is_held:
            lead, status = "Ended, but the track is still held", "still held"
        elif self.was_a_trains_copy:
            lead, status = "No longer on a form. Obey any other notice of it", WITH_ITS_TRAIN
        else:
            lead, status = "Removed, and no longer in effect", "removed"
        words, fields = f"{lead}: {self.told.words}", {**self.told.fields, STATUS: status}
        if left_off := self._power_left_off:
            words += f" The power there is still off, for {left_off}."
        if standing := [one for one in self.staying if self._is_told(one)]:
            words += f" Still in effect: {' '.join(one.spoken.words for one in standing)}"
            fields[STILL_IN_EFFECT] = listed(dict.fromkeys(one.where for one in standing))
        if coming := [one for one in self.staying if not self._is_told(one)]:
            words += f" About to take effect: {' '.join(one.spoken.words for one in coming)}"
        return Spoken(words, fields)
