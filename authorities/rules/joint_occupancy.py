"""Joint occupancy: whom a holder lets in, and that they are all out before the track is given back."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.rules.conflicts import works_inside
from authorities.rules.parties import stops_at_the_signs
from authorities.rules.qualifications import lapses
from authorities.rules.rule import allowance, rule
from authorities.vocabulary.authority_parts import Occupant
from authorities.vocabulary.claims import Claim
from roadway.span import Span
from roadway.words import listed, same_words


@dataclass(frozen=True)
class Admission:
    authority: Authority
    occupant: Occupant
    as_: str = "employee"

    @property
    def claims(self) -> list[Claim]:
        """Those that it reaches into."""
        span = self.occupant.limits.span.with_length()
        return [claim for claim in self.authority.claims if claim.keeps_others_out and claim.span.overlap(span)]


@rule(code="outside_limits")
def occupant_stays_inside(admission: Admission, line: LineState) -> Iterator[str]:
    """Whoever is admitted is given limits inside the holder's own."""
    limits = admission.occupant.limits
    if not admission.claims or limits.span.without(claim.span for claim in admission.claims):
        yield f"{limits} is not all inside {admission.authority.label}."


@rule("49 CFR 214.323(d)", code="no_movements_under_foul_time")
def limits_are_of_a_kind_that_admits_it(admission: Admission, line: LineState) -> Iterator[str]:
    """Trains and equipment are admitted only to the kinds of limits that the book opens to them."""
    for claim in admission.claims:
        if not claim.takes(admission.occupant):
            but = " The closed track takes the crew's own, as “working”." * claim.terms.admits_only_working
            but += " Let it through instead." * (admission.occupant.working and not claim.terms.admits_working)
            what = {"employee": "work group"}.get(admission.as_, admission.as_)
            yield f"No {what} may be admitted to {claim.item.limits}, as it is held ({claim.terms.title.lower()}).{but}"
        elif admission.occupant.mph and not claim.terms.admits_at_speed:
            yield f"Everything runs at restricted speed on {claim.item.limits}. Leave the speed out."


@rule(code="not_protected", cited_as=occupant_stays_inside)
def nothing_works_before_the_limits_begin(admission: Admission, line: LineState) -> Iterator[str]:
    """Trains run through published limits until their time, so no train or machine is admitted to work before it."""
    for claim in admission.claims if admission.occupant.working else ():
        if claim.terms.warn_trains_from() and (start := claim.item.starts_at) and start > line.now:
            yield f"Trains need not stop at these limits until {line.time(start)}. Admit it then."


@rule(code="not_protected", cited_as=occupant_stays_inside)
def only_its_own_enter_to_set_up(admission: Admission, line: LineState) -> Iterator[str]:
    """Until a zone is set up, it takes only the gang's own vehicles."""
    if admission.authority.is_being_set_up and not admission.occupant.working:
        yield f"{admission.authority.label} is not set up yet. Until then it takes only the crew's own, as “working”."


@rule(code="outside_limits", cited_as=occupant_stays_inside)
def machine_works_behind_the_signs(admission: Admission, line: LineState) -> Iterator[str]:
    """What is admitted to work is admitted to the work area. Trains run unchecked as far as the signs."""
    occupant = admission.occupant
    if occupant.working and admission.claims and not works_inside(occupant, admission.claims):
        areas = listed(line.describe(claim.work_area) for claim in admission.claims)
        is_inside = not occupant.limits.span.without(claim.span for claim in admission.claims)
        yield from [f"{occupant.limits} is not all inside the work area, {areas}."] * is_inside


@rule(code="conflict", ours="It has to cross the primary's track to get there.")
def primary_has_admitted_it_first(admission: Admission, line: LineState) -> Iterator[str]:
    """Limits that lie inside another's take a train or machine only once that holder has admitted it there."""
    new, primary = admission.occupant, line.find(Authority, admission.authority.parent_id)
    if primary and new.train:
        own = [one.limits.span for by, one in line.train(new.train).admissions if by.id == primary.id and one.working]
        if new.limits.span.with_length().without(own):
            yield f"{primary.holder} must first admit {new.name} to work on {new.limits}."


def _is_a_passing_train(occupant: Occupant) -> bool:
    return occupant.is_let_through and not occupant.is_equipment


@rule(code="conflict", ours="No signal protects a machine, or a train on track that a holder has exclusively.")
def admitted_trains_can_stop_short(admission: Admission, line: LineState) -> Iterator[str]:
    """Two movements share track only at restricted speed, unless both are trains that pass through flagged limits."""
    new, closed = admission.occupant, [claim.span for claim in admission.claims if claim.keeps_trains_out]
    others = [one for kin in line.kin_of(admission.authority) for one in kin.occupants_inside if one.train]
    others += [
        Occupant(0, claim.item.limits, line.now, train=train, working=True)
        for claim in admission.claims
        for train in claim.trains_taken_over
    ]
    for other in (one for one in others if new.train and (new.mph or one.mph)):
        shared = other.limits.span.with_length().overlap(new.limits.span.with_length())
        if shared and not (other.is_spent or same_words(other.train, new.train)):
            is_the_desks = _is_a_passing_train(new) and _is_a_passing_train(other) and not shared.within(closed)
            remedy = "Record it clear, or use restricted speed for both."
            yield from [] if is_the_desks else [f"{other.name} may be on {other.limits}. {remedy}"]


@rule(code="not_qualified")
def occupant_is_qualified(admission: Admission, line: LineState) -> Iterator[str]:
    """The employee in charge of an admitted group is current on the rules and on the line."""
    if admission.occupant.person:
        yield from lapses(admission.occupant.person, line)


def _is_the_car_of(occupant: Occupant, claim: Claim) -> bool:
    """By its own name: to admit a person is not to admit whatever they drive."""
    return bool(occupant.train) and same_words(occupant.train, claim.terms.sends() or "")


@allowance()
def once_admitted(claim: Claim, other: Claim, line: LineState) -> bool:
    """An authority to move may run through another's limits where their holder has admitted it."""
    shared = claim.span.overlap(other.span)
    wanted = "equipment" if claim.terms.is_track_car() or line.train(claim.terms.sends()).is_track_car else "train"
    host, inside = other.authority, other.authority.occupants_inside
    if (old := line.find(Authority, host.replaces_id)) and not host.effective_at:
        inside = [*inside, *old.occupants_inside]  # they will pass to it
    admitted = [one.limits.span for one in inside if _is_the_car_of(one, claim) and not one.is_spent]
    return shared is not None and wanted in other.terms.admits and not shared.without(admitted)


def has_left_behind(sent: Claim, span: Span, line: LineState) -> bool:
    """Its authority still takes in that track, but it has reported past, and cannot come back."""
    return sent.only_takes_it_away and line.train(sent.terms.sends()).has_passed(span, sent.item.limits.onward)


@rule(code="conflict")
def occupant_holds_nothing_there(admission: Admission, line: LineState) -> Iterator[str]:
    """An occupant is not recorded clear while its own authority still runs through the limits."""
    for claim in line.train(admission.occupant.train).sent:
        inside = claim.span.overlap(admission.occupant.limits.span)
        is_flagged_again = all(stops_at_the_signs(claim, zone, line) for zone in admission.claims)
        is_out = is_flagged_again or (inside and has_left_behind(claim, inside, line))
        host = admission.authority
        if inside and (host.id in claim.authority.shares_with or claim.authority.id in host.shares_with) and not is_out:
            yield f"{claim.authority.label_and_holder} still runs through {line.describe(inside)}."


def staying_under_their_own(authority: Authority, line: LineState) -> dict[int, Claim]:
    """By occupant: the authority in effect under which a track car or work train stays when this one has ended."""
    return {
        occupant.id: own
        for occupant in authority.occupants_inside
        for own in line.train(occupant.train).sent
        if (own.terms.is_track_car() or occupant.working) and own.span.overlap(occupant.limits.span)
        if own.authority.state == State.IN_EFFECT and not own.authority.superseded
    }


def still_inside(authority: Authority, spans: list[Span], *, apart_from: Collection[int] = ()) -> Iterator[str]:
    for occupant in authority.occupants_inside:
        if occupant.id not in apart_from and any(span.overlap(occupant.limits.span.with_length()) for span in spans):
            yield f"{occupant.name} was admitted to {occupant.limits}, and has not reported clear."


@rule(code="occupants_not_clear")
def occupants_are_clear(authority: Authority, line: LineState) -> Iterator[str]:
    """Everyone who was admitted has reported clear, but a track car or work train that has its own authority."""
    spans = [claim.span for claim in authority.claims]
    yield from still_inside(authority, spans, apart_from=staying_under_their_own(authority, line))


def machines_inside(authority: Authority) -> list[Occupant]:
    """The gang's own, on the track that it closes."""
    closed = [claim.span for claim in authority.claims if claim.keeps_trains_out and claim.terms.allows_work()]
    return [one for one in authority.occupants_inside if one.working and not one.limits.span.without(closed)]


@rule(code="occupants_not_clear", cited_as=occupants_are_clear)
def only_machines_are_left(authority: Authority, line: LineState) -> Iterator[str]:
    """When work is suspended, everyone who was admitted has reported clear. The gang's own machines may be left."""
    staying = [*staying_under_their_own(authority, line), *(one.id for one in machines_inside(authority))]
    yield from still_inside(authority, [claim.span for claim in authority.claims], apart_from=staying)


@rule(code="occupants_not_clear")
def those_under_it_are_clear(authority: Authority, line: LineState) -> Iterator[str]:
    """Every authority that was given under this one has been closed."""
    for other in line.holding:
        if other.parent_id == authority.id:
            yield f"{other.label_and_holder} is still open inside these limits."
