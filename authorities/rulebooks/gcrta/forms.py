"""Rules 2.1900 and 2.2000: work zones and slow orders."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal, Self

from authorities.authoring import (
    Act,
    Authority,
    Check,
    Form,
    Item,
    Leftover,
    LineState,
    Matter,
    Mph,
    Numbering,
    OnTrack,
    Removal,
    Sign,
    Span,
    Spoken,
    Stamp,
    State,
    Step,
    StepBody,
    Traffic,
    Turn,
    between_signs,
    checks,
    dangers,
    ending,
    granting,
    listed,
    needs_of,
    outages_where_trains_will_run,
    proof_of,
    relied_on_by,
    remarks,
    restored_alone,
    rule,
    sentence,
    still_under_the_outage,
    switches_inside,
    track_title,
    zones,
)
from authorities.rulebooks.gcrta.checklists import FACTS, IN_A_SHUTDOWN, REMOVAL, RESTORING, SET_UP, checklist
from authorities.rulebooks.gcrta.sign_plans import signs_for
from authorities.rulebooks.gcrta.switch_tenders import (
    TENDING,
    hand_pilot_flag,
    post_tender,
    switch_tenders_are_off,
    switch_tenders_are_posted,
)
from authorities.rulebooks.gcrta.trip_stops import no_clearance_runs_over_the_trip_stops
from authorities.rulebooks.gcrta.zone_rules import WORK_ZONES, primary_of, zone_is_of_one_type
from authorities.rulebooks.gcrta.zones import ZONES, MovingInspection, TotalShutdown, UnderTheFlag


@rule(WORK_ZONES, code="not_protected", ours="A piggyback crew has no protection but its primary's.")
def primary_is_set_up(authority: Authority, line: LineState) -> Iterator[str]:
    """A piggyback zone is in effect only while its primary is, with all that protects it."""
    if primary := primary_of(authority, line):
        if primary.state != State.IN_EFFECT:
            yield f"{primary.label_and_holder} is not set up yet."
        elif not authority.effective_at:  # from then on it has its primary's proof
            yield from (danger.message for danger in dangers(primary, line))


class RepeatTheRequest(granting.Issue):
    """The controller says back the type and limits that were asked for."""

    title = "Repeat the request"

    def spoken(self, turn: Turn) -> Spoken:
        asked = turn.authority.form.for_trains(turn.authority, turn.line)
        return Spoken(f"{turn.authority.holder}, you are requesting: {asked.words}", asked.fields)


class AcknowledgeSetUp(granting.Authorize):
    title = "Acknowledge the set-up"

    def spoken(self, turn: Turn) -> Spoken:
        return turn.authority.form.made_effective(
            turn.authority, Stamp(turn.line.now, turn.authority.holder), turn.line
        )

    def checks(self, turn: Turn) -> list[Check]:
        return [*super().checks(turn), *checks(turn.authority.form.lasting_rules, [turn.authority], turn.line)]


def _left_on_the_track(left: Leftover) -> str:
    return f"{f'a limit of {left.mph} mph' if left.mph else left.description} on {left.limits}"


class AcknowledgeClear(ending.Release):
    title = "Acknowledge the report"

    def spoken(self, turn: Turn) -> Spoken:
        heard, report = f"{turn.authority.holder}, I understand that the zone is removed", turn.authority.report
        left = dict.fromkeys(map(_left_on_the_track, report.leftovers if report else ()))
        if left:
            return Spoken(f"{heard}, and leaves {listed(left)}.")
        staying = Removal.of(Matter(turn.authority, turn.line)).staying
        if others := listed(one.subject.label for one in staying if one.is_on_the_track):
            return Spoken(f"{heard}. Still on that track: {others}.")
        return Spoken(f"{heard} and the track is clear.")

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        return f"{super().take(act, turn, body)}. It holds the track until its removal is announced"


ISSUE, AUTHORIZE, RELEASE = (
    RepeatTheRequest("gcrta-issue"),
    AcknowledgeSetUp("gcrta-authorize"),
    AcknowledgeClear("gcrta-release"),
)


def _posts(zone: Authority) -> dict[str, str]:
    """The book's steps name one flagger, so the crew says which ends have one."""
    ends = [
        f"{'the entering end' if item.terms.one_flagger else 'each end'} of {track_title(item.limits.track)}"
        for item in zone.items_of(UnderTheFlag)
    ]
    words = f"A flagger stands at {listed(ends)}, with more where a curve or grade hides the W sign"
    return {"flaggers": words} if ends else {}


def _left_off_for(zone: Authority, line: LineState) -> Iterator[Span]:
    """Outages that stay for its crew, and that no zone on their track gives as its own."""
    for outage in (one for one in relied_on_by(zone, line) if one.is_outage):
        crews = filter(None, (line.find(Authority, crew) for crew in outage.crews))
        items = (item for crew in crews for item in crew.items if item.limits.track == outage.span.track)
        if not any(item.terms.is_without_power for item in items):
            yield outage.span


class WorkZoneForm(Form):
    name, title = "work_zone", "work zone"
    items = ZONES
    numbering = Numbering("daily", "WZ-{n}")
    most_addressees = 1
    is_announced = True
    request_rules = (zone_is_of_one_type,)
    lasting_rules = (switch_tenders_are_posted, primary_is_set_up, no_clearance_runs_over_the_trip_stops)
    removal_rules = (switch_tenders_are_off,)
    asides = TENDING
    asked_even_of_a_handover = (*RESTORING, "power_left_off", "track_restored")

    def opening(self, authority: Authority) -> Sequence[Step[Any]]:
        announced = (ISSUE, granting.REPEAT, zones.ANNOUNCE)
        return announced if authority.items_of(MovingInspection) else (*announced, zones.REPORT_SET_UP, AUTHORIZE)

    def closing(self, authority: Authority) -> Sequence[Step[Any]]:
        return (ending.REPORT_CLEAR, RELEASE, zones.ANNOUNCE_REMOVAL)

    def wording(self, authority: Authority, line: LineState) -> str:
        zone = " ".join(sentence(item.terms.wording(item, line)) for item in authority.items)
        return f"{authority.holder} {'has' if authority.issued else 'requests'}: {zone}{remarks(authority)}"

    def for_trains(self, authority: Authority, line: LineState) -> Spoken:
        told, dead = super().for_trains(authority, line), listed(map(line.describe, _left_off_for(authority, line)))
        return Spoken(f"{told.words} The power is left off on {dead}.", told.fields) if dead else told

    def made_effective(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        limits = listed(str(item.limits) for item in authority.items)
        is_set_up = f"The {authority.items[0].terms.title} on {limits} is set up"
        coming = (train.train for way in proof_of(authority, Traffic(line)).ways for train in way.trains)
        if trains := listed(dict.fromkeys(coming)):
            return Spoken(f"{is_set_up}. Stay clear until train {trains} has passed, or you are told to commence.")
        return Spoken(f"{is_set_up}, and work may commence.")

    def _checklist(self, lists: dict[str, str], authority: Authority) -> dict[str, str]:
        power_off = any(item.terms.is_without_power for item in authority.items)
        return checklist(lists[authority.items[0].terms.kind], power_off=power_off)

    def carry_over(self, act: Act, authority: Authority) -> None:
        posts = zone.posts if (zone := act.line.zone_of(authority)) else {}
        for post, tender in posts.get("tenders", {}).items():
            post_tender(act, authority, post, tender, "")
        for flag, held_by in posts.get("pilot_flag", {}).items():
            hand_pilot_flag(act, authority, flag, held_by)

    def to_confirm_set_up(self, authority: Authority, line: LineState) -> dict[str, str]:
        """Signs and trip stops stand only at the ends, so each switch between them is vouched for apart."""
        ground = line.territory
        signed = [
            between_signs(need, authority, line, only=need.stands_at)
            for need in needs_of(authority, line)
            if need.stands_at
        ]
        names = listed(dict.fromkeys(ground.title_of(one) for span in signed for one in switches_inside(span, ground)))
        switches = {"switches_flagged": f"Each switch at {names} is lined away, clamped or flagged"}
        primary = line.find(Authority, authority.parent_id)
        # Under a shutdown there is no track that trains use, and so none to sign.
        in_a_shutdown = {"piggyback": IN_A_SHUTDOWN} if primary and primary.items_of(TotalShutdown) else {}
        return self._checklist(SET_UP | in_a_shutdown, authority) | _posts(authority) | (switches if names else {})

    def to_confirm_clear(self, authority: Authority, line: LineState) -> dict[str, str]:
        """The power comes back only with the last crew that is under the outage."""
        facts = self._checklist(REMOVAL, authority)
        staying = listed(crew.label_and_holder for crew in still_under_the_outage(authority, line))
        if staying:
            facts = {key: fact for key, fact in facts.items() if key not in RESTORING}
            facts["power_left_off"] = f"The power is left off and grounded, for {staying}"
            for outage in outages_where_trains_will_run(authority, line):
                track = track_title(outage.span.track)
                facts[restored_alone(outage)] = f"{track} alone is ungrounded, and CenCom has restored its power"
        elif any(safeguard.is_outage for safeguard in relied_on_by(authority, line)):
            facts |= {key: FACTS[key] for key in RESTORING}
        return facts


class SlowZone(OnTrack):
    kind: Literal["speed_restriction"]
    mph: Mph | None = None
    """For a signed slow zone. Left out, trains run at restricted speed."""

    title = "Slow order"

    def badge(self) -> str:
        return f"{self.mph} mph" if self.mph else "restricted speed"

    def signs(self, item: Item[Self], line: LineState) -> list[Sign]:
        return signs_for(item.limits.span, self.kind, line) if self.mph else []

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {**item.track_and_limits(), "speed": self.badge()}

    def wording(self, item: Item[Self], line: LineState) -> str:
        return f"Slow {'zone' if self.mph else 'order'} on {item.limits}: {self.badge()}"


class SlowOrder(Form):
    name, title = "slow_order", "slow order"
    items = (SlowZone,)
    numbering = Numbering("monthly", "SO-{n}")
    may_go_to_all_operators = True
