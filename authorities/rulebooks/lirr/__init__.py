"""An excerpt of the Long Island Rail Road's operating rules. It lacks the rules for issuing a Form L, and the form.

In the book's order: foul_time (the definitions), form_l (28 to 810), permissions (410).
"""

from authorities.authoring import (
    OF_A_RAILROAD,
    PlaceKind,
    Rulebook,
    desks,
    manual_block_is_clear,
    presences,
    qualifications,
    spelled_date,
    twelve_hour,
)
from authorities.rulebooks.lirr.form_l import FormL, train_keeps_to_the_current
from authorities.rulebooks.lirr.foul_time import LirrFoulTime
from authorities.rulebooks.lirr.permissions import LirrPermission

BOOK = Rulebook(
    name="lirr",
    title="Long Island Rail Road",
    dispatcher_title="Train dispatcher",
    issues=(FormL(), LirrFoulTime(), LirrPermission()),
    speak_time=twelve_hour,
    speak_date=spelled_date,
    keeps_federal_train_sheet=True,
    movement_rules=(train_keeps_to_the_current, manual_block_is_clear),
    rules_last=True,
    opposing_trains_wait_at_switches=False,  # the definition of a manual block
    holds_trains_at=(PlaceKind.SIGNAL, PlaceKind.BLOCK_STATION),  # the definition of a block station
    speed_notices_mention_signs=True,  # rule 38b
    federal_rules=OF_A_RAILROAD,
    presence_rules=(presences.no_lone_worker_in_an_interlocking,),
    cites={
        qualifications.dispatcher_is_qualified: "LIRR 75c, 809",
        qualifications.addressees_are_qualified: "LIRR 75c, 804",
        desks.desk_is_vacant: "LIRR 809",
    },
    our_choices=(
        "The excerpt does not say how a Form L is issued, repeated, made effective or cancelled. "
        "Readback follows the radio procedure of 49 CFR 220.61, through the block operator.",
        "The excerpt has no printed Form L. Every item's wording is ours, and only line 1B is numbered.",
        "Form L numbers run from 1 each local day. That rests on secondary sources, not on the excerpt.",
        "The excerpt defines foul time and says that it passes through a block operator, and no more. "
        "Its fields, preconditions and wording are SEPTA's.",
        "Out-of-service track has SEPTA's preconditions, without adjacent track protection.",
        "Authority in both directions, or against the current, needs a block. So does a track car: it may not shunt.",
        "A Form L to operate in both directions is the authority to run against the current (rule 151), and says so.",
        "The excerpt has no spoken permission to reverse or to enter non-signaled track. Those here are ours.",
        "The dispatcher gives an absolute block to the train itself. Rule 410 has the block operator pass it on.",
        "A work extra may run on from its limits with the current, so it is held before a crew beyond is given track.",
        "A notice that an employee has missed (rule 75b) is given as a speed restriction or an instruction.",
        "The excerpt lacks the manual block rules. Without signals, a block holds one train at a time.",
        "Superiority by timetable (rules 71 and 87) is not modelled. Right over a train holds the limits.",
        "Block operators' transfer records list the forms that pass through them. The excerpt gives no layout.",
    ),
)
