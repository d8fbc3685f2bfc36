"""The Central Florida Rail Corridor's Operating Rules, under which SunRail runs.

In the book's order: ec1, speech and changes (501), line_one and report_by (505), permissions and standing_train (606
to 609), shared_limits (610, 614), control_points (613), out_of_service (616), crossings (617), working_limits (707).
"""

from authorities.authoring import (
    OF_A_RAILROAD,
    Rulebook,
    blocking,
    clear_track,
    crew_rules,
    desks,
    giving_back,
    joint_occupancy,
    movements,
    numeric_date,
    presences,
    qualifications,
    readback,
    twenty_four_hour,
)
from authorities.rulebooks.cfrc.control_points import BlueSignal, LocalControl
from authorities.rulebooks.cfrc.crossings import train_has_the_crossing_message
from authorities.rulebooks.cfrc.ec1 import FormEc1
from authorities.rulebooks.cfrc.permissions import SunRailPermission
from authorities.rulebooks.cfrc.working_limits import SunRailFigures, WorkingLimits, sign_plan

BOOK = Rulebook(
    name="cfrc",
    title="Central Florida Rail Corridor (SunRail)",
    dispatcher_title="Train dispatcher",
    issues=(FormEc1(), WorkingLimits(), SunRailPermission(), LocalControl(), BlueSignal()),
    speak_time=twenty_four_hour,
    speak_date=numeric_date,
    figures=SunRailFigures,
    sign_plan=sign_plan,
    has_train_bulletins=True,
    keeps_federal_train_sheet=True,
    rules_last=True,
    federal_rules=OF_A_RAILROAD,
    movement_rules=(train_has_the_crossing_message,),
    presence_rules=(presences.no_lone_worker_in_an_interlocking,),
    cites={
        qualifications.dispatcher_is_qualified: "CFRC 804",
        qualifications.addressees_are_qualified: "CFRC 804",
        clear_track.track_is_clear: "CFRC 608.1, 614.1",
        clear_track.workers_are_inside: "CFRC 704.2",
        clear_track.standing_train_is_held: "CFRC 608.8, 614.4",
        blocking.limits_are_blocked: "CFRC 614.1 a",
        blocking.block_is_not_needed: "CFRC 601.2",
        movements.hold_is_not_needed: "CFRC 608.8, 614.4",
        movements.one_train_where_there_are_no_signals: "CFRC 608.1",
        joint_occupancy.limits_are_of_a_kind_that_admits_it: "CFRC 704.8, 707, 710",
        joint_occupancy.occupant_stays_inside: "CFRC 704.8, 710.4",
        joint_occupancy.occupants_are_clear: "CFRC 707.13, 710.5",
        giving_back.switches_are_accounted_for: "CFRC 401.13, 505.12, 700.14",
        readback.every_field_is_said_back: "CFRC 602.2, 1009.3",
        crew_rules.crew_is_ready: "CFRC 701, 704.6",
        desks.desk_is_vacant: "CFRC 601",
        presences.no_lone_worker_in_an_interlocking: "CFRC 705.1",
    },
    our_choices=(
        "On signaled track, line 1 always needs a block, though the book also allows other means.",
        "A worker behind a train is protected only on the track that the train is reported past.",
        "Local control holds every track through the control point, and does not let anybody foul them (rule 709.5).",
        "The book does not say how forms are numbered. They run from 1 each year, on each line.",
        "The desk takes the fields of a repeat in order. The API checks each field, since a JSON object has no order.",
        "A report by that the desk enters needs the holder's release code, like a report of clear.",
        "A worker's line is never cancelled by the desk: the worker reports by, or reports clear.",
        "A request for working limits goes into trains' bulletins at once, as a message numbered by its id.",
        "The limits of a station take in its whole platform, though rule 505.5 wants an end named.",
        "A permission past a Stop signal keeps to one track. It does not cross a train over.",
        "Only the words for passing a Stop signal are the book's. Those of the other permissions are ours.",
        "A permission into non-signaled track is an authority under rules 505.3 and 608.1: "
        "its track is clear, and the crew confirms that it is copied on Form EC-1.",
        "The book has no absolute block. `absolute_block` is a train authority that nothing may follow, "
        "as rule 621 asks for equipment that may not shunt.",
        "A train has a crossing's message once its crew has copied the form, has said the message back, "
        "or has the OK to a bulletin that lists it.",
    ),
)
