"""The selected authority: the words to say, the step to take, and what the rules still want."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from authorities.line.state import LineState
from authorities.models import Authority, JournalEntry, State
from authorities.protection.preconditions import preconditions
from authorities.protection.safeguards import relied_on_by
from authorities.protection.stay_clear import to_tell_the_holder
from authorities.rules.rule import checklist
from authorities.steps.ending import ClearBody, StateOfTrack, switches_to_account_for
from authorities.steps.step import STEPS, Part, Turn
from authorities.steps.turns import to_tell_first, turns_for
from authorities.telling.announcing import announcement_due_at, owed_by, standing_announcement
from dispatch.desk.controls import Control, Drawing
from dispatch.desk.form_panes import said_back
from dispatch.desk.offers import Offer, choice_of
from dispatch.desk.place import Desk, fingerprint
from dispatch.desk.protection import protection_of, tone_of
from dispatch.desk.remedies import keyed_once, remedies, remedies_in_effect
from dispatch.desk.telling import Untold, announce_again, tell, untold_before
from roadway.words import sentence

_KEYS = {"report-clear": "c", "release": "c", "deny": "x", "void": "x", "announce": "r"}
_DRAWN_BY_HAND = {*ClearBody.model_fields, "along_with"}
STORY_LENGTH, MOST_BUTTONS = 30, 4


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
    untold: Untold | None

    @property
    def id(self) -> str:
        turn = self.turn
        return (
            f"step-{turn.authority.id}-{fingerprint(turn.step.key, turn.person, self.fields, self.facts, self.untold)}"
        )

    @property
    def heard_from(self) -> str:
        return self.turn.person.id if self.turn.person and self.turn.step.part.is_in_the_field else ""

    @property
    def in_order(self) -> bool:
        return self.turn.step.confirms_in_order or self.turn.authority.form.repeats_in_order

    @property
    def asks_state_of_track(self) -> bool:
        return issubclass(self.turn.step.body, StateOfTrack)

    @property
    def asks_release_code(self) -> bool:
        return "release_code" in self.turn.step.body.model_fields and self.turn.authority.holder_has_code


def _step_form(turn: Turn, desk: Desk) -> StepForm:
    step, spoken, authority = turn.step, turn.step.spoken(turn), turn.authority
    in_field = step.part.is_in_the_field
    return StepForm(
        turn,
        reverse("desk-step", args=[desk.name, authority.id, step.name]),
        you_say=step.cue(turn) if in_field else spoken.words,
        they_say=spoken.words if in_field else "",
        fields=said_back(spoken.fields),
        facts=step.to_confirm(turn),
        controls=Drawing(turn.line, authority=authority).controls(step.body, without=_DRAWN_BY_HAND),
        switches=switches_to_account_for(authority, turn.line) if "switches" in step.body.model_fields else [],
        untold=untold_before(to_tell_first(turn), desk, turn.line, authority.id),
    )


def _progress(authority: Authority) -> list[tuple[str, str]]:
    """The steps of the sequence under way, each done, due or to come."""
    giving_back = authority.state in (State.REPORTED_CLEAR, State.RELEASED, State.CLOSED)
    steps = (authority.form.closing if giving_back else authority.form.opening)(authority)
    owed = [STEPS[owed.step] for owed in authority.owed]
    if authority.ended_at and not giving_back:
        return []
    return [(step.title, "due" if owed[:1] == [step] else "to-come" if step in owed else "done") for step in steps]


def _title(turn: Turn) -> str:
    return f"{turn.step.title}: {turn.person.name}" if turn.person and turn.step.part is Part.CREW else turn.step.title


def _ways_on(authority: Authority, line: LineState, desk: Desk) -> Iterator[Offer]:
    """Requests that start from this authority."""
    here = {"line": line.code, "authority": authority.id}
    if authority.state == State.VOID:
        yield Offer("Issue again", desk.url(do="request", replaces=authority.id, **here))
    if authority.state == State.RELEASED and announcement_due_at(authority, line):
        yield announce_again(desk, line, authority.id, key="r")  # its step is barred while the removal is owed
    if authority.is_acted_on and not authority.superseded:
        yield Offer("Replace", desk.url(do="request", replaces=authority.id, **here))
        if authority.is_for_workers:
            yield Offer(
                f"Relieve {authority.holder.last_name}", desk.url(do="relieve", outgoing=authority.holder.id, **here)
            )


def _posts(authority: Authority, line: LineState) -> list[str]:
    return [sentence(safeguard.label) for safeguard in relied_on_by(authority, line)]


def authority_pane(authority: Authority, line: LineState, desk: Desk, chosen: str | None) -> dict[str, Any]:
    turns = [
        turn
        for turn in turns_for(desk.actor, authority, line)
        if desk.works(line) != (turn.step.part is Part.SUPERVISOR)
    ]
    turn = next((t for t in turns if choice_of(t) == chosen), None) or next((t for t in turns if t.is_owed), None)
    checks = turn.checks() if turn else []
    if not checks and authority.state in (State.REQUESTED, State.ISSUED):
        checks = preconditions(authority, line)
    rows = checklist(checks)
    others = [
        Offer(_title(other), desk.url(authority=authority.id, step=choice_of(other)), _KEYS.get(other.step.name, ""))
        for other in turns
        if other is not turn
    ]
    others += _ways_on(authority, line, desk) if desk.works(line) else []
    constant = [way for way in others if way.key or len(others) <= MOST_BUTTONS]
    made = standing_announcement(authority, line)
    owing = owed_by(made, line) if made and desk.works(line) else []
    story = JournalEntry.objects.filter(authority=authority.id).defer("data").order_by("-number")[:STORY_LENGTH]
    reliance, keys = desk.reliance(line), set[str]()
    at_once = keyed_once(remedies_in_effect(authority, line, desk), keys)
    return {
        "template": "desk/authority.html",
        "authority": authority,
        "tone": tone_of(authority, reliance),
        "is_overdue": authority.is_overdue(line.now),
        "state": authority.state.replace("_", " "),
        "progress": _progress(authority),
        "form": _step_form(turn, desk) if turn else None,
        "unmet": [(row, keyed_once(remedies(row, authority, line, desk), keys)) for row in rows if row.faults],
        "met": [(row, []) for row in rows if not row.faults],
        "others": constant,
        "more": [way for way in others if way not in constant],
        "protection": protection_of(authority, reliance, (fault for check in rows for fault in check.faults)),
        # Until it is authorized the verdict is no news, and gives way to what is unmet.
        "is_early": not (authority.is_acted_on or reliance.is_in_danger(authority)),
        "remedies": at_once,
        "nearby": [] if authority.is_acted_on or authority.ended_at else to_tell_the_holder(authority, line),
        "announce_at": announcement_due_at(authority, line),
        "owing": [tell(desk, line, train, authority.id, title=train) for train in owing],
        "posts": _posts(authority, line),
        "has_signs": not authority.ended_at and any(item.terms.signs(item, line) for item in authority.items),
        "story": [(line.time(entry.at), entry) for entry in story],
    }
