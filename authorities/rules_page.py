"""Writes a book's page of docs/rules from the rules themselves, so that the two cannot disagree."""

from collections.abc import Iterator
from typing import Any

from authorities.rules.conflicts import UNDER_EVERY_BOOK
from authorities.rules.rule import OURS, RULES, Allowance, Rule
from authorities.vocabulary.rulebook import RULEBOOKS, Rulebook
from authorities.vocabulary.terms import Terms
from roadway.words import listed

OF_EVERY_LINE = ("authorities.rules.", "authorities.protection.")


def _kinds(book: Rulebook) -> list[type[Terms]]:
    return list(dict.fromkeys(kind for form in book.issues for kind in form.items))


def _declared_by(book: Rulebook) -> set[Rule[Any]]:
    declared: set[Rule[Any]] = {*book.movement_rules, *book.presence_rules}
    for form in book.issues:
        declared |= {*form.request_rules, *form.rules, *form.lasting_rules}
        declared |= {*form.report_rules, *form.release_rules, *form.removal_rules}
    for kind in _kinds(book):
        declared |= {*kind.request_rules, *kind.rules, *kind.lasting_rules}
    return declared


def rules_of(book: Rulebook) -> list[Rule[Any]]:
    """Its own rules and those of its forms, then those of every line."""
    declared = _declared_by(book)
    by_choice = {rule for other in RULEBOOKS.values() for rule in other.presence_rules}
    ordered = sorted(RULES, key=lambda rule: (rule.finds.__module__, rule.finds.__code__.co_firstlineno))
    own = [rule for rule in ordered if rule in declared or f".{book.name}." in rule.finds.__module__]
    shared = [rule for rule in ordered if rule.finds.__module__.startswith(OF_EVERY_LINE)]
    return [*own, *(rule for rule in shared if rule not in declared | by_choice)]


def _citations(rule: Rule[Any], book: Rulebook) -> list[str]:
    cited = rule.cited_as or rule
    own_kinds = [kind for kind in _kinds(book) if rule in (*kind.request_rules, *kind.rules, *kind.lasting_rules)]
    if own_kinds and all(cited in kind.cites for kind in own_kinds):
        return list(dict.fromkeys(kind.cites[cited] for kind in own_kinds))
    particular = [
        cites[cited] for cites in (*(f.cites for f in book.issues), *(k.cites for k in _kinds(book))) if cited in cites
    ]
    return list(dict.fromkeys(citation for citation in (*particular, rule.citation_in(book)) if citation != OURS))


def _source(named: Allowance, book: Rulebook) -> str:
    return named.citation if named.citation != OURS and book.may_cite(named.citation) else "Ours"


def _table(header: str, rows: Iterator[tuple[str, ...]] | list[tuple[str, ...]]) -> str:
    lines = [header.split("|"), ["---"] * len(header.split("|")), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _fields(kind: type[Terms]) -> str:
    fields = [(info.alias or name, info.is_required()) for name, info in kind.model_fields.items() if name != "kind"]
    return ", ".join(f"`{name}`{'' if required else '?'}" for name, required in sorted(fields, key=lambda f: not f[1]))


def _rules(book: Rulebook) -> Iterator[tuple[str, ...]]:
    for rule in rules_of(book):
        citations = _citations(rule, book)
        ours = (f"In part. {rule.ours}" if rule.ours else "No") if citations else f"Yes. {rule.ours}".strip()
        yield "; ".join(citations) or "None", rule.title + " (At issue.)" * rule.at_issue, f"`{rule.code}`", ours


def rules_page(book: Rulebook) -> str:
    items: list[tuple[str, ...]] = [
        (f"`{form.name}`", f"`{name}`", kind.claim, listed((b.spoken for b in kind.protected_by), "or"), _fields(kind))
        for form in book.issues
        for name, kind in form.kinds.items()
    ]
    overlaps = dict.fromkeys([*UNDER_EVERY_BOOK, *(named for kind in _kinds(book) for named in kind.shares)])
    figures = book.figures.model_fields.items()
    sections = [
        f"# {book.title} (`{book.name}`)",
        f"Written by `readback rules {book.name}` from the rules in the code. "
        f"A refusal cites “{OURS}” where no source is given here.",
        "## Forms and their items",
        "A field marked ? is optional. An item for both directions makes an exclusive claim.",
        _table("Form|Item|Claim|Blocks that count|Fields", items),
        "## Rules",
        "What must hold when an authority is issued must hold until it ends, unless it is marked “At issue”.",
        _table("Source|What must hold|Refusal code|Our choice?", _rules(book)),
        "## When two claims may overlap",
        _table("Source|Overlap", [(_source(one, book), one.title) for one in overlaps]),
        "## Figures that a line can set",
        _table(
            "Figure|Default|Meaning",
            [(f"`{name}`", str(f.default).lower(), f.description or "") for name, f in figures],
        ),
        "## Where the book is silent",
        "These are our choices, and no part of the book.",
        "\n".join(f"- {choice}" for choice in book.our_choices),
    ]
    return "\n\n".join(sections) + "\n"
