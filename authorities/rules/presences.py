"""People on the track with no authority: they rely on seeing a train in time."""

import math
from collections.abc import Iterator
from datetime import timedelta

from authorities.line.state import LineState
from authorities.models import Bar, Method, Presence, Work
from authorities.rules.clear_track import suspensions_over
from authorities.rules.qualifications import lapses
from authorities.rules.rule import rule
from roadway.holding_points import switches_inside
from roadway.models import Role
from roadway.span import Span

WARNING_SECONDS = 15


def sight_distance(span: Span, line: LineState) -> int:
    """What the fastest train nearby covers in 15 seconds, by rows of 5 mph as in SEPTA's table (RDR-508)."""
    mph = max(10, 5 * math.ceil(line.highest_speed_near(span, within=2000) / 5))
    tenths_of_a_foot_a_second = round(mph * 5280 / 360)
    return math.ceil(tenths_of_a_foot_a_second * WARNING_SECONDS / 10)


@rule(code="not_qualified")
def a_qpe_is_in_charge(presence: Presence, line: LineState) -> Iterator[str]:
    """A lone worker, and whoever is in charge of a group, is a current QPE."""
    yield from lapses(presence.person, line)
    if Role.QPE not in line.roster.standing(presence.person.id).roles:
        yield f"{presence.person} is not a QPE."


@rule(code="method_not_allowed")
def method_suits_the_work(presence: Presence, line: LineState) -> Iterator[str]:
    """Work that disturbs a main track or uses on-track equipment takes an authority. A lone worker does light work."""
    controlled = any(stretch.controlled for stretch, _ in line.territory.stretches_over(presence.limits.span))
    if presence.method == Method.YARD and controlled:
        yield f"{presence.limits} is main track, which yard protection does not cover."
    if presence.work in (Work.DISTURBS_TRACK, Work.ON_TRACK_EQUIPMENT) and presence.method != Method.YARD:
        yield "Work that disturbs the track, or uses on-track equipment, needs a written authority."
    if presence.method == Method.LONE_WORKER and (presence.work == Work.REPAIR or presence.workers > 1):
        yield "A lone worker is one person, doing routine inspection or minor repair."
    if presence.method == Method.WATCHPERSON and not presence.watchpersons:
        yield "Train approach warning needs at least one watchperson."


def _falls_in_hours(bar: Bar, presence: Presence, line: LineState) -> bool:
    if not (bar.starts and bar.ends):
        return True
    minutes = math.ceil((presence.expected_clear_at - line.now) / timedelta(minutes=1))
    times = (line.local(line.now + timedelta(minutes=minute)).time() for minute in range(minutes + 1))
    overnight = bar.ends < bar.starts
    return any((bar.starts <= time) + (time < bar.ends) >= 2 - overnight for time in times)


@rule(code="method_barred", ours="The railroad sets its own bars, by kind of work, place and time of day.")
def method_is_not_barred(presence: Presence, line: LineState) -> Iterator[str]:
    """The railroad has not barred the method for that work, at that place, at any time of the stay."""
    for bar in line.standing(Bar):
        here = bar.limits is None or bar.limits.span.touches(presence.limits.span)
        for_this = bar.method == presence.method and (not bar.work or presence.work in bar.work)
        if here and for_this and _falls_in_hours(bar, presence, line):
            yield bar.label


@rule(code="conflict")
def limits_are_entered_through_their_holder(presence: Presence, line: LineState) -> Iterator[str]:
    """Nobody goes into limits that take other groups until the holder has admitted them, nor onto suspended track."""
    span, who = presence.limits.span.with_length(), presence.person.id
    let_in = [
        piece
        for authority in line.holding
        for piece in [
            *(claim.span for claim in authority.claims if who == authority.holder.id and claim.keeps_others_out),
            *(
                one.limits.span.with_length()
                for one in authority.occupants_inside
                if one.person and one.person.id == who
            ),
        ]
    ]
    for claim in line.claims:
        shared = "employee" in claim.terms.admits and not claim.authority.superseded and claim.work_area.overlap(span)
        if shared and claim.terms.has_people_on_it() and shared.without(let_in):
            yield f"{claim.authority.label_and_holder} holds {line.describe(shared)}. Ask the holder to admit them."
    for condition in suspensions_over(span, line):
        if any(piece.without(let_in) for piece in span.within([condition.span])):
            yield f"Work is suspended on {condition.limits}. It takes a new out-of-service authority."


@rule("49 CFR 214.337(c)", code="method_not_allowed")
def no_lone_worker_in_an_interlocking(presence: Presence, line: LineState) -> Iterator[str]:
    """Nobody relies on their own lookout inside an interlocking or a control point."""
    span = presence.limits.span
    for place in switches_inside(span.with_length(), line.territory) if presence.method == Method.LONE_WORKER else []:
        if place.kind.has_home_signals:
            yield f"A lone worker may not foul {line.territory.title_of(place)}. Take an authority for it."


EVERY_PRESENCE = (
    a_qpe_is_in_charge,
    method_suits_the_work,
    method_is_not_barred,
    limits_are_entered_through_their_holder,
)
