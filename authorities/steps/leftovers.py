"""What a crew reports that it has left becomes a condition, no later than trains can reach it."""

from collections.abc import Iterable

from authorities.line.act import Act
from authorities.models import Authority, Condition
from authorities.vocabulary.authority_parts import Leftover


def _standing(act: Act, authority: Authority, leftovers: Iterable[Leftover]) -> list[Condition]:
    own = [condition for condition in act.line.conditions if condition.left_by_id == authority.id]
    return [condition for left in leftovers for condition in own if left.stands_as(condition)]


def leave(act: Act, authority: Authority, leftovers: Iterable[Leftover]) -> str:
    """Returns words for the journal."""
    conditions = [
        act.save(
            Condition(kind=left.kind, limits=left.limits, mph=left.mph, description=left.description, left_by=authority)
        )
        for left in leftovers
        if not _standing(act, authority, [left])
    ]
    return "".join(f" It leaves a condition: {condition.label}." for condition in conditions)


def _open_to_trains(authority: Authority) -> list[Leftover]:
    closed = [claim.span for claim in authority.claims if claim.keeps_trains_out]
    leftovers = authority.report.leftovers if authority.report else ()
    return [left for left in leftovers if not any(span.contains(left.limits.span) for span in closed)]


def leave_where_trains_run(act: Act, authority: Authority) -> None:
    """The signs come down before the report is made. Closed track can wait until the form is closed."""
    if words := leave(act, authority, _open_to_trains(authority)):
        act.note("leave-condition", f"{authority.label} is reported clear.{words}", authority=authority.id)


def take_back(act: Act, authority: Authority) -> None:
    for condition in _standing(act, authority, _open_to_trains(authority)):
        act.end(condition)
        act.note("leave-condition", f"The report of this is retracted: {condition.label}", authority=authority.id)
