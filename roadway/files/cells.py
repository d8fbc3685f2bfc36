"""What a cell may hold, in each of the ways that people and spreadsheets spell it."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import cache
from typing import Annotated, Any
from zoneinfo import available_timezones

from pydantic import AfterValidator, BeforeValidator, StringConstraints, ValidationInfo

from roadway.fields import Mph, Name
from roadway.mileposts import feet_in, miles_in
from roadway.words import plain

_FORMULA = re.compile(r"'*[=+\-@\uff1d\uff0b\uff0d\uff20]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\u00ad"))
_MILEPOST = re.compile(
    r"(?:m\.?p\.?|mile ?post|mile)?[ :]*([a-z]{0,3}?) ?([-+]?[0-9.,]*[0-9]\.?(?:e[-+]?[0-9]{1,2})?)(?: ?mi(?:les?)?)?"
)
_THOUSANDS = re.compile(r"(?<=^[1-9])[ '](?=[0-9]{3}[.,])")
_ACCOUNTANTS_MINUS = re.compile(r"^\(([0-9.,]+)\)$|^([0-9.,]+)-$")
_GROUPED = re.compile(r"[-+]?[1-9],[0-9]{3}")
YES_OR_NO = dict.fromkeys(("yes", "y", "true", "t", "1", "x"), "yes") | dict.fromkeys(
    ("no", "n", "false", "f", "0"), "no"
)


def tidied(cell: str) -> str:
    """Without what a spreadsheet, or `defused`, put round the text."""
    cell = (cell if cell.isascii() else cell.translate(_INVISIBLE)).strip()
    if cell.startswith("'") and _FORMULA.match(cell):
        return cell[1:]
    return found[1].strip() if cell.startswith("=") and (found := _KEPT_AS_TEXT.fullmatch(cell)) else cell


def defused(cell: str) -> str:
    """So that a spreadsheet shows it, and does not run it as a formula."""
    return f"'{cell}" if _FORMULA.match(cell) and not re.fullmatch(r"-[0-9]+\.[0-9]+", cell) else cell


def keyword(cell: str) -> str:
    return re.sub(r"[ _-]+", "_", plain(cell))


def squeezed(cell: str) -> str:
    """`Time Zone`, `time_zone` and `TimeZone*` are one word."""
    return re.sub(r"[\W_]+", "", plain(cell))


def one_of(words: Iterable[str], **also: str) -> BeforeValidator:
    spellings = {squeezed(word): str(word) for word in words} | also
    return BeforeValidator(lambda cell: spellings.get(squeezed(cell), cell))


def _parts(cell: str) -> list[str]:
    return list(dict.fromkeys(part.strip() for part in re.split(r"[;,\n]", cell) if part.strip()))


def _whole(cell: str) -> str:
    """A spreadsheet may hand back 55 as 55.0."""
    return re.sub(r"^([0-9]+)[.,]0{1,2}$", r"\1", cell)


def milepost_letters(cell: str) -> str:
    found = None if cell[:1].isdigit() else _MILEPOST.fullmatch(plain(cell))
    return found[1].upper() if found else ""


def has_decimal_commas(cells: Iterable[str]) -> bool:
    numbers = (found[2] for cell in cells if "," in cell and (found := _MILEPOST.fullmatch(plain(cell))))
    return any(number.rfind(",") > number.rfind(".") and not _GROUPED.fullmatch(number) for number in numbers)


def _milepost(cell: str, info: ValidationInfo) -> Decimal:
    text = _THOUSANDS.sub("", plain(cell).removeprefix("'"))
    found = _MILEPOST.fullmatch(_ACCOUNTANTS_MINUS.sub(r"-\1\2", text))
    if found and found[1] in ("km", "pk", "kp", "ft"):
        raise ValueError("must be in miles")
    number = found[2] if found else ""
    if _GROUPED.fullmatch(number) and not (info.context or {}).get("decimal_commas"):
        raise ValueError(f"could be {number.replace(',', '.')} or {number.replace(',', '')}. Write one of those")
    if re.fullmatch(r"[-+]?[1-9](,[0-9]{3}\.|\.[0-9]{3},)[0-9]+", number):
        number = re.sub("[.,]", "", number, count=1)
    try:
        miles = Decimal(number.replace(",", "."))
    except ArithmeticError:
        raise ValueError("must be a milepost, such as 6.7") from None
    if abs(miles) >= 10_000:
        raise ValueError("must be a milepost under 10,000")
    return miles_in(feet_in(miles))


@cache
def _zones() -> dict[str, str]:
    return {zone.casefold(): zone for zone in available_timezones() - {"localtime"}}


def _zone(cell: str) -> str:
    if (zone := _zones().get(cell.casefold().replace(" ", "_"))) is None:
        raise ValueError("must be a time zone, such as America/New_York")
    if zone in ("EST", "MST"):
        raise ValueError("never keeps daylight time. Name a city's zone, such as America/New_York or America/Phoenix")
    return zone


def _truth(cell: str) -> bool:
    if (word := YES_OR_NO.get(_whole(plain(cell)))) is None:
        raise ValueError("must be yes or no")
    return word == "yes"


def _code(cell: str) -> str:
    if re.fullmatch(r"[0-9]\.[0-9]+E\+[0-9]+", cell, re.IGNORECASE):
        raise ValueError("is a long number that a spreadsheet has rounded. Format the column as text, and retype it")
    return unicodedata.normalize("NFKC", cell).removeprefix("'")


def without(marks: str, words: str) -> AfterValidator:
    def check(name: str) -> str:
        if any(mark in name for mark in marks):
            raise ValueError(f"must not hold {words}")
        return name

    return AfterValidator(check)


def spelled(value: Any) -> str:
    """The one spelling in which a value is exported."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ";".join(value)
    return "" if value is None else str(value)


LISTED = BeforeValidator(_parts)
Code = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$", max_length=40), BeforeValidator(_code)]
Milepost = Annotated[Decimal, BeforeValidator(_milepost)]
Speed = Annotated[Mph, BeforeValidator(lambda cell: _whole(plain(cell).removesuffix("mph").strip()))]
TrackName = Annotated[Name, without(";,", "a comma or a semicolon"), BeforeValidator(_whole)]
TrackNames = Annotated[
    list[TrackName], BeforeValidator(lambda cell: [] if plain(cell) == "all" else _parts(_whole(cell)))
]
Truth = Annotated[bool, BeforeValidator(_truth)]
Zone = Annotated[str, AfterValidator(_zone)]
