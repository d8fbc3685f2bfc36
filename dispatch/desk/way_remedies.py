"""What would close each way in that is open: stop the train, block the switch, or block the side."""

from collections.abc import Iterator

from authorities.actions import blocks, movements
from authorities.line.state import LineState
from authorities.models import Authority, BlockKind, Movement
from authorities.protection.guards import block_for_a_side_of
from authorities.protection.traffic import Traffic
from authorities.protection.ways_in import has_ways_in, ways_in
from authorities.protection.whereabouts import Whereabouts
from authorities.rules.blocking import gaps_in_protection
from authorities.vocabulary.claims import Claim
from dispatch.desk.offers import Offer, offer
from dispatch.desk.place import Desk
from dispatch.desk.protection import switch_name
from roadway.entrances import entrances
from roadway.span import Span
from roadway.territory import track_title

BESIDE_A_SWITCH = 53
"""Feet. A block must have length, and a hundredth of a mile each way takes in no other switch."""


def block_for(gap: Span, claim: Claim, line: LineState, kind: BlockKind | None = None) -> dict[str, str]:
    """The block that would close the gap, with the signals and switches that lead into it."""
    limits, kind = claim.item.limits, kind or claim.terms.protected_by[0]
    ground = line.territory
    ends = (limits.origin.name, limits.target.name)
    if gap != limits.span:
        ends = (ground.milepost_title(gap.start), ground.milepost_title(gap.end))
    devices = ", ".join(entrance.devices for entrance in entrances(gap, ground)) or track_title(gap.track)
    return {"track": gap.track, "from": ends[0], "to": ends[1], "kind": kind.value, "devices": devices}


def block_offer(title: str, key: str, proposed: dict[str, str], authority: Authority, desk: Desk) -> Offer:
    return Offer(
        title, desk.url(do=blocks.apply_block.name, line=authority.line_id, authority=authority.id, **proposed), key
    )


def moved_on(train: Movement, authority: Authority, desk: Desk) -> Iterator[Offer]:
    if train.direction and train.held_at:
        yield offer(desk, movements.cut_back_movement, train, authority.id, f"Cut back: train {train.train}")
    if train.direction:
        yield offer(desk, movements.report_movement, train, authority.id, f"Report by: train {train.train}", key="p")
    yield offer(desk, movements.clear_movement, train, authority.id, f"Clear: train {train.train}", key="g")


def _stop(train: Whereabouts, authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    """Where it has stopped is never filled in: only its crew can say."""
    title = f"Hold train {train.train}"
    if train.movement:
        yield offer(desk, movements.hold_movement, train.movement, authority.id, title, key="v")
        yield from moved_on(train.movement, authority, desk)
        return
    for claim in [claim for claim in authority.claims if claim.span.track == train.span.track][:1]:
        hold = block_for(claim.span, claim, line, BlockKind.VERBAL_HOLD)
        hold |= {"train": train.train, "devices": f"Train {train.train}, held by voice"}
        yield block_offer(title, "v", hold, authority, desk)
    if train.admitted_to:
        yield Offer(f"Open {train.admitted_to.label}", desk.url(authority=train.admitted_to.id))


def _block_switch(spot: Span, authority: Authority, line: LineState, desk: Desk) -> Offer:
    ground, run = line.territory, line.territory.whole_run_of(spot)
    name = switch_name(spot, ground)
    proposed = {
        "track": spot.track,
        "from": ground.milepost_title(max(run.start, spot.start - BESIDE_A_SWITCH)),
        "to": ground.milepost_title(min(run.end, spot.end + BESIDE_A_SWITCH)),
        "kind": BlockKind.SWITCH_BLOCK.value,
        "devices": f"{name} sw. nor.",
    }
    return block_offer(f"Block the switches at {name}", "b", proposed, authority, desk)


def _block_sides(claim: Claim, line: LineState, desk: Desk) -> Iterator[Offer]:
    if kind := block_for_a_side_of(claim):
        proposed = block_for(claim.span, claim, line, kind)
        yield block_offer(f"Block {line.describe(claim.span)}", "b", proposed, claim.authority, desk)


def close_the_ways(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    traffic = Traffic(line)
    for way in desk.reliance(line).verdict(authority).ways:
        for train in way.trains:
            yield from _stop(train, authority, line, desk)
    for claim in filter(has_ways_in, authority.claims):
        # The block that closes a gap holds the sides and the switches too.
        for way in [] if gaps_in_protection(claim, line) else ways_in(claim, traffic):
            if way.held_by or way.is_awaited:
                continue
            if way.switch and claim.keeps_trains_out:
                yield _block_switch(way.switch, authority, line, desk)
            elif claim.keeps_trains_out and len(way.faults) > len(way.trains):
                yield from _block_sides(claim, line, desk)
