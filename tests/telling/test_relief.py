from authorities.rules import desks, readback
from tests.actions.test_handover import accept, hand_over
from tests.scene import refused_by
from tests.telling.radio import far_off, slow, tell


def test_the_record_names_the_trains_that_are_still_to_be_told(septa):
    condition = slow(septa)
    for train in ("101", "103", "105"):
        far_off(septa, train)
    tell(septa, "103").ok()
    told = hand_over(septa).ok()["facts"][f"to_tell:condition:{condition}"]
    assert told.startswith("SEPTA: Still to be said back by 101 and 105: Do not exceed 10 mph")


def test_trains_that_come_or_repeat_meanwhile_leave_it_current(septa):
    slow(septa)
    septa.train()
    record = hand_over(septa).ok()
    tell(septa).ok()
    far_off(septa, "103")
    assert accept(septa, record).ok()["accepted"]


def test_a_train_that_is_sent_untold_meanwhile_does_not(septa):
    slow(septa)
    record = hand_over(septa).ok()
    septa.train()
    assert "Train 101 is running toward this untold" in refused_by(desks.record_is_current, accept(septa, record))


def test_notes_are_signed_for_and_the_relief_adds_their_own(septa):
    record = septa.post("/desks/SEPTA/hand-over", to="ben", notes="Dale <b>is slow</b> to clear").ok()
    assert record["facts"]["notes"].endswith("Dale <b>is slow</b> to clear")
    refused_by(readback.every_fact_is_confirmed, accept(septa, record, confirm=[]))
    assert accept(septa, record, notes="Radio 2 is faint").ok()["relief_notes"] == "Radio 2 is faint"
    assert b"Radio 2 is faint" in septa.get("/reports/handovers.csv?line=SEPTA", "sue").content
