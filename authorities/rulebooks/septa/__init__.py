"""SEPTA's Rail Operations Rules (RDR), with its On-Track Safety manual (OTS). Where they differ, the RDR governs."""

from authorities.books import Rulebook
from authorities.rulebooks.septa.foul_time import SeptaFoulTime
from authorities.rules import clearing, desks, people, protection
from authorities.speech import numeric_date, twelve_hour

BOOK = Rulebook(
    name="septa",
    title="SEPTA",
    dispatcher_title="Train dispatcher",
    issues=(SeptaFoulTime(),),
    speak_time=twelve_hour,
    speak_date=numeric_date,
    cites={
        people.dispatcher_is_qualified: "RDR-3, 900",
        people.addressees_are_qualified: "RDR-3, 500 A",
        protection.block_is_not_needed: "RDR-904",
        protection.held_train_is_outside: "RDR-504 A.3",
        clearing.switches_are_accounted_for: "RDR-52",
        desks.desk_is_vacant: "RDR-902",
        desks.nothing_is_left_unattended: "RDR-903",
    },
)
