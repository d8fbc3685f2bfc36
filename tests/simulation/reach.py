"""Where trains could get to from where they are, if each went on until something stopped it."""

from typing import NamedTuple

from tests.simulation.deeds import SINGLE_TRACKING
from tests.simulation.ground import Run
from tests.simulation.layouts import CROSSOVERS
from tests.simulation.track import Span, Stop, farthest, is_beyond, nearest, stops_into


class Path(NamedTuple):
    """Track that a train could run over too fast to stop short of somebody."""

    train: str | None
    span: Span
    run: Run | None
    """None for a train that is let in by a holder."""


def _standing_stops(ground):
    """What holds every train."""
    stops = [stop for block in ground.blocks.values() for stop in block.stops] + list(ground.tenders)
    for form in ground.forms:
        for span in form.spans("location_control") if form.is_acted_on else []:
            stops += ground.signals_blocked_by(span, "location control")
    for run in ground.trains.values():
        if ground.is_held(run.train):
            stops += stops_into(Span(run.track, run.rear, run.rear), "a held train")
    return stops


def _repeated(ground, train):
    return [form for form in ground.forms if form in ground.repeated.get(train, ())]


def under_a_holder(ground, train):
    """Where it is a gang's own, and moves as the holder directs."""
    spans = [one.span for one in ground.admissions if one.train == train and one.is_working]
    for form in ground.forms:
        spans += form.spans() if form.is_acted_on and train in form.taken_over else []
    return spans


def _own_stops(ground, run):
    """What holds this train, but might not hold another."""
    admitted = [one for one in ground.admissions if one.train == run.train]
    keep_out = [(signs.span, signs.what) for signs in ground.signs if not signs.only_slow]
    keep_out += [
        (span, "its bulletin") for form in _repeated(ground, run.train) for span in form.spans("working_limits")
    ]
    for span, what in keep_out:
        if not any(one.span.overlaps(span) for one in admitted):
            yield from stops_into(span, what)

    keep_in = [one.span for one in admitted if one.is_equipment] + under_a_holder(ground, run.train)
    ends = [span.far_end(run.heading) for span in keep_in if span.reaches(run.track, run.cleared_to)]
    ends += [
        one.cleared_to
        for one in ground.runs_of(run.train)
        if one.stops_at_the_end and (one.track, one.heading) == (run.track, run.heading)
    ]
    for dark in ground.layout.dark(run.track) if ground.layout.book == "cfrc" else []:
        if is_beyond(dark.far_end(run.heading), run.cleared_to, run.heading):
            ends.append(farthest(run.heading, dark.near_end(run.heading), run.cleared_to))
    is_against_the_current = run.heading not in ground.layout.headings(run.track)
    if is_against_the_current and ground.layout.book == "gcrta" and run.cleared_to in CROSSOVERS and not run.seen_on:
        ends.append(run.cleared_to)
    for form in ground.forms if is_against_the_current else []:
        # The crossover lines a train that ran against the current back to its own track.
        for closed in (
            form.spans(*SINGLE_TRACKING)
            if form.state not in ("requested", "issued") and not form.shown["ended_at"]
            else []
        ):
            beside = Span(run.track, closed.low, closed.high)
            crosses_back = beside.far_end(run.heading) in CROSSOVERS
            if closed.track != run.track and crosses_back and beside.reaches(run.track, run.cleared_to):
                ends.append(beside.far_end(run.heading))
    for end in ends:
        yield Stop("the end of its authority", run.track, end, run.heading, is_the_desks=True)


def _stops_facing(run, stops):
    return [stop for stop in stops if (stop.track, stop.heading) == (run.track, run.heading)]


def _roll(ground, run, standing):
    """Lets the train run on as far as it is cleared. Returns where it would have to stop, if it went further."""
    heading = run.heading
    ahead = [
        stop.at
        for stop in _stops_facing(run, [*standing, *_own_stops(ground, run)])
        if not is_beyond(run.cleared_to if stop.is_the_desks else run.front, stop.at, heading)
    ]
    end = nearest(heading, ground.layout.whole(run.track).far_end(heading), *ahead)
    run.flagged_by |= {
        signs
        for signs in ground.signs
        if signs.only_slow and not is_beyond(run.front, signs.span.near_end(heading), heading)
    }
    run.front = farthest(heading, run.front, nearest(heading, end, run.cleared_to))
    return end


def at_restricted_speed(ground, run):
    spans = [signs.span for signs in ground.signs if signs in run.flagged_by] + under_a_holder(ground, run.train)
    for form in _repeated(ground, run.train) if ground.layout.book == "gcrta" else []:
        spans += form.spans() if form.shown["form"] == "work_zone" else []
    return spans


def _unknown_trains(layout):
    for track in layout.tracks:
        for heading in layout.headings(track):
            end = layout.whole(track).near_end(heading)
            yield Run(None, "unknown", track, heading, end, end, end)


def _still_to_run(ground, admission):
    run = ground.trains.get(admission.train)
    if not run or run.track != admission.span.track:
        return [admission.span]
    behind = Span.between(run.track, ground.layout.whole(run.track).near_end(run.heading), run.rear)
    return admission.span.without([behind])


def let_trains_run(ground):
    """Moves each train on, and returns every path that is open to one."""
    standing, paths = _standing_stops(ground), []
    for one in ground.admissions:
        if not (one.is_working or ground.is_held(one.train)):
            spans = [
                part for span in _still_to_run(ground, one) for part in span.without(under_a_holder(ground, one.train))
            ]
            paths += [Path(one.train, span, None) for span in spans]
    for run in [*ground.runs, *_unknown_trains(ground.layout)]:
        if not ground.is_held(run.train):
            way = Span.between(run.track, run.rear, _roll(ground, run, standing))
            paths += [Path(run.train, span, run) for span in way.without(at_restricted_speed(ground, run))]
    return [path for path in paths if path.span.low < path.span.high]  # a train that cannot move hurts nobody


def how_it_got_there(ground, path, form, place):
    """The ground's own account, by which one kind of fault is told from another."""
    run = path.run
    if run is None or any(one.train == run.train and one.span.overlaps(place) for one in ground.admissions):
        return "a train was admitted over them"
    if run.source == "stopped":
        return "a train was let go from its verbal hold"
    if run.seen_on and run.seen_on.overlaps(place):
        return "a train was seen among them"
    if run.span.overlaps(place):
        return "an authority sent a train among them" if run.source == "sent" else "a train was cleared in among them"

    def on_the_way_in(stops):
        edge = place.near_end(run.heading)
        return [stop for stop in _stops_facing(run, stops) if not is_beyond(stop.at, edge, run.heading)]

    signs = [stop for signs in ground.signs for stop in stops_into(signs.span, signs.what)]
    if lost := on_the_way_in(form.lost):
        return f"a train came in after {lost[-1].what}"
    if form.shown["entered_late_at"] and form.shown["form"] == "work_zone":
        return "a train came into a zone from paper that nobody had set up"
    if on_the_way_in([*_standing_stops(ground), *signs]):
        return "a train was already past what held the way in"
    if any(block.train and block.span.overlaps(place) for block in ground.blocks.values()):
        return "a train came from the side that the verbal hold left open"
    return "a train came by a way in that nothing held"
