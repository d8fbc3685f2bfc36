"""RDR-510: protection by location control."""

from collections.abc import Iterator
from typing import Literal, Self

from authorities.authoring import (
    ClaimClass,
    Form,
    ForWorkers,
    Item,
    LineState,
    Need,
    Numbering,
    SafeguardKind,
    clear_track,
    readback,
)
from authorities.rulebooks.septa.limits import milepost_is_whole_or_a_tenth


class LocationControlTerms(ForWorkers):
    """The field holds the signals at Stop, so it needs no block."""

    kind: Literal["location_control"]

    title = "Location control"
    claim = ClaimClass.EXCLUSIVE
    admits = ("employee", "equipment", "train")
    admits_working = False  # workers are in the clear before a signal is released
    holds_its_own_signals = True
    request_rules = (milepost_is_whole_or_a_tenth,)

    def needs(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        fact = ("stop_signals", "The entering signals display Stop, and are held so,")
        yield Need(SafeguardKind.STOP_SIGNALS, item.limits.span, "the Stop Signals", "brief", fact=fact)

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        fact = "will hold the entering signals at Stop, with the switches between them lined away"
        return {"signal_qualified": f"A worker qualified on the signal system {fact}"}

    def wording(self, item: Item[Self], line: LineState) -> str:
        verb = "authorized" if item.authority.issued else "requesting"
        return f"{item.authority.holder} {verb} location control on {item.limits}"


class LocationControl(Form):
    name, title = "location_control", "location control"
    items = (LocationControlTerms,)
    numbering = Numbering("daily", "LC-{n}")
    most_addressees = 1
    cites = {clear_track.track_is_clear: "RDR-510", readback.every_fact_is_confirmed: "RDR-510"}
