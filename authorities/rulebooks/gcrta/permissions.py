"""Rules 4.1001, 4.1501, 4.1601 and 5.1321: what the Control Center authorizes one train to do. None needs a block."""

from typing import Self

from authorities.authoring import (
    AbsoluteBlock,
    Authority,
    EnterNonSignaled,
    Item,
    LineState,
    PassStopSignal,
    Permission,
    ReverseMove,
    Spoken,
    Stamp,
    permission_is_for_one_train,
    readback,
    track_title,
    train_follows_without_signals_only_in_an_emergency,
)
from authorities.rulebooks.gcrta.single_tracking import train_is_not_sent_against_the_pilot_flag
from authorities.rulebooks.gcrta.trip_stops import permission_keeps_off_the_trip_stops

NO_OPPOSING_SIGNAL = {"signals_at_stop": "No opposing train has a signal into this track"}


class PassRedSignal(PassStopSignal):
    title = "Pass a red signal"
    rules = (train_follows_without_signals_only_in_an_emergency,)
    cites = dict.fromkeys((readback.every_field_is_said_back, readback.every_fact_is_confirmed), "GCRTA 4.1501, 4.1601")

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        facts = {
            "stopped": f"Train {self.train} has stopped at the red signal, and has stood for 30 seconds",
            "route": "The train will be authorized through each switch only once its position is reported",
        }
        return super().to_confirm(item, line) | facts | NO_OPPOSING_SIGNAL

    def wording(self, item: Item[Self], line: LineState) -> str:
        limits = item.limits
        return (
            f"Train {self.train}, proceed at Restricted Speed past the Red Signal at {limits.origin.name}, "
            f"{limits.direction}bound on {track_title(limits.track)} to {limits.target.name}{self.behind_wording()}. "
            "Stop before each set of switch points, and report its position"
        )


class BackUp(ReverseMove):
    title = "Back up"

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"rear_held": "Each following train has been stopped, or is held clear"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Train {self.train}, back up {item.limits.direction}bound on {item.limits}, at Restricted Speed"


class EnterUnsignaledTrack(EnterNonSignaled):
    rules = (train_follows_without_signals_only_in_an_emergency,)

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return super().to_confirm(item, line) | NO_OPPOSING_SIGNAL

    def wording(self, item: Item[Self], line: LineState) -> str:
        following = f"{self.behind_wording()}, at Restricted Speed" if self.behind else ""
        return f"Train {self.train}, proceed without signals {item.limits.direction}bound on {item.limits}{following}"


class ClevelandAbsoluteBlock(AbsoluteBlock):
    def wording(self, item: Item[Self], line: LineState) -> str:
        """Rule 4.1103"""
        return (
            f"Train {self.train} ({self.cause.replace('_', ' ')}) has an Absolute Block {item.limits.direction}bound "
            f"on {item.limits}. Operate at Restricted Speed, and stop at all Interlocking Signals"
        )


class ClevelandPermission(Permission):
    items = (PassRedSignal, BackUp, EnterUnsignaledTrack, ClevelandAbsoluteBlock)
    rules = (permission_is_for_one_train, train_is_not_sent_against_the_pilot_flag, permission_keeps_off_the_trip_stops)
    cites = {readback.every_field_is_said_back: "GCRTA 2.2101 C"}

    def made_effective(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        said = super().made_effective(authority, stamp, line).fields
        return Spoken(f"That is correct, train {said['train']}. Authorized at {said['time']}.", said)
