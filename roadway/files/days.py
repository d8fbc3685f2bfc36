"""Dates as people write them. Day and month are never guessed."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from enum import StrEnum
from typing import Annotated

from pydantic import BeforeValidator, ValidationInfo

from roadway.words import plain

_MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
_TIME_OF_DAY = re.compile(r",?[ t][0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)? ?([ap]m)? ?(z|utc|[-+][0-9:]{2,5})?$")
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* ")
_YEAR_LAST = re.compile(r"([0-9]{1,2}) ?[-/. ] ?([0-9]{1,2}) ?[-/. ] ?([0-9]{4}|[0-9]{2})")
_YEAR_FIRST = re.compile(r"([0-9]{4})[-/. ]([0-9]{1,2})[-/. ]([0-9]{1,2})|([0-9]{4})([0-9]{2})([0-9]{2})")
_SPREADSHEET_DAY_ZERO = date(1899, 12, 30)
_NOT_A_DATE = "must be a date, such as 2027-03-31"


class DateOrder(StrEnum):
    MONTH_FIRST = "month-first"
    DAY_FIRST = "day-first"


def _bare(cell: str) -> str:
    return _WEEKDAY.sub("", _TIME_OF_DAY.sub("", plain(cell).removeprefix("'")))


def order_shown_by(cells: Iterable[str]) -> DateOrder | None:
    """One date such as 3/31/2027 settles its whole column, unless another contradicts it."""
    pairs = [(int(found[1]), int(found[2])) for cell in set(cells) if (found := _YEAR_LAST.fullmatch(_bare(cell)))]
    day_first, month_first = (any(pair[place] > 12 >= pair[1 - place] for pair in pairs) for place in (0, 1))
    return None if day_first == month_first else DateOrder.DAY_FIRST if day_first else DateOrder.MONTH_FIRST


def _date(year: str, month: int, day: int) -> date:
    if len(year) == 2 and int(year) >= 70:
        raise ValueError(f"could be in 19{year} or 20{year}. Write the year in full")
    try:
        found = date(int(year) + (2000 if len(year) == 2 else 0), month, day)
    except ValueError:
        raise ValueError("is not a day of the calendar") from None
    if found.year < 1900:
        raise ValueError(_NOT_A_DATE)
    return found


def _in_figures(first: int, second: int, year: str, order: DateOrder | None) -> date:
    if order is None and first != second and 1 <= min(first, second) <= max(first, second) <= 12:
        raise ValueError(
            f"could be {_MONTHS[first - 1].title()} {second} or {first} {_MONTHS[second - 1].title()}. "
            "Write the year first, or say whether dates are month-first or day-first"
        )
    day_first = order is DateOrder.DAY_FIRST if order else first > 12
    return _date(year, second, first) if day_first else _date(year, first, second)


def _in_words(text: str) -> date:
    parts = re.findall(r"[a-z]+|[0-9]+", re.sub(r"(?<=[0-9])(st|nd|rd|th)\b| of\b", "", text))
    words, numbers = [part for part in parts if part.isalpha()], [part for part in parts if part.isdigit()]
    months = [n for n, name in enumerate(_MONTHS, 1) for word in words if len(word) > 2 and name.startswith(word)]
    if len(words) == len(months) == 1 and len(numbers) == 2:
        year, day = numbers if len(numbers[0]) == 4 else reversed(numbers)
        if len(year) in (2, 4) and len(day) <= 2:
            return _date(year, months[0], int(day))
    raise ValueError(_NOT_A_DATE)


def _day(cell: str, info: ValidationInfo) -> date:
    text = _bare(cell)
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day = filter(None, found.groups())
        return _date(year, int(month), int(day))
    if found := _YEAR_LAST.fullmatch(text):
        return _in_figures(int(found[1]), int(found[2]), found[3], (info.context or {}).get("date_order"))
    if found := re.fullmatch(r"([3-7][0-9]{4})(?:[.,]0+)?", text):  # a date cell that has lost its format
        return _SPREADSHEET_DAY_ZERO + timedelta(int(found[1]))
    return _in_words(text)


Day = Annotated[date, BeforeValidator(_day)]
