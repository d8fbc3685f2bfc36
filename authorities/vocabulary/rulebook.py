"""What a rule book declares, and where the books are found."""

from __future__ import annotations

import pkgutil
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any

from django.conf import settings

from authorities.vocabulary.figures import Figures
from roadway.territory import PlaceKind

if TYPE_CHECKING:
    from authorities.line.state import LineState
    from authorities.models import Movement, Presence
    from authorities.rules.rule import Rule
    from authorities.steps.form import Form
    from authorities.vocabulary.safeguards import Sign
    from roadway.span import Span

OF_A_RAILROAD = (214, 218, 220, 228)
"""The Federal Railroad Administration's parts of 49 CFR."""
OF_RAIL_TRANSIT = (671,)
"""The Federal Transit Administration's."""


@dataclass(frozen=True)
class Rulebook:
    name: str
    title: str
    dispatcher_title: str
    issues: tuple[Form, ...]
    speak_time: Callable[[datetime], str]
    speak_date: Callable[[datetime], str]
    figures: type[Figures] = Figures
    sign_plan: Callable[[Span, str | None, LineState], list[Sign]] | None = None
    """The signs for a work area, given its kind of item where the book has more than one plan."""
    has_train_bulletins: bool = False
    keeps_federal_train_sheet: bool = False
    """Whether 49 CFR 228.17 applies, as it does to a railroad and not to rapid transit."""
    movement_rules: tuple[Rule[Movement], ...] = ()
    cites: Mapping[Rule[Any], str] = field(default_factory=dict)
    """Where this book says what a rule of every line enforces. A rule left out is Readback's own here."""
    our_choices: tuple[str, ...] = ()
    """What Readback decides where the book is silent, beyond what the rules themselves say."""
    presence_rules: tuple[Rule[Presence], ...] = ()
    rules_last: bool = False
    """Whether its own rules must hold until the end, unless marked `at_issue`. Set it in any new book."""
    federal_rules: tuple[int, ...] | None = None
    """The parts of 49 CFR that bind the railroad. No other is cited. Left out, any may be."""
    signals_face_only_the_current: bool = False
    """Whether a train that runs against a track's normal direction is in non-signaled territory."""
    crosses_back_at_a_crossover: bool = False
    """Whether a train that is cleared against the current as far as a crossover leaves that track there."""
    opposing_trains_wait_at_switches: bool = True
    """If not, only a signal or a block station holds one for a train that runs against the current."""
    speed_notices_mention_signs: bool = False
    """Whether a train that is told of a speed must also be told that no signs mark it."""
    holds_trains_at: tuple[PlaceKind, ...] = (PlaceKind.SIGNAL,)
    """The places outside an interlocking at which the desk can stop a train until it has permission to go on."""

    def may_cite(self, citation: str) -> bool:
        parts = map(int, re.findall(r"49 CFR (\d+)", citation))
        return self.federal_rules is None or set(parts) <= set(self.federal_rules)

    @cached_property
    def forms(self) -> dict[str, Form]:
        return {form.name: form for form in self.issues}


RULEBOOKS: dict[str, Rulebook] = {}


def named(name: str) -> Rulebook:
    return RULEBOOKS[name]


def load_rulebooks() -> None:
    """Every package under `rulebooks`, and any that the settings name, offers its book as `BOOK`."""
    shelf = import_module("authorities.rulebooks")
    included = [found.name for found in pkgutil.iter_modules(shelf.__path__, f"{shelf.__name__}.")]
    for module in [*included, *settings.READBACK_RULEBOOKS]:
        book: Rulebook = import_module(module).BOOK
        RULEBOOKS[book.name] = book
