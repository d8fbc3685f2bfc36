"""The checker fails when what upholds an invariant is taken out. Nothing else in the tests tampers with a rule."""

import ast
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path

import pytest
from django.db import connection, transaction

from authorities.actions import steps
from authorities.actions.sweep import sweep
from authorities.journal import clock
from authorities.line.act import Act
from authorities.models import Authority, TrackBlock
from authorities.rules import blocking, conflicts
from authorities.steps import ending, granting
from authorities.steps.form import Form
from authorities.timers import alarms
from tests.invariants.checker import Broken, Checker
from tests.invariants.machine import work_the_line
from tests.invariants.temptations import TEMPTATIONS
from tests.scene import Scene, refused_by

pytestmark = pytest.mark.slow


@contextmanager
def taken_out(rule):
    finds = rule.finds
    object.__setattr__(rule, "finds", lambda subject, line: ())
    try:
        yield
    finally:
        object.__setattr__(rule, "finds", finds)


def watched(api, book="septa"):
    """A scene in which the checker looks at the line after every POST."""
    checker = Checker(connection, book.upper(), clock.now())

    def call(method, path, by, body=None, headers=None):
        reply = api(method, path, by, body, headers)
        if path == "/drill/clock":
            sweep("celery")
            checker.check(clock.now())
        elif method == "POST":
            checker.check(clock.now(), by, refused=reply.status >= 400)
        return reply

    return Scene(call, book.upper()).sign_on()


@pytest.mark.parametrize(("rule", "invariant", "book", "tempt"), TEMPTATIONS, ids=[t[0].name for t in TEMPTATIONS])
def test_without_the_rule_the_checker_fails(api, rule, invariant, book, tempt):
    with transaction.atomic():
        refused_by(rule, tempt(watched(api, book)))
        transaction.set_rollback(True)
    with taken_out(rule), pytest.raises(Broken, match=invariant):
        tempt(watched(api, book))


def test_the_database_catches_two_exclusive_holders_and_without_it_the_checker_does(api, monkeypatch):
    line = watched(api)
    line.protected_foul_time()
    second = line.foul_time(to="gus")
    with taken_out(conflicts.nobody_else_holds_it):
        assert "The database refused" in line.try_issue(second).words
        monkeypatch.setattr(steps, "mirror_claims", lambda *_: None)
        with pytest.raises(Broken, match="one_holder"):
            line.try_issue(second)


@pytest.mark.parametrize("rule", [conflicts.nobody_else_holds_it, blocking.block_is_not_needed], ids=lambda r: r.name)
def test_the_machine_finds_the_loss_of_a_rule_by_itself(db, reached, rule):
    with taken_out(rule), pytest.raises(Broken):
        work_the_line("lirr", reached.copy(), steps=1000, start=0)


def test_it_fails_if_the_desk_can_release_with_no_report(api, monkeypatch):
    line = watched(api)
    foul = line.protected_foul_time()
    monkeypatch.setattr(Form, "closing", lambda *_: (ending.RELEASE,))
    with pytest.raises(Broken, match=r"time_never_frees_track.*freed without its holder"):
        line.step(foul, "release")


def test_it_fails_if_expiry_raises_no_alarm(api, monkeypatch):
    line = watched(api)
    line.protected_foul_time(minutes=5)
    monkeypatch.setattr(alarms, "_deadlines", lambda *_: ())
    with pytest.raises(Broken, match=r"time_never_frees_track.*no overdue alarm"):
        line.advance(6)


@pytest.mark.parametrize("left_out", [granting.REPEAT, granting.ACKNOWLEDGE], ids=lambda step: step.name)
def test_it_fails_if_a_form_skips_a_repeat(api, monkeypatch, left_out):
    opening = Form.opening
    monkeypatch.setattr(Form, "opening", lambda *of: [step for step in opening(*of) if step is not left_out])
    with pytest.raises(Broken, match="nothing_takes_effect_unrepeated"):
        watched(api).protected_foul_time()


def test_it_fails_if_a_row_is_changed_behind_the_journal(api):
    line = watched(api)
    foul = line.protected_foul_time()
    Authority.objects.filter(id=foul).update(effective_at=clock.now() - timedelta(hours=1))
    with pytest.raises(Broken, match=r"nothing_happens_off_the_record.*not as the journal has it"):
        line.advance(0)


def test_a_save_with_no_entry_is_undone(api, monkeypatch):
    line = watched(api)
    monkeypatch.setattr(Act, "record", lambda *_, **__: None)
    with pytest.raises(RuntimeError, match="without journaling it"):
        line.block()
    assert not TrackBlock.objects.exists()


def test_it_fails_if_a_refusal_is_not_journaled(api, monkeypatch):
    line = watched(api)
    foul = line.foul_time()
    monkeypatch.setattr(Act, "refused", lambda act, _: act)
    with pytest.raises(Broken, match=r"nothing_happens_off_the_record.*refusal"):
        line.try_issue(foul)


@pytest.mark.parametrize("module", ["checker", "picture", "one_holder", "protection"])
def test_the_checker_imports_nothing_of_the_product(module):
    nodes = list(ast.walk(ast.parse(Path(__file__).with_name(f"{module}.py").read_text())))
    imported = [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    imported += [name.name for node in nodes if isinstance(node, ast.Import) for name in node.names]
    assert {name.partition(".")[0] for name in imported}.isdisjoint({"authorities", "dispatch", "roadway", "django"})
