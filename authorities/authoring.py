"""All that a rule book takes from Readback. These names stay here, wherever the code behind them moves."""

# What a book declares.
from authorities.rules.rule import Check, Rule, allowance, checks, enforce, rule
from authorities.steps.form import Form, Numbering, remarks
from authorities.vocabulary.authority_parts import Amendment, Leftover, Owed, Spoken, Stamp
from authorities.vocabulary.claims import AtItsLimit, Claim, ClaimClass, Item
from authorities.vocabulary.figures import Feet, Figures, ShortWait
from authorities.vocabulary.rulebook import OF_A_RAILROAD, OF_RAIL_TRANSIT, Rulebook
from authorities.vocabulary.safeguards import Need, SafeguardKind, Sign
from authorities.vocabulary.terms import ForWorkers, OnTrack, Terms

# isort: split

# Forms and items to borrow.
from authorities.standard_forms import moving, permission_rules
from authorities.standard_forms.foul_time import FoulTimeForm, FoulTimeTerms, track_is_given_back_wholly_clear
from authorities.standard_forms.moving import (
    Moving,
    TrainMoving,
    is_authority_of,
    need_direction,
    train_follows_a_track_car_only_in_an_emergency,
    up_to_a_standing_train,
)
from authorities.standard_forms.notices import AtOnePlace, CrossingOut, Instruction, SpeedRestriction
from authorities.standard_forms.out_of_service import OutOfService
from authorities.standard_forms.permission_rules import (
    enters_non_signaled_track,
    governed_by,
    interlockings_at,
    passes_a_home_signal,
    permission_is_for_one_train,
    train_follows_without_signals_only_in_an_emergency,
)
from authorities.standard_forms.permissions import (
    AbsoluteBlock,
    Assist,
    EnterNonSignaled,
    PassStopSignal,
    Permission,
    ReverseMove,
)
from authorities.standard_forms.reversing import following_trains_are_held, track_to_the_rear
from authorities.standard_forms.written import WrittenForm

# isort: split

# The fields of a request or a step, and how they are refused.
from authorities.vocabulary.inputs import (
    AuthorityId,
    EmployeeId,
    Given,
    Id,
    Minutes,
    Moment,
    Picks,
    PlaceName,
    TrainName,
)
from roadway.fields import NUMBER, Mph, Name, Text
from roadway.refusal import Refusal, Refused, invalid

# isort: split

# Wording.
from authorities.vocabulary.speech import (
    digit_by_digit,
    numeric_date,
    phonetic,
    spelled_date,
    twelve_hour,
    twenty_four_hour,
    with_phonetic_letters,
)
from roadway.words import listed, same_words, sentence

# isort: split

# The line that a rule reads.
from authorities.line.act import Act
from authorities.line.sign_placing import Approach, alongside, approaches
from authorities.line.state import LineState
from authorities.line.trains import Train, every_train
from authorities.models import Authority, BlockKind, ConditionKind, Movement, Safeguard, State

# isort: split

# The ground.
from roadway.entrances import entrances
from roadway.holding_points import from_switch_to_switch, has_section_breaks, power_section, switches_inside
from roadway.limits import Limits
from roadway.naming import find_limits, find_spot
from roadway.passing import (
    begins_at,
    has_passed_all_of,
    left_after_passing,
    left_out_before,
    route_through,
    runs_on_from,
)
from roadway.span import FEET_PER_MILE, Span
from roadway.territory import Direction, Place, PlaceKind, Signaling, Territory, track_title

# isort: split

# The rules of every line, to cite or to build on.
from authorities.rules import (
    blocking,
    clear_track,
    conflicts,
    desks,
    giving_back,
    joint_occupancy,
    movements,
    presences,
    qualifications,
    readback,
)
from authorities.rules.blocking import limits_are_blocked
from authorities.rules.giving_back import Report, Switches, switches_left_reversed
from authorities.rules.joint_occupancy import still_inside
from authorities.rules.movements import claims_that_send
from authorities.rules.parties import one_train, without_signals
from authorities.rules.qualifications import lapses

# isort: split

# Protection, and what trains are told.
from authorities.line.repeats import bulletin_lasts_until, copied_this_tour, repeat_lasts_until
from authorities.protection import crew_rules
from authorities.protection.clear_blocks import runs_up_to_another
from authorities.protection.guard_rules import SET_UP
from authorities.protection.manual_block import manual_block_is_clear, train_is_sent_into_a_clear_manual_block
from authorities.protection.preconditions import OF_AN_AUTHORITY_TO_MOVE
from authorities.protection.proof import proof_of
from authorities.protection.safeguards import (
    dead_between_breaks,
    missing,
    needs_of,
    outages_where_trains_will_run,
    relied_on_by,
    restored_alone,
    standing_for,
    still_under_the_outage,
)
from authorities.protection.traffic import Traffic, is_in_charge
from authorities.telling.announcing import standing_announcement
from authorities.telling.matters import Matter
from authorities.telling.removals import Removal
from authorities.timers.alarms import dangers

# isort: split

# Steps.
from authorities.steps import ending, granting, zones
from authorities.steps.changes import TRANSFER, AcknowledgeChange, Change, amending
from authorities.steps.ending import ClearBody, Release, ReportClear, checks_of_report
from authorities.steps.granting import ACKNOWLEDGE, REPEAT
from authorities.steps.safeguarding import between_signs, put_up, put_up_all
from authorities.steps.step import B, Part, Step, StepBody, Turn, WithReason, owed_for
from authorities.steps.zones import REPORT_SET_UP
