"""The desk asks before it lets a train go toward something untold."""

import pytest

from tests.administration.conftest import browser_of
from tests.scene import between, item
from tests.telling.radio import owed, slow, tell

CLEAR = "/desks/SEPTA/do/record-movement"
MOVE = {"line": "SEPTA", "train": "101", **between("1", "Ash", "Cove")}
ASKS = b"Send it untold"


@pytest.fixture
def desk(db):
    return browser_of("ada")


def test_a_clearance_waits_for_the_answer(septa, desk):
    slow(septa)
    assert b"Not cleared yet" in desk.post(CLEAR, MOVE, follow=True).content
    assert septa.listed("movements") == []
    desk.post(f"{CLEAR}?untold=1", MOVE)
    assert septa.alarms() == ["untold"]


def test_a_sighting_is_never_asked_about(septa, desk):
    slow(septa)
    desk.post(CLEAR, {**MOVE, "observed:json": "true"})
    assert len(septa.listed("movements")) == 1


def test_a_clearance_that_the_rules_forbid_is_refused_and_not_asked_about(septa, desk):
    septa.protected_foul_time()
    assert desk.post(CLEAR, MOVE).status_code == 409


def test_what_is_not_ticked_is_not_taken_as_said_back(septa, desk):
    slow(septa), slow(septa, "2")
    first, second = owed(septa)
    posted = {
        f"repeats/{n}/say/{key}": said for n, one in enumerate((first, second)) for key, said in one["say"].items()
    }
    posted |= {"line": "SEPTA", "train": "101"}
    assert desk.post("/desks/SEPTA/do/tell-train", posted).status_code == 400
    desk.post("/desks/SEPTA/do/tell-train", {**posted, "repeats/1/announcement": second["announcement"]})
    assert owed(septa) == [first]


def test_lifting_a_hold_asks(septa, desk):
    slow(septa)
    train = septa.train()
    septa.post(f"/movements/{train}/hold", at="MP 1.2").ok()
    pane = f"/desks/SEPTA?do=lift-hold&row={train}"
    assert ASKS in desk.get(pane).content
    tell(septa).ok()
    assert ASKS not in desk.get(pane).content


def test_giving_a_warrant_asks(cfrc, desk):
    slow(cfrc, "1", "MP 13", "MP 14")
    form = cfrc.request("ec1", item("operate", "1", "Heath", "Isle", train="P310", locomotive="104"), to="lou")
    pane = f"/desks/CFRC?authority={form}"
    assert ASKS in desk.get(pane).content
    tell(cfrc, "P310").ok()
    assert ASKS not in desk.get(pane).content
