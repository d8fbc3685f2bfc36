"""Items that give nobody track, which several books word alike."""

from collections.abc import Iterator
from typing import Literal, Self

from authorities.line.state import LineState
from authorities.vocabulary.claims import Claim, Item
from authorities.vocabulary.inputs import PlaceName
from authorities.vocabulary.terms import OnTrack, Terms
from roadway.fields import Mph, Text
from roadway.limits import Limits
from roadway.naming import find_spot
from roadway.refusal import BadInput, Refusal
from roadway.territory import Territory


class SpeedRestriction(OnTrack):
    kind: Literal["speed_restriction"]
    mph: Mph
    signs_up: bool = False
    """Speed signs are in place."""

    title = "Speed restriction"

    def badge(self) -> str:
        return f"{self.mph} mph"

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {**item.track_and_limits(), "mph": str(self.mph), "signs": "up" if self.signs_up else "not up"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Do not exceed {self.mph} mph on {item.limits}. Speed signs are {'' if self.signs_up else 'not '}up"


class AtOnePlace(Terms):
    """It lies on every track that the place is on."""

    at: PlaceName

    def _on_each_track(self, territory: Territory) -> dict[str, Limits]:
        found = {}
        faults: list[Refusal] = []
        for track in territory.tracks:
            try:
                found[track] = find_spot(territory, track, self.at)
            except BadInput as refused:
                faults += refused.refusals
        BadInput.if_any([] if found else faults[:1])
        return found

    def locate(self, territory: Territory) -> Limits:
        return next(iter(self._on_each_track(territory).values()))

    def further_places(self, limits: Limits, territory: Territory) -> dict[str, Limits]:
        return {track: spot for track, spot in self._on_each_track(territory).items() if track != limits.track}

    def claims(self, item: Item[Self]) -> Iterator[Claim]:
        return (Claim(item, self.claim, spot.span) for spot in (item.limits, *item.places.values()))

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"at": item.limits.origin.name}


class CrossingOut(AtOnePlace):
    kind: Literal["crossing_out"]

    title = "Crossing out of order"

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Automatic grade crossing warning devices not in service at {item.limits.origin.name}"


class Instruction(Terms):
    kind: Literal["instruction"]
    text: Text

    title = "Other instructions"

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"text": self.text}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return self.text
