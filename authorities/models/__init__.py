from authorities.models.alarm import Alarm, AlarmKind
from authorities.models.authority import Authority, FoulTime, HeldTrack, State
from authorities.models.desk import Duty
from authorities.models.instance import Heartbeat, Instance
from authorities.models.journal import Journal, JournalEntry
from authorities.models.record import Record, StandingRecord
from authorities.models.track import BlockKind, Condition, ConditionKind, Movement, TrackBlock

__all__ = [
    "Alarm",
    "AlarmKind",
    "Authority",
    "BlockKind",
    "Condition",
    "ConditionKind",
    "Duty",
    "FoulTime",
    "Heartbeat",
    "HeldTrack",
    "Instance",
    "Journal",
    "JournalEntry",
    "Movement",
    "Record",
    "StandingRecord",
    "State",
    "TrackBlock",
]
