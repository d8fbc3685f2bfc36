"""What is really on the railroad. It knows no rule, and changes only by what its people say that they have done."""

from dataclasses import dataclass, field
from typing import NamedTuple

from tests.simulation.track import HEADINGS, Span, Stop, farthest, is_beyond, stops_into


@dataclass(eq=False)
class Run:
    """A train on its way. Nobody knows just where it is, so it is judged as if anywhere from `rear` to `front`."""

    train: str | None
    source: str
    """`unknown`, `recorded`, `sent` by an authority, or `stopped` by voice with no movement on record."""
    track: str
    heading: int
    rear: float
    front: float
    cleared_to: float
    stops_at_the_end: bool = False
    seen_on: Span | None = None
    movements: dict = field(default_factory=dict)
    """The id and span of each that the desk has open for it, in the order in which it runs them."""
    sightings: set = field(default_factory=set)
    """Those of its movements that were seen, and not cleared."""
    flagged_by: set = field(default_factory=set)

    @property
    def span(self):
        return Span.between(self.track, self.rear, self.cleared_to)

    def has_passed(self, milepost):
        self.rear = farthest(self.heading, self.rear, milepost)
        self.front = farthest(self.heading, self.front, self.rear)
        self.cleared_to = farthest(self.heading, self.cleared_to, self.rear)


@dataclass(eq=False)
class Signs:
    """A crew's signs or flaggers, at both ends of a span."""

    what: str
    span: Span
    only_slow: bool
    """Trains go by at restricted speed, and do not wait to be admitted."""
    crews: set


@dataclass
class Block:
    kind: str
    span: Span
    stops: list
    train: str | None = None


class Admission(NamedTuple):
    train: str
    span: Span
    is_equipment: bool
    is_working: bool
    mph: int | None = None
    """None for restricted speed."""


class Ground:
    def __init__(self, layout):
        self.layout = layout
        self.forms = []
        self.trains = {}  # name: Run
        self.sent = {}  # (form, item number, heading): Run
        self.holds = {}  # train: each movement and block by which it is held
        self.repeated = {}  # train: each form whose announcement it has said back
        self.heard = {}  # train: subject: each Statement that it last said back as in effect
        self.ever_heard = set()  # a train, and a Statement that it once said back
        self.conditions = {}  # the path that ends it, or the form that left it and a number: Statement
        self.admissions = []
        self.blocks = {}  # id: Block
        self.signs = []
        self.tenders = {}  # Stop: employee
        self.dead_sections, self.restored_sections = set(), set()

    @property
    def open_forms(self):
        return [form for form in self.forms if form.is_open]

    @property
    def runs(self):
        return [*self.trains.values(), *self.sent.values()]

    def form_numbered(self, number):
        return next((form for form in self.forms if form.id == number), None)

    def runs_of(self, train):
        return [run for run in self.runs if run.train == train]

    def is_held(self, train):
        return bool(self.holds.get(train))

    def is_admitted(self, train, track):
        return any((one.train, one.span.track) == (train, track) for one in self.admissions)

    def signals_blocked_by(self, span, what):
        return [
            Stop(what, span.track, at, heading, is_the_desks=True)
            for heading in HEADINGS
            for at in self.layout.signals_toward(span, heading)
        ]

    # Trains

    def _along_with(self, run):
        """The train's own run, and those of its authorities that lead the same way."""
        return [one for one in self.runs_of(run.train) if (one.track, one.heading) == (run.track, run.heading)]

    def move_past(self, run, milepost):
        if is_beyond(milepost, run.rear, run.heading):
            self.holds.pop(run.train, None)
        for one in self._along_with(run):
            one.has_passed(milepost)

    def stop(self, run, milepost, hold):
        self.move_past(run, milepost)
        for one in self._along_with(run):
            one.front = one.rear
        self.holds.setdefault(run.train, set()).add(hold)

    def let_go(self, train, hold):
        self.holds.get(train, set()).discard(hold)

    def forget_strays(self):
        """A train that was stopped by voice, with no movement on record, runs off once it is let go."""
        self.trains = {name: run for name, run in self.trains.items() if run.movements or self.is_held(name)}

    def can_be_clear_of(self, train, span):
        """Whether it could truly be said, given where the desk has the train."""
        run = self.trains.get(train)
        if not run or not run.span.overlaps(span):
            return True
        return is_beyond(run.cleared_to, span.far_end(run.heading), run.heading) and not self.is_held(train)

    def make_clear_of(self, train, span):
        if (run := self.trains.get(train)) and run.span.overlaps(span):
            self.move_past(run, span.far_end(run.heading))

    # Signs and switch tenders

    def put_up(self, what, span, form, *, only_slow=False):
        for signs in self.signs:
            if (signs.what, signs.span) == (what, span) and signs.crews & {form, form.replaces}:
                signs.crews.add(form)  # a relief finds them standing, and puts up no second set
                return
        self.signs.append(Signs(what, span, only_slow, {form}))

    def take_down(self, form):
        for signs in [signs for signs in self.signs if form in signs.crews]:
            self.signs.remove(signs)
            self.note_loss(stops_into(signs.span, signs.what), "the signs were taken down")

    def post_tender(self, post, employee):
        for other in [other for other, tender in self.tenders.items() if tender == employee and other.at != post.at]:
            self.vacate(other)  # nobody is in two places
        self.tenders[post] = employee

    def vacate(self, post):
        if self.tenders.pop(post, None):
            self.note_loss([post], "the switch tender had left")

    def note_loss(self, stops, words):
        """Remembers who had these stops within their limits, so that a fault can be explained."""
        for form in self.open_forms:
            for span in form.spans() if form.shown["effective_at"] else []:
                lost = [stop for stop in stops if span.reaches(stop.track, stop.at)]
                form.lost += [stop._replace(what=words) for stop in lost]
