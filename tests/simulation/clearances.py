"""The track that each train and track car is on, or has been given: its movements, and its authorities."""

from typing import NamedTuple

from tests.simulation.forms import Form
from tests.simulation.track import Span, farthest, is_beyond


class Clearance(NamedTuple):
    key: object
    train: str
    span: Span
    """What is left to run. For a train that is held, the place where it stands."""
    heading: int | None
    """None where the desk was never told."""
    is_reported: bool
    """A sighting, a stop or a paper entry: the desk could not have refused it."""
    form: Form | None = None
    item: dict | None = None

    @property
    def kind(self):
        return self.item["kind"] if self.item else "a movement"

    @property
    def rear(self):
        return self.span.near_end(self.heading)


def _of_movements(ground, run):
    for number, span in run.movements.items():
        if ground.is_held(run.train):
            left = Span(run.track, run.rear, run.rear) if span.reaches(run.track, run.rear) else None
        else:
            rear, end = farthest(run.heading, run.rear, span.near_end(run.heading)), span.far_end(run.heading)
            left = Span.between(run.track, rear, end) if is_beyond(end, rear, run.heading) else None
        if left:
            yield Clearance(number, run.train, left, run.heading, number in run.sightings)
    if not run.movements and ground.is_held(run.train):
        yield Clearance(run, run.train, Span(run.track, run.rear, run.rear), None, is_reported=True)


def authorities_on(ground):
    """Whether or not the train is held."""
    for key, run in ground.sent.items():
        form, number, heading = key
        item = form.shown["items"][number - 1]
        span = Span.of(item) if item.get("both_directions") else run.span
        if span.low < span.high:
            yield Clearance(key, run.train, span, heading, bool(form.shown["entered_late_at"]), form, item)


def clearances_on(ground):
    for run in ground.trains.values():
        yield from _of_movements(ground, run)
    yield from (one for one in authorities_on(ground) if not ground.is_held(one.train))
