"""The steps by which track is given back. Time alone never does it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import takewhile
from typing import ClassVar

from pydantic import Field

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Authority, Condition, ConditionKind, State
from authorities.models.authority import ACTED_ON, BEING_GIVEN_BACK
from authorities.protection.guard_rules import block_station_holds_no_trains
from authorities.protection.left_behind import to_confirm_after_relief, to_confirm_on_leaving
from authorities.protection.verdict import Answer, verdict_for
from authorities.rules import giving_back, joint_occupancy
from authorities.rules.giving_back import LeftOccupied, Report, Speed, Switches, switches_in
from authorities.rules.release_codes import is_locked
from authorities.rules.rule import Check, checks
from authorities.steps import leftovers, safeguarding
from authorities.steps.step import STEPS, Part, Step, StepBody, Turn, WithReason, owed_for
from authorities.vocabulary.authority_parts import ClearReport, Leftover, Spoken, Stamp
from authorities.vocabulary.claims import AtItsLimit
from roadway.fields import Name
from roadway.span import Span
from roadway.words import listed


class StateOfTrack(StepBody):
    speed: Speed
    """The speed for which the track is fit. It has no default, so that a restriction is never left out."""
    left_occupied: LeftOccupied
    """False, or the equipment that is left. People never are."""
    switches: Switches = Field(default_factory=list)


class ClearBody(StateOfTrack):
    release_code: Name | None = Field(default=None, exclude=True)


class OverrideBody(StateOfTrack, WithReason):
    seen_clear_by: Name
    """Whoever went and saw the track clear."""


def held_spans(authority: Authority) -> list[Span]:
    return [claim.span for claim in authority.claims if claim.keeps_others_out]


def switches_to_account_for(authority: Authority, line: LineState) -> list[str]:
    return [line.territory.title_of(switch) for switch in switches_in(held_spans(authority), line)]


def _leftovers(authority: Authority, body: StateOfTrack, line: LineState) -> Iterator[Leftover]:
    held = authority.held_items
    for item in [item for item in held if item.terms.allows_work()] or held:
        if body.speed != "normal":
            yield Leftover(ConditionKind.SPEED, item.limits, f"left by {authority.label}", body.speed)
        if body.left_occupied:
            yield Leftover(ConditionKind.OBSTRUCTION, item.limits, body.left_occupied)
    yield from giving_back.switches_left_reversed(body.switches, line)


def _take_report(act: Act, turn: Turn, body: StateOfTrack, stamp: Stamp) -> str:
    authority = turn.authority
    reported = tuple(_leftovers(authority, body, act.line))
    owed_before = () if authority.amendment else tuple(authority.owed)  # a change under way is dropped
    authority.report = ClearReport(stamp, reported, authority.state, owed_before)
    authority.state, authority.released, authority.amendment = State.REPORTED_CLEAR, None, None
    authority.owed = owed_for(authority.form.closing(authority)[1:], authority)
    safeguarding.withdraw(act, authority, body.confirm)
    leftovers.leave_where_trains_run(act, authority)
    speed = "normal speed" if body.speed == "normal" else f"{body.speed} mph"
    left = dict.fromkeys(left.description for left in reported if left.kind != ConditionKind.SPEED)
    return f"good for {speed}, {f'leaving {listed(left)}' if left else 'with nothing left on the track'}"


def mended_by(authority: Authority, line: LineState) -> list[Condition]:
    """Out-of-service track that this crew took over whole, to work on. One that only flanked it mended nothing."""
    worked = [claim for claim in authority.claims if claim.terms.has_people_on_it() and not authority.superseded]
    return [
        condition
        for condition in line.conditions
        if condition.kind == ConditionKind.OUT_OF_SERVICE and authority.effective_at
        if not condition.span.without(claim.span for claim in worked if claim.has_taken_over(condition))
    ]


def _to_confirm_of_the_crew(authority: Authority) -> dict[str, str]:
    briefing = authority.briefing
    crew = listed([*(worker.name for worker in briefing.workers), *briefing.others]) if briefing else ""
    where = "clear of the track, or has been briefed under its replacement" if authority.superseded else "clear"
    return {"crew_clear": f"Each of the crew has been told, and is {where}: {crew}"} if crew else {}


def _apart_from_what_it_keeps(authority: Authority, line: LineState) -> str:
    """A train that has another authority over the same track gives this one back without leaving that."""
    kept = [
        other.authority.label
        for claim in authority.claims
        for other in line.train(claim.terms.sends()).sent
        if other.authority.id != authority.id and other.authority.is_acted_on and other.span.overlap(claim.span)
    ]
    return f", apart from the track that it keeps under {listed(dict.fromkeys(kept))}" if kept else ""


def _to_confirm_of_its_run(authority: Authority, line: LineState) -> dict[str, str]:
    """Asked where the report would move the train on from the place at which it was last known."""
    trains = [line.train(item.terms.sends()) for item in authority.items if item.terms.sends()]
    placed = [train.name for train in trains if any(movement.inferred for movement in train.movements)]
    is_asked = placed and not authority.superseded and REPORT_UNUSED.is_open(authority, line)
    words = f"Train {listed(placed[:1])} has run these limits. If it never entered them, give this back unused instead"
    return {"limits_run": words} if is_asked else {}


def _count_wrong_code(authority_id: int, act: Act) -> None:
    if authority := act.line.find(Authority, authority_id):
        authority.wrong_codes += 1
        act.save(authority)


def checks_of_report(act: Act, report: Report, release_code: str | None) -> list[Check]:
    """For any report by which a holder gives up track."""
    report = replace(report, over_the_radio=act.actor.id != report.authority.holder.id, release_code=release_code)
    if giving_back.is_a_wrong_guess(report) and not is_locked(report.authority):
        act.even_if_refused = partial(_count_wrong_code, report.authority.id)
    return checks((giving_back.report_is_the_holders_own, giving_back.switches_are_accounted_for), [report], act.line)


class ReportClear(Step[ClearBody]):
    name, title, part = "report-clear", "Report clear", Part.HOLDER
    gives_track_back = True
    body: ClassVar[type[StepBody]] = ClearBody
    confirms_in_order = outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.is_acted_on

    def spoken(self, turn: Turn) -> Spoken:
        items = turn.authority.held_items
        fields = {key: said for item in items for key, said in item.numbered(item.track_and_limits()).items()}
        words = f"{turn.person} is clear of {listed(str(item.limits) for item in items)}"
        return Spoken(f"{words}{_apart_from_what_it_keeps(turn.authority, turn.line)}.", fields)

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        authority, line = turn.authority, turn.line
        leaving = to_confirm_on_leaving(authority, line)
        crew = {} if "crew_accounted_for" in leaving else _to_confirm_of_the_crew(authority)
        for number, own in joint_occupancy.staying_under_their_own(authority, line).items():
            crew[f"occupant:{number}"] = f"{own.terms.sends()} is clear, or stays within {own.authority.label}"
        return crew | leaving | to_confirm_after_relief(authority, line) | self.to_confirm_of_the_track(turn)

    def to_confirm_of_the_track(self, turn: Turn) -> dict[str, str]:
        return {
            f"returned_to_service:{one.id}": f"{one.limits} is mended, and fit to return to service ({one.description})"
            for one in mended_by(turn.authority, turn.line)
        } | _to_confirm_of_its_run(turn.authority, turn.line)

    def checks(self, turn: Turn) -> list[Check]:
        rules = (joint_occupancy.occupants_are_clear, joint_occupancy.those_under_it_are_clear)
        return checks(rules, [turn.authority], turn.line)

    def checks_of_body(self, act: Act, turn: Turn, body: ClearBody) -> list[Check]:
        report = Report(turn.authority, held_spans(turn.authority), body.switches, body.left_occupied or "")
        return [
            *checks_of_report(act, report, body.release_code),
            *checks(turn.authority.form.report_rules, [report], turn.line),
        ]

    def take(self, act: Act, turn: Turn, body: ClearBody) -> str:
        track = _take_report(act, turn, body, Stamp(act.now, turn.authority.holder))
        assert turn.authority.report
        mended = tuple(condition.id for condition in mended_by(turn.authority, act.line))
        turn.authority.report = replace(turn.authority.report, returns=mended)
        return f"{turn.person} reported clear of {turn.authority.label}, {track}"


class ReportUnused(ReportClear):
    """A report of clear says that a train has run its limits out. This one says that it has not moved."""

    name, title = "report-unused", "Give it back unused"

    def is_open(self, authority: Authority, line: LineState) -> bool:
        claims = [claim for claim in authority.claims if claim.keeps_others_out]
        is_a_trains = all(one.terms.sends() and one.terms.at_its_limit() is not AtItsLimit.STOPS for one in claims)
        return authority.is_acted_on and bool(claims) and is_a_trains

    def to_confirm_of_the_track(self, turn: Turn) -> dict[str, str]:
        return {"never_entered": "The train has not entered these limits, and its crew will not act on this"}

    def take(self, act: Act, turn: Turn, body: ClearBody) -> str:
        reported = super().take(act, turn, body)
        assert turn.authority.report
        turn.authority.report = replace(turn.authority.report, unused=True)
        return f"{reported}. It was not used"


class Retract(Step[StepBody]):
    name, title, part = "retract", "Retract the report", Part.HOLDER
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        # Overriding the acknowledgement of a cancellation leaves a report, but none that was the holder's to make.
        was_held = authority.report is not None and authority.report.state_before in ACTED_ON
        return authority.state in BEING_GIVEN_BACK and was_held and not authority.is_notice

    def spoken(self, turn: Turn) -> Spoken:
        return Spoken(f"{turn.person} takes back the report of clear, and still holds the track.")

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        authority, report = turn.authority, turn.authority.report
        assert report
        leftovers.take_back(act, authority)
        authority.state, authority.owed = report.state_before, list(report.owed_before)
        authority.report = authority.released = None
        verdict = verdict_for(authority.holder.id, authority, act.line)
        warning = f". {verdict.why}" if verdict.answer is Answer.NOT_PROTECTED else ""
        return f"{turn.person} retracted the report of clear, and still holds {authority.label}{warning}"


class Release(Step[StepBody]):
    name, title, part = "release", "Release", Part.DISPATCHER
    takes_two = outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.is_acted_on  # asked only where the form ends with no report of clear

    def spoken(self, turn: Turn) -> Spoken:
        if (report := turn.authority.report) and report.to_repeat:
            return Spoken(f"I understand: {report.to_repeat}.", {"conditions": report.to_repeat})
        if report:
            return Spoken(f"I understand that {turn.authority.holder} is clear. Stand by for the time.")
        return Spoken(f"Stand by to cancel {turn.authority.label}.")

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return turn.authority.form.to_confirm_release(turn.authority, turn.line)

    def checks(self, turn: Turn) -> list[Check]:
        opens_a_station = any(item.terms.opens_a_block_station for item in turn.authority.items)
        rules = (*turn.authority.form.release_rules, *[block_station_holds_no_trains] * opens_a_station)
        return checks(rules, [turn.authority], turn.line)

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        authority = turn.authority
        if not turn.is_owed:
            after = takewhile(lambda step: not isinstance(step, Release), reversed(authority.form.closing(authority)))
            authority.owed, authority.amendment = owed_for([*after][::-1], authority), None
        authority.state, authority.released = State.RELEASED, act.stamp
        return f"Released {authority.label} at {act.line.time(act.now)}"


class AcknowledgeRelease(Step[StepBody]):
    name, title, part = "acknowledge", "Acknowledge the release", Part.ADDRESSEES

    def cue(self, turn: Turn) -> str:
        return self.spoken(turn).words

    def spoken(self, turn: Turn) -> Spoken:
        assert turn.authority.released
        return turn.authority.form.given_back(turn.authority, turn.authority.released, turn.line)

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        return f"{turn.person} said back: {self.spoken(turn).words}"


class Override(Step[OverrideBody]):
    """The way out when the code is lost or a person cannot be reached. The dispatcher must still release."""

    name, title, part, body = "override", "Override", Part.SUPERVISOR, OverrideBody
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.is_acted_on or authority.state in BEING_GIVEN_BACK

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {f"occupant:{o.id}": f"{o.name} was seen to be clear too" for o in turn.authority.occupants_inside}

    def checks(self, turn: Turn) -> list[Check]:
        return [joint_occupancy.those_under_it_are_clear.check(turn.authority, turn.line)]

    def checks_of_body(self, act: Act, turn: Turn, body: OverrideBody) -> list[Check]:
        report = Report(turn.authority, held_spans(turn.authority), body.switches)
        return checks([giving_back.switches_are_accounted_for], [report], turn.line)

    def take(self, act: Act, turn: Turn, body: OverrideBody) -> str:
        authority, earlier = turn.authority, turn.authority.report
        track = _take_report(act, turn, body, act.stamp)
        assert authority.report
        # What the holder did report is not lost, and a holder who turns up can still retract.
        kept = earlier or authority.report
        left = tuple(dict.fromkeys([*kept.leftovers, *authority.report.leftovers]))
        authority.report = replace(kept, stamp=act.stamp, leftovers=left, overridden=True)
        closing = owed_for(authority.form.closing(authority), authority)
        authority.owed = [owed for owed in closing if not STEPS[owed.step].part.is_in_the_field]
        return f"Overrode {authority.label}: {body.reason}. {body.seen_clear_by} saw the track clear, {track}"


REPORT_CLEAR = ReportClear("report-clear")
REPORT_UNUSED = ReportUnused("report-unused")
RETRACT = Retract("retract")
RELEASE = Release("release")
ACKNOWLEDGE_RELEASE = AcknowledgeRelease("acknowledge-release")
OVERRIDE = Override("override")
