"""Setting a zone up on the ground, and announcing it to the trains."""

from __future__ import annotations

from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Announcement, Authority, State, WorkZone
from authorities.protection.preconditions import preconditions
from authorities.protection.safeguards import missing, needs_of
from authorities.rules.rule import Check, checks
from authorities.steps.safeguarding import put_up_all
from authorities.steps.step import Part, Step, StepBody, Turn
from authorities.telling.announcing import announce, announcement_due_at, script
from authorities.vocabulary.authority_parts import Spoken

TO_ALL = "Attention all operators."


def zone_for(authority: Authority, line: LineState) -> WorkZone:
    return line.zone_of(authority) or WorkZone(authority=authority)


class ReportSetUp(Step[StepBody]):
    name, title, part = "report-set-up", "Report set up", Part.HOLDER
    confirms_in_order = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        """Out of turn, when the signs are not on record: after a retraction, or for a zone given on paper."""
        is_owed = any(owed.step == self.key for owed in authority.owed)
        return not (is_owed or authority.report) and bool(missing(authority, line, self.name))

    def entered_by(self, authority: Authority, line: LineState) -> str | None:
        parent = line.find(Authority, authority.parent_id)
        return parent.holder.id if parent else None

    def spoken(self, turn: Turn) -> Spoken:
        return Spoken(f"The zone is set up on {turn.authority.where}.")

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return turn.authority.form.to_confirm_set_up(turn.authority, turn.line)

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        zone = zone_for(turn.authority, act.line)
        zone.signs = [sign for item in turn.authority.items for sign in item.terms.signs(item, act.line)]
        zone.set_up_at, zone.checklist = act.now, list(self.to_confirm(turn).values())
        act.save(zone)
        needs = needs_of(turn.authority, act.line)
        put_up_all(act, turn.authority, (need for need in needs if need.put_up_by == self.name))
        return f"{turn.person} reported {turn.authority.label} set up"


class _Announcing(Step[StepBody]):
    name, part = "announce", Part.DISPATCHER
    occasion: str

    def spoken(self, turn: Turn) -> Spoken:
        return Spoken(f"{TO_ALL} {script(turn.authority, self.occasion, turn.line).words}")

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        made = announce(act, turn.authority, self.occasion, broadcast=True)
        turn.authority.announced_at = act.now
        return f"Announced: {made.text}"


class Announce(_Announcing):
    """Once the crew hears this, it may be out on the track."""

    title, occasion = "Announce", Announcement.ESTABLISHED

    def checks(self, turn: Turn) -> list[Check]:
        return preconditions(turn.authority, turn.line)

    def take(self, act: Act, turn: Turn, body: StepBody) -> str:
        turn.authority.state = State.ANNOUNCED
        return super().take(act, turn, body)


class AnnounceAgain(_Announcing):
    title, occasion = "Announce again", Announcement.REMINDER
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return announcement_due_at(authority, line) is not None


class AnnounceRemoval(_Announcing):
    title, occasion = "Announce the removal", Announcement.REMOVED

    def checks(self, turn: Turn) -> list[Check]:
        return checks(turn.authority.form.removal_rules, [turn.authority], turn.line)


REPORT_SET_UP = ReportSetUp("report-set-up")
ANNOUNCE = Announce("announce")
ANNOUNCE_AGAIN = AnnounceAgain("announce-again")
ANNOUNCE_REMOVAL = AnnounceRemoval("announce-removal")
