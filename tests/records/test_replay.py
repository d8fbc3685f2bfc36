from datetime import datetime, timedelta
from urllib.parse import quote

import pytest
from django.db import transaction
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from authorities.actions.sweep import sweep
from authorities.journal import clock
from authorities.journal.verification import verify_journals
from authorities.line import act, replay
from authorities.line.state import LineState
from authorities.timers.heartbeat import CELERY
from tests.records.reading import from_paper
from tests.scene import item

PLACES = ["Ash", "Bay", "Cove", "MP 3.5"]
MOVES = ["foul", "foul", "slow", "step", "run", "run", "clear", "block", "unblock", "train", "gone", "wait", "paper"]


def board(line):
    return {(row.table(), row.id): row.snapshot() for row in line.everything()}


def play(scene, move, pick):
    """Refusals are as welcome as anything else."""
    line, where = LineState.load(scene.code), ("12"[pick % 2], PLACES[pick % 3], PLACES[pick % 3 + 1])

    def one_of(rows):
        return rows[pick % len(rows)].id if rows else None

    authority = one_of(line.authorities)
    if move == "foul":
        scene.block(*where)
        scene.foul_time(*where, minutes=5)
    elif move == "slow":
        scene.request("form_w", item("speed_restriction", *where, mph=20), to="lou")
    elif move in ("step", "run") and authority:
        for _ in range(1 if move == "step" else 4):
            if (turns := scene.read(authority)["next"]) and turns[0]["owed"]:
                scene.step(authority, turns[0]["step"])
    elif move == "clear" and authority:
        scene.step(authority, "report-clear", speed=10)
    elif move == "paper":
        from_paper(scene, scene.foul_time(*where), number=f"FT-{50 + pick}", overlap_is_real=True)
    elif move == "block":
        scene.block(*where)
    elif move == "unblock" and line.blocks:
        scene.unblock(one_of(line.blocks))
    elif move == "train":
        scene.try_train(*where, train=f"T{pick}", observed=True)
    elif move == "gone" and line.movements:
        scene.post(f"/movements/{one_of(line.movements)}/clear")
    elif move == "wait":
        scene.advance(1 + pick)
        sweep(CELERY)


@settings(max_examples=8, phases=[Phase.generate])
@given(st.lists(st.tuples(st.sampled_from(MOVES), st.integers(0, 5)), min_size=8, max_size=16), st.integers(2, 9))
def test_a_replay_equals_the_live_board_as_it_was(septa, moves, board_every):
    with transaction.atomic(), pytest.MonkeyPatch.context() as patch:
        for module in (act, replay):  # so that a short run passes many whole boards, some in the middle of an act
            patch.setattr(module, "BOARD_EVERY", board_every + 1)
        seen = []
        for move in moves:
            play(septa, *move)
            seen.append((live := LineState.load("SEPTA"), board(live)))
        assert [board(replay.replay(live.line, live.now)) for live, _ in seen] == [was for _, was in seen]
        assert verify_journals().faults == []
        transaction.set_rollback(True)


def test_the_board_of_an_instant_takes_in_that_instant_and_no_later(septa):
    applied = datetime.fromisoformat(septa.try_block().ok()["opened_at"])

    def blocks(at):
        return len(septa.get(f"/board?line=SEPTA&at={quote(at.isoformat())}").ok()["blocks"])

    assert [blocks(applied - timedelta(microseconds=1)), blocks(applied), blocks(applied.replace(year=1999))] == [
        0,
        1,
        0,
    ]


def test_the_past_shows_no_release_code_and_is_not_for_the_field(septa):
    septa.protected_foul_time(to="dee")
    path = f"/board?line=SEPTA&at={quote(clock.now().isoformat())}"
    (shown,) = septa.get(path, "dee").ok()["authorities"]
    assert (shown["release_code"], shown["next"]) == (None, [])
    assert septa.get(path, "fay").codes == {"not_permitted"}


@pytest.mark.parametrize("at", ["soon", "2027-03-01T12:00:00", "2199-01-01T00:00:00Z", "0001-01-01T00:00:00Z"])
def test_a_bad_instant_is_refused(septa, at):
    assert septa.get(f"/board?line=SEPTA&at={at}").fields == {"at"}
