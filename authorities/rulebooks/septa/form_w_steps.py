"""The steps that only a Form W has."""

from dataclasses import replace

from authorities.authoring import (
    Act,
    Authority,
    Check,
    ClearBody,
    ConditionKind,
    Leftover,
    LineState,
    Part,
    ReportClear,
    Safeguard,
    State,
    Step,
    StepBody,
    Text,
    Turn,
    checks,
    joint_occupancy,
    needs_of,
    put_up_all,
    relied_on_by,
)
from authorities.rulebooks.septa.working_limits import LineFour, LineThree, signs_at_the_switches, switches_leading_in


class Suspension(ClearBody):
    conditions: Text
    """Where the barricades and equipment are, and the state of the track."""


class Suspend(ReportClear):
    """RDR-506 F: the crew goes off duty, the form is cancelled, and the track stays out of service."""

    name, title, body = "suspend", "Suspend the work", Suspension
    outlasts_control = False

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return authority.state == State.IN_EFFECT and any(
            not item.terms.adjacent for item in authority.items_of(LineThree)
        )

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {"barricades": "Barricades are erected to protect the out-of-service track", **super().to_confirm(turn)}

    def to_confirm_of_the_track(self, turn: Turn) -> dict[str, str]:
        return {
            f"left:{one.id}": f"{one.name} is secured, with nobody on it, and is left on {one.limits}"
            for one in joint_occupancy.machines_inside(turn.authority)
        }

    def checks(self, turn: Turn) -> list[Check]:
        rules = (joint_occupancy.only_machines_are_left, joint_occupancy.those_under_it_are_clear)
        return checks(rules, [turn.authority], turn.line)

    def take(self, act: Act, turn: Turn, body: ClearBody) -> str:
        assert isinstance(body, Suspension)
        authority, reported = turn.authority, super().take(act, turn, body)
        assert authority.report
        still_out = [
            Leftover(ConditionKind.OUT_OF_SERVICE, item.limits, body.conditions)
            for item in authority.items_of(LineThree)
            if not item.terms.adjacent
        ]
        machines = [
            Leftover(ConditionKind.OBSTRUCTION, one.limits, f"{one.name}, left secured")
            for one in ([] if body.left_occupied else joint_occupancy.machines_inside(authority))
        ]
        leftovers = (*authority.report.leftovers, *machines, *still_out)
        authority.report = replace(authority.report, leftovers=leftovers, to_repeat=body.conditions.rstrip("."))
        return f"{reported}. Work is suspended, and the track stays out of service: {body.conditions}"


class PermitSwitches(Step[StepBody]):
    """RDR-505 B: the dispatcher's protection of the switches stays until the QPE permits its removal."""

    name, title, part = "permit-switches", "Free the switches", Part.HOLDER

    def is_open(self, authority: Authority, line: LineState) -> bool:
        protected = any(item.terms.switches_by_dispatcher for item in authority.items_of(LineFour))
        return authority.state == State.IN_EFFECT and not authority.owed and protected

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {"switch_signs": "Signs now protect every switch that leads into the work zone"}

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        zones = turn.authority.items_of(LineFour)
        freed = [item for item in zones if item.terms.switches_by_dispatcher and switches_leading_in(item, act.line)]
        put_up_all(act, turn.authority, map(signs_at_the_switches, freed))
        turn.authority.rewrite(*(item.with_terms(switches_by_dispatcher=False) for item in zones))
        return f"{turn.person} permitted the protection of the switches to be removed"


class MakeInactive(Step[StepBody]):
    """RDR-505 C.5 and E.2: the Speed Limit Signs go back up, and trains enter unasked until the next briefing."""

    name, title, part = "make-inactive", "Take the Stop Signs down", Part.HOLDER

    def _taken_down(self, authority: Authority, line: LineState) -> list[Safeguard]:
        briefed = [need for need in needs_of(authority, line) if need.put_up_by == "brief"]
        return [one for one in relied_on_by(authority, line) if any(map(one.meets, briefed))]

    def is_open(self, authority: Authority, line: LineState) -> bool:
        is_settled = authority.state == State.IN_EFFECT and not (authority.owed or authority.superseded)
        # Beside track that is out of service, they guard the work there too.
        is_a_zone = all(isinstance(item.terms, LineFour) for item in authority.held_items)
        return is_settled and is_a_zone and bool(self._taken_down(authority, line))

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {"crew_clear": "Every worker and machine is clear, and Speed Limit Signs have replaced the Stop Signs"}

    def checks(self, turn: Turn) -> list[Check]:
        return checks([joint_occupancy.occupants_are_clear], [turn.authority], turn.line)

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        for safeguard in self._taken_down(turn.authority, act.line):
            act.end(safeguard)
        turn.authority.briefing = None
        return f"{turn.person} made the work zone inactive. It protects nobody until the next briefing"


MAKE_INACTIVE = MakeInactive("septa-make-inactive")
SUSPEND = Suspend("septa-suspend")
PERMIT_SWITCHES = PermitSwitches("septa-permit-switches")
