"""Job briefings. One is complete when every worker has acknowledged it."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated

from pydantic import Field

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.protection.crew_rules import crew_is_ready
from authorities.protection.safeguards import missing
from authorities.rules.qualifications import worker_is_current_on_the_rules
from authorities.rules.rule import Check, checks
from authorities.steps.safeguarding import put_up_all
from authorities.steps.step import Part, Step, StepBody, Turn
from authorities.vocabulary.authority_parts import Briefing
from authorities.vocabulary.inputs import EmployeeId
from roadway.fields import Name
from roadway.roster import Person
from roadway.territory import track_title
from roadway.words import listed

TOPICS = {
    "work": "The work to be done, and who does what",
    "protection": "The protection: which tracks, between what limits, until when, and the tracks alongside",
    "hazards": "Hazards, other crews, restrictions and notices in effect",
    "communication": "How the crew will keep in touch, and who the QPE, flagpersons and watchpersons are",
    "place_of_safety": "Where to clear the track",
}


class Briefed(StepBody):
    workers: Annotated[list[EmployeeId], Field(max_length=100)] = []
    """Each must then acknowledge it. Leave empty if working alone."""
    others: Annotated[list[Name], Field(max_length=100)] = []
    """People with no employee id, who have signed the sheet."""


class Brief(Step[Briefed]):
    name, title, part, body = "brief", "Record the job briefing", Part.HOLDER, Briefed

    def is_awaited(self, turn: Turn) -> bool:
        return turn.authority.briefing is None

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.is_acted_on and authority.is_for_workers

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        """The topics, and then whatever goes up only now that the authority is in hand."""
        tracks: dict[tuple[str, str], dict[str, None]] = {}
        for need in missing(turn.authority, turn.line, self.name):
            if need.fact:
                tracks.setdefault(need.fact, {})[track_title(need.span.track)] = None
        return TOPICS | {key: f"{words} on {listed(on)}" for (key, words), on in tracks.items()}

    def _workers(self, turn: Turn, body: Briefed) -> list[Person]:
        roster, holder = turn.line.roster, turn.authority.holder
        roster.read(body.workers)
        return [roster.person(one, "workers") for one in dict.fromkeys(body.workers) if one != holder.id]

    def checks_of_body(self, act: Act, turn: Turn, body: Briefed) -> list[Check]:
        return checks([worker_is_current_on_the_rules], self._workers(turn, body), turn.line)

    def take(self, act: Act, turn: Turn, body: Briefed) -> str:
        authority, workers = turn.authority, self._workers(turn, body)
        put_up_all(act, authority, missing(authority, act.line, self.name))
        authority.briefing = Briefing(act.now, tuple(TOPICS.values()), tuple(workers), {}, tuple(body.others))
        authority.name_as_party(*workers)
        crew = listed([*(worker.name for worker in workers), *body.others]) or "nobody else, working alone"
        return f"{turn.person} held a job briefing with {crew}"


class AcknowledgeBriefing(Step[StepBody]):
    name, title, part = "acknowledge-briefing", "Acknowledge the briefing", Part.CREW

    def is_awaited(self, turn: Turn) -> bool:
        return True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.is_acted_on

    def cast(self, authority: Authority) -> list[Person]:
        return authority.briefing.waiting_for if authority.briefing else []

    def entered_by(self, authority: Authority, line: LineState) -> str | None:
        return authority.holder.id

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        briefing = turn.authority.briefing
        assert briefing
        assert turn.person
        turn.authority.briefing = replace(briefing, acknowledged={**briefing.acknowledged, turn.person.id: act.now})
        return f"{turn.person} acknowledged the job briefing"


class ReportOccupying(Step[StepBody]):
    name, title, part = "report-occupying", "Report going on the track", Part.HOLDER

    def is_open(self, authority: Authority, line: LineState) -> bool:
        is_timed = bool(line.figures.briefing_lasts_minutes) and authority.is_for_workers
        return is_timed and authority.state == State.IN_EFFECT and not authority.occupied_at

    def checks(self, turn: Turn) -> list[Check]:
        return [crew_is_ready.check(turn.authority, turn.line)]

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        turn.authority.occupied_at = act.now
        return f"{turn.person} is going on the track"


BRIEF = Brief("brief")
ACKNOWLEDGE_BRIEFING = AcknowledgeBriefing("acknowledge-briefing")
REPORT_OCCUPYING = ReportOccupying("report-occupying")
