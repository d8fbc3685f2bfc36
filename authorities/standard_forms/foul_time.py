"""Foul time, which more than one book gives in the same way. Each book adds its own citations."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Literal, Self

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, BlockKind, ConditionKind, FoulTime
from authorities.rules.giving_back import Report
from authorities.rules.rule import rule
from authorities.steps.form import Form, Numbering, remarks
from authorities.vocabulary.authority_parts import Spoken, Stamp
from authorities.vocabulary.claims import ClaimClass, Item
from authorities.vocabulary.inputs import Minutes
from authorities.vocabulary.terms import ForWorkers
from roadway.words import listed


@rule(code="not_clear")
def track_is_given_back_wholly_clear(report: Report, line: LineState) -> Iterator[str]:
    """Foul time is given back clear of all workers and equipment."""
    if report.left_occupied:
        yield (
            f"Foul time cannot be given back with “{report.left_occupied}” on the track. "
            "Remove it, or have the track taken out of service."
        )


class FoulTimeTerms(ForWorkers):
    kind: Literal["foul_time"]
    minutes: Minutes

    title = "Foul time"
    claim = ClaimClass.EXCLUSIVE
    protected_by = (BlockKind.BLOCKING_DEVICE, BlockKind.VERBAL_HOLD)
    may_take_over = (ConditionKind.OBSTRUCTION,)

    def duration(self) -> timedelta:
        return timedelta(minutes=self.minutes)

    def wording(self, item: Item[Self], line: LineState) -> str:
        if item.starts_at and item.ends_at:
            return f"on {item.limits} from {line.time(item.starts_at)} to {line.time(item.ends_at)}"
        return f"on {item.limits} for {self.minutes} minute{'s' * (self.minutes > 1)}"


class FoulTimeForm(Form):
    """There is no transfer and no extension: more time is a new foul time that replaces the old."""

    name, title = "foul_time", "foul time"
    numbering = Numbering("daily", "FT-{n}")
    daily_record = "Record of foul time"
    most_addressees = 1
    report_rules = (track_is_given_back_wholly_clear,)

    def wording(self, authority: Authority, line: LineState) -> str:
        tracks = listed(item.terms.wording(item, line) for item in authority.items)
        verb = "authorized" if authority.issued else "requesting"
        return f"{authority.holder} {verb} foul time {tracks}.{remarks(authority)}"

    def to_repeat(self, authority: Authority, line: LineState) -> dict[str, str]:
        return {"holder": str(authority.holder), **super().to_repeat(authority, line)}

    def made_effective(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        name = stamp.by.initial_and_last_name
        return Spoken(f"Dispatcher {name}.", {"dispatcher": name})

    def on_issue(self, act: Act, authority: Authority) -> None:
        minutes = max(item.terms.minutes for item in authority.items_of(FoulTimeTerms))
        assert authority.issued
        day = act.line.local(authority.issued.at).date()
        act.save(FoulTime(authority=authority, qpe_id=authority.holder.id, day=day, minutes=minutes))
