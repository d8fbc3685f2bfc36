"""The one answer to “am I safe?”, for one person under one authority. It is no until it is proved."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from enum import StrEnum

from authorities.line.state import LineState
from authorities.models import Authority, State
from authorities.protection.intruders import let_through, sent_into
from authorities.protection.leaders import ahead_of_the_leader
from authorities.protection.preconditions import OF_AN_AUTHORITY_TO_MOVE
from authorities.protection.proof import Proof, primary_of, proof_of
from authorities.protection.stay_clear import reasons_to_stay_clear
from authorities.protection.traffic import Traffic
from authorities.protection.ways_in import WayIn
from authorities.rules.conflicts import clashes
from authorities.rules.parties import trains_no_longer_obey
from authorities.rules.qualifications import lapses, lapses_on_the_rules
from authorities.rules.rule import checks, unmet
from authorities.vocabulary.claims import Claim
from roadway.limits import Limits
from roadway.span import Span
from roadway.words import sentence

_NOT_IN_EFFECT = {
    State.REQUESTED: "Requested. Wait for the dispatcher.",
    State.ISSUED: "Issued, but not in effect.",
    State.ANNOUNCED: "Announced, but not in effect.",
    State.AUTHORIZED: "Not in effect until it is acknowledged.",
    State.REPORTED_CLEAR: "It has been reported clear.",
}


class Answer(StrEnum):
    NOT_PROTECTED = "not_protected"
    OVERDUE = "overdue"
    STAY_CLEAR = "stay_clear"
    PROTECTED = "protected"
    PROCEED = "proceed"


@dataclass(frozen=True)
class Verdict:
    answer: Answer
    why: str | None
    """The first reason for any answer but `protected` and `proceed`."""
    limits: list[Limits]
    """The person's track that nothing else can reach."""
    ways: list[WayIn]
    dangers: list[str]
    stay_clear: list[str]
    ends_at: datetime | None


def has_run_out(authority: Authority, verdict: Verdict, line: LineState) -> bool:
    """Whatever else is wrong, which the verdict may give first."""
    return authority.holds_track and verdict.ends_at is not None and line.now >= verdict.ends_at


def ends_at(authority: Authority, traffic: Traffic) -> datetime | None:
    """Limits that lie inside another's end no later than those."""
    primary = primary_of(authority, traffic)
    return min(filter(None, [authority.ends_at, primary.ends_at if primary else None]), default=None)


def track_for_people(authority: Authority, traffic: Traffic) -> Iterator[tuple[Claim, Limits]]:
    """Each piece that the form opens to people: its work areas, and of those only what is behind a train it follows."""
    # Track that the holder has reported by is given up at once, before the dispatcher has accepted the report.
    is_holders_change = authority.amendment and authority.owed and authority.owed[0].by is None
    reported = authority.amendment.written if authority.amendment and is_holders_change else authority.written
    for claim in authority.claims:
        item, written = claim.item, reported[claim.item.number - 1]
        kept = None if written.cancelled else written.placed
        is_own = claim.keeps_others_out and claim.span.track == item.limits.track
        if kept and is_own and claim.terms.has_people_on_it() and not claim.terms.sends():
            for area in claim.work_area.with_length().within([kept.span]):
                for span in area.without(ahead_of_the_leader(claim, traffic)):
                    yield claim, kept.narrowed_to(span, traffic.line.territory)


def part_of(track: list[tuple[Claim, Limits]], admitted: Limits, line: LineState) -> list[tuple[Claim, Limits]]:
    pieces = ((claim, limits.span.overlap(admitted.span.with_length())) for claim, limits in track)
    return [(claim, admitted.narrowed_to(span, line.territory)) for claim, span in pieces if span]


def _is_of_the_crew(employee: str, authority: Authority) -> bool:
    """To be copied on a form is not to be given its track."""
    briefed = authority.briefing.workers if authority.briefing else ()
    return any(person.id == employee for person in [authority.holder, *briefed])


def _admissions(employee: str, authority: Authority) -> list[Limits]:
    return [one.limits for one in authority.occupants_inside if one.person and one.person.id == employee]


def _own_track(employee: str, authority: Authority, traffic: Traffic) -> list[tuple[Claim, Limits]]:
    track = list(track_for_people(authority, traffic))
    if _is_of_the_crew(employee, authority):
        return track
    return [piece for limits in _admissions(employee, authority) for piece in part_of(track, limits, traffic.line)]


def _why_no_track(employee: str, authority: Authority, traffic: Traffic) -> str:
    is_covered = _is_of_the_crew(employee, authority) or _admissions(employee, authority)
    for claim in authority.claims if is_covered else []:
        if ahead := ahead_of_the_leader(claim, traffic):
            return f"Train {claim.terms.follows()} is not reported past {traffic.line.describe(ahead[0])}."
    return "This form gives you no track."


def _why_not_in_force(authority: Authority, line: LineState) -> str | None:
    if authority.state != State.IN_EFFECT:
        return _NOT_IN_EFFECT.get(State(authority.state), f"It is {authority.state}.")
    if authority.superseded:
        return "A replacement has taken over from it."
    start = max((item.starts_at for item in authority.items if item.starts_at), default=line.now)
    return f"It does not begin until {line.time(start)}." if start > line.now else None


def _own_lapses(employee: str, authority: Authority, line: LineState) -> Iterator[str]:
    """The holder's are the whole authority's, and ring."""
    if _admissions(employee, authority):
        yield from lapses(line.roster.standing(employee).person, line)
    elif employee != authority.holder.id and _is_of_the_crew(employee, authority):
        yield from lapses_on_the_rules(line.roster.standing(employee).person, line)


def _has_it_to_itself(claim: Claim, traffic: Traffic) -> bool:
    """A track car that follows something, or is followed, runs prepared to stop, and is not protected."""
    others: list[Span] = [one.span for one in traffic.line.movements if not one.is_of(claim.terms.sends())]
    own = traffic.train(claim.terms.sends()).sent
    others += [one.span for one in traffic.claims if one.keeps_others_out and one not in own]
    return claim.terms.is_track_car() and not any(map(claim.span.overlap, others))


def _decided(verdict: Verdict, line: LineState, if_all_is_well: Answer) -> Verdict:
    if verdict.ends_at and line.now >= verdict.ends_at:
        why = f"It ended at {line.time(verdict.ends_at)}. Clear the track, and call the dispatcher."
        return replace(verdict, answer=Answer.OVERDUE, why=why)
    if verdict.stay_clear:
        return replace(verdict, answer=Answer.STAY_CLEAR, why=verdict.stay_clear[0])
    return replace(verdict, answer=if_all_is_well, why=None)


def _for_a_movement(no: Verdict, authority: Authority, proof: Proof, traffic: Traffic) -> Verdict:
    sent = [claim for claim in authority.claims if claim.terms.sends()]
    held = unmet(checks(OF_AN_AUTHORITY_TO_MOVE, [claim.item for claim in sent], traffic.line))
    alone = [claim.item.limits for claim in sent if proof.is_whole and _has_it_to_itself(claim, traffic)]
    stay_put = [*no.stay_clear, *(f"Do not move. {refusal.message}" for refusal in held)]
    stay_put += [
        f"Stop short of {traffic.line.describe(shared)}. {other.authority.label_and_holder} has not been given back."
        for claim in sent
        for other, shared in clashes(claim, traffic.line)
        if trains_no_longer_obey(other, traffic.line)
    ]
    return _decided(replace(no, limits=alone, stay_clear=stay_put), traffic.line, Answer.PROCEED)


def _for_a_worker(no: Verdict, employee: str, authority: Authority, proof: Proof, traffic: Traffic) -> Verdict:
    line, track = traffic.line, _own_track(employee, authority, traffic)
    no = replace(no, stay_clear=[*proof.awaited, *no.stay_clear])
    if not track:
        return replace(no, why=_why_no_track(employee, authority, traffic))
    if not proof.is_whole:
        return replace(no, why=next(iter(proof.awaited), "Nothing on record shows what holds its ways in."))
    keep_off = [*no.stay_clear, *_own_lapses(employee, authority, line)]
    for claim, limits in track:
        keep_off += [*let_through(claim, limits.span.with_length(), traffic), *claim.terms.cautions(claim.item, line)]
    proved = list(dict.fromkeys(limits for _, limits in track))
    return _decided(replace(no, limits=proved, stay_clear=list(dict.fromkeys(keep_off))), line, Answer.PROTECTED)


def verdict_for(employee: str, authority: Authority, line: LineState) -> Verdict:
    traffic = Traffic(line)
    proof = proof_of(authority, traffic)
    dangers = [sentence(danger.message) for danger in proof.dangers]
    for claim in authority.claims if authority.is_acted_on else []:
        dangers += map(sentence, sent_into(claim, traffic))
    keep_off = list(reasons_to_stay_clear(authority, line)) if authority.is_acted_on else []
    why = next(iter(dangers), None) or _why_not_in_force(authority, line)
    no = Verdict(Answer.NOT_PROTECTED, why, [], proof.ways, dangers, keep_off, ends_at(authority, traffic))
    if why:
        return no
    only_sends = not authority.is_for_workers and any(item.terms.sends() for item in authority.items)
    if only_sends and employee == authority.holder.id:
        return _for_a_movement(no, authority, proof, traffic)
    return _for_a_worker(no, employee, authority, proof, traffic)
