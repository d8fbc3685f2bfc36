"""Times, dates, numbers and letters as the books speak them."""

import re
from datetime import datetime

_DIGITS = "zero one two three four five six seven eight nine".split()  # noqa: SIM905
_MARKS = {".": " point ", ":": " ", "/": ", "}
_MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()  # noqa: SIM905
_ALPHABET = (  # noqa: SIM905
    "Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliet Kilo Lima Mike "
    "November Oscar Papa Quebec Romeo Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu"
).split()


def twelve_hour(moment: datetime) -> str:
    return f"{moment.hour % 12 or 12}:{moment.minute:02} {'AM' if moment.hour < 12 else 'PM'}"


def numeric_date(moment: datetime) -> str:
    return f"{moment:%m/%d/%y}"


def comes_twice(local: datetime) -> bool:
    """True in the hour that is repeated when the clocks go back."""
    return local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()


def twenty_four_hour(moment: datetime) -> str:
    return f"{moment:%H%M}"


def spelled_date(moment: datetime) -> str:
    return f"{_MONTHS[moment.month - 1]} {moment.day}, {moment.year}"


def _number(found: re.Match[str], round_figures: bool) -> str:
    if round_figures and (whole := re.fullmatch(r"([1-9])00(0?)", found[0])):
        return f"{_DIGITS[int(whole[1])]} {'thousand' if whole[2] else 'hundred'}"
    spoken = (
        "-".join(_DIGITS[int(digit)] for digit in run) if run.isdecimal() else _MARKS[run]
        for run in re.split(r"([.:/])", found[0])
    )
    return "".join(spoken)


def digit_by_digit(text: str, *, round_figures: bool = False) -> str:
    """“MP 10.5” is “MP one-zero point five”."""
    apart = re.sub(r"(?<=[A-Za-z])-?(?=[0-9])|(?<=[0-9])(?=[A-Za-z])", " ", text)
    return re.sub(r"[0-9]+(?:[.:/][0-9]+)*", lambda found: _number(found, round_figures), apart)


def phonetic(letters: str) -> str:
    return " ".join(next((word for word in _ALPHABET if word[0] == letter), letter) for letter in letters.upper())


def with_phonetic_letters(text: str) -> str:
    """The letters of a name such as “P310” are easily misheard."""
    return re.sub(r"\b[A-Z]{1,3}(?=[0-9])|(?<=[0-9])[A-Z]\b", lambda found: phonetic(found[0]), text)
