"""The list of what stands on the desk's lines, and what may be done about each."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from django.urls import reverse

from authorities import models
from authorities.actions import blocks, bulletins, challenges, conditions, handovers, movements, presences, trainees
from authorities.actions.action import RowAction
from authorities.line.state import LineState
from authorities.telling.briefings import TrainBriefing, briefings_owed
from dispatch.desk.offers import Offer, offer
from dispatch.desk.place import Desk, fingerprint
from dispatch.desk.protection import holding_points_of, named, whom_it_protects
from dispatch.desk.remedies import keyed_once
from dispatch.desk.telling import how_far, tell
from roadway.words import listed, sentence


@dataclass(frozen=True)
class Entry:
    id: str
    kind: str
    text: str
    note: str
    line: LineState
    offers: list[Offer]
    whom: str = ""
    """Whom it protects."""


@dataclass(frozen=True)
class _Lister:
    desk: Desk
    line: LineState
    selected: int | None

    def entry(
        self,
        kind: str,
        row: models.StandingRecord,
        note: str,
        *actions: RowAction[Any] | Offer | None,
        may: bool | None = None,
    ) -> Entry:
        offers = [
            action if isinstance(action, Offer) else offer(self.desk, action, row, self.selected)
            for action in actions
            if action and (self.desk.works(self.line) if may is None else may)
        ]
        return Entry(f"{row.table()}-{row.id}", kind, sentence(row.label).removesuffix("."), note, self.line, offers)

    def since(self, row: models.StandingRecord) -> str:
        day = self.line.day(row.opened_at)
        return f"Since {self.line.time(row.opened_at)}{'' if day == self.line.day(self.line.now) else f', {day}'}"

    def wanting_an_answer(self) -> Iterator[Entry]:
        desk, line = self.desk, self.line
        either = desk.works(line) or desk.is_supervisor
        for stop in line.standing(models.EmergencyStop):
            yield self.entry("urgent", stop, self.since(stop), conditions.lift_stop, may=either)
        for proposal in line.standing(models.Proposal):
            may = line.is_on_desk(desk.actor.id)
            yield self.entry("asks", proposal, "Not in effect", trainees.countersign, trainees.decline, may=may)
        for record in line.standing(models.Handover):
            may = desk.is_supervisor or desk.actor.id in (record.outgoing.id, record.relief.id)
            sign = Offer("Sign", desk.url()) if desk.actor.id == record.relief.id else None
            paper = Offer("Print", reverse("print-handover", args=[record.id]), prints=True)
            yield self.entry("asks", record, "Not yet signed", sign, paper, handovers.call_off_handover, may=may)
        for challenge in line.standing(models.Challenge):
            higher = challenges.escalate_challenge if challenge.level < challenge.LAST_LEVEL else None
            yield self.entry(
                "urgent", challenge, "Workers stay clear", challenges.resolve_challenge, higher, may=either
            )

    def to_tell(self, briefing: TrainBriefing) -> Entry:
        train, line, first = briefing.train, self.line, briefing.owed[0].made.text
        more = f"{len(briefing.owed)} things. " if len(briefing.owed) > 1 else ""
        offers = [tell(self.desk, line, train, self.selected, key="T")] if self.desk.works(line) else []
        kind, note = ("urgent", "UNTOLD, ") if briefing.untold else ("asks", "")
        note = sentence(note + how_far(briefing.feet_ahead)).removesuffix(".")
        return Entry(f"tell-{fingerprint(line.code, train)}", kind, f"Train {train}: {more}{first}", note, line, offers)

    def on_the_track(self) -> Iterator[Entry]:
        line = self.line
        for presence in line.standing(models.Presence):
            note = f"Sight {presence.sight_feet:,} ft, until {line.time(presence.expected_clear_at)}"
            alert = None if presence.broadcast_at else presences.broadcast_alert
            yield self.entry("asks" if alert else "people", presence, note, alert, presences.clear_presence)
        for block in line.blocks:
            note = (
                f"Stopped {block.stopped_at.ends}"
                if block.stopped_at
                else f"BDA {block.devices} - {line.time(block.opened_at)}"
            )
            stop = blocks.confirm_stopped if block.awaits_stop else None
            whom = whom_it_protects(block, self.desk.reliance(line)) or "no authority relies on it"
            whom += f". Holds {points}" if (points := holding_points_of(block, line)) else ""
            yield replace(self.entry("block", block, note, stop, blocks.remove_block), whom=whom)
        for train in line.movements:
            how = "Last known" if train.inferred else "Seen" if train.observed else "Cleared"
            note = f"Held {train.held_at.ends}" if train.held_at else f"{how} {line.time(train.opened_at)}"
            hold = movements.lift_hold if train.held_at else movements.hold_movement
            yield self.entry(
                "train",
                train,
                note,
                movements.report_movement if train.direction else None,
                hold,
                movements.cut_back_movement if train.held_at and train.direction else None,
                movements.clear_movement,
            )
        for condition in line.conditions:
            note = f"No. {condition.id}. {self.since(condition)}"
            entry = self.entry("condition", condition, note, conditions.end_condition)
            suspended = replace(entry, kind="suspended", whom="Work suspended: nobody holds it")
            yield suspended if condition.is_suspension else entry

    def safeguards(self) -> Iterator[Entry]:
        """One row for all that the same crews have put up, and one for each outage. Only a step takes them down."""
        line, reliance = self.line, self.desk.reliance(self.line)
        groups: dict[tuple[int, ...], list[models.Safeguard]] = {}
        for safeguard in line.safeguards:
            groups.setdefault((safeguard.id * safeguard.is_outage, *safeguard.crews), []).append(safeguard)
        for group in groups.values():
            first, crews = group[0], reliance.on_safeguard(group[0])
            what = listed(dict.fromkeys(one.words for one in group))
            where = listed(dict.fromkeys(one.where for one in group))
            opens = [Offer("Open", self.desk.url(authority=crew.id)) for crew in crews[:1]]
            entry = self.entry("safeguard", first, self.since(first), *opens, may=True)
            text = sentence(f"{what} {where}").removesuffix(".")
            yield replace(entry, text=text, whom=f"for {named(crews)}" if crews else "no authority relies on it")

    def published(self) -> Iterator[Entry]:
        desk, line = self.desk, self.line
        for bulletin in line.standing(models.Bulletin):
            may = desk.works(line) or desk.is_supervisor
            yield self.entry(
                "paper", bulletin, self.since(bulletin), bulletins.plan_work, bulletins.cancel_bulletin, may=may
            )
            for number, work in enumerate(bulletin.planned, start=1):
                url = reverse("desk-action", args=[desk.name, bulletins.request_planned.name, bulletin.id])
                offers = [Offer("Request", f"{url}?work={number}", posts=True)] if desk.works(line) else []
                yield Entry(f"plan-{bulletin.id}-{number}", "paper", f"Planned: {work.text}", work.when, line, offers)
        for sent in line.standing(models.TrainBulletin):
            note = bulletins.release_line(sent, line)
            release = None if note else bulletins.release_train_bulletin
            yield self.entry(
                "paper" if note else "asks", sent, note or "No OK yet", release, bulletins.end_train_bulletin
            )
        for bar in line.standing(models.Bar):
            yield self.entry("paper", bar, self.since(bar), presences.lift_bar, may=desk.is_supervisor)


def entries(desk: Desk, selected: int | None) -> list[Entry]:
    listers = {line.code: _Lister(desk, line, selected) for line in desk.lines}
    asking = [entry for lister in listers.values() for entry in lister.wanting_an_answer()]
    keys = set[str]()
    trains = (listers[briefing.line.code].to_tell(briefing) for briefing in briefings_owed(desk.lines))
    asking += [replace(entry, offers=keyed_once(entry.offers, keys)) for entry in trains]
    groups = (_Lister.on_the_track, _Lister.safeguards, _Lister.published)
    return [*asking, *(entry for group in groups for lister in listers.values() for entry in group(lister))]
