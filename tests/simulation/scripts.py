"""What a train's crew understands by the words that are read to it."""

import re
from typing import NamedTuple

from tests.simulation.layouts import milepost_of
from tests.simulation.track import Span

LIMITS, OUT_OF_SERVICE, SPEED = "limits", "out of service", "a speed"
PEOPLE, OTHER = "people on foot", "something else"

_PLACE = r"(MP \d+(?:\.\d+)?|Pole \d+|X\d)"
_WHERE = re.compile(rf"(?:No\. (\d) track between|TRK (\d) BTW) {_PLACE} and {_PLACE}")
_SENTENCE_END = re.compile(r"(?<!No)\.\s+")
_ASIDE = re.compile(r"\(.*?\)")
_REMOVED = re.compile(r"\b(removed|no longer|replaced|ended)\b", re.IGNORECASE)
_STAYING = re.compile(r"still in effect|about to take effect", re.IGNORECASE)
_MPH = re.compile(r"(\d+) mph", re.IGNORECASE)
_KNOWN_BY = {
    OUT_OF_SERVICE: r"(?<!system )out of service",
    LIMITS: r"foul time|work zone|working limits|occupy|(location|local) control|blue signal|inspection",
    PEOPLE: r"watch for .*worker",
    SPEED: r"\d mph",
}


class Statement(NamedTuple):
    """Something on the track, as it is told or as it is."""

    what: str
    span: Span
    mph: int | None = None

    @property
    def is_held(self):
        return self.what in (LIMITS, OUT_OF_SERVICE)

    def tells_of(self, fact):
        """Whether a crew that heard this would keep to the fact, where their spans agree."""
        if fact.what == SPEED:
            return self.what == SPEED and self.mph <= fact.mph
        return self.what == fact.what or (self.is_held and fact.what == LIMITS)

    def __str__(self):
        return f"{f'{self.mph} mph' if self.mph else self.what} on {self.span}"


class Script(NamedTuple):
    in_effect: list
    removed: list
    keeps_the_track: bool
    """It says in so many words that the track is still held."""


def spans_in(words):
    found = _WHERE.findall(words)
    return [Span.between(one or other, milepost_of(origin), milepost_of(end)) for one, other, origin, end in found]


def _statements(sentence):
    what = next((what for what, words in _KNOWN_BY.items() if re.search(words, sentence, re.IGNORECASE)), OTHER)
    mph = int(_MPH.search(sentence)[1]) if what == SPEED else None
    return [Statement(what, span, mph) for span in spans_in(sentence)]


def understand(words):
    """Word of a removal covers all that follows it, until the script says what stays."""
    script = Script([], [], "still held" in words)
    said = script.in_effect
    for sentence in _SENTENCE_END.split(_ASIDE.sub("", words)):
        said = script.in_effect if _STAYING.search(sentence) else script.removed if _REMOVED.search(sentence) else said
        said += _statements(sentence)
    return script
