"""One record for each train or track car: all that the line says of it, so that no rule sees only a part."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from authorities.items import Claim
from authorities.models import Authority, Movement, TrackBlock
from authorities.values import Occupant
from roadway.limits import Limits
from roadway.words import same_words

if TYPE_CHECKING:
    from authorities.state import LineState


@dataclass(frozen=True, eq=False)
class Train:
    """It is read from the line, and must not outlive a change to it."""

    name: str
    line: LineState

    def is_called(self, name: str | None) -> bool:
        return bool(name) and same_words(self.name, name or "")

    @cached_property
    def movements(self) -> list[Movement]:
        """Its clearances, its sightings and its last known places, oldest first."""
        return [movement for movement in self.line.movements if movement.is_of(self.name)]

    @cached_property
    def sent(self) -> list[Claim]:
        """Its warrants and permissions, from issue to close."""
        return [claim for claim in self.line.claims if self.is_called(claim.terms.sends())]

    @cached_property
    def admissions(self) -> list[tuple[Authority, Occupant]]:
        """Each holder who has let it in, and has yet to record it clear."""
        inside = ((authority, one) for authority in self.line.holding for one in authority.occupants_inside)
        return [(authority, occupant) for authority, occupant in inside if self.is_called(occupant.train)]

    @cached_property
    def taken_over_in(self) -> list[Claim]:
        return [claim for claim in self.line.claims if any(map(self.is_called, claim.trains_taken_over))]

    @cached_property
    def verbal_holds(self) -> list[TrackBlock]:
        return [block for block in self.line.blocks if self.is_called(block.train)]

    @cached_property
    def stops(self) -> list[Limits]:
        """Wherever it is confirmed stopped, and held."""
        held = [*(hold.stopped_at for hold in self.verbal_holds), *(one.held_at for one in self.movements)]
        return [stop for stop in held if stop]

    @property
    def is_track_car(self) -> bool:
        is_sent_as_one = any(claim.terms.is_track_car() for claim in self.sent)
        return is_sent_as_one or any(occupant.is_equipment for _, occupant in self.admissions)

    @property
    def locomotive(self) -> str | None:
        """As its latest authority gives it."""
        return next(filter(None, (claim.terms.engine() for claim in reversed(self.sent))), None)

    @property
    def operators(self) -> set[str]:
        """The ids of those who are on record as running it."""
        named = {movement.operator for movement in self.movements} - {""}
        return named | {claim.authority.holder.id for claim in self.sent}

    @cached_property
    def records(self) -> list[Limits]:
        """All the track that it is on or has been given, each piece from its rear onward."""
        return [*(movement.limits for movement in self.movements), *(claim.item.limits for claim in self.sent)]


def every_train(line: LineState) -> list[Train]:
    """Each that is on the line or has been given some of it, once however it was spelled."""
    names = [
        *(movement.train for movement in line.movements),
        *(claim.terms.sends() for claim in line.claims),
        *(occupant.train for authority in line.holding for occupant in authority.occupants_inside),
    ]
    trains: list[Train] = []
    for name in filter(None, names):
        if not any(train.is_called(name) for train in trains):
            trains.append(Train(name, line))
    return trains
