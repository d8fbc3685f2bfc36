"""A held train gives up the track ahead, and stays on the board."""

from authorities.rules import clear_track
from tests.scene import refused_by


def board(scene):
    return [(one["from_mp"], one["to_mp"]) for one in scene.listed("movements")]


def test_a_crew_is_given_what_a_held_train_was_cleared_into(septa):
    train = septa.train("1", "Ash", "Dale")
    septa.train("1", "Dale", "Glen")
    septa.post(f"/movements/{train}/hold", at="Bay").ok()
    septa.block("1", "Pole 26", "Cove")
    crew = septa.foul_time("1", "Pole 26", "Cove")
    refused_by(clear_track.track_is_clear, septa.try_issue(crew))
    septa.post(f"/movements/{train}/cut-back").ok()
    assert board(septa) == [(1.0, 2.0)]
    assert septa.verdict(septa.put_to_work(crew)) == "protected"
    assert septa.post(f"/movements/{train}/lift-hold").status == 409


def test_a_train_that_is_running_is_not_cut_back(septa):
    train = septa.train("1", "Ash", "Dale")
    assert "must be held" in septa.post(f"/movements/{train}/cut-back").words
    assert board(septa) == [(1.0, 4.0)]


def test_one_that_never_started_keeps_its_direction(septa):
    train = septa.train("1", "Ash", "Dale")
    septa.post(f"/movements/{train}/hold", at="Ash").ok()
    assert septa.post(f"/movements/{train}/cut-back").ok()["direction"] == "east"
