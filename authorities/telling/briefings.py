"""One briefing for each train: all that it owes, with what it reaches first at the top."""

from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from math import inf

from authorities.line.repeats import bulletin_lasts_until, copied_this_tour, owes, repeat_lasts_until
from authorities.line.state import LineState
from authorities.line.trains import Train, every_train
from authorities.models import Announcement, Authority, Movement
from authorities.protection.left_behind import successors
from authorities.protection.traffic import Traffic
from authorities.protection.whereabouts import Whereabouts
from authorities.telling.approaches import approaches, run_under, runs_of
from authorities.telling.matters import Matter, matters
from authorities.vocabulary.claims import Claim
from roadway.span import Span


@dataclass(frozen=True)
class Telling:
    """One announcement, as it stands with one train."""

    train: str
    made: Announcement
    feet_ahead: int | None = None
    """None where the train is not heading for it."""
    open_to: tuple[Span, ...] = ()
    """The parts of it that the train may reach with no holding point between, and with nobody there to direct it."""
    known_until: datetime | None = None

    def is_untold(self, now: datetime) -> bool:
        """A reminder that is merely owed is not: the train has the facts."""
        return bool(self.open_to) and not (self.known_until and now < self.known_until)


@dataclass(frozen=True)
class TrainBriefing:
    train: str
    owed: list[Telling]
    line: LineState

    @property
    def untold(self) -> list[Telling]:
        return [one for one in self.owed if one.is_untold(self.line.now)]

    @property
    def feet_ahead(self) -> int | None:
        return min((one.feet_ahead for one in self.owed if one.feet_ahead is not None), default=None)

    @property
    def urgency(self) -> tuple[bool, float]:
        return not self.untold, inf if self.feet_ahead is None else self.feet_ahead


def _is_written_to(train: Train, authority: Authority) -> bool:
    """Its crew has repeated the form itself."""
    is_sent_by_it = any(claim.authority.id == authority.id for claim in train.sent)
    return is_sent_by_it or (len(train.operators) == 1 and train.operators <= copied_this_tour(authority, train.line))


def _is_let_through(train: Train, claim: Claim) -> bool:
    """Those very limits, on this trip. The holder may see it leave before the desk does."""
    given = [one.opened_at for one in train.movements if not one.inferred]
    given += [own.authority.issued.at for own in train.sent if own.authority.issued]
    named = (one for one in claim.authority.occupants if train.is_called(one.train) and not one.never_came)
    admissions = (one for one in named if one.limits.span.with_length().overlap(claim.span))
    return any(one.cleared_at is None or all(at <= one.cleared_at for at in given) for one in admissions)


def _held_by_withholding(matter: Matter) -> list[Span]:
    """Where the book guards limits by giving no train authority into them, a train holds at the end of its own."""
    claims = matter.authority.claims if matter.authority else []
    return [claim.span for claim in claims if claim.keeps_trains_out and claim.terms.is_safe_where_dark]


def _provided_for(train: Train, matter: Matter) -> list[Span]:
    """Limits whose holder has let it in, taken it over or come in behind it, or that its own authority names.

    Limits that have passed whole to a replacement are spoken for by that.
    """
    authority = matter.authority
    if authority is None:
        return []
    is_warned = any(claim.terms.passes_through() == authority.id for claim in train.sent)
    passed_on = [claim.span for other in successors(authority, matter.line) for claim in other.claims]
    notices = [claim.span for claim in authority.claims if not claim.keeps_others_out]
    return [
        claim.span
        for claim in authority.claims
        if claim.keeps_others_out and claim.span not in notices
        if is_warned
        or _is_let_through(train, claim)
        or any(map(train.is_called, (*claim.trains_taken_over, claim.item.train_ahead)))
        or not claim.span.without(passed_on)
    ]


class Briefings:
    """Read once. It must not outlive a change to the line."""

    def __init__(self, line: LineState, traffic: Traffic | None = None) -> None:
        self.line, self._traffic = line, traffic or Traffic(line)

    @cached_property
    def _matters(self) -> dict[tuple[str, int], Matter]:
        return {matter.key: matter for matter in matters(self.line)}

    def _telling(self, train: Train, runs: list[Whereabouts], made: Announcement) -> Telling:
        matter = self._matters.get(made.about)
        if matter is None or made.occasion == Announcement.REMOVED:
            return Telling(train.name, made)
        ahead = [(span, one) for span in matter.met_at for one in approaches(train, runs, span)]
        nearest = min((one.feet for _, one in ahead), default=None)
        if not any(one.is_open for _, one in ahead):
            return Telling(train.name, made, nearest)
        has_the_form = matter.authority and _is_written_to(train, matter.authority)
        directed = matter.met_at if has_the_form else _provided_for(train, matter)
        withheld = _held_by_withholding(matter)
        reached = (span for span, one in ahead if one.is_open and not (one.feet and span in withheld))
        open_to = tuple(dict.fromkeys(span for span in reached if span not in directed))
        # A bulletin is hours old by the time that a crew is on the track.
        on_paper = None if matter.held_spans else bulletin_lasts_until(made, train.name, self.line)
        known_until = max(filter(None, (repeat_lasts_until(made, train.name, self.line), on_paper)), default=None)
        return Telling(train.name, made, nearest, open_to, known_until)

    def in_the_way(self) -> Iterator[Telling]:
        """All that any train may reach with no holding point between, whether or not it has been told."""
        standing = self.line.standing(Announcement)
        for train in every_train(self.line) if standing else []:
            runs = runs_of(train, self._traffic)
            yield from (one for one in (self._telling(train, runs, made) for made in standing) if one.open_to)

    def of(self, name: str, runs: list[Whereabouts] | None = None) -> TrainBriefing:
        """The train need not be on the line yet. What has ended comes last, after all that it must watch for."""
        train = self.line.train(name)
        runs = runs_of(train, self._traffic) if runs is None else runs
        standing = self.line.standing(Announcement)
        owed = [self._telling(train, runs, made) for made in standing if owes(name, made, self.line)]
        owed.sort(key=lambda one: (one.made.occasion == Announcement.REMOVED, one.feet_ahead is None, one.feet_ahead))
        return TrainBriefing(name, owed, self.line)

    def owed(self) -> list[TrainBriefing]:
        """For each train that owes anything, the one that reaches something soonest first."""
        every = (self.of(train.name) for train in every_train(self.line))
        return sorted((briefing for briefing in every if briefing.owed), key=lambda briefing: briefing.urgency)


def briefings_owed(lines: Iterable[LineState]) -> list[TrainBriefing]:
    """Across the lines of one desk."""
    return sorted((one for line in lines for one in Briefings(line).owed()), key=lambda briefing: briefing.urgency)


def untold_if_cleared(movement: Movement, line: LineState) -> list[Telling]:
    """What the train would be running toward untold, were this clearance recorded or its hold lifted."""
    free = copy(movement)
    free.id, free.held_at = movement.id or 0, None
    traffic = Traffic(supposed := line.supposing(free))
    own = [run for run in traffic.free_to_run if run.movement is free] or [traffic.whereabouts_of(free)]
    return Briefings(supposed, traffic).of(movement.train, own).untold


def untold_if_sent(authority: Authority, line: LineState) -> list[Telling]:
    """The same, for the trains that an authority is about to send."""
    traffic, sent = Traffic(line), [] if authority.is_acted_on else authority.claims
    runs = [run_under(claim, traffic) for claim in sent if claim.terms.sends()]
    briefings, trains = Briefings(line, traffic), dict.fromkeys(run.train for run in runs)
    return [one for train in trains for one in briefings.of(train, [r for r in runs if r.train == train]).untold]
