from contextlib import contextmanager

import pytest
from django.db import DatabaseError, connection, transaction

from authorities.actions.transaction import acting
from authorities.journal.verification import verify_journals
from authorities.models import Authority, Duty, Instance, JournalEntry
from tests.conftest import ADMIN

ENTRIES = JournalEntry._meta.db_table


@contextmanager
def behind_the_triggers():
    """As a database superuser could."""
    with connection.cursor() as cursor:
        cursor.execute("SET LOCAL session_replication_role = replica")
        yield cursor


def faults():
    return verify_journals().faults


def test_the_journal_tells_the_whole_story(septa):
    foul = septa.foul_time(by="fay")
    septa.step(foul, "issue")
    septa.block()
    septa.close(septa.grant(foul))
    story = [
        (entry["actor"], entry["action"], entry["refused"])
        for entry in septa.listed("journal", query=f"&authority={foul}")
        if not entry["actor"].startswith("timer:")
    ]
    assert story == [
        ("fay", "request", False),
        ("ada", "issue", True),
        ("ada", "issue", False),
        ("fay", "repeat", False),
        ("ada", "authorize", False),
        ("fay", "acknowledge", False),
        ("fay", "report-clear", False),
        ("ada", "release", False),
        ("fay", "acknowledge", False),
    ]
    assert faults() == []


def test_a_refused_step_changes_nothing_but_the_journal(septa):
    foul = septa.foul_time()
    before = Authority.objects.get(id=foul).snapshot()
    assert [septa.step(foul, "issue", by).status for by in ("ada", "ben", "fay")] == [409, 403, 403]
    assert Authority.objects.get(id=foul).snapshot() == before
    assert JournalEntry.objects.filter(authority=foul, refused=True).count() == 3


def test_a_change_that_is_not_journaled_does_not_commit(septa):
    with pytest.raises(RuntimeError, match="without journaling"), acting(ADMIN, "sneak", "SEPTA") as act:
        act.end(act.line.standing(Duty)[0])
    assert septa.get("/desks/SEPTA").ok()["dispatcher"]["id"] == "ada"


@pytest.mark.parametrize(
    "statement",
    [
        f"UPDATE {ENTRIES} SET summary = ''",
        f"DELETE FROM {ENTRIES}",
        f"TRUNCATE {ENTRIES}",
        f"DELETE FROM {Duty._meta.db_table}",
        f"UPDATE {Instance._meta.db_table} SET is_drill = false",
    ],
)
def test_the_database_will_not_rewrite_the_past(septa, statement):
    with pytest.raises(DatabaseError), transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(statement)
