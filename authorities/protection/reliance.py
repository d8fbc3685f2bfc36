"""Who relies on what, for whoever watches a whole line. It only reads the verdict, and decides nothing anew."""

from authorities.line.state import LineState
from authorities.models import Authority, Condition, Safeguard, State, TrackBlock
from authorities.protection.verdict import Answer, Verdict, verdict_for


def is_judged(authority: Authority) -> bool:
    """Whether anybody is to work or move under it. A notice, or track held only as a flank, protects nobody."""
    held = [claim.terms for claim in authority.claims if claim.keeps_others_out]
    is_worked = authority.is_for_workers and any(terms.has_people_on_it() for terms in held)
    return not authority.ended_at and (is_worked or any(item.terms.sends() for item in authority.items))


class Reliance:
    """Each verdict is worked out once. It must not outlive a change to the line."""

    def __init__(self, line: LineState) -> None:
        self.line = line
        self._verdicts: dict[int, Verdict] = {}

    def verdict(self, authority: Authority) -> Verdict:
        """The holder's."""
        if authority.id not in self._verdicts:
            self._verdicts[authority.id] = verdict_for(authority.holder.id, authority, self.line)
        return self._verdicts[authority.id]

    def is_in_danger(self, authority: Authority) -> bool:
        return authority.holds_track and bool(self.verdict(authority).dangers)

    def is_unprotected(self, authority: Authority) -> bool:
        """It is in effect, and its holder is told NOT PROTECTED."""
        is_in_force = authority.state == State.IN_EFFECT and not authority.superseded
        return is_in_force and is_judged(authority) and self.verdict(authority).answer is Answer.NOT_PROTECTED

    def on_block(self, block: TrackBlock) -> list[Authority]:
        """Those, requested or holding, whose limits it covers, or into which it guards a way."""
        return [
            authority
            for authority in self.line.authorities
            if any(block.kind in one.terms.protected_by and one.span.overlap(block.span) for one in authority.claims)
            or any(way.block is block for way in self.verdict(authority).ways)
        ]

    def is_unsafe(self, authority: Authority) -> bool:
        return self.is_in_danger(authority) or self.is_unprotected(authority)

    def protected_by(self, block: TrackBlock) -> list[Authority]:
        """Those on it that have every way in held, and are in no danger."""

        def is_held(crew: Authority) -> bool:
            ways = self.verdict(crew).ways
            return crew.holds_track and bool(ways) and all(way.held_by for way in ways)

        crews = [] if block.awaits_stop else self.on_block(block)
        return [crew for crew in crews if is_held(crew) and not self.is_in_danger(crew)]

    def closed_under(self, block: TrackBlock) -> list[Condition]:
        """Track that nobody holds, and that the block keeps trains off."""
        closed = [one for one in self.line.conditions if one.keeps_others_out and one.span.overlap(block.span)]
        return closed if block.stops_trains and not block.awaits_stop else []

    def on_safeguard(self, safeguard: Safeguard) -> list[Authority]:
        return [crew for number in safeguard.crews if (crew := self.line.find(Authority, number))]
