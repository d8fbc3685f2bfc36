"""Times and dates as the books speak them."""

from datetime import datetime


def twelve_hour(moment: datetime) -> str:
    return f"{moment.hour % 12 or 12}:{moment.minute:02} {'AM' if moment.hour < 12 else 'PM'}"


def numeric_date(moment: datetime) -> str:
    return f"{moment:%m/%d/%y}"


def comes_twice(local: datetime) -> bool:
    """True in the hour that is repeated when the clocks go back."""
    return local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
