import json

import pytest
from django.core.management import call_command
from django.db import transaction

from authorities.actions.sweep import sweep
from authorities.journal import checkpoints, verification
from authorities.journal.verification import verify_journals
from authorities.models import Authority, Journal, JournalEntry, TrackBlock
from authorities.timers.heartbeat import CELERY, in_place_of_celery
from dispatch.launcher.failure import Failure
from tests.journal.test_writing import behind_the_triggers
from tests.records.reading import signed_in

TABLES = {model.__name__: model._meta.db_table for model in (Authority, Journal, JournalEntry, TrackBlock)}
ENTRY = "{JournalEntry} SET %s WHERE line = 'SEPTA' AND number = %d"


def tamper(*statements):
    with behind_the_triggers() as cursor:
        for statement in statements:
            cursor.execute(statement.format(**TABLES))


def cut_off_after(number):
    """Thoroughly: the head is wound back to match."""
    tamper(f"DELETE FROM {{JournalEntry}} WHERE line = 'SEPTA' AND number > {number}")
    last = JournalEntry.objects.get(line="SEPTA", number=number)
    Journal.objects.filter(line="SEPTA").update(length=number, seal=last.seal)


@pytest.fixture
def foul(septa, monkeypatch):
    monkeypatch.setattr(verification, "BATCH", 3)  # so that rows change from one batch to the next
    foul = septa.protected_foul_time()
    assert verify_journals().faults == []
    return foul


@pytest.mark.parametrize(
    "change",
    [
        "actor = 'ben'",
        "actor_name = 'Nobody'",
        "action = 'void'",
        "at = at + '1 microsecond'",
        "authority = 999999",
        "refused = true",
        "summary = summary || '.'",
        "data = 'not even JSON'",
        "seal = md5(seal)",
    ],
)
def test_the_first_altered_entry_is_named(foul, change):
    tamper("UPDATE " + ENTRY % (change, 4), "UPDATE " + ENTRY % (change, 6))
    assert verify_journals().faults == ["Journal SEPTA: entry 4 has been altered or moved."]


def test_a_removed_entry_is_named(foul):
    tamper("DELETE FROM {JournalEntry} WHERE line = 'SEPTA' AND number = 4")
    assert verify_journals().faults == ["Journal SEPTA: entry 4 is missing."]


def test_entries_that_changed_places_are_named(foul):
    tamper(*("UPDATE " + ENTRY % (f"number = {new}", old) for old, new in ((4, 0), (5, 4), (0, 5))))
    assert verify_journals().faults == ["Journal SEPTA: entry 4 has been altered or moved."]


def test_a_cut_off_tail_shows_against_the_head(foul):
    tamper("DELETE FROM {JournalEntry} WHERE line = 'SEPTA' AND number > 5")
    assert "cut off: entry 6 is missing" in verify_journals().faults[0]


class TestCheckpoints:
    @pytest.fixture
    def before_the_refusal(self, septa, foul):
        """A refusal leaves no row, so nothing but a checkpoint can miss it."""
        length = Journal.objects.get(line="SEPTA").length
        assert septa.unblock(TrackBlock.objects.get().id).codes == {"block_in_use"}
        return length

    def test_without_one_a_thorough_cut_is_unseen_and_verify_warns(self, before_the_refusal):
        cut_off_after(before_the_refusal)
        proof = verify_journals()
        assert (proof.faults, "might not show" in proof.checkpoint_words) == ([], True)

    def test_a_thorough_cut_shows_even_once_the_journal_has_grown_again(self, septa, before_the_refusal):
        call_command("checkpoint")
        cut_off_after(before_the_refusal)
        assert f"cut off: entry {before_the_refusal + 1} is missing" in verify_journals().faults[0]
        septa.block("2")
        call_command("checkpoint")
        assert f"entry {before_the_refusal + 1} is not the one that a checkpoint signed" in verify_journals().faults[0]

    def test_a_journal_that_is_wholly_gone_shows(self, api):
        call_command("checkpoint")
        tamper("DELETE FROM {JournalEntry} WHERE line = 'LIRR'", "DELETE FROM {Journal} WHERE line = 'LIRR'")
        assert verify_journals().faults == ["Journal LIRR: it has been cut off: entry 1 is missing, of 1."]

    def test_one_that_is_altered_shows_and_one_torn_by_a_crash_is_passed_over(self, septa, settings):
        call_command("checkpoint")
        (file,) = settings.READBACK_CHECKPOINTS.iterdir()
        file.write_text(file.read_text() + '\n["2027-03')
        call_command("checkpoint")
        assert verify_journals().faults == []
        at, line, length, *rest = json.loads(file.read_text().splitlines()[-1])
        file.write_text(json.dumps([at, line, length + 1, *rest]))
        assert verify_journals().faults == ["The checkpoint on line 1 of 2027-03-01.jsonl has been altered."]

    def test_only_a_journal_that_has_changed_is_signed_again(self, septa):
        writer = checkpoints.Writer()
        assert (writer.write() > 1, writer.write()) == (True, 0)
        septa.block()
        assert writer.write() == 1

    def test_the_web_process_writes_them_only_when_celery_does_not(self, septa, monkeypatch):
        monkeypatch.setattr(checkpoints, "WRITER", checkpoints.Writer())
        in_place_of_celery(checkpoints.WRITER.write_if_due)()
        first = verify_journals().checkpointed_at
        monkeypatch.setattr(checkpoints, "WRITER", checkpoints.Writer())
        sweep(CELERY)
        in_place_of_celery(checkpoints.WRITER.write_if_due)()
        assert verify_journals().checkpointed_at == first != ""


@pytest.mark.parametrize(
    ("statement", "fault"),
    [
        ("UPDATE {Authority} SET text = 'Else'", "in its text"),
        ("UPDATE {Authority} SET effective_at = effective_at - interval '1 min'", "in its effective_at"),
        ("UPDATE {Authority} SET addressees = jsonb_set(addressees, '{{0,last_name}}', '\"X\"')", "in its addressees"),
        ("UPDATE {Authority} SET written = '7'", "cannot be read"),
        ("DELETE FROM {Authority}", "but its row is gone"),
    ],
)
@pytest.mark.parametrize("ended", [False, True])
def test_an_authority_that_disagrees_with_its_journal_is_named(septa, foul, ended, statement, fault):
    if ended:
        septa.close(foul)
    with transaction.atomic():
        tamper(statement)
        (found,) = verify_journals().faults
        transaction.set_rollback(True)  # or Django would find the rows that point at a deleted one
    assert (f"authority {foul} " in found, fault in found) == (True, True), found


def test_a_row_that_was_slipped_in_is_named(foul):
    block = TrackBlock.objects.get()
    block.id = None
    block.save()
    assert verify_journals().faults == [f"Journal SEPTA: block {block.id} is in no entry."]


def test_the_command_and_the_page_both_say_what_was_found(foul, capsys):
    page = signed_in("sue")
    call_command("verify")
    assert "The journal is whole" in capsys.readouterr().out
    assert "The record is whole" in page.post("/reports/proof").text
    tamper("UPDATE " + ENTRY % ("actor = 'ben'", 4))
    with pytest.raises(Failure, match="entry 4 has been altered"):
        call_command("verify")
    assert "Journal SEPTA: entry 4 has been altered" in page.post("/reports/proof").text


def test_a_correction_is_a_new_entry_that_points_at_the_old(septa, foul):
    old = JournalEntry.objects.get(authority=foul, action="issue")
    septa.add("corrections", "sue", entry=old.number, text="Read out at 11:58").ok()
    *_, new = septa.listed("journal", query=f"&authority={foul}")
    assert (new["action"], new["given"]["entry"]) == ("correct", old.number)
    assert "Corrected by Sue Hart" in signed_in("ada").get("/lines/SEPTA/journal").text
    assert verify_journals().faults == []
    assert septa.add("corrections", entry=9999, text="No such").fields == {"entry"}
    assert septa.add("corrections", "fay", entry=1, text="Not mine").codes == {"not_permitted"}
    assert septa.add("corrections", "cal", entry=1, text="Not on the desk").codes == {"not_on_desk"}
