"""RDR-500 F: establishing limits."""

from collections.abc import Iterator
from typing import Any

from authorities.authoring import Item, LineState, rule


@rule("RDR-500 F", code="bad_limit")
def milepost_is_whole_or_a_tenth(item: Item[Any], line: LineState) -> Iterator[str]:
    """A milepost that is a limit is a whole mile or a tenth."""
    for point in (item.limits.origin, item.limits.target):
        if point.is_milepost and round(point.milepost, 1) != point.milepost:
            yield f"{point.name} is not a mile marker. Use the next whole or tenth mile outward."
