"""No door asks the database more often because more is open."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.administration.conftest import browser_of
from tests.scene import ALL_CLEAR

PINNED = {
    "Issue": 14,
    "Repeat": 9,
    "Authorize": 9,
    "Acknowledge": 10,
    "Report clear": 9,
    "Release": 9,
    "Acknowledge the release": 12,
    "/authorities": 5,
    "/board": 4,
    "/journal": 4,
    "/authorities/": 5,
    "the desk": 8,
}


def queries(call):
    with CaptureQueriesContext(connection) as made:
        call()
    return sum("SAVEPOINT" not in query["sql"] for query in made)


def counts(line, desk):
    found, foul = {}, line.foul_time("2")
    for step in ("issue", "repeat", "authorize", "acknowledge", "report-clear", "release", "acknowledge"):
        turn = line.offered(foul, step)
        body = {"say": turn["say"], "confirm": turn["confirm"], **(ALL_CLEAR if step == "report-clear" else {})}
        found[turn["title"]] = queries(lambda: line.post(f"/authorities/{foul}/{step}", turn["by"], **body).ok())  # noqa: B023
    waiting = line.foul_time("2")
    for path in ("/authorities?line=SEPTA", "/board?line=SEPTA", "/journal?line=SEPTA", f"/authorities/{waiting}"):
        found[path.partition("?")[0].rstrip("0123456789")] = queries(lambda: line.get(path).ok())  # noqa: B023
    found["the desk"] = queries(lambda: desk.get(f"/desks/SEPTA?authority={waiting}"))
    return found


@pytest.fixture
def desk(db):
    browser = browser_of("ada")
    browser.get("/")
    return browser


def test_query_counts_are_pinned_and_do_not_grow(septa, desk):
    septa.block("2")
    septa.block("1", "Ash", "Glen")
    few = counts(septa, desk)
    for number, holder in enumerate(["fay", "gus", "hal", "dee"] * 3):
        where = ("1", str(1 + number / 2), str(1.5 + number / 2))
        septa.grant(septa.foul_time(*where, to=holder))
        septa.foul_time(*where, to=["ivy", "jon", "kit", "lou", "max", "ned"][number % 6])
    assert counts(septa, desk) == few
    assert few == PINNED
