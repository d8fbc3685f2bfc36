"""A train that a form names as taken over, or as ahead, is excused only for as long as it is what the form says."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from authorities.line.act import Act
from authorities.models import Authority
from authorities.protection.leaders import onward_from, records_of_the_leader
from authorities.protection.traffic import Traffic
from authorities.vocabulary.claims import Claim, Leader
from roadway.span import Span
from roadway.words import same_words


def _end_takeovers(act: Act, train: str, is_over: Callable[[list[Claim]], bool]) -> None:
    for authority in act.line.authorities:
        names = [name for name in authority.takes_over.trains if same_words(name, train)]
        claims = [claim for claim in authority.claims if any(name in claim.trains_taken_over for name in names)]
        if claims and is_over(claims):
            authority.takes_over = replace(authority.takes_over, left=(*authority.takes_over.left, *names))
            act.save(authority)
            words = f"Train {train} is no longer taken over by {authority.label}"
            act.note("end-takeover", words, authority=authority.id, actor=act.timer)


def _is_inside(act: Act, train: str, claims: list[Claim]) -> bool:
    return any(claim.span.overlap(one.span) for claim in claims for one in act.line.train(train).movements)


def moved_off(act: Act, train: str, was_on: Span) -> None:
    def has_left(claims: list[Claim]) -> bool:
        return any(claim.span.overlap(was_on) for claim in claims) and not _is_inside(act, train, claims)

    _end_takeovers(act, train, has_left)


def has_moved(act: Act, train: str) -> None:
    """Under people who are at work on it, so that it becomes an intruder."""

    def was_to_stand(claims: list[Claim]) -> bool:
        return any(claim.terms.keeps_taken_over_trains_still and claim.authority.is_acted_on for claim in claims)

    _end_takeovers(act, train, was_to_stand)


def _settle_takeovers(act: Act, authority: Authority) -> None:
    for train in authority.takes_over.trains:
        if act.line.train(train).movements:

            def is_elsewhere(claims: list[Claim], train: str = train) -> bool:
                return claims[0].authority is authority and not _is_inside(act, train, claims)

            _end_takeovers(act, train, is_elsewhere)


def _following(act: Act) -> list[Claim]:
    return [claim for claim in act.line.claims if claim.item.train_ahead and not claim.terms.sends()]


def _is_ahead_in(claim: Claim, traffic: Traffic) -> bool:
    return any(claim.span.overlap(limits.span.with_length()) for limits in records_of_the_leader(claim, traffic))


def note_the_leader(act: Act, claim: Claim, known: Leader) -> None:
    authority = claim.authority
    if known != claim.item.leader:
        authority.leaders = {**authority.leaders, str(claim.item.number): known.value}
        act.save(authority)
        words = f"Train {claim.terms.follows()} is {'past' if known is Leader.PAST else 'on'} {claim.item.limits}"
        act.note("follow-train", words, authority=authority.id, actor=act.timer)


def has_gone(act: Act, train: str) -> None:
    """Its movement is cleared, or its crew has reported clear. A record that ends in any other way proves nothing."""
    for claim in _following(act):
        is_its_leader = claim.item.leader == Leader.AHEAD and same_words(claim.item.train_ahead or "", train)
        if is_its_leader and not records_of_the_leader(claim, Traffic(act.line)):
            note_the_leader(act, claim, Leader.PAST)


def _settle_leader(act: Act, claim: Claim, traffic: Traffic) -> None:
    records = records_of_the_leader(claim, traffic)
    if _is_ahead_in(claim, traffic):
        note_the_leader(act, claim, Leader.AHEAD)
    elif records and not any(claim.span.overlap(onward_from(limits, claim.span)) for limits in records):
        note_the_leader(act, claim, Leader.PAST)


def settle_named_trains(act: Act) -> None:
    traffic = Traffic(act.line)
    for authority in act.line.holding:
        _settle_takeovers(act, authority)
    for claim in _following(act):
        _settle_leader(act, claim, traffic)
