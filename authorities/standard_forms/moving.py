"""Authority for a train or a track car to move."""

from collections.abc import Iterator
from typing import Any, ClassVar, Self

from authorities.line.state import LineState
from authorities.models import ConditionKind
from authorities.rules.joint_occupancy import once_admitted
from authorities.rules.rule import Allowance, allowance, rule
from authorities.vocabulary.claims import Claim, ClaimClass, Item
from authorities.vocabulary.inputs import TrainName
from authorities.vocabulary.terms import OnTrack
from roadway.limits import Limits
from roadway.refusal import BadInput, Refusal
from roadway.territory import Territory
from roadway.words import same_words


def is_authority_of(claim: Claim, train: str | None) -> bool:
    return train is not None and same_words(claim.terms.sends() or "", train)


@allowance()
def behind_what_it_names(claim: Claim, other: Claim, line: LineState) -> bool:
    """A movement may follow the one that it names, and any ahead of that. Nothing joins a both-direction authority."""
    same_way = claim.direction is not None and claim.direction == other.direction
    leader, limits = claim.terms.follows(), claim.item.limits
    is_ahead = is_authority_of(other, leader) or line.train(other.terms.sends()).is_ahead_of(
        leader, limits.track, limits.onward
    )
    return same_way and other.terms.may_be_followed and is_ahead


@allowance()
def up_to_a_standing_train(claim: Claim, other: Claim, line: LineState) -> bool:
    """An authority may reach into the limits of a train that it names as stopped and held."""
    return is_authority_of(other, claim.terms.relies_on_stop_of())


@rule(code="conflict", at_issue=True)
def train_follows_a_track_car_only_in_an_emergency(item: Item[Any], line: LineState) -> Iterator[str]:
    """A train follows a track car only in an emergency."""
    for claim in line.claims if not (item.terms.is_track_car() or item.authority.emergency) else []:
        if claim.terms.is_track_car() and is_authority_of(claim, item.terms.follows()):
            yield f"{item.terms.follows()} is a track car. A train may follow it only in an emergency: give the reason."


def need_direction(limits: Limits) -> Limits:
    if limits.direction is None:
        message = f"Limits {limits.ends} give no direction. Name where the movement starts, and where it ends."
        raise BadInput(Refusal("bad_limit", message, field="to"))
    return limits


class Moving(OnTrack):
    claim = ClaimClass.DIRECTIONAL
    may_take_over = (ConditionKind.OBSTRUCTION,)
    shares: ClassVar[tuple[Allowance, ...]] = (behind_what_it_names, up_to_a_standing_train, once_admitted)

    def runs_both_ways(self) -> bool:
        return False

    def locate(self, territory: Territory) -> Limits:
        limits = super().locate(territory)
        return limits if self.runs_both_ways() else need_direction(limits)

    def claims(self, item: Item[Self]) -> Iterator[Claim]:
        yield Claim(item, ClaimClass.EXCLUSIVE if self.runs_both_ways() else self.claim, item.limits.span)

    def makes_way_for(self, item: Item[Self], later: Claim, line: LineState) -> bool:
        """Also for the relief of a holder who has admitted it."""
        is_a_relief = later.authority.is_for_workers and later.authority.replaces_id is not None
        return (is_a_relief and once_admitted.allows(item.claims[0], later, line)) or super().makes_way_for(
            item, later, line
        )

    def way(self, item: Item[Self]) -> str:
        """“in north direction”"""
        return "in both directions" if self.runs_both_ways() else f"in {item.limits.direction} direction"

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        named = {"behind": self.follows(), "standing_train": self.relies_on_stop_of()}
        return {
            "equipment" if self.is_track_car() else "train": self.sends() or "",
            "direction": "both" if self.runs_both_ways() else str(item.limits.direction),
            **super().to_say(item, line),
            **{field: name for field, name in named.items() if name},
        }

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        ahead = self.follows()
        return {"ahead": f"{ahead} is ahead of {item.limits.origin.name}, and has been told"} if ahead else {}

    def behind_wording(self) -> str:
        return f", behind {self.follows()}" if self.follows() else ""


class TrainMoving(Moving):
    train: TrainName

    def sends(self) -> str:
        return self.train
