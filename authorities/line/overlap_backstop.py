"""Mirrors the exclusive claims into a table whose constraint refuses an overlap that the rules let slip."""

from django.db import IntegrityError

from authorities.line.state import LineState
from authorities.models import Authority, HeldTrack
from authorities.vocabulary.claims import ClaimClass
from roadway.models import Track
from roadway.refusal import Refusal, Refused


def _share(one: Authority, other: Authority) -> bool:
    return one.id in other.shares_with or other.id in one.shares_with


def _held_alone(line: LineState) -> set[tuple[int, str, int, int]]:
    """Where a named rule lets two claims overlap, the older one stands for both."""
    exclusive = [claim for claim in line.claims if claim.kind is ClaimClass.EXCLUSIVE]
    held = set()
    for index, claim in enumerate(exclusive):
        shared = [old.span for old in exclusive[:index] if _share(claim.authority, old.authority)]
        held |= {(claim.authority.id, span.track, span.start, span.end) for span in claim.span.without(shared)}
    return held


def mirror_claims(line: LineState) -> None:
    rows = HeldTrack.objects.filter(track__line=line.code).values_list("id", "authority", "track__name", "start", "end")
    mirrored = {(authority, track, start, end): row for row, authority, track, start, end in rows}
    wanted = _held_alone(line)
    if freed := [row for held, row in mirrored.items() if held not in wanted]:
        HeldTrack.objects.filter(id__in=freed).delete()
    if taken := wanted - mirrored.keys():
        tracks = dict(Track.objects.filter(line=line.code).values_list("name", "id"))
        try:
            HeldTrack.objects.bulk_create(
                HeldTrack(authority_id=authority, track_id=tracks[track], start=start, end=end)
                for authority, track, start, end in taken
            )
        except IntegrityError as error:
            raise Refused(Refusal("conflict", "The database refused to give the same track to two holders.")) from error
