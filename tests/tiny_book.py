"""A whole rule book in one file. docs/adding-a-rule-book.md shows this very code."""

from typing import Literal

from authorities.authoring import (
    BlockKind,
    ClaimClass,
    Form,
    ForWorkers,
    Numbering,
    Rulebook,
    blocking,
    numeric_date,
    rule,
    twenty_four_hour,
)


@rule("Rule 7", code="too_long")
def possession_is_short(item, line):
    """A possession is at most a mile long."""
    if item.limits.span.length > 5280:
        yield f"{item.limits} is more than a mile. Ask for less."


class Possession(ForWorkers):
    kind: Literal["possession"]

    title = "Possession"
    claim = ClaimClass.EXCLUSIVE
    protected_by = (BlockKind.FLAGPERSON,)
    rules = (possession_is_short,)

    def wording(self, item, line):
        return f"{item.authority.holder} has possession of {item.limits}"


class Permit(Form):
    name, title = "permit", "permit"
    items = (Possession,)
    numbering = Numbering("yearly", "{line}/{n}")


BOOK = Rulebook(
    name="tiny",
    title="Tiny Valley Railway",
    dispatcher_title="Controller",
    issues=(Permit(),),
    speak_time=twenty_four_hour,
    speak_date=numeric_date,
    cites={blocking.limits_are_blocked: "Rule 8"},
)
