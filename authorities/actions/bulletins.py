"""Bulletin orders for the line, and the bulletin that a train carries."""

from typing import Annotated

from pydantic import Field

from authorities.actions.action import from_the_desk_or_a_supervisor, line_action, not_open, row_action
from authorities.actions.requests import Request, draft_authority, request_authority
from authorities.line.act import Act
from authorities.line.repeats import message_number
from authorities.line.state import LineState
from authorities.models import Authority, Bulletin, ConditionKind, TrainBulletin
from authorities.models.authority import BEING_GIVEN_BACK
from authorities.models.orders import PlannedWork
from authorities.rules.readback import Readback, every_field_is_said_back
from authorities.rules.rule import enforce
from authorities.telling.matters import Matter, Subject, is_published
from authorities.vocabulary.inputs import EmployeeId, Given, Id, Nothing, OnLine, Picks, Reason, Said, TrainName
from roadway.fields import Name, Text
from roadway.models import Role
from roadway.refusal import invalid
from roadway.words import same_words

MOST_PLANNED = 200


class NewBulletin(OnLine):
    text: Text
    supplemental: bool = False
    """A supplement adds to the bulletin orders in effect. Any other supersedes them."""


class Plan(Request):
    when: Name
    """As the bulletin should say it, such as “Monday to Thursday, 1 to 4 AM”."""


class FromPlan(Given):
    work: Annotated[Id, Picks("plan")]
    """Its place in the bulletin's list, from 1."""
    holder: EmployeeId | None = None
    """If not the person for whom it was planned."""


@line_action(
    "publish-bulletin",
    "Publish a bulletin order",
    NewBulletin,
    roles=(Role.DISPATCHER, Role.SUPERVISOR),
    permit=from_the_desk_or_a_supervisor,
)
def publish_bulletin(act: Act, given: NewBulletin) -> Bulletin:
    year = f"{act.line.today:%y}-"
    serial = Bulletin.objects.filter(line=act.line.code, number__startswith=year).count() + 1
    for earlier in [] if given.supplemental else act.line.standing(Bulletin):
        act.end(earlier)
    bulletin = act.save(Bulletin(number=f"{year}{serial:02}", supplemental=given.supplemental, text=given.text))
    act.record(f"Published {bulletin.label}")
    return bulletin


@row_action("plan-work", "Plan work", Bulletin, Plan, permit=from_the_desk_or_a_supervisor)
def plan_work(act: Act, bulletin: Bulletin, given: Plan) -> None:
    if given.line != act.line.code:
        raise invalid("line", f"Bulletin Order {bulletin.number} is for line {act.line.code}.")
    if len(bulletin.planned) >= MOST_PLANNED:
        raise invalid("body", f"A bulletin order lists at most {MOST_PLANNED} pieces of work. Publish a supplement.")
    draft = draft_authority(given, act.line)
    text = f"{draft.form.for_trains(draft, act.line).words} {draft.holder} in charge."
    request = given.model_dump(mode="json", exclude_unset=True, exclude={"when"})
    bulletin.planned = [*bulletin.planned, PlannedWork(given.when, text, request)]
    act.record(f"Listed in Bulletin Order {act.save(bulletin).number}, for {given.when}: {text}")


@row_action("request-planned", "Request", Bulletin, FromPlan)
def request_planned(act: Act, bulletin: Bulletin, given: FromPlan) -> None:
    if given.work > len(bulletin.planned):
        raise invalid("work", f"Bulletin Order {bulletin.number} lists {len(bulletin.planned)} pieces of work.")
    act.action = request_authority.name
    holder = {"addressees": [given.holder]} if given.holder else {}
    request_authority.run(act, 0, bulletin.planned[given.work - 1].request | holder)


@row_action("cancel-bulletin", "Cancel", Bulletin, Reason, permit=from_the_desk_or_a_supervisor)
def cancel_bulletin(act: Act, bulletin: Bulletin, given: Reason) -> None:
    act.end(bulletin)
    act.record(f"Cancelled Bulletin Order {bulletin.number}: {given.reason}")


def _is_a_message(authority: Authority, line: LineState) -> bool:
    is_out_of_service = any(item.terms.kind == ConditionKind.OUT_OF_SERVICE for item in authority.items)
    has_begun = authority.is_acted_on or authority.state in BEING_GIVEN_BACK
    told = [claim for item in authority.news_items for claim in item.claims]
    has_a_notice = authority.is_notice or any(not claim.keeps_others_out for claim in told)
    stands = (has_a_notice and authority.is_acted_on) or (is_out_of_service and has_begun)
    return not authority.superseded and (stands or is_published(authority, line))


def dispatcher_messages(line: LineState) -> list[tuple[str, str]]:
    """Notices in effect, track that is out of service, limits that are published ahead, and conditions."""
    subjects: list[Subject] = [*(one for one in line.authorities if _is_a_message(one, line)), *line.conditions]
    listed = (Matter(subject, line) for subject in subjects)
    return [(message_number(matter.key), matter.spoken.words) for matter in listed]


def release_line(bulletin: TrainBulletin, line: LineState) -> str | None:
    given = bulletin.released
    return f"OK {line.time(given.at)} {given.by.initials}" if given else None


class NewTrainBulletin(OnLine):
    train: TrainName
    earlier_destroyed: bool = False
    """The crew has destroyed the bulletin that it was given before."""


class BulletinRepeat(Given):
    say: Said = Field(default_factory=dict)


@line_action("send-train-bulletin", "Send a train's bulletin", NewTrainBulletin)
def send_train_bulletin(act: Act, given: NewTrainBulletin) -> TrainBulletin:
    if not act.line.book.has_train_bulletins:
        raise invalid("line", f"The {act.line.book.title} rule book has no bulletin for each train.")
    for earlier in act.line.standing(TrainBulletin):
        if same_words(earlier.train, given.train):
            if not given.earlier_destroyed:
                raise invalid(
                    "earlier_destroyed", f"Train {given.train} has bulletin {earlier.id}. Have it destroyed first."
                )
            act.end(earlier)
    bulletin = act.save(TrainBulletin(train=given.train, messages=dispatcher_messages(act.line)))
    act.record(f"Sent {bulletin.label}")
    return bulletin


@row_action("release-train-bulletin", "Give the OK", TrainBulletin, BulletinRepeat)
def release_train_bulletin(act: Act, bulletin: TrainBulletin, given: BulletinRepeat) -> None:
    if bulletin.released or bulletin.messages != dispatcher_messages(act.line):
        raise not_open(
            "It has its OK already" if bulletin.released else "The messages have changed. Send a new bulletin"
        )
    enforce([every_field_is_said_back.check(Readback(bulletin.say, given.say), act.line)])
    bulletin.released = act.stamp
    act.record(f"Gave the OK to {act.save(bulletin).label}: {release_line(bulletin, act.line)}")


@row_action("end-train-bulletin", "End", TrainBulletin, Nothing)
def end_train_bulletin(act: Act, bulletin: TrainBulletin, given: Nothing) -> None:
    act.end(bulletin)
    act.record(f"Ended {bulletin.label}")
