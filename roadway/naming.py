"""Turns the names that people give into places on a track. Whatever is in doubt is refused."""

import difflib
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from roadway.limits import Limits, Point
from roadway.mileposts import NoSuchMilepost
from roadway.refusal import BadInput, Refusal
from roadway.span import Span
from roadway.territory import Direction, Place, Territory, track_title
from roadway.words import listed, plain, quoted

T = TypeVar("T")

_COMPASS = r"(?P<side>north|south|east|west)"
_ONE_END = re.compile(rf"(?:the )?{_COMPASS}(?:ern)? (?:limits?|end) of (?P<place>.+)")
_MEASURED = re.compile(
    rf"(?P<barricade>(?:a )?barricade )?(?P<feet>[0-9]{{1,5}}) ?(?:ft\.?|feet|') {_COMPASS} of (?P<place>.+)"
)
_TRACK_WORDS = re.compile(r"^(?:track )?(?:no\. ?|no |#)?| track$")


@dataclass(frozen=True)
class _Named:
    """What one name means, before it is known from which side it is approached."""

    name: str
    start: int
    end: int
    place: Place | None = None
    is_milepost: bool = False

    @property
    def is_left_out(self) -> bool:
        return bool(self.place and self.place.kind.has_home_signals)


def _fault(code: str, field: str, message: str) -> BadInput:
    return BadInput(Refusal(code, message, field=field))


def find_track(territory: Territory, name: str, field: str = "track") -> str:
    for wanted in (plain(name), _TRACK_WORDS.sub("", plain(name))):
        for track in territory.tracks:
            if plain(track) == wanted:
                return track
    message = f"{territory.name} has no track {quoted(name)}. Its tracks are {listed(territory.tracks)}."
    raise _fault("unknown_location", field, message)


def find_place(territory: Territory, name: str, field: str) -> Place:
    places = territory.places_by_name.get(plain(name), [])
    if len(places) > 1:
        choices = listed(map(territory.title_of, places), "or")
        raise _fault("ambiguous_location", field, f"{quoted(name)} could be {choices}. Say which.")
    if not places:
        near = difflib.get_close_matches(plain(name), territory.places_by_name, n=1)
        hint = f" Did you mean {territory.title_of(territory.places_by_name[near[0]][0])}?" if near else ""
        raise _fault("unknown_location", field, f"{territory.name} has no place called {quoted(name)}.{hint}")
    return places[0]


def _as_milepost(territory: Territory, text: str, field: str) -> _Named | None:
    prefix = re.escape(plain(territory.milepost_prefix))
    found = re.fullmatch(rf"(?:mp|milepost)? ?(?:{prefix})? ?(-?[0-9]{{1,5}}(?:\.[0-9]{{1,6}})?)", text)
    if not found:
        return None
    try:
        position = territory.position(Decimal(found[1]))
    except NoSuchMilepost as gap:
        if text in territory.places_by_name:
            return None
        raise _fault("bad_limit", field, f"{territory.name} has no milepost {found[1]}: {gap}.") from None
    return _Named(territory.milepost_title(position), position, position, is_milepost=True)


def _place_on(territory: Territory, track: str, name: str, field: str) -> Place:
    place = find_place(territory, name, field)
    if not place.is_on(track):
        raise _fault("bad_limit", field, f"{territory.title_of(place)} is not on {track_title(track)}.")
    return place


def _from_one_end(territory: Territory, track: str, found: re.Match[str], field: str) -> _Named:
    place, side = _place_on(territory, track, found["place"], field), Direction(found["side"])
    if side not in (territory.increasing, territory.increasing.opposite):
        runs = f"{territory.increasing} and {territory.increasing.opposite}"
        raise _fault("bad_limit", field, f"{territory.name} runs {runs}, so nothing on it lies to the {side}.")
    edge, outward = (place.end, 1) if side is territory.increasing else (place.start, -1)
    if found.re is _ONE_END:
        return _Named(f"{side} limit of {territory.title_of(place)}", edge, edge, place)
    feet = int(found["feet"])
    name = f"{'barricade ' if found['barricade'] else ''}{feet} ft {side} of {territory.title_of(place)}"
    return _Named(name, edge + outward * feet, edge + outward * feet)


def _look_up(territory: Territory, track: str, name: str, field: str) -> _Named:
    text = plain(name)
    milepost, is_a_place = _as_milepost(territory, text, field), text in territory.places_by_name
    if milepost and is_a_place and territory.has_track_along(Span(track, milepost.start, milepost.end)):
        place = territory.places_by_name[text][0]
        if not place.start == milepost.start == place.end:
            message = f"{quoted(name)} could be {milepost.name} or the {place.kind.spoken} of that name. Say which."
            raise _fault("ambiguous_location", field, message)
    if milepost and not is_a_place:
        named = milepost
    elif not is_a_place and (found := _ONE_END.fullmatch(text) or _MEASURED.fullmatch(text)):
        named = _from_one_end(territory, track, found, field)
    else:
        place = _place_on(territory, track, name, field)
        named = _Named(territory.title_of(place), place.start, place.end, place)
    if not any(stretch.span.touches(Span(track, named.start, named.end)) for stretch in territory.stretches):
        raise _fault("bad_limit", field, f"{track_title(track)} does not reach {named.name}.")
    return named


def _point(territory: Territory, named: _Named, position: int) -> Point:
    kind = named.place.kind if named.place else None
    return Point(named.name, position, territory.milepost(position), kind, named.is_milepost)


def each(*attempts: Callable[[], T]) -> list[T]:
    """Makes every attempt, so that one refusal can name all that is wrong."""
    results: list[T] = []
    faults: list[Refusal] = []
    for attempt in attempts:
        try:
            results.append(attempt())
        except BadInput as refused:
            faults += refused.refusals
    BadInput.if_any(faults)
    return results


def find_limits(
    territory: Territory, track: str, origin: str, target: str, fields: tuple[str, str] = ("from", "to")
) -> Limits:
    """A station includes its whole platform. An interlocking is left out: its nearer home signal is the limit."""
    track = find_track(territory, track)
    first, second = each(
        lambda: _look_up(territory, track, origin, fields[0]), lambda: _look_up(territory, track, target, fields[1])
    )
    if first == second:
        limits = Limits(track, _point(territory, first, first.start), _point(territory, first, first.end), None)
    else:
        low, high = sorted((first, second), key=lambda named: (named.start, named.end))
        if low.end > high.start:
            message = f"{low.name} and {high.name} overlap. Name one end, as in “{territory.increasing} limit of …”."
            raise _fault("bad_limit", fields[1], message)
        start = _point(territory, low, low.end if low.is_left_out else low.start)
        end = _point(territory, high, high.start if high.is_left_out else high.end)
        if first is low:
            limits = Limits(track, start, end, territory.increasing)
        else:
            limits = Limits(track, end, start, territory.increasing.opposite)
    if not territory.has_track_along(limits.span):
        raise _fault("bad_limit", fields[1], f"{track_title(track)} does not run all the way {limits.ends}.")
    return limits


def find_spot(territory: Territory, track: str, name: str, field: str = "at") -> Limits:
    """One place, with whatever length it has."""
    return find_limits(territory, track, name, name, (field, field))


def need_length(limits: Limits, field: str = "to") -> Limits:
    if not limits.span.length:
        raise _fault("bad_limit", field, f"There is no length of track {limits.ends}. Name two places that lie apart.")
    return limits
