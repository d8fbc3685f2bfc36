import re
import shutil
from importlib import import_module
from pathlib import Path
from unittest.mock import patch

import pytest

from authorities.actions.railroad import import_railroad
from authorities.rules import blocking
from authorities.rules.rule import RULES
from authorities.rules_page import rules_of, rules_page
from authorities.vocabulary.rulebook import RULEBOOKS, load_rulebooks
from roadway.files.reading import read_railroad
from tests import tiny_book
from tests.conftest import ADMIN
from tests.railroad import write_railroad
from tests.scene import Scene, item, refused_by

CHECKOUT = Path(__file__).parents[2]


def test_every_rule_has_a_test_in_which_it_refuses():
    """`refused_by` fails unless that very rule refused, so it is enough that each is named in a call of it."""
    tests = " ".join(path.read_text() for path in (CHECKOUT / "tests").rglob("test_*.py"))
    named = set(re.findall(r"(?:refused|endangered)_by\(\s*(?:\w+\.)*(\w+),", tests))
    assert len({rule.name for rule in RULES}) == len(RULES)
    assert [rule.name for rule in RULES if rule.name not in named] == []


def test_every_rule_is_on_some_books_page():
    listed = {rule for book in [*RULEBOOKS.values(), tiny_book.BOOK] for rule in rules_of(book)}
    assert [rule.name for rule in RULES if rule not in listed or not rule.title] == []


@pytest.mark.parametrize("book", sorted(RULEBOOKS))
def test_the_rules_page_is_current(book):
    assert (CHECKOUT / "docs" / "rules" / f"{book}.md").read_text() == rules_page(RULEBOOKS[book]), (
        f"Run: ./run rules {book} > docs/rules/{book}.md"
    )


@pytest.fixture(params=["today's", "release 1's"])
def fifth_book(request, release_1, monkeypatch, tmp_path):
    if request.param == "today's":
        yield tiny_book
        return
    declared = list(RULES)
    monkeypatch.syspath_prepend(tmp_path)
    shutil.copy(release_1 / "tests" / "tiny_book.py", tmp_path)
    yield import_module("tiny_book")
    RULES[:] = declared


def test_a_fifth_book_is_one_module_and_no_other_change(api, settings, tmp_path, fifth_book):
    settings.READBACK_RULEBOOKS = [fifth_book.__name__]
    with patch.dict(RULEBOOKS):
        load_rulebooks()
        import_railroad(actor=ADMIN, railroad=read_railroad(write_railroad(tmp_path, {"TVR": "tiny"})))
        line = Scene(api, "TVR").sign_on()
        reply = line.try_issue(line.request("permit", item("possession", target="Cove")))
        refused_by(fifth_book.possession_is_short, reply)
        assert refused_by(blocking.limits_are_blocked, reply).startswith("Rule 8")
        line.block(kind="flagperson")
        permit = line.grant(line.request("permit", item("possession")))
        assert line.read(permit)["number"] == "TVR/1"
        line.close(permit)


def test_the_guide_shows_the_book_that_is_tested():
    code = Path(tiny_book.__file__).read_text().partition("\n\n")[2]
    assert f"```python\n{code}```" in (CHECKOUT / "docs" / "adding-a-rule-book.md").read_text()
