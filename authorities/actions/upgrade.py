"""Release 1 kept signs, tenders and outages as ticks on a form. Those that it left open get standing records."""

from authorities.actions.transaction import acting
from authorities.line.act import Act
from authorities.models import Authority, Instance, JournalEntry
from authorities.protection.leaders import records_of_the_leader
from authorities.protection.safeguards import needs_of, relied_on_by
from authorities.protection.traffic import Traffic
from authorities.steps.safeguarding import put_up
from authorities.tracking import last_known
from authorities.tracking.named_trains import note_the_leader
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.claims import Leader
from roadway.models import Line
from roadway.words import listed

SAFEGUARDS, RELEASE = 2, 3


def _has_taken_its_signs_down(authority: Authority) -> bool:
    """A report of clear confirmed that, and a retraction put nothing back."""
    retracted = JournalEntry.objects.filter(authority=authority.id, action="retract", refused=False)
    return authority.report is not None or retracted.exists()


def _carry_over(act: Act, authority: Authority) -> None:
    zone = act.line.zone_of(authority)
    has_confirmed = {"report-set-up": bool(zone and zone.set_up_at), "brief": authority.briefing is not None}
    confirmed = [need for need in needs_of(authority, act.line) if has_confirmed.get(need.put_up_by)]
    for need in [] if _has_taken_its_signs_down(authority) else confirmed:
        safeguard = put_up(act, authority, need)
        safeguard.cleared_past = []  # it has stood since before the upgrade
        act.save(safeguard)
    authority.form.carry_over(act, authority)
    if made := listed(safeguard.label for safeguard in relied_on_by(authority, act.line)):
        summary = f"Carried over for {authority.label}, from its report of the set-up and its job briefing: {made}"
        act.note("upgrade", summary, authority=authority.id)


def _place_trains(act: Act) -> None:
    """Where each held or taken-over train stands, and that a train ahead of which no record is left has gone."""
    for movement in act.line.movements:
        around = [claim for claim in act.line.claims if any(map(movement.is_of, claim.trains_taken_over))]
        stops = [movement.held_at, *(claim.item.limits for claim in around if claim.span.overlap(movement.span))]
        if stop := next(filter(None, stops), None):
            movement.last_stop = stop
            act.save(movement)
            act.note("upgrade", f"Train {movement.train} is on record as standing {stop.ends}")
    for claim in act.line.claims:
        is_following = claim.terms.follows() and not claim.terms.sends() and not claim.authority.late
        if is_following and not records_of_the_leader(claim, Traffic(act.line)):
            note_the_leader(act, claim, Leader.PAST)
    for hold in act.line.blocks:
        if hold.stopped_at:
            last_known.stopped(act, hold.train, hold.stopped_at, hold.span)


def upgrade(instance: Instance) -> None:
    """In the caller's transaction, with the instance locked."""
    if instance.records_of_release >= RELEASE:
        return
    for line in Line.objects.values_list("code", flat=True):
        with acting(Actor.timer("upgrade"), "upgrade", line) as act:
            # The act ends, as any does, by listing what trains are to be told: conditions and people on foot too.
            if instance.records_of_release < SAFEGUARDS:
                _place_trains(act)
                for authority in act.line.authorities:
                    _carry_over(act, authority)
    instance.records_of_release = RELEASE
    instance.save(update_fields=["records_of_release"])
