"""The Greater Cleveland Regional Transit Authority's Rail Operations Rule Book, rules 2.1900 to 2.2101.

In the book's order: zones, zone_rules, single_tracking, switch_tenders, checklists and sign_plans (2.1900), forms
(2.1900, 2.2000), permissions (4.1001 to 5.1321).
"""

from authorities.authoring import (
    OF_RAIL_TRANSIT,
    Rulebook,
    blocking,
    clear_track,
    joint_occupancy,
    numeric_date,
    readback,
    twelve_hour,
)
from authorities.rulebooks.gcrta.forms import SlowOrder, WorkZoneForm
from authorities.rulebooks.gcrta.permissions import ClevelandPermission
from authorities.rulebooks.gcrta.sign_plans import ClevelandFigures, signs_for
from authorities.rulebooks.gcrta.single_tracking import train_does_not_run_against_the_pilot_flag
from authorities.rulebooks.gcrta.trip_stops import train_keeps_off_the_trip_stops
from authorities.rulebooks.gcrta.zone_rules import WORK_ZONES

BOOK = Rulebook(
    name="gcrta",
    title="Greater Cleveland RTA",
    dispatcher_title="Control Center",
    issues=(WorkZoneForm(), SlowOrder(), ClevelandPermission()),
    speak_time=twelve_hour,
    speak_date=numeric_date,
    figures=ClevelandFigures,
    sign_plan=signs_for,
    rules_last=True,
    crosses_back_at_a_crossover=True,
    movement_rules=(train_does_not_run_against_the_pilot_flag, train_keeps_off_the_trip_stops),
    federal_rules=OF_RAIL_TRANSIT,
    cites={
        blocking.limits_are_blocked: WORK_ZONES,
        blocking.block_is_not_needed: WORK_ZONES,
        joint_occupancy.those_under_it_are_clear: WORK_ZONES,
        readback.facts_come_in_order: WORK_ZONES,
        readback.every_field_is_said_back: "GCRTA 2.1900, 2.2101 C",
        clear_track.line_is_not_stopped: "GCRTA 3.1007",
    },
    our_choices=(
        "The 15 minutes count from a zone's last announcement, and run until its removal is announced.",
        "A train that comes onto the line later owes a repeat of each open zone's latest announcement.",
        "Zones are numbered daily (WZ-1), and slow orders monthly (SO-1). The book numbers neither.",
        "A moving inspection enters a new area by a new request that replaces the old, and so is announced anew.",
        "A piggyback zone is issued once its primary has been announced.",
        "The book gives no distance for a total shutdown's cross ties, so they stand where a single track's do.",
        "Where a closed track ends at a crossover, its trip stop stands there, and its cross ties 200 ft inside.",
        "A train that is cleared against the current as far as a crossover leaves that track there.",
        "A plate holds at its own ends. The desk does not check that it reaches the crossovers.",
        "An outage runs between section breaks, on all tracks. With none loaded, a line's outages are one.",
        "A flagger lets trains through unrecorded, so one seen in a flagged zone means stay clear, and does not ring.",
        "A set-up accounts for each switch between the zone's flaggers, or between a shutdown's trip stops.",
        "A line car zone without cab signals needs switch tenders, like any single tracking.",
        "Switch tenders stand at the limits, so a zone that needs them is requested from crossover to crossover.",
        "A closed track admits the crew's own vehicles, and a train that assists, as `working`.",
        "A total shutdown's removal is one report. It takes in the radio call that comes before the power is restored.",
        "The book has a train authorized before it backs up (rule 5.1321) or runs with its cab signals cut out "
        "(rule 4.1101), and gives the Control Center no checks or words for either. Those are ours.",
        "The book has no permission to enter track without signals. Under ours a train follows only in an emergency. "
        "Through single tracking, trains are cleared behind each other without it.",
    ),
)
