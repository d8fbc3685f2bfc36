"""Rules 501.3 and 1007: how Form EC-1 is written, and how it is spoken."""

import re

from authorities.authoring import Limits, digit_by_digit, with_phonetic_letters

ABBREVIATIONS = {
    "BTW": "between",
    "DIR": "direction",
    "ENG": "engine",
    "HRS": "hours",
    "MP": "milepost",
    "MPH": "miles per hour",
    "OOS": "out of service",
    "TRK": "track",
}


def written(limits: Limits) -> str:
    return f"TRK {limits.track} {limits.ends.replace('between', 'BTW', 1)}"


def spoken(text: str) -> str:
    in_full = re.sub(r"\b[A-Z]{2,3}\b", lambda found: ABBREVIATIONS.get(found[0], found[0]), text)
    return digit_by_digit(with_phonetic_letters(in_full), round_figures=True)
