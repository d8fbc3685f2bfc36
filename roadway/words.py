"""Comparing and joining the words that people say and type."""

import unicodedata
from collections.abc import Iterable

_AS_ON_A_KEYBOARD = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-") | {"\u2019": "'"})


def plain(text: str) -> str:
    """The text without the differences that nobody hears: case, runs of spaces, kinds of dash."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_AS_ON_A_KEYBOARD)
    return " ".join(text.casefold().split())


def same_words(one: str, other: str) -> bool:
    return one == other or plain(one).replace(" ", "") == plain(other).replace(" ", "")


def listed(names: Iterable[str], joint: str = "and") -> str:
    *others, last = list(names) or [""]
    return f"{', '.join(others)} {joint} {last}" if others else last


def quoted(text: object, longest: int = 60) -> str:
    """Somebody's text, made safe and short enough to stand in a message."""
    shown = "".join(letter if letter.isprintable() else "?" for letter in str(text)[: longest + 1])
    return f"“{shown[:longest]}{'…' if len(shown) > longest else ''}”"


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")
