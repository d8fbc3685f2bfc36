"""What may hold each end of a claim, and each switch, and at what place it holds."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain

from authorities.line.repeats import knows_of
from authorities.line.state import LineState
from authorities.models import BlockKind, Safeguard, TrackBlock
from authorities.protection.safeguards import standing_for
from authorities.protection.traffic import Traffic, is_in_charge
from authorities.protection.whereabouts import Whereabouts
from authorities.rules.blocking import HOLD_SWITCHES, protects, reach_of
from authorities.vocabulary.claims import Claim
from roadway.holding_points import Side, from_switch_to_switch, holding_point
from roadway.limits import Limits
from roadway.span import Span
from roadway.territory import Place, Signaling

_WITHHELD = "authority withheld"


@dataclass(frozen=True)
class Guard:
    words: str
    position: int
    """Where it holds. The track from there to the workers is part of the proof."""
    place: str
    """That position, as in “past the blocked signal at Dale”."""
    holds_the_switches_too: bool = False
    """Those between its place and the limits."""
    holds_what_is_cleared: bool = False
    """A train stops at the end of its movement, so that only one seen with no authority gets by."""
    block: TrackBlock | None = None
    signs: Safeguard | None = None
    is_unknown_to: Callable[[Whereabouts], bool] | None = None
    """For one that stops only those who have heard of it."""

    def is_passed_by(self, train: Whereabouts, side: Side) -> bool:
        is_cleared = train.movement is not None and (train.movement.inferred or not train.movement.observed)
        is_past = train.is_past(self.position, side) and not (self.holds_what_is_cleared and is_cleared)
        return is_past or bool(self.is_unknown_to and self.is_unknown_to(train))


def at_the_signal(side: Side, line: LineState, by: str, block: TrackBlock | None = None) -> Guard:
    point = holding_point(side, line.territory)
    place = point.title(line.territory) + ("" if point.place else ", where the track begins")
    return Guard(f"{by} at {place}", point.position, f"the holding point at {place}", block=block)


def block_station_for(side: Side, line: LineState) -> Claim | None:
    """The nearest that a written form has opened on that side."""
    opened = [
        claim
        for claim in line.claims
        if claim.terms.opens_a_block_station and claim.authority.effective_at
        if claim.span.track == side.span.track and side.feet_out(side.outer_end(claim.span)) >= 0
    ]
    return min(
        opened, key=lambda one: (side.feet_out(side.outer_end(one.span)), one.authority.superseded), default=None
    )


def stops_for(block: TrackBlock, train: str, side: Side, line: LineState) -> bool:
    """A temporary block station has no signal. It holds a train that has said it back."""
    if block.kind != BlockKind.TEMPORARY_BLOCK_STATION:
        return False
    station = block_station_for(Side(block.span, side.onward), line)
    opened_by = station.authority if station else block
    return knows_of((opened_by.table(), opened_by.id), train, line)


def _by_a_block_station(block: TrackBlock, side: Side, line: LineState) -> Guard | None:
    station = block_station_for(Side(block.span, side.onward), line)
    if station and not is_in_charge(station.authority):
        return None
    position = side.outer_end(station.span if station else block.span)
    last_signal = holding_point(Side(Span(side.span.track, position, position), side.onward), line.territory)

    def is_unknown_to(train: Whereabouts) -> bool:
        return train.is_past(last_signal.position, side) and not stops_for(block, train.train, side, line)

    words = f"{BlockKind(block.kind).spoken} at {line.territory.title_at(side.span.track, position)}"
    return Guard(words, position, f"the {words}", block=block, is_unknown_to=is_unknown_to)


def _is_where_it_was_stopped(hold: TrackBlock, stop: Span, side: Side, line: LineState) -> bool:
    """A train that is recorded on another track, or further on, holds back nothing here."""
    records = [movement.span for movement in line.train(hold.train).movements if not movement.inferred]
    out = side.feet_out(side.inner_end(stop))
    is_behind = (span.track == stop.track and side.feet_out(side.outer_end(span)) >= out for span in records)
    return any(map(stop.touches, records)) or all(is_behind)


def _by_a_held_train(hold: TrackBlock, stop: Limits, side: Side, line: LineState) -> Guard | None:
    is_on_this_side = side.feet_out(side.inner_end(stop.span)) >= 0
    if line.train(hold.train).admissions or not is_on_this_side:
        return None
    words = f"train {hold.train}, held {stop.ends}"
    guard = Guard(words, side.outer_end(stop.span), words, block=hold)
    return guard if _is_where_it_was_stopped(hold, stop.span, side, line) else None


def _by_a_block(block: TrackBlock, side: Side, line: LineState) -> Guard | None:
    kind, track = BlockKind(block.kind), side.span.track
    if block.stopped_at:
        return _by_a_held_train(block, block.stopped_at, side, line)
    if not block.span.overlap(side.foot(inside=True)):
        return None
    if kind is BlockKind.BLOCKING_DEVICE:
        return at_the_signal(side, line, kind.spoken, block)
    if kind is BlockKind.TEMPORARY_BLOCK_STATION:
        return _by_a_block_station(block, side, line)
    position = side.outer_end(block.span)
    words = f"{kind.spoken} at {line.territory.title_at(track, position)}"
    return Guard(words, position, f"the {words}", block=block)


def _is_dark(span: Span, line: LineState) -> bool:
    under = [stretch for stretch, _ in line.territory.stretches_over(span)]
    return bool(under) and all(stretch.signaled is Signaling.NONE and stretch.controlled for stretch in under)


def _by_withholding(claim: Claim, side: Side, traffic: Traffic) -> Iterator[Guard]:
    line, ground = traffic.line, traffic.line.territory
    run = ground.whole_run_of(side.span)
    if claim.terms.is_safe_where_dark and _is_dark(side.foot(inside=True), line):
        dark = run.within(stretch.span for stretch in ground.stretches if _is_dark(stretch.span, line))
        begins = side.outer_end(next(span for span in dark if span.overlap(side.foot(inside=True))))
        yield Guard(f"{_WITHHELD} on dark track", begins, "the end of its authority", True, holds_what_is_cleared=True)
    outside = next(ground.stretches_over(side.foot(inside=False)), None)
    currents = [
        stretch.normal_direction for stretch, _ in [*ground.stretches_over(side.span), *filter(None, [outside])]
    ]
    beyond = Span.between(run.track, side.outer_end(run), side.far_edge)
    runs_both_ways = any(other.terms.suspends_signals() and other.span.overlap(beyond) for other in traffic.claims)
    if set(currents) == {side.trains(ground).opposite} and not runs_both_ways:
        yield Guard(f"{_WITHHELD} against the current", side.outer_end(run), "any signal that is blocked", True)


def _by_safeguards(claim: Claim, side: Side, line: LineState) -> Iterator[Guard]:
    for need in claim.terms.needs(claim.item, line):
        is_at_this_end = need.holds_trains and need.span.touches(Span(side.span.track, side.edge, side.edge))
        if safeguard := is_at_this_end and standing_for(need, claim.authority, line):
            position = side.outer_end(safeguard.reach)
            words = f"{safeguard.words} at {line.territory.title_at(side.span.track, position)}"
            yield Guard(words, position, words, True, signs=safeguard)


def behind_the_crew(side: Side, traffic: Traffic) -> Guard | None:
    """For a side with no flagger. There is no current to run against where trains pass a closed track on this one."""
    line = traffic.line
    single_tracked = (
        claim.span for claim in traffic.claims if claim.span.track != claim.item.limits.track and claim.keeps_others_out
    )
    if any(from_switch_to_switch(span, line.territory).overlap(side.span) for span in single_tracked):
        return None
    begins = side.outer_end(line.territory.whole_run_of(side.span))
    return Guard(f"{_WITHHELD} against the current", begins, "any flagger", True)


def guards_of(claim: Claim, side: Side, traffic: Traffic) -> Iterator[Guard]:
    """All that its book accepts and that is on record now, the surest first."""
    line = traffic.line
    is_ahead_of_a_car = claim.terms.is_track_car() and claim.direction and side.onward == -claim.item.limits.onward
    for block in traffic.blocks_over(claim.span) if claim.keeps_trains_out else []:
        # The desk blocks a side on which the field has no signal to hold.
        helps_the_field = block.kind == BlockKind.BLOCKING_DEVICE and claim.terms.holds_its_own_signals
        # RDR-803 puts these to the rear of a track car. They hold nothing that comes toward it.
        if is_ahead_of_a_car and block.kind in (BlockKind.PORTABLE_STOP_SIGNAL, BlockKind.FLAGPERSON):
            continue
        if guard := (helps_the_field or protects(block, claim)) and _by_a_block(block, side, line):
            yield guard
    if claim.terms.holds_its_own_signals and holding_point(side, line.territory).place:
        yield at_the_signal(side, line, "Stop Signal under location control")
    yield from _by_safeguards(claim, side, line)
    if claim.keeps_trains_out and claim.terms.accepts_authority_withheld():
        yield from _by_withholding(claim, side, traffic)


def block_for_a_side_of(claim: Claim) -> BlockKind | None:
    """The surest that its book accepts."""
    takes_a_device = BlockKind.BLOCKING_DEVICE in claim.terms.protected_by or claim.terms.holds_its_own_signals
    return BlockKind.BLOCKING_DEVICE if takes_a_device else next(iter(claim.terms.protected_by), None)


def guard_of_switch(place: Place, claim: Claim, traffic: Traffic) -> tuple[str, TrackBlock | None] | None:
    """What keeps a train from coming in by it, with the block if a block does."""
    line, spot = traffic.line, place.span_on(claim.span.track)
    reaching = (block for block in traffic.blocks_over(claim.span) if reach_of(block, line).overlap(spot.with_length()))
    for block in chain(reaching, traffic.blocks_over(spot.with_length())):
        if block.kind in HOLD_SWITCHES:
            return f"lined away, under a {BlockKind(block.kind).spoken}", block
    if claim.terms.holds_its_own_signals:
        return "lined away, under location control", None
    if claim.terms.is_safe_where_dark and _is_dark(spot, line):
        return f"{_WITHHELD} on dark track", None
    for need in claim.terms.needs(claim.item, line):
        safeguard = need.holds_trains and need.span.length and standing_for(need, claim.authority, line)
        if safeguard and safeguard.reach.touches(spot):
            return safeguard.words, None
    return None
