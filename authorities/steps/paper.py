"""Entering an authority that was given on paper, as in an outage.

It is a reported fact: people may be on the track under it already. So it is recorded although the rules would not
have issued it, and from then on it holds its track like any other. What is wrong with it rings as an alarm.
"""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import Annotated

from pydantic import AfterValidator, StringConstraints

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.protection.preconditions import preconditions
from authorities.rules.conflicts import overlaps
from authorities.rules.paper import paper_overlaps_nothing_unawares
from authorities.rules.release_codes import make_new_code
from authorities.rules.rule import Check, checks, unmet
from authorities.steps.numbering import give_number
from authorities.steps.outcomes import conclude
from authorities.steps.step import Part, Step, Turn, WithReason
from authorities.steps.succession import succeeded_and_ended, warn_the_relief
from authorities.tracking import word_of_trains
from authorities.vocabulary.authority_parts import LateEntry, Stamp
from authorities.vocabulary.inputs import EmployeeId, Moment
from roadway.fields import Name
from roadway.models import Role
from roadway.refusal import invalid
from roadway.words import sentence

OLDEST = timedelta(days=30)
PaperTime = Annotated[Moment, AfterValidator(lambda moment: moment.astimezone(UTC))]


class FromPaper(WithReason):
    number: Annotated[Name, StringConstraints(max_length=30)]
    """As it is written on the paper."""
    issued_at: PaperTime
    effective_at: PaperTime
    released_at: PaperTime | None = None
    """Left out if it is still in force."""
    given_by: EmployeeId | None = None
    """The dispatcher who gave it, if that was somebody else."""
    overlap_is_real: bool = False
    """The paper does give track that another holds. Enter it, and raise the alarm."""


def _check_times(body: FromPaper, now: datetime) -> None:
    if body.issued_at < now - OLDEST:
        raise invalid("issued_at", f"That is more than {OLDEST.days} days ago. Check the date.")
    if body.effective_at < body.issued_at:
        raise invalid("effective_at", "It cannot have taken effect before it was issued.")
    if body.released_at and body.released_at < body.effective_at:
        raise invalid("released_at", "It cannot have been released before it took effect.")
    if (body.released_at or body.effective_at) > now:
        raise invalid("released_at" if body.released_at else "effective_at", "That time has not come yet.")


def _take_number(authority: Authority, written: str, then: LineState) -> None:
    """The desk's own numbers go on after the paper's. One that was used twice is told apart."""
    give_number(authority, then)
    series = Authority.objects.filter(line=then.code, series=authority.series).exclude(state=State.VOID)
    apart = f"{written} (paper)"
    if series.filter(number__in=[written, apart], late__isnull=False, addressees__0__id=authority.holder.id).exists():
        raise invalid("number", f"{authority.form.title} {written} has been entered from paper already.")
    figures = re.search(r"(?<![0-9])[0-9]{1,6}$", written)
    serial = int(figures[0]) if figures else None
    if serial is not None and series.filter(serial=serial).exists():
        authority.serial, authority.number = None, apart
    else:
        authority.serial, authority.number = serial, written


class EnterFromPaper(Step[FromPaper]):
    name, title, part, body = "enter-from-paper", "Enter from paper", Part.DISPATCHER, FromPaper

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.state == State.REQUESTED

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {"repeated": "It was given on paper, and each addressee repeated it correctly before it took effect"}

    def checks_of_body(self, act: Act, turn: Turn, body: FromPaper) -> list[Check]:
        _check_times(body, act.now)
        giver = act.line.roster.standing(body.given_by or act.actor.id, "given_by")
        if Role.DISPATCHER not in giver.roles:
            raise invalid("given_by", f"{giver.person} is not a dispatcher.")
        is_asked = not (body.released_at or body.overlap_is_real)
        return checks([paper_overlaps_nothing_unawares], turn.authority.claims if is_asked else [], act.line)

    def take(self, act: Act, turn: Turn, body: FromPaper) -> str:
        authority, line = turn.authority, act.line
        faults = [] if body.released_at else unmet(preconditions(authority, line))
        authority.late = LateEntry(act.stamp, body.reason, tuple(f"{fault.rule}: {fault.message}" for fault in faults))
        self._copy(act, authority, body)
        if body.released_at:
            assert authority.issued
            authority.state, authority.released = State.CLOSED, Stamp(body.released_at, authority.issued.by)
            outcome = f"It was released {line.day(body.released_at)} {line.time(body.released_at)}."
            outcome += succeeded_and_ended(act, authority)
        else:
            # Whatever it overlaps, the older claim stands for both in the backstop until one of them ends.
            shared = (other.authority.id for claim in authority.claims for other, _ in overlaps(claim, line))
            authority.state, authority.shares_with = State.AUTHORIZED, sorted(set(shared))
            make_new_code(authority)
            outcome = sentence(conclude(act, authority))
        authority.effective_at = body.effective_at
        effective = f"{line.day(body.effective_at)} {line.time(body.effective_at)}"
        entry = f"Late entry of {authority.label}, effective on paper {effective} ({body.reason})"
        return f"{entry}: {authority.text} {outcome}"

    def afterwards(self, act: Act, turn: Turn, body: FromPaper) -> None:
        if not body.released_at:
            word_of_trains.sent_on_paper(act, turn.authority)

    def _copy(self, act: Act, authority: Authority, body: FromPaper) -> None:
        then = LineState(act.line.line, body.issued_at, act.line.everything())
        giver = act.line.roster.person(body.given_by or act.actor.id)
        for item in authority.items:
            starts_at, ends_at = item.terms.window(body.issued_at)
            notes = item.terms.notes_at_issue(item, then)
            authority.rewrite(replace(item, starts_at=starts_at, ends_at=ends_at, notes=notes))
        authority.opened_at, authority.owed = min(authority.opened_at, body.issued_at), []
        authority.issued, authority.authorized = Stamp(body.issued_at, giver), Stamp(body.effective_at, giver)
        _take_number(authority, body.number, then)
        if not body.released_at:
            warn_the_relief(authority, act.line)
        authority.text = authority.form.wording(authority, then)
        authority.form.on_issue(act, authority)


ENTER_FROM_PAPER = EnterFromPaper("enter-from-paper")
