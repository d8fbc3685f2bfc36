"""An authority's proof: each way in with its guard, what is wrong, and what is still to come."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from authorities.models import AlarmKind, Authority, State
from authorities.protection.intruders import intruders, sent_into
from authorities.protection.overruns import overruns
from authorities.protection.preconditions import lasting_conditions
from authorities.protection.safeguards import is_yet_to_come, needs_of, not_in_place, standing_for
from authorities.protection.traffic import Traffic
from authorities.protection.ways_in import WayIn, has_ways_in, ways_in
from authorities.rules.blocking import gaps_in_protection
from authorities.rules.clear_track import obstructions_in
from authorities.rules.conflicts import clashes
from authorities.rules.rule import unmet
from authorities.vocabulary.claims import Claim
from authorities.vocabulary.safeguards import SafeguardKind
from roadway.span import Span
from roadway.territory import track_title
from roadway.words import listed, sentence


@dataclass(frozen=True)
class Danger:
    """Track that is held is not safe. It rings."""

    kind: AlarmKind
    about: str
    """Tells it from every other danger of its kind."""
    message: str
    authority: int


@dataclass(frozen=True)
class Proof:
    ways: list[WayIn] = field(default_factory=list)
    dangers: list[Danger] = field(default_factory=list)
    awaited: list[str] = field(default_factory=list)
    """What must still happen, in the ordinary course, before it protects anybody."""

    @property
    def is_whole(self) -> bool:
        return bool(self.ways) and all(way.held_by for way in self.ways) and not (self.dangers or self.awaited)


def _intrusions(authority: Authority, traffic: Traffic) -> Iterator[Danger]:
    held = authority.label_and_holder
    for claim in authority.claims:
        for movement in intruders(claim, traffic):
            message = f"Train {movement.train} is inside the limits of {held}, on {movement.limits}."
            yield Danger(AlarmKind.INTRUSION, f"{authority.id}:{movement.id or movement.train}", message, authority.id)
    # The workers behind a train may be anywhere that it was reported past.
    leading = [own.authority for claim in authority.claims for own in traffic.train(claim.item.train_ahead).sent]
    strays = (stray for one in [authority, *leading] for stray in overruns(one, traffic.line))
    for seen, message in dict(strays).items():
        yield Danger(AlarmKind.INTRUSION, f"{authority.id}:{seen.id}", message, authority.id)


def _given_twice(authority: Authority, traffic: Traffic) -> Iterator[Danger]:
    """Only paper can have done that. It endangers both holders, and is one alarm."""
    line = traffic.line
    for claim in traffic.from_paper:
        paper = claim.authority
        for other, shared in clashes(claim, line):
            first, second = pair = sorted([paper.id, other.authority.id])
            if authority.id in pair:
                message = (
                    f"{paper.label_and_holder}, given on paper, and {other.authority.label_and_holder} both hold "
                    f"{line.describe(shared)}. Stop both until one has given it back."
                )
                yield Danger(AlarmKind.INTRUSION, f"paper:{first}:{second}", message, paper.id)


def _not_blocked(claim: Claim, traffic: Traffic) -> list[str]:
    return [f"{traffic.line.describe(gap)} is not blocked." for gap in gaps_in_protection(claim, traffic.line)]


def _alongside(flank: Span, covers: list[Claim], traffic: Traffic) -> WayIn:
    """The track alongside is held by the claims on it that are themselves proved."""
    line, words = traffic.line, f"{track_title(flank.track)}, alongside"
    whole: list[Claim] = []
    open_ways: list[WayIn] = []
    for claim in (claim for claim in covers if claim.work_area.with_length().overlap(flank)):
        wrong = [f"Train {train.train} is on {train.limits}." for train in intruders(claim, traffic)]
        wrong += sent_into(claim, traffic)
        unheld = [way for way in ways_in(claim, traffic) if not way.held_by]
        unheld += [WayIn(words, None, tuple(faults)) for faults in (wrong, _not_blocked(claim, traffic)) if faults]
        open_ways += unheld
        whole += [] if unheld else [claim]
    if not flank.without(claim.work_area.with_length() for claim in whole):
        return WayIn(words, listed(dict.fromkeys(f"{one.terms.title.lower()}, {one.authority.label}" for one in whole)))
    if not open_ways:
        return WayIn(words, None, (f"Nothing protects {line.describe(flank)}, which flanks the work.",))
    faults = tuple(fault for way in open_ways for fault in way.faults)
    trains = tuple(train for way in open_ways for train in way.trains)
    return WayIn(words, None, faults, all(way.is_awaited for way in open_ways), trains)


def _power(authority: Authority, traffic: Traffic) -> Iterator[WayIn]:
    for need in needs_of(authority, traffic.line):
        if need.kind is SafeguardKind.POWER_OUTAGE:
            outage = standing_for(need, authority, traffic.line)
            yield WayIn(f"Power over {track_title(need.span.track)}", outage.label if outage else None, is_power=True)


def _ways_of(authority: Authority, traffic: Traffic) -> Iterator[WayIn]:
    flanks = [flank for item in authority.items for flank in item.terms.flanks(item, traffic.line)]
    for claim in authority.claims:
        is_for_work = claim.terms.has_people_on_it() and claim.span.track == claim.item.limits.track
        only_flanks = not is_for_work and any(claim in covers and claim.span.overlap(span) for span, covers in flanks)
        if has_ways_in(claim) and not only_flanks:
            yield from ways_in(claim, traffic)
    yield from (_alongside(span, covers, traffic) for span, covers in flanks)
    yield from _power(authority, traffic)


def primary_of(authority: Authority, traffic: Traffic) -> Authority | None:
    """Paper can name any parent, even in a ring. Only one that stands by itself protects anything."""
    parent = traffic.line.find(Authority, authority.parent_id)
    return parent if parent and parent.holds_track and parent.parent_id is None else None


def _inherited(authority: Authority, traffic: Traffic) -> tuple[Proof, list[str]]:
    """Limits that lie inside another's have its proof. Also returns what is wrong with that."""
    inside = [claim.span for claim in authority.claims if claim.terms.lies_in_parent]
    if not inside:
        return Proof(), []
    primary = primary_of(authority, traffic)
    if primary is None or any(span.without(c.span for c in primary.claims if c.keeps_trains_out) for span in inside):
        return Proof(), ["No limits around it keep trains out."]
    proof = proof_of(primary, traffic)
    if primary.state != State.IN_EFFECT or primary.superseded:
        proof = replace(proof, awaited=[f"{primary.label_and_holder} is not in effect."])
    return proof, [danger.message for danger in proof.dangers]


def proof_of(authority: Authority, traffic: Traffic) -> Proof:
    line = traffic.line
    if authority.ended_at:
        return Proof()
    inherited, lost = _inherited(authority, traffic)
    ways = list(dict.fromkeys([*(way for way in inherited.ways if not way.is_power), *_ways_of(authority, traffic)]))
    if not authority.holds_track:
        return Proof(ways)
    dangers, awaited = [*_intrusions(authority, traffic), *_given_twice(authority, traffic)], list(inherited.awaited)
    if authority.state == State.ISSUED:
        return Proof(ways, dangers)  # until it is authorized, the rules stop it going further

    is_relied_on = authority.is_acted_on and not authority.superseded
    lost = [*(fault for claim in authority.claims for fault in _not_blocked(claim, traffic)), *lost * is_relied_on]
    coming: set[str] = set()
    if is_relied_on:
        lost += [refusal.message for refusal in unmet(lasting_conditions(authority, line))]
        # An obstruction stops what is sent over it. For workers it calls for a new briefing instead.
        lost += [fault for claim in authority.claims if claim.terms.sends() for fault in obstructions_in(claim, line)]
        for way in ways:
            (awaited if way.is_awaited else lost).extend(way.faults)
            coming |= set() if way.is_awaited else {train.train for train in way.trains}
        for need in needs_of(authority, line):
            if not standing_for(need, authority, line):
                (awaited if is_yet_to_come(need, authority) else lost).append(not_in_place(need, line))
    if lost:
        # Each further train rings anew, although the desk has acknowledged the first.
        about = ":".join([str(authority.id), *sorted(coming)])
        message = f"{authority.label_and_holder} has lost its protection. {lost[0]}"
        dangers.append(Danger(AlarmKind.UNPROTECTED, about, message, authority.id))
    return Proof(ways, dangers, list(dict.fromkeys(map(sentence, awaited))))
