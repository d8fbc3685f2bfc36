"""Reading announcements out again, and taking the trains' repeats."""

from typing import Annotated, Any

from pydantic import Field

from authorities.actions.action import line_action, not_open, peek, row_action
from authorities.line.access import need_desk, not_permitted
from authorities.line.act import Act
from authorities.line.repeats import among, owed_by, owes, trains_on
from authorities.models import Announcement, Authority
from authorities.rules.readback import Readback, every_field_is_said_back
from authorities.rules.rule import enforce
from authorities.steps.step import StepBody, Turn
from authorities.steps.zones import ANNOUNCE_AGAIN
from authorities.telling.announcing import standing_announcement
from authorities.vocabulary.inputs import AuthorityId, Given, Id, OnLine, Said, TrainName
from roadway.models import Role
from roadway.refusal import invalid


class TrainRepeat(Given):
    train: TrainName
    say: Said = Field(default_factory=dict)


class Repeat(Given):
    announcement: Id
    say: Said = Field(default_factory=dict)


class TrainRepeats(OnLine):
    train: TrainName
    """It need not be on the line yet."""
    repeats: Annotated[list[Repeat], Field(min_length=1, max_length=500)]
    """Each announcement that it has said back. One that is left out stays owed."""


class Broadcast(OnLine):
    authorities: Annotated[list[AuthorityId], Field(min_length=1, max_length=100)]
    """Each one that was read out."""


def _its_operator_or_from_the_desk(act: Act, body: Any) -> None:
    if act.actor.has_role(Role.DISPATCHER) or not act.actor.has_role(Role.OPERATOR):
        return need_desk(act.actor, act.line)
    named = act.line.train(str(peek(body, "train"))).operators
    if (named and act.actor.id not in named) or act.line.roster.standing(act.actor.id).line_expires is None:
        raise not_permitted("You are not that train's operator.")
    return None


def _take_repeat(act: Act, made: Announcement, train: str, say: dict[str, str]) -> None:
    enforce([every_field_is_said_back.check(Readback(dict(made.say), say), act.line)])
    name = next((known for known in trains_on(act.line) if among(known, [train])), train)
    made.trains = made.trains if among(name, made.trains) else [*made.trains, name]
    made.repeated_by = made.repeated_by if among(name, made.repeated_by) else [*made.repeated_by, name]
    made.repeated_at = {**made.repeated_at, name: act.now}
    act.record(f"Train {name} said back: {act.save(made).text}", given={"train": train, "say": say})


@row_action(
    "repeat-announcement", "Take a train's repeat", Announcement, TrainRepeat, permit=_its_operator_or_from_the_desk
)
def repeat_announcement(act: Act, announcement: Announcement, given: TrainRepeat) -> None:
    if not among(given.train, owed_by(announcement, act.line)):
        raise not_open(f"Train {given.train} owes no repeat of this announcement")
    _take_repeat(act, announcement, given.train, given.say)


@line_action(
    "tell-train",
    "Take the repeats",
    TrainRepeats,
    roles=(Role.DISPATCHER, Role.OPERATOR),
    permit=_its_operator_or_from_the_desk,
)
def tell_train(act: Act, given: TrainRepeats) -> Announcement:
    """All or nothing, with an entry in the journal for each repeat. Returns the last announcement."""
    act.action = repeat_announcement.name
    if not among(given.train, trains_on(act.line)):
        need_desk(act.actor, act.line)  # nothing says yet who runs it
    for repeat in given.repeats:
        made = act.line.find(Announcement, repeat.announcement)
        act.authority = made.authority_id if made else None
        if made is None or not owes(given.train, made, act.line):
            raise not_open(
                f"Train {given.train} owes no repeat of announcement {repeat.announcement}. Read its briefing again"
            )
        _take_repeat(act, made, given.train, repeat.say)
    assert made
    return made


@line_action("broadcast", "Announce again", Broadcast)
def broadcast(act: Act, given: Broadcast) -> Announcement:
    """Several reminders in one transmission. Returns the last of them.

    It waits for no turn: a zone whose removal is the step owed is still announced until that can be taken.
    """
    act.action = ANNOUNCE_AGAIN.name
    for number in dict.fromkeys(given.authorities):
        authority = act.line.find(Authority, number)
        if not authority or not ANNOUNCE_AGAIN.is_open(authority, act.line):
            raise invalid("authorities", f"Authority {number} is not one that is announced again on this line.")
        words = ANNOUNCE_AGAIN.take(act, Turn(ANNOUNCE_AGAIN, authority, act.line, act.line.dispatcher), StepBody())
        act.authority, authority.version = number, authority.version + 1
        act.save(authority)
        act.record(words)
        made = standing_announcement(authority, act.line)
    assert made
    return made
