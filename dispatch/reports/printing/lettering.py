"""The typeface of every PDF, which is embedded so that accents and dashes print: Noto Sans, under the OFL."""

import unicodedata
from functools import cache, lru_cache
from importlib.resources import files

from reportlab import rl_config
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont

FONT = "NotoSans"
rl_config.useA85 = 0  # binary streams are smaller, and quicker to write


@cache
def load_font() -> TTFont:
    font = TTFont(FONT, str(files("fontpkg_noto_sans") / "files" / "NotoSans[wdth,wght].ttf"))
    registerFont(font)
    return font


def printable(text: str) -> str:
    """A letter that the typeface lacks is printed as its code point, so that nothing is lost unseen."""
    if text.isascii():
        return text
    known = load_font().face.charToGlyph
    letters = unicodedata.normalize("NFC", text)
    return "".join(one if ord(one) in known or one.isspace() else f"[U+{ord(one):04X}]" for one in letters)


@lru_cache(maxsize=4096)
def width_of(text: str) -> float:
    """At a size of one point."""
    return load_font().stringWidth(text, 1)


def _pieces(word: str, room: float) -> list[str]:
    pieces, used = [""], 0.0
    for letter in word:
        if pieces[-1] and used + width_of(letter) > room:
            pieces, used = [*pieces, ""], 0.0
        pieces[-1] += letter
        used += width_of(letter)
    return pieces


def wrapped(text: str, width: float, size: float) -> list[str]:
    """Unlike ReportLab's own, this breaks a word that is too long, and reads no markup."""
    lines: list[str] = []
    room, space = width / size, width_of(" ")
    for paragraph in printable(text).split("\n"):
        words: list[str] = []
        used = 0.0
        for word in paragraph.split():
            for piece in [word] if width_of(word) <= room else _pieces(word, room):
                if words and used + width_of(piece) > room:
                    lines.append(" ".join(words))
                    words, used = [], 0.0
                words.append(piece)
                used += width_of(piece) + space
        lines.append(" ".join(words))
    return lines
