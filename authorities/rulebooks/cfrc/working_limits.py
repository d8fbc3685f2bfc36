"""Rules 305, 602.4 and 707: long-term working limits, which go out ahead as a dispatcher message."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from authorities.authoring import (
    FEET_PER_MILE,
    NUMBER,
    Authority,
    ClaimClass,
    Figures,
    ForWorkers,
    Item,
    LineState,
    Moment,
    Need,
    Numbering,
    SafeguardKind,
    ShortWait,
    Sign,
    Span,
    approaches,
    rule,
)
from authorities.rulebooks.cfrc.ec1 import SignedWithInitials
from authorities.rulebooks.cfrc.out_of_service import WORK_ARRANGEMENTS
from authorities.rulebooks.cfrc.shared_limits import under_ones_own_local_control
from authorities.rulebooks.cfrc.speech import written

WARN_TRAINS = timedelta(minutes=30)


class SunRailFigures(Figures):
    briefing_lasts_minutes: ShortWait | None = 30
    """A job briefing is held again if this long passes before the track is occupied."""
    notice_hours: Annotated[int, Field(ge=0, le=168), NUMBER] = 14
    """How far ahead working limits must be asked for."""
    warning_sign_feet: Annotated[int, Field(ge=2 * FEET_PER_MILE, le=13200), NUMBER] = 2 * FEET_PER_MILE
    """From working limits to their Warning signs: 2 to 2.5 miles."""


def _figures(line: LineState) -> SunRailFigures:
    figures = line.figures
    assert isinstance(figures, SunRailFigures)
    return figures


def sign_plan(area: Span, kind: str | None, line: LineState) -> list[Sign]:
    signs = (("warning", _figures(line).warning_sign_feet), ("conditional_stop", 0))
    return [approach.before(sign, feet) for approach in approaches(area, line) for sign, feet in signs]


def _is_published(item: Item[Any], line: LineState) -> bool:
    """As when a relief takes over: what it replaces takes in all of its track and its time."""
    old = line.find(Authority, item.authority.replaces_id)
    return any(
        other.limits.span.contains(item.limits.span)
        and other.terms.starts_at <= item.terms.starts_at
        and item.terms.ends_at <= other.terms.ends_at
        for other in (old.items_of(WorkingLimitsTerms) if old and old.is_acted_on else [])
    )


@rule("CFRC 602.4, 707.1", code="too_little_notice")
def notice_is_given(item: Item[Any], line: LineState) -> Iterator[str]:
    """Working limits are asked for 14 hours ahead, unless they are published already, or in an emergency."""
    hours = _figures(line).notice_hours
    is_excused = item.authority.emergency or _is_published(item, line)
    if item.terms.starts_at - line.now < timedelta(hours=hours) and not is_excused:
        yield f"Working limits need {hours} hours' notice. Start them later, or give the reason for the emergency."


@rule(
    "CFRC 707.2",
    code="too_early",
    at_issue=True,
    ours="Limits that begin just after midnight may be activated 30 minutes before.",
)
def it_is_the_day(item: Item[Any], line: LineState) -> Iterator[str]:
    """Working limits are activated on their day."""
    if line.today < line.local(item.terms.starts_at - WARN_TRAINS).date():
        yield f"These limits are for {line.day(item.terms.starts_at)}, and are activated on that day."
    if item.terms.ends_at <= line.now:
        yield f"These limits were to end at {line.time(item.terms.ends_at)} on {line.day(item.terms.ends_at)}."


@rule("CFRC 305.1, 707.14", code="time_run_out")
def trains_still_obey_them(item: Item[Any], line: LineState) -> Iterator[str]:
    """Working limits hold trains only for the times in their message."""
    if item.authority.effective_at and item.terms.ends_at <= line.now:
        yield f"Trains obey these limits only until {line.time(item.terms.ends_at)}. Clear the track, or post flagmen."


class WorkingLimitsTerms(ForWorkers):
    kind: Literal["working_limits"]
    starts_at: Moment
    ends_at: Moment

    title = "Working limits"
    claim = ClaimClass.FLAGGED
    admits = ("employee", "equipment", "train")
    request_rules = (notice_is_given,)
    rules = (it_is_the_day, trains_still_obey_them)
    trains_that_know_stop_short = every_entry_is_recorded = True
    shares = (under_ones_own_local_control,)

    @model_validator(mode="after")
    def _lasts_under_a_day(self) -> Self:
        if not timedelta() < self.ends_at - self.starts_at < timedelta(hours=24):
            raise ValueError("must end after it starts, and within a day")
        return self

    def window(self, issued_at: datetime) -> tuple[datetime, datetime]:
        return self.starts_at, self.ends_at

    def warn_trains_from(self) -> datetime:
        return self.starts_at - WARN_TRAINS

    def needs(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        """Rules 707.2 and 707.7"""
        fact = ("signs_posted", "Warning signs are posted, and Conditional Stop signs at each end and each junction,")
        span, words = item.limits.span, "the Conditional Stop signs"
        yield Need(SafeguardKind.STOP_SIGNS, span, words, "brief", "signs_removed", fact, holds_trains=True)

    def signs(self, item: Item[Self], line: LineState) -> list[Sign]:
        return sign_plan(item.limits.span, self.kind, line)

    def to_confirm(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return WORK_ARRANGEMENTS

    def receiver_confirms(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"signs": "Warning and Conditional Stop signs will be posted before anybody fouls the track"}

    def to_tell(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {**item.track_and_limits(), "starts": line.time(self.starts_at), "ends": line.time(self.ends_at)}

    def advisory(self, item: Item[Self], line: LineState) -> str:
        return f"{self.wording(item, line)}. Do not enter without permission"

    def wording(self, item: Item[Self], line: LineState) -> str:
        hours = f"{line.day(self.starts_at)} from {line.time(self.starts_at)} HRS until {line.time(self.ends_at)} HRS"
        return f"Working limits on {written(item.limits)}, {hours}, {item.authority.holder} in charge"


class WorkingLimits(SignedWithInitials):
    name, title = "working_limits", "working limits"
    items = (WorkingLimitsTerms,)
    numbering = Numbering("yearly", "WL-{n}")
    most_addressees = 1

    def to_confirm_clear(self, authority: Authority, line: LineState) -> dict[str, str]:
        return {"signs_removed": "The Warning and Conditional Stop signs are removed, or are being removed now"}
