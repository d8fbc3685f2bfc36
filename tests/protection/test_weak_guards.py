"""Things that look like guards, and hold only some trains."""

import pytest

from authorities.actions.railroad import import_railroad
from authorities.protection import guard_rules
from roadway.files.reading import read_railroad
from tests import railroad
from tests.conftest import ADMIN
from tests.scene import Scene, between, item, refused_by
from tests.telling.radio import tell
from tests.train_scenes import warrant


def test_a_barricade_stops_only_a_train_that_has_been_told(septa):
    septa.train("1", "Arden", "Ash")
    septa.block("1", "Pole 22", "Cove", kind="barricade")
    out = item("out_of_service", "1", "Pole 22", "Cove", barricades=True)
    crew = septa.put_to_work(septa.request("form_w", out, with_adjacent=True))
    assert (septa.verdict(crew), septa.alarms()) == ("not_protected", ["untold"])
    tell(septa).ok()
    assert (septa.verdict(crew), septa.alarms()) == ("protected", [])


@pytest.mark.parametrize(("book", "holds"), [("septa", False), ("lirr", True)])
def test_a_signal_outside_an_interlocking_holds_trains_only_where_the_book_says(
    api, tmp_path, monkeypatch, book, holds
):
    monkeypatch.setattr(railroad, "LOCATIONS", [*railroad.LOCATIONS, ("Signal 25", "signal", 2.5, "", "")])
    import_railroad(actor=ADMIN, railroad=read_railroad(railroad.write_railroad(tmp_path, {"SIG": book})))
    scene = Scene(api, "SIG").sign_on()
    scene.train("1", "Arden", "Bay")
    scene.block("1", "Cove", "Pole 34")
    issued = scene.try_issue(scene.foul_time("1", "Cove", "Pole 34", **({"via": "ned"} if book == "lirr" else {})))
    assert (issued.status == 200) == holds


def test_a_crew_stays_clear_while_another_holder_lets_a_train_by_alongside(septa):
    septa.block("2")
    beside = septa.grant(septa.request("form_w", item("out_of_service", "2", adjacent=True)))
    work = septa.put_to_work(septa.request("form_w", item("work_zone", work_from="MP 1.4", work_to="MP 1.6")))
    septa.step(beside, "transfer", to="gus").ok()
    septa.step(septa.run(beside), "admit", train="102", **between("2", "Bay", "Ash")).ok()
    assert septa.verdict(work) == "stay_clear"


def test_a_change_of_direction_counts_against_others_before_it_is_acknowledged(cfrc):
    cfrc.block("1", "Bay", "Cove")
    cfrc.step(cfrc.grant(warrant(cfrc, "1", "Bay", "Cove")), "change-direction", direction="west").ok()
    refused_by(guard_rules.train_stays_behind_the_guard, cfrc.try_train("1", "Arden", "MP 1.9", train="P2"))
    cfrc.block("1", "Ash", "MP 1.5")
    crew = cfrc.request("ec1", item("occupy", "1", "Ash", "MP 1.5", minutes=60, enter_at="Ash"))
    refused_by(guard_rules.ways_in_are_held, cfrc.try_issue(crew))
