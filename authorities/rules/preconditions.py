"""All that must hold when an authority is issued, and again when it is authorized."""

from authorities.models import Authority
from authorities.rules import conflicts, occupancy, people, protection
from authorities.rules.rule import Check, checks
from authorities.state import LineState

OF_THE_PEOPLE = (people.dispatcher_is_qualified, people.addressees_are_qualified, people.dispatcher_is_not_addressed)
OF_A_REPLACEMENT = (conflicts.one_replacement_at_a_time, conflicts.those_under_it_are_taken_over)
OF_AN_AUTHORITY_TO_MOVE = (occupancy.line_is_not_stopped, occupancy.standing_train_is_not_sent)


def preconditions(authority: Authority, line: LineState) -> list[Check]:
    items = authority.items
    held = [claim for claim in authority.claims if claim.keeps_others_out]
    return [
        *checks(OF_THE_PEOPLE, [authority], line),
        *checks([occupancy.track_is_controlled, conflicts.nobody_else_holds_it], held, line),
        *checks(OF_A_REPLACEMENT, [authority] if authority.replaces_id else [], line),
        *checks([occupancy.track_is_clear], [claim for claim in held if claim.keeps_trains_out], line),
        *checks([protection.limits_are_blocked], [c for c in held if c.terms.needs_protection(c, line)], line),
        *checks([occupancy.time_is_left], [authority] if authority.ends_at else [], line),
        *checks([occupancy.workers_are_inside], [item for item in items if item.places], line),
        *checks([occupancy.standing_train_is_held], [item for item in items if item.terms.relies_on_stop_of()], line),
        *checks(OF_AN_AUTHORITY_TO_MOVE, [item for item in items if item.terms.sends()], line),
        *checks([occupancy.leader_is_not_behind], [i for i in items if i.terms.sends() and i.terms.follows()], line),
        *(check for item in items for check in checks((*item.terms.rules, *item.terms.lasting_rules), [item], line)),
        *checks(authority.form.rules, [authority], line),
    ]
