"""All that a dispatcher must know of before taking a desk."""

from collections.abc import Iterable

from authorities.state import LineState
from roadway.words import sentence


def outstanding(lines: Iterable[LineState]) -> dict[str, str]:
    """Each thing's key for `confirm`, and the words to read out."""
    things = {}
    for line in lines:
        for authority in line.authorities:
            state = authority.state.replace("_", " ")
            things[f"authority:{authority.id}"] = f"{line.code} {authority.label}, {state}: {authority.text}"
        for row in (*line.blocks, *line.conditions):
            things[f"{row._meta.verbose_name}:{row.id}"] = sentence(f"{line.code} {row.label}")
    return things
