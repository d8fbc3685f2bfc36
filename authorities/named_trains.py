"""A train that a form names as taken over, or as ahead, is excused only for as long as it is what the form says."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from authorities.items import Claim, Leader
from authorities.models import Authority
from authorities.protection.traffic import Traffic, onward_from
from roadway.span import Span
from roadway.words import same_words

if TYPE_CHECKING:
    from authorities.act import Act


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
    return any(movement.is_of(train) for claim in claims for movement in act.line.movements_over(claim.span))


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
        if any(movement.is_of(train) for movement in act.line.movements):

            def is_elsewhere(claims: list[Claim], train: str = train) -> bool:
                return claims[0].authority is authority and not _is_inside(act, train, claims)

            _end_takeovers(act, train, is_elsewhere)


def _whereabouts_of_the_leader(claim: Claim, traffic: Traffic) -> Leader | None:
    """Issue proves where it is. Paper proves nothing, so there it takes a record to show that it has passed."""
    records = traffic.records_of_the_leader(claim)
    if any(claim.span.overlap(limits.span.with_length()) for limits in records):
        return Leader.AHEAD
    is_beyond = bool(records) and not any(claim.span.overlap(onward_from(limits, claim.span)) for limits in records)
    return Leader.PAST if is_beyond or claim.item.leader or not claim.authority.late else None


def _settle_leaders(act: Act, authority: Authority, traffic: Traffic) -> None:
    for claim in authority.claims:
        is_watched = claim.item.train_ahead and not claim.terms.sends()
        if (known := is_watched and _whereabouts_of_the_leader(claim, traffic)) and known != claim.item.leader:
            authority.leaders = {**authority.leaders, str(claim.item.number): str(known)}
            act.save(authority)
            words = f"Train {claim.terms.follows()} is {'past' if known is Leader.PAST else 'on'} {claim.item.limits}"
            act.note("follow-train", words, authority=authority.id, actor=act.timer)


def settle_named_trains(act: Act) -> None:
    traffic = Traffic(act.line)
    for authority in act.line.holding:
        _settle_takeovers(act, authority)
        _settle_leaders(act, authority, traffic)
