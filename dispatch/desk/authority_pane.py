"""The selected authority: the words to say, the step to take, and what the rules still want."""

from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from authorities.models import Authority, JournalEntry, State
from authorities.rules.clearing import switches_in
from authorities.rules.preconditions import preconditions
from authorities.rules.readback import field_title
from authorities.rules.rule import checklist
from authorities.state import LineState
from authorities.steps.ending import ClearBody, StateOfTrack, held_spans
from authorities.steps.step import STEPS, Part, StepBody, Turn
from authorities.steps.turns import turns_for
from dispatch.desk.controls import Control, Drawing
from dispatch.desk.place import Desk, fingerprint
from dispatch.desk.queue import tone_of
from dispatch.desk.remedies import remedies
from dispatch.desk.standing import Offer

_KEYS = {"report-clear": "c", "release": "c", "deny": "x", "void": "x"}
_DRAWN_BY_HAND = {*StepBody.model_fields, *ClearBody.model_fields}
STORY_LENGTH = 30


@dataclass(frozen=True)
class StepForm:
    turn: Turn
    url: str
    you_say: str
    they_say: str
    fields: list[tuple[str, str, str]]
    facts: dict[str, str]
    controls: list[Control]
    switches: list[str]

    @property
    def id(self) -> str:
        turn = self.turn
        return f"step-{turn.authority.id}-{fingerprint(turn.step.key, turn.person, self.fields, self.facts)}"

    @property
    def heard_from(self) -> str:
        return self.turn.person.id if self.turn.person and self.turn.step.part.is_in_the_field else ""

    @property
    def asks_state_of_track(self) -> bool:
        return issubclass(self.turn.step.body, StateOfTrack)

    @property
    def asks_release_code(self) -> bool:
        return issubclass(self.turn.step.body, ClearBody) and self.turn.authority.holder_has_code


def _step_form(turn: Turn, desk: Desk) -> StepForm:
    step, spoken, authority = turn.step, turn.step.spoken(turn), turn.authority
    numbered, in_field = len(authority.all_items) > 1, step.part.is_in_the_field
    drawn_by_hand = _DRAWN_BY_HAND if issubclass(step.body, StateOfTrack) else {*StepBody.model_fields, "switches"}
    switches = switches_in(held_spans(authority), turn.line) if "switches" in step.body.model_fields else []
    return StepForm(
        turn,
        reverse("desk-step", args=[desk.name, authority.id, step.name]),
        you_say=step.cue(turn) if in_field else spoken.words,
        they_say=spoken.words if in_field else "",
        fields=[(key, field_title(key, numbered=numbered), said) for key, said in spoken.fields.items()],
        facts=step.to_confirm(turn),
        controls=Drawing(turn.line, authority=authority).controls(step.body, without=drawn_by_hand),
        switches=[turn.line.territory.title_of(switch) for switch in switches],
    )


def _choice(turn: Turn) -> str:
    return f"{turn.step.key}:{turn.person.id}" if turn.person and turn.step.part.is_in_the_field else turn.step.key


def _progress(authority: Authority) -> list[tuple[str, str]]:
    """The steps of the sequence under way, each done, due or to come."""
    giving_back = authority.state in (State.REPORTED_CLEAR, State.RELEASED, State.CLOSED)
    steps = (authority.form.closing if giving_back else authority.form.opening)(authority)
    owed = [STEPS[owed.step] for owed in authority.owed]
    if authority.ended_at and not giving_back:
        return []
    return [(step.title, "due" if owed[:1] == [step] else "to-come" if step in owed else "done") for step in steps]


def authority_pane(authority: Authority, line: LineState, desk: Desk, chosen: str | None) -> dict[str, Any]:
    turns = [
        turn
        for turn in turns_for(desk.actor, authority, line)
        if desk.works(line) != (turn.step.part is Part.SUPERVISOR)
    ]
    turn = next((t for t in turns if _choice(t) == chosen), None) or next((t for t in turns if t.is_owed), None)
    checks = turn.step.checks(turn) if turn else []
    if not checks and authority.state in (State.REQUESTED, State.ISSUED):
        checks = preconditions(authority, line)
    rows = sorted(checklist(checks), key=lambda check: not check.faults)
    others = [
        Offer(t.step.title, desk.url(authority=authority.id, step=_choice(t)), key=_KEYS.get(t.step.name, ""))
        for t in turns
        if t is not turn
    ]
    if desk.works(line) and (authority.is_acted_on or authority.state == State.VOID) and not authority.superseded:
        title = "Issue again" if authority.ended_at else "Replace"
        others.append(
            Offer(title, desk.url(do="request", line=line.code, replaces=authority.id, authority=authority.id))
        )
    story = JournalEntry.objects.filter(authority=authority.id).defer("data").order_by("-number")[:STORY_LENGTH]
    return {
        "template": "desk/authority.html",
        "authority": authority,
        "tone": tone_of(authority, line),
        "state": authority.state.replace("_", " "),
        "progress": _progress(authority),
        "form": _step_form(turn, desk) if turn else None,
        "checklist": [(check, remedies(check, authority, line, desk)) for check in rows],
        "others": others,
        "story": [(line.time(entry.at), entry) for entry in story],
    }
