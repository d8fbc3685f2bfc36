"""Joint occupancy: whom a holder lets in, and that they are all out before the track is given back."""

from collections.abc import Iterator
from dataclasses import dataclass

from authorities.items import Claim
from authorities.models import Authority
from authorities.rules.parties import stops_at_the_signs
from authorities.rules.people import lapses
from authorities.rules.rule import allowance, rule
from authorities.state import LineState
from authorities.values import Occupant
from roadway.span import Span
from roadway.words import same_words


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
        if admission.as_ not in claim.terms.admits or (
            not admission.occupant.is_let_through and not claim.terms.has_people_on_it()
        ):
            what = {"employee": "work group"}.get(admission.as_, admission.as_)
            yield f"No {what} may be admitted to {claim.item.limits}, as it is held ({claim.terms.title.lower()})."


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
    admitted = [
        occupant.limits.span for occupant in other.authority.occupants_inside if _is_the_car_of(occupant, claim)
    ]
    return shared is not None and wanted in other.terms.admits and not shared.without(admitted)


@rule(code="conflict")
def occupant_holds_nothing_there(admission: Admission, line: LineState) -> Iterator[str]:
    """An occupant is not recorded clear while its own authority still runs through the limits."""
    for claim in line.train(admission.occupant.train).sent:
        inside = claim.span.overlap(admission.occupant.limits.span)
        is_flagged_again = all(stops_at_the_signs(claim, zone, line) for zone in admission.claims)
        if inside and admission.authority.id in claim.authority.shares_with and not is_flagged_again:
            yield f"{claim.authority.label_and_holder} still runs through {line.describe(inside)}."


def still_inside(authority: Authority, spans: list[Span]) -> Iterator[str]:
    for occupant in authority.occupants_inside:
        if any(span.overlap(occupant.limits.span.with_length()) for span in spans):
            yield f"{occupant.name} was admitted to {occupant.limits}, and has not reported clear."


@rule(code="occupants_not_clear")
def occupants_are_clear(authority: Authority, line: LineState) -> Iterator[str]:
    """Everyone who was admitted has reported clear."""
    yield from still_inside(authority, [claim.span for claim in authority.claims])


@rule(code="occupants_not_clear")
def those_under_it_are_clear(authority: Authority, line: LineState) -> Iterator[str]:
    """Every authority that was given under this one has been closed."""
    for other in line.holding:
        if other.parent_id == authority.id:
            yield f"{other.label_and_holder} is still open inside these limits."
