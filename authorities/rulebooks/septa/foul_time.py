"""RDR-504: protection by foul time."""

from authorities.rulebooks.septa.limits import milepost_is_whole_or_a_tenth
from authorities.rules import occupancy, protection, readback
from authorities.standard_forms.foul_time import FoulTimeForm, FoulTimeTerms, track_is_given_back_wholly_clear


class SeptaFoulTimeTerms(FoulTimeTerms):
    request_rules = (milepost_is_whole_or_a_tenth,)


class SeptaFoulTime(FoulTimeForm):
    items = (SeptaFoulTimeTerms,)
    daily_record = "SFT-2 Employee Record of Foul Time Authority"
    cites = {
        occupancy.track_is_clear: "RDR-504 A.2",
        protection.limits_are_blocked: "RDR-504 A.3",
        readback.every_fact_is_confirmed: "RDR-504 A",
        readback.every_field_is_said_back: "RDR-504 B, D",
        track_is_given_back_wholly_clear: "RDR-504 D",
    }
