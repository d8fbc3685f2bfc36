"""Spoken permissions for one train. Of these the excerpt has only the absolute block (rule 410)."""

from collections.abc import Iterator
from typing import Any, ClassVar, Self

from authorities.authoring import (
    AbsoluteBlock,
    Authority,
    EnterNonSignaled,
    Item,
    LineState,
    Permission,
    PlaceKind,
    ReverseMove,
    Span,
    Spoken,
    Stamp,
    clear_track,
    conflicts,
    interlockings_at,
    listed,
    permission_is_for_one_train,
    rule,
    train_follows_a_track_car_only_in_an_emergency,
    train_follows_without_signals_only_in_an_emergency,
    train_is_sent_into_a_clear_manual_block,
)
from authorities.rulebooks.lirr.form_l import train_is_sent_with_the_current


class LirrReverseMove(ReverseMove):
    wording: ClassVar = ReverseMove.wording


class LirrEnterNonSignaled(EnterNonSignaled):
    rules = (train_follows_a_track_car_only_in_an_emergency, train_follows_without_signals_only_in_an_emergency)
    wording: ClassVar = EnterNonSignaled.wording


@rule("LIRR 410", code="limits_too_short", at_issue=True, ours="A block station, or the end of the track, will do too.")
def absolute_block_reaches_an_interlocking(item: Item[Any], line: LineState) -> Iterator[str]:
    """An absolute block runs as far as an interlocking."""
    end, ground = item.limits.target, line.territory
    spot, track = Span(item.limits.track, end.position, end.position), ground.whole_run_of(item.limits.span)
    if not (interlockings_at(spot, line) or ground.places_in(spot, PlaceKind.BLOCK_STATION)) and track.surrounds(
        end.position
    ):
        yield f"{end.name} is not an interlocking. Give the block as far as the next one."


class LirrAbsoluteBlock(AbsoluteBlock):
    rules = (absolute_block_reaches_an_interlocking,)
    cites = dict.fromkeys((conflicts.nobody_else_holds_it, clear_track.track_is_clear), "LIRR 410")

    def wording(self, item: Item[Self], line: LineState) -> str:
        how = {
            "train_control_failed": "Cut out the ASC. Do not exceed 40 mph. ",
            "not_equipped": "Do not exceed 40 mph. ",
        }
        ahead = [one for one in interlockings_at(item.limits.span, line) if item.limits.span.surrounds(one.start)]
        signals = [*map(line.territory.title_of, ahead[:: item.limits.onward]), item.limits.target.name]
        return (
            f"Train {self.train} ({self.cause.replace('_', ' ')}), an absolute block is established "
            f"{self.way(item)} on {item.limits}. {how.get(self.cause, '')}"
            f"Approach {listed(dict.fromkeys(signals))} prepared to stop"
        )


class LirrPermission(Permission):
    """Passing a stop signal takes a Form L here (rule 28a)."""

    items = (LirrReverseMove, LirrEnterNonSignaled, LirrAbsoluteBlock)
    rules = (permission_is_for_one_train, train_is_sent_with_the_current, train_is_sent_into_a_clear_manual_block)

    def made_effective(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        said = super().made_effective(authority, stamp, line).fields
        return Spoken(f"That is correct, train {said['train']}, at {said['time']}.", said)
