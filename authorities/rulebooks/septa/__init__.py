"""SEPTA's Rail Operations Rules (RDR), with its On-Track Safety manual (OTS). Where they differ, the RDR governs.

In the book's order: switches (52), permissions (28 to 404), sign_plan (230 to 234), form_w and form_w_steps (301 to
311), limits (500), foul_time (504), working_limits (505 to 512), location_control (510), track_cars (803 to 809).
"""

from authorities.authoring import (
    OF_RAIL_TRANSIT,
    Rulebook,
    blocking,
    clear_track,
    crew_rules,
    desks,
    joint_occupancy,
    manual_block_is_clear,
    movements,
    moving,
    numeric_date,
    permission_rules,
    presences,
    qualifications,
    twelve_hour,
)
from authorities.rulebooks.septa.form_w import FormW
from authorities.rulebooks.septa.foul_time import SeptaFoulTime
from authorities.rulebooks.septa.location_control import LocationControl
from authorities.rulebooks.septa.permissions import SeptaPermission
from authorities.rulebooks.septa.sign_plan import SeptaFigures, plan_signs
from authorities.rulebooks.septa.track_cars import no_track_car_relies_on_a_clear_line

BOOK = Rulebook(
    name="septa",
    title="SEPTA",
    dispatcher_title="Train dispatcher",
    issues=(SeptaFoulTime(), FormW(), LocationControl(), SeptaPermission()),
    speak_time=twelve_hour,
    speak_date=numeric_date,
    figures=SeptaFigures,
    sign_plan=plan_signs,
    movement_rules=(no_track_car_relies_on_a_clear_line, manual_block_is_clear),
    rules_last=True,
    signals_face_only_the_current=True,  # the preface to RDR-400
    opposing_trains_wait_at_switches=False,  # the definition of a block
    holds_trains_at=(),  # RDR-205 D
    federal_rules=OF_RAIL_TRANSIT,
    cites={
        qualifications.dispatcher_is_qualified: "RDR-3, 900",
        qualifications.addressees_are_qualified: "RDR-3, 500 A",
        blocking.block_is_not_needed: "RDR-904",
        blocking.held_train_is_outside: "RDR-504 A.3",
        clear_track.stays_out_of_service: "RDR-506 F",
        joint_occupancy.occupant_stays_inside: "RDR-509",
        joint_occupancy.occupant_is_qualified: "RDR-500 A",
        joint_occupancy.occupants_are_clear: "RDR-509",
        movements.one_train_where_there_are_no_signals: "RDR-401",
        moving.train_follows_a_track_car_only_in_an_emergency: "RDR-806",
        permission_rules.train_follows_without_signals_only_in_an_emergency: "RDR-401, 404",
        presences.a_qpe_is_in_charge: "RDR-500 B",
        presences.method_suits_the_work: "RDR-501 to 503, 511",
        crew_rules.crew_is_ready: "RDR-2, 504 C",
        crew_rules.challenger_agrees: "OTS-905",
        desks.desk_is_vacant: "RDR-902",
        desks.relief_is_qualified: "RDR-900",
        desks.nothing_is_left_unattended: "RDR-903",
    },
    our_choices=(
        "Foul time has no transfer and no extension. More time, or a relief, is a new foul time that replaces the old.",
        "Foul time, location control and permissions are numbered daily (FT-1, LC-1, P-1), apart from Form W.",
        "Form W numbers run per line. A void form's number passes to its replacement only within the same month.",
        "An electronic Form W is verified by its limits as well as its number and date.",
        "A Form W to all operators also names whoever copies it first, so that it never takes effect unrepeated.",
        "A stop sign that would stand in a station moves outward. A sign past the end of the track stands at its end.",
        "Signs are planned for the highest speed within 2,860 ft, on the track and those beside it.",
        "A holder directs a speed by `mph` on `admit`. The desk does not check that line 9 allows it (RDR-506 C).",
        "The roster does not record signal qualification, so the dispatcher vouches for it.",
        "Location control needs no block, since the field holds the signals. A side with no signal needs one.",
        "A work zone protects its work area, not its buffers. Stop Signs and flagpersons are reported at the briefing.",
        "A flagperson may let a train in unrecorded, so one seen in a work zone means stay clear, and does not ring.",
        "A temporary block station that is opened by word of mouth is on record as a block of that kind.",
        "A permission's blocking devices are on record as a block over all of its limits. "
        "Where none can be applied at the interlocking, the request says why, and the dispatcher vouches for it.",
        "A verbal hold or a flagperson may protect a reverse move even where there is an interlocking to the rear, "
        "since the desk does not know whether that is in service.",
    ),
)
