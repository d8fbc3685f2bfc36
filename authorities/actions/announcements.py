from typing import Annotated, Any

from pydantic import Field

from authorities.access import need_desk, not_permitted
from authorities.act import Act
from authorities.actions.action import line_action, not_open, peek, row_action
from authorities.actions.steps import StepAction
from authorities.announcements import owed_by, standing_announcement
from authorities.given import AuthorityId, Given, OnLine, Said, TrainName
from authorities.models import Announcement, Authority
from authorities.rules.readback import Readback, every_field_is_said_back
from authorities.rules.rule import enforce
from authorities.steps.turns import open_turns
from authorities.steps.zones import ANNOUNCE_AGAIN
from roadway.models import Role
from roadway.refusal import invalid
from roadway.words import same_words


class TrainRepeat(Given):
    train: TrainName
    say: Said = Field(default_factory=dict)


class Broadcast(OnLine):
    authorities: Annotated[list[AuthorityId], Field(min_length=1, max_length=100)]
    """Each one that was read out."""


def _its_operator_or_from_the_desk(act: Act, body: Any) -> None:
    if act.actor.has_role(Role.DISPATCHER) or not act.actor.has_role(Role.OPERATOR):
        return need_desk(act.actor, act.line)
    named = {movement.operator for movement in act.line.movements if movement.is_of(str(peek(body, "train")))} - {""}
    if (named and act.actor.id not in named) or act.line.roster.standing(act.actor.id).line_expires is None:
        raise not_permitted("You are not that train's operator.")
    return None


@row_action(
    "repeat-announcement", "Take a train's repeat", Announcement, TrainRepeat, permit=_its_operator_or_from_the_desk
)
def repeat_announcement(act: Act, announcement: Announcement, given: TrainRepeat) -> None:
    train = next((train for train in owed_by(announcement, act.line) if same_words(train, given.train)), None)
    if train is None:
        raise not_open(f"Train {given.train} owes no repeat of this announcement")
    enforce([every_field_is_said_back.check(Readback(dict(announcement.say), given.say), act.line)])
    announcement.trains = list(dict.fromkeys([*announcement.trains, train]))
    announcement.repeated_by = [*announcement.repeated_by, train]
    act.record(f"Train {train} said back: {act.save(announcement).text}")


@line_action("broadcast", "Announce again", Broadcast)
def broadcast(act: Act, given: Broadcast) -> Announcement:
    """Several reminders in one transmission. Returns the last of them."""
    act.action = ANNOUNCE_AGAIN.name
    for number in dict.fromkeys(given.authorities):
        authority = act.line.find(Authority, number)
        if not authority or all(turn.step is not ANNOUNCE_AGAIN for turn in open_turns(authority, act.line)):
            raise invalid("authorities", f"Authority {number} is not one that is announced again on this line.")
        StepAction(ANNOUNCE_AGAIN.name).run(act, number, {})
        made = standing_announcement(authority, act.line)
    assert made
    return made
