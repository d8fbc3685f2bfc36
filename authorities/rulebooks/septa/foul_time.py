"""RDR-504: protection by foul time."""

from typing import ClassVar

from authorities.authoring import (
    BlockKind,
    FoulTimeForm,
    FoulTimeTerms,
    blocking,
    clear_track,
    conflicts,
    readback,
    track_is_given_back_wholly_clear,
)
from authorities.rulebooks.septa.limits import milepost_is_whole_or_a_tenth


class SeptaFoulTimeTerms(FoulTimeTerms):
    request_rules = (milepost_is_whole_or_a_tenth,)
    protected_by = (BlockKind.BLOCKING_DEVICE, BlockKind.VERBAL_HOLD)  # RDR-504 A.3
    wording: ClassVar = FoulTimeTerms.wording  # RDR-504 B


class SeptaFoulTime(FoulTimeForm):
    items = (SeptaFoulTimeTerms,)
    daily_record = "SFT-2 Employee Record of Foul Time Authority"
    made_effective = FoulTimeForm.made_effective  # RDR-504 B
    cites = {
        conflicts.nobody_else_holds_it: "RDR-504 A.2",
        clear_track.track_is_clear: "RDR-504 A.2",
        blocking.limits_are_blocked: "RDR-504 A.3",
        readback.every_fact_is_confirmed: "RDR-504 A",
        readback.every_field_is_said_back: "RDR-504 B, D",
        track_is_given_back_wholly_clear: "RDR-504 D",
    }
