"""Turns a posted form into the body that the API would have been sent.

A control's name is its path in the body, with a mark for how to read it: `items/0/track`, `confirm:list`.
"""

import json
import re
from datetime import UTC, datetime
from typing import Any
from zoneinfo import ZoneInfo

from django.http import QueryDict

from authorities.vocabulary.speech import comes_twice
from roadway.refusal import invalid
from roadway.words import quoted

_PICKED_PERSON = re.compile(r".*\(([^()\s]+)\)")
DEEPEST_PATH = 6


def _moment(text: str, fold: str | None, field: str, zone: ZoneInfo) -> str:
    local = datetime.fromisoformat(text).replace(tzinfo=zone, fold=int(fold == "1"))
    if local.astimezone(UTC).astimezone(zone).time() != local.time():
        raise invalid(field, f"There is no {text}: the clocks go forward over it.")
    if comes_twice(local) and not fold:
        raise invalid(field, f"{text} comes twice. Say whether it is before or after the clocks go back.")
    return local.isoformat()


def _read(text: str, marks: list[str], field: str, zone: ZoneInfo, fold: str | None) -> Any:
    try:
        if "json" in marks:
            return json.loads(text[:100])
        if "time" in marks:
            return _moment(text, fold, field, zone)
    except (ValueError, OverflowError):
        raise invalid(field, f"{quoted(text)} cannot be read as {field}.") from None
    picked = "person" in marks and _PICKED_PERSON.fullmatch(text)
    return picked[1] if picked else text


def _with_lists(node: Any) -> Any:
    if not isinstance(node, dict):
        return node
    if node and all(key.isdecimal() and len(key) < 30 for key in node):
        return [_with_lists(node[key]) for key in sorted(node, key=int)]
    return {key: _with_lists(value) for key, value in node.items()}


def body_from(posted: QueryDict, zone: ZoneInfo) -> Any:
    """An empty control is left out, as a client would leave out the field."""
    body: dict[str, Any] = {}
    for name, texts in posted.lists():
        where, *marks = name.split(":")
        *parents, field = where.split("/", DEEPEST_PATH)
        typed = [] if "fold" in marks else filter(None, map(str.strip, texts))
        values = [_read(text, marks, field, zone, posted.get(f"{name}:fold")) for text in typed]
        if values and name != "csrfmiddlewaretoken":
            node = body
            for parent in parents:
                node = node.setdefault(parent, {})
                if not isinstance(node, dict):
                    raise invalid(parent, f"{quoted(parent)} was given in two ways.")
            node[field] = values if "list" in marks else values[-1]
    return {key: _with_lists(value) for key, value in body.items()}
