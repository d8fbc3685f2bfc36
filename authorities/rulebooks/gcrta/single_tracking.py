"""Rule 2.1900: how trains pass a closed track, on the other."""

from collections.abc import Iterator
from typing import Any

from authorities.items import Item
from authorities.models import Movement, Safeguard
from authorities.rulebooks.gcrta.zone_rules import WORK_ZONES
from authorities.rules.rule import rule
from authorities.state import LineState
from authorities.values import SafeguardKind
from roadway.holding_points import from_switch_to_switch

HELD_BY = ", held by "


@rule(WORK_ZONES, code="conflict", at_issue=True, ours="Trains change tracks only at a crossover.")
def other_track_is_open_between_the_crossovers(item: Item[Any], line: LineState) -> Iterator[str]:
    """The track that trains are to use is not itself single-tracked around, between the same two crossovers."""
    area = from_switch_to_switch(item.limits.span, line.territory)
    for own in (claim for claim in item.claims if not claim.keeps_trains_out):
        for other in line.claims:
            is_closed = other.keeps_trains_out and other.terms.passes_trains_in_fleets
            is_anothers = other.authority.id not in (item.authority.id, item.authority.replaces_id)
            if is_closed and is_anothers and other.span.overlap(area.on(own.span.track)):
                yield f"{other.authority.label_and_holder} closes {other.item.limits}, with no crossover between."


def _holder_of(flag: Safeguard) -> str:
    return flag.words.partition(HELD_BY)[2].removesuffix(",")


@rule(WORK_ZONES, code="conflict")
def train_does_not_run_against_the_pilot_flag(movement: Movement, line: LineState) -> Iterator[str]:
    """No train is cleared into single track while a train that runs the other way has the pilot flag."""
    for flag in line.safeguards:
        is_beside = flag.span.track != movement.span.track and flag.span.on(movement.span.track).overlap(movement.span)
        if flag.kind == SafeguardKind.PILOT_FLAG and is_beside:
            holder = line.train(_holder_of(flag))
            is_opposing = {onward for _, onward in holder.courses} == {-movement.limits.onward}
            if is_opposing and not holder.is_called(movement.train):
                yield f"Train {holder.name} has the pilot flag. Record that the switch tender has it first."
