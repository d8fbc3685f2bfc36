"""The demo's trains keep running, and endanger nobody."""

import random

import pytest

from authorities.actions.movements import record_movement
from authorities.line.state import LineState
from authorities.models import JournalEntry
from dispatch.demo import player
from dispatch.demo.loading import load_demo
from dispatch.demo.stage import Stage, item

GRAVE = ("intrusion", "unprotected", "untold")


@pytest.fixture
def stages(db):
    random.seed(1)
    load_demo()
    return {code: Stage(LineState.load(code)) for code in ("NHSL", "RED", "SUN", "PW")}


def play(stage, rounds):
    """Returns how many times a train was cleared onward."""
    moves = JournalEntry.objects.filter(line=stage.line.code, action="record-movement", refused=False)
    before = moves.count()
    for _ in range(rounds):
        stage.wait(0.2)
        stage.line = LineState.load(stage.line.code)
        player.play_the_field(stage)
        player.run_trains(stage)
        assert [alarm.message for alarm in stage.line.alarms if alarm.kind in GRAVE] == []
    return moves.count() - before


def test_no_train_starts_out_untold(stages):
    assert [alarm.message for stage in stages.values() for alarm in stage.line.alarms] == []


@pytest.mark.slow
def test_trains_keep_running_on_every_line(stages):
    for code, stage in stages.items():
        play(stage, 25)
        assert play(stage, 10) > 0, code
    assert not JournalEntry.objects.filter(refused=True).exists()


def test_trains_wait_at_the_signal_for_foul_time_and_go_on_after_it(stages):
    stage = stages["NHSL"]
    foul = stage.grant("foul_time", "q1", item("foul_time", "1", "Haverford", "Bryn Mawr", minutes=60))
    stage.add(record_movement, train="205", track="1", **{"from": "Penfield", "to": "Beechwood–Brookline"})

    def where():
        return [train.limits.target.name for train in stage.line.movements if train.train == "205"]

    play(stage, 3)
    assert where() == ["Beechwood–Brookline"]
    stage.close(foul)
    play(stage, 1)
    assert where() == ["Wynnewood Road"]
