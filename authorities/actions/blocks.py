from authorities.actions.action import line_action, not_open, row_action
from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import BlockKind, TrackBlock
from authorities.protection.clearance_rules import train_is_not_let_go_against_another
from authorities.protection.guard_rules import block_holds_no_way_in
from authorities.rules.blocking import block_is_not_needed, held_train_is_outside
from authorities.rules.rule import Check, enforce
from authorities.tracking import word_of_trains
from authorities.vocabulary.inputs import Between, Given, Nothing, OnLine, PlaceName, TrainName
from roadway.fields import Text
from roadway.naming import find_spot, need_length
from roadway.refusal import invalid


class NewBlock(Between, OnLine):
    kind: BlockKind = BlockKind.BLOCKING_DEVICE
    devices: Text
    """The signals and switches that are blocked, or whatever else does the protecting."""
    train: TrainName | None = None
    """For a verbal hold: the approaching train."""
    stopped_at: PlaceName | None = None
    """For a verbal hold: where that train is confirmed stopped. Until then the hold protects nothing."""


class Stopped(Given):
    at: PlaceName
    train: TrainName | None = None
    """Needed if the hold did not name it."""


@line_action("apply-block", "Apply a block", NewBlock)
def apply_block(act: Act, given: NewBlock) -> TrackBlock:
    limits = need_length(given.find_limits(act.line.territory))
    if given.kind is not BlockKind.VERBAL_HOLD and (given.train or given.stopped_at):
        raise invalid("train" if given.train else "stopped_at", "Only a verbal hold holds a train.")
    block = TrackBlock(
        kind=given.kind.value, limits=limits, devices=given.devices, train=given.train or "", applied_by=act.person
    )
    stop = _confirm_stop(act, block, given.stopped_at, "stopped_at") if given.stopped_at else ""
    act.save(block)
    act.record(f"Applied a {block.label}: {block.devices.rstrip('.')}. {stop}".strip())
    _take_note_of_the_stop(act, block)
    return block


@row_action("confirm-stopped", "Confirm stopped", TrackBlock, Stopped)
def confirm_stopped(act: Act, hold: TrackBlock, given: Stopped) -> None:
    if not hold.awaits_stop:
        raise not_open("This block is not a verbal hold that is waiting for its train to stop")
    if hold.train and given.train and not hold.holds(given.train):
        raise invalid("train", f"This hold is of train {hold.train}.")
    hold.train = hold.train or given.train or ""
    stop = _confirm_stop(act, hold, given.at, "at")
    act.save(hold)
    act.record(stop)
    _take_note_of_the_stop(act, hold)


def _take_note_of_the_stop(act: Act, hold: TrackBlock) -> None:
    if hold.stopped_at:
        word_of_trains.stopped(act, hold.train, hold.stopped_at, hold.span)


def _confirm_stop(act: Act, hold: TrackBlock, place: str, field: str) -> str:
    if not hold.train:
        raise invalid("train", "Name the train that is stopped.")
    hold.stopped_at = find_spot(act.line.territory, hold.limits.track, place, field)
    enforce([held_train_is_outside.check(hold, act.line)])
    return f"Train {hold.train} is confirmed stopped {hold.stopped_at.ends}"


def removal_checks(block: TrackBlock, line: LineState) -> list[Check]:
    """A block that leaves a gap opens a way in too, and once is enough to say so."""
    needed = block_is_not_needed.check(block, line)
    if needed.faults:
        return [needed]
    lets_a_train_go = [train_is_not_let_go_against_another.check(block, line)] if block.train else []
    return [block_holds_no_way_in.check(block, line), *lets_a_train_go]


@row_action("remove-block", "Remove", TrackBlock, Nothing)
def remove_block(act: Act, block: TrackBlock, given: Nothing) -> None:
    enforce(removal_checks(block, act.line))
    block.removed_by = act.person
    act.end(block)
    act.record(f"Removed the {block.label}: {block.devices}")
