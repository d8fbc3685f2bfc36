import io
import json
import threading
from hashlib import sha256
from zipfile import ZipFile

import pytest

from dispatch.operations.backups.archive import DATABASE, MANIFEST
from tests.installation import Installation
from tests.operations.receiver import Receiver
from tests.system.test_launcher import one_plain_line

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def saved():
    """A backup that was made while steps were being taken."""
    with Installation() as source, Receiver() as receiver:
        line = source.up("--drill").load(septa=1).scene()
        source.run("webhook", receiver.url)
        source.foul = line.protected_foul_time()
        source.code, source.line = line.read(source.foul, "fay")["release_code"], line
        source.run("checkpoint")
        done = threading.Event()

        def keep_busy():
            while not done.wait(0.05):
                line.unblock(line.block("2")).ok()

        (busy := threading.Thread(target=keep_busy)).start()
        try:
            source.file = source.scratch / "saved"
            source.run("backup", source.file)
        finally:
            done.set()
            busy.join()
        source.stop()
        yield source


def rewritten(path, changes, *, listed=True, **manifest):
    with ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    changes = {name: change(members.get(name)) for name, change in changes.items()}
    described = json.loads(members[MANIFEST]) | manifest
    described["sha256"] |= {name: sha256(content).hexdigest() for name, content in changes.items() if listed}
    with ZipFile(whole := io.BytesIO(), "w") as archive:
        for name, content in (members | changes | {MANIFEST: json.dumps(described)}).items():
            archive.writestr(name, content)
    return whole.getvalue()


def flipped(content):
    middle = len(content) // 2
    return content[:middle] + bytes([content[middle] ^ 1]) + content[middle + 1 :]


def test_a_copy_verifies_and_carries_on_with_its_webhooks_paused(saved, installation):
    assert saved.file.stat().st_mode & 0o777 == 0o600
    assert saved.folder.last_backup.exists()
    assert "PAUSED" in installation.run("restore", saved.file)
    assert "The last checkpoint is of" in installation.run("verify")
    assert installation.processes() == []
    for kept in ("secret.key", "journal.key"):
        assert (installation.folder.path / kept).read_bytes() == (saved.folder.path / kept).read_bytes()

    installation.up().tokens = saved.tokens
    saved.line.api = installation.api
    saved.line.by_radio(saved.foul, "report-clear", release_code=saved.code).ok()
    assert "The journal is whole" in installation.run("verify")
    assert installation.run("webhook").endswith("paused\n")
    assert "is not empty" in one_plain_line(installation.command("restore", saved.file))
    assert saved.line.state(saved.foul) == "reported_clear"


SPOILED = {
    "text": (lambda path: b"Dear diary", "not a Readback backup"),
    "cut short": (lambda path: path.read_bytes()[:-200], "damaged"),
    "one bit": (lambda path: flipped(path.read_bytes()), "damaged"),
    "edited": (lambda path: rewritten(path, {"journal.key": lambda _: b"another"}, listed=False), "damaged"),
    "stray name": (lambda path: rewritten(path, {"checkpoints/../stray": lambda _: b""}), "damaged"),
    "later": (lambda path: rewritten(path, {}, migrations=[["authorities", "9999_later"]]), "later release"),
    "bad SQL": (lambda path: rewritten(path, {DATABASE: lambda sql: sql + b"SELECT 1/0;\n"}), "division by zero"),
}


@pytest.mark.parametrize("how", SPOILED)
def test_a_spoiled_file_is_refused_and_nothing_is_left(saved, installation, how):
    spoil, words = SPOILED[how]
    (spoiled := installation.scratch / "spoiled").write_bytes(spoil(saved.file))
    assert words in one_plain_line(installation.command("restore", spoiled))
    assert list(installation.scratch.iterdir()) == [spoiled]
    assert installation.processes() == []


def test_a_restore_under_another_key_or_cut_short_is_not_used(saved, installation):
    assert "not the key" in one_plain_line(installation.command("restore", saved.file, READBACK_JOURNAL_KEY="another"))
    installation.folder.path.mkdir()
    installation.folder.unfinished_restore.touch()
    assert "has not finished" in one_plain_line(installation.command("up", "--port", installation.port))


def test_a_backup_writes_over_nothing_but_a_backup(saved):
    key = saved.folder.path / "journal.key"
    assert "not an earlier backup" in one_plain_line(saved.command("backup", key))
    (nightly := saved.scratch / "nightly").write_bytes(before := saved.file.read_bytes())
    assert "another key" in one_plain_line(saved.command("backup", nightly, READBACK_JOURNAL_KEY="another"))
    assert nightly.read_bytes() == before
    saved.run("backup", nightly)
    assert nightly.read_bytes() != before
    assert list(saved.scratch.glob(".*")) == []
