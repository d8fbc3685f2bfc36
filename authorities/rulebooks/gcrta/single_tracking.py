"""Rule 2.1900: how trains pass a closed track, on the other."""

import re
from collections.abc import Iterator
from typing import Any

from authorities.authoring import (
    Authority,
    Claim,
    Item,
    Limits,
    LineState,
    Movement,
    Safeguard,
    SafeguardKind,
    Span,
    Traffic,
    Train,
    every_train,
    from_switch_to_switch,
    missing,
    rule,
)
from authorities.rulebooks.gcrta.zone_rules import WORK_ZONES

HELD_BY = ", held by "


def closures_of_the_other_track(item: Item[Any], line: LineState) -> list[Claim]:
    """Between the same two crossovers."""
    own, area = item.authority, from_switch_to_switch(item.limits.span, line.territory)
    others = [*(one for one in line.claims if one.authority.id != own.id), *own.claims]
    return [
        other
        for flagged in item.claims
        for other in others
        if not flagged.keeps_trains_out and other.keeps_trains_out and not other.terms.sends()
        if other.span.overlap(area.on(flagged.span.track))
    ]


@rule(WORK_ZONES, code="conflict", at_issue=True, ours="Trains change tracks only at a crossover.")
def other_track_is_open_between_the_crossovers(item: Item[Any], line: LineState) -> Iterator[str]:
    """The track that trains are to use is not itself single-tracked around, between the same two crossovers."""
    for other in closures_of_the_other_track(item, line):
        own, theirs = item.authority, other.authority
        is_a_succession = own.id is not None and (theirs.replaces_id == own.id or own.replaces_id == theirs.id)
        if other.terms.passes_trains_in_fleets and not is_a_succession:
            yield f"{other.authority.label_and_holder} closes {other.item.limits}, with no crossover between."


def train_holding(held_by: str, line: LineState) -> Train:
    return line.train(re.sub(r"(?i)^train\s+", "", held_by))


def _runs_against(holder: Train, name: str, limits: Limits, closed: Span) -> bool:
    is_beside = closed.track != limits.track and closed.on(limits.track).overlap(limits.span)
    is_opposing = {onward for _, onward in holder.courses} == {-limits.onward}
    return bool(is_beside) and is_opposing and not holder.is_called(name)


def _tender_at_the_entrance(closed: Span, onward: int, line: LineState) -> Safeguard | None:
    post = closed.start if onward > 0 else closed.end
    tenders = (one for one in line.safeguards if one.kind == SafeguardKind.SWITCH_TENDER)
    return next((one for one in tenders if one.span == Span(closed.track, post, post)), None)


def _is_named(tender: Safeguard, held_by: str) -> bool:
    """By their id, their post or any part of their name."""
    named = set(re.findall(r"\w+", held_by.casefold())) - {"the", "switch", "tender", "at"}
    known = set(re.findall(r"\w+", f"{tender.employee} {tender.words} {tender.where}".casefold()))
    return bool(named) and named <= known


def _given(train: Train) -> list[Limits]:
    return [*(one.limits for one in train.movements if not one.inferred), *(one.item.limits for one in train.sent)]


def on_the_wrong_track(zone: Authority, line: LineState) -> Iterator[tuple[Train, Limits]]:
    """Each train that is passing the zone against the current, or is cleared to."""
    open_tracks, traffic = [claim.span for claim in zone.claims if not claim.keeps_trains_out], Traffic(line)
    for train in every_train(line):
        for limits in _given(train):
            if any(
                span.overlap(limits.span) and traffic.current_over(span) * limits.onward < 0 for span in open_tracks
            ):
                yield train, limits


def _against_the_flag(name: str, limits: Limits, line: LineState) -> Iterator[str]:
    """Switch Tender Procedure 8 and 9: the flag is at the entrance, or goes with the last train to enter."""
    for zone in (one for one in line.holding if one.is_acted_on and not (one.report or one.superseded)):
        for need in (need for need in missing(zone, line) if need.kind is SafeguardKind.PILOT_FLAG):
            beside = need.span.on(limits.track)
            is_wrong_way = Traffic(line).current_over(beside) * limits.onward < 0
            if is_wrong_way and limits.track != need.span.track and beside.overlap(limits.span):
                yield f"{zone.label_and_holder} has no pilot flag yet. Record its switch tenders and the flag first."
    for flag in (one for one in line.safeguards if one.kind == SafeguardKind.PILOT_FLAG):
        held_by, beside = flag.words.partition(HELD_BY)[2].removesuffix(","), flag.span.on(limits.track)
        holder, tender = train_holding(held_by, line), _tender_at_the_entrance(flag.span, limits.onward, line)
        if flag.span.track == limits.track or not beside.overlap(limits.span) or holder.is_called(name):
            continue
        train = line.train(name)
        is_inside = any(one.onward == limits.onward and beside.overlap(one.span) for one in _given(train))
        is_inside &= all(beside.surrounds(stop.span.start) for stop in train.stops)
        if not (tender or is_inside) and Traffic(line).current_over(beside) * limits.onward < 0:
            yield f"No switch tender is on at the entrance, to let train {name} in against the current."
        elif tender and not (is_inside or _is_named(tender, held_by)):
            yield f"The pilot flag is held by {held_by}. Record that train {name} has it, or {tender.label}."
        elif not is_inside and _runs_against(holder, name, limits, flag.span):
            yield f"Train {holder.name} has the pilot flag. Record that the switch tender has it first."


@rule(WORK_ZONES, code="conflict")
def train_does_not_run_against_the_pilot_flag(movement: Movement, line: LineState) -> Iterator[str]:
    """A train is cleared into single track only while it has the pilot flag, or the tender at its entrance has."""
    yield from _against_the_flag(movement.train, movement.limits, line)


@rule(WORK_ZONES, code="conflict", at_issue=True)
def train_is_not_sent_against_the_pilot_flag(authority: Authority, line: LineState) -> Iterator[str]:
    """A permission sends a train into single track only while it, or the tender at its entrance, has the flag."""
    for item in authority.items:
        yield from _against_the_flag(item.terms.sends() or "", item.limits, line)


@rule(WORK_ZONES, code="conflict")
def single_track_is_clear_for_the_flag(passing: tuple[Authority, str], line: LineState) -> Iterator[str]:
    """A train gets the pilot flag only when the last that runs the other way has cleared the single track."""
    zone, holder = passing[0], train_holding(passing[1], line)
    for other in every_train(line):
        for limits in other.records:
            if any(_runs_against(holder, other.name, limits, item.limits.span) for item in zone.items):
                yield f"Train {other.name} is on {limits}, in the opposite direction. Record it clear first."
