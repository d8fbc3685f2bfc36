"""Every release's kept demo must still restore, migrate, verify and read as it did."""

import json
from importlib.metadata import version
from zipfile import ZipFile

import pytest

from tests.operations.keep_release import FAKE_KEYS, KEPT, read_every_authority


def test_this_release_is_kept_with_fake_keys_and_no_path():
    with ZipFile(KEPT / f"{version('readback')}.backup") as archive:
        assert {archive.read(f"{key}.key").decode() for key in ("secret", "journal")} == set(FAKE_KEYS.values())
        everything = b"".join(map(archive.read, archive.namelist()))
    assert [word for word in (b"/tmp/", b"/home/", b"/root/", b"/Users/", b"/var/") if word in everything] == []


@pytest.mark.parametrize("backup", sorted(KEPT.glob("*.backup")), ids=lambda path: path.stem)
@pytest.mark.slow
def test_a_kept_demo_comes_through_whole(installation, backup):
    as_kept = json.loads(backup.with_suffix(".json").read_text())
    assert as_kept
    installation.run("restore", backup)
    assert "It is a DRILL" in installation.run("migrate")
    assert "The journal is whole" in installation.run("verify")
    assert read_every_authority(installation.up()) == as_kept
    assert "The journal is whole" in installation.run("verify")  # with whatever the sweep has added
