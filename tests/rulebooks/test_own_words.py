"""No book borrows in silence, and none shows a rule that is not its own."""

import ast
import re
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

import pytest

from authorities.rules import conflicts, movements
from authorities.rules.rule import OURS
from authorities.rules_page import rules_page
from authorities.standard_forms.permissions import Permission
from authorities.vocabulary.rulebook import OF_RAIL_TRANSIT, RULEBOOKS
from tests import tiny_book
from tests.rulebooks.citations import foreign_citations
from tests.rulebooks.gcrta.test_zones import SINGLE_TRACK, plated
from tests.scene import item, refused_by

CHECKOUT = Path(__file__).parents[2]
SHELF = CHECKOUT / "authorities" / "rulebooks"
BOOKS = sorted(RULEBOOKS)


def inherited_in_silence(book):
    """Whatever it takes from a standard form without naming it in its own package."""
    own = f"authorities.rulebooks.{book.name}"
    for form in book.issues:
        asked = [(type(form), ("items", "made_effective"))]
        asked += [(kind, ("wording", "protected_by")) for kind in form.items]
        for declared, names in asked:
            if not declared.__module__.startswith(own):
                yield declared.__name__
            for name in names:
                source = next(base for base in declared.__mro__ if name in vars(base))
                if source.__module__.startswith("authorities.standard_forms"):
                    yield f"{declared.__name__}.{name}"


def phrases_in(source):
    """Every string that the code can show: its facts, scripts, refusals and alarms."""
    nodes = list(ast.walk(ast.parse(source)))
    remarks = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
    calls = [node for node in nodes if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)]
    # A shared rule's default citation goes through `Rule.citation_in`, and is judged on each book's page.
    defaults = {id(one) for call in calls if call.func.id in ("rule", "allowance") for one in call.args}
    strings = [node for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)]
    return " ".join(node.value for node in strings if id(node) not in remarks | defaults)


@pytest.mark.parametrize("book", BOOKS)
def test_it_declares_each_form_kind_guard_and_wording(book):
    assert list(inherited_in_silence(RULEBOOKS[book])) == []


@pytest.mark.parametrize("book", BOOKS)
def test_its_rules_page_cites_only_what_binds_it(book):
    assert foreign_citations(rules_page(RULEBOOKS[book]), book) == []


@pytest.mark.parametrize("book", BOOKS)
def test_nothing_in_its_package_cites_another(book):
    for path in (SHELF / book).glob("*.py"):
        assert foreign_citations(path.read_text(), book) == [], path.name


def test_what_every_book_shares_cites_no_book():
    sources = [
        path for package in ("authorities", "dispatch", "roadway") for path in (CHECKOUT / package).rglob("*.py")
    ]
    shown = {path: phrases_in(path.read_text()) for path in sources if SHELF not in path.parents}
    shown |= {path: path.read_text() for path in (CHECKOUT / "templates").rglob("*.html")}
    shown |= {path: path.read_text() for path in (CHECKOUT / "static").rglob("*.js")}
    cited = {found for words in shown.values() for book in BOOKS for found in foreign_citations(words, book)}
    # The weather's reminder is only for a book that keeps the federal train sheet.
    assert cited <= {"49 CFR 228"}
    assert all(book.may_cite("49 CFR 228.17") for book in RULEBOOKS.values() if book.keeps_federal_train_sheet)


class TestTheseChecksCanFail:
    def test_on_a_borrowed_form(self):
        found = set(inherited_in_silence(replace(RULEBOOKS["cfrc"], issues=(Permission(),))))
        assert {"Permission", "PassStopSignal.wording"} <= found

    def test_on_another_railroads_rule(self):
        borrowing = replace(RULEBOOKS["cfrc"], cites={conflicts.nobody_else_holds_it: "RDR-28"})
        assert foreign_citations(rules_page(borrowing), "cfrc") == ["RDR-28"]

    def test_on_a_federal_rule_that_does_not_bind_it(self, gcrta):
        plated(gcrta, SINGLE_TRACK)
        assert foreign_citations(gcrta.try_train("1", "X1", "X2").content.decode(), "gcrta") == []
        with patch.dict(RULEBOOKS, gcrta=replace(RULEBOOKS["gcrta"], federal_rules=None)):
            assert "49 CFR 214" in foreign_citations(gcrta.try_train("1", "X1", "X2").content.decode(), "gcrta")

    def test_on_a_citation_in_an_alarms_words(self):
        assert foreign_citations(phrases_in('ring(f"{who} is late (CFRC 614.8).")'), "lirr") == ["CFRC 614"]


def test_a_book_that_names_no_federal_rules_keeps_the_default_citations():
    rule = movements.train_keeps_out_of_limits
    assert rule.citation_in(tiny_book.BOOK) == "49 CFR 214.323(c)"
    assert rule.citation_in(replace(tiny_book.BOOK, federal_rules=OF_RAIL_TRANSIT)) == OURS


@pytest.mark.parametrize(
    ("kind", "own"),
    [("pass_stop_signal", "RDR-205 C.2"), ("reverse_move", "RDR-28"), ("enter_non_signaled", "RDR-401")],
)
def test_a_septa_permission_cites_the_rule_of_its_own_kind(septa, kind, own):
    septa.train("1", "Cove", "Bay", train="102")
    asked = septa.request("permission", item(kind, "1", "Dale", "Ash", train="101"), to="lou")
    refusals = septa.step(asked, "issue", confirm=[]).json["refusals"]
    assert {refusal["code"] for refusal in refusals} >= {"track_occupied", "not_protected"}
    assert {refusal["rule"] for refusal in refusals} == {own}


def test_a_train_is_not_refused_under_the_workers_rule(cfrc):
    from_lou = item("operate", train="P310", locomotive="104")
    (missing_block,) = cfrc.try_issue(cfrc.request("ec1", from_lou, to="lou")).json["refusals"]
    assert re.fullmatch(r"CFRC 608.*610\.1", missing_block["rule"])


def test_a_railroad_is_shown_the_federal_rule_that_binds_it(lirr):
    lirr.protected_foul_time(via="ned")
    assert refused_by(movements.train_keeps_out_of_limits, lirr.try_train()).startswith("49 CFR 214.323(c)")
