"""Spoken permissions for one train. Of these the excerpt has only the absolute block (rule 410)."""

from typing import ClassVar, Self

from authorities.items import Item
from authorities.models import Authority
from authorities.rulebooks.lirr.form_l import train_is_sent_with_the_current
from authorities.rules import conflicts, occupancy
from authorities.standard_forms.moving import train_follows_a_track_car_only_in_an_emergency
from authorities.standard_forms.permission_rules import (
    permission_is_for_one_train,
    train_follows_without_signals_only_in_an_emergency,
)
from authorities.standard_forms.permissions import AbsoluteBlock, EnterNonSignaled, Permission, ReverseMove
from authorities.state import LineState
from authorities.values import Spoken, Stamp


class LirrReverseMove(ReverseMove):
    wording: ClassVar = ReverseMove.wording


class LirrEnterNonSignaled(EnterNonSignaled):
    rules = (train_follows_a_track_car_only_in_an_emergency, train_follows_without_signals_only_in_an_emergency)
    wording: ClassVar = EnterNonSignaled.wording


class LirrAbsoluteBlock(AbsoluteBlock):
    cites = dict.fromkeys((conflicts.nobody_else_holds_it, occupancy.track_is_clear), "LIRR 410")

    def wording(self, item: Item[Self], line: LineState) -> str:
        return (
            f"Train {self.train} ({self.cause.replace('_', ' ')}), an absolute block is established "
            f"{self.way(item)} on {item.limits}. Approach {item.limits.target.name} prepared to stop"
        )


class LirrPermission(Permission):
    """Passing a stop signal takes a Form L here (rule 28a)."""

    items = (LirrReverseMove, LirrEnterNonSignaled, LirrAbsoluteBlock)
    rules = (permission_is_for_one_train, train_is_sent_with_the_current)

    def made_effective(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        said = super().made_effective(authority, stamp, line).fields
        return Spoken(f"That is correct, train {said['train']}, at {said['time']}.", said)
