"""The rows, with the constraints and triggers that stand behind the rules. They use only `vocabulary`."""

from authorities.models.alarm import Alarm, AlarmKind
from authorities.models.authority import Authority, FoulTime, HeldTrack, State
from authorities.models.desk import Duty, Handover, Proposal
from authorities.models.instance import Heartbeat, Instance
from authorities.models.journal import Correction, Journal, JournalEntry
from authorities.models.orders import Bulletin, EmergencyStop, LineFigures, TrainBulletin
from authorities.models.people import Bar, Challenge, Method, Presence, Work
from authorities.models.record import Record, StandingRecord
from authorities.models.safeguard import Safeguard
from authorities.models.track import BlockKind, Condition, ConditionKind, Movement, RunningOrder, TrackBlock
from authorities.models.train_sheet import SheetNote
from authorities.models.zone import Announcement, WorkZone

__all__ = [
    "Alarm",
    "AlarmKind",
    "Announcement",
    "Authority",
    "Bar",
    "BlockKind",
    "Bulletin",
    "Challenge",
    "Condition",
    "ConditionKind",
    "Correction",
    "Duty",
    "EmergencyStop",
    "FoulTime",
    "Handover",
    "Heartbeat",
    "HeldTrack",
    "Instance",
    "Journal",
    "JournalEntry",
    "LineFigures",
    "Method",
    "Movement",
    "Presence",
    "Proposal",
    "Record",
    "RunningOrder",
    "Safeguard",
    "SheetNote",
    "StandingRecord",
    "State",
    "TrackBlock",
    "TrainBulletin",
    "Work",
    "WorkZone",
]
