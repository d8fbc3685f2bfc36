import io
import json
from zipfile import ZipFile

import pytest
from django.core.management import call_command

from dispatch.launcher.failure import Failure
from tests.records.reading import fetched, from_paper
from tests.records.test_proof import ENTRY, cut_off_after, tamper

PATH = "/bundle.zip?line=SEPTA&from=2027-03-01&to=2027-03-01"


@pytest.fixture
def members(septa):
    foul = septa.protected_foul_time()
    code = septa.read(foul, "fay")["release_code"]
    septa.by_radio(foul, "report-clear", release_code=code).ok()
    with ZipFile(io.BytesIO(fetched(septa, PATH))) as bundle:
        found = {name: bundle.read(name) for name in bundle.namelist()}
    assert f'"{code}' not in found["journal.jsonl"].decode()
    return found


@pytest.fixture
def verify(tmp_path):
    def zip_and_verify(members):
        with ZipFile(tmp_path / "bundle.zip", "w") as bundle:
            for name, content in members.items():
                bundle.writestr(name, content)
        call_command("verify", tmp_path / "bundle.zip")

    return zip_and_verify


def test_it_holds_the_forms_and_the_periods_journal_and_verifies(members, verify, capsys):
    (form,) = [name for name in members if name.startswith("forms/")]
    assert (form.endswith("foul-time-FT-1.pdf"), members[form][:4]) == (True, b"%PDF")
    assert json.loads(members["journal.jsonl"].splitlines()[0])["action"] == "sign-on"
    verify(members)
    assert "The bundle is whole" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("name", "change", "fault"),
    [
        ("journal.jsonl", lambda text: text.replace(b"4 sig", b"5 sig"), "entry 3 has been altered"),
        ("journal.jsonl", lambda text: text.split(b"\n", 1)[1], "entry 2 is missing"),
        ("journal.jsonl", lambda text: text.rsplit(b"\n", 2)[0], "does not end where it did"),
        ("journal.jsonl", lambda text: b"[]", "entry 2 cannot be read"),
        ("reports/blocks.csv", lambda text: text + b" ", "blocks.csv” has been altered"),
        ("reports/blocks.csv", lambda text: None, "blocks.csv” is missing"),
        ("forms/more.pdf", lambda text: b"%PDF", "more.pdf” has been added"),
        ("manifest.json", lambda text: text.replace(b'"drill": true', b'"drill": false'), "json has been altered"),
        ("manifest.json", lambda text: b"{", "no manifest.json that can be read"),
    ],
)
def test_any_change_to_it_is_named(members, verify, name, change, fault):
    changed = members | {name: change(members.get(name))}
    with pytest.raises(Failure, match=fault):
        verify({member: content for member, content in changed.items() if content or member != name})


def test_it_shows_that_the_journal_was_cut_off_afterwards(members, verify):
    cut_off_after(4)
    with pytest.raises(Failure, match="no longer has its last entry"):
        verify(members)


def test_it_takes_the_key_that_signed_it(members, verify, settings):
    settings.READBACK_JOURNAL_KEY = "another"
    with pytest.raises(Failure, match="not signed with this installation's key"):
        verify(members)


def test_what_is_no_bundle_is_said_to_be_none(db, tmp_path):
    (tmp_path / "text.zip").write_text("Hello")
    for name, fault in (("text.zip", "not a sound zip"), ("absent.zip", "cannot be read")):
        with pytest.raises(Failure, match=fault):
            call_command("verify", tmp_path / name)


def test_none_is_signed_over_an_altered_entry_or_without_its_days(septa):
    septa.block()
    assert septa.get("/bundle.zip?line=SEPTA", "sue").fields == {"from"}
    tamper("UPDATE " + ENTRY % ("actor = 'ben'", 3))
    assert "entry 3 has been altered" in septa.get(PATH, "sue").words


def test_it_holds_what_was_later_entered_about_the_period(septa):
    septa.block()
    septa.advance(24 * 60)
    septa.add("corrections", "sue", entry=3, text="It was 6 sig").ok()
    from_paper(septa, septa.foul_time(), released="11:45").ok()
    septa.block("2")
    with ZipFile(io.BytesIO(fetched(septa, PATH))) as bundle:
        later = [json.loads(entry)["action"] for entry in bundle.read("later-entries.jsonl").splitlines()]
    assert later == ["correct", "request", "enter-from-paper"]
