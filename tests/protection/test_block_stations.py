"""A temporary block station has no signal, and holds only the trains that have heard of it (RDR-405 A)."""

from authorities.protection import clearance_rules, guard_rules
from tests.scene import item, refused_by
from tests.telling.radio import tell, words

OUT = item("out_of_service", "1", "Pole 22", "Cove", unattended=True)


def test_one_that_is_opened_by_word_is_told_before_the_last_signal(septa):
    septa.block("1", "Pole 22", "Cove", kind="temporary_block_station")
    out = septa.grant(septa.request("form_w", OUT))
    untold = refused_by(guard_rules.train_stays_behind_the_guard, septa.try_train("1", "Arden", "Ash"))
    assert "has not said back the temporary block station" in untold
    assert any("block station holds trains" in told for told in words(septa))
    tell(septa).ok()
    septa.train("1", "Arden", "Ash")
    assert septa.guards(out)["No. 1 track, from the west"] == "temporary block station at Pole 22"


def test_one_that_a_form_opens_holds_no_train_that_was_already_on_its_way(septa):
    septa.train("1", "Arden", "Ash")
    septa.grant(septa.request("form_w", {"kind": "temporary_block_station", "at": "Pole 22"}, to="ned"))
    septa.block("1", "Pole 22", "Cove", kind="temporary_block_station")
    out = septa.request("form_w", OUT)
    refused_by(guard_rules.ways_in_are_held, septa.try_issue(out))
    tell(septa).ok()
    septa.try_issue(out).ok()


def test_one_that_is_being_closed_keeps_no_trains_apart(septa):
    station = septa.grant(septa.request("form_w", {"kind": "temporary_block_station", "at": "Cove"}, to="lou"))
    septa.step(station, "release").ok()
    septa.train("2", "Dale", "Cove", train="102")
    refused_by(clearance_rules.no_train_is_cleared_against_another, septa.try_train("2", "Arden", "Cove"))


def test_it_parts_only_trains_that_have_heard_of_it(septa):
    septa.train("2", "Dale", "Cove", train="102")
    septa.grant(septa.request("form_w", {"kind": "temporary_block_station", "at": "Cove"}, to="ned"))
    tell(septa).ok()
    refused_by(clearance_rules.no_train_is_cleared_against_another, septa.try_train("2", "Arden", "Cove"))
    tell(septa, "102").ok()
    septa.train("2", "Arden", "Cove")
