"""Whether the desk has let two trains meet: head on anywhere, or from behind where no signals keep them apart."""

from itertools import combinations
from typing import NamedTuple

from tests.simulation.clearances import authorities_on, clearances_on
from tests.simulation.faults import MEETING, Fault
from tests.simulation.layouts import TRACK_CARS
from tests.simulation.reach import at_restricted_speed, under_a_holder
from tests.simulation.track import HEADINGS, Span, is_beyond, nearest

HEAD_ON = "two trains were sent toward each other"
FROM_BEHIND = "a second train was let into track with no signals"
ALWAYS_AT_RESTRICTED_SPEED = ("pass_stop_signal", "reverse_move", "assist")
REPORTS = ("enter-from-paper", "retract", "report-train", "clear-train", "report-by")
"""Steps that only say what has happened, like a sighting."""


class Given(NamedTuple):
    at_step: int
    dark: list
    """Signals that are suspended over trains already there have let nobody in."""


def _is_within(place, spans):
    if place.low == place.high:
        return any(span.reaches(place.track, place.low) for span in spans)
    return not place.without(spans)


def _is_told_to_stop_short(one):
    # Through an overdue worker's limits, the restricted speed is for those limits alone.
    is_worded = "restricted speed" in one.form.shown["text"].lower() and not one.item.get("through_overdue")
    return is_worded or one.kind in ALWAYS_AT_RESTRICTED_SPEED


class Meetings:
    def __init__(self, ground, tally):
        self.ground, self.tally, self.standing = ground, tally, []
        self.given = {}  # a clearance's key: Given
        self.judged = set()  # two keys, and how they stood

    def faults(self, steps_so_far, *, after_a_report):
        """Each meeting is judged once, by the step that made it possible."""
        self.standing = list(clearances_on(self.ground))
        for one in self.standing:
            if one.key not in self.given:
                self.given[one.key] = Given(one.form.granted_at if one.form else steps_so_far, self._dark())
        self.standing.sort(key=lambda one: self.given[one.key].at_step)
        for earlier, later in combinations(self.standing, 2):
            if not earlier.span.overlaps(later.span):
                continue
            how, place = self._how_they_stand(earlier, later)
            is_new = (earlier.key, later.key, how) not in self.judged
            self.judged.add((earlier.key, later.key, how))
            if not is_new or later.is_reported or after_a_report:
                continue
            if how in (HEAD_ON, FROM_BEHIND):
                both = f"{self._describe(later)}, and {self._describe(earlier)}"
                yield Fault(MEETING, how, later.kind, f"{both}. They can meet on {place}")
            else:
                self.tally.shared_safely[how] += 1

    def _dark(self):
        layout, in_effect = self.ground.layout, [form for form in self.ground.forms if form.state == "in_effect"]
        suspended = [span for form in in_effect for span in form.spans("non_signaled")]
        return [span for track in layout.tracks for span in layout.dark(track)] + suspended

    def _describe(self, one):
        if self.ground.is_held(one.train):
            return f"{one.train} is held at MP {one.span.low:g}"
        under = one.form.name if one.form else "a sighting" if one.is_reported else "a movement"
        return f"{one.train} has {one.span}, {HEADINGS[one.heading]}ward, by {under}"

    def _authorities_of(self, train):
        return [one for one in authorities_on(self.ground) if one.train == train]

    def _naming(self, field, train, other):
        """The train's authorities that tell its crew of the other."""
        own = self._authorities_of(train)
        return [one for one in own if one.item.get(field) == other and other in one.form.shown["text"]]

    def _how_they_stand(self, earlier, later):
        shared = earlier.span.shared_with(later.span)
        if arrangement := self._arrangement(earlier.train, later.train, shared):
            return arrangement, shared
        if earlier.heading and later.heading == -earlier.heading:
            return HEAD_ON, shared
        places = [dark.shared_with(shared) for dark in self.given[later.key].dark if dark.overlaps(shared)]
        places = [place for place in places if _is_within(place, self._dark())]
        for place in places:
            if not any(self._stops_short(one, place) for one in self._may_follow(earlier, later)):
                return FROM_BEHIND, place
        return "stopping short" if places else "following by signal", shared

    def _arrangement(self, train, other, place):
        """One is sent to assist the other, which stands still, or each is told to work jointly with the other."""

        def covers(field, one, two):
            return _is_within(place, [Span.of(named.item) for named in self._naming(field, one, two)])

        both_ways = (train, other), (other, train)
        if train == other:
            return "one train"
        if any(self.ground.is_held(two) and covers("standing_train", one, two) for one, two in both_ways):
            return "assisting"
        if all(_is_within(place, under_a_holder(self.ground, one)) for one in (train, other)):
            return "working for one gang"
        return "working jointly" if all(covers("jointly_with", *pair) for pair in both_ways) else None

    def _may_follow(self, earlier, later):
        """Whichever could be the one behind. Trains on one track do not pass, whatever they report afterwards."""
        both_ways = (earlier, later), (later, earlier)
        for one, other in both_ways:
            is_settled = any(named.key != later.key for named in self._naming("behind", one.train, other.train))
            if is_settled or self.ground.is_held(other.train):
                return [one]
        return [one for one, other in both_ways if not is_beyond(self._rear(one), self._rear(other), one.heading)]

    def _rear(self, clearance):
        way = clearance.train, clearance.span.track, clearance.heading
        own = (one.rear for one in self.standing if (one.train, one.span.track, one.heading) == way)
        return nearest(clearance.heading, *own)

    def _stops_short(self, follower, place):
        ground, train = self.ground, follower.train
        told = [Span.of(one.item) for one in self._authorities_of(train) if _is_told_to_stop_short(one)]
        told += [one.span for one in ground.admissions if one.train == train and not one.mph]
        slowed = [span for run in ground.runs_of(train) for span in at_restricted_speed(ground, run)]
        return train in TRACK_CARS or ground.is_held(train) or _is_within(place, told + slowed)
