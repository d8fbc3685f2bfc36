"""A rule is a small pure function that yields what is wrong, in words that say how to mend it."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from authorities.models import Authority
from authorities.vocabulary.claims import Claim, Item
from roadway.refusal import Refusal, Refused
from roadway.words import sentence

if TYPE_CHECKING:
    from authorities.line.state import LineState
    from authorities.vocabulary.rulebook import Rulebook

S = TypeVar("S", contravariant=True)

OURS = "Readback"
"""Stands where a citation would, for a rule that the book does not have."""

RULES: list[Rule[Any]] = []


@dataclass(frozen=True, eq=False)
class Rule(Generic[S]):
    finds: Callable[[S, LineState], Iterable[str]]
    code: str
    citation: str
    ours: str
    """What the rule adds to the books, where they are silent or unclear."""
    at_issue: bool = False
    """It applies only until the authority takes effect. Any other precondition must hold until the end."""
    cited_as: Rule[Any] | None = None
    """A rule whose citation it shares, in whichever book."""

    @property
    def name(self) -> str:
        return self.finds.__name__

    @property
    def title(self) -> str:
        """The function's docstring: what holds when the rule is met."""
        return " ".join((inspect.getdoc(self.finds) or "").split())

    def check(self, subject: S, line: LineState) -> Check:
        faults = tuple(sentence(fault) for fault in self.finds(subject, line))
        return Check(self, self._citation_for(subject, line.book), faults)

    def citation_in(self, book: Rulebook) -> str:
        """Where neither the kind of item nor its form has a citation of its own."""
        return book.cites.get(self.cited_as or self, self.citation if book.may_cite(self.citation) else OURS)

    def _citation_for(self, subject: object, book: Rulebook) -> str:
        """From the most particular to the most general: the kinds of item, their form, their book."""
        cited = self.cited_as or self
        authority = subject if isinstance(subject, Authority) else getattr(subject, "authority", None)
        if not isinstance(authority, Authority):
            return self.citation_in(book)
        about = [subject] if isinstance(subject, Claim | Item) else authority.items
        if about and all(cited in one.terms.cites for one in about):
            return "; ".join(dict.fromkeys(one.terms.cites[cited] for one in about))
        return authority.form.cites.get(cited) or self.citation_in(book)


def rule(
    citation: str = OURS, *, code: str, ours: str = "", at_issue: bool = False, cited_as: Rule[Any] | None = None
) -> Callable[[Callable[[S, LineState], Iterable[str]]], Rule[S]]:
    def declare(finds: Callable[[S, LineState], Iterable[str]]) -> Rule[S]:
        RULES.append(declared := Rule(finds, code, citation, ours, at_issue, cited_as))
        return declared

    return declare


@dataclass(frozen=True)
class Check:
    rule: Rule[Any]
    citation: str
    faults: tuple[str, ...]

    @property
    def refusals(self) -> list[Refusal]:
        return [Refusal(self.rule.code, fault, self.citation, check=self.rule.name) for fault in self.faults]


def checks(rules: Iterable[Rule[S]], subjects: Iterable[S], line: LineState) -> list[Check]:
    return [rule.check(subject, line) for subject in subjects for rule in rules]


def checklist(made: Iterable[Check]) -> list[Check]:
    """One row for each rule, however many items it was checked against."""
    rows: dict[tuple[Rule[Any], str], dict[str, None]] = {}
    for check in made:
        rows.setdefault((check.rule, check.citation), {}).update(dict.fromkeys(check.faults))
    return [Check(rule, citation, tuple(faults)) for (rule, citation), faults in rows.items()]


def unmet(made: Iterable[Check]) -> list[Refusal]:
    return [refusal for check in checklist(made) for refusal in check.refusals]


def enforce(made: Iterable[Check], as_: type[Refused] = Refused) -> None:
    as_.if_any(unmet(made))


@dataclass(frozen=True, eq=False)
class Allowance:
    """A named rule under which one claim may overlap another."""

    allows: Callable[[Claim, Claim, LineState], bool]
    citation: str

    @property
    def title(self) -> str:
        return " ".join((inspect.getdoc(self.allows) or "").split())


def allowance(citation: str = OURS) -> Callable[[Callable[[Claim, Claim, LineState], bool]], Allowance]:
    return lambda allows: Allowance(allows, citation)
