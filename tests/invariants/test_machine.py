"""Random work under each book. `INVARIANT_STEPS=100000` is the long mode, and `-v` says what was reached."""

import math
import os

import pytest

from tests.invariants.machine import work_the_line

pytestmark = pytest.mark.slow

BOOKS = ("septa", "gcrta", "cfrc", "lirr")
STEPS_A_BOOK = int(os.environ.get("INVARIANT_STEPS", 600)) / len(BOOKS)
ROUNDS = math.ceil(STEPS_A_BOOK / 1000)
"""Each is a transaction of its own, since PostgreSQL cannot tidy up inside one."""


@pytest.mark.parametrize("book", BOOKS)
@pytest.mark.parametrize("round_", range(ROUNDS))
def test_the_five_invariants_hold_after_every_step(db, reached, round_, book):
    work_the_line(book, reached, steps=STEPS_A_BOOK / ROUNDS, start=round_ * 1000)
    assert reached["state: in_effect"]
    assert reached["state: closed"]
