"""Text files, in whatever encoding and with whatever separator they were saved."""

import codecs
import csv
import io
import re
from collections.abc import Iterator

from roadway.files.faults import Unreadable

SEPARATORS = ",;\t|"
FALLBACK = "cp1252"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_A_LETTER_IN_UTF8 = re.compile(rb"[\xc3-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_ANOTHER_SCRIPT = re.compile(rb"[\x80-\x9f\xa1-\xff]{4}|[\x83\x88-\x8b][\x40-\x7e][\x83\x88-\x8b]")


def encoding_of(start: bytes) -> str:
    """Judged from a file's first bytes, or from all of them."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:400:2].count(0), start[1:400:2].count(0)
    if max(even, odd) > len(start[:400]) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        # A file that the fallback would garble is left to fail as UTF-8.
        return "utf-8" if _A_LETTER_IN_UTF8.search(start) or _ANOTHER_SCRIPT.search(start) else FALLBACK
    return "utf-8"


def decode(saved: bytes) -> tuple[str, str]:
    encoding = encoding_of(saved + b"\n")
    try:
        text = saved.decode(encoding).rstrip("\x1a\0")
    except UnicodeDecodeError as error:
        row = saved.count(b"\n", 0, error.start) + 1
        raise Unreadable(f"is not all in UTF-8, UTF-16 or Windows-1252: see row {row}. Save it as CSV UTF-8") from None
    if "\0" in text:
        raise Unreadable("is not a table. Save it as CSV or as an XLSX workbook")
    return text, encoding


def records(text: str, separator: str) -> Iterator[list[str]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    try:
        yield from reader
    except csv.Error:
        raise Unreadable(f"has a cell that never ends, by row {reader.line_num}. Look for a stray quote") from None
