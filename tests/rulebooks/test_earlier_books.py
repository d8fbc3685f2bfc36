"""A book that was written for release 1 names no guards and no lasting rules, and goes on working."""

from dataclasses import replace
from typing import Literal
from unittest.mock import patch

import pytest

from authorities.actions.railroad import import_railroad
from authorities.vocabulary.claims import ClaimClass
from authorities.vocabulary.rulebook import RULEBOOKS
from authorities.vocabulary.terms import ForWorkers, OnTrack
from roadway.files.reading import read_railroad
from tests import tiny_book
from tests.conftest import ADMIN
from tests.railroad import write_railroad
from tests.scene import Scene, item


class Worded:
    def wording(self, item, line):
        return str(item.limits)


class Flagged(Worded, ForWorkers):
    kind: Literal["flagged"]
    title, claim = "Flagged", ClaimClass.FLAGGED


class Closed(Worded, ForWorkers):
    kind: Literal["closed"]
    title, claim = "Closed", ClaimClass.EXCLUSIVE


class Stabled(Worded, OnTrack):
    kind: Literal["stabled"]
    title, claim = "Stabled", ClaimClass.EXCLUSIVE


class Permit(tiny_book.Permit):
    items = (tiny_book.Possession, Flagged, Closed, Stabled)


@pytest.fixture
def line(api, tmp_path):
    with patch.dict(RULEBOOKS, tiny=replace(tiny_book.BOOK, issues=(Permit(),))):
        import_railroad(actor=ADMIN, railroad=read_railroad(write_railroad(tmp_path, {"TVR": "tiny"})))
        yield Scene(api, "TVR").sign_on()


def test_its_blocks_are_guards(line):
    line.block(kind="flagperson")
    assert line.verdict(line.put_to_work(line.request("permit", item("possession")))) == "protected"


@pytest.mark.parametrize("kind", ["flagged", "closed"])
def test_workers_limits_with_no_block_are_asked_what_holds_them(line, kind):
    permit = line.grant(line.request("permit", item(kind, "1", "Ash", "Cove")))
    assert line.offered(permit, "brief")["confirm"][-1] == "ends_held"
    assert (line.verdict(permit), line.verdict(line.brief(permit))) == ("not_protected", "protected")


def test_any_other_limits_are_given_but_are_not_called_protected(line):
    permit = line.grant(line.request("permit", item("stabled")))
    assert (line.verdict(permit), line.alarms()) == ("not_protected", [])
    line.close(permit)
